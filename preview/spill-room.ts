import {
  FormulaDataModel,
  SetWorksheetRowCountMutation,
  SetWorksheetColumnCountMutation,
} from "@univerjs/preset-sheets-core";
import { ObjectMatrix, type IRange, type FUniver, type Univer } from "@univerjs/presets";
import { SHEET_COLUMNS, SHEET_ROWS } from "../functions/cells/address.js";

/** So that a spill which grows a little at a time doesn't recalculate the workbook each time. */
const SPARE = { rows: 500, columns: 10 };

/** Univer's sheets end where they were made to, and a spill that reaches past that is #SPILL!. This makes room for it. */
export function growForSpills(univer: Univer, api: FUniver): void {
  api.getFormula().calculationResultApplied(() => {
    const workbook = api.getActiveWorkbook();
    if (!workbook) return;
    const unitId = workbook.getId();
    const spills = univer.__getInjector().get(FormulaDataModel).getArrayFormulaRange()[unitId];
    // Mutations, and not commands, so that Undo takes back the user's edit and not this.
    const growths = workbook.getSheets().flatMap((sheet) => {
      const subUnitId = sheet.getSheetId();
      let [rows, columns] = [0, 0];
      new ObjectMatrix<IRange>(spills?.[subUnitId]).forValue((_, __, { endRow, endColumn }) => {
        if (endRow < SHEET_ROWS && endColumn < SHEET_COLUMNS)
          [rows, columns] = [Math.max(rows, endRow + 1), Math.max(columns, endColumn + 1)];
      });
      const rowCount = Math.min(rows + SPARE.rows, SHEET_ROWS);
      const columnCount = Math.min(columns + SPARE.columns, SHEET_COLUMNS);
      return [
        ...(rows > sheet.getMaxRows()
          ? [{ id: SetWorksheetRowCountMutation.id, params: { unitId, subUnitId, rowCount } }]
          : []),
        ...(columns > sheet.getMaxColumns()
          ? [{ id: SetWorksheetColumnCountMutation.id, params: { unitId, subUnitId, columnCount } }]
          : []),
      ];
    });
    for (const { id, params } of growths) api.syncExecuteCommand(id, params);
    if (growths.length > 0) api.getFormula().executeCalculation();
  });
}
