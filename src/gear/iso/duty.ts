import { minerSafety, staticSafety, type StrengthCurve, type StressStep } from "../spectrum/curve.js";
import type { FatiguePart } from "../spectrum/fatigue.js";
import {
  heaviestLoad,
  isVarying,
  loadedSteps,
  loadOfStep,
  type LoadStep,
  peakTorque,
  type RatedLoad,
} from "../spectrum/load.js";
import { loadReserve } from "../spectrum/reserve.js";
import type { IsoCase, IsoGear } from "./case.js";
import { flankLifeCurve, type LifeCurve, ROOT_LIFE_CURVES } from "./life.js";
import { type IsoGearRating, type IsoRating, isoSteadyRating } from "./rating.js";

// A rating under a load that varies, to ISO 6336-6:2019, and under a peak.

/** What a rating holds beyond the figures of its heaviest step. */
export interface IsoDuty {
  /** With its spectrum or regime, and its peak. */
  readonly rated: IsoCase;
  /** Each step that has a torque, rated as a steady load. */
  readonly steps: readonly { readonly step: LoadStep; readonly rating: IsoRating }[];
  /** Under the peak load, against the static strengths. */
  readonly peak: IsoRating | undefined;
}

export type IsoPlace = FatiguePart["place"];

/**
 * Pitting and root strength of a steel or iron pair to ISO 6336:2019, method B. Under a load that varies, the stresses
 * and factors are those of its highest torque, and the safety factors are those of Miner's sum. See also `isoWarnings`.
 */
export function isoRating(rated: IsoCase): IsoRating {
  if (!isVarying(rated) && rated.peak === undefined) return isoSteadyRating(rated);
  const heaviest = isoSteadyRating(underLoad(rated, heaviestLoad(rated)));
  const steps = loadedSteps(rated).map((step) => ({
    step,
    rating: isoSteadyRating(underLoad(rated, loadOfStep(rated, step))),
  }));
  const highest = peakTorque(rated);
  const peak =
    highest === undefined
      ? undefined
      : isoStaticRating(underLoad(heaviest.rated, { ...heaviest.rated, torque: highest }));
  const duty = { rated, steps, peak };
  const [pinion, wheel] = [inService(heaviest, duty, 1), inService(heaviest, duty, 2)];
  const rating = { ...heaviest, pinion, wheel, duty };
  return { ...rating, passes: isoMargin(rating) >= 0 };
}

const underLoad = (rated: IsoCase, { torque, speed, life }: RatedLoad): IsoCase => {
  const { geometry, pinion, wheel, conditions } = rated;
  return { geometry, torque, speed, life, pinion, wheel, conditions };
};

/** One load cycle, against the static strengths. It takes no KA, and no life factor that was given for fatigue. */
export function isoStaticRating(rated: IsoCase): IsoRating {
  const onCurve = (gear: IsoGear): IsoGear => ({ ...gear, ZNT: undefined, YNT: undefined });
  const { pinion, wheel, conditions } = rated;
  return isoSteadyRating({
    ...rated,
    life: 0,
    pinion: onCurve(pinion),
    wheel: onCurve(wheel),
    conditions: { ...conditions, KA: 1 },
  });
}

export const isoGearOf = ({ pinion, wheel }: IsoRating, gear: 1 | 2): IsoGearRating => (gear === 1 ? pinion : wheel);

/** A flank's or a root's stress, and its safety factor. */
export function stressAndSafety(
  { flank, root }: IsoGearRating,
  place: IsoPlace,
): readonly [stress: number, safety: number] {
  return place === "flank" ? [flank.sigmaH, flank.SH] : [root.sigmaF, root.SF];
}

export function lifeCurveOf(rating: IsoRating, gear: 1 | 2, place: IsoPlace): LifeCurve {
  const { family } = isoGearOf(rating, gear).steel.class;
  return place === "flank" ? flankLifeCurve(family, rating.rated.conditions.limited_pitting) : ROOT_LIFE_CURVES[family];
}

/** The ordinary rating's strength at each knot of its life curve, so that one step gives the ordinary safety factor. */
function strengthCurve(rating: IsoRating, gear: 1 | 2, place: IsoPlace): StrengthCurve {
  const { stretches } = lifeCurveOf(rating, gear, place);
  const perCycle = rating.rated.life / isoGearOf(rating, gear).cycles;
  let lowest = Infinity;
  return [stretches[0]?.from ?? 1, ...stretches.map(({ to }) => to)].map((cycles) => {
    const atKnot = isoSteadyRating({ ...rating.rated, life: perCycle * cycles });
    const [stress, safety] = stressAndSafety(isoGearOf(atKnot, gear), place);
    // A given life factor, or a very smooth flank, could make a longer life the stronger.
    lowest = Math.min(lowest, stress * safety);
    return { cycles, stress: lowest };
  });
}

/** Each step's stress and cycles on a flank or a root. Only a flank's strength depends on the speed. */
export function stressSteps(steps: IsoDuty["steps"], gear: 1 | 2, place: IsoPlace): StressStep[] {
  const curves = new Map<number, StrengthCurve>();
  return steps.map(({ step, rating }) => {
    const key = place === "flank" ? step.speed : 1;
    const curve = curves.get(key) ?? strengthCurve(rating, gear, place);
    curves.set(key, curve);
    const own = isoGearOf(rating, gear);
    return { stress: stressAndSafety(own, place)[0], cycles: own.cycles, curve };
  });
}

function inService(heaviest: IsoRating, { steps }: IsoDuty, gear: 1 | 2): IsoGearRating {
  const safetyOf = (place: IsoPlace): number => {
    const [first, second] = steps;
    if (first && !second) return stressAndSafety(isoGearOf(first.rating, gear), place)[1];
    const stresses = stressSteps(steps, gear, place);
    return Math.min(minerSafety(stresses), staticSafety(stresses));
  };
  const { SHmin, SFmin } = heaviest.rated.conditions;
  const own = isoGearOf(heaviest, gear);
  const [SH, SF] = [safetyOf("flank"), safetyOf("root")];
  return {
    ...own,
    flank: { ...own.flank, SH, sigmaHP: (own.flank.sigmaH * SH) / SHmin },
    root: { ...own.root, SF, sigmaFP: (own.root.sigmaF * SF) / SFmin },
  };
}

/** The share of the allowed stress that is left on the weaker flank, and in the weaker root. */
export const isoContactMargin = ({ rated, pinion, wheel }: IsoRating): number =>
  1 - rated.conditions.SHmin / Math.min(pinion.flank.SH, wheel.flank.SH);
export const isoBendingMargin = ({ rated, pinion, wheel }: IsoRating): number =>
  1 - rated.conditions.SFmin / Math.min(pinion.root.SF, wheel.root.SF);

/** The least of all the margins, the peak's included. The pair passes unless it is negative. */
export function isoMargin(rating: IsoRating): number {
  const peak = rating.duty?.peak;
  return Math.min(isoContactMargin(rating), isoBendingMargin(rating), peak ? isoMargin(peak) : Infinity);
}

/** The case as it was asked, with its spectrum and peak. */
export const isoDutyOf = (rating: IsoRating): IsoCase => rating.duty?.rated ?? rating.rated;

/** The factor by which the load may grow before the pair fails. */
export const isoReserve = (rated: IsoCase): number => loadReserve(rated, (each) => isoMargin(isoRating(each)));
