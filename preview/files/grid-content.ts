import {
  DateSystem,
  type ICellData,
  type IRange,
  type IStyleData,
  type Nullable,
  ObjectMatrix,
  type Workbook,
  type Worksheet,
} from "@univerjs/core";
import { FormulaDataModel, IDefinedNamesService } from "@univerjs/engine-formula";
import { keyOf } from "../../files/xlsx/area.js";
import { storedFormula } from "../../files/xlsx/formula-spelling.js";
import type { NewSheet } from "../../files/xlsx/new-workbook.js";
import { isMark } from "../../files/xlsx/pane-data.js";
import type { DefinedName } from "../../files/xlsx/read.js";
import type { CellStyle } from "../../files/xlsx/styles.js";
import { type Area, areaAround, areaAt, type Place } from "../../functions/cells/address.js";
import type { Cell } from "../../functions/cells/cell.js";
import { calculatedCell, valueIn } from "../../functions/univer/cells.js";
import type { Grid } from "../grid.js";
import { fileStyle, hasUnwrittenStyle, PIXELS_PER_DIGIT, PIXELS_PER_POINT } from "./grid-style.js";

export interface GridCell extends Place {
  readonly value: Cell;
  /** As typed, with its "=". */
  readonly formula?: string | undefined;
  /** The cells that its formula fills. */
  readonly area?: Area | undefined;
  /** Whether its value comes from a formula in another cell. */
  readonly spilled: boolean;
  readonly style: CellStyle | undefined;
}

export interface GridSheet {
  readonly layout: NewSheet;
  /** By `keyOf(row, column)`. */
  readonly cells: ReadonlyMap<number, GridCell>;
}

/** All that the grid holds, in a file's terms. */
export interface GridContent {
  readonly sheets: readonly GridSheet[];
  readonly names: readonly DefinedName[];
  readonly date1904: boolean;
  readonly hasPictures: boolean;
  /** Whether it has formatting that we don't write. */
  readonly hasFinerFormats: boolean;
}

export function areaOfRange({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return areaAround({ row: startRow, column: startColumn }, { row: endRow, column: endColumn });
}

function layoutOf(sheet: Worksheet): NewSheet {
  const { columnData, rowData, defaultColumnWidth, columnCount, freeze } = sheet.getSnapshot();
  const rows = Object.keys(rowData).map(Number);
  const heightOf = (row: number): [number, number][] => {
    const { h, ia } = rowData[row] ?? {};
    return h && !ia ? [[row, h / PIXELS_PER_POINT]] : [];
  };
  return {
    name: sheet.getName(),
    hidden: Boolean(sheet.isSheetHidden()),
    merges: sheet.getMergeData().map(areaOfRange),
    columns: Array.from({ length: columnCount }, (_, column) => ({
      first: column,
      last: column,
      width: (columnData[column]?.w ?? defaultColumnWidth) / PIXELS_PER_DIGIT,
      hidden: Boolean(columnData[column]?.hd),
    })),
    hiddenRows: new Set(rows.filter((row) => rowData[row]?.hd)),
    rowHeights: new Map(rows.flatMap(heightOf)),
    frozen: { rows: Math.max(freeze.ySplit, 0), columns: Math.max(freeze.xSplit, 0) },
  };
}

export function gridContent({ univer }: Grid, workbook: Workbook): GridContent {
  const model = univer.__getInjector().get(FormulaDataModel);
  const unit = workbook.getUnitId();
  const { defaultStyle, dateSystem } = workbook.getSnapshot();
  const dataOf = (s: Nullable<string | IStyleData>): Nullable<IStyleData> => workbook.getStyles().getStyleByCell({ s });
  const styles = new Map<unknown, CellStyle | undefined>();
  let hasFinerFormats = false;

  function styleOf(s: ICellData["s"]): CellStyle | undefined {
    if (!styles.has(s)) {
      const data = { ...dataOf(defaultStyle), ...dataOf(s) };
      hasFinerFormats ||= hasUnwrittenStyle(data);
      styles.set(s, Object.keys(data).length > 0 ? fileStyle(data) : undefined);
    }
    return styles.get(s);
  }

  function cellsOf(sheet: Worksheet): Map<number, GridCell> {
    const id = sheet.getSheetId();
    const spills = model.getArrayFormulaRange()[unit]?.[id];
    const cells = new Map<number, GridCell>();
    function add(row: number, column: number): void {
      const own = sheet.getCellRaw(row, column) ?? undefined;
      const formula = (own?.f || own?.si ? model.getFormulaStringByCell(row, column, id, unit) : "") || undefined;
      const value = valueIn(calculatedCell(univer, sheet, row, column));
      const spill = spills?.[row]?.[column];
      const area = formula ? (spill && !isBlocked(value) ? areaOfRange(spill) : areaAt({ row, column })) : undefined;
      const spilled = !formula && value !== undefined && valueIn(own) === undefined;
      hasFinerFormats ||= (own?.p?.body?.textRuns?.length ?? 0) > 0;
      cells.set(keyOf(row, column), { row, column, value, formula, area, spilled, style: styleOf(own?.s) });
    }
    sheet.getCellMatrix().forValue(add);
    new ObjectMatrix(model.getArrayFormulaCellData()[unit]?.[id]).forValue(add);
    return cells;
  }

  const sheets = workbook.getSheets().map((sheet) => ({ layout: layoutOf(sheet), cells: cellsOf(sheet) }));
  const defined = univer.__getInjector().get(IDefinedNamesService).getDefinedNameMap(unit) ?? {};
  const names = Object.values(defined)
    .filter(({ name }) => !isMark(name))
    .map(({ name, formulaOrRefString, localSheetId = "" }) => ({
      name,
      formula: storedFormula(formulaOrRefString),
      sheet: workbook.getSheetBySheetId(localSheetId)?.getName(),
    }));
  return {
    sheets,
    names,
    date1904: dateSystem === DateSystem.Date1904,
    hasPictures: workbook.getSheets().some(hasPictures),
    hasFinerFormats,
  };
}

const isBlocked = (value: Cell): boolean => typeof value === "object" && value?.code === "#SPILL!";

function hasPictures(sheet: Worksheet): boolean {
  const { rowData } = sheet.getSnapshot();
  return Object.keys(rowData).some((row) => (rowData[Number(row)]?.custom?.pictures as unknown[] | undefined)?.length);
}
