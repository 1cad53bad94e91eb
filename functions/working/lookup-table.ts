import { interpolate } from "../../src/numerics/interpolate.js";
import type { Text } from "../language.js";

type Key = number | string;

/** How a value finds its row or its column. */
export interface TableAxis {
  readonly keys: readonly Key[];
  /**
   * `exact` needs the key itself. `upTo` takes the first key that the value doesn't pass. `linear` interpolates, and
   * is level past both ends. The keys of the last two rise.
   */
  readonly match: "exact" | "upTo" | "linear";
}

/** A table of the solver's own data, as the working reads it. A cell that the source leaves empty is undefined. */
export interface LookupTable {
  /** As formulas spell it. */
  readonly name: string;
  readonly title: Text;
  readonly rows: TableAxis;
  /** Left out for a single column. */
  readonly columns?: TableAxis;
  readonly cells: readonly (readonly (Key | undefined)[])[];
}

export const exact = (keys: readonly Key[]): TableAxis => ({ keys, match: "exact" });
export const upTo = (keys: readonly number[]): TableAxis => ({ keys, match: "upTo" });
export const linear = (keys: readonly number[]): TableAxis => ({ keys, match: "linear" });

/** A table of one column: `NAME[row]`. */
export function columnTable(
  name: string,
  title: Text,
  rows: TableAxis,
  values: readonly (Key | undefined)[],
): LookupTable {
  return { name, title, rows, cells: values.map((value) => [value]) };
}

/** A table with a record for each row, and a column for each of its fields: `NAME[row, 'field']`. */
export function recordTable(
  name: string,
  title: Text,
  records: Readonly<Record<string, Readonly<Record<string, Key | undefined>>>>,
): LookupTable {
  const fields = [...new Set(Object.values(records).flatMap(Object.keys))];
  const cells = Object.values(records).map((record) => fields.map((field) => record[field]));
  return { name, title, rows: exact(Object.keys(records)), columns: exact(fields), cells };
}

/** The lines that a value falls on, each with its weight. */
function weights({ keys, match }: TableAxis, value: unknown): (readonly [line: number, weight: number])[] {
  if (match === "exact") return [[keys.indexOf(value as Key), 1]];
  const [x, bounds] = [value as number, keys as readonly number[]];
  const upper = bounds.findIndex((bound) => x <= bound);
  if (match === "upTo" || upper === 0 || x === bounds[upper] || Number.isNaN(x)) return [[upper, 1]];
  if (upper < 0) return [[bounds.length - 1, 1]];
  const share = interpolate(x, bounds[upper - 1] ?? NaN, 0, bounds[upper] ?? NaN, 1);
  return [
    [upper - 1, 1 - share],
    [upper, share],
  ];
}

/** NaN where the table has no value. */
export function lookUp({ rows, columns, cells }: LookupTable, row: unknown, column: unknown): Key {
  let total = 0;
  for (const [i, down] of weights(rows, row)) {
    for (const [j, across] of columns ? weights(columns, column) : [[0, 1] as const]) {
      const cell = cells[i]?.[j] ?? NaN;
      if (typeof cell === "string") return cell;
      total += down * across * cell;
    }
  }
  return total;
}
