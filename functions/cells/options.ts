import { INPUT_MESSAGES } from "../messages/input.js";
import { quoted } from "../messages/phrase.js";
import { type Cell, columnCount, isBlank, isCellError, isSingle, type Matrix, transpose } from "./cell.js";
import { hintFor } from "./hints.js";
import type { NameIndex } from "./names.js";
import { InputError, PassedError } from "./problem.js";
import { defaultValue, isNotGiven, type Quantity, readCell, type Reading } from "./quantity.js";

/** The options that one function takes. */
export interface OptionSet {
  readonly functionName: string;
  readonly index: NameIndex<Quantity>;
  /** Its arguments, which are easily mistaken for options. */
  readonly parameters?: NameIndex<Quantity>;
}

/** One option of a range, with its value or its value for each design. */
export interface OptionCells {
  readonly quantity: Quantity;
  readonly cells: Matrix;
}

/** A semicolon, a new line, or a comma or space that comes before the next `name=`. */
export const SEPARATOR = /[;\n]|[, ](?= ?\p{L}[\p{L}\d_]{0,30} ?=)/u;

/** Splits "alpha=25; E=2,1e5" into its options, each with its value as written. */
export function splitOptionsText(cell: Cell, options: OptionSet): [Quantity, string][] {
  if (isBlank(cell)) return [];
  if (isCellError(cell)) throw new PassedError(cell, "options");
  if (typeof cell !== "string") throw malformed(cell, options);
  const seen = new Set<Quantity>();
  return cell
    .split(SEPARATOR)
    .filter((part) => part.trim() !== "")
    .map((part) => {
      const equals = part.indexOf("=");
      const written = part
        .slice(equals + 1)
        .trim()
        .replace(/,$/, "");
      if (equals < 0 || written === "") throw malformed(part.trim(), options);
      return [claim(part.slice(0, equals), options, seen), written];
    });
}

/** Reads a text of options. One that is set to `default` is left out. */
export function readOptionsText(cell: Cell, options: OptionSet, reading: Reading): Map<Quantity, unknown> {
  const values = new Map<Quantity, unknown>();
  for (const [quantity, written] of splitOptionsText(cell, options)) {
    // In text a 0 was typed on purpose, so it is read, and refused where it is impossible.
    if (Number(written) === 0) values.set(quantity, quantity.read(0, reading));
    else if (!isNotGiven(quantity, written)) values.set(quantity, readCell(quantity, written, reading));
  }
  return values;
}

/** Whether a range of options has its names across the top, and not down the side. */
export function hasNamesAcross(matrix: Matrix, options: OptionSet): boolean {
  const known = (cells: readonly Cell[]): number =>
    cells.filter((cell) => typeof cell === "string" && options.index.find(cell)).length;
  const top = matrix[0] ?? [];
  const [across, down] = [known(top), known(matrix.map((row) => row[0]))];
  const looksLikeHeader = typeof top[1] === "string" && typeof matrix[1]?.[0] === "number" && matrix[1][0] !== 0;
  return columnCount(matrix) === 1 || (across === down ? looksLikeHeader : across > down);
}

/**
 * Lays out a range of names and values: names across the top with a row for each design, or names down
 * the side. A range that holds texts such as "alpha=25" has no layout, and gives undefined.
 */
export function layOutOptions(matrix: Matrix, options: OptionSet): OptionCells[] | undefined {
  const isTextOrBlank = (cell: Cell): boolean =>
    isBlank(cell) || isCellError(cell) || (typeof cell === "string" && cell.includes("="));
  if (isSingle(matrix) || matrix.every((row) => row.every(isTextOrBlank))) return undefined;

  const namesAcross = hasNamesAcross(matrix, options);
  const seen = new Set<Quantity>();
  return (namesAcross ? transpose(matrix) : matrix).flatMap(([name, ...values]) => {
    if (isBlank(name) && values.every(isBlank)) return [];
    if (isCellError(name)) throw new PassedError(name, "options");
    if (typeof name !== "string" || values.length === 0) throw malformed(name, options);
    return { quantity: claim(name, options, seen), cells: namesAcross ? values.map((value) => [value]) : [values] };
  });
}

/** A value from an options range, where a blank can't be told from 0. */
export function readOptionCell(quantity: Quantity, cell: Cell, reading: Reading): unknown {
  if (quantity.takesZero && isBlank(cell) && quantity.read(0, reading) !== defaultValue(quantity)) {
    throw new InputError(INPUT_MESSAGES.blankOption, quantity.name);
  }
  return readCell(quantity, cell, reading);
}

function claim(name: string, { functionName, index, parameters }: OptionSet, seen: Set<Quantity>): Quantity {
  const quantity = index.find(name);
  if (!quantity) {
    const values = {
      value: quoted(name.trim()),
      function: functionName,
      hint: hintFor(name, "option", index, functionName),
    };
    const message = parameters?.find(name) ? INPUT_MESSAGES.argumentInOptions : INPUT_MESSAGES.unknownOption;
    throw new InputError(message, "options", values);
  }
  if (seen.has(quantity)) throw new InputError(INPUT_MESSAGES.repeatedOption, quantity.name);
  seen.add(quantity);
  return quantity;
}

function malformed(cell: Cell, { index }: OptionSet): InputError {
  const written = typeof cell === "object" || cell === undefined ? "" : String(cell);
  return new InputError(INPUT_MESSAGES.malformedOptions, "options", {
    value: quoted(written),
    example: index.nearest(written) ?? index.items[0]?.name,
  });
}
