import { text } from "../language.js";
import { spellingsOf } from "../languages/vocabulary.js";
import { quoted } from "../messages/phrase.js";
import { type Cell, isBlank, isSingle, type Matrix } from "./cell.js";
import type { Measure } from "./measure.js";
import { foldName } from "./names.js";
import { parseNumber } from "./number-text.js";
import { InputError, PassedError, problemOf } from "./problem.js";
import { defaultValue, type Inputs, missing, type Quantity, readCell, type Reading } from "./quantity.js";

export interface TableSpec<Name extends string, Columns extends readonly Quantity[]> extends Measure<Name> {
  /** In the order in which a table with no header has them. A header names each by its name, label or a synonym. */
  readonly columns: Columns;
  readonly mostRows: number;
  readonly optional?: true;
}

interface Column {
  readonly quantity: Quantity;
  readonly place: number;
  /** From the header, for its plain numbers. */
  readonly unit: string;
  readonly heading?: string | undefined;
}

const TABLE_WORDS = {
  unknownColumn: text("`{name}` has a column headed {value}, which it doesn't take. Use: {choices}."),
  repeatedColumn: text("`{name}` has two columns for {column}. Keep one."),
  tooWide: text("`{name}` has more columns than it takes: {choices}."),
  tooLong: text("`{name}` has {value} rows, and takes at most {limit}."),
  inRow: text("`{name}`, row {row}: {problem}"),
};

/** "load", "Load, N·m" or "load [N·m]". */
function readHeader(cell: Cell, columns: readonly Quantity[]): Omit<Column, "place"> | undefined {
  if (typeof cell !== "string" || !/\p{L}/u.test(cell)) return undefined;
  const [, written = "", unit = ""] = /^([^[(,]*)(?:[[(,](.*?)[\])]?)?\s*$/s.exec(cell.slice(0, 200)) ?? [];
  const isOneOf = (spellings: readonly string[], words: string): boolean =>
    spellings.some((each) => foldName(each) === foldName(words));
  for (const [words, ownUnit] of [
    [cell, ""],
    [written, unit.trim()],
  ] as const) {
    for (const quantity of columns) {
      const heading = [quantity.name, ...(quantity.synonyms ?? [])].find((each) => isOneOf(spellingsOf(each), words));
      if (heading ?? isOneOf(Object.values(quantity.label), words)) return { quantity, unit: ownUnit, heading };
    }
  }
  return undefined;
}

function headedColumns({ name, columns }: TableSpec<string, readonly Quantity[]>, header: readonly Cell[]): Column[] {
  const found: Column[] = [];
  for (const [place, cell] of header.entries()) {
    if (isBlank(cell)) continue;
    const column = readHeader(cell, columns);
    const choices = columns.map((each) => each.name).join(", ");
    if (!column)
      throw new InputError(TABLE_WORDS.unknownColumn, name, {
        value: quoted(typeof cell === "object" ? "" : String(cell)),
        choices,
      });
    if (found.some(({ quantity }) => quantity === column.quantity))
      throw new InputError(TABLE_WORDS.repeatedColumn, name, { column: column.quantity.name });
    found.push({ ...column, place });
  }
  return found;
}

function readRow(
  quantities: readonly Quantity[],
  columns: readonly Column[],
  row: readonly Cell[],
  reading: Reading,
): object {
  const valueOf = (quantity: Quantity): unknown => {
    const column = columns.find((each) => each.quantity === quantity);
    const cell = column && row[column.place];
    // A blank can't be told from 0, so in a column that may be left out both mean that it is.
    if (isBlank(cell) && !quantity.required) return defaultValue(quantity);
    const isPlain = typeof cell === "number" || (typeof cell === "string" && parseNumber(cell)?.unit === "");
    const own = { decimalMark: () => reading.decimalMark(), heading: column?.heading };
    if (!column?.unit || !isPlain || isBlank(cell)) return readCell(quantity, cell, own);
    // In a text, a number's point is a decimal point whatever the sheet's own mark.
    return readCell(
      quantity,
      `${cell} ${column.unit}`,
      typeof cell === "number" ? { ...own, decimalMark: () => "." } : own,
    );
  };
  return Object.fromEntries(quantities.map((quantity) => [quantity.name, valueOf(quantity)]));
}

/**
 * Declares an argument that is a small table, such as a load spectrum. One table serves every design of a call. A single
 * cell may hold it as text, with `|` between columns, and between rows `;` or, within a text of options, ` / `.
 */
export function tableQuantity<const Name extends string, const Columns extends readonly Quantity[]>(
  spec: TableSpec<Name, Columns>,
): Quantity<Name, readonly Inputs<Columns>[] | undefined> {
  const { name, columns: quantities, mostRows } = spec;

  function readRange(cells: Matrix, reading: Reading): Inputs<Columns>[] | undefined {
    const only = isSingle(cells) ? cells[0]?.[0] : undefined;
    const lines = typeof only === "string" ? only.split(/[;\n]| \/ /).map((line) => line.split("|")) : cells;
    const [first, ...rest] = [...lines.entries()].filter(([, row]) => !row.every(isBlank));
    if (!first) {
      if (spec.optional) return undefined;
      throw missing(spec);
    }
    const hasHeader = first[1].some((cell) => readHeader(cell, quantities));
    const rows = hasHeader ? rest : [first, ...rest];
    if (rows.length === 0) return readRange([], reading);
    if (rows.length > mostRows)
      throw new InputError(TABLE_WORDS.tooLong, name, { value: rows.length, limit: mostRows });
    if (!hasHeader && rows.some(([, row]) => !row.slice(quantities.length).every(isBlank)))
      throw new InputError(TABLE_WORDS.tooWide, name, { choices: quantities.map((each) => each.name).join(", ") });
    const columns = hasHeader
      ? headedColumns(spec, first[1])
      : quantities.map((quantity, place) => ({ quantity, place, unit: "" }));
    return rows.map(([index, row]) => {
      try {
        return readRow(quantities, columns, row, reading) as Inputs<Columns>;
      } catch (error) {
        if (error instanceof PassedError) throw error;
        throw new InputError(TABLE_WORDS.inRow, name, { row: index + 1, problem: problemOf(error).words });
      }
    });
  }
  return {
    ...spec,
    required: !spec.optional,
    takesZero: false,
    read: (cell, reading) => readRange([[cell]], reading),
    readRange,
  };
}
