import type { Finding } from "../findings.js";
import type { Material } from "../gear/rating/material.js";
import type { Assessment } from "../gear/rating/standard.js";
import type { RatedLoad } from "../gear/spectrum/load.js";
import type { ShaftLoad } from "../shaft/shaft.js";

// What a gearbox needs to know of a stage, whatever its kind.

/** A gear as a body on its shaft. */
export interface StageGear {
  readonly tipRadius: number;
  readonly rootRadius: number;
  readonly width: number;
  /** The least metal between its roots and a keyway in its bore. */
  readonly leastRim: number;
  readonly material: Material;
}

/** How a stage sits in its gearbox. */
export interface Mounting {
  /** Where its gears are between their bearings, as GOST 21354's charts number it. */
  readonly scheme: number;
  /** The angle between its shafts at the mesh, under load. */
  readonly tilt: number;
}

export interface StageRating {
  /** By each standard. */
  readonly assessments: readonly Assessment[];
  /** The gap that the tilt opens across the face, in whole µm. */
  readonly misalignment: number;
  /** What to do about each rule of practice that it fails. */
  readonly brokenRules: readonly Finding[];
}

export type Hand = "left" | "right";

export interface Stage {
  readonly ratio: number;
  readonly centre: number;
  /** Of the mesh alone. */
  readonly efficiency: number;
  /** The mean number of teeth in contact. The more, the quieter. */
  readonly contactRatio: number;
  /** Whether its teeth push along their shafts, and so have a hand. */
  readonly hasThrust: boolean;
  readonly pinion: StageGear;
  readonly wheel: StageGear;
  /** What the pinion's shaft, or the wheel's, needs to find the mesh's forces from its torque. */
  meshOn(gear: 1 | 2): Pick<ShaftLoad, "diameter" | "helix" | "alpha" | "width">;
  /** `load` is the pinion's. Throws a `Refusal` for a stage outside a standard's scope. */
  rate(load: RatedLoad, mounting: Mounting): StageRating;
}

/** What a search makes the most of. */
export type Aim = "light" | "short" | "quiet";

/** A stage that is wanted at one centre distance. */
export interface StageNeed {
  readonly load: RatedLoad;
  readonly mounting: Mounting;
  readonly centre: number;
  readonly ratio: number;
  /** The fraction by which it may miss that. */
  readonly ratioError: number;
  /** The pinion is cut in its shaft, so its roots can be no nearer the axis than this. */
  readonly leastRoot: number;
  readonly aim: Aim;
}

/** A stage that meets a need, or else what stood in the way. */
export type StageOffer<Kind extends Stage> =
  | { readonly stage: Kind }
  | {
      readonly obstacle: Finding;
      /** No centre distance under this is worth trying. */
      readonly hopefulCentre: number;
    };

/** A kind of stage, as a search sees it. */
export type StageSizer<Kind extends Stage> = (need: StageNeed) => StageOffer<Kind>;

export const opposite = (hand: Hand): Hand => (hand === "left" ? "right" : "left");

/**
 * Each pinion's hand. A wheel and the pinion on its shaft push against each other if they have one hand, whichever way
 * they turn, so the pinions' hands alternate. Those that are given stay, and the rest follow the nearest before them.
 */
export function opposedHands(given: readonly (Hand | undefined)[]): Hand[] {
  const first = given.findIndex(Boolean);
  const known = given[first] ?? "left";
  let next = first % 2 === 1 ? opposite(known) : known;
  return given.map((own) => {
    const hand = own ?? next;
    next = opposite(hand);
    return hand;
  });
}
