import type { Gear, PairGeometry } from "../geometry.js";

// The mesh as two discs on a spring, as GOST 21354 and ISO 6336-1 both take it.

/** kg/mm³. */
export const STEEL_DENSITY = 7.83e-6;

/** A solid disc's inertia as a mass on the line of action, for each mm of width. */
function discMass({ ra, rf, rb }: Gear): number {
  const meanSquare = (ra + rf) * (ra + rf);
  return (Math.PI * STEEL_DENSITY * meanSquare * meanSquare) / (32 * rb * rb);
}

/** mred, kg/mm: ISO 6336-1, (30) to (32). A ring counts as immovable, which puts the resonance at its lowest. */
export function reducedMass({ pinion, wheel }: PairGeometry): number {
  return 1 / (1 / discMass(pinion) + (wheel.z < 0 ? 0 : 1 / discMass(wheel)));
}

/** cγ from the single-pair stiffness c′, both in N/(mm·µm). */
export function meshStiffnessOf({ epsAlpha }: PairGeometry, singlePair: number): number {
  return singlePair * (0.75 * epsAlpha + 0.25);
}

/** The pinion's speed at the main resonance, rad/s. */
export function resonanceSpeed(z1: number, meshStiffness: number, mass: number): number {
  return (1000 * Math.sqrt(meshStiffness / mass)) / z1;
}
