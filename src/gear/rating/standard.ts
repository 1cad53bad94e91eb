import type { Finding } from "../../findings.js";
import type { PairStresses } from "../design/stresses.js";
import type { PairGeometry } from "../geometry.js";
import type { RatedLoad } from "../spectrum/load.js";
import type { Material } from "./material.js";

// A rating standard as a value, for the searches that may work to any of them, or to several.

/** One pair under one load, as a standard finds it. A margin is the share of an allowed stress that is left. */
export interface Assessment<Rating = unknown> {
  /** The standard's `name`. */
  readonly standard: string;
  readonly rating: Rating;
  readonly stresses: PairStresses;
  readonly contactMargin: number;
  readonly bendingMargin: number;
  /** The least of those and of any check at the peak load. The pair passes unless it is negative. */
  readonly margin: number;
  warnings(): Finding[];
}

/** A standard, together with the materials and conditions that don't depend on a pair's shape. */
export interface RatingStandard<Rating = unknown> {
  /** A keyword, such as `gost`. */
  readonly name: string;
  /** The pinion's and the wheel's. */
  readonly materials: readonly [Material, Material];
  /** The highest b/d1 that it rates, and the highest pitch-line speed, m/s. */
  readonly widest: number;
  readonly fastest: number;
  /** Throws a `Refusal` for a pair outside its scope. */
  assess(geometry: PairGeometry, load: RatedLoad): Assessment<Rating>;
}
