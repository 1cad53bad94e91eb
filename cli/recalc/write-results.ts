import { worksOnArrays } from "../../files/xlsx/array-evaluation.js";
import type { CellEdit } from "../../files/xlsx/cell-edit.js";
import { editNames } from "../../files/xlsx/edit-names.js";
import { ADD_IN_PREFIX, withAddInPrefix } from "../../files/xlsx/formula-spelling.js";
import { editCells } from "../../files/xlsx/patch.js";
import type { Sheet, XlsxWorkbook } from "../../files/xlsx/read.js";
import { areaAddress, areaAt, cellCount } from "../../functions/cells/address.js";
import { isCellError } from "../../functions/cells/cell.js";
import type { FormulaCell } from "./formula-cell.js";
import type { Result } from "./pass.js";

function editsOf({ formula, repaired, spills, tokens }: FormulaCell, { area, values, changes }: Result): CellEdit[] {
  const { row, column, kind } = formula;
  const becomesSpill =
    kind === "plain" && spills && (cellCount(area) > 1 || isBlocked(values) || worksOnArrays(tokens));
  const rewritten = becomesSpill || repaired !== formula.text;
  const resized = areaAddress(area) !== areaAddress(formula.area ?? areaAt(formula));
  const others = changes.filter((change) => change.row !== row || change.column !== column);
  if (!rewritten && !resized && changes.length === 0) return [];
  const anchor = {
    text: rewritten ? repaired : undefined,
    area: becomesSpill || kind !== "plain" ? area : undefined,
    dynamic: becomesSpill || kind === "dynamic",
  };
  return [
    { row, column, value: values[0]?.[0], formula: anchor },
    ...others.map((change) => ({ ...change, spilled: true })),
  ];
}

function isBlocked(values: Result["values"]): boolean {
  const first = values[0]?.[0];
  return isCellError(first) && first.code === "#SPILL!";
}

/** The workbook with its new results and its prefixes repaired. */
export function writeResults(workbook: XlsxWorkbook, results: ReadonlyMap<FormulaCell, Result>): Uint8Array {
  const edits = new Map<Sheet, CellEdit[]>(workbook.sheets.map((sheet) => [sheet, []]));
  // In the order of calculation, so that a spill wins the cells which another has given up.
  for (const [cell, result] of results) for (const edit of editsOf(cell, result)) edits.get(cell.sheet)?.push(edit);
  const draft = editCells(workbook, edits);
  editNames(draft, workbook.part, (formula) => withAddInPrefix(formula, ADD_IN_PREFIX));
  return draft.toBytes();
}
