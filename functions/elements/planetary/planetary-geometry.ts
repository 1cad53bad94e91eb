import type { Gear, PairGeometry } from "../../../src/gear/geometry.js";
import {
  assembles,
  neighbourGap,
  planetaryGeometry,
  type PlanetaryGeometry,
  planetaryRatio,
  planetaryWarnings,
} from "../../../src/planetary/geometry.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output } from "../../cells/output.js";
import { ROOT_DIAMETER } from "../../labels.js";
import { text } from "../../language.js";
import { alphaW, epsAlpha, epsBeta } from "../gear/mesh-outputs.js";
import { centre } from "../gear/pair.js";
import { type Member, MEMBER_DIGITS, MESHES, ofMember, ofMesh } from "./members.js";
import { NEIGHBOUR_GAP, SET, SET_OPTIONS, SHIFT, STAGE_RATIO, TIP, toSet } from "./set.js";

const gearOf = ({ sunMesh, ringMesh }: PlanetaryGeometry, member: Member): Gear =>
  member === 1 ? sunMesh.pinion : member === 2 ? sunMesh.wheel : ringMesh.wheel;

const ofEach = (measure: Measure, get: (gear: Gear) => number): Output<PlanetaryGeometry>[] =>
  MEMBER_DIGITS.map((member) =>
    output(ofMember(measure, member), (geometry: PlanetaryGeometry) => get(gearOf(geometry, member))),
  );

/** Shown positive for the ring too. */
const diameters = (measure: Omit<Measure, "unit">, radius: "r" | "rb" | "ra" | "rf"): Output<PlanetaryGeometry>[] =>
  ofEach({ ...measure, unit: "mm" }, (gear) => 2 * Math.sign(gear.z) * gear[radius]);

const ofMeshes = (measure: Measure, get: (mesh: PairGeometry) => number): Output<PlanetaryGeometry>[] =>
  MESHES.map((mesh) => output(ofMesh(measure, mesh), (geometry: PlanetaryGeometry) => get(geometry[mesh.name])));

const OUTPUTS: readonly Output<PlanetaryGeometry>[] = [
  output(STAGE_RATIO, ({ set }) => planetaryRatio(set)),
  output({ name: "aw", symbol: "a_w", unit: "mm", label: centre.label }, ({ sunMesh }) => sunMesh.aw),
  output({ name: "assembles", label: text("The planets can be evenly spaced") }, ({ set }) =>
    assembles(set) ? "yes" : "no",
  ),
  output(NEIGHBOUR_GAP, neighbourGap),
  ...ofEach(SHIFT, ({ x }) => x),
  ...diameters({ name: "d", label: text("Reference diameter") }, "r"),
  ...diameters(TIP, "ra"),
  ...diameters({ name: "df", symbol: "d_f", label: ROOT_DIAMETER }, "rf"),
  ...diameters({ name: "db", symbol: "d_b", label: text("Base diameter") }, "rb"),
  ...ofMeshes(alphaW, (mesh) => mesh.alphaW),
  ...ofMeshes(epsAlpha, (mesh) => Math.max(0, mesh.epsAlpha)),
  output(epsBeta, ({ sunMesh }) => sunMesh.epsBeta),
];

export const PLANETARY_GEOMETRY = namedFunction({
  name: "PLANETARY_GEOMETRY",
  summary: text(
    "A simple planetary stage's ratio, centre distance, shifts and diameters, and whether its planets fit. Digits 1, 2 and 3 are the sun, the planet and the ring.",
  ),
  parameters: SET,
  options: SET_OPTIONS,
  example: ["ratio; aw; assembles; neighbour_gap", 24, 30, 84, 3, 2, 0, 25],
  solve: (input) => planetaryGeometry(toSet(input)),
  outputs: OUTPUTS,
  warnings: planetaryWarnings,
});
