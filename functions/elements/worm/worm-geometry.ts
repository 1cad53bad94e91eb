import {
  type WormGeometry,
  wormGeometryWarnings,
  wormThreadLength,
  wormWheelOutside,
  wormWheelWidest,
} from "../../../src/worm/geometry.js";
import { selfLocking } from "../../../src/worm/mesh.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output } from "../../cells/output.js";
import { GEAR_RATIO, GREATEST_WIDTH, qualified, ROOT_DIAMETER, TIP_DIAMETER } from "../../labels.js";
import { type Text, text } from "../../language.js";
import { toWormGeometry, WORM, WORM_OPTIONS, x } from "./pair.js";

const size = (
  name: string,
  symbol: string,
  label: Text,
  get: (geometry: WormGeometry) => number,
): Output<WormGeometry> => output({ name, symbol, unit: "mm", label }, get);

const angle = (
  name: string,
  symbol: string,
  label: Text,
  get: (geometry: WormGeometry) => number,
): Output<WormGeometry> => output({ name, symbol, unit: "°", label }, get);

const OF = { worm: text("worm"), wheel: text("wheel") };
const REFERENCE = text("Reference diameter");

export const WORM_SIZES: readonly Output<WormGeometry>[] = [
  size("aw", "a_w", text("Centre distance"), ({ aw }) => aw),
  output({ name: "u", symbol: "u", label: GEAR_RATIO }, ({ u }) => u),
  angle("gamma", "γ", text("Lead angle"), ({ gamma }) => gamma),
  angle("gamma_w", "γ_w", text("Working lead angle"), ({ gammaW }) => gammaW),
  angle("alpha_n", "α_n", text("Normal pressure angle"), ({ alphaN }) => alphaN),
  size("d1", "d_1", qualified(REFERENCE, OF.worm), ({ d1 }) => d1),
  size("dw1", "d_w1", qualified(text("Working diameter"), OF.worm), ({ dw1 }) => dw1),
  size("da1", "d_a1", qualified(TIP_DIAMETER, OF.worm), ({ da1 }) => da1),
  size("df1", "d_f1", qualified(ROOT_DIAMETER, OF.worm), ({ df1 }) => df1),
  size("d2", "d_2", qualified(REFERENCE, OF.wheel), ({ d2 }) => d2),
  size("da2", "d_a2", qualified(TIP_DIAMETER, OF.wheel), ({ da2 }) => da2),
  size("df2", "d_f2", qualified(ROOT_DIAMETER, OF.wheel), ({ df2 }) => df2),
  size("daM2", "d_aM2", text("Wheel's greatest diameter"), wormWheelOutside),
  size("b2_max", "b_2max", GREATEST_WIDTH, wormWheelWidest),
  size("b1_min", "b_1", text("Least length of the thread"), wormThreadLength),
  size("px", "p_x", text("Axial pitch"), ({ pair }) => Math.PI * pair.module),
  size("lead", "p_z", text("Lead"), ({ pair }) => Math.PI * pair.module * pair.z1),
];

export const SELF_LOCKING: Measure = {
  name: "self_locking",
  label: text("It holds the load at rest"),
  help: text("yes, uncertain or no. Vibration can release it, so it is no brake."),
};

export const WORM_GEOMETRY = namedFunction({
  name: "WORM_GEOMETRY",
  summary: text(
    "The sizes of a cylindrical worm and its wheel, to GOST 19650. Digits 1 and 2 are the worm and the wheel.",
  ),
  parameters: [...WORM, x],
  options: WORM_OPTIONS,
  example: ["aw; gamma; da1; da2", 2, 40, 8, 10],
  solve: (input) => toWormGeometry(input),
  outputs: [...WORM_SIZES, output(SELF_LOCKING, selfLocking)],
  warnings: wormGeometryWarnings,
});
