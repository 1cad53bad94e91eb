import { type CellValue, VALUE_ERROR } from "../../functions/cells/cell.js";
import { CONVENTIONS } from "../../functions/languages/index.js";
import { excelFiles } from "../share/excel-files.js";
import { byBands } from "./bands.js";
import { watchExcel } from "./excel-events.js";
import { excelKept } from "./excel-kept.js";
import { inUndoGroup, ONCE_EDITED, runExcel } from "./excel-run.js";
import {
  areaOf,
  cellAt,
  type Entry,
  ERROR_CODE,
  INPUT_FILL,
  NOTE_COLOUR,
  type SheetArea,
  type SheetCell,
  type Workbook,
} from "./workbook.js";

function rangeOf(context: Excel.RequestContext, { sheet, row, column, rows, columns }: SheetArea): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

/** Excel reads what it is given as if it were typed; a leading apostrophe keeps text as text. */
function asTyped(entry: Entry): string | number {
  if (entry === null || entry === "") return "";
  if (typeof entry === "object") return entry.formula;
  return typeof entry === "string" ? `'${entry}` : entry;
}

const LOCAL_ERRORS = new Map(Object.values(CONVENTIONS).flatMap(({ errorNames }) => Object.entries(errorNames)));

/** Excel may name an error in its display language. One that we can't place must still read as an error. */
const errorCode = (shown: string): string => LOCAL_ERRORS.get(shown) ?? (ERROR_CODE.test(shown) ? shown : VALUE_ERROR);

function sheetCell(shown: CellValue, formula: unknown, type: string | undefined): SheetCell {
  const value = type === "Error" ? errorCode(String(shown)) : shown;
  // For a constant, Excel repeats the value as the formula: that is how text starting with = is told apart.
  if (typeof formula === "string" && formula.startsWith("=") && formula !== value) return { value, formula };
  return { value: value === "" ? null : value };
}

function areaAt(range: Excel.Range, sheet: string): SheetArea {
  return { sheet, row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

const EXTENT = ["rowIndex", "columnIndex", "rowCount", "columnCount"];
const BOX = ["left", "top", "width", "height"];
const POINTS_PER_PIXEL = 0.75;

/** Finishes a chart or a picture that has just been added, or else removes it, so that another try leaves no twin. */
async function wholeOrGone(
  context: Excel.RequestContext,
  added: Excel.Chart | Excel.Shape,
  finish: () => void | Promise<void>,
): Promise<void> {
  await context.sync();
  try {
    await finish();
    await context.sync();
  } catch (error) {
    added.delete();
    await context.sync();
    throw error;
  }
}

const readBand = (band: SheetArea): Promise<SheetCell[][]> =>
  runExcel(async (context) => {
    const range = rangeOf(context, band);
    range.load(["values", "formulas", "valueTypes"]);
    await context.sync();
    const formulas: unknown[][] = range.formulas;
    return (range.values as CellValue[][]).map((cells, row) =>
      cells.map((value, column) => sheetCell(value, formulas[row]?.[column], range.valueTypes[row]?.[column])),
    );
  }, ONCE_EDITED);

export const excelWorkbook: Workbook = {
  isExcel: true,

  selection: () =>
    runExcel(async (context) => {
      const range = context.workbook.getSelectedRange();
      range.load([...EXTENT, "worksheet/name"]);
      await context.sync();
      return areaAt(range, range.worksheet.name);
    }),

  select: (area) =>
    runExcel(async (context) => {
      context.workbook.worksheets.getItem(area.sheet).activate();
      rangeOf(context, area).select();
      await context.sync();
    }),

  usedAreas: () =>
    runExcel(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      const used = sheets.items.map((sheet) => ({ sheet, range: sheet.getUsedRangeOrNullObject(true).load(EXTENT) }));
      await context.sync();
      return used.flatMap(({ sheet, range }) => (range.isNullObject ? [] : areaAt(range, sheet.name)));
    }),

  read: async (area) => (await byBands(area, readBand)).flat(),

  spillAround: (cell) =>
    runExcel(async (context) => {
      const range = rangeOf(context, cellAt(cell));
      const parent = range.getSpillParentOrNullObject();
      await context.sync();
      const spill = (parent.isNullObject ? range : parent).getSpillingToRangeOrNullObject().load(EXTENT);
      await context.sync();
      return spill.isNullObject ? undefined : areaAt(spill, cell.sheet);
    }),

  isCovered: (area) =>
    runExcel(async (context) => {
      const range = rangeOf(context, area).load(BOX);
      const { charts, shapes } = context.workbook.worksheets.getItem(area.sheet);
      for (const floating of [charts, shapes]) floating.load("items/left, items/top, items/width, items/height");
      const knowsMerges = Office.context.requirements.isSetSupported("ExcelApi", "1.13");
      const merged = knowsMerges ? range.getMergedAreasOrNullObject() : undefined;
      await context.sync();
      const isOver = ({ left, top, width, height }: Excel.Chart | Excel.Shape): boolean =>
        left < range.left + range.width &&
        range.left < left + width &&
        top < range.top + range.height &&
        range.top < top + height;
      return merged?.isNullObject === false || [...charts.items, ...shapes.items].some(isOver);
    }),

  definitionOf: (name, sheet) =>
    runExcel(async (context) => {
      const scopes = [context.workbook.worksheets.getItem(sheet), context.workbook];
      const items = scopes.map(({ names }) => names.getItemOrNullObject(name).load("formula"));
      await context.sync();
      const found = items.find((item) => !item.isNullObject);
      return found && String(found.formula);
    }),

  tables: () =>
    runExcel(async (context) => {
      const tables = context.workbook.tables.load("items/name, items/showHeaders, items/showTotals");
      await context.sync();
      const parts = tables.items.map((table) => ({
        table,
        range: table.getRange().load([...EXTENT, "worksheet/name"]),
        columns: table.columns.load("items/name"),
      }));
      await context.sync();
      return parts.map(({ table, range, columns }) => ({
        name: table.name,
        area: areaAt(range, range.worksheet.name),
        headerRows: Number(table.showHeaders),
        totalsRows: Number(table.showTotals),
        columns: columns.items.map(({ name }) => name),
      }));
    }),

  async write(anchor, entries) {
    await byBands(areaOf(anchor, entries), (band) =>
      runExcel(async (context) => {
        const rows = entries.slice(band.row - anchor.row, band.row - anchor.row + band.rows);
        rangeOf(context, band).formulas = rows.map((row) => row.map(asTyped));
        await context.sync();
      }),
    );
  },

  format: (styles) =>
    runExcel(async (context) => {
      const widened = styles.flatMap(({ area, width }) =>
        Array.from({ length: width ? area.columns : 0 }, (_, i) => ({
          format: rangeOf(context, { ...area, column: area.column + i, columns: 1 }).format.load("columnWidth"),
          least: (width ?? 0) * POINTS_PER_PIXEL,
        })),
      );
      for (const { area, numberFormat, look } of styles) {
        const range = rangeOf(context, area);
        // Excel gives one value to every cell, which keeps the request small.
        if (numberFormat) range.numberFormat = [[numberFormat]];
        if (look === "heading") range.format.font.bold = true;
        if (look === "input") range.format.fill.color = INPUT_FILL;
        if (look === "note") range.format.font.color = NOTE_COLOUR;
      }
      await context.sync();
      // A column may be named more than once, and the last width that is set stands.
      const narrow = widened
        .filter(({ format, least }) => format.columnWidth < least)
        .sort((p, q) => p.least - q.least);
      for (const { format, least } of narrow) format.columnWidth = least;
      await context.sync();
    }),

  addPicture: (corner, { title, png, width, height }) =>
    runExcel(async (context) => {
      const cell = rangeOf(context, cellAt(corner));
      cell.load(["left", "top"]);
      await context.sync();
      const shape = context.workbook.worksheets.getItem(corner.sheet).shapes.addImage(png);
      await wholeOrGone(context, shape, () => {
        shape.left = cell.left;
        shape.top = cell.top;
        shape.width = width * POINTS_PER_PIXEL;
        shape.height = height * POINTS_PER_PIXEL;
        shape.altTextDescription = title;
      });
    }),

  addChart: (corner, { title, xTitle, yTitle, xLog, yLog, x, series }) =>
    runExcel(async (context) => {
      const { charts } = context.workbook.worksheets.getItem(corner.sheet);
      const chart = charts.add("XYScatterLinesNoMarkers", rangeOf(context, x), "Columns");
      await wholeOrGone(context, chart, async () => {
        // Excel guesses series from cells that may not be calculated yet, so its guesses are replaced.
        chart.series.load("items/name");
        await context.sync();
        for (const guessed of [...chart.series.items].reverse()) guessed.delete();
        for (const { name, values } of series) {
          const added = chart.series.add(name);
          added.setXAxisValues(rangeOf(context, x));
          added.setValues(rangeOf(context, values));
        }
        chart.title.text = title;
        chart.axes.categoryAxis.title.text = xTitle;
        chart.axes.valueAxis.title.text = yTitle;
        if (xLog) chart.axes.categoryAxis.scaleType = "Logarithmic";
        if (yLog) chart.axes.valueAxis.scaleType = "Logarithmic";
        chart.legend.visible = series.length > 1;
        chart.setPosition(rangeOf(context, cellAt(corner)));
      });
    }),

  clear: (area) =>
    runExcel(async (context) => {
      rangeOf(context, area).clear("All");
      await context.sync();
    }),

  asOneUndo: async (work) => (await inUndoGroup(work)).value,

  ...excelKept,
  watch: watchExcel,
  files: excelFiles,
};
