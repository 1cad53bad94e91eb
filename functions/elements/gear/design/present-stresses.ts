import type { Finding } from "../../../../src/findings.js";
import {
  type PairStresses,
  ratedStresses,
  restatedStresses,
  statedStresses,
} from "../../../../src/gear/design/stresses.js";
import type { PairGeometry } from "../../../../src/gear/geometry.js";
import { gostRating } from "../../../../src/gear/gost/rating.js";
import { gostWarnings } from "../../../../src/gear/gost/scope.js";
import { pairWarnings } from "../../../../src/gear/warnings.js";
import type { Measure } from "../../../cells/measure.js";
import { number } from "../../../cells/number-quantity.js";
import { InputError } from "../../../cells/problem.js";
import { type Inputs, mayBeBlank, optional, type Quantity } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import { hours } from "../../../quantities.js";
import { sigmaH } from "../gost-sigmah.js";
import { ALLOWED_RANGE, GOST_OPTIONS, toGostConditions } from "../gost/conditions.js";
import { power, speed } from "../load.js";
import { material1, material2 } from "../rating/materials.js";
import { sigmaF, sigmaFP, sigmaHP } from "../rating/measures.js";
import { toRatedLoad } from "../spectrum/duty.js";
import { STRESS_OR_LOAD } from "./messages.js";

// The stresses of a pair that is to be redesigned: the user's own, or GOST_RATING's for those left blank.

const OR_RATED = text(
  "Of the present pair. If blank, it is rated to GOST from `power`, `speed`, `hours`, `material1` and `material2`.",
);

const stress = <Name extends string>(measure: Measure<Name>): Quantity<Name, number | undefined> =>
  mayBeBlank(number({ ...measure, range: ALLOWED_RANGE, help: OR_RATED }));

export const STRESSES = [
  stress({ ...sigmaH, name: "sigma_H" }),
  stress(sigmaHP),
  stress(sigmaF),
  stress(sigmaFP),
] as const;

export const DUTY_OPTIONS = [
  optional(power),
  optional(speed),
  optional(hours),
  optional(material1),
  optional(material2),
] as const;

/** The arguments `sigma_HP` and `sigma_FP` stand in for GOST_RATING's options of those names. */
export const PRESENT_OPTIONS = [
  ...DUTY_OPTIONS,
  ...GOST_OPTIONS.filter((option) => !STRESSES.some(({ name }) => name === option.name)),
];

interface Present {
  readonly stresses: PairStresses;
  readonly warnings: readonly Finding[];
}

export function presentStresses(
  geometry: PairGeometry,
  input: Inputs<typeof STRESSES> & Inputs<typeof PRESENT_OPTIONS>,
): Present {
  const { sigma_H, sigma_HP, sigma_F, sigma_FP, power, speed, hours, material1, material2 } = input;
  if (sigma_H && sigma_HP && sigma_F && sigma_FP) {
    const contact = { actual: sigma_H, allowed: sigma_HP };
    const stresses = statedStresses(geometry, contact, { actual: sigma_F, allowed: sigma_FP });
    return { stresses, warnings: pairWarnings(geometry) };
  }
  if (!power || !speed || !hours || !material1 || !material2) {
    const missing = DUTY_OPTIONS.flatMap(({ name }) => (input[name] ? [] : name)).join(", ");
    throw new InputError(STRESS_OR_LOAD, STRESSES.find(({ name }) => !input[name])?.name, { missing });
  }
  const rating = gostRating({
    geometry,
    load: toRatedLoad({ ...input, power, speed, hours }),
    conditions: toGostConditions({ ...input, material1, material2 }),
  });
  return { stresses: restatedStresses(ratedStresses(rating), sigma_H, sigma_F), warnings: gostWarnings(rating) };
}
