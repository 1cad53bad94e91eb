import { DEGREE } from "../../numerics/angles.js";
import { interpolateTable } from "../../numerics/interpolate.js";
import type { PairGeometry } from "../geometry.js";
import { convertHardness } from "../rating/hardness.js";
import type { GostConditions } from "./case.js";
import { bothHard, schemeOf } from "./method.js";

// Dunaev and Lelikov's method, from course programs and projects that follow it. No factor depends on the load.

/** What the handbook's table of dynamic factors covers. The speed is in m/s. */
export const HANDBOOK_RANGE = { finest: 6, coarsest: 9, fastest: 10 };

/** KHv or KFv. One straight line gives the whole table within 0.015, but for two misprints. */
export function handbookDynamicFactor(
  conditions: GostConditions,
  helical: boolean,
  v: number,
  bending: boolean,
): number {
  const slope = bothHard(conditions) ? 0.005 : bending ? 0.016 : 0.008;
  return 1 + slope * (helical ? 0.4 : 1) * Math.max(0, conditions.grade - 2) * v;
}

export const K0_WIDTHS = [0, 0.4, 0.6, 0.8, 1, 1.2, 1.4, 1.6];

/** KHβ before running-in at each of those b/d1, as far as each of schemes 1 to 7 goes. The hard ones are unconfirmed. */
export const HANDBOOK_K0 = {
  soft: [
    [1, 1.17, 1.27, 1.45],
    [1, 1.12, 1.18, 1.27],
    [1, 1.05, 1.08, 1.12, 1.15, 1.18, 1.23, 1.28],
    [1, 1.03, 1.05, 1.08, 1.1, 1.13, 1.17, 1.2],
    [1, 1.02, 1.04, 1.05, 1.07, 1.08, 1.12, 1.15],
    [1, 1.02, 1.03, 1.03, 1.04, 1.06, 1.08, 1.11],
    [1, 1.01, 1.02, 1.02, 1.02, 1.03, 1.04, 1.06],
  ],
  hard: [
    [1, 1.43],
    [1, 1.24, 1.43],
    [1, 1.11, 1.2, 1.28, 1.38, 1.48],
    [1, 1.08, 1.13, 1.2, 1.27, 1.34, 1.42],
    [1, 1.05, 1.08, 1.13, 1.18, 1.25, 1.31],
    [1, 1.02, 1.05, 1.07, 1.11, 1.15, 1.2, 1.26],
    [1, 1.01, 1.02, 1.04, 1.06, 1.08, 1.12, 1.16],
  ],
};

/** For a ψ = b/d1 within the scheme's. */
export function handbookK0(conditions: GostConditions, psi: number): number {
  const column = HANDBOOK_K0[bothHard(conditions) ? "hard" : "soft"][schemeOf(conditions) - 1] ?? [];
  return interpolateTable(psi, K0_WIDTHS, column);
}

/** KHw against the softer gear's HB, and the pitch-line speed in m/s. The last speed's column is unconfirmed. */
export const RUNNING_IN = {
  hardness: [200, 250, 300, 350, ...[43, 47, 51, 60].map((HRC) => convertHardness(HRC, "HRC", "HB"))],
  speeds: [1, 3, 5, 8, 10, 15],
  factors: [
    [0.19, 0.2, 0.22, 0.27, 0.32, 0.54],
    [0.26, 0.28, 0.32, 0.39, 0.45, 0.67],
    [0.35, 0.37, 0.41, 0.5, 0.58, 0.87],
    [0.45, 0.46, 0.53, 0.64, 0.73, 1],
    [0.53, 0.57, 0.63, 0.78, 0.91, 1],
    [0.63, 0.7, 0.78, 0.98, 1, 1],
    [0.71, 0.9, 1, 1, 1, 1],
    [0.8, 0.9, 1, 1, 1, 1],
  ],
};

export function handbookRunningIn({ pinion, wheel }: GostConditions, v: number): number {
  const atSpeed = RUNNING_IN.factors.map((row) => interpolateTable(v, RUNNING_IN.speeds, row));
  return interpolateTable(Math.min(pinion.material.HB, wheel.material.HB), RUNNING_IN.hardness, atSpeed);
}

/** KHα before running-in, which is also KFα. The spur and the hard figures are unconfirmed. */
export function handbookTransverseFactor(conditions: GostConditions, helical: boolean): number {
  const coarseness = Math.max(0, conditions.grade - 5);
  if (!helical) return Math.min(1.25, 1 + 0.06 * coarseness);
  return Math.min(1.6, 1 + (bothHard(conditions) ? 0.15 : 0.25) * coarseness);
}

// The handbook's factors were drawn up for its own stress formulas (unconfirmed), and understate σF in the standard's.

/** σH under a pinion torque in N·mm with KH = 1, for steel: Zσ/aw·√(T1·(u + 1)³/(b·u)), T1 in N·m. */
export function handbookContactStress({ pair, beta, aw }: PairGeometry, torque: number): number {
  const u = pair.z2 / pair.z1;
  return ((beta > 0 ? 8400 : 9600) / aw) * Math.sqrt((torque * (u + 1) ** 3) / (1000 * pair.width * u));
}

export const handbookHelixFactor = ({ beta }: PairGeometry): number => Math.max(0.7, 1 - beta / (100 * DEGREE));

export const handbookOverlapFactor = ({ beta }: PairGeometry, grade: number): number =>
  beta > 0 ? 0.65 : grade <= 7 ? 0.8 : 1;
