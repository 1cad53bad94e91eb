import { SHEET_COLUMNS } from "../../functions/cells/address.js";

export {
  columnNumber,
  isOnSheet,
  parseArea,
  parsePlace,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../../functions/cells/address.js";

/** One number for a cell, which sorts row by row. */
export const keyOf = (row: number, column: number): number => row * SHEET_COLUMNS + column;
