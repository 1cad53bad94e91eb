import type { AgmaCase, AgmaConditions, AgmaGear } from "../../../../src/gear/agma/case.js";
import { ratedGeometry } from "../../../../src/gear/faults.js";
import { mountingOf } from "../../../../src/gear/gost/method.js";
import { elasticityFactor } from "../../../../src/gear/pitch-point.js";
import { InputError } from "../../../cells/problem.js";
import { type Inputs, optional } from "../../../cells/quantity.js";
import { text } from "../../../language.js";
import { oilTemperature } from "../durability/lubrication.js";
import { ELASTIC_OPTIONS, givenCompliance } from "../elasticity.js";
import { scheme } from "../gost/method.js";
import { loadKind } from "../load.js";
import { PAIR_OPTIONS, toPair } from "../pair.js";
import type { GearNumber } from "../per-gear.js";
import { HARDNESS_OPTIONS, toMaterial } from "../rating/materials.js";
import {
  grade,
  KA,
  leadModification,
  Ra,
  type RATED_PAIR,
  reversing,
  rim,
  sigmaFlim,
  sigmaHlim,
} from "../rating/options.js";
import { supports } from "../rules/conditions.js";
import { type DutyInput, toRatedLoad } from "../spectrum/duty.js";
import { AGMA_CONDITIONS, AGMA_FACTORS, GEAR_FACTORS } from "./conditions.js";

export const AGMA_OPTIONS = [
  ...PAIR_OPTIONS,
  ...ELASTIC_OPTIONS,
  ...([loadKind, grade, KA, reversing, supports, scheme, leadModification, optional(oilTemperature)] as const),
  ...AGMA_CONDITIONS,
  ...Ra.options,
  ...rim.options,
  ...sigmaHlim.options,
  ...sigmaFlim.options,
  ...HARDNESS_OPTIONS,
  ...AGMA_FACTORS,
] as const;

export type AgmaInput = Inputs<typeof RATED_PAIR> & Inputs<typeof AGMA_OPTIONS>;

export const TWO_ACCURACIES = text("`Av` and `Qv` give different accuracies: they add up to 17. Give only one.");

function toGear(input: AgmaInput, gear: GearNumber): AgmaGear {
  const first = gear === 1;
  // Spelt out, because `of` looks each name up afresh, and this runs twice for every row.
  const own: AgmaGear = {
    material: toMaterial(input, gear),
    materialGrade: (first ? input.material_grade1 : input.material_grade2) ?? input.material_grade,
    Ra: (first ? input.Ra1 : input.Ra2) ?? input.Ra,
    Ks: (first ? input.Ks1 : input.Ks2) ?? input.Ks,
    sigmaHlim: (first ? input.sigma_Hlim1 : input.sigma_Hlim2) ?? input.sigma_Hlim,
    sigmaFlim: (first ? input.sigma_Flim1 : input.sigma_Flim2) ?? input.sigma_Flim,
    rim: (first ? input.rim1 : input.rim2) ?? input.rim,
  };
  return Object.assign(own, GEAR_FACTORS.given(input, gear));
}

function toConditions(input: AgmaInput): AgmaConditions {
  const fromOld = input.Qv === undefined ? undefined : 17 - input.Qv;
  const Av = input.Av ?? fromOld ?? input.grade;
  if (fromOld !== undefined && fromOld !== Av) throw new InputError(TWO_ACCURACIES, "Qv");
  const compliance = givenCompliance(input);
  return {
    Av,
    Ko: input.Ko ?? input.KA,
    gearbox: input.gearbox,
    supports: input.scheme === undefined ? input.supports : mountingOf(input.scheme).supports,
    leadModification: input.lead_modification,
    reliability: input.reliability,
    thinning: input.thinning,
    tipLoaded: input.tip_loaded,
    critical: input.critical,
    reversing: input.reversing,
    hardening: input.hardening,
    oilTemperature: input.oil_temperature,
    SHmin: input.SHmin,
    SFmin: input.SFmin,
    I: input.I,
    Kv: input.Kv,
    KH: input.KH,
    ZE: input.ZE ?? (compliance === undefined ? undefined : elasticityFactor(compliance)),
    ZR: input.ZR,
    YZ: input.YZ,
    Ytheta: input.Ytheta,
  };
}

/** All of a case that doesn't depend on the teeth or the load. */
export const toAgmaSetting = (input: AgmaInput): Pick<AgmaCase, "pinion" | "wheel" | "conditions"> => ({
  pinion: toGear(input, 1),
  wheel: toGear(input, 2),
  conditions: toConditions(input),
});

export function toAgmaCase(input: AgmaInput & DutyInput): AgmaCase {
  const { torque, speed, life, peak, spectrum, regime } = toRatedLoad(input);
  const geometry = ratedGeometry(toPair(input));
  const { pinion, wheel, conditions } = toAgmaSetting(input);
  return { geometry, torque, speed, life, peak, spectrum, regime, pinion, wheel, conditions };
}
