import type { AllowanceSeries } from "./din-tables.js";
import type { MatingType, ToleranceType } from "./gost-tables.js";

/** GOST 1643's "8-7-6-Ba". */
export interface GostAccuracy {
  readonly system: "gost";
  readonly kinematic: number;
  readonly smoothness: number;
  /** Undefined where the drawing has N, and sets none. */
  readonly contact: number | undefined;
  readonly mating: MatingType;
  readonly tolerance: ToleranceType;
}

/** DIN 3967's "cd25". */
export interface ThicknessCode {
  readonly series: AllowanceSeries;
  readonly tolerance: number;
}

/** ISO 1328-1's class and DIN 3967's code, for the pinion and for the wheel. */
export interface IsoAccuracy {
  readonly system: "iso";
  readonly grades: readonly [number, number];
  readonly thickness?: readonly [ThicknessCode, ThicknessCode] | undefined;
}

/** What a drawing says of a pair's accuracy. `js` is the grade of the centre distance's field, to ISO 286. */
export type Accuracy = (GostAccuracy | IsoAccuracy | { readonly system: "none" }) & {
  readonly js?: number | undefined;
};

/** The tolerance type that goes without saying. */
export const USUAL_TOLERANCE: Readonly<Record<MatingType, ToleranceType>> = {
  H: "h",
  E: "h",
  D: "d",
  C: "c",
  B: "b",
  A: "a",
};

/** As a drawing writes it: equal grades once, and the usual tolerance type not at all. */
export function gostCode({ kinematic, smoothness, contact, mating, tolerance }: GostAccuracy): string {
  const grades =
    kinematic === smoothness && smoothness === contact ? [kinematic] : [kinematic, smoothness, contact ?? "N"];
  return `${grades.join("-")}-${mating}${tolerance === USUAL_TOLERANCE[mating] ? "" : tolerance}`;
}

export const ofPair = <Value>(both: readonly [Value, Value], gear: 1 | 2): Value => (gear === 1 ? both[0] : both[1]);
