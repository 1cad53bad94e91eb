import {
  type FlankWear,
  flankWear,
  type FlankWearLaw,
  OPEN_GEAR_WEAR,
  type WearingPair,
  type WearMeasurement,
} from "../../../../src/gear/durability/wear.js";
import { choice } from "../../../cells/choice-quantity.js";
import { number } from "../../../cells/number-quantity.js";
import { InputError } from "../../../cells/problem.js";
import { type Inputs, mayBeBlank } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import { INPUT_MESSAGES } from "../../../messages/input.js";
import { hours } from "../../../quantities.js";
import { type PairElasticity, pairElasticity } from "../elasticity.js";
import { KH, LOAD } from "../load.js";
import { LOADED_PAIR_OPTIONS } from "../loaded-pair.js";
import { normalModule, PAIR, SHIFTS } from "../pair.js";
import { WEAR_INPUT_MESSAGES } from "./messages.js";
import { type SHARING_OPTIONS, toRunningPair } from "./sharing.js";

// The quantities that describe how a pair's flanks wear.

export const coefficient = mayBeBlank(
  number({
    name: "coefficient",
    symbol: "k",
    unit: "mm²/N",
    range: { min: 1e-30, max: 1e-3 },
    label: text("Wear coefficient"),
    help: text("Blank to calibrate it from `measured`. With `law=abrasive` it is also per MPa and per % of abrasive."),
  }),
);

const DEPTH = { unit: "mm", range: { min: 1e-6, max: 100 }, optional: true } as const;

export const allowedWear = number({
  ...DEPTH,
  name: "wear_limit",
  symbol: "[h]",
  label: text("Allowed wear"),
  help: text("0.3 modules unless given, which suits open gears only."),
});

const measured = number({
  ...DEPTH,
  name: "measured",
  label: text("Deepest wear measured"),
  help: text("On this pair, under this load."),
});

const measuredHours = number({
  name: "measured_hours",
  unit: "h",
  range: { min: 1e-6, max: 1e9 },
  optional: true,
  label: text("Running time when measured"),
});

export const measuredOn = choice({
  name: "measured_on",
  values: { pinion: ["1"], wheel: ["2"] },
  optional: true,
  label: text("Gear measured"),
  help: text("The pinion unless given."),
});

const wheelRatio = number({
  name: "wear_ratio",
  symbol: "k_2/k_1",
  range: { min: 1e-6, max: 1e6 },
  default: 1,
  label: text("Wheel's coefficient over the pinion's"),
});

const law = choice({
  name: "law",
  values: { archard: [], abrasive: [] },
  default: "archard",
  label: text("Wear law"),
});

export const abrasive = number({
  name: "abrasive",
  symbol: "A",
  unit: "%",
  solverUnit: "%",
  range: { min: 0.001, max: 50 },
  optional: true,
  label: text("Abrasive in the oil"),
  help: text("For `law=abrasive`; 1 unless given."),
});

export const abrasiveExponent = number({
  name: "abrasive_exponent",
  range: { min: 0.05, max: 3 },
  optional: true,
  label: text("Exponent of the abrasive (unconfirmed)"),
});

export const WEAR_ARGUMENTS = [...PAIR, ...LOAD, hours, coefficient, ...SHIFTS, KH] as const;
export const WEAR_OPTIONS = [
  allowedWear,
  measured,
  measuredHours,
  measuredOn,
  wheelRatio,
  law,
  abrasive,
  abrasiveExponent,
] as const;

type WearInput = Inputs<typeof WEAR_ARGUMENTS> &
  Inputs<typeof WEAR_OPTIONS> &
  Inputs<typeof LOADED_PAIR_OPTIONS> &
  Inputs<typeof SHARING_OPTIONS>;

export interface WornPair {
  readonly pair: WearingPair;
  readonly wear: FlankWear;
  /** Seconds. */
  readonly time: number;
  readonly allowedDepth: number;
  readonly elasticity: PairElasticity;
  readonly measurement: WearMeasurement | undefined;
}

export function toWornPair(input: WearInput): WornPair {
  const known = coefficientOrMeasurement(input);
  const pair = { ...toRunningPair(input), law: toLaw(input), wheelRatio: input.wear_ratio };
  return {
    pair,
    wear: flankWear(pair, known),
    time: input.hours,
    elasticity: pairElasticity(input),
    allowedDepth: input.wear_limit ?? OPEN_GEAR_WEAR * normalModule(input),
    measurement: typeof known === "number" ? undefined : known,
  };
}

const needs = (name: string, other: string): InputError => new InputError(INPUT_MESSAGES.goTogether, name, { other });

function coefficientOrMeasurement(input: WearInput): number | WearMeasurement {
  if (input.measured !== undefined) {
    if (input.coefficient !== undefined) throw new InputError(WEAR_INPUT_MESSAGES.coefficientTwice, coefficient.name);
    if (input.measured_hours === undefined) throw needs(measured.name, measuredHours.name);
    return { gear: input.measured_on === "wheel" ? 2 : 1, depth: input.measured, time: input.measured_hours };
  }
  if (input.measured_hours !== undefined) throw needs(measuredHours.name, measured.name);
  if (input.coefficient === undefined) throw new InputError(WEAR_INPUT_MESSAGES.noCoefficient, coefficient.name);
  return input.coefficient;
}

function toLaw(input: WearInput): FlankWearLaw {
  if (input.law === "abrasive") {
    return { kind: "abrasive", percent: input.abrasive ?? 1, exponent: input.abrasive_exponent ?? 1 };
  }
  if (input.abrasive !== undefined) throw needs(abrasive.name, "law=abrasive");
  if (input.abrasive_exponent !== undefined) throw needs(abrasiveExponent.name, "law=abrasive");
  return { kind: "archard" };
}
