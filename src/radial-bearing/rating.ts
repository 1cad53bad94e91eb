import { reliabilityLifeFactor } from "../bearing/fatigue.js";
import { type Finding, Refusal } from "../findings.js";
import { TURN } from "../numerics/angles.js";
import { hasRollers, lifeExponent, meanDiameter, type RadialBearing } from "./bearing.js";
import {
  axialFactors,
  checkBearing,
  PAIRED_FACTORS,
  readsShallowTable,
  relativeAxialLoad,
  shallowTable,
  staticFactors,
  USUAL_F0,
} from "./factors.js";
import { type BearingLubrication, type LifeModification, lifeModification } from "./lubrication.js";

export interface BearingLoad {
  readonly radial: number;
  readonly axial: number;
}

/** One step of a varying duty: its loads and speed over the rated ones, and its share of the time. */
export interface BearingLoadStep {
  readonly torque: number;
  readonly speed: number;
  readonly time: number;
}

/** All that a rating needs but the bearing and its loads. A factor that is left out is 1. */
export interface BearingDuty {
  /** rad/s. */
  readonly speed: number;
  /** Seconds. The verdict holds the life to it. */
  readonly wantedLife?: number | undefined;
  /** Their shares of the time add up to 1. */
  readonly steps?: readonly BearingLoadStep[] | undefined;
  /** The steady load of the same life, over the rated one. It replaces what the steps give. */
  readonly KE?: number | undefined;
  /** The highest load over the rated one. */
  readonly peak?: number | undefined;
  readonly leastStaticSafety?: number | undefined;
  /** The handbooks' factors for shocks, a turning outer ring, and heat. */
  readonly Kb?: number | undefined;
  readonly V?: number | undefined;
  readonly KT?: number | undefined;
  readonly reliability?: number | undefined;
  /** The handbooks' life factor, which stands in place of aISO. */
  readonly a23?: number | undefined;
  readonly lubrication?: BearingLubrication | undefined;
}

export interface RadialBearingRating {
  readonly bearing: RadialBearing;
  readonly load: BearingLoad;
  readonly duty: BearingDuty;
  /** Of the whole support. */
  readonly C: number;
  readonly C0: number | undefined;
  readonly KE: number;
  readonly meanSpeed: number;
  /** The steady loads of the same life. */
  readonly mean: BearingLoad;
  readonly e: number | undefined;
  /** As used: 1 and 0 for an axial load up to e·Fr. */
  readonly X: number;
  readonly Y: number;
  readonly P: number;
  /** In turns, and in seconds. They are infinite with no load. */
  readonly L10: number;
  readonly ratingLife: number;
  readonly a1: number;
  readonly modification: LifeModification | undefined;
  /** a1·a23 or a1·aISO times the rating life. */
  readonly life: number;
  readonly P0: number;
  readonly staticSafety: number | undefined;
  readonly leastStaticSafety: number;
  readonly passes: boolean;
}

const turnsShare = (steps: readonly BearingLoadStep[]): number =>
  steps.reduce((sum, { speed, time }) => sum + speed * time, 0);

/** KE = (Σ(F^p·n·t)/Σ(n·t))^(1/p), with F over the rated load. */
export function equivalenceFactor(steps: readonly BearingLoadStep[], bearing: Pick<RadialBearing, "type">): number {
  const p = lifeExponent(bearing);
  const damage = steps.reduce((sum, { torque, speed, time }) => sum + torque ** p * speed * time, 0);
  return (damage / turnsShare(steps)) ** (1 / p);
}

/** The highest load over the rated one. No step is above it. */
const peakShare = ({ peak, steps }: BearingDuty): number =>
  Math.max(peak ?? 1, ...(steps ?? []).map(({ torque }) => torque));

/** The low ends of SKF's ranges for a peak load. */
export const PEAK_STATIC_SAFETY = { balls: 1.5, rollers: 2.5 } as const;

/** An induced thrust can land exactly on e·Fr. */
export const ON_THE_LIMIT = 1e-9;

/** For a bearing that has been checked, and that may have no load. */
export function rateUnder(bearing: RadialBearing, load: BearingLoad, duty: BearingDuty): RadialBearingRating {
  const times = (share: number): BearingLoad => ({ radial: share * load.radial, axial: share * Math.abs(load.axial) });
  const KE = duty.KE ?? (duty.steps ? equivalenceFactor(duty.steps, bearing) : 1);
  const [mean, highest] = [times(KE), times(peakShare(duty))];
  const { Kb = 1, V = 1, KT = 1, reliability = 0.9, a23, lubrication, steps, peak = 1 } = duty;
  if (bearing.type === "cylindrical" && mean.axial > 0) throw new Refusal({ code: "takesNoThrust", quantity: "axial" });
  if (a23 !== undefined && lubrication) throw new Refusal({ code: "twoLifeFactors", quantity: "a23" });
  const C = bearing.paired ? 2 ** 0.7 * bearing.C : bearing.C;
  const C0 = bearing.C0 && (bearing.paired ? 2 : 1) * bearing.C0;
  const factors = axialFactors(bearing, mean.axial);
  const counts = factors !== undefined && mean.axial > factors.e * V * mean.radial * (1 + ON_THE_LIMIT);
  const X = counts ? factors.X : 1;
  const Y = counts ? factors.Y : bearing.paired ? PAIRED_FACTORS.lightY : 0;
  const P = (X * V * mean.radial + Y * mean.axial) * Kb * KT;
  const meanSpeed = duty.speed * (steps ? turnsShare(steps) : 1);
  const L10 = 1e6 * (C / P) ** lifeExponent(bearing);
  const ratingLife = (L10 * TURN) / meanSpeed;
  const a1 = reliabilityLifeFactor(reliability);
  const modification = lubrication && lifeModification(bearing, lubrication, { C0, P, speed: meanSpeed });
  const life = a1 * (a23 ?? modification?.aISO ?? 1) * ratingLife;
  const { X0, Y0 } = staticFactors(bearing);
  const P0 = Math.max(highest.radial, X0 * highest.radial + Y0 * highest.axial);
  const staticSafety = C0 && C0 / P0;
  const leastStaticSafety =
    duty.leastStaticSafety ?? (peak > 1 ? PEAK_STATIC_SAFETY[hasRollers(bearing) ? "rollers" : "balls"] : 1);
  const passes = life >= (duty.wantedLife ?? 0) && (staticSafety ?? Infinity) >= leastStaticSafety;
  const e = factors?.e;
  // prettier-ignore
  return {
    bearing, load, duty, C, C0, KE, meanSpeed, mean, e, X, Y, P, L10, ratingLife, a1, modification, life,
    P0, staticSafety, leastStaticSafety, passes,
  };
}

/** One bearing under its own loads, to ISO 281 and ISO 76. */
export function rateRadialBearing(bearing: RadialBearing, load: BearingLoad, duty: BearingDuty): RadialBearingRating {
  checkBearing(bearing);
  if (load.radial === 0 && load.axial === 0) throw new Refusal({ code: "bearingUnloaded", quantity: "radial" });
  return rateUnder(bearing, load, duty);
}

/** n·dm in rpm·mm, near which makers' limiting speeds lie. Unconfirmed. */
export const HIGH_SPEED = { balls: 400_000, rollers: 250_000 } as const;

export function radialBearingWarnings({ bearing, duty, C, P, mean, staticSafety }: RadialBearingRating): Finding[] {
  const found: Finding[] = [];
  if (P > C / 2) found.push({ code: "heavyBearingLoad", quantity: "radial", value: P, limit: C / 2 });
  if (staticSafety !== undefined && staticSafety < 1)
    found.push({ code: "racesDented", quantity: "radial", value: staticSafety });
  if (readsShallowTable(bearing) && mean.axial > 0) {
    const [value, limit] = [relativeAxialLoad(bearing, mean.axial), shallowTable(bearing)?.load[8] ?? NaN];
    if (value > limit) found.push({ code: "thrustPastTable", quantity: "axial", value, limit });
    if (bearing.f0 === undefined) found.push({ code: "usualF0", quantity: "f0", value: USUAL_F0 });
  }
  const fastest = duty.speed * (duty.steps ? Math.max(...duty.steps.map(({ speed }) => speed)) : 1);
  const value = ((60 * fastest) / TURN) * (meanDiameter(bearing) ?? 0);
  const limit = HIGH_SPEED[hasRollers(bearing) ? "rollers" : "balls"];
  if (value > limit) found.push({ code: "fastBearing", quantity: "speed", value, limit });
  return found;
}
