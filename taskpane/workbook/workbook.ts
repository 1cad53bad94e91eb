import { type Area, areaAddress, cellCount, enclose, overlap, type Place } from "../../functions/cells/address.js";
import type { CellValue } from "../../functions/cells/cell.js";
import type { WorkbookFiles } from "../share/workbook-files.js";

export interface Anchor extends Place {
  readonly sheet: string;
}

export interface SheetArea extends Anchor, Area {}

export interface SheetCell {
  /** null for a blank cell; an error is its code, such as "#VALUE!". */
  readonly value: CellValue | null;
  /** In English syntax, with its `=`. */
  readonly formula?: string;
}

export const ERROR_CODE = /^#(?:N\/A|[A-Z_/0]+[!?])$/;

/** What to put in a cell. A string is always text, even one that starts with `=`; null clears the cell. */
export type Entry = number | string | { readonly formula: string } | null;

export interface Style {
  readonly area: SheetArea;
  readonly numberFormat?: string;
  /** A heading is bold, an input is tinted, and a note is grey. */
  readonly look?: "heading" | "input" | "note";
  /** In pixels. The area's columns are widened to this, and never narrowed. */
  readonly width?: number;
}

/** The colours of the looks, the same in every spreadsheet. */
export const INPUT_FILL = "#FFF8E1";
export const NOTE_COLOUR = "#707070";

export interface Picture {
  readonly title: string;
  /** In base 64. */
  readonly png: string;
  /** As shown, in pixels. */
  readonly width: number;
  readonly height: number;
}

/** Lines drawn from columns of cells, which follow them as they change. */
export interface NativeChart {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly xLog?: boolean;
  readonly yLog?: boolean;
  readonly x: SheetArea;
  readonly series: readonly { readonly name: string; readonly values: SheetArea }[];
}

/** A range that is formatted as a table, which formulas may refer to by its columns' names. */
export interface SheetTable {
  readonly name: string;
  readonly area: SheetArea;
  readonly headerRows: number;
  readonly totalsRows: number;
  readonly columns: readonly string[];
}

export type Marks = Readonly<Record<string, SheetArea | undefined>>;

/** All that the pane knows of a spreadsheet. Excel and the preview each provide one. */
export interface Workbook {
  readonly isExcel?: true;
  selection(): Promise<SheetArea>;
  /** Shows an area, and selects it. */
  select(area: SheetArea): Promise<void>;
  /** The area that holds values on each sheet that has any, in the order of the tabs. */
  usedAreas(): Promise<SheetArea[]>;
  read(area: SheetArea): Promise<SheetCell[][]>;
  /** The whole of the spilled result that a cell is part of. Its formula is in the top left corner. */
  spillAround(cell: Anchor): Promise<SheetArea | undefined>;
  /** Whether any of an area is merged, or lies under a chart or a picture. */
  isCovered(area: SheetArea): Promise<boolean>;
  /** What a defined name stands for on a sheet, as a formula. */
  definitionOf(name: string, sheet: string): Promise<string | undefined>;
  /** Missing where the spreadsheet has no such tables. */
  readonly tables?: () => Promise<SheetTable[]>;
  /** Writes a rectangle of entries with its top left corner at the anchor. */
  write(anchor: Anchor, entries: readonly (readonly Entry[])[]): Promise<void>;
  format(styles: readonly Style[]): Promise<void>;
  /** Empties an area, its formats included. */
  clear(area: SheetArea): Promise<void>;
  /** Does some work whose changes to cells and marks one Undo takes back, where the spreadsheet allows that. */
  asOneUndo<Value>(work: () => Promise<Value>): Promise<Value>;
  /** What the pane has kept in this workbook. It is saved with the file. */
  kept(): Promise<string | undefined>;
  keep(text: string): Promise<void>;
  /** Where each mark is now. One whose cells were deleted is missing. */
  marks(): Promise<Marks>;
  /** Marks areas, so that they are found again after rows are inserted or a sheet is renamed. null removes a mark. */
  mark(marks: Readonly<Record<string, SheetArea | null>>): Promise<void>;
  /** Floats a picture over the sheet. The cells under it are left alone. */
  addPicture(corner: Anchor, picture: Picture): Promise<void>;
  /** Missing where the spreadsheet has no charts of its own. */
  readonly addChart?: (corner: Anchor, chart: NativeChart) => Promise<void>;
  readonly files: WorkbookFiles;
  /** Calls back when the selection moves, or when cells are edited or recalculated. Gives the way to stop. */
  watch(event: "selection" | "cells", listener: () => void): () => void;
}

export const cellAt = ({ sheet, row, column }: Anchor): SheetArea => ({ sheet, row, column, rows: 1, columns: 1 });

export const overlapOnSheet = (p: SheetArea, q: SheetArea): boolean => p.sheet === q.sheet && overlap(p, q);

/** Excel extends a table over whatever is written next to its right or lower edge, and a table can't hold a spill. */
export const reachOf = ({ area }: SheetTable): SheetArea => ({
  ...area,
  rows: area.rows + 1,
  columns: area.columns + 1,
});

export const containsOnSheet = (outer: SheetArea, inner: SheetArea): boolean =>
  outer.sheet === inner.sheet && cellCount(enclose(outer, inner)) === cellCount(outer);

/** "Sheet1!C4", as a message names an area. */
export const placeName = (area: SheetArea): string => `${area.sheet}!${areaAddress(area)}`;

export function areaOf(anchor: Anchor, entries: readonly (readonly unknown[])[]): SheetArea {
  return {
    sheet: anchor.sheet,
    row: anchor.row,
    column: anchor.column,
    rows: entries.length,
    columns: entries[0]?.length ?? 0,
  };
}
