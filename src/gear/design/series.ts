import { INCH } from "../../units.js";

/** The centre distances of GOST 2185, both series, mm. */
export const STANDARD_CENTRES: readonly number[] = [
  40, 50, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800,
  900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500,
];

/** Round centre distances in inches, as mm. The choice is our own, in steps like those of GOST 2185. */
export const INCH_CENTRES: readonly number[] = [
  1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 64,
  72, 80, 90, 100,
].map((inches) => inches * INCH);

/** GOST 2185's nominal ratios of a stage: twenty steps to the decade. */
export const STANDARD_RATIOS: readonly number[] = [
  1, 1.12, 1.25, 1.4, 1.6, 1.8, 2, 2.24, 2.5, 2.8, 3.15, 3.55, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 9, 10,
];

/** Its width ratios b/aw. */
export const STANDARD_WIDTH_RATIOS: readonly number[] = [
  0.1, 0.125, 0.16, 0.2, 0.25, 0.315, 0.4, 0.5, 0.63, 0.8, 1, 1.25,
];
