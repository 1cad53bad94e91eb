import { leastOf } from "../gear/design/size.js";
import type { Assessment } from "../gear/rating/standard.js";
import type { KeyRating } from "../shaft/key.js";
import { LEAST_YIELD_SAFETY } from "../shaft/rating.js";
import type { RatedStage } from "./check.js";
import { LEAST_CLEARANCE } from "./frame.js";
import { lowest } from "./lists.js";
import type { RatedShaft } from "./shaft-rating.js";

// Every check of a gearbox, as a figure beside its limit.

/** For each check, whether its figure must stay under the limit, and whether it is one of strength or life. */
export const PART_CHECKS = {
  contact: { must: "≤", isStrength: true },
  bending: { must: "≤", isStrength: true },
  peak: { must: "≤", isStrength: true },
  rules: { must: "≤", isStrength: false },
  rim: { must: "≥", isStrength: false },
  clearance: { must: "≥", isStrength: false },
  fatigue: { must: "≥", isStrength: true },
  yield: { must: "≥", isStrength: true },
  slope: { must: "≤", isStrength: false },
  bearing_life: { must: "≥", isStrength: true },
  bearing_static: { must: "≥", isStrength: true },
  wheel_key: { must: "≤", isStrength: true },
  end_key: { must: "≤", isStrength: true },
} as const;

export type PartCheck = keyof typeof PART_CHECKS;

export interface Part {
  readonly of: "stage" | "shaft";
  /** From 0, at the input. */
  readonly index: number;
  readonly check: PartCheck;
  readonly value: number;
  readonly limit: number;
  /** The share of the limit that is left: it fails if this is negative. */
  readonly margin: number;
}

type Figures = readonly [check: PartCheck, value: number, limit: number];

/** A figure that is nothing, or less, where something is needed has missed all of its limit and more. */
function marginOf([check, value, limit]: Figures): number {
  if (PART_CHECKS[check].must === "≤") return limit > 0 ? 1 - value / limit : -value;
  return value >= limit ? 1 - limit / value : value / limit - 1;
}

const partsOf = (of: Part["of"], index: number, all: readonly Figures[]): Part[] =>
  all.map((figures) => ({
    of,
    index,
    check: figures[0],
    value: figures[1],
    limit: figures[2],
    margin: marginOf(figures),
  }));

/** The stress, and what the standard allows of it, by the standard that leaves the least margin. */
function stressFigures(assessments: readonly Assessment[]): Figures[] {
  const flank = lowest(assessments, ({ contactMargin }) => contactMargin);
  const root = lowest(assessments, ({ bendingMargin }) => bendingMargin);
  const [contact, bending] = [
    flank.stresses.contact.actual,
    lowest([root.stresses.bending1, root.stresses.bending2], ({ actual, allowed }) => allowed / actual).actual,
  ];
  const margin = leastOf(assessments, "margin");
  return [
    ["contact", contact, contact / (1 - flank.contactMargin)],
    ["bending", bending, bending / (1 - root.bendingMargin)],
    ...(margin < Math.min(flank.contactMargin, root.bendingMargin) ? [["peak", 1 - margin, 1] as const] : []),
  ];
}

/** `wheelShaft` carries the stage's wheel, and has `room` about it. */
export function stageParts(
  { stage: { wheel }, rating }: RatedStage,
  index: number,
  wheelShaft: RatedShaft,
  room: number,
): Part[] {
  const keyway = wheelShaft.sizes.seat / 2 + (wheelShaft.wheelKey?.t2 ?? 0);
  return partsOf("stage", index, [
    ...stressFigures(rating.assessments),
    ["rules", rating.brokenRules.length, 0],
    ["rim", wheel.rootRadius - keyway, wheel.leastRim],
    ["clearance", room, LEAST_CLEARANCE],
  ]);
}

export function shaftParts({ load, rating, bearings, wheelKey, endKey }: RatedShaft, index: number): Part[] {
  const key = (check: PartCheck, rated: KeyRating | undefined): Figures[] =>
    rated ? [[check, rated.pressure, rated.allowedPressure]] : [];
  const staticSafety = Math.min(bearings.a.staticSafety ?? Infinity, bearings.b.staticSafety ?? Infinity);
  return partsOf("shaft", index, [
    ["fatigue", rating.weakest.safety, rating.leastSafety],
    ["yield", rating.yieldSafety, LEAST_YIELD_SAFETY],
    ["slope", Math.max(rating.a.slope, rating.b.slope), rating.allowedSlope],
    ["bearing_life", bearings.life, load.life],
    ["bearing_static", staticSafety, bearings.a.leastStaticSafety],
    ...key("wheel_key", wheelKey),
    ...key("end_key", endKey),
  ]);
}

/** The worst failure, or with none the part whose strength or life has the least to spare. */
export const weakestPart = ({ parts }: { readonly parts: readonly Part[] }): Part =>
  lowest(
    parts.filter(({ check, margin }) => margin < 0 || PART_CHECKS[check].isStrength),
    ({ margin }) => margin,
  );
