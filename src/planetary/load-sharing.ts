import { Refusal } from "../findings.js";

/** AGMA 6123's application levels, from a stage in which nothing floats to one with flexible pins. */
export const SHARING_LEVELS = [1, 2, 3, 4] as const;

/** Kγ at each level, for 1 to 9 planets: AGMA 6123-C16, as KISSsoft's manual prints it. */
export const LOAD_SHARING: readonly (readonly (number | undefined)[])[] = [
  [1, 1.16, 1.23, 1.32, 1.35, 1.38, 1.47, 1.52, undefined],
  [1, 1, 1.05, 1.25, 1.35, 1.38, 1.47, 1.52, 1.61],
  [1, 1, 1, 1.15, 1.19, 1.23, 1.27, 1.3, 1.33],
  [1, 1, 1, 1.08, 1.12, 1.16, 1.2, 1.23, 1.26],
];

/** The load on the planet that carries most, over the mean. */
export function meshLoadFactor(planets: number, level: number): number {
  const factor = LOAD_SHARING[level - 1]?.[planets - 1];
  if (factor === undefined) throw new Refusal({ code: "noLoadSharing", quantity: "planets", value: planets });
  return factor;
}
