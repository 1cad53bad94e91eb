import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { ICellData, IWorkbookData } from "@univerjs/presets";
import type { CsvStyle } from "../../files/csv/write-csv.js";
import { type Move, movedArea } from "../../files/xlsx/moves.js";
import { qualifiedAddress } from "../../files/xlsx/names.js";
import { type Area, areaAt, cellAddress, type Place } from "../../functions/cells/address.js";
import { someCells } from "../../taskpane/share/some-cells.js";
import type { ExtraKind } from "./extras.js";

/** A cell whose formula the grid can't keep up to date. */
export interface Lagging extends Place {
  readonly sheet: string;
  /** Set where the grid shows the stored result in place of the formula. */
  readonly shown?: ICellData["v"];
}

/**
 * What the grid remembers of the file that it was opened from. It is part of the saved sheet, and outlives a reload.
 * Sheets are known by their ids in the grid, and cells by their places in the file.
 */
export interface Origin {
  readonly extras?: readonly ExtraKind[];
  /** The cells whose formulas the grid can't keep up to date, as a message lists them. Format 1 has no more than this. */
  readonly lagging?: string | undefined;
  readonly laggingCells?: readonly Lagging[];
  readonly csv?: CsvStyle;
  /** The names of the file's sheets. It is missing unless the file itself was kept. */
  readonly sheets?: readonly string[];
  /** The cells under its charts and pictures. */
  readonly drawings?: Readonly<Record<string, readonly Area[]>>;
  readonly moves?: readonly (Move & { readonly sheet: string })[];
  /** How many edits stand that the file can't follow. */
  readonly breaks?: number;
  readonly isEdited?: boolean;
}

export const withOrigin = (origin: Origin): Pick<IWorkbookData, "custom"> => ({ custom: { origin } });

export const originOf = (workbook: FWorkbook): Origin =>
  (workbook.getWorkbook().getSnapshot().custom?.origin as Origin | undefined) ?? {};

export function changeOrigin(workbook: FWorkbook, change: Origin): void {
  const own = workbook.getWorkbook();
  own.setCustomMetadata({ ...own.getCustomMetadata(), origin: { ...originOf(workbook), ...change } });
}

export const movesOn = ({ moves = [] }: Origin, sheet: string): Move[] => moves.filter((move) => move.sheet === sheet);

/** Where the file's charts and pictures lie by now. */
export function drawingsOn(workbook: FWorkbook, sheet: string): Area[] {
  const origin = originOf(workbook);
  return (origin.drawings?.[sheet] ?? []).flatMap((area) => movedArea(area, movesOn(origin, sheet)) ?? []);
}

/** The cells that still hold a formula which the grid can't keep up to date, as a message lists them. */
export function laggingIn(workbook: FWorkbook): string | undefined {
  const origin = originOf(workbook);
  const cells = origin.laggingCells?.flatMap(({ sheet: id, shown, ...place }) => {
    const [sheet, now] = [workbook.getSheetBySheetId(id), movedArea(areaAt(place), movesOn(origin, id))];
    const cell = now && sheet?.getSheet().getCellRaw(now.row, now.column);
    const stands = shown === undefined ? cell?.f : !cell?.f && cell?.v === shown;
    return sheet && now && stands ? qualifiedAddress({ name: sheet.getSheetName() }, cellAddress(now)) : [];
  });
  // After cells have been cut and pasted, there is no telling where they are.
  return cells && !origin.breaks ? someCells(cells) : origin.lagging;
}
