import type { Finding } from "../findings.js";
import type { StageRating } from "./stage.js";

/** For each check, whether its figure must stay under the limit, and whether it is one of strength or life. */
export const PART_CHECKS = {
  contact: { must: "≤", isStrength: true },
  bending: { must: "≤", isStrength: true },
  wear: { must: "≤", isStrength: true },
  peak: { must: "≤", isStrength: true },
  planet_bearing: { must: "≥", isStrength: true },
  rules: { must: "≤", isStrength: false },
  rim: { must: "≥", isStrength: false },
  clearance: { must: "≥", isStrength: false },
  fatigue: { must: "≥", isStrength: true },
  yield: { must: "≥", isStrength: true },
  slope: { must: "≤", isStrength: false },
  deflection: { must: "≤", isStrength: false },
  bearing_life: { must: "≥", isStrength: true },
  bearing_static: { must: "≥", isStrength: true },
  wheel_key: { must: "≤", isStrength: true },
  end_key: { must: "≤", isStrength: true },
} as const;

export type PartCheck = keyof typeof PART_CHECKS;

export type Check = readonly [check: PartCheck, value: number, limit: number];

/** A figure that is nothing, or less, where something is needed has missed all of its limit and more. */
export function marginOf([check, value, limit]: Check): number {
  if (PART_CHECKS[check].must === "≤") return limit > 0 ? 1 - value / limit : -value;
  return value >= limit ? 1 - limit / value : value / limit - 1;
}

/** Of a stage that has nothing but its checks to tell. */
export const ratingOf = (checks: readonly Check[], warnings: () => Finding[]): StageRating => ({
  checks,
  margin: Math.min(...checks.map(marginOf)),
  warnings,
});

/** The stress that is nearest to what is allowed of it. */
export const worstOf = (check: PartCheck, stresses: readonly (readonly [actual: number, allowed: number])[]): Check => [
  check,
  ...stresses.reduce((worst, each) => (each[0] / each[1] > worst[0] / worst[1] ? each : worst)),
];
