import type { Finding } from "../findings.js";
import type { PairGeometry } from "./geometry.js";
import { pathPoint } from "./path.js";

// The power that a mesh loses to friction between its teeth. Bearings, seals and churning are left out.

/** A mean coefficient of friction for steel teeth in oil (unconfirmed). */
export const USUAL_MESH_FRICTION = 0.05;

/** The parts of εα after and before the pitch point, which the pinion's tip and the wheel's give: ε1 and ε2. */
function tipContactRatios(geometry: PairGeometry): [eps1: number, eps2: number] {
  const { entry, exit, pb } = geometry;
  const pitch = pathPoint(geometry, "C");
  return [(exit - pitch) / pb, (pitch - entry) / pb];
}

/** Ohlendorf's loss factor Hv, for an external or an internal pair: the share of the power lost is μ·Hv. */
export function lossFactor(geometry: PairGeometry): number {
  const { pinion, wheel, epsAlpha, betaB } = geometry;
  const [eps1, eps2] = tipContactRatios(geometry);
  return (Math.PI * (1 / pinion.z + 1 / wheel.z) * (1 - epsAlpha + eps1 ** 2 + eps2 ** 2)) / Math.cos(betaB);
}

export function meshEfficiency(geometry: PairGeometry, friction = USUAL_MESH_FRICTION): number {
  return 1 - friction * lossFactor(geometry);
}

/** Hv was derived for one or two pairs in contact, with one alone at the pitch point. */
export function efficiencyWarnings(geometry: PairGeometry): Finding[] {
  const [eps1, eps2] = tipContactRatios(geometry);
  if (geometry.epsAlpha >= 1 && Math.max(eps1, eps2) <= 1) return [];
  return [{ code: "lossFactorOutOfRange", details: { eps1, eps2 } }];
}
