import type { LoadStep } from "./load.js";

// The typical regimes of GOST 21354-87, appendix 10.

export const REGIMES = ["0", "I", "II", "III", "IV", "V"] as const;

/** Constant, heavy, medium with every load equally likely, medium about a mean, light, and very light. */
export type Regime = (typeof REGIMES)[number];

/** The mean of (T/Tmax)³, ⁶ and ⁹ in each regime, as the standard prints them. */
export const REGIME_FACTORS: Readonly<Record<Regime, Readonly<Record<number, number>>>> = {
  "0": { 3: 1, 6: 1, 9: 1 },
  I: { 3: 0.5, 6: 0.3, 9: 0.2 },
  II: { 3: 0.25, 6: 0.143, 9: 0.1 },
  III: { 3: 0.18, 6: 0.065, 9: 0.036 },
  IV: { 3: 0.125, 6: 0.038, 9: 0.016 },
  V: { 3: 0.063, 6: 0.013, 9: 0.004 },
};

type Density = (share: number) => number;

const beta =
  (a: number, b: number): Density =>
  (share) =>
    share > 0 && share < 1 ? share ** (a - 1) * (1 - share) ** (b - 1) : 0;

/** How likely each T/Tmax is, to a scale. */
const DENSITIES: Readonly<Record<Exclude<Regime, "0">, Density>> = {
  I: beta(6.8, 2),
  II: beta(1, 1),
  III: (share) => Math.exp(-(((share - 0.5) / 0.19) ** 2) / 2),
  IV: beta(2.2, 3),
  V: beta(1.8, 4),
};

const CLASSES = 20;
const SAMPLES = 2000;

/** Each step takes the loads nearest to it, so the first and the last, at the highest torque and idle, take any tails too. */
function inSteps(density: Density): LoadStep[] {
  const weights = new Array<number>(CLASSES + 1).fill(0);
  for (let sample = 0.5 - SAMPLES / 2; sample < 1.5 * SAMPLES; sample++) {
    const step = Math.min(CLASSES, Math.max(0, Math.round(CLASSES * (1 - sample / SAMPLES))));
    weights[step] = (weights[step] ?? 0) + density(sample / SAMPLES);
  }
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight, step) => ({ row: step + 1, torque: 1 - step / CLASSES, speed: 1, time: weight / total }));
}

const STEPS: Partial<Record<Regime, readonly LoadStep[]>> = {};

/** A regime as a spectrum, for a method that sums the damage step by step. */
export function regimeSteps(regime: Regime): readonly LoadStep[] {
  return (STEPS[regime] ??= regime === "0" ? [{ row: 1, torque: 1, speed: 1, time: 1 }] : inSteps(DENSITIES[regime]));
}
