import { meshForces, type MeshForces } from "../gear/forces.js";
import type { MeshName } from "./meshes.js";
import type { PlanetaryRating } from "./rating.js";

// What the planet that carries most puts on its pin, with Kγ and without KA: statics on the two meshes' forces.

export interface PinLoad {
  /** Along the carrier's motion, and outward from its axis. */
  readonly tangential: number;
  readonly radial: number;
  readonly centrifugal: number;
  readonly total: number;
  /** A helical planet's two axial forces cancel, but tilt it. N·mm. */
  readonly tilt: number;
  readonly span: number;
  /** On the worse of its two bearings. */
  readonly bearingLoad: number;
  /** The dynamic rating C that each of two roller bearings needs, for an L10 of the stage's life (ISO 281). */
  readonly neededRating: number;
}

/** Two bearings side by side inside the planet are half its width apart. */
export const USUAL_PIN_SPAN = 0.5;

/** One planet's mean forces in a mesh. */
export const forcesIn = (rating: PlanetaryRating, mesh: MeshName): MeshForces =>
  meshForces(rating[mesh].rated.geometry, rating[mesh].rated.torque);

/** N, on a planet of so many kg. */
export const centrifugalForce = ({ rated, flow }: PlanetaryRating, mass: number): number =>
  (mass * flow.speeds.carrier ** 2 * rated.geometry.sunMesh.aw) / 1000;

export function pinLoad(rating: PlanetaryRating): PinLoad {
  const { rated, Kgamma, ringMesh } = rating;
  const [sun, ring] = [forcesIn(rating, "sunMesh"), forcesIn(rating, "ringMesh")];
  const centrifugal = centrifugalForce(rating, rated.planetMass ?? 0);
  const tangential = Kgamma * (sun.workingTangential + ring.workingTangential);
  const radial = Kgamma * (sun.radial - ring.radial) + centrifugal;
  const tilt = Kgamma * sun.axial * 2 * rated.geometry.sunMesh.wheel.r;
  const span = rated.pinSpan ?? USUAL_PIN_SPAN * rated.geometry.set.width;
  const bearingLoad = Math.hypot(tangential / 2, Math.abs(radial) / 2 + tilt / span);
  const neededRating = rated.ringMesh.conditions.KA * bearingLoad * (ringMesh.pinion.cycles / 1e6) ** 0.3;
  const total = Math.hypot(tangential, radial);
  return { tangential, radial, centrifugal, total, tilt, span, bearingLoad, neededRating };
}
