import { meshEfficiency } from "../gear/efficiency.js";
import { isoMargin } from "../gear/iso/duty.js";
import { STANDARD_RACK } from "../gear/pair.js";
import { STEEL_DENSITY } from "../gear/rating/resonance.js";
import { equivalenceFactor } from "../gear/spectrum/equivalent.js";
import { heaviestLoad, type RatedLoad } from "../gear/spectrum/load.js";
import { rollingShare } from "../planetary/flow.js";
import { planetaryGeometry, type PlanetaryGeometry, planetaryRatio, type PlanetarySet } from "../planetary/geometry.js";
import { pinLoad } from "../planetary/pin.js";
import { type PlanetaryCase, planetaryRating, type PlanetaryRating } from "../planetary/rating.js";
import { planetaryRatingWarnings, sunTwist } from "../planetary/warnings.js";
import { type Check, ratingOf, worstOf } from "./checks.js";
import type { Stage } from "./stage.js";

/** All that a planetary stage's rating takes, but for its shape and its load. */
export interface PlanetaryConditions extends Pick<PlanetaryCase, "sunMesh" | "ringMesh" | "level"> {
  /** The bearings' factor for shocks. */
  readonly Kb: number;
}

export type PlanetaryTeeth = Pick<
  PlanetarySet,
  "sun" | "planet" | "ring" | "planets" | "module" | "x1" | "x2" | "centre"
>;

/** Spur teeth, with the ring held and trimmed. The sun is its pinion, and the ring stands for its wheel. */
export interface PlanetaryStage extends Stage {
  readonly kind: "planetary";
  readonly geometry: PlanetaryGeometry;
  /** A planet's bore, and its mass in kg. */
  readonly bore: number;
  readonly planetMass: number;
}

export const plainSet = (teeth: PlanetaryTeeth, width: number): PlanetarySet => ({
  ...teeth,
  width,
  helix: 0,
  rack: STANDARD_RACK,
  held: "ring",
  trimRing: true,
});

/** In modules: rims that ISO 6336-3 takes as solid, under a planet's roots and outside the ring's. */
const RIMS = { planet: 2.7, ring: 3.5 } as const;
/** Of a carrier, over its centre distance: each cheek's thickness, and its radius (unconfirmed). */
const CARRIER = { cheek: 0.2, radius: 1.3 } as const;
const THINNEST_CHEEK = 6;
/** The planets' forces on a sun or a carrier balance, but for this share of their sum, in any direction (unconfirmed). */
const UNBALANCED = 0.1;

/** A caged row of rollers that runs in a planet's bore: their diameter over the bore, and their length over the face. */
const ROLLERS = { diameter: 0.13, length: 0.38, inRow: 14 } as const;

/** The dynamic rating of such a row, N, by ISO 281's formula for radial rollers with bm·fc = 1.1·88 (from memory). */
export function rollerRating(bore: number, width: number): number {
  const diameter = ROLLERS.diameter * Math.max(0, bore);
  // Longer rollers skew, and gain no more.
  const length = Math.min(ROLLERS.length * width, 5 * diameter);
  return 1.1 * 88 * length ** (7 / 9) * ROLLERS.inRow ** (3 / 4) * diameter ** (29 / 27);
}

function toothChecks({ sunMesh, ringMesh }: PlanetaryRating): Check[] {
  const gears = [sunMesh.pinion, sunMesh.wheel, ringMesh.pinion, ringMesh.wheel];
  const peaks = [sunMesh, ringMesh].flatMap(({ duty }) => (duty?.peak ? 1 - isoMargin(duty.peak) : []));
  return [
    worstOf(
      "contact",
      gears.map(({ flank }) => [flank.sigmaH, flank.sigmaHP]),
    ),
    worstOf(
      "bending",
      gears.map(({ root }) => [root.sigmaF, root.sigmaFP]),
    ),
    ...(peaks.length > 0 ? [["peak", Math.max(...peaks), 1] as const] : []),
  ];
}

export function planetaryStage(teeth: PlanetaryTeeth, width: number, conditions: PlanetaryConditions): PlanetaryStage {
  const geometry = planetaryGeometry(plainSet(teeth, width));
  const { set, sunMesh, ringMesh } = geometry;
  const { pinion: sun, wheel: planet, aw } = sunMesh;
  const bore = Math.floor(2 * (planet.rf - RIMS.planet * set.module));
  const planetMass = Number(
    (STEEL_DENSITY * Math.PI * (planet.r ** 2 - Math.max(0, bore) ** 2 / 4) * width).toPrecision(3),
  );
  const outside = RIMS.ring * set.module - ringMesh.wheel.rf;
  const cheek = Math.ceil(Math.max(THINNEST_CHEEK, CARRIER.cheek * aw));
  const discs = sun.r ** 2 + set.planets * planet.r ** 2 + outside ** 2 - ringMesh.wheel.r ** 2;
  const radius = Math.min(CARRIER.radius * aw, -ringMesh.wheel.ra);

  function rate(load: RatedLoad): ReturnType<Stage["rate"]> {
    const { KA } = conditions.sunMesh.conditions;
    const force = (KA * heaviestLoad(load).torque) / (set.planets * sun.r);
    const misalignment = Math.ceil(sunTwist(set, 2 * sun.r, force));
    const twisted = { ...conditions.sunMesh, conditions: { ...conditions.sunMesh.conditions, misalignment } };
    const rating = planetaryRating({ ...conditions, ...load, geometry, sunMesh: twisted, planetMass });
    const needed = conditions.Kb * pinLoad(rating).neededRating * equivalenceFactor(load, 10 / 3) ** 0.3;
    const checks: Check[] = [...toothChecks(rating), ["planet_bearing", rollerRating(bore, width), needed]];
    return { ...ratingOf(checks, () => planetaryRatingWarnings(rating)), misalignment };
  }
  return {
    kind: "planetary",
    geometry,
    bore,
    planetMass,
    ratio: planetaryRatio(set),
    centre: aw,
    efficiency: 1 - rollingShare(set) * (2 - meshEfficiency(sunMesh) - meshEfficiency(ringMesh)),
    contactRatio: Math.min(sunMesh.epsAlpha, ringMesh.epsAlpha),
    hasThrust: false,
    pinion: { material: conditions.sunMesh.pinion.material, tipRadius: sun.ra, rootRadius: sun.rf, width, leastRim: 0 },
    wheel: { tipRadius: outside, rootRadius: -ringMesh.wheel.rf, width, leastRim: 0 },
    carrier: { cheek, radius, volume: Math.PI * (discs * width + 2 * cheek * radius ** 2) },
    sense: () => 1,
    meshOn: (gear, { torque }) => ({
      kind: gear === 1 ? "output_coupling" : "input_coupling",
      radial: (UNBALANCED * torque) / (gear === 1 ? sun.r : aw),
    }),
    rate,
  };
}
