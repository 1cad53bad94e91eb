import {
  minerSafety,
  minerSum,
  staticSafety,
  stepDamage,
  type StrengthCurve,
  type StressCycles,
  type StressStep,
} from "./curve.js";
import type { RatedLoad } from "./load.js";

// What a rating says of damage and life, and what a chart of it needs, in the same form for every standard.

export interface FatigueStep extends StressCycles {
  readonly row: number;
  /** Its part in the harm. The shares add up to 1. */
  readonly share: number;
}

/** One gear's flank or root. */
export interface FatiguePart {
  readonly gear: number;
  readonly place: "flank" | "root";
  /** The curve on which the damage is counted. */
  readonly curve: StrengthCurve;
  /** The safety factor that the verdict asks for beyond that curve. */
  readonly safety: number;
  readonly steps: readonly FatigueStep[];
  /** 1 at the end of its life. Undefined where a given life factor or allowed stress has replaced the curve. */
  readonly damage: number | undefined;
  /** Whether a stress is over the curve's static end, where no life can be told. */
  readonly overstressed: boolean;
  /** The share of the allowed stress that is left. */
  readonly margin: number;
}

export interface Fatigue {
  readonly parts: readonly FatiguePart[];
  /** The part with the least margin, and the row that does it most harm. */
  readonly worst: FatiguePart;
  readonly worstStep: FatigueStep;
  /** Seconds, with the load repeated until the first part fails; at most `UNLIMITED_LIFE`. */
  readonly life: number | undefined;
}

/** 10⁹ hours stand for a life without end, which a cell can't hold. */
export const UNLIMITED_LIFE = 3.6e12;

export function fatigueOf(parts: readonly FatiguePart[], { life }: RatedLoad): Fatigue {
  const worst = parts.reduce((least, part) => (part.margin < least.margin ? part : least));
  const worstStep = worst.steps.reduce((most, step) => (step.share >= most.share ? step : most));
  const damage = Math.max(...parts.map((part) => (part.overstressed ? NaN : (part.damage ?? NaN))));
  return { parts, worst, worstStep, life: Number.isNaN(damage) ? undefined : Math.min(UNLIMITED_LIFE, life / damage) };
}

/** Parts of a whole, as shares of it. */
export function asShares(parts: readonly number[]): number[] {
  const total = parts.reduce((sum, part) => sum + part, 0);
  return parts.map((part) => part / total);
}

export const EVERY_PART = [
  [1, "flank"],
  [2, "flank"],
  [1, "root"],
  [2, "root"],
] as const;

/** A flank or a root as a standard that sums its damage by Miner's rule finds it. */
interface StressedPart extends Pick<FatiguePart, "gear" | "place" | "safety"> {
  readonly steps: readonly StressStep[];
  /** Each step's number in the spectrum. */
  readonly rows: readonly number[];
  /** False where a given life factor has replaced the curve. */
  readonly isOwnCurve: boolean;
  /** The safety factor that it has. */
  readonly achieved: number;
}

export function minerPart({ gear, place, safety, steps, rows, isOwnCurve, achieved }: StressedPart): FatiguePart {
  // The rows share the harm as they would at failure. A hair past it, so that a level curve is reached too.
  const atFailure = minerSafety(steps) * (1 + 1e-8);
  const shares = asShares(steps.map((step) => Math.min(stepDamage(step, atFailure), Number.MAX_SAFE_INTEGER)));
  return {
    gear,
    place,
    curve: steps[shares.indexOf(Math.max(...shares))]?.curve ?? [],
    safety,
    steps: steps.map(({ stress, cycles }, index) => ({
      row: rows[index] ?? 0,
      stress,
      cycles,
      share: shares[index] ?? 0,
    })),
    damage: isOwnCurve ? minerSum(steps) : undefined,
    overstressed: staticSafety(steps) < 1,
    margin: 1 - safety / achieved,
  };
}

/** A part's steps as a chart draws them: the highest stress first, each with the cycles up to its end. */
export function cumulativeSteps({ steps }: FatiguePart): FatigueStep[] {
  let cycles = 0;
  return [...steps].sort((p, q) => q.stress - p.stress).map((step) => ({ ...step, cycles: (cycles += step.cycles) }));
}
