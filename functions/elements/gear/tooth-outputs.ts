import { axialPitch, virtualTeeth } from "../../../src/gear/dimensions.js";
import { activeRootRadius, formRadius, leastShift, leastTeeth } from "../../../src/gear/fillet.js";
import { type Gear, gearOf, type PairGeometry } from "../../../src/gear/geometry.js";
import { constantChord, referenceChord } from "../../../src/gear/inspection.js";
import { interferes } from "../../../src/gear/interference.js";
import { rootSliding } from "../../../src/gear/sliding.js";
import { referenceThickness, tipThickness } from "../../../src/gear/tooth.js";
import type { Measure } from "../../cells/measure.js";
import type { Output, OutputValue } from "../../cells/output.js";
import { ROOT_DIAMETER, TIP_DIAMETER, TIP_THICKNESS, VIRTUAL_TEETH } from "../../labels.js";
import { type Text, text } from "../../language.js";
import type { WithGeometry } from "./mesh-outputs.js";
import { NEEDS } from "./messages.js";
import { gearOutputs } from "./per-gear.js";

// What GEAR_GEOMETRY gives of each gear.

type Get<Value> = (geometry: PairGeometry, own: Gear, gear: 1 | 2) => Value;

const ofEach = (measure: Measure, get: Get<OutputValue>): Output<WithGeometry>[] =>
  gearOutputs(measure, ({ geometry }, gear) => get(geometry, gearOf(geometry, gear), gear));

const length = (name: string, symbol: string, label: Text, get: Get<OutputValue>): Output<WithGeometry>[] =>
  ofEach({ name, symbol, unit: "mm", label }, get);

/** Shown positive for a ring too. */
const diameter = (name: string, symbol: string, label: Text, radius: Get<number>): Output<WithGeometry>[] =>
  length(name, symbol, label, (geometry, own, gear) => 2 * Math.sign(own.z) * radius(geometry, own, gear));

export const TIP_DIAMETERS = diameter("da", "d_a", TIP_DIAMETER, (_, { ra }) => ra);

export const TIP_THICKNESSES = length("sa", "s_an", TIP_THICKNESS, tipThickness);

export const ROOT_SLIDINGS = ofEach(
  {
    name: "zeta",
    needs: NEEDS.soundMesh,
    symbol: "ζ",
    label: text("Specific sliding at the root"),
  },
  (geometry, _, gear) => (interferes(geometry) || geometry.epsAlpha <= 0 ? undefined : rootSliding(geometry, gear)),
);

export const DIAMETERS = [
  diameter("d", "d", text("Reference diameter"), (_, { r }) => r),
  TIP_DIAMETERS,
  diameter("df", "d_f", ROOT_DIAMETER, (_, { rf }) => rf),
  diameter("db", "d_b", text("Base diameter"), (_, { rb }) => rb),
  diameter("dw", "d_w", text("Working diameter"), ({ alphaW }, { rb }) => rb / Math.cos(alphaW)),
].flat();

export const TOOTH_OUTPUTS = [
  length("sc", "s_c", text("Constant chord"), (geometry, own) => constantChord(geometry, own).thickness),
  length("hc", "h_c", text("Height to the constant chord"), (geometry, own) => constantChord(geometry, own).height),
  length("chord", "s_y", text("Chordal thickness"), (geometry, own) => referenceChord(geometry, own).thickness),
  length("chord_height", "h_ay", text("Height to the chord"), (geometry, own) => referenceChord(geometry, own).height),
  length("sn", "s_n", text("Normal tooth thickness"), referenceThickness),
  TIP_THICKNESSES,
  length("h", "h", text("Tooth depth"), (_, { ra, rf }) => ra - rf),
  length(
    "clearance",
    "c",
    text("Clearance over the tips"),
    ({ aw, pinion, wheel }, { ra }, gear) => aw - ra - (gear === 1 ? wheel : pinion).rf,
  ),
  diameter("dFf", "d_Ff", text("Root form diameter"), formRadius),
  diameter("dNf", "d_Nf", text("Active root diameter"), (geometry, _, gear) => activeRootRadius(geometry, gear)),
  ofEach(
    {
      name: "x_min",
      needs: "z2 > 0",
      symbol: "x_min",
      unit: "modules",
      label: text("Least shift with no undercut"),
    },
    (geometry, own) => (own.z > 0 ? leastShift(geometry, own) : undefined),
  ),
  ofEach(
    {
      name: "z_min",
      needs: "z2 > 0",
      symbol: "z_min",
      label: text("Fewest teeth with no undercut"),
    },
    (geometry, own) => (own.z > 0 ? leastTeeth(geometry, own) : undefined),
  ),
  ofEach(
    {
      name: "zn",
      symbol: "z_n",
      label: VIRTUAL_TEETH,
    },
    (geometry, own) => Math.abs(virtualTeeth(geometry, own)),
  ),
  ofEach({ name: "lead", needs: "helix ≠ 0", symbol: "p_z", unit: "mm", label: text("Lead") }, (geometry, { z }) => {
    const pitch = axialPitch(geometry);
    return pitch && pitch * Math.abs(z);
  }),
  ROOT_SLIDINGS,
].flat();
