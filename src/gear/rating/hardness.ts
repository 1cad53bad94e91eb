import { interpolateTable } from "../../numerics/interpolate.js";

export const HARDNESS_SCALES = ["HB", "HRC", "HV"] as const;
export type HardnessScale = (typeof HARDNESS_SCALES)[number];

/** One hardness on each scale. Under 226 HB the Rockwell figure is below its scale, and means nothing. */
export type Hardness = Readonly<Record<HardnessScale, number>>;

/** Where the Rockwell C scale starts. */
export const LOWEST_HRC = 20;

/** A rough conversion for steel (unconfirmed). The first column and the last two only carry it past its ends. */
export const HARDNESS_CONVERSION: Readonly<Record<HardnessScale, readonly number[]>> = {
  HRC: [0, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80],
  HB: [0, 226, 253, 286, 327, 371, 421, 481, 560, 654, 739, 820, 982],
  HV: [0, 238, 266, 302, 345, 392, 446, 513, 595, 697, 832, 1076, 1564],
};

export function convertHardness(value: number, from: HardnessScale, to: HardnessScale): number {
  return from === to ? value : interpolateTable(value, HARDNESS_CONVERSION[from], HARDNESS_CONVERSION[to]);
}

export function hardness(value: number, scale: HardnessScale): Hardness {
  return {
    HB: convertHardness(value, scale, "HB"),
    HRC: convertHardness(value, scale, "HRC"),
    HV: convertHardness(value, scale, "HV"),
  };
}
