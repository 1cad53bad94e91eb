import type { Area } from "../cells/address.js";
import { type Cell, isBlank, type Matrix } from "../cells/cell.js";
import { isLabel, isNumeric } from "./field.js";

/** A cell or two beyond this many blank rows, or columns, are no part of the table. */
const GAP = { row: 50, column: 12 };
const STRAY_CELLS = 2;

/** A sheet's cells from A1 to its last, leaving out any stray one far beyond the rest. */
export function extentOf(sheet: Matrix): Area {
  const isFilled = (cell: Cell): boolean => cell === 0 || !isBlank(cell);
  // A label with its value is no stray, however far off.
  const isEntry = (cells: readonly Cell[]): boolean => cells.some(isLabel) && cells.some(isNumeric);
  let rows = sheet.length;
  for (let last = lastFilled(rows), before; last >= 0; last = before) {
    rows = last + 1;
    before = lastFilled(last);
    const cells = sheet[last]?.filter(isFilled) ?? [];
    if (before < 0 || last - before <= GAP.row || cells.length > STRAY_CELLS || isEntry(cells)) break;
  }
  function lastFilled(end: number): number {
    let row = end - 1;
    while (row >= 0 && !sheet[row]?.some(isFilled)) row--;
    return row;
  }

  const counts: number[] = [];
  for (let row = 0; row < rows; row++)
    sheet[row]?.forEach((cell, column) => void (isFilled(cell) && (counts[column] = (counts[column] ?? 0) + 1)));
  const used = counts.flatMap((_, column) => column);
  const isStray = (last: number, before: number): boolean => last - before > GAP.column && counts[last] === 1;
  while (used.length > 1 && isStray(used.at(-1) ?? 0, used.at(-2) ?? 0)) used.pop();
  return { row: 0, column: 0, rows: Math.max(rows, 1), columns: (used.at(-1) ?? 0) + 1 };
}

/** An area's cells, with its first as A1. Rows may be shorter than the area. */
export function cellsWithin(sheet: Matrix, { row, column, rows, columns }: Area): Matrix {
  return sheet
    .slice(row, row + rows)
    .map((cells) => (column === 0 && cells.length <= columns ? cells : cells.slice(column, column + columns)));
}
