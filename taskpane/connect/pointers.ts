import {
  absoluteAddress,
  type Area,
  areaAt,
  cellCount,
  lastCell,
  overlapOf,
  type Place,
  placesIn,
} from "../../functions/cells/address.js";
import type { Cell } from "../../functions/cells/cell.js";
import { InputError } from "../../functions/cells/problem.js";
import { formulaLiteral } from "../../functions/help.js";
import { isLabel, isNumeric } from "../../functions/tables/field.js";
import { overlapOnSheet, type SheetArea } from "../workbook/workbook.js";
import type { Pointer } from "./kept.js";
import type { Source } from "./source.js";
import { WORDS } from "./words.js";

// What the user points at, and how `options` says it.

/** A part of `options`: text, or the number within the table's range of a row or a column of the sheet. */
export type Piece = string | { readonly row: number } | { readonly column: number };

export const plainText = (pieces: readonly Piece[], range: Area): string =>
  pieces
    .map((piece) =>
      typeof piece === "string" ? piece : 1 + ("row" in piece ? piece.row - range.row : piece.column - range.column),
    )
    .join("");

/** Excel refuses a longer text in a formula. */
const LONGEST_TEXT = /[^]{1,250}/gu;

/** The same as an argument of a formula. It counts rows and columns itself, so it stays true when some are inserted. */
export function liveText(pieces: readonly Piece[], range: Area): string {
  const at = (place: Partial<Place>): string => absoluteAddress(areaAt({ ...range, ...place }));
  const parts: string[] = [];
  let written = "";
  const flush = (): void => {
    parts.push(...(written.match(LONGEST_TEXT) ?? []).map((part) => formulaLiteral(part)));
    written = "";
  };
  for (const piece of pieces) {
    if (typeof piece === "string") written += piece;
    else {
      flush();
      const count = "row" in piece ? "ROW" : "COLUMN";
      parts.push(`${count}(${at(piece)})-${count}(${at({})})+1`);
    }
  }
  flush();
  return parts.join("&");
}

const cellIn = ({ area, cells }: Source, { row, column }: Place): Cell => cells[row - area.row]?.[column - area.column];

const holdsNumber = (source: Source, area: Area): boolean => {
  const inside = area.rows > 0 && area.columns > 0 ? overlapOf(area, source.area) : undefined;
  return !!inside && [...placesIn(inside)].some((place) => isNumeric(cellIn(source, place)));
};

/** How `options` names each pointer whose cells are still in the table, for a range that starts where the table does. */
export function pointerNames(pointers: readonly Pointer[], source: Source, range: Area): Map<Pointer, Piece[]> {
  const placed = pointers.flatMap((pointer) => {
    const area = source.marks[pointer.mark];
    return area && overlapOnSheet(area, source.area) ? { pointer, area } : [];
  });
  // Columns that are paired by their order, and not by their rows, must keep their lengths.
  const mayGrow = placed.every(({ pointer, area }) => pointer.kind !== "cells" || cellCount(area) === 1);
  const cell = ({ row, column }: Place): Piece[] => ["R", { row }, "C", { column }];

  function nameOf({ kind }: Pointer, area: Area): Piece[] {
    const { column } = area;
    if (kind === "position") return ["#", { column }];
    const grows = kind === "column" && mayGrow;
    if (grows && !holdsNumber(source, { ...area, row: range.row, rows: area.row - range.row }))
      return ["@RC", { column }];
    const last = grows ? { row: lastCell(range).row, column } : lastCell(overlapOf(area, range) ?? area);
    return ["@", ...cell(area), ...(grows || cellCount(area) > 1 ? [":", ...cell(last)] : [])];
  }
  return new Map(placed.map(({ pointer, area }) => [pointer, nameOf(pointer, area)]));
}

/**
 * The cells that a selection stands for. A header stands for the figures under it, and a label for those beside it.
 * `designRows` are the sheet's rows that are known to hold a design each: a cell on one stands for its column.
 */
export function pointedCells(
  selection: SheetArea,
  source: Source,
  designRows: readonly number[],
): { area: SheetArea; kind: Pointer["kind"] } {
  const table = source.area;
  if (selection.sheet !== table.sheet) throw new InputError(WORDS.otherSheet, undefined);
  const isWhole = selection.rows > table.rows || selection.columns > table.columns;
  const picked = { ...selection, ...(isWhole && overlapOf(selection, table)) };
  if (Math.min(picked.rows, picked.columns) > 1) throw new InputError(WORDS.oneLine, undefined);
  const end = lastCell(table);
  const under = (row: number): SheetArea => ({ ...picked, row, rows: Math.max(end.row - row + 1, 1), columns: 1 });
  const firstNumber = (area: SheetArea): Place | undefined =>
    [...placesIn(area)].find((place) => isNumeric(cellIn(source, place)));
  const isHeading = isLabel(cellIn(source, picked));

  if (picked.rows > 1) {
    const row = picked.row + Number(isHeading);
    const area = { ...picked, row, rows: picked.rows - Number(isHeading) };
    return { area, kind: holdsNumber(source, under(lastCell(picked).row + 1)) ? "cells" : "column" };
  }
  if (picked.columns > 1) return { area: { ...picked, ...(firstNumber(picked) && fromFirst(picked)) }, kind: "cells" };
  const [first] = designRows;
  if (first !== undefined && designRows.length > 1 && designRows.includes(picked.row))
    return { area: under(first), kind: "column" };
  if (!isHeading) return { area: picked, kind: "cells" };
  const beside = { ...picked, columns: end.column - picked.column + 1 };
  const isLabelOfValue = !isNumeric(cellIn(source, { ...picked, row: picked.row + 1 })) && holdsNumber(source, beside);
  return isLabelOfValue ? { area: fromFirst(beside), kind: "cells" } : { area: under(picked.row + 1), kind: "column" };

  /** The first run of figures in a row. */
  function fromFirst(row: SheetArea): SheetArea {
    const { column } = firstNumber(row) ?? row;
    let columns = 1;
    while (column + columns <= lastCell(row).column && !isLabel(cellIn(source, { ...row, column: column + columns })))
      columns++;
    while (columns > 1 && cellIn(source, { ...row, column: column + columns - 1 }) === null && cellCount(picked) === 1)
      columns--;
    return { ...row, column, columns };
  }
}
