import type { LookupTable, TableAxis } from "../../functions/working/lookup-table.js";
import { type Block, call, minus, NO_VALUE, op, type Term, type Value } from "./terms.js";

// The working's tables as visible ranges, and the formulas that read them.

export interface TableRanges {
  readonly table: LookupTable;
  readonly rowKeys: Block;
  readonly columnKeys: Block;
  readonly cells: Block;
}

/** A sheet has no infinity for the last bound of a table. */
const ENDLESS = 1e300;

const stored = (cell: number | string | undefined): Value =>
  typeof cell === "number" ? Math.max(-ENDLESS, Math.min(ENDLESS, cell)) : (cell ?? NO_VALUE);

const block = (cells: readonly (readonly (number | string | undefined)[])[]): Block => ({
  kind: "block",
  cells: cells.map((row) => Array.from(row, stored)),
});

/** The tables of one workbook, each once, however many sheets read it. */
export class Tables {
  private readonly known = new Map<string, TableRanges>();

  get all(): TableRanges[] {
    return [...this.known.values()];
  }

  rangesOf(table: LookupTable): TableRanges {
    const { name, rows, columns, cells } = table;
    const key = JSON.stringify([name, rows, columns, cells]);
    const ranges = this.known.get(key) ?? {
      table,
      rowKeys: block(rows.keys.map((each) => [each])),
      columnKeys: block([columns?.keys ?? []]),
      cells: block(cells),
    };
    this.known.set(key, ranges);
    return ranges;
  }
}

/** A value's place along an axis, counted from 1. Between two keys of a linear axis it is a fraction. */
function placeAlong({ keys, match }: TableAxis, range: Block, value: Term): Term {
  if (match === "exact") {
    if (typeof value !== "object") return keys.indexOf(value as string) + 1 || call("NA");
    // MATCH ignores case, which tells a hole's H from a shaft's h.
    const isAmbiguous = new Set(keys.map((each) => String(each).toLowerCase())).size < keys.length;
    if (!isAmbiguous) return call("MATCH", value, range, 0);
    return keys.reduceRight<Term>((rest, key, i) => call("IF", call("EXACT", value, key), i + 1, rest), call("NA"));
  }
  if (match === "upTo") return op(call("SUMPRODUCT", op(op(range, "<", value), "*", 1)), "+", 1);
  const keyAt = (place: Term): Term =>
    range.cells.length > 1 ? call("INDEX", range, place) : call("INDEX", range, 1, place);
  const lower = call("MIN", keys.length - 1, call("MATCH", call("MAX", value, keyAt(1)), range, 1));
  const share = op(op(value, "-", keyAt(lower)), "/", op(keyAt(op(lower, "+", 1)), "-", keyAt(lower)));
  return op(lower, "+", call("MAX", 0, call("MIN", 1, share)));
}

/** A table's value. `keep` gives a fractional place a cell of its own, as the formula reads it several times. */
export function lookedUp(
  { table, rowKeys, columnKeys, cells }: TableRanges,
  row: Term,
  column: Term,
  keep: (place: Term) => Term,
): Term {
  function along(axis: TableAxis | undefined, keys: Block, value: Term): (at: (place: Term) => Term) => Term {
    if (!axis || (axis.match === "linear" && axis.keys.length === 1)) return (at) => at(1);
    if (axis.match !== "linear") return (at) => at(placeAlong(axis, keys, value));
    const place = keep(placeAlong(axis, keys, value));
    // On a key, both are that key, so an empty cell beside it does no harm.
    const [below, above] = [call("INT", place), minus(call("INT", minus(place)))];
    return (at) => op(at(below), "+", op(call("MOD", place, 1), "*", op(at(above), "-", at(below))));
  }
  const [down, across] = [along(table.rows, rowKeys, row), along(table.columns, columnKeys, column)];
  return down((i) => across((j) => call("INDEX", cells, i, j)));
}
