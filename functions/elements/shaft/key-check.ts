import { KEY_PRESSURES, type KeyRating, keyWarnings, rateKey } from "../../../src/shaft/key.js";
import { choice } from "../../cells/choice-quantity.js";
import { namedFunction } from "../../cells/named-function.js";
import { number } from "../../cells/number-quantity.js";
import { output } from "../../cells/output.js";
import type { Quantity } from "../../cells/quantity.js";
import { text, type Text } from "../../language.js";
import { torque } from "../../quantities.js";
import { verdict, verdictOf } from "../gear/rating/measures.js";

const SIZE = { unit: "mm", range: { min: 0.1, max: 10_000 } } as const;

const size = <const Name extends string>(name: Name, symbol: string, label: Text): Quantity<Name, number | undefined> =>
  number({ ...SIZE, name, symbol, label, optional: true });

const b = size("b", "b", text("Width of the key"));
const h = size("h", "h", text("Height of the key"));
const t1 = size("t1", "t_1", text("Depth of the keyway in the shaft"));
const t2 = size("t2", "t_2", text("Depth of the keyway in the hub"));
const k = { ...size("k", "k", text("Height that bears on the hub")), help: text("h − t1 unless given.") };

const allowedPressure = number({
  name: "allowed_pressure",
  symbol: "[σ]",
  unit: "MPa",
  range: { min: 1, max: 2000 },
  optional: true,
  label: text("Allowed pressure"),
  help: text(
    "100 MPa for a steel hub and 50 for cast iron, unless given. Guides allow a steady load 130 to 150 on steel.",
  ),
});

const of = output<KeyRating>;

export const KEY_CHECK = namedFunction({
  name: "KEY_CHECK",
  summary: text("Section of a parallel key to GOST 23360 and DIN 6885-1, and the pressure on its flank."),
  parameters: [
    number({ ...SIZE, name: "diameter", symbol: "d", label: text("Shaft diameter") }),
    torque,
    number({
      ...SIZE,
      name: "length",
      symbol: "l",
      label: text("Length of the key"),
      help: text("Overall, with its round ends."),
    }),
  ],
  options: [
    number({
      name: "keys",
      symbol: "n",
      range: { min: 1, max: 2 },
      whole: true,
      default: 1,
      label: text("Number of keys"),
    }),
    choice({
      name: "ends",
      values: { round: [], one_round: ["one round"], square: ["flat"] },
      default: "round",
      label: text("Ends of the key"),
    }),
    choice({
      name: "hub",
      values: { steel: [], cast_iron: ["cast iron", "iron"] },
      default: "steel",
      label: text("Material of the hub"),
    }),
    allowedPressure,
    b,
    h,
    t1,
    t2,
    k,
  ],
  example: ["b; h; pressure; verdict", 40, 250, 56],
  solve: (input): KeyRating =>
    rateKey({
      diameter: input.diameter,
      torque: input.torque,
      length: input.length,
      ends: input.ends,
      keys: input.keys,
      allowedPressure: input.allowed_pressure ?? KEY_PRESSURES[input.hub],
      section: input,
      bearingHeight: input.k,
    }),
  outputs: [
    of(
      { name: "pressure", symbol: "σ", unit: "MPa", label: text("Pressure on the key's flank") },
      (key) => key.pressure,
    ),
    of(verdict, ({ passes }) => verdictOf(passes)),
    of(b, (key) => key.b),
    of(h, (key) => key.h),
    of(t1, (key) => key.t1),
    of({ ...t2, needs: "t2" }, (key) => key.t2),
    of(allowedPressure, (key) => key.allowedPressure),
    of(
      { name: "allowed_torque", symbol: "[T]", unit: "N·m", label: text("Torque that the key allows") },
      (key) => key.allowedTorque,
    ),
    of(
      { name: "least_length", symbol: "l_min", unit: "mm", label: text("Least length of the key") },
      (key) => key.leastLength,
    ),
    of(
      {
        name: "standard_length",
        symbol: "l_st",
        unit: "mm",
        label: text("Shortest standard key that will do"),
        needs: "least_length ≤ 400",
      },
      (key) => key.standardLength,
    ),
    of(
      { name: "working_length", symbol: "l_p", unit: "mm", label: text("Working length of the key") },
      (key) => key.workingLength,
    ),
    of(k, (key) => key.bearingHeight),
    of({ name: "shear", symbol: "τ", unit: "MPa", label: text("Shear stress in the key") }, (key) => key.shear),
  ],
  warnings: keyWarnings,
});
