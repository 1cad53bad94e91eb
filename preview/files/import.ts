import { CellValueType, DateSystem, type ICellData, type IWorkbookData, type IWorksheetData } from "@univerjs/core";
import type { CsvFile } from "../../files/csv/read-csv.js";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../files/xlsx/area.js";
import { drawingAreas } from "../../files/xlsx/drawings.js";
import { typedFormula } from "../../files/xlsx/formula-spelling.js";
import { Names, qualifiedAddress } from "../../files/xlsx/names.js";
import { legalSheetName } from "../../files/xlsx/new-workbook.js";
import { isMark, keptIn } from "../../files/xlsx/pane-data.js";
import type { Sheet, XlsxWorkbook } from "../../files/xlsx/read.js";
import { type Formula, storedCellsIn } from "../../files/xlsx/read-sheet.js";
import { readStyles } from "../../files/xlsx/read-styles.js";
import type { CellStyle } from "../../files/xlsx/styles.js";
import { cellAddress, lastCell } from "../../functions/cells/address.js";
import { type Cell, isCellError, type Matrix } from "../../functions/cells/cell.js";
import { someCells } from "../../taskpane/share/some-cells.js";
import { cellData } from "../cell-data.js";
import { WHOLE_WORKBOOK } from "../grid-kept.js";
import { extrasOf } from "./extras.js";
import { type GridFormula, gridFormula } from "./grid-formula.js";
import { gridStyle, PIXELS_PER_DIGIT, PIXELS_PER_POINT } from "./grid-style.js";
import { type Origin, withOrigin } from "./origin.js";

/** An opened workbook, and what the grid was given for it. */
export interface Original {
  readonly workbook: XlsxWorkbook;
  readonly formulas: ReadonlyMap<Formula, GridFormula>;
  readonly styles: readonly CellStyle[];
}

type Cells = Record<number, Record<number, ICellData>>;

/** What a formula shows that the grid can't calculate, and that has no stored result. */
export const NO_RESULT = { code: "#NAME?" };

export const sheetId = (position: number): string => `sheet${position}`;

function valueData(value: Cell): ICellData {
  if (isCellError(value)) return { v: value.code, t: CellValueType.STRING };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  const { v, t } = cellData(value ?? null);
  return { v, t };
}

function valueCells(rows: readonly (readonly Cell[] | undefined)[]): Cells {
  const cells: Cells = {};
  rows.forEach((line, row) => line?.forEach((value, column) => ((cells[row] ??= {})[column] = valueData(value))));
  return cells;
}

/** Room for the cells, and for results beside and below them. */
function sizeFor(lines: readonly (readonly unknown[] | undefined)[][]): { rowCount: number; columnCount: number } {
  const rows = Math.max(...lines.map(({ length }) => length));
  const columns = lines.flat().reduce((most, line) => Math.max(most, line?.length ?? 0), 0);
  return { rowCount: Math.min(rows + 1000, SHEET_ROWS), columnCount: Math.min(columns + 40, SHEET_COLUMNS) };
}

function sheetData(sheet: Sheet, { formulas }: Original): Partial<IWorksheetData> {
  const cells = valueCells(sheet.values);
  const taken: boolean[][] = [];
  for (const formula of sheet.formulas.values()) {
    const { row, column, area } = formula;
    const f = formulas.get(formula)?.text;
    // The grid spills only into empty cells.
    for (const spilled of f && area ? storedCellsIn(sheet, area) : []) delete cells[spilled.row]?.[spilled.column];
    (cells[row] ??= {})[column] = f ? { f } : valueData(sheet.values[row]?.[column] ?? NO_RESULT);
    (taken[row] ??= [])[column] = true;
  }
  sheet.styles.forEach((line, row) =>
    line?.forEach((style, column) => (((cells[row] ??= {})[column] ??= {}).s = `s${style}`)),
  );
  for (const { row, column } of sheet.merges.map(lastCell)) (taken[row] ??= [])[column] = true;
  const size = sizeFor([sheet.values, sheet.styles, taken]);

  const columnData: IWorksheetData["columnData"] = {};
  for (const { first, last, width, hidden } of sheet.columns) {
    for (let column = Math.max(first, 0); column <= Math.min(last, size.columnCount - 1); column++)
      columnData[column] = { ...(width && { w: Math.round(width * PIXELS_PER_DIGIT) }), ...(hidden && { hd: 1 }) };
  }
  const rowData: IWorksheetData["rowData"] = {};
  for (const [row, height] of sheet.rowHeights) rowData[row] = { h: height * PIXELS_PER_POINT, ia: 0 };
  for (const row of sheet.hiddenRows) rowData[row] = { ...rowData[row], hd: 1 };
  const { rows, columns } = sheet.frozen;
  return {
    name: sheet.name,
    hidden: sheet.hidden ? 1 : 0,
    ...size,
    cellData: cells,
    columnData,
    rowData,
    mergeData: sheet.merges.map(({ row, column, rows, columns }) => ({
      startRow: row,
      startColumn: column,
      endRow: row + rows - 1,
      endColumn: column + columns - 1,
    })),
    freeze: { xSplit: columns, ySplit: rows, startColumn: columns || -1, startRow: rows || -1 },
  };
}

function namesResource({ names, sheets }: XlsxWorkbook): IWorkbookData["resources"] {
  const entries = names
    .filter(({ name }) => !/^_xl/i.test(name))
    .map(({ name, formula, sheet }, i) => {
      const position = sheets.findIndex((each) => each.name === sheet);
      const localSheetId = position < 0 ? WHOLE_WORKBOOK : sheetId(position);
      return [
        `name${i}`,
        { id: `name${i}`, name, formulaOrRefString: `=${typedFormula(formula)}`, localSheetId, hidden: isMark(name) },
      ];
    });
  return [{ name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(Object.fromEntries(entries)) }];
}

function withSheets(sheets: readonly Partial<IWorksheetData>[]): Pick<IWorkbookData, "sheets" | "sheetOrder"> {
  return {
    sheetOrder: sheets.map((_, i) => sheetId(i)),
    sheets: Object.fromEntries(sheets.map((sheet, i) => [sheetId(i), { ...sheet, id: sheetId(i) }])),
  };
}

/** `knows` tells whether the grid has a function. */
export function originalOf(workbook: XlsxWorkbook, knows: (name: string) => boolean): Original {
  const names = new Names(workbook);
  const formulas = new Map<Formula, GridFormula>();
  for (const sheet of workbook.sheets)
    for (const formula of sheet.formulas.values()) formulas.set(formula, gridFormula(formula, sheet, names, knows));
  return { workbook, formulas, styles: readStyles(workbook) };
}

function originFor({ workbook, formulas }: Original): Origin {
  const { sheets } = workbook;
  const lagging = sheets.flatMap((sheet, position) =>
    [...sheet.formulas.values()].flatMap((formula) => {
      const { row, column } = formula;
      const { mayLag, text } = formulas.get(formula) ?? {};
      const shown = text ? undefined : valueData(sheet.values[row]?.[column] ?? NO_RESULT).v;
      return mayLag
        ? {
            name: qualifiedAddress(sheet, cellAddress(formula)),
            cell: { sheet: sheetId(position), row, column, shown },
          }
        : [];
    }),
  );
  return {
    extras: extrasOf(workbook),
    lagging: someCells(lagging.map(({ name }) => name)),
    laggingCells: lagging.map(({ cell }) => cell),
    sheets: sheets.map(({ name }) => name),
    drawings: Object.fromEntries(sheets.map((sheet, position) => [sheetId(position), drawingAreas(workbook, sheet)])),
  };
}

/** A workbook as the grid takes it. */
export function importXlsx(
  workbook: XlsxWorkbook,
  knows: (name: string) => boolean,
): { readonly data: Partial<IWorkbookData>; readonly original: Original } {
  const original = originalOf(workbook, knows);
  const [{ font, size } = {}] = original.styles;
  const data = {
    ...withSheets(workbook.sheets.map((sheet) => sheetData(sheet, original))),
    styles: Object.fromEntries(original.styles.map((style, i) => [`s${i}`, gridStyle(style)])),
    defaultStyle: gridStyle({ font, size }),
    dateSystem: workbook.date1904 ? DateSystem.Date1904 : DateSystem.Date1900,
    resources: namesResource(workbook),
    custom: {
      ...withOrigin(originFor(original)).custom,
      pane: keptIn(workbook),
    },
  };
  return { data, original };
}

/** In pixels. */
const CSV_COLUMN = { letter: 8, padding: 16, least: 64, most: 320 };
const MEASURED_ROWS = 1000;
const SHOWN_DIGITS = 10;

/** A CSV file has no widths. A title or a note, alone on its line, runs over the empty cells beside it. */
function fittedColumns(rows: Matrix): IWorksheetData["columnData"] {
  const { letter, padding, least, most } = CSV_COLUMN;
  const letters: number[] = [];
  for (const line of rows.slice(0, MEASURED_ROWS).filter((cells) => cells.filter(Boolean).length > 1))
    line.forEach((cell, column) => {
      const length = typeof cell === "string" ? cell.length : Math.min(JSON.stringify(cell ?? 0).length, SHOWN_DIGITS);
      letters[column] = Math.max(letters[column] ?? 0, length);
    });
  return { ...letters.map((count) => ({ w: Math.min(Math.max(count * letter + padding, least), most) })) };
}

export function importCsv({ rows, separator, decimalMark }: CsvFile, name: string): Partial<IWorkbookData> {
  const cells = valueCells(rows.map((line) => line.map((value) => (value === "" ? null : value))));
  return {
    ...withSheets([
      { name: legalSheetName(name), ...sizeFor([rows]), cellData: cells, columnData: fittedColumns(rows) },
    ]),
    ...withOrigin({ csv: { separator: separator.startsWith(" ") ? "\t" : separator, decimalMark } }),
  };
}
