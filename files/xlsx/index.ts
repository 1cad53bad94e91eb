export { type CellEdit, formulaEdits } from "./cell-edit.js";
export { WorkbookError } from "./error.js";
export { type NewSheet, newWorkbook } from "./new-workbook.js";
export { looksLikeWorkbook } from "./parts.js";
export { patchWorkbook } from "./patch.js";
export type { Formula } from "./read-sheet.js";
export { readWorkbook, type Sheet, type XlsxWorkbook } from "./read.js";
export type { CellStyle } from "./styles.js";
