import type { Finding } from "../../findings.js";
import { gearOf } from "../geometry.js";
import { type GostCase, gostGearOf } from "./case.js";
import { DYNAMIC_MODULES } from "./dynamics.js";
import { rougherFlank, ROUGHNESS_STEPS } from "./flank-strength.js";
import { factorsOf, usesFormulas } from "./method.js";
import type { GostRating } from "./rating.js";
import { filletRadius, hasWideFilletFormula, WIDE_FILLET } from "./root-strength.js";

// The standard's factors go in steps where real gears don't. A design near one is told so, since its verdict may
// hang on a last digit.

type Band = readonly [above: number, upTo: number];

/** Flanks count as hard over 350 HV in the standard's formulas, and over 350 HB in the charts and tables. */
export const NEAR_HARD = { HV: [340, 370], HB: [340, 360] } as const;
export const NEAR_FULL_OVERLAP: Band = [0.95, 1.01];
/** Modules and roughnesses are chosen from series that hold the steps themselves: only a figure just past one is odd. */
export const JUST_PAST = 1.03;
export const NEAR_WIDE_FILLET: Band = [6.8, 7.2];

const isWithin = (value: number, [above, upTo]: Band): boolean => value > above && value <= upTo;

export function stepWarnings(rating: GostRating): Finding[] {
  const { geometry, conditions } = rating.rated;
  const { given, relief } = conditions;
  const { beta, epsAlpha, epsBeta, pair } = geometry;
  const factors = factorsOf(conditions);
  const warnings = [...gearSteps(rating.rated, 1), ...gearSteps(rating.rated, 2)];
  if (given.Yeps === undefined && factors !== "handbook" && isWithin(epsBeta, NEAR_FULL_OVERLAP)) {
    const details = { drop: 1 - 1 / (0.2 * epsAlpha + 0.8), width: (pair.width * NEAR_FULL_OVERLAP[1]) / epsBeta };
    warnings.push({ code: "gostOverlapStep", quantity: "width", value: epsBeta, details });
  }
  if (given.ZR === undefined) warnings.push(...justPast("Ra", rougherFlank(conditions), ROUGHNESS_STEPS, "ZR"));
  if (usesFormulas(conditions) && (given.KHv === undefined || given.KFv === undefined)) {
    if (given.g0 === undefined) warnings.push(...justPast("module", pair.module, DYNAMIC_MODULES.slice(0, -1), "g0"));
    const limit = Math.max(rating.transverse.fpb1, rating.transverse.fpb2) / 2;
    if (beta === 0 && relief > 0 && relief < limit) {
      warnings.push({ code: "gostSlightRelief", quantity: "relief", value: relief, limit });
    }
  }
  return warnings;
}

function justPast(quantity: string, value: number, steps: readonly number[], factor: string): Finding[] {
  const limit = steps.find((step) => isWithin(value, [step, JUST_PAST * step]));
  return limit === undefined ? [] : [{ code: "gostPastStep", quantity, value, limit, details: { factor } }];
}

function gearSteps({ geometry, conditions }: GostCase, which: 1 | 2): Finding[] {
  const { material, Ydelta = conditions.given.Ydelta } = gostGearOf(conditions, which);
  const factors = factorsOf(conditions);
  const warnings: Finding[] = [];
  const isNearInBrinell = factors !== "formula" && isWithin(material.HB, NEAR_HARD.HB);
  if (isNearInBrinell || isWithin(material.HV, NEAR_HARD.HV)) {
    const scale = isNearInBrinell ? "HB" : "HV";
    const quantity = `material${which}`;
    warnings.push({ code: "gostHardnessStep", quantity, value: material[scale], limit: 350, details: { scale } });
  }
  const radius = filletRadius(geometry, gearOf(geometry, which));
  const hasStep = Ydelta === undefined && factors !== "handbook" && hasWideFilletFormula(material);
  if (hasStep && isWithin(radius, NEAR_WIDE_FILLET)) {
    const details = { gear: which };
    warnings.push({ code: "gostFilletStep", quantity: "module", value: radius, limit: WIDE_FILLET, details });
  }
  return warnings;
}
