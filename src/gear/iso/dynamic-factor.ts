import { interpolate } from "../../numerics/interpolate.js";
import { reducedMass, resonanceSpeed } from "../rating/resonance.js";
import type { IsoCase, IsoFigures } from "./case.js";
import { profileRunIn } from "./deviations.js";
import type { IsoMesh } from "./mesh.js";
import { FULL_LINE_LOAD } from "./stiffness.js";

// The dynamic factor Kv of ISO 6336-1 clause 6, method B: equations (6) to (22), and table 8.

export type SpeedRange = "subcritical" | "resonance" | "intermediate" | "supercritical";

export const RESONANCE_END = 1.15;
const SUPERCRITICAL_START = 1.5;

/** NS. A light load widens the resonance downward. */
export const resonanceStart = (lineLoad: number): number =>
  0.5 + 0.35 * Math.sqrt(Math.min(1, lineLoad / FULL_LINE_LOAD));

/** `ratio` is N, the speed over that of resonance. */
export function speedRange(ratio: number, lineLoad: number): SpeedRange {
  if (ratio <= resonanceStart(lineLoad)) return "subcritical";
  if (ratio <= RESONANCE_END) return "resonance";
  return ratio < SUPERCRITICAL_START ? "intermediate" : "supercritical";
}

/** Outside resonance the model is not trusted past this Kv: 6.2.6. */
const HIGHEST_KV = 2;

/**
 * N/mm. A light load softens the teeth, and so lowers their calculated resonance without end: any speed meets it at
 * some load, where Kv would run away. Under this load that reaches pairs at less than half their loaded resonance
 * speed, so no resonance is counted.
 */
export const IDLE_LINE_LOAD = 15;

/** Cay, the tip relief that running in wears by itself, µm. */
export const runInRelief = (sigmaHlim: number): number => (sigmaHlim / 97 - 18.45) ** 2 / 18 + 1.5;

/** Bp, Bf and Bk are the pitch deviation, the form deviation and the relief's misfit, over the deflection. */
export function dynamicFactor(
  range: SpeedRange,
  ratio: number,
  epsGamma: number,
  Bp: number,
  Bf: number,
  Bk: number,
): number {
  const twoPairs = epsGamma > 2;
  const deviations = 0.32 * Bp + (twoPairs ? 0.57 / (epsGamma - 0.3) : 0.34) * Bf;
  if (range === "subcritical") return 1 + ratio * (deviations + (twoPairs ? 0.096 / (epsGamma - 1.56) : 0.23) * Bk);

  const Cv4 = twoPairs ? Math.max(0, 0.57 - 0.05 * epsGamma) / (epsGamma - 1.44) : 0.9;
  const Cv6 = twoPairs ? 0.12 / (epsGamma - 1.74) : 0.47;
  const Cv7 = 0.875 + 0.125 * Math.sin(Math.PI * (Math.min(2.5, Math.max(1.5, epsGamma)) - 2));
  const resonant = 1 + deviations + Cv4 * Bk;
  const supercritical = 0.47 * Bp + Cv6 * Bf + Cv7;
  const held = Math.min(SUPERCRITICAL_START, Math.max(RESONANCE_END, ratio));
  return Math.max(1, interpolate(held, RESONANCE_END, resonant, SUPERCRITICAL_START, supercritical));
}

export interface IsoDynamics extends IsoFigures<"mred" | "resonance" | "N" | "Bp" | "Bf" | "Bk" | "Kv"> {
  readonly range: SpeedRange;
}

export function isoDynamics({ geometry, speed, conditions: given }: IsoCase, mesh: IsoMesh): IsoDynamics {
  const { stiffness, lineLoad, pinion, wheel, steel1, steel2 } = mesh;
  const fpb = Math.max(pinion.fpb, wheel.fpb);
  const ffa = Math.max(pinion.ffa, wheel.ffa);
  const mred = given.mred ?? reducedMass(geometry);
  const resonance = resonanceSpeed(geometry.pinion.z, mesh.meshStiffness, mred);
  const N = speed / resonance;
  const range = speedRange(N, lineLoad);
  const Bp = (stiffness * Math.max(0, fpb - (given.y_alpha ?? profileRunIn(mesh, fpb)))) / lineLoad;
  const Bf = (stiffness * (ffa - profileRunIn(mesh, ffa))) / lineLoad;
  // Coarser teeth than class 5 get no credit for their relief (footnote 4).
  const relief = given.relief || (runInRelief(steel1.sigmaHlim) + runInRelief(steel2.sigmaHlim)) / 2;
  const Bk = given.grade > 5 ? 1 : Math.abs(1 - (stiffness * relief) / lineLoad);
  const highest = range === "resonance" && lineLoad >= IDLE_LINE_LOAD ? Infinity : HIGHEST_KV;
  const Kv = given.Kv ?? Math.min(highest, dynamicFactor(range, N, geometry.epsAlpha + geometry.epsBeta, Bp, Bf, Bk));
  return { mred, resonance, N, range, Bp, Bf, Bk, Kv };
}
