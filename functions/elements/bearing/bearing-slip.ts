import { cageSlip } from "../../../src/bearing/wear.js";
import { number } from "../../cells/number-quantity.js";
import { parseNumber } from "../../cells/number-text.js";
import { InputError } from "../../cells/problem.js";
import type { Quantity } from "../../cells/quantity.js";
import type { UnitSymbol } from "../../cells/unit-table.js";
import { findUnit, fromSolver, unitOf } from "../../cells/units.js";
import { valueFunction } from "../../cells/value-function.js";
import { type Text, text } from "../../language.js";
import { BEARING_INPUT_MESSAGES } from "./messages.js";
import { slip } from "./wear-case.js";

/** A speed, a count of turns, an angle or a distance. A plain number takes the other argument's kind. */
interface Motion {
  readonly amount: number;
  readonly unit: UnitSymbol | undefined;
}

const MOTION_UNITS = ["rpm", "turns", "°", "mm"] as const;

function motion<Name extends string>(name: Name, label: Text): Quantity<Name, Motion> {
  const spec = { name, label, range: { min: 1e-9, max: 1e15 } };
  const plain = number(spec);
  return {
    ...plain,
    name,
    spell: ({ amount }: Motion) => ({ [name]: amount }),
    read(cell, reading) {
      const written = typeof cell === "string" ? parseNumber(cell)?.unit : undefined;
      const unit = written ? MOTION_UNITS.find((each) => findUnit(written, unitOf(each).kind)) : undefined;
      const quantity = unit ? number({ ...spec, unit }) : plain;
      return { amount: fromSolver(quantity.read(cell, reading), unitOf(unit)), unit };
    },
  };
}

export const BEARING_SLIP = valueFunction({
  name: "BEARING_SLIP",
  summary: text(
    "A thrust bearing's slip, as a fraction: how far its cage lags behind half the ring's speed, turns or angle.",
  ),
  parameters: [
    motion("ring", text("Ring's speed, turns or angle")),
    motion("cage", text("Cage's speed, turns or angle")),
  ],
  options: [],
  example: [1000, 492.5],
  result: slip,
  solve({ ring, cage }) {
    if (ring.unit && cage.unit && ring.unit !== cage.unit)
      throw new InputError(BEARING_INPUT_MESSAGES.motionsDiffer, "cage");
    return cageSlip(ring.amount, cage.amount);
  },
});
