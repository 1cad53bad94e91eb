import type { PairGeometry } from "../geometry.js";
import { hasFullOverlap } from "../rating/overlap.js";

// The geometry factor for pitting, I, of AGMA 908-B89.

export interface AgmaContactGeometry {
  /** The pinion's working diameter. */
  readonly dw1: number;
  /** The load sharing ratio: the face width over the least length of the contact lines. */
  readonly mN: number;
  /** The helical overlap factor, for an overlap under 1. */
  readonly Cpsi: number;
  readonly I: number;
}

function loadSharingRatio({ epsAlpha, epsBeta, betaB }: PairGeometry): number {
  const [transverse, axial] = [epsAlpha % 1, epsBeta % 1];
  const shortfall = transverse + axial <= 1 ? transverse * axial : (1 - transverse) * (1 - axial);
  return Math.cos(betaB) / (epsAlpha - shortfall / epsBeta);
}

/** A full helical pair is rated at the middle of its working depth, and any other at the lowest single contact. */
export function agmaContactGeometry(geometry: PairGeometry): AgmaContactGeometry {
  const { pair, pinion, wheel, aw, alphaW, lineOfAction, entry, exit, pb, epsBeta } = geometry;
  const dw1 = (2 * aw * pair.z1) / (pair.z1 + pair.z2);
  const curvatures = (rho: number): number => rho * (lineOfAction - rho);
  const atMiddle = curvatures(Math.sqrt(((pinion.ra + aw - wheel.ra) / 2) ** 2 - pinion.rb ** 2));
  const perCurvatures = Math.cos(alphaW) / (lineOfAction * dw1);
  if (hasFullOverlap(epsBeta)) {
    const mN = loadSharingRatio(geometry);
    return { dw1, mN, Cpsi: 1, I: (perCurvatures * atMiddle) / mN };
  }
  const atLowest = curvatures(exit - pb);
  const normalPitch = Math.PI * pair.module * Math.cos(pair.rack.alpha);
  const squared = epsBeta === 0 ? 1 : 1 - epsBeta * (1 - (atMiddle * (exit - entry)) / (atLowest * normalPitch));
  return { dw1, mN: 1, Cpsi: Math.sqrt(squared), I: perCurvatures * atLowest * squared };
}
