import { type Shaft, SHAFT_MODULUS, USUAL_OVERHUNG } from "../../../src/shaft/shaft.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import { type Inputs, mayBeBlank } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { E, torque } from "../../quantities.js";
import { loads, PLACE } from "./loads.js";
import { steps } from "./steps.js";

// The arguments and options that say how a shaft is built and loaded.

const supportA = number({
  ...PLACE,
  name: "support_a",
  symbol: "z_A",
  label: text("Support A, from the left end"),
  help: text(
    "Where the reaction acts: the middle of a radial bearing, or the load centre of a tapered or angular-contact one.",
  ),
});

const supportB = number({ ...PLACE, name: "support_b", symbol: "z_B", label: text("Support B, from the left end") });

const shaftTorque = mayBeBlank({
  ...torque,
  help: text("For each gear, coupling and pulley that has none of its own."),
});

export const LOADED_SHAFT = [steps, loads, supportA, supportB, shaftTorque] as const;

const rotation = choice({
  name: "rotation",
  values: { ccw: ["anticlockwise", "counterclockwise"], cw: ["clockwise"], both: ["reversing"] },
  optional: true,
  label: text("Rotation, seen from the right end"),
  help: text("Without it, each result is that of the worse way. With both, the torque reverses too."),
});

const overhung = number({
  name: "overhung",
  symbol: "k_c",
  range: { min: 0, max: 2000 },
  default: USUAL_OVERHUNG,
  label: text("A coupling's force, in N for each √(N·m)"),
  help: text("For a coupling with no radial force of its own."),
});

export const LOADING_OPTIONS = [rotation, overhung, { ...E, default: SHAFT_MODULUS, help: undefined }] as const;

export type ShaftInput = Inputs<typeof LOADED_SHAFT> & Inputs<typeof LOADING_OPTIONS>;

export const toShaft = (input: ShaftInput): Shaft => ({
  steps: input.steps,
  loads: input.loads.map((row) => ({ ...row, torque: row.kind === "force" ? 0 : (row.torque ?? input.torque ?? 0) })),
  supportA: input.support_a,
  supportB: input.support_b,
  rotation: input.rotation,
  overhung: input.overhung,
  E: input.E,
});

/** The intermediate shaft of a two-stage reducer. */
export const EXAMPLE_SHAFT = [
  "40|40; 50|48|keyway; 12|56; 70|60|plain; 12|50; 25|40",
  "driven_gear|65|210|12|right|180|45; driving_gear|137|68|10|right|0|70",
  12,
  197,
  300,
] as const;
