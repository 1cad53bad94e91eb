import { Refusal } from "../../findings.js";
import { pitchLineVelocity, tangentialForce } from "../pitch-point.js";
import { meshStiffnessOf } from "../rating/resonance.js";
import type { IsoCase, IsoFigures } from "./case.js";
import { type Deviations, deviationsOf, type RunningIn } from "./deviations.js";
import type { IsoSteel } from "./steels.js";
import { blankFactor, FULL_LINE_LOAD, isoSingleStiffness } from "./stiffness.js";

/** What each load factor starts from. Ft is that on one half of a herringbone. */
export interface IsoMesh extends RunningIn, IsoFigures<"Ft" | "CR" | "stiffness" | "meshStiffness"> {
  /** KA·Kγ·Ft/b, N/mm. */
  readonly carriedLoad: number;
  /** The load at which the factors are found: the same, unless `load_floor` raises it. */
  readonly lineLoad: number;
  readonly pinion: Deviations;
  readonly wheel: Deviations;
}

export function isoMesh(rated: IsoCase, steel1: IsoSteel, steel2: IsoSteel): IsoMesh {
  const { geometry, conditions: given } = rated;
  const Ft = tangentialForce(geometry, rated.torque);
  const carriedLoad = (given.KA * given.Kgamma * Ft) / geometry.b;
  const lineLoad = given.load_floor ? Math.max(FULL_LINE_LOAD, carriedLoad) : carriedLoad;
  // The formula is for a mate that is at least as stiff, so the softer blank counts.
  const CR = Math.min(blankFactor(geometry, rated.pinion, 1), blankFactor(geometry, rated.wheel, 2));
  const stiffness =
    given.stiffness ?? CR * isoSingleStiffness(geometry, lineLoad, rated.pinion.elasticity.E, rated.wheel.elasticity.E);
  if (!(stiffness > 0)) throw new Refusal({ code: "isoNoStiffness", quantity: "stiffness" });
  return {
    steel1,
    steel2,
    v: pitchLineVelocity(geometry, rated.speed),
    Ft,
    carriedLoad,
    lineLoad,
    CR,
    stiffness,
    meshStiffness: meshStiffnessOf(geometry, stiffness),
    pinion: deviationsOf(rated, 1, rated.pinion),
    wheel: deviationsOf(rated, 2, rated.wheel),
  };
}
