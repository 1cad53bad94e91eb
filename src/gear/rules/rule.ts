import type { Finding } from "../../findings.js";
import type { PairGeometry } from "../geometry.js";

/** What the rules ask about a pair beyond its teeth. A rule that needs something left out is not checked. */
export interface RuleConditions {
  /** The kind of drive. `fast` is a high-speed reducer, and `truck` a vehicle's gearbox. */
  readonly drive: "reducer" | "fast" | "truck" | "open" | "hand" | "instrument";
  /** The sizes that count as standard: metric ones, unless given. */
  readonly series?: "metric" | "inch" | undefined;
  /** Whether each gear's flanks are over 350 HB. */
  readonly hard1?: boolean | undefined;
  readonly hard2?: boolean | undefined;
  /** Where the gears sit between their bearings. */
  readonly supports?: "symmetric" | "asymmetric" | "overhung" | undefined;
  readonly duty?: "steady" | "varying" | undefined;
  /** How heavy a reducer is; a general-purpose one if left out. */
  readonly service?: "light" | "medium" | "heavy" | undefined;
  readonly limitedBy?: "contact" | "bending" | undefined;
  /** The whole gearbox's. */
  readonly totalRatio?: number | undefined;
  readonly stages?: number | undefined;
  /** The pair's `width` is then the wheel's. */
  readonly pinionWidth?: number | undefined;
  /** The thinner of the two rims, under the tooth root. */
  readonly rim?: number | undefined;
  readonly bearingSpan?: number | undefined;
  readonly overhang?: number | undefined;
  readonly bearings?: "roller" | "ball" | undefined;
}

/** `fail` risks the gear or stops it from running; `advice` departs from usual practice. */
export type RuleVerdict = "pass" | "advice" | "fail" | "not checked";

export interface RuleOutcome {
  readonly verdict: RuleVerdict;
  readonly value?: number | undefined;
  /** Of a range's two ends, the one nearer the value. */
  readonly limit?: number;
  /** The range that passes; an open end is infinite. */
  readonly range?: readonly [least: number, most: number];
  /** What to do about it, or why the rule was not checked. */
  readonly remedy?: Finding;
}

export type Rule = (geometry: PairGeometry, conditions: RuleConditions) => RuleOutcome;

/** A value that is on its limit but for rounding meets it. */
const ROUNDING = 1e-9;

export const isOver = (value: number, limit: number): boolean => value > limit + ROUNDING;

/** A finding that may leave its value and its limit to the rule. */
type Remedy<Each = Finding> = Each extends unknown
  ? Omit<Each, "value" | "limit"> & Pick<Finding, "value" | "limit">
  : never;

/** Passes a value within a range. Outside it, the remedy gets the value and the limit that it broke. */
export function within(
  value: number,
  range: readonly [least: number, most: number],
  otherwise: "advice" | "fail",
  remedy: Remedy,
): RuleOutcome {
  const [least, most] = range;
  const limit = value - least < most - value ? least : most;
  if (!isOver(least, value) && !isOver(value, most)) return { verdict: "pass", value, limit, range };
  return { verdict: otherwise, value, limit, range, remedy: { value, limit, ...remedy } };
}

/** `inputs` are worksheet names. */
export function needs(inputs: string, value?: number): RuleOutcome {
  return { verdict: "not checked", value, remedy: { code: "ruleNeedsInput", details: { inputs } } };
}

export const DOES_NOT_APPLY: RuleOutcome = { verdict: "not checked", remedy: { code: "ruleDoesNotApply" } };

/** A pair is hard if both gears are, and soft if either is soft, since that one runs in. */
export function isHardPair({ hard1, hard2 }: RuleConditions): boolean | undefined {
  return hard1 === false || hard2 === false ? false : hard1 && hard2;
}

export const MATERIAL_INPUTS = "material1, material2";
