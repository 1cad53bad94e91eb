import type { KeyRating } from "../shaft/key.js";
import { AT_A_GEAR, LEAST_YIELD_SAFETY } from "../shaft/rating.js";
import type { RatedStage } from "./check.js";
import { type Check, marginOf, PART_CHECKS, type PartCheck } from "./checks.js";
import { LEAST_CLEARANCE } from "./frame.js";
import { lowest } from "./lists.js";
import type { RatedShaft } from "./shaft-rating.js";

// Every check of a gearbox, as a figure beside its limit.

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

const partsOf = (of: Part["of"], index: number, all: readonly Check[]): Part[] =>
  all.map((figures) => ({
    of,
    index,
    check: figures[0],
    value: figures[1],
    limit: figures[2],
    margin: marginOf(figures),
  }));

/** `wheelShaft` carries the stage's wheel, and has `room` about it. A planetary stage has neither. */
export function stageParts(
  { stage: { wheel }, rating }: RatedStage,
  index: number,
  fit?: { readonly wheelShaft: RatedShaft; readonly room: number },
): Part[] {
  if (!fit) return partsOf("stage", index, rating.checks);
  const keyway = fit.wheelShaft.sizes.seat / 2 + (fit.wheelShaft.wheelKey?.t2 ?? 0);
  return partsOf("stage", index, [
    ...rating.checks,
    ["rim", wheel.rootRadius - keyway, wheel.leastRim],
    ["clearance", fit.room, LEAST_CLEARANCE],
  ]);
}

export function shaftParts({ index, load, rating, bearings, wheelKey, endKey }: RatedShaft): Part[] {
  const key = (check: PartCheck, rated: KeyRating | undefined): Check[] =>
    rated ? [[check, rated.pressure, rated.allowedPressure]] : [];
  const staticSafety = Math.min(bearings.a.staticSafety ?? Infinity, bearings.b.staticSafety ?? Infinity);
  return partsOf("shaft", index, [
    ["fatigue", rating.weakest.safety, rating.leastSafety],
    ["yield", rating.yieldSafety, LEAST_YIELD_SAFETY],
    ["slope", Math.max(rating.a.slope, rating.b.slope), rating.allowedSlope],
    // Only a worm is given its module.
    ...rating.gears.flatMap(({ deflection, load: { module } }): Check[] =>
      module ? [["deflection", deflection, AT_A_GEAR.deflection * module]] : [],
    ),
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
