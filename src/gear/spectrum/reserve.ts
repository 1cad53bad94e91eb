import { highestLoadRatio } from "../durability/highest-load.js";
import type { RatedLoad } from "./load.js";

/**
 * The factor by which a load, with its peak and every step, may grow and still pass; under 1 if it fails. The load
 * factors change with the load, so each trial is a whole rating. `marginAt` is negative for a load that fails.
 */
export function loadReserve<Load extends RatedLoad>(load: Load, marginAt: (load: Load) => number): number {
  // The logarithm of the stress over the allowed one is nearly straight against that of the load.
  return highestLoadRatio((times) => Math.log(1 - marginAt({ ...load, torque: times * load.torque })));
}
