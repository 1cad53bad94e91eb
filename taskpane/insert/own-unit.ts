import type { Cell } from "../../functions/cells/cell.js";
import { parseNumber } from "../../functions/cells/number-text.js";
import { findUnit, type Unit, unitOf } from "../../functions/cells/units.js";
import { formulaLiteral } from "../../functions/help.js";
import type { Field } from "../model/fields.js";

// "180 kgf" goes into the sheet as 180, in a row that says kgf. Whoever types 200 over it means 200 kgf.

/** The number and the unit of a text such as "180 kgf". Undefined for any other cell. */
export function splitUnit(field: Field, cell: Cell): { value: number; unit: Unit } | undefined {
  const typed = typeof cell === "string" && (field.unit || field.range) ? parseNumber(cell) : undefined;
  if (!typed?.unit || (typed.grouped !== undefined && typed.mark === ",")) return undefined;
  const unit = unitFor(field, typed.unit);
  // A cell that is typed over with 90% holds 0.9.
  return unit && unit.symbol !== "%" ? { value: typed.value, unit } : undefined;
}

export const unitFor = (field: Field, written: string): Unit | undefined =>
  findUnit(written, unitOf(field.unit).kind) ?? findUnit(written);

/** The unit that a row must state and pass on. Where another input can change what a plain number means, that is any. */
export const rowUnit = (field: Field, unit: Unit | undefined): Unit | undefined =>
  unit === unitOf(field.unit) && !field.readAs ? undefined : unit;

/** A formula for what a function must be passed, for a cell that holds a plain number in that unit. */
export function passedInUnit(field: Field, reference: string, unit: Unit): string {
  const usual = unitOf(field.unit);
  // A torque for a power, or a pitch for a module.
  if (unit.kind !== usual.kind || field.readAs) return `${reference}&${formulaLiteral(` ${unit.symbol}`)}`;
  const [scale, zero] = [unit.size / usual.size, (unit.zero - usual.zero) / usual.size].map((each) =>
    Number(each.toPrecision(15)),
  );
  return `${reference}*${scale}${zero ? `${zero > 0 ? "+" : ""}${zero}` : ""}`;
}
