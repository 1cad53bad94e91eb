import { type Finding, Refusal } from "../../findings.js";
import { convertHardness, type Hardness, hardness, type HardnessScale } from "./hardness.js";

/** `improved` is quenched and tempered; `nitrocarburised` is GOST's нитроцементация, a quenched case. */
export type Treatment =
  "normalised" | "improved" | "through-hardened" | "induction-hardened" | "carburised" | "nitrocarburised" | "nitrided";

/** A nitriding steel is an alloy steel too. */
export type SteelKind = "carbon" | "alloy" | "nitriding";

/** Grey iron, and nodular iron by its matrix. */
export type IronKind = "grey" | "ferritic" | "pearlitic";

export type GearBlank = "forged" | "rolled" | "cast";

/** A gear's steel or iron. Its own HB, HRC and HV are those of the flank. */
export interface Material extends Hardness {
  readonly treatment: Treatment;
  /** The flank's own hardness, unless the gear is surface-hardened. */
  readonly core: Hardness;
  readonly steel: SteelKind;
  /** Of a nitriding steel. It makes the case brittle. */
  readonly aluminium?: boolean | undefined;
  /** Set for cast iron. That is never hardened, so its treatment reads `normalised`. */
  readonly iron?: IronKind | undefined;
  readonly blank: GearBlank;
  /** The grade's standard name, where one was given. */
  readonly grade: string | undefined;
  /** What nobody stated. */
  readonly assumed: Readonly<Record<"treatment" | "hardness" | "core" | "steel" | "blank", boolean>>;
}

interface TreatmentFacts {
  /** The scale on which drawings give its hardness, and that of the figures here. */
  readonly scale: HardnessScale;
  /** What it can give at all. */
  readonly lowest: number;
  readonly highest: number;
  /** The soft end of what it usually gives. */
  readonly usual: number;
  /** The same for the core, in HRC; only a surface treatment has one. */
  readonly usualCore?: number;
}

export const TREATMENTS: Readonly<Record<Treatment, TreatmentFacts>> = {
  normalised: { scale: "HB", lowest: 100, highest: 350, usual: 180 },
  improved: { scale: "HB", lowest: 140, highest: 420, usual: 235 },
  "through-hardened": { scale: "HRC", lowest: 30, highest: 62, usual: 40 },
  "induction-hardened": { scale: "HRC", lowest: 35, highest: 65, usual: 45, usualCore: 24 },
  carburised: { scale: "HRC", lowest: 50, highest: 68, usual: 56, usualCore: 30 },
  nitrocarburised: { scale: "HRC", lowest: 50, highest: 68, usual: 57, usualCore: 30 },
  nitrided: { scale: "HV", lowest: 380, highest: 1250, usual: 550, usualCore: 24 },
};

export const isSurfaceTreatment = (treatment: Treatment): boolean => TREATMENTS[treatment].usualCore !== undefined;

/** Induction-hardened, carburised, nitrocarburised or nitrided. */
export const isSurfaceHardened = ({ treatment }: Material): boolean => isSurfaceTreatment(treatment);

/** Whether the flanks run in: 350 HB or softer. */
export const isSoft = ({ HB }: Hardness): boolean => HB <= 350;

export interface MaterialSpec {
  readonly treatment: Treatment;
  readonly flank?: Hardness | undefined;
  readonly core?: Hardness | undefined;
  readonly steel?: SteelKind | undefined;
  readonly aluminium?: boolean | undefined;
  readonly blank?: GearBlank | undefined;
  readonly grade?: string | undefined;
  readonly treatmentAssumed?: boolean;
}

/** Completes a material with the usual choices, and notes which they were. `quantity` names it in a refusal. */
export function gearMaterial(spec: MaterialSpec, quantity = "material1"): Material {
  const { treatment, steel = "carbon", aluminium, blank = "forged", grade } = spec;
  const { scale, usual, usualCore } = TREATMENTS[treatment];
  const flank = spec.flank ?? hardness(usual, scale);
  const core = usualCore === undefined ? flank : (spec.core ?? hardness(usualCore, "HRC"));
  const assumed = {
    treatment: spec.treatmentAssumed ?? false,
    hardness: !spec.flank,
    core: usualCore !== undefined && !spec.core,
    steel: !spec.steel,
    blank: !spec.blank,
  };
  return possible(
    { treatment, HB: flank.HB, HRC: flank.HRC, HV: flank.HV, core, steel, aluminium, blank, grade, assumed },
    quantity,
  );
}

/** The soft end of what each iron usually has, HB (unconfirmed). */
export const USUAL_IRON_HB: Readonly<Record<IronKind, number>> = { grey: 150, ferritic: 170, pearlitic: 190 };

export interface IronSpec {
  readonly iron: IronKind;
  readonly flank?: Hardness | undefined;
  /** HB, for a grade whose hardness nobody stated. */
  readonly usual?: number | undefined;
  readonly grade?: string | undefined;
}

/** Cast iron, which only ISO 6336 rates. */
export function gearIron(
  { iron, flank, usual = USUAL_IRON_HB[iron], grade }: IronSpec,
  quantity = "material1",
): Material {
  const spec: MaterialSpec = { treatment: "normalised", steel: "carbon", blank: "cast", grade };
  const material = gearMaterial({ ...spec, flank: flank ?? hardness(usual, "HB") }, quantity);
  return { ...material, iron, assumed: { ...material.assumed, hardness: !flank } };
}

/** For GOST 21354, which has no strengths for iron. */
export function requireSteel(pinion: Material, wheel: Material): void {
  if (pinion.iron ?? wheel.iron)
    throw new Refusal({ code: "ironNotRated", quantity: `material${pinion.iron ? 1 : 2}` });
}

/** Both ratings give this: the treatment decides the strength. */
export function materialWarnings({ treatment, assumed }: Material, gear: 1 | 2): Finding[] {
  return assumed.treatment ? [{ code: "treatmentAssumed", quantity: `material${gear}`, details: { treatment } }] : [];
}

function possible(material: Material, quantity: string): Material {
  const { scale, lowest, highest } = TREATMENTS[material.treatment];
  const value = material[scale];
  if (value < lowest || value > highest) {
    throw new Refusal({ code: "hardnessUnlikeTreatment", quantity, value, details: { scale, lowest, highest } });
  }
  if (material.core.HV > material.HV) {
    throw new Refusal({ code: "coreHarderThanFlank", quantity, value: material.core.HV, limit: material.HV });
  }
  return material;
}

/** Two readings of one surface may differ by this share, as conversion tables do. */
const CONVERSION_SCATTER = 0.1;

export type GivenHardness = Readonly<Record<HardnessScale | "coreHRC", number | undefined>>;

/**
 * The material with other hardness figures. A figure on another scale than the treatment's own, close to the
 * stated hardness, only corrects the conversion to that scale; any other replaces the hardness.
 */
export function withHardness(material: Material, given: GivenHardness, quantity: string): Material {
  const own = TREATMENTS[material.treatment].scale;
  const scale = ([own, "HRC", "HB", "HV"] as const).find((each) => given[each] !== undefined) ?? own;
  const value = given[scale];
  const replaces =
    value !== undefined &&
    (scale === own ||
      material.assumed.hardness ||
      Math.abs(convertHardness(value, scale, "HV") / material.HV - 1) > CONVERSION_SCATTER);
  const base = replaces ? hardness(value, scale) : material;
  const flank = { HB: given.HB ?? base.HB, HRC: given.HRC ?? base.HRC, HV: given.HV ?? base.HV };
  const caseCore = given.coreHRC === undefined ? material.core : hardness(given.coreHRC, "HRC");
  const assumed = {
    ...material.assumed,
    hardness: material.assumed.hardness && value === undefined,
    core: material.assumed.core && given.coreHRC === undefined,
  };
  return possible({ ...material, ...flank, core: isSurfaceHardened(material) ? caseCore : flank, assumed }, quantity);
}
