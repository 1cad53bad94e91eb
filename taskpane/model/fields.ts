import { type Cell, type CellValue, isCellError, type Matrix } from "../../functions/cells/cell.js";
import { parseNumber } from "../../functions/cells/number-text.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { formatNumber, type Language, type Text } from "../../functions/language.js";
import { CONVENTIONS } from "../../functions/languages/index.js";
import type { SheetArea } from "../workbook/workbook.js";
import type { FieldValues, Job, Source, Step } from "./job.js";

/** What is typed in each field, by its quantity's name. A series has a value on each line. */
export type Typed = Readonly<Record<string, string>>;

/** A field's content, as the cells that it is or would be. A blank field has none. */
export interface Given {
  readonly cells: Matrix;
  /** Set for a field that is bound to the sheet. */
  readonly source?: SheetArea;
}

export type Givens = Readonly<Record<string, Given | undefined>>;

/** A quantity under the name of its field. */
export interface Field extends Quantity {
  /** Of the part that it belongs to, for where its group's heading doesn't show that. */
  readonly partTitle?: Text;
}

export const isSeries = (quantity: Quantity): boolean => quantity.readRange !== undefined;

/** Where a step takes a quantity from; undefined if it leaves it out. */
export function sourceOf({ inputs, omit, part }: Step, name: string): Source | undefined {
  if (omit?.includes(name)) return undefined;
  return inputs?.[name] ?? { field: part && !part.shares?.includes(name) ? `${part.key}.${name}` : name };
}

/** The field that a step takes a quantity from, if any. */
export function fieldFor(step: Step, name: string | undefined): string | undefined {
  const source = name === undefined ? undefined : sourceOf(step, name);
  return source && "field" in source ? source.field : undefined;
}

/** A step's arguments or options, each under the name of its field. */
export function fieldsTakenAs(step: Step, kind: "parameters" | "options"): Field[] {
  return step.calls[kind].flatMap((quantity) => {
    const name = fieldFor(step, quantity.name);
    if (name === undefined || name === quantity.name) return name === undefined ? [] : quantity;
    const isOfPart = step.part && name.startsWith(`${step.part.key}.`);
    return { ...quantity, name, ...(isOfPart && { partTitle: step.part.title }) };
  });
}

/** A job's fields: those up front in their order, then the other arguments, then the options. */
export function fieldsOf({ steps, groups }: Pick<Job, "steps" | "groups">): Field[] {
  const taken = (["parameters", "options"] as const).flatMap((kind) =>
    steps.flatMap((step) => fieldsTakenAs(step, kind)),
  );
  const byName = new Map(groups.flatMap(({ fields }) => fields).map((name): [string, Field[]] => [name, []]));
  for (const field of taken) byName.set(field.name, [...(byName.get(field.name) ?? []), field]);
  return [...byName.values()].flatMap(([first, ...others]) =>
    // Where the steps have defaults of their own, the field promises none.
    first && others.some((each) => each.default !== first.default) ? { ...first, default: undefined } : (first ?? []),
  );
}

export function toTyped(values: FieldValues, language: Language): Typed {
  const write = (value: number | string): string =>
    typeof value === "number" ? formatNumber(value, language, 10) : value;
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "object" ? value.map(write).join("\n") : write(value),
    ]),
  );
}

/**
 * A plain number becomes a number, as it would in a cell of that language's Excel. Anything else, such as
 * "8 DP", or "1,500" in English, stays text for the function to read or refuse.
 */
function typedCell(typed: string, language: Language): CellValue | null {
  const number = parseNumber(typed);
  const isPlain = number?.unit === "" && Number.isFinite(number.value);
  if (isPlain && (number.grouped === undefined || number.mark === "." || CONVENTIONS[language].decimalMark === ","))
    return number.value;
  return typed.trim() === "" ? null : typed.trim();
}

function typedGiven(quantity: Quantity, typed: string, language: Language): Given | undefined {
  if (typed.trim() === "") return undefined;
  const lines = isSeries(quantity) ? typed.trimEnd().split(/[\n;\t]/) : [typed];
  return { cells: lines.map((line) => [typedCell(line, language)]) };
}

export function typedGivens(fields: readonly Quantity[], typed: Typed, language: Language): Givens {
  return Object.fromEntries(fields.map((each) => [each.name, typedGiven(each, typed[each.name] ?? "", language)]));
}

/** Cells as they would be typed in a field. */
export function givenText({ cells }: Given, language: Language): string {
  const written = (cell: Cell): string => {
    if (isCellError(cell)) return cell.code;
    return typeof cell === "number" ? formatNumber(cell, language, 15) : String(cell ?? "");
  };
  return cells.flat().map(written).join("\n");
}

/** A quantity with the label and unit of what its field holds, so that a torque is never shown as kilowatts. */
export function asGiven(quantity: Quantity, givens: Givens): Quantity {
  const prefix = quantity.name.slice(0, quantity.name.lastIndexOf(".") + 1);
  const changes = quantity.readAs?.((name) => (givens[prefix + name] ?? givens[name])?.cells[0]?.[0]);
  return changes ? { ...quantity, ...changes } : quantity;
}
