import { type Accuracy, type IsoAccuracy, ofPair } from "../../../../src/gear/accuracy/accuracy.js";
import { ALLOWANCE_SERIES } from "../../../../src/gear/accuracy/din-tables.js";
import type { OwnAllowances } from "../../../../src/gear/accuracy/gear-tolerances.js";
import { MATING_TYPES, TOLERANCE_TYPES } from "../../../../src/gear/accuracy/gost-tables.js";
import type { ToleranceRequest } from "../../../../src/gear/accuracy/pair-tolerances.js";
import { choice } from "../../../cells/choice-quantity.js";
import type { Measure } from "../../../cells/measure.js";
import { number } from "../../../cells/number-quantity.js";
import type { Inputs, Quantity, Suggestion } from "../../../cells/quantity.js";
import { type Text, text } from "../../../language.js";
import { INSPECTION_OPTIONS } from "../inspection.js";
import { PAIR_OPTIONS } from "../pair.js";
import { type GearNumber, ofGear, perGear } from "../per-gear.js";
import { grade } from "../rating/options.js";
import { parseAccuracy } from "./accuracy-code.js";

// The quantities that describe a pair's accuracy.

const part = (key: string, words: Text): Measure => ({ name: `accuracy.${key}`, label: words });
const oneOf = (measure: Measure, values: readonly string[]): Quantity =>
  choice({ ...measure, values: Object.fromEntries(values.map((value) => [value, []])), optional: true });
const whole = (measure: Measure): Quantity => number({ ...measure, range: { min: 1, max: 30 }, optional: true });

const PARTS = [
  oneOf(part("system", text("Standard")), ["gost", "iso", "none"]),
  whole({ ...part("kinematic", text("Kinematic grade")), symbol: "Q_k" }),
  whole({ ...part("smoothness", text("Smoothness grade")), symbol: "Q_s" }),
  oneOf(part("mating", text("Mating type")), MATING_TYPES),
  oneOf(part("tolerance", text("Type of backlash tolerance")), TOLERANCE_TYPES),
  whole({ ...part("js", text("Grade of the centre distance")), symbol: "Q_a" }),
  ...([1, 2] as const).flatMap((gear) => [
    whole(ofGear({ ...part("grade", grade.label), symbol: "A" }, gear)),
    oneOf(ofGear(part("series", text("Allowance series")), gear), ALLOWANCE_SERIES),
    whole(ofGear({ ...part("field", text("Tolerance series")), symbol: "N_T" }, gear)),
  ]),
];

function spell(value: Accuracy): Record<string, number | string | undefined> {
  const ofGears = (iso: IsoAccuracy): [string, number | string | undefined][] =>
    ([1, 2] as const).flatMap((gear) => {
      const code = iso.thickness && ofPair(iso.thickness, gear);
      return [
        [`grade${gear}`, ofPair(iso.grades, gear)],
        [`series${gear}`, code?.series],
        [`field${gear}`, code?.tolerance],
      ];
    });
  const { system, js } = value;
  const parts =
    value.system === "iso"
      ? [...Object.entries({ system, js }), ...ofGears(value)]
      : Object.entries<number | string | undefined>({ ...value });
  return Object.fromEntries(parts.map(([key, each]) => [`accuracy.${key}`, each]));
}

const SUGGESTIONS: readonly Suggestion[] = [
  { value: "8-B", note: text("general reducers") },
  { value: "7-C", note: text("reversing drives") },
  { value: "9-A", note: text("slow or open drives") },
  { value: "ISO 8 b26 js8", note: text("general machinery") },
  { value: "ISO 7 c25 js7", note: text("reversing drives") },
  { value: "ISO 7 d26 js7", note: text("vehicles") },
  { value: "ISO 6 f24 js6", note: text("machine tools") },
  { value: "ISO 5 ab25 js6", note: text("turbo gears") },
];

export const accuracy: Quantity<"accuracy", Accuracy> = {
  name: "accuracy",
  label: text("Accuracy and backlash"),
  help: text('As drawn: "8-B" or "8-7-7-Ba" to GOST 1643, "ISO 6 cd25 js6" to ISO 1328-1 and DIN 3967, or none.'),
  required: true,
  takesZero: false,
  read: (cell) => parseAccuracy(String(cell), "accuracy"),
  parts: PARTS,
  spell,
  suggestions: () => SUGGESTIONS,
};

const ALLOWANCE = {
  unit: "µm",
  solverUnit: "µm",
  range: { min: -10_000, max: 10_000 },
  needsUnit: { above: -1, below: 0, meant: "mm" },
  help: text("Negative thins the tooth. It takes the place of the standard's."),
} as const;

export const upperAllowance = perGear({
  name: "As_upper",
  symbol: "A_sne",
  label: text("Upper thickness allowance"),
  ...ALLOWANCE,
});
export const lowerAllowance = perGear({
  name: "As_lower",
  symbol: "A_sni",
  label: text("Lower thickness allowance"),
  ...ALLOWANCE,
});

export const fa = number({
  name: "fa",
  symbol: "f_a",
  unit: "µm",
  solverUnit: "µm",
  range: { above: 0, max: 10_000 },
  needsUnit: { above: 0, below: 1, meant: "mm" },
  optional: true,
  label: text("Limit of the centre distance, ±"),
  help: text("It takes the place of a js field."),
});

const OWN_LIMITS = [fa, ...upperAllowance.options, ...lowerAllowance.options] as const;

export const TOLERANCE_OPTIONS = [...OWN_LIMITS, ...INSPECTION_OPTIONS, ...PAIR_OPTIONS] as const;

export function toToleranceRequest(input: Inputs<[typeof accuracy, ...typeof OWN_LIMITS]>): ToleranceRequest {
  const own = (gear: GearNumber): OwnAllowances => ({
    upper: upperAllowance.of(input, gear),
    lower: lowerAllowance.of(input, gear),
  });
  return { accuracy: input.accuracy, allowances1: own(1), allowances2: own(2), centreTolerance: input.fa };
}
