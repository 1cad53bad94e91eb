import { contactRatioFactor, pitchLineVelocity, tangentialForce } from "../pitch-point.js";
import { cappedOverlap } from "../rating/overlap.js";
import type { GostCase } from "./case.js";
import { gostDynamics, type GostMesh } from "./dynamics.js";
import { type GostFaceLoad, gostFaceLoad } from "./face-load.js";
import { type GostTransverseLoad, gostTransverseLoad } from "./transverse-load.js";

/** A torque on the pinion, N·mm, at a speed, rad/s, and what the method multiplies it by. */
export interface GostLoadFactors {
  /** On one half of a herringbone, N. */
  readonly Ft: number;
  readonly mesh: GostMesh;
  readonly face: GostFaceLoad;
  readonly transverse: GostTransverseLoad;
  readonly KH: number;
  readonly KF: number;
}

export function gostLoadFactors(rated: GostCase, torque: number, speed: number, KA: number): GostLoadFactors {
  const { geometry, conditions } = rated;
  const { given } = conditions;
  const Ft = tangentialForce(geometry, torque);
  const v = pitchLineVelocity(geometry, speed);
  const lineLoad = (Ft * KA) / geometry.b;
  const Zeps = given.Zeps ?? contactRatioFactor(geometry.epsAlpha, cappedOverlap(geometry.epsBeta));
  const dynamics = gostDynamics(rated, speed, lineLoad);
  const mesh = { v, lineLoad, Zeps, dynamics };
  const face = gostFaceLoad(rated, mesh);
  const transverse = gostTransverseLoad(rated, mesh, face);
  const KH = given.KH ?? KA * dynamics.KHv * face.KHbeta * transverse.KHalpha;
  const KF = given.KF ?? KA * dynamics.KFv * face.KFbeta * transverse.KFalpha;
  return { Ft, mesh, face, transverse, KH, KF };
}
