import { basename, extname } from "node:path";
import { type CsvFile, readCsv } from "../../files/csv/read-csv.js";
import { drawingAreas } from "../../files/xlsx/drawings.js";
import { looksLikeWorkbook, readWorkbook, WorkbookError, type XlsxWorkbook } from "../../files/xlsx/index.js";
import { readStyles } from "../../files/xlsx/read-styles.js";
import type { CellStyle } from "../../files/xlsx/styles.js";
import { readTables } from "../../files/xlsx/tables.js";
import { writtenNumber } from "../../files/xlsx/written-number.js";
import { type Area, areaAt, cellAddress, type Place } from "../../functions/cells/address.js";
import type { Cell } from "../../functions/cells/cell.js";
import { Failure } from "../failure.js";
import { toXlsx } from "../libreoffice.js";

export interface SourceSheet {
  readonly name: string;
  readonly hidden: boolean;
  /** From A1. */
  readonly rows: Cell[][];
  readonly merges: readonly Area[];
  /** The cells under charts and pictures, and in Excel's tables. */
  covered(): readonly Area[];
  /** A number as the sheet shows it, where that says more: a date, or a label such as 1.10. */
  written(place: Place): string | undefined;
}

/** The file to be rated: a workbook, or a text file as one sheet. */
export interface Source {
  readonly sheets: readonly SourceSheet[];
  readonly workbook?: XlsxWorkbook;
  readonly csv?: CsvFile;
}

export async function readSource(path: string, bytes: Uint8Array, encoding: string | undefined): Promise<Source> {
  if (looksLikeWorkbook(bytes)) return workbookSource(await readAnyWorkbook(bytes));
  const extension = extname(path).toLowerCase();
  // Older programs save web pages and XML under a spreadsheet's extension.
  const isMarkup = /^\s*<(?:\?xml|!doctype|html|table)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)));
  if (isMarkup || [".xls", ".ods"].includes(extension))
    throw new WorkbookError("otherFormat", [".xls", ".ods"].includes(extension) ? extension : "XML or HTML");
  if (bytes.length === 0) throw new Failure(`${path} is empty.`);
  if ([".xlsx", ".xlsm"].includes(extension)) throw new WorkbookError("notWorkbook");

  const csv = readText(bytes, encoding);
  if (csv.unclosedQuoteRow !== undefined) {
    throw new Failure(
      `${path}: a " on row ${csv.unclosedQuoteRow + 1} is never closed, so the rows after it can't be told apart.`,
    );
  }
  const written = ({ row, column }: Place): string | undefined => csv.written[row]?.[column];
  const name = basename(path, extname(path));
  return { sheets: [{ name, hidden: false, rows: csv.rows, merges: [], covered: () => [], written }], csv };
}

function readText(bytes: Uint8Array, encoding: string | undefined): CsvFile {
  try {
    return readCsv(bytes, encoding);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_ENCODING_NOT_SUPPORTED") throw error;
    throw new Failure(
      `--encoding ${encoding} is not known. Try utf-8, utf-16le, windows-1251, windows-1252, koi8-u or ibm866.`,
    );
  }
}

/** LibreOffice, where it is installed, makes an .xlsx workbook of an .xls, .xlsb or .ods one. */
async function readAnyWorkbook(bytes: Uint8Array): Promise<XlsxWorkbook> {
  try {
    return readWorkbook(bytes);
  } catch (error) {
    const converted =
      error instanceof WorkbookError && error.reason === "otherFormat" && (await toXlsx(bytes, error.detail));
    if (!converted) throw error;
    return readWorkbook(converted);
  }
}

function workbookSource(workbook: XlsxWorkbook): Source {
  let styles: CellStyle[] | undefined;
  const sheets = workbook.sheets.map((sheet): SourceSheet => {
    const { name, hidden, values, formulas, merges } = sheet;
    const rows = Array.from(values, (row) => row ?? []);
    // A formula that was never calculated must not pass for a blank, which would be a shift or a helix of 0.
    for (const formula of formulas.values()) {
      if (rows[formula.row]?.[formula.column] !== undefined) continue;
      while (rows.length <= formula.row) rows.push([]);
      const message = `${cellAddress(formula)} has a formula with no stored value. Run gearsheet recalc on the file first.`;
      rows[formula.row] = Object.assign([], rows[formula.row], { [formula.column]: { code: "#N/A", message } });
    }
    const covered = (): Area[] => [
      ...drawingAreas(workbook, sheet),
      ...readTables(workbook).flatMap((table) => (table.sheet === sheet ? table.area : [])),
      ...[...formulas.values()].map((formula) => formula.area ?? areaAt(formula)),
    ];
    function written({ row, column }: Place): string | undefined {
      const [value, style] = [values[row]?.[column], sheet.styles[row]?.[column]];
      const format = style === undefined ? undefined : (styles ??= readStyles(workbook))[style]?.numberFormat;
      return typeof value === "number" && format ? writtenNumber(value, format, workbook.date1904) : undefined;
    }
    return { name, hidden, rows, merges, covered, written };
  });
  return { sheets, workbook };
}
