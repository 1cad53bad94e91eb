import { ratedGeometry } from "../../../../src/gear/faults.js";
import type { GostCase, GostConditions, GostGear } from "../../../../src/gear/gost/case.js";
import { elasticityFactor } from "../../../../src/gear/pitch-point.js";
import { number } from "../../../cells/number-quantity.js";
import type { Inputs } from "../../../cells/quantity.js";
import { ELASTIC_OPTIONS, givenCompliance } from "../elasticity.js";
import { yieldStrength } from "../iso/conditions.js";
import { loadKind } from "../load.js";
import { type alpha, type method, PAIR_OPTIONS, toPair } from "../pair.js";
import { type GearNumber, perGear } from "../per-gear.js";
import { type MATERIALS, toMaterial } from "../rating/materials.js";
import { sigmaFP, sigmaHP } from "../rating/measures.js";
import * as shared from "../rating/options.js";
import { sigmaFPmax, sigmaHPmax } from "../rating/peak.js";
import { Ybeta, ZE, Zeps, ZH, ZL, ZR } from "../rating/shared-factors.js";
import { supports } from "../rules/conditions.js";
import { type DutyInput, toRatedLoad } from "../spectrum/duty.js";
import * as own from "./factors.js";
import { factors, scheme } from "./method.js";

/** The options that bear on a rating whatever the pair's shape, and so on a search too. */
export const GOST_CONDITION_OPTIONS = [
  ...shared.RATING_OPTIONS,
  ...shared.RaRoot.options,
  ...ELASTIC_OPTIONS,
  loadKind,
  number({ ...shared.SH_MIN, optional: true }),
  number({ ...shared.SF_MIN, optional: true }),
  ...([factors, scheme, supports, own.misalignment, own.torqueSide, own.groundRoot, own.assuredGrinding] as const),
  ...([own.KH, own.KF, own.KHv, own.KFv, own.deltaH, own.deltaF, own.g0, own.wMax, own.stiffness, own.cGamma] as const),
  ...([own.Fbeta, own.fky, own.K0, own.KHw, ZE, ZH, Zeps, ZR, ZL] as const),
  ...([Ybeta, own.Yeps, ...own.Ydelta.options] as const),
  ...([...yieldStrength.options, ...own.sigmaFSt.options, sigmaHPmax, ...sigmaFPmax.options] as const),
  ...([...own.CONTACT_LIFE_FACTORS.options, ...own.FLANK_FACTORS.options] as const),
  ...([...own.YFS.options, ...own.BENDING_LIFE_FACTORS.options, ...own.ROOT_FACTORS.options] as const),
] as const;

export const ALLOWED_RANGE = { min: 1, max: 10_000 };
const allowedContact = perGear({ ...sigmaHP, range: ALLOWED_RANGE });
const allowedBending = perGear({ ...sigmaFP, range: ALLOWED_RANGE });

/** The allowed stresses themselves, as a design office may prescribe them. */
export const GOST_ALLOWED_OPTIONS = [...allowedContact.options, ...allowedBending.options] as const;

/** All of GOST_RATING's options. */
export const GOST_OPTIONS = [...GOST_CONDITION_OPTIONS, ...GOST_ALLOWED_OPTIONS, ...PAIR_OPTIONS] as const;

type GostConditionsInput = Inputs<typeof MATERIALS> &
  Inputs<typeof GOST_CONDITION_OPTIONS> &
  Inputs<typeof GOST_ALLOWED_OPTIONS> &
  Inputs<[typeof alpha, typeof method]>;

type GostInput = Inputs<typeof shared.RATED_PAIR> & Inputs<typeof GOST_OPTIONS> & DutyInput;

function toGostGear(input: GostConditionsInput, gear: GearNumber): GostGear {
  const fpt = shared.fpt.of(input, gear);
  return {
    material: toMaterial(input, gear),
    Ra: shared.Ra.of(input, gear),
    RaRoot: shared.RaRoot.of(input, gear),
    fpb: shared.fpb.of(input, gear) ?? (fpt === undefined ? undefined : fpt * Math.cos(input.alpha)),
    sigmaHlim: shared.sigmaHlim.of(input, gear),
    sigmaHP: allowedContact.of(input, gear),
    YFS: own.YFS.of(input, gear),
    sigmaFlim: shared.sigmaFlim.of(input, gear),
    sigmaFP: allowedBending.of(input, gear),
    yieldStrength: yieldStrength.of(input, gear),
    sigmaFSt: own.sigmaFSt.of(input, gear),
    sigmaFPmax: sigmaFPmax.of(input, gear),
    Ydelta: own.Ydelta.of(input, gear),
    SH: input.SHmin,
    SF: input.SFmin,
    ...own.CONTACT_LIFE_FACTORS.given(input, gear),
    ...own.FLANK_FACTORS.given(input, gear),
    ...own.BENDING_LIFE_FACTORS.given(input, gear),
    ...own.ROOT_FACTORS.given(input, gear),
  };
}

/** The worse gear's helix deviation, where either is given. */
function helixDeviation(input: GostConditionsInput): number | undefined {
  return Math.max(shared.fHbeta.of(input, 1) ?? 0, shared.fHbeta.of(input, 2) ?? 0) || undefined;
}

export function toGostConditions(input: GostConditionsInput): GostConditions {
  const compliance = givenCompliance(input);
  return {
    pinion: toGostGear(input, 1),
    wheel: toGostGear(input, 2),
    grade: input.grade,
    KA: input.KA,
    relief: input.relief,
    misalignment: input.misalignment,
    torqueSide: input.torque_side,
    reversing: input.reversing,
    groundRoot: input.ground_root,
    assuredGrinding: input.assured_grinding,
    factors: input.factors,
    scheme: input.scheme,
    supports: input.supports,
    given: {
      deltaH: input.delta_H,
      deltaF: input.delta_F,
      g0: input.g0,
      wMax: input.w_max,
      KHv: input.KHv,
      KFv: input.KFv,
      stiffness: input.stiffness,
      cGamma: input.c_gamma,
      Fbeta: input.Fbeta ?? helixDeviation(input),
      fky: input.fky,
      K0: input.K0,
      KHw: input.KHw,
      KHbeta: input.KHbeta,
      KFbeta: input.KFbeta,
      yAlpha: input.y_alpha,
      KHalpha: input.KHalpha,
      KFalpha: input.KFalpha,
      KH: input.KH,
      KF: input.KF,
      ZE: input.ZE ?? (compliance === undefined ? undefined : elasticityFactor(compliance)),
      ZH: input.ZH,
      Zeps: input.Zeps,
      ZR: input.ZR,
      ZL: input.ZL,
      Ybeta: input.Ybeta,
      Yeps: input.Yeps,
      sigmaHPmax: input.sigma_HPmax,
    },
  };
}

/** What `gostRating` takes. */
export function toGostCase(input: GostInput): GostCase {
  return { geometry: ratedGeometry(toPair(input)), load: toRatedLoad(input), conditions: toGostConditions(input) };
}
