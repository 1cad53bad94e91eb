import { type FWorkbook } from "@univerjs/preset-sheets-core";
import { type Worksheet } from "@univerjs/presets";
import type { Sheet } from "../../files/xlsx/read.js";
import { Draft } from "../../files/xlsx/draft.js";
import { legalSheetName } from "../../files/xlsx/new-workbook.js";
import { addSheet, type LayoutEdit, type LineEdit, patchLayout } from "../../files/xlsx/patch-layout.js";
import { readWorkbook, type XlsxWorkbook } from "../../files/xlsx/read.js";
import { CutThrough, restructured } from "../../files/xlsx/restructure.js";
import { type Area, areaAddress } from "../../functions/cells/address.js";
import type { GridContent, GridSheet } from "./grid-content.js";
import { PIXELS_PER_DIGIT } from "./grid-style.js";
import { sheetId } from "./import.js";
import { movesOn, originOf } from "./origin.js";

// Brings the opened file's sheets, rows and columns to where the grid has them. Its cells are another step.

/** Whether the grid has the file's sheets in their order, and any new ones after them. */
export const hasItsSheets = (workbook: FWorkbook): boolean =>
  !!originOf(workbook).sheets?.every(
    (_, position) => workbook.getSheets()[position]?.getSheetId() === sheetId(position),
  );

/** Undefined if the file can't follow. */
export function movedFile(file: XlsxWorkbook, workbook: FWorkbook): XlsxWorkbook | undefined {
  const origin = originOf(workbook);
  if (origin.breaks || !hasItsSheets(workbook)) return undefined;
  const names = workbook.getSheets().map((sheet) => sheet.getSheetName());
  const changes = file.sheets.flatMap(({ name }, position) => {
    const change = {
      moves: movesOn(origin, sheetId(position)),
      name: names[position] === name ? undefined : names[position],
    };
    return change.moves.length > 0 || change.name ? [[name.toLowerCase(), change] as const] : [];
  });
  const added = names.slice(file.sheets.length);
  if (changes.length + added.length === 0) return file;
  try {
    const draft = restructured(file, new Map(changes));
    for (const name of added) addSheet(draft, file.part, legalSheetName(name));
    return readWorkbook(draft.toBytes());
  } catch (error) {
    if (error instanceof CutThrough) return undefined;
    throw error;
  }
}

function layoutEdit(sheet: Sheet, { layout }: GridSheet, grid: Worksheet): LayoutEdit {
  const differing = (lines: Iterable<number>, edit: (line: number) => LineEdit): Map<number, LineEdit> =>
    new Map(
      [...new Set(lines)]
        .map((line) => [line, edit(line)] as const)
        .filter(([, { size, hidden }]) => size !== undefined || hidden !== undefined),
    );
  const ifNot = <Value>(old: Value, now: Value): Value | undefined => (old === now ? undefined : now);
  const { columnData, defaultColumnWidth, columnCount } = grid.getSnapshot();
  const columns = differing(Array(columnCount).keys(), (column) => {
    const old = sheet.columns.find(({ first, last }) => first <= column && column <= last);
    const { w, hd } = columnData[column] ?? {};
    const pixels = w && ifNot(old?.width ? Math.round(old.width * PIXELS_PER_DIGIT) : defaultColumnWidth, w);
    return { size: pixels ? pixels / PIXELS_PER_DIGIT : undefined, hidden: ifNot(!!old?.hidden, !!hd) };
  });
  const { hiddenRows = new Set<number>(), rowHeights = new Map<number, number>(), merges = [], frozen } = layout;
  const rows = differing(
    [...hiddenRows, ...rowHeights.keys(), ...sheet.hiddenRows, ...sheet.rowHeights.keys()],
    (row) => {
      const [old = 0, now = 0] = [sheet.rowHeights.get(row), rowHeights.get(row)];
      return {
        size: Math.abs(old - now) < 0.01 ? undefined : now || null,
        hidden: ifNot(sheet.hiddenRows.has(row), hiddenRows.has(row)),
      };
    },
  );
  const listed = (areas: readonly Area[]): string => areas.map(areaAddress).sort().join();
  return {
    columns,
    rows,
    merges: listed(merges) === listed(sheet.merges) ? undefined : merges,
    frozen: frozen?.rows === sheet.frozen.rows && frozen.columns === sheet.frozen.columns ? undefined : frozen,
  };
}

/** The file with the grid's sizes, merges and frozen panes. Only its parts change: it isn't read again. */
export function laidOut(file: XlsxWorkbook, content: GridContent, workbook: FWorkbook): XlsxWorkbook {
  const draft = new Draft(file.parts);
  for (const [position, grid] of workbook.getWorkbook().getSheets().entries()) {
    const sheet = file.sheets[position] as Sheet;
    patchLayout(draft, sheet.part, layoutEdit(sheet, content.sheets[position] as GridSheet, grid));
  }
  return { ...file, parts: draft.parts };
}
