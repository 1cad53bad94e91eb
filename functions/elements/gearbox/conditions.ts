import type { Material } from "../../../src/gear/rating/material.js";
import type { BevelStageConditions } from "../../../src/gearbox/bevel.js";
import type { PlanetaryConditions } from "../../../src/gearbox/planetary.js";
import type { WormConditions } from "../../../src/gearbox/worm.js";
import { BEVEL_RATING } from "../bevel/bevel-rating.js";
import { type BevelInput, toRatedGear } from "../bevel/conditions.js";
import { PLANETARY_RATING } from "../planetary/planetary-rating.js";
import { toMeshCase } from "../planetary/rating-case.js";
import { type GearboxInput, STAGE_RATING_OPTIONS } from "./duty.js";
import { isBronze, requireBronze, requireSteel } from "./materials.js";

// What a worm, a bevel and a planetary stage are rated with: their own functions' defaults, and the gearbox's options.

const SHARED = ["grade", "KA", "reversing", ...STAGE_RATING_OPTIONS.map(({ name }) => name)];

function withShared(defaults: object, input: GearboxInput): object {
  const given = Object.entries(input).filter(([name, value]) => SHARED.includes(name) && value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

/** After a worm, whose wheel has `material2`, both gears of a stage are of the worm's steel. */
export const wheelSteel = ({ material1, material2 }: GearboxInput, hasWorm: boolean): Material =>
  hasWorm && isBronze(material2) ? material1 : requireSteel(material2);

export function toBevelConditions(input: GearboxInput): BevelStageConditions {
  const materials = { material1: input.material1, material2: requireSteel(input.material2) };
  const own = { ...withShared(BEVEL_RATING.plan.defaults, input), ...materials } as BevelInput;
  return { pinion: toRatedGear(own, 1), wheel: toRatedGear(own, 2), conditions: own };
}

export function toPlanetaryConditions(input: GearboxInput): PlanetaryConditions {
  const own = {
    ...withShared(PLANETARY_RATING.plan.defaults, input),
    ...{ material1: input.material1, material2: requireSteel(input.material2), material3: input.ring_material },
    // The planets share the load, so it is often too light for ISO's own load factors.
    load_floor: true,
  };
  const meshes = { sunMesh: toMeshCase(own, "sunMesh"), ringMesh: toMeshCase(own, "ringMesh") };
  return { ...meshes, level: input.sharing_level, Kb: input.Kb };
}

const within = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** The grade and the hardness are brought within what `WORM_RATING` takes. */
export const toWormConditions = (input: GearboxInput): WormConditions => ({
  steel: input.material1,
  bronze: requireBronze(input.material2),
  lubricant: input.lubricant,
  speed: input.speed,
  KA: input.KA,
  reversing: input.reversing,
  grade: within(input.grade, 6, 9),
  wormHRC: within(Math.round(input.material1.HRC), 15, 68),
  toHandbook: input.worm_handbook,
});
