import type { Matrix } from "../../functions/cells/cell.js";
import { InputError } from "../../functions/cells/problem.js";
import { readCells } from "../workbook/read-cells.js";
import type { SheetArea, Workbook } from "../workbook/workbook.js";
import { WORDS } from "./words.js";

/** The user's table, as it now stands in the sheet. */
export interface Source {
  readonly area: SheetArea;
  readonly cells: Matrix;
}

/** Few enough to read again after each edit, and within the size of one reply from Excel on the web. */
const MOST_TABLE_CELLS = 200_000;

export const usedAreaOf = async (workbook: Workbook, sheet: string): Promise<SheetArea | undefined> =>
  (await workbook.usedAreas()).find((area) => area.sheet === sheet);

/** The part of the selection that holds values. One cell stands for its whole sheet. */
export async function selectedSource(workbook: Workbook): Promise<Source> {
  const selection = await workbook.selection();
  const used = await usedAreaOf(workbook, selection.sheet);
  const area = used && (selection.rows * selection.columns === 1 ? used : overlapOf(selection, used));
  if (!area) throw new InputError(WORDS.empty, undefined);
  if (area.rows * area.columns > MOST_TABLE_CELLS)
    throw new InputError(WORDS.tooLarge, undefined, { limit: MOST_TABLE_CELLS });
  return { area, cells: await readCells(workbook, area) };
}

function overlapOf(p: SheetArea, q: SheetArea): SheetArea | undefined {
  const [row, column] = [Math.max(p.row, q.row), Math.max(p.column, q.column)];
  const rows = Math.min(p.row + p.rows, q.row + q.rows) - row;
  const columns = Math.min(p.column + p.columns, q.column + q.columns) - column;
  return rows > 0 && columns > 0 ? { sheet: p.sheet, row, column, rows, columns } : undefined;
}
