import type { Finding } from "../../findings.js";
import { USUAL_CONDITIONS } from "../rating/conditions.js";
import type { HardnessScale } from "../rating/hardness.js";
import { type Material, materialWarnings, type Treatment } from "../rating/material.js";
import { isOver } from "../rules/rule.js";
import { type GostCase, type GostConditions, gostGearOf } from "./case.js";
import type { GostRating } from "./rating.js";
import { CORES, gostYield, hasUnfitCore, isOutside, isTempered } from "./root-strength.js";

// Where a gear's steel lies outside the rows of the standard's tables 11 to 17.

export type HardnessRange = readonly [scale: HardnessScale, lowest: number, highest: number];

/** The hardness for which σHlim is given. */
export const CONTACT_HARDNESS: Readonly<Record<Treatment, HardnessRange>> = {
  normalised: ["HB", 100, 350],
  improved: ["HB", 100, 350],
  "through-hardened": ["HRC", 38, 50],
  "induction-hardened": ["HRC", 38, 50],
  carburised: ["HRC", 56, 65],
  nitrocarburised: ["HRC", 56, 65],
  nitrided: ["HV", 550, 750],
};

/** The flank's hardness for which σFlim is given, where it goes by that. */
export const BENDING_HARDNESS: Readonly<Partial<Record<Treatment, HardnessRange>>> = {
  normalised: ["HB", 180, 350],
  improved: ["HB", 180, 350],
  "through-hardened": ["HRC", 45, 55],
  carburised: ["HRC", 55, 63],
  nitrocarburised: ["HRC", 57, 63],
};

/** A nitrided flank's σHlim needs this finish, µm, and this grade of contact pattern. */
export const NITRIDED_FINISH = { Ra: 1.25, grade: 6 };
export const COARSEST_NITROCARBURISED = 8;
/** YA is given for hardened teeth from this HRC on. */
export const REVERSED_HARDNESS = 45;

export function steelWarnings(rating: GostRating, which: 1 | 2): Finding[] {
  const { conditions } = rating.rated;
  const gear = gostGearOf(conditions, which);
  const warnings = [
    ...materialWarnings(gear.material, which),
    ...((gear.sigmaHlim ?? gear.sigmaHP) === undefined ? flankWarnings(conditions, which) : []),
    ...(gear.sigmaFP === undefined ? rootWarnings(rating.rated, which) : []),
  ];
  const isYieldAssumed = (gear.yieldStrength ?? conditions.given.sigmaHPmax) === undefined;
  if (rating.peak && isYieldAssumed && gear.material.treatment === "normalised") {
    warnings.push({ code: "gostYieldAssumed", quantity: `yield${which}`, value: gostYield(gear) });
  }
  return warnings;
}

function offTable(material: Material, range: HardnessRange | undefined, which: 1 | 2, strength: string): Finding[] {
  if (!range) return [];
  const [scale, lowest, highest] = range;
  const value = material[scale];
  if (!isOutside(value, [lowest, highest])) return [];
  const details = { scale, lowest, highest, strength: `${strength}${which}` };
  return [{ code: "gostHardnessOffTable", quantity: `material${which}`, value, details }];
}

function flankWarnings(conditions: GostConditions, which: 1 | 2): Finding[] {
  const { material, Ra = USUAL_CONDITIONS.Ra } = gostGearOf(conditions, which);
  const warnings = offTable(material, CONTACT_HARDNESS[material.treatment], which, "sigma_Hlim");
  if (material.treatment === "nitrided" && (Ra > NITRIDED_FINISH.Ra || conditions.grade > NITRIDED_FINISH.grade)) {
    warnings.push({ code: "gostNitridedFinish", quantity: `material${which}`, details: { gear: which } });
  }
  return warnings;
}

function rootWarnings({ geometry, conditions }: GostCase, which: 1 | 2): Finding[] {
  const { material, sigmaFlim, YT, Yg, YA } = gostGearOf(conditions, which);
  const { treatment, core, HRC } = material;
  const { module } = geometry.pair;
  const about = { quantity: `material${which}`, details: { gear: which } };
  const warnings: Finding[] = [];
  if (sigmaFlim === undefined) {
    warnings.push(...offTable(material, BENDING_HARDNESS[treatment], which, "sigma_Flim"));
    if (treatment === "nitrided" && isOutside(core.HRC, CORES.nitrided)) {
      warnings.push({ code: "gostNitridedCore", value: core.HRC, ...about });
    }
    if (treatment === "nitrocarburised" && module > COARSEST_NITROCARBURISED) {
      warnings.push({ code: "gostCoarseNitrocarburised", value: module, limit: COARSEST_NITROCARBURISED, ...about });
    }
  }
  if (YT === undefined && hasUnfitCore(material)) warnings.push({ code: "gostUnfitCore", value: core.HRC, ...about });
  if (Yg === undefined && conditions.groundRoot && treatment === "nitrided") {
    warnings.push({ code: "gostGroundNitrided", ...about });
  }
  const isHardened = !isTempered(material) && treatment !== "nitrided";
  if (YA === undefined && conditions.reversing && isHardened && isOver(REVERSED_HARDNESS, HRC)) {
    warnings.push({ code: "gostReversedSoft", value: HRC, limit: REVERSED_HARDNESS, ...about });
  }
  return warnings;
}
