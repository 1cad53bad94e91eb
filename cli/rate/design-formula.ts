import type { Asked } from "../../functions/cells/asked-outputs.js";
import type { Cell } from "../../functions/cells/cell.js";
import { parseNumber } from "../../functions/cells/number-text.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { unitOf } from "../../functions/cells/units.js";
import { formulaLiteral } from "../../functions/help.js";
import type { TableOutput } from "../../functions/tables/family.js";
import { headerText, isEmpty } from "../../functions/tables/field.js";
import type { Source } from "../../functions/tables/inputs.js";
import { slotHeader } from "../../functions/tables/request.js";
import type { Batch } from "./find-tables.js";

/** A formula, or a part of one, for the design on a line. */
type Written = (line: number) => string;

/** Whether a function would read this cell of a column as the table does. */
function readsAlone(cell: Cell, { column, role }: Source): boolean {
  if (typeof cell !== "string" || cell.trim() === "") return true;
  const isTidy = (role.tidy?.(cell, headerText(column.field)) ?? cell) === cell;
  return isTidy && !isEmpty(cell) && parseNumber(cell)?.grouped === undefined;
}

/** A column as an argument, in the argument's own unit; undefined where that takes more than a factor. */
function argumentFrom(source: Source, { section, mergedFrom }: Batch): Written | undefined {
  const { column, role } = source;
  const { field, unit = unitOf(role.measure.unit) } = column;
  const own = unitOf(role.measure.unit);
  const factor = Number((unit.size / own.size).toPrecision(15));
  const isPitch = role.name === "diametral_pitch";
  const isConverted = factor !== 1 || isPitch;
  if ((role.derive && !isPitch && role.name !== "torque") || unit.kind !== own.kind || unit.zero !== own.zero)
    return undefined;
  if (role.quantity && !role.derive) return undefined;
  const suits = (cell: Cell): boolean =>
    isConverted ? typeof cell === "number" && (cell !== 0 || !isPitch) : readsAlone(cell, source);
  if (!section.designs.every((line) => suits(field.cell(line)))) return undefined;
  if (field.number === 0) {
    const values = section.designs.slice(0, 1).map((line) => formulaLiteral(field.cell(line)));
    return () => values[0] ?? "";
  }
  const { address } = field;
  if (!address) return undefined;
  return (line) => {
    const cell = mergedFrom.get(address(line)) ?? address(line);
    return isPitch ? `25.4/${cell}` : factor === 1 ? cell : `${cell}*${factor}`;
  };
}

/**
 * The formula that an engineer would type for one result, such as =GEAR_PMAX(B5,C5,…). Undefined where the table
 * needs more than that can do: several columns for one input, a column of options, cells that need mending.
 */
export function designFormula(slot: Asked<TableOutput>, batch: Batch): Written | undefined {
  const { source } = slot.output;
  const inputs = source && batch.rating.inputs.get(source.calculation);
  if (!source || !inputs) return undefined;
  const { calculation, output } = source;
  const usedFor = (quantity: Quantity): Source[] =>
    inputs.sources.get(quantity)?.filter(({ column }) => batch.rating.used.has(column)) ?? [];
  const text =
    (value: string): Written =>
    () =>
      value;

  const options: string[] = [];
  for (const quantity of calculation.options) {
    const [only, other] = usedFor(quantity);
    if (!only) continue;
    const value = only.column.sample[0];
    if (other || only.column.field.number > 0 || typeof value !== "string" || quantity.name === "load")
      return undefined;
    if (!readsAlone(value, only)) return undefined;
    options.push(`${quantity.name}=${value}`);
  }
  const args: Written[] = calculation.kind === "named" ? [text(formulaLiteral(slotHeader({ ...slot, output })))] : [];
  // What stands after `options` is a range of its own, which no column gives.
  if (calculation.parameters.some((each) => each.afterOptions && usedFor(each).length > 0)) return undefined;
  const parameters = calculation.parameters.filter(({ afterOptions }) => !afterOptions);
  for (const quantity of parameters) {
    const [only, other] = usedFor(quantity);
    const isZero = !quantity.required || !inputs.values[quantity.name];
    const argument = only ? argumentFrom(only, batch) : isZero ? text(String(quantity.default ?? 0)) : undefined;
    if (!argument || other) return undefined;
    if (only?.role.name === "torque") options.push("load=torque");
    args.push(argument);
  }
  if (options.length > 0) args.push(text(formulaLiteral(options.join("; "))));
  else for (let at = parameters.length - 1; isOmitted(parameters[at]); at--) args.pop();
  if (calculation.kind === "value" && slot.unit !== unitOf(output.unit)) return undefined;
  return (line) => `=${calculation.name}(${args.map((argument) => argument(line)).join(",")})`;

  function isOmitted(quantity: Quantity | undefined): boolean {
    return !!quantity && !quantity.required && usedFor(quantity).length === 0;
  }
}
