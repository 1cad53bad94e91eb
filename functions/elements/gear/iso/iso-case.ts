import { ratedGeometry } from "../../../../src/gear/faults.js";
import { type IsoCase, isoElasticity, type IsoGear } from "../../../../src/gear/iso/case.js";
import type { Inputs } from "../../../cells/quantity.js";
import { oilOption } from "../durability/oil.js";
import { ELASTIC_OPTIONS, gearElasticity } from "../elasticity.js";
import { loadKind } from "../load.js";
import { crowning, misalignment, stiffness } from "../mesh/options.js";
import { PAIR_OPTIONS, toPair } from "../pair.js";
import type { GearNumber } from "../per-gear.js";
import { toMaterial } from "../rating/materials.js";
import { ffa, RaRoot, type RATED_PAIR, RATING_OPTIONS } from "../rating/options.js";
import { type DutyInput, toRatedLoad } from "../spectrum/duty.js";
import { ISO_CONDITIONS } from "./conditions.js";
import { FLANK_FACTORS, FORM_FACTORS, ISO_FACTORS, ROOT_FACTORS } from "./factors.js";

export const ISO_OPTIONS = [
  ...PAIR_OPTIONS,
  ...ELASTIC_OPTIONS,
  loadKind,
  ...RATING_OPTIONS,
  ...RaRoot.options,
  ...ffa.options,
  oilOption,
  crowning,
  misalignment,
  stiffness,
  ...ISO_CONDITIONS,
  ...ISO_FACTORS,
] as const;

type IsoInput = Inputs<typeof RATED_PAIR> & Inputs<typeof ISO_OPTIONS>;

export function toIsoGear(input: IsoInput, gear: GearNumber): IsoGear {
  const first = gear === 1;
  const material = toMaterial(input, gear);
  // Spelt out, because `of` looks each name up afresh, and this runs twice for every row.
  const own: IsoGear = {
    material,
    elasticity: gearElasticity(input, gear, isoElasticity(material)),
    Ra: (first ? input.Ra1 : input.Ra2) ?? input.Ra,
    RaRoot: (first ? input.Ra_root1 : input.Ra_root2) ?? input.Ra_root,
    sigmaHlim: (first ? input.sigma_Hlim1 : input.sigma_Hlim2) ?? input.sigma_Hlim,
    sigmaFlim: (first ? input.sigma_Flim1 : input.sigma_Flim2) ?? input.sigma_Flim,
    yieldStrength: (first ? input.yield1 : input.yield2) ?? input.yield,
    jominy: (first ? input.jominy1 : input.jominy2) ?? input.jominy,
    xE: (first ? input.xE1 : input.xE2) ?? input.xE,
    protuberance: (first ? input.protuberance1 : input.protuberance2) ?? input.protuberance,
    rim: (first ? input.rim1 : input.rim2) ?? input.rim,
    web: (first ? input.web1 : input.web2) ?? input.web,
    fpt: (first ? input.fpt1 : input.fpt2) ?? input.fpt,
    fpb: (first ? input.fpb1 : input.fpb2) ?? input.fpb,
    ffa: (first ? input.ffa1 : input.ffa2) ?? input.ffa,
    fHbeta: (first ? input.fHbeta1 : input.fHbeta2) ?? input.fHbeta,
    contacts: (first ? input.contacts1 : input.contacts2) ?? input.contacts,
    ZBD: first ? input.ZB : input.ZD,
  };
  return Object.assign(
    own,
    FLANK_FACTORS.given(input, gear),
    FORM_FACTORS.given(input, gear),
    ROOT_FACTORS.given(input, gear),
  );
}

export function toIsoCase(input: IsoInput & DutyInput): IsoCase {
  const { torque, speed, life, peak, spectrum, regime } = toRatedLoad(input);
  return {
    geometry: ratedGeometry(toPair(input)),
    torque,
    speed,
    life,
    peak,
    spectrum,
    regime,
    pinion: toIsoGear(input, 1),
    wheel: toIsoGear(input, 2),
    conditions: input,
  };
}
