import {
  type BevelCase,
  type RatedBevelGear,
  USUAL_BEVEL_CONDITIONS,
  USUAL_BEVEL_ROOT_RADIUS,
} from "../../../src/bevel/case.js";
import { isoElasticity } from "../../../src/gear/iso/case.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { hours } from "../../quantities.js";
import { oilOption } from "../gear/durability/oil.js";
import { ELASTIC_OPTIONS, gearElasticity } from "../gear/elasticity.js";
import { jominy, limitedPitting, quality, yieldStrength } from "../gear/iso/conditions.js";
import { FLANK_FACTORS, ROOT_STRENGTH_FACTORS, Zv } from "../gear/iso/factors.js";
import { LOAD, loadKind, pinionTorque } from "../gear/load.js";
import { type GearNumber, perGear } from "../gear/per-gear.js";
import { factor, gearFactor, gearFactors } from "../gear/rating/factors.js";
import { HARDNESS_OPTIONS, MATERIALS, toMaterial } from "../gear/rating/materials.js";
import * as shared from "../gear/rating/options.js";
import { FORM, inBending, Kv, ZE, ZL, ZR } from "../gear/rating/shared-factors.js";
import { BEVEL, BEVEL_OPTIONS, toBevelGeometry, x1 } from "./pair.js";

// What a bevel pair's rating takes, beyond its shape.

export const RATED_BEVEL = [...BEVEL, ...LOAD, hours, ...MATERIALS, x1] as const;

export const flank = choice({
  name: "flank",
  values: { concave: [], convex: [] },
  optional: true,
  label: text("Pinion's loaded flank"),
  help: text("Unless given, it follows from `hand` and `rotation`. Without those it is the concave one."),
});

export const fpt = number({
  ...shared.DEVIATION,
  name: "fpt",
  symbol: "f_pt",
  optional: true,
  label: text("Single pitch deviation"),
  help: text("The worse gear's. Unless given, it is estimated from `grade`."),
});

export const SFmin = number({
  ...shared.SF_MIN,
  optional: true,
  help: text("Unless given, 1.3, or 1.5 up to a spiral angle of 5°."),
});

export const rootRadius = perGear({
  name: "root_radius",
  symbol: "ρ_a0*",
  unit: "modules",
  range: { min: 0.01, max: 0.5 },
  default: USUAL_BEVEL_ROOT_RADIUS,
  label: text("Radius of the cutter's edge"),
  help: text("In mean normal modules."),
});

export const FACTORS = {
  KHbeta_be: factor("KHbeta_be", "K_Hβbe", text("Mounting factor"), shared.LOAD_FACTOR_RANGE),
  KF0: factor("KF0", "K_F0", text("Lengthwise curvature factor"), { min: 1, max: 2 }),
  ZMB: factor("ZMB", "Z_MB", text("Mid-zone factor")),
  ZLS: factor("ZLS", "Z_LS", text("Load sharing factor")),
  ZKP: factor("ZKP", "Z_KP", text("Bevel gear factor")),
  Yeps: factor("Yeps", "Y_ε", inBending(text("Contact ratio factor"))),
  YBS: factor("YBS", "Y_BS", text("Spiral angle factor")),
};

export const FORM_FACTORS = gearFactors(
  gearFactor("YFa", "Y_Fa", FORM),
  gearFactor("YSa", "Y_Sa", text("Stress correction factor")),
);

const MOUNTING = [
  choice({
    name: "hand",
    values: { left: ["l", "lh"], right: ["r", "rh"] },
    optional: true,
    label: text("Hand of the pinion"),
  }),
  choice({
    name: "rotation",
    values: { cw: ["clockwise"], ccw: ["anticlockwise", "counterclockwise"] },
    optional: true,
    label: text("Pinion's rotation"),
    help: text("As seen from its back, looking toward the apex. GOST's handbooks look from the apex."),
  }),
  flank,
  choice({
    name: "overhung",
    values: { neither: ["none"], one: [], both: [] },
    default: USUAL_BEVEL_CONDITIONS.overhung,
    label: text("Gears that are overhung"),
  }),
  choice({
    name: "pattern_check",
    values: { full_load: ["full load"], light_load: ["light load"], sample: [] },
    default: USUAL_BEVEL_CONDITIONS.pattern_check,
    label: text("Check of the contact pattern"),
    help: text("On every set at full load or at a light one, or on a sample set only."),
  }),
  number({
    name: "pattern_width",
    symbol: "k_b",
    range: { min: 0.5, max: 1 },
    default: USUAL_BEVEL_CONDITIONS.pattern_width,
    label: text("Share of the face in contact under load"),
  }),
  choice({
    name: "profile_crowning",
    values: { low: [], high: [] },
    default: USUAL_BEVEL_CONDITIONS.profile_crowning,
    label: text("Profile crowning"),
  }),
] as const;

// prettier-ignore
const OVERRIDES = [
  shared.yAlpha, Kv, FACTORS.KHbeta_be, shared.KHbeta, FACTORS.KF0, shared.KFbeta, shared.KHalpha, shared.KFalpha,
  ZE, FACTORS.ZMB, FACTORS.ZLS, FACTORS.ZKP, ZL, Zv, ZR, ...FLANK_FACTORS.options,
  FACTORS.Yeps, FACTORS.YBS, ...FORM_FACTORS.options, ...ROOT_STRENGTH_FACTORS.options,
] as const;

export const RATING_OPTIONS = [
  ...BEVEL_OPTIONS,
  loadKind,
  shared.KA,
  shared.reversing,
  ...MOUNTING,
  fpt,
  { ...shared.grade, help: text("To ISO 17485. It only estimates `fpt`.") },
  oilOption,
  number({ ...shared.SH_MIN, default: USUAL_BEVEL_CONDITIONS.SHmin }),
  SFmin,
  quality,
  limitedPitting,
  ...rootRadius.options,
  ...shared.Ra.options,
  ...shared.RaRoot.options,
  ...shared.sigmaHlim.options,
  ...shared.sigmaFlim.options,
  ...HARDNESS_OPTIONS,
  ...jominy.options,
  ...yieldStrength.options,
  ...ELASTIC_OPTIONS,
  ...OVERRIDES,
] as const;

export type BevelInput = Inputs<typeof RATED_BEVEL> & Inputs<typeof RATING_OPTIONS>;

export function toRatedGear(input: BevelInput, gear: GearNumber): RatedBevelGear {
  const material = toMaterial(input, gear);
  const own: RatedBevelGear = {
    material,
    elasticity: gearElasticity(input, gear, isoElasticity(material)),
    rootRadius: rootRadius.of(input, gear),
    Ra: shared.Ra.of(input, gear),
    RaRoot: shared.RaRoot.of(input, gear),
    sigmaHlim: shared.sigmaHlim.of(input, gear),
    sigmaFlim: shared.sigmaFlim.of(input, gear),
    yieldStrength: yieldStrength.of(input, gear),
    jominy: jominy.of(input, gear),
  };
  return Object.assign(
    own,
    FLANK_FACTORS.given(input, gear),
    FORM_FACTORS.given(input, gear),
    ROOT_STRENGTH_FACTORS.given(input, gear),
  );
}

export const toBevelCase = (input: BevelInput): BevelCase => ({
  geometry: toBevelGeometry(input),
  torque: pinionTorque(input),
  speed: input.speed,
  life: input.hours,
  pinion: toRatedGear(input, 1),
  wheel: toRatedGear(input, 2),
  conditions: input,
});
