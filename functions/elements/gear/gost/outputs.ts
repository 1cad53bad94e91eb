import { gostVirtualTeeth } from "../../../../src/gear/dimensions.js";
import { type GostConditions, type GostGear, gostGearOf } from "../../../../src/gear/gost/case.js";
import { faceAspect } from "../../../../src/gear/gost/face-load.js";
import { gostFatigue, gostReserve } from "../../../../src/gear/gost/fatigue.js";
import { factorsOf, schemeOf, usesFormulas } from "../../../../src/gear/gost/method.js";
import { allowedPeakBending, allowedPeakContact, staticBending } from "../../../../src/gear/gost/peak.js";
import {
  gostBendingMargin,
  gostContactMargin,
  type GostGearRating,
  gostMargin,
  gostPeakMargin,
  type GostRating,
  usesShortFormula,
} from "../../../../src/gear/gost/rating.js";
import { GOST_BENDING_LIMITS } from "../../../../src/gear/gost/root-strength.js";
import type { RatedLoad } from "../../../../src/gear/spectrum/load.js";
import type { Measure } from "../../../cells/measure.js";
import { type Output, output, type OutputValue } from "../../../cells/output.js";
import { unconfirmed, VIRTUAL_TEETH } from "../../../labels.js";
import { inEveryLanguage, text } from "../../../language.js";
import { phrase, say } from "../../../messages/phrase.js";
import { sigmaH } from "../gost-sigmah.js";
import { type GearNumber, gearOutputs } from "../per-gear.js";
import { materialOutputs } from "../rating/materials.js";
import * as measures from "../rating/measures.js";
import * as shared from "../rating/options.js";
import { peakMargin, sigmaFmax, sigmaFPmax, sigmaHmax, sigmaHPmax } from "../rating/peak.js";
import { inBending, inContact, Ybeta, ZE, Zeps, ZH, ZL, ZR } from "../rating/shared-factors.js";
import { fatigueOutputs, reserveOutputs } from "../spectrum/outputs.js";
import * as own from "./factors.js";
import { SAFE_END } from "./messages.js";
import { factors, scheme, SCHEME_NAMES } from "./method.js";

export const marginH: Measure = {
  name: "margin_H",
  unit: "%",
  label: text("Contact stress margin"),
};

export const marginF: Measure = {
  name: "margin_F",
  unit: "%",
  label: text("Bending stress margin"),
};

const faceAspectRatio: Measure = { name: "psi_bd", symbol: "ψ_bd", label: text("Width over the pinion's diameter") };

const ofPair = (measure: Measure, get: (rating: GostRating) => OutputValue): Output<GostRating> => output(measure, get);

const ofGears = (measure: Measure, get: (gear: GostGearRating) => OutputValue): Output<GostRating>[] =>
  gearOutputs(measure, (rating: GostRating, gear) => get(gear === 1 ? rating.pinion : rating.wheel));

const asUnconfirmed = (measure: Measure): Measure => ({ ...measure, label: unconfirmed(measure.label) });

const givenGear = ({ rated }: GostRating, gear: GearNumber): GostGear => gostGearOf(rated.conditions, gear);

const contactOf = ({ pinion, wheel }: GostRating, gear: GearNumber): GostGearRating["contact"] =>
  (gear === 1 ? pinion : wheel).contact;
const bendingOf = ({ pinion, wheel }: GostRating, gear: GearNumber): GostGearRating["bending"] =>
  (gear === 1 ? pinion : wheel).bending;

/** Outputs that only some choices of `factors` use. Under the others a report leaves them out. */
function usedBy(
  needs: string,
  isUsed: (conditions: GostConditions) => boolean,
  outputs: readonly Output<GostRating>[],
): Output<GostRating>[] {
  return outputs.map((each) =>
    output(
      { ...each, needs: typeof each.needs === "string" ? `${each.needs}, ${needs}` : needs },
      (rating: GostRating) => (isUsed(rating.rated.conditions) ? each.get(rating) : undefined),
    ),
  );
}

const ofFormulas = (...outputs: Output<GostRating>[]): Output<GostRating>[] =>
  usedBy("factors=formula", usesFormulas, outputs);
const ofFullFormula = (...outputs: Output<GostRating>[]): Output<GostRating>[] =>
  usedBy("factors ≠ handbook", (conditions) => !usesShortFormula(conditions), outputs);
const isFormula = (conditions: GostConditions): boolean => factorsOf(conditions) === "formula";

/** Says which bending limits were taken from the safe end of a range. */
function safeEnds(rating: GostRating): OutputValue {
  const notes = ([1, 2] as const).flatMap((gear) => {
    const { material, sigmaFlim } = givenGear(rating, gear);
    const range = sigmaFlim === undefined && GOST_BENDING_LIMITS[material.treatment];
    return range ? phrase(SAFE_END, { gear, safe: range[0], best: range[1] }) : [];
  });
  return inEveryLanguage((language) => notes.map((note) => say(note, language)).join(" "));
}

const RESULTS = [
  ofPair(measures.verdict, (rating) => measures.verdictOf(gostMargin(rating) >= 0)),
  ofPair(sigmaH, (rating) => rating.sigmaH),
  ofPair(measures.sigmaHP, (rating) => rating.sigmaHP),
  ...ofGears(measures.sigmaF, (gear) => gear.sigmaF),
  ...ofGears(measures.sigmaFP, (gear) => gear.bending.sigmaFP),
  ofPair(measures.leastMargin, gostMargin),
  ofPair(marginH, gostContactMargin),
  ...ofGears(marginF, gostBendingMargin),
  ofPair(factors, ({ rated }) => factorsOf(rated.conditions)),
  ...usedBy("factors ≠ formula", (conditions) => !isFormula(conditions), [
    ofPair(scheme, ({ rated }) => schemeOf(rated.conditions)),
    ofPair({ name: "scheme_name", label: scheme.label }, ({ rated }) => SCHEME_NAMES[schemeOf(rated.conditions) - 1]),
    ofPair(faceAspectRatio, ({ rated }) => faceAspect(rated.geometry)),
  ]),
  ...materialOutputs((rating: GostRating, gear) => givenGear(rating, gear).material),
  ofPair({ name: "assumed", label: text("Assumed strengths") }, safeEnds),
];

const LOAD_FACTORS = [
  ofPair(measures.nominalForce, (rating) => rating.Ft * rating.rated.geometry.halves),
  ofPair(measures.pitchLineSpeed, ({ mesh }) => mesh.v),
  ...ofGears(measures.loadCycles, (gear) => gear.cycles),
  ofPair(own.KH, (rating) => rating.KH),
  ofPair(own.KF, (rating) => rating.KF),
  ofPair(shared.KA, (rating) => rating.rated.conditions.KA),
  ofPair(own.KHv, ({ mesh }) => mesh.dynamics.KHv),
  ofPair(own.KFv, ({ mesh }) => mesh.dynamics.KFv),
  ...ofFormulas(
    ofPair(own.deltaH, ({ mesh }) => mesh.dynamics.deltaH),
    ofPair(own.deltaF, ({ mesh }) => mesh.dynamics.deltaF),
    ofPair({ ...own.g0, needs: "grade ≤ 10" }, ({ mesh }) => mesh.dynamics.g0),
    ofPair({ ...own.wMax, needs: "grade ≤ 10" }, ({ mesh }) => mesh.dynamics.wMax),
  ),
  ofPair(own.stiffness, ({ mesh }) => mesh.dynamics.stiffness),
  ofPair(own.cGamma, ({ mesh }) => mesh.dynamics.cGamma),
  ofPair({ ...measures.RESONANCE_SPEED, name: "resonance_speed" }, ({ mesh }) => mesh.dynamics.resonance),
  ofPair(asUnconfirmed(shared.KHbeta), ({ face }) => face.KHbeta),
  ofPair(asUnconfirmed(shared.KFbeta), ({ face }) => face.KFbeta),
  ...usedBy("factors ≠ charts", (conditions) => factorsOf(conditions) !== "charts", [
    ofPair(own.K0, ({ face }) => face.K0),
  ]),
  ofPair(own.KHw, ({ face }) => face.KHw),
  ...usedBy("factors=formula", isFormula, [
    ofPair(own.Fbeta, ({ face }) => face.Fbeta),
    ofPair(own.fky, ({ face }) => face.fky),
  ]),
  ofPair(shared.KHalpha, ({ transverse }) => transverse.KHalpha),
  ofPair(shared.KFalpha, ({ transverse }) => transverse.KFalpha),
  ...ofFormulas(
    ...gearOutputs(asUnconfirmed(shared.fpb), ({ transverse }: GostRating, gear) => transverse[`fpb${gear}`]),
    ofPair(shared.yAlpha, ({ transverse }) => transverse.yAlpha),
  ),
];

const CONTACT_FACTORS = [
  ofPair(measures.sigmaH0, (rating) => rating.sigmaH0),
  ofPair(ZE, (rating) => rating.ZE),
  ...ofFullFormula(
    ofPair(ZH, (rating) => rating.ZH),
    ofPair(Zeps, ({ mesh }) => mesh.Zeps),
  ),
  ...ofGears(measures.sigmaHP, ({ contact }) => contact.sigmaHP),
  ...ofGears(shared.sigmaHlim, ({ contact }) => contact.sigmaHlim),
  ...own.CONTACT_LIFE_FACTORS.outputs(contactOf),
  ofPair(ZR, (rating) => rating.ZR),
  ofPair(ZL, (rating) => rating.ZL),
  ...own.FLANK_FACTORS.outputs(contactOf),
];

const BENDING_FACTORS = [
  ...gearOutputs(
    {
      name: "z_virtual",
      symbol: "z_v",
      label: VIRTUAL_TEETH,
    },
    ({ rated: { geometry } }: GostRating, gear) =>
      gostVirtualTeeth(geometry, gear === 1 ? geometry.pinion : geometry.wheel),
  ),
  ...ofGears(own.YFS, (gear) => gear.YFS),
  ofPair(Ybeta, (rating) => rating.Ybeta),
  ofPair(own.Yeps, (rating) => rating.Yeps),
  ...ofGears(shared.sigmaFlim, ({ bending }) => bending.sigmaFlim),
  ...own.BENDING_LIFE_FACTORS.outputs(bendingOf),
  ...ofGears(
    {
      name: "qF",
      symbol: "q_F",
      label: text("Fatigue exponent"),
    },
    ({ bending }) => bending.qF,
  ),
  ofPair(own.Ydelta, (rating) => rating.Ydelta),
  ...ofGears(own.Ydelta, ({ bending }) => bending.Ydelta),
  ...own.ROOT_FACTORS.outputs(bendingOf),
];

const PEAK = [
  ofPair(peakMargin, gostPeakMargin),
  ofPair(sigmaHmax, ({ peak }) => peak?.sigmaH),
  ofPair(sigmaHPmax, ({ rated }) => allowedPeakContact(rated.conditions)),
  ...gearOutputs(sigmaFmax, ({ peak }: GostRating, gear) => peak?.[`sigmaF${gear}`]),
  ...gearOutputs(sigmaFPmax, (rating: GostRating, gear) =>
    allowedPeakBending(givenGear(rating, gear), bendingOf(rating, gear)),
  ),
  ofPair(
    { name: "KHmax", symbol: "K_Hmax", label: text("Load factor at the peak load"), needs: "peak" },
    ({ peak }) => peak?.KH,
  ),
  ...gearOutputs(own.sigmaFSt, (rating: GostRating, gear) =>
    staticBending(givenGear(rating, gear), bendingOf(rating, gear)),
  ),
];

const EQUIVALENCE = text("Equivalence factor");
const loadOf = ({ rated }: GostRating): RatedLoad => rated.load;

const DUTY = [
  ...reserveOutputs(loadOf, ({ rated }: GostRating) => gostReserve(rated)),
  ...fatigueOutputs(loadOf, gostFatigue),
  ofPair({ name: "muH", symbol: "μ_H", label: inContact(EQUIVALENCE) }, ({ muH }) => muH),
  ...ofGears({ name: "muF", symbol: "μ_F", label: inBending(EQUIVALENCE) }, ({ muF }) => muF),
];

export const GOST_OUTPUTS: readonly Output<GostRating>[] = [
  ...RESULTS,
  ...DUTY,
  ...LOAD_FACTORS,
  ...CONTACT_FACTORS,
  ...BENDING_FACTORS,
  ...PEAK,
];
