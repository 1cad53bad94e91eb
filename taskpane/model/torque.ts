import { loadKind, power } from "../../functions/catalogue/gear/load.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { text } from "../../functions/language.js";
import type { Givens } from "./fields.js";
import { attempt } from "./solve.js";

// A gear pair's `power` may hold a torque: one with its unit, or a plain number under load=torque.

const TORQUE = {
  symbol: "T_1",
  unit: "N·m",
  label: text("Pinion torque"),
  help: undefined,
} as const;

function readField<Value>(quantity: Quantity<string, Value>, givens: Givens): Value | undefined {
  const cell = givens[quantity.name]?.cells[0]?.[0];
  // Only words can name a unit or a choice. Which mark is the decimal one makes no difference to either.
  return typeof cell === "string" ? attempt(() => quantity.read(cell, { decimalMark: () => "," })) : undefined;
}

/** A quantity with the label and unit of what its field holds, so that a torque is never shown as kilowatts. */
export function asGiven(quantity: Quantity, givens: Givens): Quantity {
  if (quantity.name !== power.name) return quantity;
  const kind = readField(power, givens)?.kind ?? "plain";
  return (kind === "plain" ? readField(loadKind, givens) : kind) === "torque" ? { ...quantity, ...TORQUE } : quantity;
}
