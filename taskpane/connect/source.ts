import { FAMILIES } from "../../functions/catalogue.js";
import { cellCount, SHEET_ROWS } from "../../functions/cells/address.js";
import type { Cell, Matrix } from "../../functions/cells/cell.js";
import { InputError } from "../../functions/cells/problem.js";
import { callsIn, tokensOf } from "../../files/xlsx/formula-calls.js";
import { readCells } from "../workbook/read-cells.js";
import {
  type Anchor,
  cellAt,
  type Marks,
  overlapOnSheet,
  type SheetArea,
  type Workbook,
} from "../workbook/workbook.js";
import type { KeptConnection } from "./kept.js";
import { WORDS } from "./words.js";

// A connected table as it now stands in the sheet.

/** A whole-table function's formula, and the cells that it fills. */
export interface Written {
  readonly area: SheetArea;
  readonly formula: string;
}

export interface Source {
  /** Down to its last filled row. */
  readonly area: SheetArea;
  /** Our own results count as blanks. */
  readonly cells: Matrix;
  /** The same with any spare rows that the formula was given. */
  readonly range: SheetArea;
  /** Where each of its pointers is. */
  readonly marks: Marks;
  readonly results?: Written | undefined;
}

/** Few enough to read again after each edit. */
export const MOST_TABLE_CELLS = 200_000;
/** A formula reads this many empty rows under its table, so that designs which are added there get their results. */
const SPARE_ROWS = 100;

export const tooLarge = (): InputError => new InputError(WORDS.tooLarge, undefined, { limit: MOST_TABLE_CELLS });

export const isTableFormula = (formula = ""): boolean =>
  callsIn(tokensOf(formula)).some(({ calls, isWhole }) => isWhole && FAMILIES.some(({ name }) => name === calls.name));

export async function writtenAt(workbook: Workbook, anchor: Anchor): Promise<Written | undefined> {
  const formula = (await workbook.read(cellAt(anchor)))[0]?.[0]?.formula;
  if (!formula || !isTableFormula(formula)) return undefined;
  return { formula, area: (await workbook.spillAround(anchor)) ?? cellAt(anchor) };
}

/** An area's cells, with blanks for those of some others. */
export const blanked = (cells: Matrix, area: SheetArea, others: readonly SheetArea[]): Matrix =>
  cells.map((line, row) =>
    line.map((cell, column) => {
      const here = cellAt({ ...area, row: area.row + row, column: area.column + column });
      return others.some((other) => overlapOnSheet(other, here)) ? null : cell;
    }),
  );

export const holdsAny = (line: readonly Cell[]): boolean => line.some((cell) => cell !== null && cell !== "");

/** The next rows under an area, as far as the sheet goes. */
export async function rowsUnder(workbook: Workbook, area: SheetArea, own: Written | undefined): Promise<Matrix> {
  const row = area.row + area.rows;
  const band = { ...area, row, rows: Math.min(SPARE_ROWS + 1, SHEET_ROWS - row) };
  return band.rows > 0 ? blanked(await readCells(workbook, band), band, own ? [own.area] : []) : [];
}

/** The table with the empty rows under it, but for one that parts it from whatever follows. */
export async function withSpareRows(workbook: Workbook, { area, results }: Source): Promise<SheetArea> {
  const under = await rowsUnder(workbook, area, results);
  const empty = under.findIndex(holdsAny);
  return { ...area, rows: area.rows + Math.max((empty < 0 ? under.length : empty) - 1, 0) };
}

export async function readSource(workbook: Workbook, kept: KeptConnection): Promise<Source> {
  const all = await workbook.marks();
  const [marked, formulaCell] = [all[kept.table], kept.results ? all[kept.results] : undefined];
  if (!marked) throw new InputError(WORDS.deleted, undefined);
  if (cellCount(marked) > MOST_TABLE_CELLS + SPARE_ROWS * marked.columns) throw tooLarge();
  const results = formulaCell && (await writtenAt(workbook, formulaCell));
  const cells = [...blanked(await readCells(workbook, marked), marked, results ? [results.area] : [])];
  for (let goesOn = kept.grows && holdsAny(cells.at(-1) ?? []); goesOn;) {
    if (cells.length * marked.columns > MOST_TABLE_CELLS) throw tooLarge();
    const under = await rowsUnder(workbook, { ...marked, rows: cells.length }, results);
    const end = under.findIndex((line) => !holdsAny(line));
    cells.push(...(end < 0 ? under : under.slice(0, end)));
    goesOn = end < 0 && under.length > 0;
  }
  const rows = Math.max(cells.findLastIndex(holdsAny) + 1, 1);
  return {
    area: { ...marked, rows },
    cells: cells.slice(0, rows),
    range: { ...marked, rows: cells.length },
    marks: Object.fromEntries(kept.pointers.map(({ mark }) => [mark, all[mark]])),
    results,
  };
}
