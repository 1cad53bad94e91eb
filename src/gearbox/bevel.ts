import type { BevelCase } from "../bevel/case.js";
import { bevelForces, loadedFlank } from "../bevel/forces.js";
import { type BevelGear, type BevelGeometry, bevelGeometry } from "../bevel/geometry.js";
import { bevelPair, type BevelPair } from "../bevel/pair.js";
import { bevelRating } from "../bevel/rating.js";
import { virtualPair } from "../bevel/virtual-pair.js";
import { bevelWarnings } from "../bevel/warnings.js";
import { Refusal } from "../findings.js";
import type { Material } from "../gear/rating/material.js";
import { heaviestLoad } from "../gear/spectrum/load.js";
import { ratingOf, worstOf } from "./checks.js";
import { type Stage, type StageGear, uncheckedPeak } from "./stage.js";

/** All that a bevel stage's rating takes, but for its shape and its load. */
export type BevelStageConditions = Pick<BevelCase, "pinion" | "wheel" | "conditions">;

export type BevelTeeth = Pick<BevelPair, "z1" | "z2" | "module" | "spiral" | "x1">;

/** Straight or spiral teeth of Gleason's proportions on shafts at 90°. The pinion is overhung, and cut in its shaft. */
export interface BevelStage extends Stage {
  readonly kind: "bevel";
  readonly geometry: BevelGeometry;
}

/** Of the mesh: the handbooks' upper figure (unconfirmed). */
export const BEVEL_EFFICIENCY = 0.98;
/** In modules. */
const LEAST_RIM = 1.6;

/** The handbooks' 0.285 of the cone distance, and no more than 10 modules. */
const usualWidth = ({ z1, z2, module }: BevelTeeth): number =>
  Math.max(1, Math.floor(module * Math.min((0.285 * Math.hypot(z1, z2)) / 2, 10)));

/** A spectrum counts as its highest torque, held throughout. */
export function bevelStage(teeth: BevelTeeth, given: number | undefined, rated: BevelStageConditions): BevelStage {
  const width = given ?? usualWidth(teeth);
  const geometry = bevelGeometry(bevelPair({ ...teeth, width }));
  if (rated.pinion.material.iron) throw new Refusal({ code: "ironPinion", quantity: "material1" });
  const { u, mn } = geometry;
  const body = ({ dae, dm, hfm, hae, hfe, delta }: BevelGear, material: Material): StageGear => ({
    material,
    tipRadius: dae / 2,
    rootRadius: dm / 2 - hfm * Math.cos(delta) - (delta > Math.PI / 4 ? (width * Math.sin(delta)) / 2 : 0),
    width: Math.ceil(width * Math.cos(delta) + (hae + hfe) * Math.sin(delta)),
    leastRim: LEAST_RIM * mn,
  });
  return {
    kind: "bevel",
    geometry,
    ratio: u,
    centre: geometry.wheel.de,
    efficiency: BEVEL_EFFICIENCY,
    contactRatio: virtualPair(geometry).epsAlpha + (width * Math.sin(teeth.spiral)) / (Math.PI * mn),
    hasThrust: teeth.spiral > 0,
    pinion: body(geometry.pinion, rated.pinion.material),
    wheel: body(geometry.wheel, rated.wheel.material),
    sense: () => 1,
    // The pinion's apex is towards its shaft's right end, and the wheel's towards its left.
    meshOn(gear, { torque, hand, turning }) {
      const flank = loadedFlank(hand, turning > 0 ? "cw" : "ccw");
      const { pinion, wheel } = bevelForces(geometry, gear === 1 ? torque : torque / u, flank);
      return gear === 1
        ? { diameter: geometry.pinion.dm, angle: Math.PI, radial: pinion.Fr, axial: -pinion.Fa }
        : { diameter: geometry.wheel.dm, angle: Math.PI, radial: wheel.Fr, axial: wheel.Fa };
    },
    rate(load) {
      const { torque, speed, life } = heaviestLoad(load);
      const rating = bevelRating({ ...rated, geometry, torque, speed, life });
      const gears = [rating.pinion, rating.wheel];
      const checks = [
        worstOf(
          "contact",
          gears.map(({ sigmaHP }) => [rating.sigmaH, sigmaHP]),
        ),
        worstOf(
          "bending",
          gears.map(({ sigmaF, sigmaFP }) => [sigmaF, sigmaFP]),
        ),
      ];
      return ratingOf(checks, () => [...bevelWarnings(rating), ...uncheckedPeak(load)]);
    },
  };
}
