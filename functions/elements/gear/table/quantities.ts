import { SPEED_RANGE, torque } from "../../../quantities.js";
import { power } from "../load.js";
import { number } from "../../../cells/number-quantity.js";
import type { Quantity } from "../../../cells/quantity.js";
import { type Text, text } from "../../../language.js";

// What tables give in place of an argument, and no function takes itself.

const POSITIVE = { above: 0, max: 1e4 };

export const transverseModule = number({
  name: "transverse_module",
  unit: "mm",
  range: POSITIVE,
  label: text("Transverse module"),
});

export const diametralPitch = number({
  name: "diametral_pitch",
  unit: "DP",
  range: POSITIVE,
  label: text("Normal diametral pitch"),
});

export const transversePitch = number({
  name: "transverse_pitch",
  unit: "DP",
  range: POSITIVE,
  label: text("Transverse diametral pitch"),
});

export const circularPitch = number({
  name: "circular_pitch",
  unit: "mm",
  range: POSITIVE,
  label: text("Normal circular pitch"),
});

export const ratio = number({
  name: "ratio",
  range: POSITIVE,
  label: text("Gear ratio"),
});

export const wheelSpeed = number({
  name: "wheel_speed",
  unit: "rpm",
  range: SPEED_RANGE,
  label: text("Wheel speed"),
});

export const angularSpeed = number({
  name: "angular_speed",
  unit: "rad/s",
  range: { above: 0, max: 1e5 },
  label: text("Pinion angular speed"),
});

export const tangentialForce = number({
  name: "tangential_force",
  unit: "N",
  range: { above: 0, max: 1e9 },
  label: text("Tangential force"),
});

const renamed = <Value>(quantity: Quantity<string, Value>, name: string, label: Text): Quantity<string, Value> => ({
  ...quantity,
  name,
  label,
});

export const pinionTorque = renamed(torque, "torque", text("Pinion torque"));
export const wheelTorque = renamed(torque, "wheel_torque", text("Wheel torque"));
export const wheelPower = renamed(power, "wheel_power", text("Output power"));
