import { areaAt, overlap } from "../../functions/cells/address.js";
import type { AddInStore } from "./add-in-store.js";
import { declareAddIn, setStore } from "./add-in.js";
import { worksOnArrays } from "./array-evaluation.js";
import type { CellEdit } from "./cell-edit.js";
import { gearsheetFunctionOf, gearsheetFunctionsIn } from "./formula-spelling.js";
import { tokenize } from "./formula-tokens.js";
import { editCells } from "./patch.js";
import { readWorkbook, type Sheet, type XlsxWorkbook } from "./read.js";
import { readTables } from "./tables.js";

/** How the Excel that will open a workbook has Gearsheet. */
export interface OfficeFit {
  readonly store?: AddInStore | undefined;
  /**
   * Stores one-cell calls as dynamic arrays, as Excel does. It shows any other with `@`; but LibreOffice recalculates
   * every array, and so loses the stored result.
   */
  readonly dynamic?: boolean | undefined;
}

/** Whether a formula means the same as an array. A name may stand for a range, which only a plain formula cuts down. */
function meansTheSameAsArray(formula: string): boolean {
  const tokens = tokenize(formula);
  const mayBeRange = tokens.some(
    ({ kind, text }) => kind === "table" || (kind === "name" && !/^(true|false)$/i.test(text)),
  );
  return tokens.some(gearsheetFunctionOf) && !mayBeRange && !worksOnArrays(tokens);
}

function dynamicEdits(workbook: XlsxWorkbook): Map<Sheet, CellEdit[]> {
  const tables = readTables(workbook);
  const editsOf = (sheet: Sheet): CellEdit[] =>
    [...sheet.formulas.values()].flatMap(({ row, column, kind, text }) => {
      const area = areaAt({ row, column });
      const isInTable = tables.some((table) => table.sheet === sheet && overlap(table.area, area));
      if (kind !== "plain" || isInTable || !meansTheSameAsArray(text)) return [];
      return { row, column, value: sheet.values[row]?.[column], formula: { text, area, dynamic: true } };
    });
  return new Map(workbook.sheets.map((sheet) => [sheet, editsOf(sheet)]));
}

/** A calculated workbook, fitted to an office's Excel. One that doesn't call Gearsheet is not made to ask for it. */
export function forOffice<Bytes extends Uint8Array>(
  bytes: Bytes,
  { store, dynamic }: OfficeFit,
): Bytes | Uint8Array<ArrayBuffer> {
  if (!store && !dynamic) return bytes;
  const workbook = readWorkbook(bytes);
  const draft = editCells(workbook, dynamic ? dynamicEdits(workbook) : new Map<Sheet, CellEdit[]>());
  if (store) {
    const formulas = workbook.sheets.flatMap((sheet) => [...sheet.formulas.values()].map(({ text }) => text));
    const called = [...formulas, ...workbook.names.map(({ formula }) => formula)].flatMap(gearsheetFunctionsIn);
    if (called.length > 0) declareAddIn(draft, [...new Set(called)].sort());
    setStore(draft, store);
  }
  return draft.toBytes();
}
