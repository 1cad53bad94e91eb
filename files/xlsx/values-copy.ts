import { cellAddress } from "../../functions/cells/address.js";
import { type Cell, isCellError } from "../../functions/cells/cell.js";
import { forgetAddIn } from "./add-in.js";
import type { CellEdit } from "./cell-edit.js";
import { editNames } from "./edit-names.js";
import { gearsheetFunctionOf } from "./formula-spelling.js";
import { joinTokens, tokenize } from "./formula-tokens.js";
import { Names, qualifiedAddress } from "./names.js";
import { editCells } from "./patch.js";
import { type Formula, storedCellsIn } from "./read-sheet.js";
import type { Sheet, XlsxWorkbook } from "./read.js";
import { replacing } from "./xml-edit.js";
import { select } from "./xml.js";

export interface ValuesCopy {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** How many formulas became values. */
  readonly replaced: number;
  /** Those of them that had no result to keep, because they were never calculated or are stuck at #NAME?. */
  readonly withoutResult: readonly string[];
}

const FIRST_CELL = { row: 0, column: 0 };

const isNoResult = (value: Cell): boolean =>
  value === undefined || (isCellError(value) && /^#(NAME|BUSY|GETTING)/.test(value.code));

/** What is to stand in place of one of Gearsheet's formulas, given the edits that would leave its stored results. */
export type Replacement = (formula: Formula, sheet: Sheet, asValues: CellEdit[]) => CellEdit[];

/** The workbook with stored results, or something else, in place of Gearsheet's formulas. All other formulas stay live. */
export function valuesCopy(workbook: XlsxWorkbook, replace: Replacement = (_, __, asValues) => asValues): ValuesCopy {
  const names = new Names(workbook);
  const needsAddIn = (formula: string, sheet?: Sheet): boolean =>
    names.expand(formula, sheet, FIRST_CELL).some(gearsheetFunctionOf);
  const frozen = new Set(
    workbook.sheets.flatMap((sheet) => [...sheet.formulas.values()].filter(({ text }) => needsAddIn(text, sheet))),
  );

  /** `A1#` means nothing once A1 is a value, so it becomes the range that the spill had. */
  function withFixedRanges(formula: string, home: Sheet): string {
    return joinTokens(names.fixSpills(tokenize(formula), home, (spill) => frozen.has(spill)));
  }

  const withoutResult: string[] = [];
  function editsOf(sheet: Sheet, formula: Formula): CellEdit[] {
    const { row, column, area, kind } = formula;
    const value = sheet.values[row]?.[column];
    if (frozen.has(formula)) {
      const edits = replace(formula, sheet, [{ row, column, value }, ...(area ? storedCellsIn(sheet, area) : [])]);
      if (isNoResult(edits[0]?.value)) withoutResult.push(qualifiedAddress(sheet, cellAddress(formula)));
      return edits;
    }
    const text = withFixedRanges(formula.text, sheet);
    return text === formula.text ? [] : [{ row, column, value, formula: { text, area, dynamic: kind === "dynamic" } }];
  }

  const draft = editCells(
    workbook,
    new Map(workbook.sheets.map((sheet) => [sheet, [...sheet.formulas.values()].flatMap((f) => editsOf(sheet, f))])),
  );
  const [firstSheet] = workbook.sheets;
  editNames(draft, workbook.part, (formula) =>
    needsAddIn(formula) ? undefined : firstSheet ? withFixedRanges(formula, firstSheet) : formula,
  );
  // A table would enter its column's formula again in each new row.
  for (const { part, sheet } of names.tables) {
    draft.edit(part, (document) =>
      select(document.root, "tableColumns", "tableColumn", "calculatedColumnFormula")
        .filter(({ text }) => needsAddIn(text, sheet))
        .map((each) => replacing(document, each, "")),
    );
  }
  forgetAddIn(draft);
  return { bytes: draft.toBytes(), replaced: frozen.size, withoutResult };
}
