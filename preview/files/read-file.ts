import type { IWorkbookData } from "@univerjs/core";
import { readCsv } from "../../files/csv/read-csv.js";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../files/xlsx/area.js";
import { withoutExtension } from "../../files/xlsx/file-name.js";
import { looksLikeWorkbook, readWorkbook } from "../../files/xlsx/index.js";
import { MAX_UNPACKED_MB } from "../../files/xlsx/unzip.js";
import type { Text } from "../../functions/language.js";
import { type Phrase, phrase } from "../../functions/messages/phrase.js";
import { importCsv, importXlsx, type Original } from "./import.js";
import { OPENING_WORDS } from "./words.js";

/** The grid keeps several objects for each cell, and a browser's tab has little memory. */
const MOST_CELLS = 2_000_000;

export interface Imported {
  readonly data: Partial<IWorkbookData>;
  readonly original?: Original;
  /** Those of a workbook. */
  readonly bytes?: Uint8Array;
  readonly notes?: readonly Phrase[];
}

type Lines = readonly (readonly unknown[] | undefined)[];

const cellsIn = (lines: Lines): number =>
  lines.reduce<number>((sum, line) => sum + (line?.reduce<number>((count) => count + 1, 0) ?? 0), 0);

/** A file as the grid takes it, or why it can't be. A damaged workbook throws a `WorkbookError`. */
export async function readFile(
  file: File,
  knows: (name: string) => boolean,
): Promise<Imported | { readonly refusal: Phrase | Text }> {
  const tooLarge = { refusal: phrase(OPENING_WORDS.tooLarge, { bytes: MAX_UNPACKED_MB, cells: MOST_CELLS }) };
  const noTable = { refusal: OPENING_WORDS.noTable };
  if (file.size > MAX_UNPACKED_MB * 1e6) return tooLarge;
  const bytes = new Uint8Array(await file.arrayBuffer());

  if (looksLikeWorkbook(bytes) || /\.(xls[xm]?|ods)$/i.test(file.name)) {
    const workbook = readWorkbook(bytes);
    if (workbook.sheets.length === 0) return noTable;
    const count = (lines: "values" | "styles"): number => cellsIn(workbook.sheets.flatMap((sheet) => sheet[lines]));
    return Math.max(count("values"), count("styles")) > MOST_CELLS
      ? tooLarge
      : { ...importXlsx(workbook, knows), bytes };
  }

  const csv = readCsv(bytes);
  const { rows, unclosedQuoteRow } = csv;
  if (rows.length === 0 || rows.some((line) => line.some((cell) => String(cell).includes("\0")))) return noTable;
  if (rows.length > SHEET_ROWS || rows.some(({ length }) => length > SHEET_COLUMNS) || cellsIn(rows) > MOST_CELLS)
    return tooLarge;
  const notes =
    unclosedQuoteRow === undefined ? [] : [phrase(OPENING_WORDS.unclosedQuote, { row: unclosedQuoteRow + 1 })];
  return { data: importCsv(csv, withoutExtension(file.name)), notes };
}
