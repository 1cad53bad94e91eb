import { basename, extname } from "node:path";
import { type CsvFile, readCsv } from "../../files/csv/read-csv.js";
import { looksLikeWorkbook, readWorkbook, WorkbookError, type XlsxWorkbook } from "../../files/xlsx/index.js";
import { type Area, cellAddress } from "../../functions/cells/address.js";
import type { Cell } from "../../functions/cells/cell.js";
import { Failure } from "../failure.js";

export interface SourceSheet {
  readonly name: string;
  readonly hidden: boolean;
  /** From A1. */
  readonly rows: Cell[][];
  readonly merges: readonly Area[];
}

/** The file to be rated: a workbook, or a text file as one sheet. */
export interface Source {
  readonly sheets: readonly SourceSheet[];
  readonly workbook?: XlsxWorkbook;
  readonly csv?: CsvFile;
}

export function readSource(path: string, bytes: Uint8Array, encoding: string | undefined): Source {
  if (looksLikeWorkbook(bytes)) return workbookSource(readWorkbook(bytes));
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
  return { sheets: [{ name: basename(path, extname(path)), hidden: false, rows: csv.rows, merges: [] }], csv };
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

function workbookSource(workbook: XlsxWorkbook): Source {
  const sheets = workbook.sheets.map(({ name, hidden, values, formulas, merges }) => {
    const rows = Array.from(values, (row) => row ?? []);
    // A formula that was never calculated must not pass for a blank, which would be a shift or a helix of 0.
    for (const formula of formulas.values()) {
      if (rows[formula.row]?.[formula.column] !== undefined) continue;
      while (rows.length <= formula.row) rows.push([]);
      const message = `${cellAddress(formula)} has a formula with no stored value. Run gearsheet recalc on the file first.`;
      rows[formula.row] = Object.assign([], rows[formula.row], { [formula.column]: { code: "#N/A", message } });
    }
    return { name, hidden, rows, merges };
  });
  return { sheets, workbook };
}
