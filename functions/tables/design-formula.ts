import type { Place } from "../cells/address.js";
import type { Asked } from "../cells/asked-outputs.js";
import { type Cell, isBlank } from "../cells/cell.js";
import { parseNumber } from "../cells/number-text.js";
import type { Quantity } from "../cells/quantity.js";
import { unitOf } from "../cells/units.js";
import { formulaLiteral } from "../help.js";
import type { TableOutput } from "./family.js";
import { headerText, isEmpty } from "./field.js";
import type { Source, TableInputs } from "./inputs.js";
import type { Rating } from "./rating.js";
import type { MappedSection, MappedTable } from "./read-table.js";
import { slotHeader } from "./request.js";

/** A formula, or a part of one, for the design on a line. */
type Written = (line: number) => string;

/** Whether a function would read this cell of a column as the table does. */
function readsAlone(cell: Cell, { column, role }: Source): boolean {
  if (typeof cell !== "string" || cell.trim() === "") return true;
  const isTidy = (role.tidy?.(cell, headerText(column.field)) ?? cell) === cell;
  return isTidy && !isEmpty(cell) && parseNumber(cell)?.grouped === undefined;
}

/** A section's designs, and how a formula refers to a cell of its table. */
export interface FormulaContext {
  readonly table: MappedTable;
  readonly section: MappedSection;
  readonly rating: Rating;
  referenceTo(place: Place): string;
}

/** A column as an argument, in the argument's own unit; undefined where that takes more than a factor. */
function argumentFrom(source: Source, context: FormulaContext, needsFigure = false): Written | undefined {
  const { table, section } = context;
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
    isConverted || needsFigure
      ? typeof cell === "number" && (cell !== 0 || !(isPitch || needsFigure))
      : readsAlone(cell, source);
  const designs = section.designs.filter((line) => !section.faults?.has(line));
  if (!designs.every((line) => suits(field.cell(line)))) return undefined;
  if (field.number === 0) {
    const values = designs.slice(0, 1).map((line) => formulaLiteral(field.cell(line)));
    return () => values[0] ?? "";
  }
  const isItsCell = (line: number): boolean => {
    const place = field.place?.(line);
    const [own, read] = [place && table.cells[place.row]?.[place.column], field.cell(line)];
    return !!place && (own === read || (isBlank(own) && isBlank(read)));
  };
  if (field.isComposed || !designs.every(isItsCell)) return undefined;
  return (line) => {
    const cell = context.referenceTo(field.place?.(line) as Place);
    return isPitch ? `25.4/${cell}` : factor === 1 ? cell : `${cell}*${factor}`;
  };
}

/** The narrower of two gears' widths. */
function leastOf(sources: readonly Source[], context: FormulaContext): Written | undefined {
  const each = sources.map((source) =>
    source.role.joins === "least" ? argumentFrom(source, context, true) : undefined,
  );
  return each.every((argument) => argument !== undefined)
    ? (line) => `MIN(${each.map((argument) => argument(line)).join(",")})`
    : undefined;
}

/**
 * The formula that an engineer would type for one result, such as =GEAR_PMAX(B5,C5,…). Undefined where the table
 * needs more than that can do: a missing input, a column of options, cells that need mending.
 */
export function designFormula(
  slot: Asked<TableOutput>,
  context: FormulaContext,
): ((line: number) => string | undefined) | undefined {
  const { source } = slot.output;
  const inputs = source && context.rating.inputs.get(source.calculation);
  if (!source || !inputs || inputs.absent.length > 0) return undefined;
  const { calculation, output } = source;
  const usedFor = (quantity: Quantity): Source[] =>
    inputs.sources.get(quantity)?.filter(({ column }) => context.rating.used.has(column)) ?? [];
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
    const argument = other
      ? leastOf(usedFor(quantity), context)
      : only
        ? argumentFrom(only, context)
        : isZero
          ? text(String(quantity.default ?? 0))
          : undefined;
    if (!argument) return undefined;
    if (only?.role.name === "torque") options.push("load=torque");
    args.push(argument);
  }
  if (options.length > 0) args.push(text(formulaLiteral(options.join("; "))));
  else for (let at = parameters.length - 1; isOmitted(parameters[at]); at--) args.pop();
  if (calculation.kind === "value" && slot.unit !== unitOf(output.unit)) return undefined;
  const mayLack = parameters.some(({ name }) => context.table.family.standIns?.(name, calculation));
  return (line) =>
    context.section.faults?.has(line) || (mayLack && lacksAny(inputs, line))
      ? undefined
      : `=${calculation.name}(${args.map((argument) => argument(line)).join(",")})`;

  function isOmitted(quantity: Quantity | undefined): boolean {
    return !!quantity && !quantity.required && usedFor(quantity).length === 0;
  }
}

function lacksAny(inputs: TableInputs, line: number): boolean {
  try {
    inputs.at(line);
  } catch {
    return false;
  }
  return inputs.lacks.length > 0;
}
