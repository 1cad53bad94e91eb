import { planetaryGeometry } from "../../../src/planetary/geometry.js";
import { SHARING_LEVELS } from "../../../src/planetary/load-sharing.js";
import { type MeshName, ofMesh } from "../../../src/planetary/meshes.js";
import type { MeshCase, PlanetaryCase } from "../../../src/planetary/rating.js";
import { number } from "../../cells/number-quantity.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { hours, SPEED_RANGE } from "../../quantities.js";
import { toIsoGear } from "../gear/iso/iso-case.js";
import { loadKind as pairLoadKind, power as pairPower } from "../gear/load.js";
import { SIZE_RANGE } from "../gear/pair.js";
import { factor } from "../gear/rating/factors.js";
import { material } from "../gear/rating/materials.js";
import { LOAD_FACTOR_RANGE } from "../gear/rating/options.js";
import { toRatedLoad, VARYING_LOAD_OPTIONS } from "../gear/spectrum/duty.js";
import { spectrum } from "../gear/spectrum/spectrum.js";
import { MESH_SOURCES, STAGE_ISO_OPTIONS } from "./iso-options.js";
import { SET, SET_OPTIONS, toSet } from "./set.js";

// What a stage is rated for. The load is the fast member's: the sun's, or the ring's if the sun is held.

export const FAST_TORQUE = { symbol: "T_in", unit: "N·m", label: text("Torque on the fast member") } as const;

export const power: typeof pairPower = {
  ...pairPower,
  help: text('Or the torque on the fast member, as "9000 Nm".'),
  readAs: (typed) => pairPower.readAs?.(typed) && { ...FAST_TORQUE, help: undefined },
};

export const speed = number({
  name: "speed",
  symbol: "n_in",
  unit: "rpm",
  range: SPEED_RANGE,
  label: text("Speed of the fast member"),
  help: text("The sun's, or the ring's if the sun is held."),
});

const loadKind = { ...pairLoadKind, help: text("With `load=torque`, a plain number for `power` is in N·m.") };

export const MATERIALS = [
  material("material1", text("Sun material")),
  material("material2", text("Planet material")),
  material("material3", text("Ring material")),
] as const;

export const sharingLevel = number({
  name: "sharing_level",
  range: { min: 1, max: SHARING_LEVELS.length },
  whole: true,
  default: 1,
  label: text("Load sharing level, AGMA 6123"),
  help: text("1: nothing floats. 2: the sun or another member floats. 3: a flexible ring too. 4: flexible pins too."),
});

export const Kgamma = factor("Kgamma", "K_γ", text("Mesh load factor"), LOAD_FACTOR_RANGE);

const planetMass = number({
  name: "planet_mass",
  symbol: "m_p",
  unit: "kg",
  range: { above: 0, max: 1e6 },
  optional: true,
  label: text("Mass of one planet"),
  help: text("It adds the centrifugal force to the pin's load."),
});

export const pinSpan = number({
  name: "pin_span",
  symbol: "l_p",
  unit: "mm",
  range: SIZE_RANGE,
  optional: true,
  label: text("Span of a planet's two bearings"),
  help: text("Half the face width unless given."),
});

export const RATED_SET = [...SET, power, speed, hours, ...MATERIALS, spectrum] as const;
const OWN_OPTIONS = [
  ...SET_OPTIONS,
  loadKind,
  ...VARYING_LOAD_OPTIONS,
  sharingLevel,
  Kgamma,
  planetMass,
  pinSpan,
] as const;
export const RATED_SET_OPTIONS = [...OWN_OPTIONS, ...STAGE_ISO_OPTIONS] as const;

export type RatedSetInput = Inputs<typeof RATED_SET> & Inputs<typeof OWN_OPTIONS>;

/** One mesh, from the stage's materials and ISO options by their names. */
export function toMeshCase(input: object, mesh: MeshName): MeshCase {
  const given = input as Readonly<Record<string, unknown>>;
  const values: Record<string, unknown> = { layout: "a" };
  for (const [name, [own = name, shared = own]] of MESH_SOURCES[mesh]) values[name] = given[own] ?? given[shared];
  const pair = values as Parameters<typeof toIsoGear>[0] & Pick<MeshCase, "friction">;
  return ofMesh(mesh, () => ({
    pinion: toIsoGear(pair, 1),
    wheel: toIsoGear(pair, 2),
    conditions: pair,
    friction: pair.friction,
  }));
}

export function toPlanetaryCase(input: RatedSetInput): PlanetaryCase {
  return {
    ...toRatedLoad(input),
    geometry: planetaryGeometry(toSet(input)),
    sunMesh: toMeshCase(input, "sunMesh"),
    ringMesh: toMeshCase(input, "ringMesh"),
    level: input.sharing_level,
    Kgamma: input.Kgamma,
    planetMass: input.planet_mass,
    pinSpan: input.pin_span,
  };
}
