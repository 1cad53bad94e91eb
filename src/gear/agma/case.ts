import type { PairGeometry } from "../geometry.js";
import type { LeadModification } from "../iso/case.js";
import { type Given, USUAL_CONDITIONS } from "../rating/conditions.js";
import type { Material } from "../rating/material.js";
import type { RuleConditions } from "../rules/rule.js";
import type { RatedLoad } from "../spectrum/load.js";

// A rating to ANSI/AGMA 2101, the metric edition of 2001-D04, with the geometry factors of AGMA 908-B89.

/** How well the housing holds the gears in line. */
export type AgmaUnit = "open" | "commercial" | "precision" | "extra_precision";

/** One gear, and any of its factors that are not to be computed. */
export interface AgmaGear extends Given<"sigmaHlim" | "sigmaFlim" | "rim" | "J" | "KB" | "ZN" | "YN" | "ZW"> {
  readonly material: Material;
  /** AGMA's grade of the steel's quality: 1, 2 or 3. */
  readonly materialGrade: number;
  /** The flank's roughness, µm. */
  readonly Ra: number;
  readonly Ks: number;
}

export interface AgmaConditions extends Given<"I" | "Kv" | "KH" | "ZE" | "ZR" | "YZ" | "Ytheta" | "oilTemperature"> {
  /** The class of ISO 1328-1:2013 for the single pitch deviation. */
  readonly Av: number;
  readonly Ko: number;
  readonly gearbox: AgmaUnit;
  /** The pinion is midway between its bearings unless this is given. */
  readonly supports?: RuleConditions["supports"];
  readonly leadModification: LeadModification;
  readonly reliability: number;
  /** What the hob takes off each tooth for backlash, in modules. */
  readonly thinning: number;
  /** The teeth are too coarsely cut for two pairs to share the load. */
  readonly tipLoaded: boolean;
  /** The lower of the standard's life curves apply. */
  readonly critical: boolean;
  readonly reversing: boolean;
  /** How far induction hardening reaches. Round the root, unless given. */
  readonly hardening?: "root" | "flanks" | undefined;
  readonly SHmin: number;
  readonly SFmin: number;
}

export interface AgmaCase extends RatedLoad {
  /** See `ratedGeometry`. Each rack's root radius is that of the hob's tips. */
  readonly geometry: PairGeometry;
  readonly pinion: AgmaGear;
  readonly wheel: AgmaGear;
  readonly conditions: AgmaConditions;
}

/** The thinning is that of AGMA 908's tables. The standard leaves any margin beyond its reliability to the designer. */
export const USUAL_AGMA_CONDITIONS = {
  gearbox: "commercial",
  reliability: 0.99,
  thinning: 0.024,
  SHmin: 1,
  SFmin: 1,
} as const;

/** Completes a gear with the usual choices: grade 1 steel and an ordinary finish. */
export function agmaGear(given: Pick<AgmaGear, "material"> & Partial<AgmaGear>): AgmaGear {
  return { materialGrade: 1, Ra: USUAL_CONDITIONS.Ra, Ks: 1, ...given };
}

/** Completes the conditions with the usual choices: class 8, a steady one-way load, and a commercial housing. */
export function agmaConditions(given: Partial<AgmaConditions> = {}): AgmaConditions {
  const plain = { Ko: 1, leadModification: "none", tipLoaded: false, critical: false, reversing: false } as const;
  return { Av: USUAL_CONDITIONS.grade, ...USUAL_AGMA_CONDITIONS, ...plain, ...given };
}
