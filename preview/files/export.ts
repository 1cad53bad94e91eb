import { keyOf, SHEET_COLUMNS, SHEET_ROWS } from "../../files/xlsx/area.js";
import { type CellEdit, formulaEdit } from "../../files/xlsx/cell-edit.js";
import { isSameValue } from "../../files/xlsx/cell-xml.js";
import { ADD_IN_PREFIX, withAddInPrefix } from "../../files/xlsx/formula-spelling.js";
import { qualifiedAddress } from "../../files/xlsx/names.js";
import { newWorkbook } from "../../files/xlsx/new-workbook.js";
import { patchWorkbook } from "../../files/xlsx/patch.js";
import type { Sheet } from "../../files/xlsx/read.js";
import { storedCellsIn } from "../../files/xlsx/read-sheet.js";
import { readTables } from "../../files/xlsx/tables.js";
import { areaAddress, areaAt, cellAddress, cellCount, overlap } from "../../functions/cells/address.js";
import type { Cell, Matrix } from "../../functions/cells/cell.js";
import type { GridCell, GridContent, GridSheet } from "./grid-content.js";
import { fileStyle, gridStyle } from "./grid-style.js";
import { NO_RESULT, type Original } from "./import.js";

const WHOLE_SHEET = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };

function editOf({ formula, area, ...cell }: GridCell): CellEdit {
  return { ...cell, formula: formula && area ? formulaEdit(formula, area) : undefined };
}

/** A workbook of what the grid holds, and nothing else. */
export function rebuiltXlsx(content: GridContent): Uint8Array<ArrayBuffer> {
  const sheets = content.sheets.map(({ layout, cells }) => ({ ...layout, cells: [...cells.values()].map(editOf) }));
  return newWorkbook(sheets, content);
}

/** The edits that bring a sheet of the file to what the grid has made of it. */
function changesTo(sheet: Sheet, { cells }: GridSheet, { formulas, styles }: Original): CellEdit[] {
  const [{ font, size } = {}] = styles;
  const usual = gridStyle({ font, size });
  const asOpened = styles.map((style) => JSON.stringify(fileStyle({ ...usual, ...gridStyle(style) })));
  const plain = JSON.stringify(fileStyle(usual));

  function changeOf(cell: GridCell): CellEdit[] {
    const { row, column, area } = cell;
    const [stored, old] = [sheet.values[row]?.[column], sheet.formulas.get(keyOf(row, column))];
    const isRestyled =
      cell.style && JSON.stringify(cell.style) !== (asOpened[sheet.styles[row]?.[column] ?? -1] ?? plain);
    const edit = { ...editOf(cell), style: isRestyled ? cell.style : undefined };
    const sameValue = isSameValue(stored, cell.value);
    if (!old) return sameValue && !cell.formula && !isRestyled ? [] : [edit];

    if (formulas.get(old)?.text !== cell.formula) return [edit];
    if (!area) {
      // The grid had only its result.
      if (!isSameValue(stored ?? NO_RESULT, cell.value)) return [edit];
      return isRestyled ? [{ ...edit, value: stored, formula: {} }] : [];
    }
    const text = withAddInPrefix(old.text, ADD_IN_PREFIX);
    if (text === old.text && areaAddress(area) === areaAddress(old.area ?? areaAt(old)))
      return sameValue && !isRestyled ? [] : [{ ...edit, formula: {} }];
    const spills = old.kind !== "plain" || cellCount(area) > 1;
    return [{ ...edit, formula: spills ? { text, area, dynamic: true } : { text } }];
  }

  const cleared = [...storedCellsIn(sheet, WHOLE_SHEET), ...sheet.formulas.values()]
    .filter(({ row, column }) => !cells.has(keyOf(row, column)))
    .map(({ row, column }) => ({ row, column, value: undefined }));
  return [...cleared, ...[...cells.values()].flatMap(changeOf)];
}

/**
 * The opened file with its changed cells written in, and all else as it was. The grid's sheets, rows and columns
 * must be where they were. Gives nothing if an edit would leave the file at odds with itself.
 */
export function patchedXlsx(content: GridContent, original: Original): Uint8Array<ArrayBuffer> | undefined {
  const { workbook, formulas } = original;
  const tables = readTables(workbook);
  const edits = new Map<Sheet, CellEdit[]>();
  for (const [position, sheet] of workbook.sheets.entries()) {
    const changes = changesTo(sheet, content.sheets[position] as GridSheet, original);
    // A table's part repeats its headers, and an array that the grid can't calculate changes only as a whole.
    const untouchable = [
      ...tables.filter((table) => table.sheet === sheet).map(({ area, headerRows }) => ({ ...area, rows: headerRows })),
      ...[...sheet.formulas.values()].flatMap((formula) => (!formulas.get(formula)?.text && formula.area) || []),
    ];
    const clashes = (edit: CellEdit): boolean =>
      !isSameValue(sheet.values[edit.row]?.[edit.column], edit.value) &&
      untouchable.some((area) => overlap(area, areaAt(edit)));
    if (changes.some(clashes)) return undefined;
    edits.set(sheet, changes);
  }
  return patchWorkbook(workbook, edits);
}

/** The formulas whose result in the grid is not the one that their file had stored. */
export function changedResults({ sheets }: GridContent, { workbook }: Original): string[] {
  return workbook.sheets.flatMap((sheet, position) =>
    [...(sheets[position]?.cells.values() ?? [])]
      .filter(({ row, column, value, formula, spilled }) => {
        const stored = sheet.values[row]?.[column];
        const wasCalculated = workbook.calculateOnOpening ? Boolean(stored) : stored !== undefined;
        return (formula ?? spilled) && wasCalculated && !isSameValue(stored, value);
      })
      .map((cell) => qualifiedAddress(sheet, cellAddress(cell))),
  );
}

/** A sheet's values as a rectangle from A1. */
export function valueRows({ cells }: GridSheet): Matrix {
  const rows: Cell[][] = [];
  let width = 0;
  for (const { row, column, value } of cells.values()) {
    if (value === undefined || value === "") continue;
    (rows[row] ??= [])[column] = value;
    width = Math.max(width, column + 1);
  }
  return Array.from(rows, (line: Cell[] | undefined) => Array.from({ length: width }, (_, column) => line?.[column]));
}
