import { Refusal } from "../findings.js";
import { lossFactor, USUAL_MESH_FRICTION } from "../gear/efficiency.js";
import { ratedGeometry } from "../gear/faults.js";
import type { IsoCase, IsoGear } from "../gear/iso/case.js";
import { isoMargin, isoRating } from "../gear/iso/duty.js";
import type { IsoRating } from "../gear/iso/rating.js";
import { REVERSED } from "../gear/iso/root-strength.js";
import { heaviestLoad, type RatedLoad } from "../gear/spectrum/load.js";
import { loadReserve } from "../gear/spectrum/reserve.js";
import { type PlanetaryFlow, planetaryFlow, rollingShare } from "./flow.js";
import { neighbourGap, type PlanetaryGeometry } from "./geometry.js";
import { meshLoadFactor } from "./load-sharing.js";
import { type MeshName, ofMesh } from "./meshes.js";

/** One mesh's gears and conditions, as a pair's. Its Kγ is the stage's. */
export interface MeshCase extends Pick<IsoCase, "pinion" | "wheel" | "conditions"> {
  readonly friction?: number | undefined;
}

/** Its torque and speed are the fast member's. */
export interface PlanetaryCase extends RatedLoad {
  readonly geometry: PlanetaryGeometry;
  /** The sun is its pinion. */
  readonly sunMesh: MeshCase;
  /** The planet is its pinion. */
  readonly ringMesh: MeshCase;
  /** One of `SHARING_LEVELS`, unless Kγ is given. */
  readonly level: number;
  readonly Kgamma?: number | undefined;
  /** Of one planet, kg. */
  readonly planetMass?: number | undefined;
  /** Between a planet's two bearings. */
  readonly pinSpan?: number | undefined;
}

export interface PlanetaryRating {
  readonly rated: PlanetaryCase;
  /** Under the heaviest load. */
  readonly flow: PlanetaryFlow;
  readonly Kgamma: number;
  readonly sunMesh: IsoRating;
  readonly ringMesh: IsoRating;
}

/** Both meshes to ISO 6336, as the carrier sees them. See also `planetaryRatingWarnings`. */
export function planetaryRating(rated: PlanetaryCase): PlanetaryRating {
  const { geometry, life, peak, spectrum, regime } = rated;
  const { set } = geometry;
  const gap = neighbourGap(geometry) ?? Infinity;
  if (gap <= 0) throw new Refusal({ code: "planetsCollide", quantity: "planets", value: -gap });
  const Kgamma = rated.Kgamma ?? meshLoadFactor(set.planets, rated.level);
  const { torques, rollingSpeed, planetSpeed } = planetaryFlow(set, rated);
  const sunTorque = torques.sun / set.planets;

  const central = (gear: IsoGear): IsoGear => ({ ...gear, contacts: set.planets });
  // The sun loads one flank of a planet's tooth and the ring the other, so each flank once a turn.
  const planet = (gear: IsoGear): IsoGear => ({ ...gear, YM: gear.YM ?? REVERSED });
  const rate = (mesh: MeshName, torque: number, speed: number, pinion: IsoGear, wheel: IsoGear): IsoRating =>
    ofMesh(mesh, () =>
      isoRating({
        ...{ torque, speed, life, peak, spectrum, regime, pinion, wheel },
        geometry: ratedGeometry(geometry[mesh].pair),
        conditions: { ...rated[mesh].conditions, Kgamma },
      }),
    );
  const { sunMesh, ringMesh } = rated;
  const planetTorque = (sunTorque * set.planet) / set.sun;
  return {
    rated,
    flow: planetaryFlow(set, heaviestLoad(rated)),
    Kgamma,
    sunMesh: rate("sunMesh", sunTorque, rollingSpeed, central(sunMesh.pinion), planet(sunMesh.wheel)),
    ringMesh: rate("ringMesh", planetTorque, planetSpeed, planet(ringMesh.pinion), central(ringMesh.wheel)),
  };
}

/** The least share of an allowed stress that is left, the peak's included. The stage passes unless it is negative. */
export const planetaryMargin = ({ sunMesh, ringMesh }: PlanetaryRating): number =>
  Math.min(isoMargin(sunMesh), isoMargin(ringMesh));

/** The factor by which the load may grow before the stage fails. */
export const planetaryReserve = (rated: PlanetaryCase): number =>
  loadReserve(rated, (each) => planetaryMargin(planetaryRating(each)));

export const meshFriction = ({ rated }: PlanetaryRating, mesh: MeshName): number =>
  rated[mesh].friction ?? USUAL_MESH_FRICTION;

/** By the teeth's friction alone. Driven backwards it is the same, to the first order in the loss. */
export function planetaryEfficiency(rating: PlanetaryRating): number {
  const loss = (mesh: MeshName): number => meshFriction(rating, mesh) * lossFactor(rating[mesh].rated.geometry);
  return 1 - rollingShare(rating.rated.geometry.set) * (loss("sunMesh") + loss("ringMesh"));
}
