import Papa from "papaparse";
import { type Cell, type DecimalMark, isCellError, type Matrix } from "../../functions/cells/cell.js";

export interface CsvStyle {
  readonly separator?: string;
  readonly decimalMark?: DecimalMark | undefined;
  readonly newline?: "\n" | "\r\n";
}

/** What a spreadsheet would run as a formula on opening the file. A signed number or a lone dash is not. */
const FORMULA_START = /^(?![+-][\d .,]*$)(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** Rows as CSV. Text that looks like a formula gets an apostrophe before it, so that it stays text. */
export function writeCsv(rows: Matrix, style: CsvStyle = {}): string {
  // Semicolons go with decimal commas, even in a file whose own numbers were all whole.
  const { separator = ",", decimalMark = separator === ";" ? "," : ".", newline = "\n" } = style;
  function field(cell: Cell): string {
    if (typeof cell === "number") return String(cell).replace(".", decimalMark);
    if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
    if (isCellError(cell)) return cell.code;
    return cell && FORMULA_START.test(cell) ? `'${cell}` : (cell ?? "");
  }
  // A spreadsheet may split at another separator than ours, and would then find a formula in mid-text.
  const quotes = (written: string): boolean => /[;\t]/.test(written);
  const fields = rows.map((row) => row.map(field));
  return rows.length === 0 ? "" : Papa.unparse(fields, { delimiter: separator, newline, quotes }) + newline;
}

/** A CSV file's bytes: UTF-8 with the mark without which Excel misreads Cyrillic. */
export function csvBytes(rows: Matrix, style: CsvStyle = {}): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(`\ufeff${writeCsv(rows, { newline: "\r\n", ...style })}`);
}
