import type { Finding } from "../../findings.js";
import { type Material, materialWarnings } from "../rating/material.js";
import type { IsoGear, IsoQuality } from "./case.js";
import { ISO_CLASSES } from "./classes.js";
import type { IsoRating } from "./rating.js";
import { CORE_HRC, HARDNESS_SCATTER, hasHardCase, type IsoSteel, ratedKind, stressNumber } from "./steels.js";

/** Under this many cycles the teeth may yield before they crack: ISO 6336-1, 4.1.9. */
export const FEWEST_CYCLES = 1000;

/** What is doubtful about one gear's root and its material. */
export function gearWarnings(rating: IsoRating, gear: 1 | 2): Finding[] {
  const { rated } = rating;
  const [given, { steel, root, cycles }] = gear === 1 ? [rated.pinion, rating.pinion] : [rated.wheel, rating.wheel];
  const warnings = materialWarnings(given.material, gear);
  const { qs } = root.form;
  if (given.YS === undefined && (qs < 1 || qs >= 8)) {
    warnings.push({ code: "isoNotch", quantity: "root_radius", value: qs, details: { gear } });
  }
  if (cycles < FEWEST_CYCLES) {
    warnings.push({ code: "isoFewCycles", quantity: "hours", value: cycles, details: { gear } });
  }
  return [...warnings, ...steelWarnings(given, steel, rated.conditions.quality, gear)];
}

/** What is doubtful about the strengths that ISO 6336-5 gives a gear's material. */
export function steelWarnings(given: IsoGear, steel: IsoSteel, quality: IsoQuality, gear: 1 | 2): Finding[] {
  return [
    ...kindWarnings(given, steel, gear),
    ...(given.sigmaFlim === undefined ? rootLimitWarnings(given.material, steel, quality, gear) : []),
    ...((given.sigmaHlim && given.sigmaFlim) === undefined ? tableWarnings(given.material, steel, quality, gear) : []),
  ];
}

/** MPa. No steel's modulus is lower. */
export const LEAST_STEEL_MODULUS = 180_000;

/** Inputs that don't fit the class that the material is rated in. */
function kindWarnings({ material, elasticity }: IsoGear, steel: IsoSteel, gear: 1 | 2): Finding[] {
  const warnings: Finding[] = [];
  if (!material.iron && elasticity.E < LEAST_STEEL_MODULUS) {
    warnings.push({ code: "isoNotSteel", quantity: `E${gear}`, value: elasticity.E });
  }
  if (material.treatment === "nitrocarburised") {
    warnings.push({ code: "isoNitrocarburised", quantity: `material${gear}`, details: { name: steel.class.name } });
  }
  const [perHardness, constant, , hardest] = steel.class.bending.ME;
  const bestRoot = Math.round(perHardness * hardest + constant);
  if (steel.sigmaFlim > bestRoot * 1.1) {
    warnings.push({ code: "isoRootLimitHigh", quantity: `sigma_Flim${gear}`, value: steel.sigmaFlim, limit: bestRoot });
  }
  return warnings;
}

/** Conditions that ISO 6336-5 sets on a root's strength. */
function rootLimitWarnings(material: Material, steel: IsoSteel, quality: IsoQuality, gear: 1 | 2): Finding[] {
  const quantity = `material${gear}`;
  const details = { gear };
  if (steel.class === ISO_CLASSES.induction) {
    const core = ISO_CLASSES[material.steel === "carbon" ? "carbon" : "alloy"].bending[quality];
    return [{ code: "isoFilletsAssumed", quantity, value: Math.round(stressNumber(core, material.core.HV)), details }];
  }
  if (steel.class === ISO_CLASSES.softCore && quality !== "ML") {
    return [{ code: "isoSoftCore", quantity, limit: CORE_HRC.least }];
  }
  return steel.class === ISO_CLASSES.nitriding && material.assumed.steel ? [{ code: "isoAluminium", quantity }] : [];
}

/** Materials that table 1 doesn't have. */
function tableWarnings(material: Material, steel: IsoSteel, quality: IsoQuality, gear: 1 | 2): Finding[] {
  const quantity = `material${gear}`;
  const { name, family, contact, scale = "HV" } = steel.class;
  const [, , lowest, highest] = contact[quality];
  const details = { name, gear, scale };
  const value = Math.round(steel.hardness);
  const warnings: Finding[] = [];
  if (steel.hardness < lowest * (1 - HARDNESS_SCATTER)) {
    warnings.push({ code: "isoBelowHardness", quantity, value, limit: lowest, details });
  } else if (steel.hardness > highest * (1 + HARDNESS_SCATTER)) {
    warnings.push({ code: "isoAboveHardness", quantity, value, limit: highest, details });
  }
  if (family === "tempered" && ratedKind(material) !== material.steel) {
    warnings.push({ code: "isoAlloyAssumed", quantity });
  }
  // Only induction hardening has values for cast steel too.
  if (material.blank === "cast" && hasHardCase(steel) && steel.class !== ISO_CLASSES.induction) {
    warnings.push({ code: "isoCastCase", quantity, details });
  }
  return warnings;
}
