import type { Cell, Matrix } from "../../functions/cells/cell.js";
import { type SheetArea, ERROR_CODE, type SheetCell, type Workbook } from "./workbook.js";

/** More than any test's readings, and few enough to read at every edit. */
export const MOST_CELLS = 10_000;

export const toCell = ({ value }: SheetCell): Cell =>
  typeof value === "string" && ERROR_CODE.test(value) ? { code: value } : value;

/** An area's cells as a function would get them. */
export async function readCells(workbook: Workbook, area: SheetArea): Promise<Matrix> {
  return (await workbook.read(area)).map((row) => row.map(toCell));
}
