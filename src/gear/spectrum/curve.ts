import { highestLoadRatio } from "../durability/highest-load.js";

/** A stress in MPa, and a number of load cycles. */
export interface StressCycles {
  readonly stress: number;
  readonly cycles: number;
}

/**
 * A strength against the cycles, straight between its knots on log axes. The first knot is the static strength, and the
 * stresses never rise. A level last stretch is an endurance limit.
 */
export type StrengthCurve = readonly StressCycles[];

/** The exponent k of N = N₀·(σ₀/σ)^k between two knots. */
export const curveExponent = (from: StressCycles, to: StressCycles): number =>
  Math.log(to.cycles / from.cycles) / Math.log(from.stress / to.stress);

/** Both end stretches are extended, so that every stress counts. Under an endurance limit it is Infinity. */
export function cyclesToFailure(curve: StrengthCurve, stress: number): number {
  let next = 1;
  while (next < curve.length - 1 && stress <= (curve[next]?.stress ?? 0)) next++;
  const [from, to] = [curve[next - 1], curve[next]];
  if (!from || !to) return NaN;
  if (from.stress === to.stress) return stress > from.stress ? 0 : Infinity;
  return from.cycles * (from.stress / stress) ** curveExponent(from, to);
}

/** The stress that it bears for so many cycles. Its static strength holds before the first knot. */
export function strengthAfter(curve: StrengthCurve, cycles: number): number {
  const past = curve.findIndex((knot) => knot.cycles >= cycles);
  const next = past < 0 ? curve.length - 1 : past;
  const [from, to] = [curve[next - 1], curve[next]];
  if (!from || !to || from.stress === to.stress) return to?.stress ?? NaN;
  return from.stress * (from.cycles / cycles) ** (1 / curveExponent(from, to));
}

/** A step of a load on one flank or root. Its curve is its own, as a strength may depend on the speed. */
export interface StressStep extends StressCycles {
  readonly curve: StrengthCurve;
}

export const stepDamage = ({ stress, cycles, curve }: StressStep, times = 1): number =>
  cycles / cyclesToFailure(curve, times * stress);

/** Miner's sum, with every stress so many times its own. The part fails at 1. */
export const minerSum = (steps: readonly StressStep[], times = 1): number =>
  steps.reduce((sum, step) => sum + stepDamage(step, times), 0);

/** The factor on every stress that brings Miner's sum to 1: ISO 6336-6. It holds for these cycles only. */
export const minerSafety = (steps: readonly StressStep[]): number =>
  highestLoadRatio((times) => Math.log(minerSum(steps, times)));

/** The factor that brings the first of the stresses to its static strength. Miner's sum holds only below that. */
export const staticSafety = (steps: readonly StressStep[]): number =>
  Math.min(...steps.map(({ stress, curve }) => (curve[0]?.stress ?? 0) / stress));
