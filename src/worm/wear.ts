import type { MethodStep } from "../steps.js";
import type { Casting } from "./bronzes.js";
import type { WormCase } from "./case.js";
import type { WormGeometry } from "./geometry.js";
import { WORM_LUBRICANTS } from "./mesh.js";

// The wear rating of AGMA 6034 and 6134, for tin bronze. It stands for 25,000 h.

/** Cs = A − B·lg d2, by how the rim is cast. */
export const CASTING_FACTORS = {
  sand: { A: 1859.1, B: 476.545 },
  chill: { A: 2052.01, B: 455.826 },
  centrifugal: { A: 1503.81, B: 179.75 },
} as const;

/** The formulas for Cv miss each other by 3 % where they meet. */
export const WORM_SPEED_STEPS: readonly MethodStep[] = [3.556, 15.24].map((at) => ({
  figure: "vs",
  at,
  within: Number((0.01 * at).toFixed(2)),
  result: "Cv",
}));

/** The thinnest and the thickest worm that AGMA rates at a centre distance. */
export const ratedWormDiameters = (aw: number): [number, number] => [0.5 * aw ** 0.875, 0.935 * aw ** 0.875];

export interface WormWearFactors {
  /** For the material, the ratio and the sliding speed. */
  readonly Cs: number;
  readonly Cm: number;
  readonly Cv: number;
}

export interface WormWear extends WormWearFactors {
  readonly effectiveWidth: number;
  /** On the wheel, tangential. */
  readonly allowedForce: number;
}

function materialFactor({ aw, d2 }: WormGeometry, casting: Casting): number {
  const { A, B } = CASTING_FACTORS[casting];
  return Math.min(1000, 720 + aw ** 3 / 1580.24, A - B * Math.log10(d2));
}

function ratioFactor(u: number): number {
  if (u <= 20) return 0.46 + 0.02 * Math.sqrt(40 * u - u * u - 76);
  return u <= 76 ? 0.0107 * Math.sqrt(5145 + 56 * u - u * u) : 1.1483 - 0.00658 * u;
}

function speedFactor(vs: number): number {
  if (vs <= 3.556) return 0.659 * Math.exp(-0.21654 * vs);
  return vs <= 15.24 ? 0.651968 * vs ** -0.571 : 1.098278 * vs ** -0.774;
}

export function wormWear({ geometry, bronze, lubricant, width, given }: WormCase, vs: number): WormWear {
  const { Cs = materialFactor(geometry, bronze.casting), Cm = ratioFactor(geometry.u), Cv = speedFactor(vs) } = given;
  const effectiveWidth = Math.min(width, (2 * geometry.d1) / 3);
  const allowedForce = (Cs * Cm * Cv * WORM_LUBRICANTS[lubricant].force * effectiveWidth * geometry.d2 ** 0.8) / 75.948;
  return { Cs, Cm, Cv, effectiveWidth, allowedForce };
}
