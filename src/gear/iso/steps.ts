import type { Finding } from "../../findings.js";
import { stepWarnings } from "../../steps.js";
import { smallerGear } from "../geometry.js";
import type { Material } from "../rating/material.js";
import type { RunningIn } from "./deviations.js";
import { IDLE_LINE_LOAD, RESONANCE_END, resonanceStart } from "./dynamic-factor.js";
import { STIFFENING_PINION } from "./face-load.js";
import type { IsoRating } from "./rating.js";
import { HARDEST_CARBON, HARDEST_PLAIN_NITRIDED, hasHardCase } from "./steels.js";

// Where ISO 6336 changes formula, and its results jump.

/** A figure is near a step within this share of the step's own value. */
export const NEAR_ISO_STEP = 0.015;

const near = (figure: string, value: number, at: number, result: string): Finding[] =>
  stepWarnings({ figure, at, within: NEAR_ISO_STEP * at, result }, value);

function dynamicSteps({ rated, load: { N, lineLoad, range, Kv } }: IsoRating): Finding[] {
  if (rated.conditions.Kv !== undefined) return [];
  // Past the resonance Kv is held to 2, so it steps only where it has come to that.
  return [
    ...(lineLoad >= IDLE_LINE_LOAD ? near("N", N, resonanceStart(lineLoad), "Kv") : []),
    ...(Kv >= 2 && lineLoad >= IDLE_LINE_LOAD ? near("N", N, RESONANCE_END, "Kv") : []),
    ...(range !== "subcritical" ? near("eps_gamma", rated.geometry.epsAlpha + rated.geometry.epsBeta, 2, "Kv") : []),
    ...(range === "resonance" ? near("KA·Ft/b", lineLoad, IDLE_LINE_LOAD, "Kv") : []),
  ];
}

function faceSteps({ rated: { geometry, conditions: given }, load }: IsoRating): Finding[] {
  const { crowning, offset = 0, shaft_diameter: shaft = 0 } = given;
  if (given.KHbeta !== undefined) return [];
  const depths = crowning > 0 ? [load.fma / 2, (load.fma + load.fsh) / 2, load.deepestCrowning] : [];
  const mayStiffen = offset > 0 && !given.keyed && given.layout !== "c" && given.fsh === undefined;
  return [
    ...depths.flatMap((depth) => near("crowning", crowning, depth, "KHbeta")),
    ...(mayStiffen ? near("shaft_diameter", shaft, (2 * smallerGear(geometry).r) / STIFFENING_PINION, "KHbeta") : []),
  ];
}

/** Above each speed, m/s, flanks with no hard case wear off no more of a deviation than this, µm. */
export const RUN_IN_STEPS = [
  { v: 5, most: 80 },
  { v: 10, most: 40 },
];

export function runInSteps({ steel1, steel2, v }: RunningIn, deviation: number, result: string): Finding[] {
  if (hasHardCase(steel1) && hasHardCase(steel2)) return [];
  return RUN_IN_STEPS.flatMap((step) => (deviation > step.most ? near("v", v, step.v, result) : []));
}

const largestDeviation = ({ load: { Fbetax, pinion, wheel } }: IsoRating): number =>
  Math.max(Fbetax, pinion.fpb, wheel.fpb, pinion.ffa, wheel.ffa);

function contactSteps({ rated: { geometry } }: IsoRating): Finding[] {
  const { epsAlpha, epsBeta, betaB } = geometry;
  if (epsBeta >= 1) return [];
  return [
    ...near("eps_alpha", epsAlpha, 2, "sigma_H"),
    ...near("eps_alpha", epsAlpha, 2 * Math.cos(betaB) ** 2, "f_eps"),
  ];
}

/** Where the hardness decides the class of the steel. */
export function classSteps({ treatment, assumed, HV }: Material, gear: 1 | 2): Finding[] {
  const isTempered = treatment === "improved" || treatment === "through-hardened";
  const isThinCase = treatment === "nitrocarburised" || (treatment === "nitrided" && assumed.steel);
  const at = isThinCase ? HARDEST_PLAIN_NITRIDED : isTempered && assumed.steel ? HARDEST_CARBON : undefined;
  return at ? near(`HV${gear}`, HV, at, `sigma_Hlim${gear}`) : [];
}

export const isoStepWarnings = (rating: IsoRating): Finding[] => [
  ...dynamicSteps(rating),
  ...faceSteps(rating),
  ...runInSteps(rating.load, largestDeviation(rating), "y_beta"),
  ...contactSteps(rating),
  ...classSteps(rating.rated.pinion.material, 1),
  ...classSteps(rating.rated.wheel.material, 2),
];
