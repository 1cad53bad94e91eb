import { type Cell, type CellValue, isCellError, type Matrix } from "../../functions/cells/cell.js";
import { parseNumber } from "../../functions/cells/number-text.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { formatNumber, type Language } from "../../functions/language.js";
import { CONVENTIONS } from "../../functions/languages/index.js";
import type { FieldValues, Job, Step } from "../jobs/job.js";
import type { Area } from "../workbook/workbook.js";

/** What is typed in each field, by its quantity's name. A series has a value on each line. */
export type Typed = Readonly<Record<string, string>>;

/** A field's content, as the cells that it is or would be. A blank field has none. */
export interface Given {
  readonly cells: Matrix;
  /** Set for a field that is bound to the sheet. */
  readonly source?: Area;
}

export type Givens = Readonly<Record<string, Given | undefined>>;

export const isSeries = (quantity: Quantity): boolean => quantity.readRange !== undefined;

/** Whether a step takes this quantity from the form. */
export function takesField({ fixed, omit }: Step, { name }: Quantity): boolean {
  return fixed?.[name] === undefined && !omit?.includes(name);
}

/** A job's fields: those up front in their order, then the other arguments, then the options. */
export function fieldsOf({ steps, groups }: Pick<Job, "steps" | "groups">): Quantity[] {
  const taken = (kind: "parameters" | "options"): Quantity[] =>
    steps.flatMap((step) => step.calls[kind].filter((quantity) => takesField(step, quantity)));
  const all = [...taken("parameters"), ...taken("options")];
  const names = new Set([...groups.flatMap(({ fields }) => fields), ...all.map(({ name }) => name)]);
  return [...names].flatMap((name) => {
    const [first, ...others] = all.filter((quantity) => quantity.name === name);
    // Where the steps have defaults of their own, the field promises none.
    return first && others.some((each) => each.default !== first.default)
      ? { ...first, default: undefined }
      : (first ?? []);
  });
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
