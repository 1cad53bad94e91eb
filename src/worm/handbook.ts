import type { Regime } from "../gear/spectrum/regimes.js";
import { TURN } from "../numerics/angles.js";
import { interpolateTable } from "../numerics/interpolate.js";
import { equivalenceFactor } from "../gear/spectrum/equivalent.js";
import type { MethodStep } from "../steps.js";
import { bronzeStrengths, HARD_WORM, SCUFFING_LIMITS, SCUFFING_SPEEDS } from "./bronzes.js";
import type { WormCase } from "./case.js";
import type { WormPair } from "./geometry.js";
import type { WormMesh } from "./mesh.js";

// The wheel's stresses by Chernavsky's handbook. No worked example confirms them. A figure that its tables lack is NaN.

/** The worm's stiffness θ, for 1 to 4 starts. */
export const WORM_STIFFNESS = {
  q: [8, 10, 12.5, 14, 16, 20],
  byStarts: [
    [72, 108, 154, 176, 225, 248],
    [57, 86, 121, 140, 171, 197],
    [51, 76, 106, 132, 148, 170],
    [47, 70, 98, 122, 137, 157],
  ],
} as const;

export const WORM_FORM_FACTORS = {
  teeth: [28, 30, 35, 40, 45, 50, 65, 80, 100, 150],
  YF: [2.43, 2.41, 2.32, 2.27, 2.22, 2.19, 2.12, 2.09, 2.08, 2.04],
} as const;

/** Up to each sliding speed, m/s, for grades 6 to 9. A coarse worm may not run fast. */
export const WORM_DYNAMIC_FACTORS = {
  speeds: [1.5, 3, 7.5, 12],
  grades: [6, 7, 8, 9],
  byGrade: [[1, 1, 1, 1.1], [1, 1, 1.1, 1.2], [1.15, 1.25, 1.4], [1.25]],
} as const;

export const WORM_DYNAMIC_STEPS: readonly MethodStep[] = [1.5, 3, 7.5].map((at) => ({
  figure: "vs",
  at,
  within: at / 100,
  result: "Kv",
}));

/** The means of the torque over its highest, to the powers that weigh running-in, the flank and the root. */
export function regimeMeans(regime: Regime): { mean: number; muH: number; muF: number } {
  const meanTo = (power: number): number => equivalenceFactor({ torque: 1, speed: 1, life: 1, regime }, power);
  return { mean: meanTo(1), muH: meanTo(4), muF: meanTo(9) };
}

export interface WormStresses {
  readonly Kbeta: number;
  readonly Kv: number;
  readonly YF: number;
  readonly sigmaH: number;
  readonly sigmaHP: number;
  readonly sigmaF: number;
  readonly sigmaFP: number;
}

const within = (value: number, keys: readonly number[], values: readonly number[] | undefined): number =>
  values && value >= Math.min(...keys) && value <= Math.max(...keys) ? interpolateTable(value, keys, values) : NaN;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** Under a steady load the bronze runs in fully, however the worm bends. */
function concentrationFactor({ z1, z2, q }: WormPair, meanLoad: number): number {
  if (meanLoad === 1) return 1;
  return 1 + (z2 / within(q, WORM_STIFFNESS.q, WORM_STIFFNESS.byStarts[z1 - 1])) ** 3 * (1 - meanLoad);
}

function dynamicFactor(grade: number, vs: number): number {
  const { speeds, grades, byGrade } = WORM_DYNAMIC_FACTORS;
  const row: readonly number[] | undefined = byGrade[grade - grades[0]];
  return row?.[speeds.findIndex((speed) => vs <= speed)] ?? NaN;
}

function allowedStresses(rated: WormCase, vs: number): [contact: number, bending: number] {
  const { geometry, bronze, speed, life, regime, reversing, wormHRC } = rated;
  const { muH, muF } = regimeMeans(regime);
  const cycles = (speed * life) / (TURN * geometry.u);
  const strengths = bronzeStrengths(bronze);
  const column = wormHRC < HARD_WORM ? 0 : 1;
  const contact = strengths.contact
    ? strengths.contact[column] * clamp((1e7 / (muH * cycles)) ** (1 / 8), 0.67, 1.15)
    : within(Math.max(vs, 0.5), SCUFFING_SPEEDS, SCUFFING_LIMITS[bronze.alloy]);
  const root = strengths[reversing ? "reversing" : "oneWay"][column];
  return [contact, root * clamp((1e6 / (muF * cycles)) ** (1 / 9), 0.543, 1)];
}

export function wormStresses(rated: WormCase, { vs, Ft2 }: WormMesh): WormStresses {
  const { geometry, width, KA, regime, grade, given } = rated;
  const { pair, gammaW, dw1, d2 } = geometry;
  const [contact, bending] = allowedStresses(rated, vs);
  const {
    Kbeta = concentrationFactor(pair, regimeMeans(regime).mean),
    Kv = dynamicFactor(grade, vs),
    YF = within(pair.z2 / Math.cos(gammaW) ** 3, WORM_FORM_FACTORS.teeth, WORM_FORM_FACTORS.YF),
    sigma_HP: sigmaHP = contact,
    sigma_FP: sigmaFP = bending,
  } = given;
  const force = KA * Kbeta * Kv * Ft2;
  return {
    ...{ Kbeta, Kv, YF, sigmaHP, sigmaFP },
    sigmaH: 340 * Math.sqrt(force / (dw1 * d2)),
    sigmaF: (0.6 * force * YF) / (width * pair.module),
  };
}

/** The first factor that the handbook's tables lack, by its worksheet name. */
export function missingWormFactor({ Kbeta, Kv, YF, sigmaHP }: WormStresses): string | undefined {
  return Object.entries({ Kbeta, Kv, YF, sigma_HP: sigmaHP }).find(([, value]) => Number.isNaN(value))?.[0];
}
