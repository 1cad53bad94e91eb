import { mountingOf } from "../../../../src/gear/gost/method.js";
import { hardness } from "../../../../src/gear/rating/hardness.js";
import { isSoft } from "../../../../src/gear/rating/material.js";
import type { RuleConditions } from "../../../../src/gear/rules/rule.js";
import { choice } from "../../../cells/choice-quantity.js";
import { number } from "../../../cells/number-quantity.js";
import { type Inputs, optional } from "../../../cells/quantity.js";
import { STAGE_COUNT, TOTAL_RATIO } from "../../../labels.js";
import { text } from "../../../language.js";
import { scheme } from "../gost/method.js";
import { HARDNESS_OPTIONS, material1, material2, toMaterial } from "../rating/materials.js";

// What the rules of practice ask about a pair beyond its teeth.

export const drive = choice({
  name: "drive",
  values: {
    reducer: [],
    fast: [],
    truck: [],
    open: [],
    hand: [],
    instrument: [],
  },
  default: "reducer",
  label: text("Kind of drive"),
});

export const sizeSeries = choice({
  name: "series",
  values: { metric: [], inch: ["us"] },
  default: "metric",
  label: text("Series of standard sizes"),
  help: text("inch has the usual diametral pitches, and round inches. Plain numbers are still metric."),
});

export const supports = choice({
  name: "supports",
  values: {
    symmetric: [],
    asymmetric: [],
    overhung: [],
  },
  optional: true,
  label: text("Place between the bearings"),
});

export const duty = choice({
  name: "duty",
  values: { steady: [], varying: [] },
  optional: true,
  label: text("Steady or varying load"),
});

export const service = choice({
  name: "service",
  values: { light: [], medium: [], heavy: [] },
  optional: true,
  label: text("Class of reducer"),
  help: text("General-purpose unless given."),
});

const limitedBy = choice({
  name: "limited_by",
  values: { contact: [], bending: [] },
  optional: true,
  label: text("The strength that limits the load"),
});

export const totalRatio = number({
  name: "total_ratio",
  range: { min: 1, max: 1e6 },
  optional: true,
  label: TOTAL_RATIO,
});

const stages = number({
  name: "stages",
  range: { min: 1, max: 3 },
  whole: true,
  optional: true,
  label: STAGE_COUNT,
});

const LENGTH = { unit: "mm", range: { min: 0.01, max: 1e5 }, optional: true } as const;

const pinionWidth = number({
  ...LENGTH,
  name: "pinion_width",
  label: text("Pinion face width"),
});

export const rim = number({
  ...LENGTH,
  name: "rim",
  label: text("Rim under the root"),
});

const bearingSpan = number({
  ...LENGTH,
  name: "bearing_span",
  label: text("Distance between the bearings"),
});

const overhang = number({ ...LENGTH, name: "overhang", label: text("Overhang") });

export const bearings = choice({
  name: "bearings",
  values: { roller: [], ball: [] },
  optional: true,
  label: text("Bearings of an overhung gear"),
});

export const CONDITION_OPTIONS = [
  drive,
  optional(material1),
  optional(material2),
  supports,
  scheme,
  duty,
  service,
  limitedBy,
  totalRatio,
  stages,
  pinionWidth,
  rim,
  bearingSpan,
  overhang,
  bearings,
  sizeSeries,
  ...HARDNESS_OPTIONS,
] as const;

type ConditionInput = Inputs<typeof CONDITION_OPTIONS>;

/** From the gear's material, or else from a hardness alone. */
function isHard(input: ConditionInput, gear: 1 | 2): boolean | undefined {
  const material = input[`material${gear}`];
  if (material) return !isSoft(toMaterial({ ...input, material1: material, material2: material }, gear));
  for (const scale of ["HB", "HRC", "HV"] as const) {
    const value = input[`${scale}${gear}`] ?? input[scale];
    if (value !== undefined) return !isSoft(hardness(value, scale));
  }
  return undefined;
}

export function toConditions(input: ConditionInput): RuleConditions {
  return {
    drive: input.drive,
    series: input.series,
    hard1: isHard(input, 1),
    hard2: isHard(input, 2),
    supports: input.supports,
    duty: input.duty,
    service: input.service,
    limitedBy: input.limited_by,
    totalRatio: input.total_ratio,
    stages: input.stages,
    pinionWidth: input.pinion_width,
    rim: input.rim,
    bearingSpan: input.bearing_span,
    overhang: input.overhang,
    bearings: input.bearings,
    // As in the rating, a scheme has the last word.
    ...(input.scheme !== undefined && mountingOf(input.scheme)),
  };
}
