import { ratedGeometry } from "../../../../src/gear/faults.js";
import { type IsoCase, isoElasticity, type IsoGear } from "../../../../src/gear/iso/case.js";
import type { Inputs } from "../../../cells/quantity.js";
import { oilOption } from "../durability/oil.js";
import { ELASTIC_OPTIONS, gearElasticity } from "../elasticity.js";
import { loadKind, pinionTorque } from "../load.js";
import { crowning, misalignment, stiffness } from "../mesh/options.js";
import { PAIR_OPTIONS, toPair } from "../pair.js";
import type { GearNumber } from "../per-gear.js";
import { toMaterial } from "../rating/materials.js";
import {
  ffa,
  fHbeta,
  fpb,
  fpt,
  Ra,
  RaRoot,
  type RATED_PAIR,
  RATING_OPTIONS,
  sigmaFlim,
  sigmaHlim,
} from "../rating/options.js";
import { ISO_CONDITIONS, jominy, protuberance, rim, web, xE, yieldStrength } from "./conditions.js";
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

function toGear(input: IsoInput, gear: GearNumber): IsoGear {
  const material = toMaterial(input, gear);
  return {
    material,
    elasticity: gearElasticity(input, gear, isoElasticity(material)),
    Ra: Ra.of(input, gear),
    RaRoot: RaRoot.of(input, gear),
    sigmaHlim: sigmaHlim.of(input, gear),
    sigmaFlim: sigmaFlim.of(input, gear),
    yieldStrength: yieldStrength.of(input, gear),
    ZBD: gear === 1 ? input.ZB : input.ZD,
    xE: xE.of(input, gear),
    protuberance: protuberance.of(input, gear),
    rim: rim.of(input, gear),
    web: web.of(input, gear),
    jominy: jominy.of(input, gear),
    fpt: fpt.of(input, gear),
    fpb: fpb.of(input, gear),
    ffa: ffa.of(input, gear),
    fHbeta: fHbeta.of(input, gear),
    ...FLANK_FACTORS.given(input, gear),
    ...FORM_FACTORS.given(input, gear),
    ...ROOT_FACTORS.given(input, gear),
  };
}

export function toIsoCase(input: IsoInput): IsoCase {
  return {
    geometry: ratedGeometry(toPair(input)),
    torque: pinionTorque(input),
    speed: input.speed,
    life: input.hours,
    pinion: toGear(input, 1),
    wheel: toGear(input, 2),
    conditions: input,
  };
}
