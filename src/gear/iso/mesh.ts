import { Refusal } from "../../findings.js";
import { pitchLineVelocity, tangentialForce } from "../pitch-point.js";
import { meshStiffnessOf } from "../rating/resonance.js";
import type { IsoCase, IsoFigures } from "./case.js";
import { type Deviations, deviationsOf, type RunningIn } from "./deviations.js";
import type { IsoSteel } from "./steels.js";
import { isoSingleStiffness } from "./stiffness.js";

/** What each load factor starts from. Ft is that on one half of a herringbone, and `lineLoad` is KA·Kγ·Ft/b. */
export interface IsoMesh extends RunningIn, IsoFigures<"Ft" | "lineLoad" | "stiffness" | "meshStiffness"> {
  readonly pinion: Deviations;
  readonly wheel: Deviations;
}

export function isoMesh(rated: IsoCase, steel1: IsoSteel, steel2: IsoSteel): IsoMesh {
  const { geometry, conditions: given } = rated;
  const Ft = tangentialForce(geometry, rated.torque);
  const lineLoad = (given.KA * given.Kgamma * Ft) / geometry.b;
  const stiffness =
    given.stiffness ?? isoSingleStiffness(geometry, lineLoad, rated.pinion.elasticity.E, rated.wheel.elasticity.E);
  if (!(stiffness > 0)) throw new Refusal({ code: "isoNoStiffness", quantity: "stiffness" });
  return {
    steel1,
    steel2,
    v: pitchLineVelocity(geometry, rated.speed),
    Ft,
    lineLoad,
    stiffness,
    meshStiffness: meshStiffnessOf(geometry, stiffness),
    pinion: deviationsOf(rated, geometry.pinion, rated.pinion),
    wheel: deviationsOf(rated, geometry.wheel, rated.wheel),
  };
}
