import type { IsoGearRating, IsoRating } from "../../../../src/gear/iso/rating.js";
import { ringCutter } from "../../../../src/gear/iso/root-form.js";
import type { Measure } from "../../../cells/measure.js";
import { type Output, output, type OutputValue } from "../../../cells/output.js";
import type { UnitSymbol } from "../../../cells/unit-table.js";
import { type Text, text } from "../../../language.js";
import { meshStiffness, stiffness } from "../mesh/options.js";
import { NEEDS } from "../messages.js";
import { type GearNumber, gearOutputs } from "../per-gear.js";
import * as measures from "../rating/measures.js";
import * as shared from "../rating/options.js";
import { Kv, Ybeta, ZE, Zeps, ZH, ZL, ZR } from "../rating/shared-factors.js";
import { cutterShift, cutterTeeth, xE } from "./conditions.js";
import { ISO_DUTY_OUTPUTS, ISO_PEAK_OUTPUTS } from "./duty-outputs.js";
import * as factors from "./factors.js";
import { steelOutputs } from "./steel-outputs.js";

const ofPair = (measure: Measure, get: (rating: IsoRating) => OutputValue): Output<IsoRating> => output(measure, get);

const ratingOf = (rating: IsoRating, gear: GearNumber): IsoGearRating => (gear === 1 ? rating.pinion : rating.wheel);
const ofEach = (measure: Measure, get: (gear: IsoGearRating) => OutputValue): Output<IsoRating>[] =>
  gearOutputs(measure, (rating: IsoRating, gear) => get(ratingOf(rating, gear)));

function figure(name: string, symbol: string, label: Text, unit?: UnitSymbol): Measure {
  return { name, symbol, label, ...(unit === "µm" ? shared.MICROMETRES : unit && { unit }) };
}

/** A root whose YF and YS were given may have no section. */
const ofSection = (measure: Measure, field: "sFn" | "hFe" | "rhoF" | "alphaFen" | "qs"): Output<IsoRating>[] =>
  ofEach({ ...measure, needs: NEEDS.rootSection }, ({ root: { form } }) =>
    Number.isNaN(form[field]) ? undefined : form[field],
  );

const RESULTS = [
  ofPair(measures.verdict, ({ passes }) => measures.verdictOf(passes)),
  ...ofEach(measures.contactSafety, ({ flank }) => flank.SH),
  ...ofEach(measures.bendingSafety, ({ root }) => root.SF),
  ofPair(measures.contactStress, ({ pinion, wheel }) => Math.max(pinion.flank.sigmaH, wheel.flank.sigmaH)),
  ...ofEach(measures.sigmaHP, ({ flank }) => flank.sigmaHP),
  ...ofEach(measures.sigmaF, ({ root }) => root.sigmaF),
  ...ofEach(measures.sigmaFP, ({ root }) => root.sigmaFP),
  ofPair(measures.sigmaH0, ({ contact }) => contact.sigmaH0),
  ...ofEach(measures.contactStress, ({ flank }) => flank.sigmaH),
  ...ofEach(figure("sigma_F0", "σ_F0", text("Nominal bending stress"), "MPa"), ({ root }) => root.sigmaF0),
];

/** Outputs named as their fields are. */
function fields<Name extends string>(
  part: (rating: IsoRating) => Readonly<Record<NoInfer<Name>, number>>,
  ...list: readonly Measure<Name>[]
): Output<IsoRating>[] {
  return list.map((measure) => ofPair(measure, (rating) => part(rating)[measure.name]));
}

const LOAD = [
  ofPair(measures.nominalForce, ({ load, rated }) => load.Ft * rated.geometry.halves),
  ...fields(({ load }) => load, measures.pitchLineSpeed, stiffness, factors.mred),
  ofPair(figure("CR", "C_R", text("Gear blank factor")), ({ load }) => load.CR),
  ofPair({ ...meshStiffness, symbol: "c_γα" }, ({ load }) => load.meshStiffness),
  ...[shared.fpt, shared.fpb, shared.ffa, shared.fHbeta].flatMap((measure) =>
    gearOutputs(measure, ({ load }: IsoRating, gear) => (gear === 1 ? load.pinion : load.wheel)[measure.name]),
  ),
  ofPair({ ...measures.RESONANCE_SPEED, name: "resonance" }, ({ load }) => load.resonance),
  ofPair(figure("N", "N", text("Resonance ratio")), ({ load }) => load.N),
  ofPair({ name: "speed_range", label: text("Speed range") }, ({ load }) => load.range),
  ofPair(figure("Bp", "B_p", text("Relative pitch deviation")), ({ load }) => load.Bp),
  ofPair(figure("Bf", "B_f", text("Relative form deviation")), ({ load }) => load.Bf),
  ofPair(figure("Bk", "B_k", text("Misfit of the relief")), ({ load }) => load.Bk),
  ...fields(({ load }) => load, Kv, factors.fsh, factors.fma, factors.B1, factors.B2, factors.Fbetax),
  ofPair(figure("y_beta", "y_β", text("Misalignment run in"), "µm"), ({ load }) => load.yBeta),
  ofPair(shared.yAlpha, ({ load }) => load.yAlpha),
  ofPair(figure("NF", "N_F", text("Exponent of KFbeta")), ({ load }) => load.NF),
  ...fields(({ load }) => load, shared.KHbeta, shared.KFbeta, shared.KHalpha, shared.KFalpha),
];

const CONTACT = [
  ...fields(({ contact }) => contact, ZH, ZE, Zeps, factors.Zbeta, factors.fZCa, ZL, factors.Zv, ZR),
  ofPair(factors.ZB, ({ pinion }) => pinion.flank.ZBD),
  ofPair(factors.ZD, ({ wheel }) => wheel.flank.ZBD),
  ...ofEach(figure("ZLvR", "Z_LvR", text("ZL·Zv·ZR at this life")), ({ flank }) => flank.ZLvR),
  ...factors.FLANK_FACTORS.outputs((rating: IsoRating, gear) => ratingOf(rating, gear).flank),
];

const isRing = ({ rated }: IsoRating): boolean => rated.geometry.wheel.z < 0;

const BENDING = [
  ofPair({ ...cutterTeeth, needs: "z2 < 0" }, (rating) =>
    isRing(rating) ? ringCutter(rating.rated).teeth : undefined,
  ),
  ofPair({ ...cutterShift, needs: "z2 < 0" }, (rating) =>
    isRing(rating) ? ringCutter(rating.rated).shift : undefined,
  ),
  ...ofSection(figure("sFn", "s_Fn", text("Root chord"), "mm"), "sFn"),
  ...ofSection(figure("hFe", "h_Fe", text("Bending arm"), "mm"), "hFe"),
  ...ofSection(figure("rhoF", "ρ_F", text("Fillet radius"), "mm"), "rhoF"),
  ...ofSection(figure("alpha_Fen", "α_Fen", text("Load angle"), "°"), "alphaFen"),
  ...ofSection(figure("qs", "q_s", text("Notch parameter")), "qs"),
  ofPair(figure("f_eps", "f_ε", text("Load sharing factor")), ({ bending }) => bending.fEps),
  ...ofEach(xE, ({ root }) => root.form.xE),
  ...factors.FORM_FACTORS.outputs((rating: IsoRating, gear) => ratingOf(rating, gear).root.form),
  ...fields(({ bending }) => bending, Ybeta, factors.YDT),
  ...factors.ROOT_FACTORS.outputs((rating: IsoRating, gear) => ratingOf(rating, gear).root),
];

export const ISO_OUTPUTS: readonly Output<IsoRating>[] = [
  ...RESULTS,
  ...ISO_DUTY_OUTPUTS,
  ...steelOutputs<IsoRating>(),
  ...LOAD,
  ...CONTACT,
  ...BENDING,
  ...ISO_PEAK_OUTPUTS,
];
