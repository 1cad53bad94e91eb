import { interpolateTable } from "../numerics/interpolate.js";
import { KEY_DIAMETERS, keySection } from "./key.js";

// The handbooks' factors for a shaft's fatigue, after Dunaev and Lelikov. None was confirmed against GOST 25.504.

export const SIZE_FACTORS = {
  diameter: [20, 30, 40, 50, 70, 100, 200],
  /** Kdσ of a carbon steel. */
  carbon: [0.92, 0.88, 0.85, 0.82, 0.76, 0.7, 0.62],
  /** Kdσ of an alloy steel, and Kdτ of any. */
  alloy: [0.83, 0.77, 0.73, 0.7, 0.65, 0.59, 0.52],
} as const;

export const NOTCH_FACTORS = {
  strength: [500, 700, 900, 1200],
  keywaySigma: [1.8, 2, 2.2, 2.65],
  keywayTau: [1.4, 1.7, 2.05, 2.4],
  /** At r/d ≈ 0.05. */
  filletSigma: [1.9, 2, 2.1, 2.2],
  filletTau: [1.45, 1.55, 1.6, 1.7],
  /** The least Kσ/Kdσ. */
  pressFit: [2.5, 3, 3.5, 4.25],
} as const;

/** A fillet's radius over its step's diameter, where none is given: about what a bearing's chamfer clears. */
export const USUAL_FILLET = 0.025;

/** Up to this r/d a fillet takes at least the table's factors. */
export const SHARP_FILLET = 0.05;

/** A figure in bending, and its twin in torsion. */
export interface Twin {
  readonly sigma: number;
  readonly tau: number;
}

const byStrength = (strength: number, column: keyof typeof NOTCH_FACTORS): number =>
  interpolateTable(strength, NOTCH_FACTORS.strength, NOTCH_FACTORS[column]);

export function sizeFactors(diameter: number, alloy: boolean): Twin {
  const tau = interpolateTable(diameter, SIZE_FACTORS.diameter, SIZE_FACTORS.alloy);
  return { sigma: alloy ? tau : interpolateTable(diameter, SIZE_FACTORS.diameter, SIZE_FACTORS.carbon), tau };
}

/** KFσ for a roughness Rz in mm, as DIN 743-2 has it. */
export const surfaceFactor = (Rz: number, strength: number): number =>
  1 - 0.22 * Math.log10(Math.max(1, 1000 * Rz)) * (Math.log10(strength / 20) - 1);

/** The stress concentration factors α of a shoulder, as DIN 743-2 has them. */
export function shoulderConcentration(d: number, D: number, r: number): Twin {
  const [steep, w] = [(2 * r) / (D - d), (r / d) * (1 + (2 * r) / d) ** 2];
  return {
    sigma: 1 + 1 / Math.sqrt(0.62 * steep + 11.6 * w + (0.2 * steep ** 3 * d) / D),
    tau: 1 + 1 / Math.sqrt(3.4 * steep + 38 * w + (steep ** 2 * d) / D),
  };
}

/** K = 1 + q·(α − 1). */
export function filletFactors(d: number, D: number, r: number, strength: number, q: number): Twin {
  const alpha = shoulderConcentration(d, D, r);
  const least = (column: keyof typeof NOTCH_FACTORS): number =>
    r <= SHARP_FILLET * d ? byStrength(strength, column) : 1;
  return {
    sigma: Math.max(1 + q * (alpha.sigma - 1), least("filletSigma")),
    tau: Math.max(1 + q * (alpha.tau - 1), least("filletTau")),
  };
}

export const keywayFactors = (strength: number): Twin => ({
  sigma: byStrength(strength, "keywaySigma"),
  tau: byStrength(strength, "keywayTau"),
});

/** The handbooks give a press fit's K/Kd, so its K is that times the size factor. */
export function pressFitFactors(d: number, strength: number, size: Twin): Twin {
  const bySize = (0.38 + 1.48 * Math.log10(Math.min(d, 150))) * (0.305 + 0.0014 * strength);
  const ratio = Math.max(byStrength(strength, "pressFit"), bySize);
  return { sigma: ratio * size.sigma, tau: (0.4 + 0.6 * ratio) * size.tau };
}

/** What a standard keyway takes from both section moduli, mm³. Past the table's ends, it is in proportion. */
export function keywayLoss(d: number): number {
  const listed = Math.min(KEY_DIAMETERS.most, Math.max(KEY_DIAMETERS.least, d));
  const { b = NaN, t1 = NaN } = keySection(listed) ?? {};
  return ((b * t1 * (listed - t1) ** 2) / (2 * listed)) * (d / listed) ** 3;
}
