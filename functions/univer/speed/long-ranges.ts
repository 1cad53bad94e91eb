import { CellValueType, isNullCell } from "@univerjs/core";
import { ArrayValueObject, BaseReferenceObject, type BaseValueObject, NullValueObject } from "@univerjs/engine-formula";
import { patch, required } from "../corrections/patch.js";

// Univer reads each range cell by cell, and keeps up to 10,000 of them. With a running SUM on each of n rows that is
// n²/2 cells, in time and in memory. Here long ranges over the same columns share their rows, and few are kept whole.

/** A shorter range is left to the engine. */
const LONG_RANGE = 32;
/** A lookup's table is worth keeping whole, as it remembers its columns and their indexes. */
const KEPT_RANGES = 100;

type Rows = BaseValueObject[][];

/** What has been read of one sheet. It lives in the engine's own cache of ranges, and so is dropped when that is. */
class SheetReads {
  /** By their columns. Each list has a gap at every row that no range has reached. */
  readonly rows = new Map<string, Rows>();
  /** The least lately used first. */
  readonly ranges = new Map<string, ArrayValueObject>();

  constructor(private readonly unitId: string) {}

  /** The cache asks this of all that it holds. */
  getUnitId(): string {
    return this.unitId;
  }
}

interface RangeCache {
  get(key: string): unknown;
  set(key: string, reads: unknown): void;
}

type Reader = (this: BaseReferenceObject, useCache?: boolean) => ArrayValueObject;

const engineRead = required<Reader>(BaseReferenceObject.prototype, "toArrayValueObject");
const isSheetMissing = required<(this: BaseReferenceObject) => boolean>(
  BaseReferenceObject.prototype,
  "_checkIfWorksheetMiss",
);

function readsOf(reference: BaseReferenceObject, cache: RangeCache): SheetReads {
  const key = `long ranges of ${reference.getUnitId()} ${reference.getSheetId()}`;
  const known = cache.get(key);
  if (known instanceof SheetReads) return known;
  const reads = new SheetReads(reference.getUnitId());
  cache.set(key, reads);
  return reads;
}

function valueAt(reference: BaseReferenceObject, row: number, column: number): BaseValueObject {
  const cell = reference.getCellData(row, column);
  const isEmptyText = cell?.v === "" && (cell.t === CellValueType.STRING || cell.t === CellValueType.FORCE_STRING);
  return !cell || (isNullCell(cell) && !isEmptyText) ? NullValueObject.create() : reference.getCellValueObject(cell);
}

/** A range's rows, of which only those that `known` lacks are read. */
function rowsOf(reference: BaseReferenceObject, known: Rows): Rows {
  const { startRow, endRow, startColumn, endColumn } = reference.getRangePosition();
  for (let row = startRow; row <= endRow; row++) {
    if (known[row]) continue;
    const cells = (known[row] = new Array<BaseValueObject>(endColumn - startColumn + 1));
    for (let column = startColumn; column <= endColumn; column++)
      cells[column - startColumn] = valueAt(reference, row, column);
  }
  const rows = known.slice(startRow, endRow + 1);
  // A result takes its number format from a range's first cell.
  if (rows[0]?.[0]?.isNumber()) rows[0] = [reference.getFirstCell(), ...rows[0].slice(1)];
  return rows;
}

patch(BaseReferenceObject.prototype, {
  toArrayValueObject(this: BaseReferenceObject, useCache = true): ArrayValueObject {
    const { startRow, endRow, startColumn, endColumn } = this.getRangePosition();
    const cache = this.getCalculationCache();
    const isLong = endRow - startRow >= LONG_RANGE && startRow >= 0 && startColumn >= 0 && endColumn >= startColumn;
    if (!isLong || !useCache || !cache || cache.closed || isSheetMissing.call(this))
      return engineRead.call(this, useCache);

    const { rows, ranges } = readsOf(this, cache.references);
    const columns = `${startColumn} ${endColumn} ${this.getDateSystem()}`;
    const key = `${startRow} ${endRow} ${columns}`;
    const known = rows.get(columns) ?? [];
    rows.set(columns, known);
    const size = { rowCount: endRow - startRow + 1, columnCount: endColumn - startColumn + 1 };
    const place = { unitId: this.getUnitId(), sheetId: this.getSheetId(), row: startRow, column: startColumn };
    const array =
      ranges.get(key) ??
      ArrayValueObject.create(
        { calculateValueList: rowsOf(this, known), ...size, ...place, useInvertedIndexCache: true },
        this.getDateSystem(),
      ).withCalculationCache(cache);
    ranges.delete(key);
    ranges.set(key, array);
    if (ranges.size > KEPT_RANGES) ranges.delete(ranges.keys().next().value ?? key);
    return array;
  },
});
