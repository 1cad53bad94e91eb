import Papa from "papaparse";
import { type Cell, type DecimalMark, isCellError, type Matrix } from "../../functions/cells/cell.js";

export interface CsvStyle {
  readonly separator?: string;
  readonly decimalMark?: DecimalMark | undefined;
  readonly newline?: "\n" | "\r\n";
}

/** What a spreadsheet would run as a formula on opening the file. A signed number or a lone dash is not. */
const FORMULA_START = /^(?![+-][\d .,]*$)(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

/** What surely needs no quotes. Asking papaparse of every field takes longer than all the rest. */
const PLAIN_TEXT = /^(?! )[^";\t\r\n\ufeff]*(?<! )$/;

/** Rows as CSV. Text that looks like a formula gets an apostrophe before it, so that it stays text. */
export function writeCsv(rows: Matrix, style: CsvStyle = {}): string {
  // Semicolons go with decimal commas, even in a file whose own numbers were all whole.
  const { separator = ",", decimalMark = separator === ";" ? "," : ".", newline = "\n" } = style;
  function field(cell: Cell): string {
    if (typeof cell === "number") return decimalMark === "." ? String(cell) : String(cell).replace(".", decimalMark);
    if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
    if (isCellError(cell)) return cell.code;
    return cell && FORMULA_START.test(cell) ? `'${cell}` : (cell ?? "");
  }
  // A spreadsheet may split at another separator than ours, and would then find a formula in mid-text.
  const quotes = (written: string): boolean => /[;\t]/.test(written);
  function quoted(cell: Cell): string {
    const written = field(cell);
    const isPlain = (typeof cell === "number" || PLAIN_TEXT.test(written)) && !written.includes(separator);
    return isPlain ? written : Papa.unparse([[written]], { delimiter: separator, quotes });
  }
  return rows.map((row) => row.map(quoted).join(separator) + newline).join("");
}

/** A CSV file's bytes: UTF-8 with the mark without which Excel misreads Cyrillic. */
export function csvBytes(rows: Matrix, style: CsvStyle = {}): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(`\ufeff${writeCsv(rows, { newline: "\r\n", ...style })}`);
}
