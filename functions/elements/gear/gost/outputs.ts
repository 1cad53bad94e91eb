import { gostVirtualTeeth } from "../../../../src/gear/dimensions.js";
import { GOST_BENDING_LIMITS } from "../../../../src/gear/gost/allowed.js";
import type { GostGear } from "../../../../src/gear/gost/case.js";
import {
  gostBendingMargin,
  gostContactMargin,
  type GostGearRating,
  gostMargin,
  type GostRating,
} from "../../../../src/gear/gost/rating.js";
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
import { Ybeta, ZE, Zeps, ZH, ZL, ZR } from "../rating/shared-factors.js";
import * as own from "./factors.js";
import { SAFE_END } from "./messages.js";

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

export const leastMargin: Measure = {
  name: "margin",
  unit: "%",
  label: text("Least margin"),
};

const ofPair = (measure: Measure, get: (rating: GostRating) => OutputValue): Output<GostRating> => output(measure, get);

const ofGears = (measure: Measure, get: (gear: GostGearRating) => OutputValue): Output<GostRating>[] =>
  gearOutputs(measure, (rating: GostRating, gear) => get(gear === 1 ? rating.pinion : rating.wheel));

const asUnconfirmed = (measure: Measure): Measure => ({ ...measure, label: unconfirmed(measure.label) });

const givenGear = ({ rated: { conditions } }: GostRating, gear: GearNumber): GostGear =>
  gear === 1 ? conditions.pinion : conditions.wheel;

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
  ofPair(leastMargin, gostMargin),
  ofPair(marginH, gostContactMargin),
  ...ofGears(marginF, gostBendingMargin),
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
  ofPair(own.deltaH, ({ mesh }) => mesh.dynamics.deltaH),
  ofPair(own.deltaF, ({ mesh }) => mesh.dynamics.deltaF),
  ofPair({ ...own.g0, needs: "grade ≤ 10" }, ({ mesh }) => mesh.dynamics.g0),
  ofPair({ ...own.wMax, needs: "grade ≤ 10" }, ({ mesh }) => mesh.dynamics.wMax),
  ofPair(own.stiffness, ({ mesh }) => mesh.dynamics.stiffness),
  ofPair(own.cGamma, ({ mesh }) => mesh.dynamics.cGamma),
  ofPair({ ...measures.RESONANCE_SPEED, name: "resonance_speed" }, ({ mesh }) => mesh.dynamics.resonance),
  ofPair(asUnconfirmed(shared.KHbeta), ({ face }) => face.KHbeta),
  ofPair(asUnconfirmed(shared.KFbeta), ({ face }) => face.KFbeta),
  ofPair(own.K0, ({ face }) => face.K0),
  ofPair(own.KHw, ({ face }) => face.KHw),
  ofPair(own.Fbeta, ({ face }) => face.Fbeta),
  ofPair(own.fky, ({ face }) => face.fky),
  ofPair(shared.KHalpha, ({ transverse }) => transverse.KHalpha),
  ofPair(shared.KFalpha, ({ transverse }) => transverse.KFalpha),
  ...gearOutputs(asUnconfirmed(shared.fpb), ({ transverse }: GostRating, gear) => transverse[`fpb${gear}`]),
  ofPair(shared.yAlpha, ({ transverse }) => transverse.yAlpha),
];

const contactOf = ({ pinion, wheel }: GostRating, gear: GearNumber): GostGearRating["contact"] =>
  (gear === 1 ? pinion : wheel).contact;
const bendingOf = ({ pinion, wheel }: GostRating, gear: GearNumber): GostGearRating["bending"] =>
  (gear === 1 ? pinion : wheel).bending;

const CONTACT_FACTORS = [
  ofPair(measures.sigmaH0, (rating) => rating.sigmaH0),
  ofPair(ZE, (rating) => rating.ZE),
  ofPair(ZH, (rating) => rating.ZH),
  ofPair(Zeps, ({ mesh }) => mesh.Zeps),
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
  ...ofGears(asUnconfirmed(own.YFS), (gear) => gear.YFS),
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
  ...own.ROOT_FACTORS.outputs(bendingOf),
];

export const GOST_OUTPUTS: readonly Output<GostRating>[] = [
  ...RESULTS,
  ...LOAD_FACTORS,
  ...CONTACT_FACTORS,
  ...BENDING_FACTORS,
];
