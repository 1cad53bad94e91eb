import { FormulaDataModel } from "@univerjs/engine-formula";
import { type FRange, type FWorksheet, type FWorkbook } from "@univerjs/preset-sheets-core";
import { CellValueType, CommandType, type ICellData, type IRange, Rectangle, type Univer } from "@univerjs/presets";
import { overlap } from "../functions/cells/address.js";
import { calculatedCell } from "../functions/univer/cells.js";
import {
  areaOf,
  INPUT_FILL,
  NOTE_COLOUR,
  type SheetArea,
  type SheetCell,
  type Workbook,
} from "../taskpane/workbook/workbook.js";
import { betweenCalculations } from "./between-calculations.js";
import { cellData } from "./cell-data.js";
import { areaOfRange } from "./files/grid-content.js";
import { drawingsOn } from "./files/origin.js";
import type { Grid } from "./grid.js";
import { gridKept, KEPT_MUTATION_ID } from "./grid-kept.js";
import { addPicture, pictureAreas, showPictures } from "./pictures.js";

function sheetCell(univer: Univer, sheet: FWorksheet, row: number, column: number): SheetCell {
  if (row >= sheet.getMaxRows() || column >= sheet.getMaxColumns()) return { value: null };
  const own = sheet.getSheet().getCellRaw(row, column);
  const formula = own?.f || own?.si ? sheet.getRange(row, column).getFormula() : "";
  const cell = calculatedCell(univer, sheet.getSheet(), row, column);
  const raw = cell?.v ?? cell?.p?.body?.dataStream.trimEnd() ?? null;
  const value = cell?.t === CellValueType.BOOLEAN ? Boolean(raw) : raw;
  return formula ? { value, formula } : { value };
}

/** The smallest area around every value, spilled ones included. */
function usedArea(univer: Univer, sheet: FWorksheet): SheetArea[] {
  const own = sheet.getSheet();
  const spills = univer.__getInjector().get(FormulaDataModel).getArrayFormulaCellData();
  let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
  for (const matrix of [own.getCellMatrix().getMatrix(), spills[own.getUnitId()]?.[own.getSheetId()] ?? {}]) {
    for (const [row, cells] of Object.entries(matrix)) {
      for (const [column, cell] of Object.entries(cells as Record<string, ICellData | null>)) {
        if ((cell?.v ?? cell?.f ?? cell?.p ?? null) === null) continue;
        [top, bottom] = [Math.min(top, Number(row)), Math.max(bottom, Number(row))];
        [left, right] = [Math.min(left, Number(column)), Math.max(right, Number(column))];
      }
    }
  }
  if (bottom < 0) return [];
  return [{ sheet: sheet.getSheetName(), row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 }];
}

/** Runs a step at once, but answers as Excel does: later, with a failure as a rejection. */
const later = <Value>(step: () => Value): Promise<Value> => Promise.resolve().then(step);

export function gridWorkbook(grid: Grid, files: Workbook["files"]): Workbook {
  const { univer, api } = grid;
  showPictures(grid);
  const whenCalculated = betweenCalculations(grid);

  function sheetNamed(name?: string): FWorksheet {
    const workbook = api.getActiveWorkbook();
    const sheet = name === undefined ? workbook?.getActiveSheet() : workbook?.getSheetByName(name);
    if (!sheet) throw new Error(`There is no sheet named ${name}.`);
    return sheet;
  }

  /** Grows the sheet, if need be, to hold the area. */
  function rangeOf({ sheet: name, row, column, rows, columns }: SheetArea): FRange {
    const sheet = sheetNamed(name);
    if (row + rows > sheet.getMaxRows()) sheet.setRowCount(row + rows);
    if (column + columns > sheet.getMaxColumns()) sheet.setColumnCount(column + columns);
    return sheet.getRange(row, column, rows, columns);
  }

  return {
    selection: () =>
      later(() => {
        const sheet = sheetNamed();
        const range = sheet.getActiveRange() ?? sheet.getRange(0, 0);
        return {
          sheet: sheet.getSheetName(),
          row: range.getRow(),
          column: range.getColumn(),
          rows: range.getHeight(),
          columns: range.getWidth(),
        };
      }),

    read: (area) =>
      later(() => {
        const sheet = sheetNamed(area.sheet);
        return Array.from({ length: area.rows }, (_, row) =>
          Array.from({ length: area.columns }, (_, column) =>
            sheetCell(univer, sheet, area.row + row, area.column + column),
          ),
        );
      }),

    select: (area) =>
      later(() => {
        const sheet = sheetNamed(area.sheet).activate();
        rangeOf(area).activate();
        const { startRow, endRow, startColumn, endColumn } = sheet.getVisibleRange() ?? rangeOf(area).getRange();
        const inView =
          area.row >= startRow && area.row < endRow && area.column >= startColumn && area.column < endColumn;
        if (!inView) sheet.scrollToCell(area.row, area.column);
      }),

    usedAreas: () =>
      later(() => (api.getActiveWorkbook()?.getSheets() ?? []).flatMap((sheet) => usedArea(univer, sheet))),

    spillAround: ({ sheet: name, row, column }) =>
      later(() => {
        const sheet = sheetNamed(name).getSheet();
        const all = univer.__getInjector().get(FormulaDataModel).getArrayFormulaRange();
        const byRow = Object.values(all[sheet.getUnitId()]?.[sheet.getSheetId()] ?? {}) as Record<number, IRange>[];
        const spill = byRow
          .flatMap((spills) => Object.values(spills))
          .find((each) =>
            Rectangle.contains(each, { startRow: row, endRow: row, startColumn: column, endColumn: column }),
          );
        if (!spill) return undefined;
        const [rows, columns] = [spill.endRow - spill.startRow + 1, spill.endColumn - spill.startColumn + 1];
        return rows * columns > 1
          ? { sheet: name, row: spill.startRow, column: spill.startColumn, rows, columns }
          : undefined;
      }),

    isCovered: (area) =>
      later(() => {
        const sheet = sheetNamed(area.sheet);
        const merges = sheet.getSheet().getMergeData().map(areaOfRange);
        const drawings = drawingsOn(api.getActiveWorkbook() as FWorkbook, sheet.getSheetId());
        return [...merges, ...drawings, ...pictureAreas(sheet)].some((each) => overlap(each, area));
      }),

    definitionOf: (name, sheet) =>
      later(() => {
        const named = (api.getActiveWorkbook()?.getDefinedNames() ?? []).filter(
          (each) => each.getName().toLowerCase() === name.toLowerCase(),
        );
        const local = named.find((each) => each.getLocalSheetId() === sheetNamed(sheet).getSheetId());
        return (local ?? named.find((each) => each.isWorkbookScope()))?.getFormulaOrRefString().replace(/^=?/, "=");
      }),

    addPicture: (corner, picture) => later(() => addPicture(sheetNamed(corner.sheet), corner, picture)),

    write: (anchor, entries) =>
      whenCalculated(() => void rangeOf(areaOf(anchor, entries)).setValues(entries.map((line) => line.map(cellData)))),

    format: (styles) =>
      later(() => {
        for (const { area, numberFormat, look, width } of styles) {
          const [sheet, range] = [sheetNamed(area.sheet), rangeOf(area)];
          if (numberFormat) range.setNumberFormat(numberFormat);
          if (look === "heading") range.setFontWeight("bold");
          if (look === "input") range.setBackgroundColor(INPUT_FILL);
          if (look === "note") range.setFontColor(NOTE_COLOUR);
          for (let column = area.column; width && column < area.column + area.columns; column++) {
            if (sheet.getColumnWidth(column) < width) sheet.setColumnWidth(column, width);
          }
        }
      }),

    clear: (area) => whenCalculated(() => void rangeOf(area).clear()),

    ...gridKept(grid),
    files,

    watch(event, listener) {
      const subscription = api.addEvent(api.Event.CommandExecuted, ({ id, type }) => {
        const moved = id === "sheet.operation.set-selections" || id === "sheet.operation.set-worksheet-active";
        const changed = type === CommandType.MUTATION && /^(sheet|formula)\./.test(id) && id !== KEPT_MUTATION_ID;
        if (event === "selection" ? moved : changed) listener();
      });
      return () => subscription.dispose();
    },
  };
}
