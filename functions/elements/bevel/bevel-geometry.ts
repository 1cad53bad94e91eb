import {
  type BevelGear,
  type BevelGeometry,
  crownDistance,
  heelThickness,
  meanThickness,
  toeTipDiameter,
} from "../../../src/bevel/geometry.js";
import { type VirtualGear, virtualPair } from "../../../src/bevel/virtual-pair.js";
import { bevelGeometryWarnings, widestBevelFace } from "../../../src/bevel/warnings.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output, type OutputValue } from "../../cells/output.js";
import { GEAR_RATIO, GREATEST_WIDTH, VIRTUAL_TEETH } from "../../labels.js";
import { type Text, text } from "../../language.js";
import { gearOutputs } from "../gear/per-gear.js";
import { addendum, BEVEL, BEVEL_OPTIONS, clearance, toBevelGeometry, x1 } from "./pair.js";

export const MEMBERS = { 1: "pinion", 2: "wheel" } as const;

export const size = (name: string, symbol: string, label: Text): Measure => ({ name, symbol, unit: "mm", label });
const angle = (name: string, symbol: string, label: Text): Measure => ({ name, symbol, unit: "°", label });

const ofEach = (
  measure: Measure,
  get: (gear: BevelGear, geometry: BevelGeometry) => OutputValue,
): Output<BevelGeometry>[] =>
  gearOutputs(measure, (geometry: BevelGeometry, gear) => get(geometry[MEMBERS[gear]], geometry));

const ofVirtual = (measure: Measure, name: keyof VirtualGear): Output<BevelGeometry>[] =>
  gearOutputs(measure, (geometry: BevelGeometry, gear) => virtualPair(geometry)[MEMBERS[gear]][name]);

const ofStraight = (measure: Measure, name: "arc" | "chord" | "height"): Output<BevelGeometry>[] =>
  ofEach({ ...measure, needs: "spiral = 0" }, (gear, geometry) => heelThickness(geometry, gear)?.[name]);

const ofCutter = (measure: Measure, name: "betaE" | "betaI"): Output<BevelGeometry> =>
  output({ ...measure, needs: "cutter_radius" }, (geometry) => geometry[name]);

export const BEVEL_SIZES: readonly Output<BevelGeometry>[] = [
  ...ofEach(angle("delta", "δ", text("Pitch angle")), ({ delta }) => delta),
  output(size("Re", "R_e", text("Outer cone distance")), ({ Re }) => Re),
  ...ofEach(size("de", "d_e", text("Outer pitch diameter")), ({ de }) => de),
  ...ofEach(size("dm", "d_m", text("Mean pitch diameter")), ({ dm }) => dm),
  ...ofEach(size("dae", "d_ae", text("Outer tip diameter")), ({ dae }) => dae),
  ...ofEach(size("dfe", "d_fe", text("Outer root diameter")), ({ dfe }) => dfe),
  ...ofEach(size("dai", "d_ai", text("Inner tip diameter")), (gear, geometry) => toeTipDiameter(geometry, gear)),
  ...ofEach(size("crown", "B", text("Apex to crown")), (gear, geometry) => crownDistance(geometry, gear)),
  ...ofEach(angle("delta_a", "δ_a", text("Face angle")), ({ delta, thetaA }) => delta + thetaA),
  ...ofEach(angle("delta_f", "δ_f", text("Root angle")), ({ delta, thetaF }) => delta - thetaF),
  ...ofEach(angle("theta_a", "θ_a", text("Addendum angle")), ({ thetaA }) => thetaA),
  ...ofEach(angle("theta_f", "θ_f", text("Dedendum angle")), ({ thetaF }) => thetaF),
  ...ofEach(size("hae", "h_ae", text("Outer addendum")), ({ hae }) => hae),
  ...ofEach(size("hfe", "h_fe", text("Outer dedendum")), ({ hfe }) => hfe),
  output(size("he", "h_e", text("Outer whole depth")), ({ pinion }) => pinion.hae + pinion.hfe),
  ...ofEach(size("ham", "h_am", text("Mean addendum")), ({ ham }) => ham),
  ...ofEach(size("hfm", "h_fm", text("Mean dedendum")), ({ hfm }) => hfm),
  ...ofEach(size("smn", "s_mn", text("Mean normal thickness")), (gear, geometry) => meanThickness(geometry, gear)),
  ...ofStraight(size("se", "s_e", text("Outer thickness")), "arc"),
  ...ofStraight(size("sce", "s_ce", text("Outer constant chord")), "chord"),
  ...ofStraight(size("hce", "h_ce", text("Height to the outer constant chord")), "height"),
  ...ofVirtual(size("sam", "s_am", text("Mean normal tip thickness")), "tipThickness"),
  output({ name: "u", symbol: "u", label: GEAR_RATIO }, ({ u }) => u),
  output(size("Rm", "R_m", text("Mean cone distance")), ({ Rm }) => Rm),
  output(size("mn", "m_mn", text("Mean normal module")), ({ mn }) => mn),
  output(size("b_max", "b_max", GREATEST_WIDTH), widestBevelFace),
  ofCutter(angle("beta_e", "β_e", text("Outer spiral angle")), "betaE"),
  ofCutter(angle("beta_i", "β_i", text("Inner spiral angle")), "betaI"),
  output(x1, ({ proportions }) => proportions.x1),
  output(
    { name: "x2", symbol: "x_2", unit: "modules", label: text("Wheel profile shift") },
    ({ proportions }) => -proportions.x1,
  ),
  output(addendum, ({ proportions }) => proportions.addendum),
  output(clearance, ({ proportions }) => proportions.clearance),
  ...ofVirtual({ name: "zv", symbol: "z_v", label: VIRTUAL_TEETH }, "zv"),
  ...ofVirtual({ name: "zvn", symbol: "z_vn", label: text("Virtual teeth in the normal section") }, "zvn"),
  output(
    { name: "eps_alpha", symbol: "ε_vα", label: text("Transverse contact ratio") },
    (geometry) => virtualPair(geometry).epsAlpha,
  ),
];

export const BEVEL_GEOMETRY = namedFunction({
  name: "BEVEL_GEOMETRY",
  summary: text(
    "The cones, blanks and teeth of a straight or spiral bevel pair, in Gleason's, GOST's or ISO's proportions. Hypoids are not covered.",
  ),
  parameters: [...BEVEL, x1],
  options: BEVEL_OPTIONS,
  example: ["delta1; Re; dae1; dae2", 20, 40, 3, 0, 20],
  solve: (input) => toBevelGeometry(input),
  outputs: BEVEL_SIZES,
  warnings: bevelGeometryWarnings,
});
