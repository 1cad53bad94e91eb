import { neighbourGap, type PlanetaryGeometry, planetaryRatio } from "../../../src/planetary/geometry.js";
import { planetaryTeeth } from "../../../src/planetary/teeth.js";
import { choice } from "../../cells/choice-quantity.js";
import type { Measure } from "../../cells/measure.js";
import { number } from "../../cells/number-quantity.js";
import { type Output, output } from "../../cells/output.js";
import { optional } from "../../cells/quantity.js";
import { tableFunction } from "../../cells/table-function.js";
import { text } from "../../language.js";
import { epsAlpha } from "../gear/mesh-outputs.js";
import { centre, helix, module, RACK_OPTIONS } from "../gear/pair.js";
import { MESHES, ofMember, ofMesh } from "./members.js";
import { held, NEIGHBOUR_GAP, planet, planets, ring, SHIFT, STAGE_RATIO, sun, toRack } from "./set.js";

const ratio = number({
  ...STAGE_RATIO,
  help: text("The fast member's speed over the slow one's."),
  range: { above: 1, max: 100 },
  signed: true,
});

const ratioError = number({
  name: "ratio_error",
  symbol: "Δi",
  unit: "%",
  range: { min: 0, max: 20 },
  default: 2,
  label: text("Allowed error of the ratio"),
});

const KINDS = { any: ["plain", "shifted"], none: ["plain"], only: ["shifted"] } as const;

const shifts = choice({
  name: "shifts",
  values: { any: [], none: ["no"], only: [] },
  default: "any",
  label: text("Sets with profile shifts"),
});

const TEETH = { range: { min: 8, max: 1000 }, whole: true } as const;
const fewestTeeth = number({
  ...TEETH,
  name: "z_min",
  default: 12,
  label: text("Fewest teeth on the sun or a planet"),
});
const largestRing = number({ ...TEETH, name: "ring_max", default: 300, label: text("Most teeth on the ring") });

const count = number({
  name: "count",
  range: { min: 1, max: 200 },
  whole: true,
  default: 8,
  label: text("Sets of each kind to list"),
});

export interface ToothSet {
  /** Of module 1. */
  readonly geometry: PlanetaryGeometry;
  readonly wantedRatio: number;
  readonly module: number | undefined;
}

const column = (measure: Measure, get: (geometry: PlanetaryGeometry) => number | undefined): Output<ToothSet> =>
  output(measure, ({ geometry }: ToothSet) => get(geometry));

const inModules = ({ name, symbol = name, label }: Measure): Measure => ({
  name: `${name}_m`,
  symbol: `${symbol.replace(/_.*/, "")}/m`,
  unit: "modules",
  label,
});

export const PLANETARY_TEETH = tableFunction({
  name: "PLANETARY_TEETH",
  summary: text(
    "Tooth sets for a planetary stage's ratio that are coaxial, assemble, clear their neighbours and run: unshifted ones first, each kind from the smallest ring.",
  ),
  parameters: [ratio, planets],
  options: [
    ...([held, ratioError, shifts, optional(sun), fewestTeeth, largestRing, count] as const),
    ...([optional(module), optional(helix), ...RACK_OPTIONS] as const),
  ],
  example: [7, 3, "count=3"],
  solve(input) {
    const request = {
      ...{ ratio: input.ratio, ratioError: input.ratio_error, planets: input.planets, held: input.held },
      ...{ sun: input.sun, fewestTeeth: input.z_min, largestRing: input.ring_max },
      helix: Math.abs(input.helix ?? 0),
      rack: toRack(input),
    };
    const sets = planetaryTeeth(request, KINDS[input.shifts], input.count);
    return { rows: sets.map((geometry): ToothSet => ({ geometry, wantedRatio: input.ratio, module: input.module })) };
  },
  columns: [
    column(sun, ({ set }) => set.sun),
    column(planet, ({ set }) => set.planet),
    column({ ...ring, help: undefined }, ({ set }) => set.ring),
    column(STAGE_RATIO, ({ set }) => planetaryRatio(set)),
    output(
      { ...ratioError, label: text("Error of the ratio") },
      ({ geometry, wantedRatio }: ToothSet) => Math.abs(planetaryRatio(geometry.set) / wantedRatio) - 1,
    ),
    column(inModules(centre), ({ sunMesh }) => sunMesh.aw),
    column(ofMember(SHIFT, 1), ({ sunMesh }) => sunMesh.pinion.x),
    column(ofMember(SHIFT, 2), ({ sunMesh }) => sunMesh.wheel.x),
    column(ofMember(SHIFT, 3), ({ ringMesh }) => ringMesh.wheel.x),
    column(inModules(NEIGHBOUR_GAP), neighbourGap),
    ...MESHES.map((mesh) => column(ofMesh(epsAlpha, mesh), (geometry) => geometry[mesh.name].epsAlpha)),
  ],
  occasionalColumns: [output(centre, (row: ToothSet) => row.module && row.module * row.geometry.sunMesh.aw)],
});
