import { maxToothForce, minToothForce, type ToothContact, toothForce } from "../../../src/eccentric/tooth-force.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import type { Quantity } from "../../cells/quantity.js";
import { valueFunction } from "../../cells/value-function.js";
import { text } from "../../language.js";
import { FRICTION } from "../../quantities.js";
import { CONTACT_RADIUS, crankThrow, discTorque, FLANK_ANGLE, rollers } from "./drive.js";

export const CRANK_ANGLE = {
  name: "crank_angle",
  symbol: "φ",
  unit: "°",
  range: { min: -1e6, max: 1e6 },
  label: text("Crank angle"),
} as const;

const angle = number({
  ...CRANK_ANGLE,
  help: text('Or "max", "min" or "ripple" (max − min) over 0–360°.'),
});

const overTurn = choice({
  name: CRANK_ANGLE.name,
  label: CRANK_ANGLE.label,
  values: {
    max: ["maximum"],
    min: ["minimum"],
    ripple: [],
  },
});

const crankAngle: Quantity<"crank_angle", number | "max" | "min" | "ripple"> = {
  ...angle,
  read: (cell, reading) => (typeof cell === "string" && !/\d/.test(cell) ? overTurn : angle).read(cell, reading),
};

export const ECC_FORCE = valueFunction({
  name: "ECC_FORCE",
  summary: text(
    "The normal force in an eccentric drive with one tooth in contact, in N. An estimate that may read 13 % low.",
  ),
  parameters: [
    discTorque,
    crankThrow,
    number(CONTACT_RADIUS),
    rollers,
    number(FLANK_ANGLE),
    number(FRICTION),
    crankAngle,
  ],
  options: [],
  example: [100, 2, 35, 20, 1, 0.1, "max"],
  result: {
    name: "normal_force",
    symbol: "N",
    unit: "N",
    label: text("Normal force"),
  },
  solve(input) {
    const { torque, z, friction, crank_angle: at } = input;
    const contact: ToothContact = {
      torque,
      throw: input.throw,
      contactRadius: input.contact_radius,
      z,
      flankAngle: input.flank_angle,
      friction,
    };
    if (typeof at === "number") return toothForce(contact, at);
    if (at === "ripple") return maxToothForce(contact) - minToothForce(contact);
    return at === "max" ? maxToothForce(contact) : minToothForce(contact);
  },
  warnings: () => [{ code: "oneToothEstimate" }],
});
