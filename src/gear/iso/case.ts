import type { Elasticity } from "../../elasticity.js";
import type { PairGeometry } from "../geometry.js";
import { GEAR_STEEL } from "../pair.js";
import { type Given, USUAL_CONDITIONS } from "../rating/conditions.js";
import type { Material } from "../rating/material.js";
import type { RatedLoad } from "../spectrum/load.js";

// As in the standard, deviations, relief and roughness are in µm, and stiffness in N/(mm·µm).

/** Results, by the standard's symbols. */
export type IsoFigures<Name extends string> = Readonly<Record<Name, number>>;

/** The material quality grades of ISO 6336-5: modest, usual and best. */
export type IsoQuality = "ML" | "MQ" | "ME";

/** The pinion's place on its shaft, as ISO 6336-1 letters it in figure 13. */
export type IsoLayout = "a" | "b" | "c" | "d" | "e";

/** What is known of the contact pattern under load: ISO 6336-1, 7.5.3.4 a) to c). */
export type ContactPattern = "unknown" | "favourable" | "optimal";

/** What was done about misalignment across the face: ISO 6336-1, table 12, and 7.5.4.4 for `adjusted`. */
export type LeadModification = "none" | "adjusted" | "end_relief" | "crowned" | "corrected" | "corrected_crowned";

/** The factors that each gear has: computed, unless its `IsoGear` gives them. */
export type FlankFactor = "ZBD" | "ZNT" | "ZW" | "ZX";
export type RootFactor = "YB" | "YNT" | "YdeltarelT" | "YRrelT" | "YX" | "YM";

/** One gear, and whatever is known of it better than the standard's estimate. */
export interface IsoGear
  extends
    Given<"sigmaHlim" | "sigmaFlim" | "yieldStrength" | "jominy" | "fpt" | "fpb" | "ffa" | "fHbeta">,
    Given<"xE" | "protuberance" | "rim" | "web">,
    Given<FlankFactor | "YF" | "YS" | RootFactor> {
  readonly material: Material;
  readonly elasticity: Elasticity;
  readonly Ra: number;
  readonly RaRoot: number;
  /** How often a flank is loaded in one turn, if more than once. */
  readonly contacts?: number | undefined;
}

/** The pair's conditions, and any of its factors that are not to be computed, under their worksheet names. */
export interface IsoConditions
  extends
    Given<"stiffness" | "mred" | "y_alpha" | "Kv" | "KHalpha" | "KFalpha">,
    Given<"bearing_span" | "offset" | "shaft_diameter" | "fsh" | "fma" | "B1" | "B2" | "Fbetax" | "KHbeta" | "KFbeta">,
    Given<"ZH" | "ZE" | "Zeps" | "Zbeta" | "fZCa" | "ZL" | "Zv" | "ZR">,
    Given<"Ybeta" | "YDT" | "cutter_teeth" | "cutter_shift"> {
  /** ISO 1328-1:2013. */
  readonly grade: number;
  readonly quality: IsoQuality;
  readonly KA: number;
  readonly Kgamma: number;
  /** Viscosity at 40 °C, mm²/s. */
  readonly oil: number;
  readonly relief: number;
  readonly crowning: number;
  /** From the bearings and the housing, on top of the gears' own and the shaft's. */
  readonly misalignment: number;
  readonly layout: IsoLayout;
  /** `unknown` unless given. */
  readonly pattern?: ContactPattern;
  /** `none` unless given. */
  readonly lead_modification?: LeadModification;
  /** A pinion that is keyed or shrunk on doesn't stiffen its shaft. */
  readonly keyed?: boolean;
  /** The relief makes up for the teeth's deflection at this load. */
  readonly suitable_relief?: boolean;
  /** The load factors are found at 100 N/mm if the load is lighter. */
  readonly load_floor?: boolean;
  readonly limited_pitting: boolean;
  readonly reversing: boolean;
  readonly SHmin: number;
  readonly SFmin: number;
}

export interface IsoCase extends RatedLoad {
  /** See `ratedGeometry`. */
  readonly geometry: PairGeometry;
  readonly pinion: IsoGear;
  readonly wheel: IsoGear;
  readonly conditions: IsoConditions;
}

/** What the strengths of the flanks and the roots take of a case. A bevel pair has it too. */
export interface IsoStrengthCase extends Pick<IsoCase, "pinion" | "wheel"> {
  readonly conditions: Pick<IsoConditions, "oil" | "ZL" | "Zv" | "ZR" | "limited_pitting" | "reversing">;
}

export const USUAL_ISO_CONDITIONS = { quality: "MQ", oil: 220, layout: "a", SHmin: 1.1, SFmin: 1.4 } as const;

/** Young's modulus of the castings, MPa: ISO 6336-2, table 4. */
export const CAST_MODULI = { steel: 202_000, nodular: 173_000, grey: 118_000 } as const;

export function isoElasticity({ blank, iron }: Material): Elasticity {
  if (blank !== "cast") return GEAR_STEEL;
  return { E: CAST_MODULI[!iron ? "steel" : iron === "grey" ? "grey" : "nodular"], nu: GEAR_STEEL.nu };
}

/** Completes a gear with the usual choices: its material's elasticity and an ordinary finish. */
export function isoGear(given: Pick<IsoGear, "material"> & Partial<IsoGear>): IsoGear {
  const { Ra, RaRoot } = USUAL_CONDITIONS;
  return { elasticity: isoElasticity(given.material), Ra, RaRoot, ...given };
}

/** Completes the conditions with the usual choices: grade 8, a steady one-way load, and unmodified flanks. */
export function isoConditions(given: Partial<IsoConditions> = {}): IsoConditions {
  const { grade, KA } = USUAL_CONDITIONS;
  const plain = { Kgamma: 1, relief: 0, crowning: 0, misalignment: 0, limited_pitting: false, reversing: false };
  return { grade, KA, ...USUAL_ISO_CONDITIONS, ...plain, ...given };
}
