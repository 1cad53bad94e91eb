import { Refusal } from "../findings.js";
import { interpolateTable } from "../numerics/interpolate.js";
import { type Bronze, isAluminiumBronze } from "./bronzes.js";
import type { WormGeometry } from "./geometry.js";

// Sliding, friction, efficiency and forces, with the worm driving.

export type WormLubricant = "mineral" | "PAO" | "PAG";
export type WormFrictionModel = "6134" | "6034" | "handbook";

/** AGMA 6134's factors on the friction and on the allowed force. Only PAO's are confirmed by an example. */
export const WORM_LUBRICANTS = {
  mineral: { friction: 1, force: 1 },
  PAO: { friction: 0.85, force: 1.1 },
  PAG: { friction: 0.65, force: 1.21 },
} as const;

/** The handbook's reduced coefficient on tin bronze, by the sliding speed, m/s. */
export const WORM_FRICTION = {
  speeds: [0.1, 0.25, 0.5, 1, 1.5, 2, 2.5, 3, 4, 7, 10, 15],
  ground: [0.08, 0.065, 0.055, 0.045, 0.04, 0.035, 0.03, 0.028, 0.023, 0.018, 0.016, 0.014],
  unground: [0.09, 0.075, 0.065, 0.055, 0.05, 0.045, 0.04, 0.035, 0.03, 0.026, 0.024, 0.02],
} as const;

/** Unconfirmed. */
const TIN_FREE_FRICTION = 1.5;

export interface LoadedWorm {
  readonly geometry: WormGeometry;
  /** The worm's, N·mm and rad/s. */
  readonly torque: number;
  readonly speed: number;
  readonly bronze: Bronze;
  readonly lubricant: WormLubricant;
  readonly frictionModel: WormFrictionModel;
  /** The true coefficient, as AGMA gives it, or the reduced one, f/cos αn, as the handbooks do. */
  readonly friction?: number | undefined;
  readonly reducedFriction?: number | undefined;
}

export interface WormMesh {
  /** m/s. */
  readonly vs: number;
  readonly reducedFriction: number;
  /** The angle of friction. */
  readonly rho: number;
  readonly efficiency: number;
  /** With the wheel driving, at the same speed. 0 where it can't. */
  readonly backEfficiency: number;
  readonly wheelTorque: number;
  /** Each member's tangential force is the other's axial one. */
  readonly Ft1: number;
  readonly Ft2: number;
  readonly Fr: number;
}

function reducedFrictionOf(loaded: LoadedWorm, vs: number): number {
  const { geometry, bronze, lubricant, frictionModel, friction } = loaded;
  const cosine = Math.cos(geometry.alphaN);
  if (friction !== undefined) return friction / cosine;
  if (frictionModel === "6134")
    return (WORM_LUBRICANTS[lubricant].friction * (0.01087 + 0.13528 * Math.exp(-1.43941 * vs ** 0.3475))) / cosine;
  if (frictionModel === "6034") return (0.012 + 0.103 * Math.exp(-0.11 * (196.85 * vs) ** 0.45)) / cosine;
  const { speeds, ground, unground } = WORM_FRICTION;
  const onTin = interpolateTable(vs, speeds, geometry.pair.ground ? ground : unground);
  return isAluminiumBronze(bronze) ? TIN_FREE_FRICTION * onTin : onTin;
}

export function wormMesh(loaded: LoadedWorm): WormMesh {
  const { geometry, torque, speed } = loaded;
  const { gammaW, alphaN, dw1, d2, u } = geometry;
  const vs = (speed * dw1) / (2000 * Math.cos(gammaW));
  const reducedFriction = loaded.reducedFriction ?? reducedFrictionOf(loaded, vs);
  const rho = Math.atan(reducedFriction);
  if (gammaW + rho >= Math.PI / 2) throw new Refusal({ code: "wormJams", quantity: "friction" });
  const efficiency = Math.tan(gammaW) / Math.tan(gammaW + rho);
  const wheelTorque = torque * u * efficiency;
  const Ft2 = (2 * wheelTorque) / d2;
  return {
    vs,
    reducedFriction,
    rho,
    efficiency,
    backEfficiency: Math.max(0, Math.tan(gammaW - rho) / Math.tan(gammaW)),
    wheelTorque,
    Ft1: (2 * torque) / dw1,
    Ft2,
    Fr: (Ft2 * Math.tan(alphaN) * Math.cos(rho)) / Math.cos(gammaW + rho),
  };
}

/** At rest. Sources give a reduced friction from 0.11 to 0.16 there; the bounds are ours. */
export function selfLocking({ gammaW }: WormGeometry): "yes" | "uncertain" | "no" {
  const lead = Math.tan(gammaW) - 1e-12;
  return lead <= 0.08 ? "yes" : lead <= 0.16 ? "uncertain" : "no";
}
