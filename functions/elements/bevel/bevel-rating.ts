import { flankOf } from "../../../src/bevel/case.js";
import { bevelForces, type BevelThrust, otherFlank } from "../../../src/bevel/forces.js";
import { type BevelGearRating, type BevelRating, bevelRating, bevelReserve } from "../../../src/bevel/rating.js";
import { bevelWarnings } from "../../../src/bevel/warnings.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output, type OutputValue } from "../../cells/output.js";
import { qualified } from "../../labels.js";
import { type Text, text } from "../../language.js";
import { FLANK_FACTORS, ROOT_STRENGTH_FACTORS, Zv } from "../gear/iso/factors.js";
import { steelOutputs } from "../gear/iso/steel-outputs.js";
import { gearOutputs } from "../gear/per-gear.js";
import * as measures from "../gear/rating/measures.js";
import * as shared from "../gear/rating/options.js";
import { Kv, ZE, ZL, ZR } from "../gear/rating/shared-factors.js";
import { BEVEL_SIZES, MEMBERS, size } from "./bevel-geometry.js";
import { FACTORS, flank, FORM_FACTORS, fpt, RATED_BEVEL, RATING_OPTIONS, SFmin, toBevelCase } from "./conditions.js";

const ofPair = (measure: Measure, get: (rating: BevelRating) => OutputValue): Output<BevelRating> =>
  output(measure, get);

const ofEach = (measure: Measure, get: (gear: BevelGearRating) => OutputValue): Output<BevelRating>[] =>
  gearOutputs(measure, (rating: BevelRating, gear) => get(rating[MEMBERS[gear]]));

/** Outputs named as their fields are. */
const fields = <Name extends string>(
  part: (rating: BevelRating) => Readonly<Record<NoInfer<Name>, number>>,
  ...list: readonly Measure<Name>[]
): Output<BevelRating>[] => list.map((measure) => ofPair(measure, (rating) => part(rating)[measure.name]));

const ratio = (name: string, symbol: string, label: Text): Measure => ({ name, symbol, label });
const force = (name: string, symbol: string, label: Text): Measure => ({ name, symbol, unit: "N", label });
const stress = (name: string, symbol: string, label: Text): Measure => ({ name, symbol, unit: "MPa", label });

const THRUSTS: Readonly<Record<keyof BevelThrust, Measure>> = {
  Fa: force("Fa", "F_a", text("Axial force, away from the apex")),
  Fr: force("Fr", "F_r", text("Radial force, toward the axis")),
};
const IN_REVERSE = text("in reverse");

function thrustOutputs(name: keyof BevelThrust, isReversed: boolean): Output<BevelRating>[] {
  const { symbol, label } = THRUSTS[name];
  const measure = isReversed ? force(`${name}_reverse`, `${symbol}R`, qualified(label, IN_REVERSE)) : THRUSTS[name];
  return gearOutputs(measure, ({ rated: { geometry, torque, conditions } }: BevelRating, gear) => {
    const loaded = flankOf(conditions);
    return bevelForces(geometry, torque, isReversed ? otherFlank(loaded) : loaded)[MEMBERS[gear]][name];
  });
}

const RESULTS = [
  ofPair(measures.verdict, ({ usage }) => measures.verdictOf(usage <= 1)),
  ...ofEach(ratio("SH", "S_H", text("Safety against pitting")), ({ SH }) => SH),
  ...ofEach(ratio("SF", "S_F", text("Safety against breakage")), ({ SF }) => SF),
  ofPair(stress("sigma_H", "σ_H", text("Contact stress")), ({ sigmaH }) => sigmaH),
  ...ofEach(measures.sigmaF, ({ sigmaF }) => sigmaF),
  ofPair(force("Ft", "F_t", text("Tangential force at mid-face")), ({ load }) => load.Ft),
  ...thrustOutputs("Fa", false),
  ...thrustOutputs("Fr", false),
  ...thrustOutputs("Fa", true),
  ...thrustOutputs("Fr", true),
  ofPair({ ...flank, needs: "spiral ≠ 0" }, ({ rated }) =>
    rated.geometry.pair.spiral > 0 ? flankOf(rated.conditions) : undefined,
  ),
  ofPair(force("Fn", "F_n", text("Normal force")), ({ Fn }) => Fn),
  ofPair(ratio("reserve", "k_R", text("Allowed load over the present one")), ({ rated }) => bevelReserve(rated)),
  ofPair(
    { name: "allowed_power", symbol: "[P]", unit: "kW", label: text("Power allowed") },
    ({ rated }) => bevelReserve(rated) * rated.torque * rated.speed,
  ),
  ofPair(
    { name: "T2", symbol: "T_2", unit: "N·m", label: text("Wheel torque, with no losses") },
    ({ rated }) => rated.torque * rated.geometry.u,
  ),
  ofPair(
    { name: "speed2", symbol: "n_2", unit: "rpm", label: text("Wheel speed") },
    ({ rated }) => rated.speed / rated.geometry.u,
  ),
  ...ofEach(measures.sigmaHP, ({ sigmaHP }) => sigmaHP),
  ...ofEach(measures.sigmaFP, ({ sigmaFP }) => sigmaFP),
  ofPair(SFmin, (rating) => rating.SFmin),
  ofPair(measures.sigmaH0, ({ sigmaH0 }) => sigmaH0),
  ...ofEach(stress("sigma_F0", "σ_F0", text("Nominal bending stress")), ({ sigmaF0 }) => sigmaF0),
];

/** The sizes on which the rating most depends, the system's own shift among them. */
const SIZES = BEVEL_SIZES.filter(({ name }) => ["x1", "mn", "zv1", "zv2", "eps_alpha"].includes(name)).map((each) =>
  ofPair(each, ({ rated }) => each.get(rated.geometry)),
);

const CONTACT = [
  ofPair(ratio("eps_beta", "ε_vβ", text("Overlap of the effective face")), ({ contact }) => contact.epsBeta),
  ofPair(ratio("eps_gamma", "ε_vγ", text("Total contact ratio")), ({ contact }) => contact.epsGamma),
  ofPair(size("lm", "l_bm", text("Length of the middle line of contact")), ({ contact }) => contact.lm),
  ofPair(size("rho_red", "ρ_rel", text("Reduced radius of curvature")), ({ contact }) => contact.rho),
];

const FACTOR_OUTPUTS = [
  ...fields(({ load }) => load, measures.pitchLineSpeed, fpt, shared.yAlpha),
  ofPair(ratio("N", "N", text("Resonance ratio")), ({ load }) => load.N),
  ...fields(({ load }) => load, Kv, FACTORS.KHbeta_be, shared.KHbeta, FACTORS.KF0, shared.KFbeta),
  ...fields(({ load }) => load, shared.KHalpha, shared.KFalpha),
  ...fields((rating) => rating, ZE, FACTORS.ZKP),
  ...fields(({ contact }) => contact, FACTORS.ZMB, FACTORS.ZLS),
  ...fields(({ film }) => film, ZL, Zv, ZR),
  ...ofEach(ratio("ZLvR", "Z_LvR", text("ZL·Zv·ZR at this life")), (gear) => gear.flank.ZLvR),
  ...FLANK_FACTORS.outputs((rating: BevelRating, gear) => rating[MEMBERS[gear]].flank),
  ...ofEach(size("sFn", "s_Fn", text("Root chord")), ({ form }) => form.sFn),
  ...ofEach(size("hFa", "h_Fa", text("Bending arm")), ({ form }) => form.hFa),
  ...ofEach(size("rhoF", "ρ_F", text("Fillet radius")), ({ form }) => form.rhoF),
  ...ofEach(ratio("qs", "q_s", text("Notch parameter")), ({ form }) => form.qs),
  ...FORM_FACTORS.outputs((rating: BevelRating, gear) => rating[MEMBERS[gear]].form),
  ...fields(({ contact }) => contact, FACTORS.Yeps, FACTORS.YBS),
  ...ROOT_STRENGTH_FACTORS.outputs((rating: BevelRating, gear) => rating[MEMBERS[gear]].root),
];

export const BEVEL_RATING = namedFunction({
  name: "BEVEL_RATING",
  summary: text(
    "A straight or spiral bevel pair's forces, and its pitting and root strength to ISO 10300:2023, method B1. Hypoids are not covered.",
  ),
  parameters: RATED_BEVEL,
  options: RATING_OPTIONS,
  example: [
    "verdict; SH1; SF1; Ft; Fa1; Fr1",
    14,
    39,
    4.5,
    35,
    25,
    22,
    1200,
    10_000,
    "carburised 60 HRC",
    "carburised 60 HRC",
  ],
  solve: (input) => bevelRating(toBevelCase(input)),
  outputs: [...RESULTS, ...SIZES, ...CONTACT, ...steelOutputs<BevelRating>(), ...FACTOR_OUTPUTS],
  warnings: bevelWarnings,
});
