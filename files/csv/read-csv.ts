import Papa from "papaparse";
import type { DecimalMark } from "../../functions/cells/cell.js";
import { parseNumber } from "../../functions/cells/number-text.js";
import { findUnit } from "../../functions/cells/units.js";
import { decodeText } from "./decode.js";

export interface CsvFile {
  /** One for each line, blank lines too, so rows may differ in length. Only a sure number is a number; a blank is "". */
  readonly rows: (string | number)[][];
  /** Laid out like `rows`: the text of each number that loses a digit by being one, as 1.10 does, with a decimal point. */
  readonly written: readonly (readonly (string | undefined)[] | undefined)[];
  /** The file as it came. */
  readonly bytes: Uint8Array;
  readonly encoding: string;
  readonly separator: string;
  /** Undefined where the file doesn't show it. */
  readonly decimalMark: DecimalMark | undefined;
  /** The row, from 0, at which a quotation mark opens and never closes, swallowing the lines after it. */
  readonly unclosedQuoteRow: number | undefined;
}

/** The likeliest first. Two spaces stand for columns that are lined up with spaces. */
const SEPARATORS = [";", "\t", ",", "|", "  ", " "];
const SAMPLE_LENGTH = 1 << 15;

/** Reads a .csv or .txt file in any usual encoding, with any usual separator and decimal mark. */
export function readCsv(bytes: Uint8Array, knownEncoding?: string): CsvFile {
  const decoded = decodeText(bytes, knownEncoding);
  const { text, declared } = recordsText(decoded.text);
  const separator = declared ?? likeliestSeparator(text.slice(0, SAMPLE_LENGTH));
  const { data, errors } = split(text, separator);
  const labels = outlineColumns(data);
  const decimalMark = fileDecimalMark(
    labels.size > 0 ? data.map((fields) => fields.filter((_, column) => !labels.has(column))) : data,
    separator,
    text,
  );
  const rows: (string | number)[][] = data;
  const written: string[][] = [];
  for (let row = 0; row < rows.length; row++) {
    const cells = rows[row] ?? [];
    for (let column = 0; column < cells.length; column++) {
      const field = cells[column] as string;
      if (labels.has(column) && OUTLINE_NUMBER.test(field)) continue;
      const cell = (cells[column] = cellOf(field, decimalMark));
      if (typeof cell === "number" && field.endsWith("0") && /[.,]/.test(field))
        (written[row] ??= [])[column] = field.trim().replace(",", ".");
    }
  }
  const unclosedQuoteRow = errors.find(({ code }) => code === "MissingQuotes")?.row;
  return { rows, written, bytes, encoding: decoded.encoding, separator, decimalMark, unclosedQuoteRow };
}

/** A file's text with plain line ends, and without the line that may declare its separator. */
export function recordsText(decoded: string): { text: string; declared: string | undefined } {
  // DOS ends a file with Ctrl+Z.
  const whole = decoded
    .replaceAll("\r\n", "\n")
    .replace(/\r+\n?/g, (ends) => (ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length)))
    .replace("\u001a", "");
  const declared = /^"?sep=([^"\n])"?[,;\t]*\n/i.exec(whole);
  const text = whole.slice(declared?.[0].length, whole.endsWith("\n") ? -1 : undefined);
  return { text, declared: declared?.[1] };
}

const OUTLINE_NUMBER = /^([1-9]\d?)[.,]([1-9]\d?)$/;
/** Labels stand in the first few columns. */
const LABEL_COLUMNS = 3;

/** The columns that count 1.1, 1.2 … 1.10: they rise as positions do, but not as numbers. */
function outlineColumns(rows: readonly (readonly string[])[]): Set<number> {
  const isOutline = (column: number): boolean => {
    let [position, value, isNumeric] = [0, 0, true];
    for (const fields of rows) {
      const found = OUTLINE_NUMBER.exec(fields[column] ?? "");
      if (!found) continue;
      const [next, number] = [Number(found[1]) * 100 + Number(found[2]), Number(`${found[1]}.${found[2]}`)];
      if (next <= position) return false;
      isNumeric &&= number > value || found[2] !== "10";
      [position, value] = [next, number];
    }
    return !isNumeric;
  };
  return new Set(Array.from({ length: LABEL_COLUMNS }, (_, column) => column).filter(isOutline));
}

export function split(text: string, separator: string): Papa.ParseResult<string[]> {
  if (!separator.startsWith(" ")) {
    // A space before an opening quote would make the quote part of the text.
    const tight = text.replaceAll(`${separator} "`, `${separator}"`);
    return Papa.parse<string[]>(tight, { delimiter: separator, newline: "\n" });
  }
  const gaps = new RegExp(`("[^"\\n]*")| {${separator.length},}`, "g");
  const lines = text.split("\n").map((line) => line.trim().replace(gaps, (_, inQuotes?: string) => inQuotes ?? "\t"));
  return split(lines.join("\n"), "\t");
}

function readsAsNumber(field: string): ReturnType<typeof parseNumber> {
  const typed = parseNumber(field);
  return typed && (typed.unit === "" || findUnit(typed.unit)) ? typed : undefined;
}

/** The right separator leaves the most whole numbers, and no other separator inside a field. */
function likeliestSeparator(sample: string): string {
  const scores = SEPARATORS.map((separator) => {
    let score = 0;
    for (const fields of split(sample, separator).data) {
      if (fields.length < 2) continue;
      score += 0.01;
      for (const field of fields) score += /[;\t|]/.test(field) ? -0.5 : Number(!!readsAsNumber(field));
    }
    // Spaces also part words, and a number from its unit: they win only by a wide margin.
    return score * (separator === " " ? 0.3 : separator === "  " ? 0.9 : 1);
  });
  const best = Math.max(...scores);
  return best > 0 ? (SEPARATORS[scores.indexOf(best)] ?? ",") : ",";
}

function fileDecimalMark(
  rows: readonly (readonly string[])[],
  separator: string,
  text: string,
): DecimalMark | undefined {
  const [sure, doubtful] = [new Set<DecimalMark>(), new Set<DecimalMark>()];
  // A comma in a field of a comma-separated file must be quoted.
  const hasCommas = text.includes(",") && (separator !== "," || text.includes('"'));
  const hasPoints = text.includes(".");
  for (const fields of rows) {
    if ((sure.has(",") || !hasCommas) && (sure.has(".") || !hasPoints)) break;
    for (const field of fields) {
      const isNews = (field.includes(",") && !sure.has(",")) || (field.includes(".") && !sure.has("."));
      const typed = isNews ? readsAsNumber(field) : undefined;
      if (typed?.mark) (typed.grouped === undefined ? sure : doubtful).add(typed.mark);
    }
  }
  if (sure.size > 0) return sure.size === 1 ? [...sure][0] : undefined;
  // Semicolons go with decimal commas, so there a lone "1.500" must not pass for one and a half.
  return separator === ";" && doubtful.has(".") && !doubtful.has(",") ? "," : undefined;
}

/** No leading zero, which marks a code, and no more digits than a number keeps. */
const PLAIN_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:([.,])\d{1,20})?(?:[eE][+-]\d{1,2})?$/;

function cellOf(field: string, decimalMark: DecimalMark | undefined): string | number {
  const trimmed = field.trim();
  const plain = PLAIN_NUMBER.exec(trimmed);
  if (!plain) return trimmed === "" ? "" : field;
  const mark = plain[1];
  if (mark !== undefined && mark !== (decimalMark ?? ".")) return field;
  return Number(mark === "," ? trimmed.replace(",", ".") : trimmed);
}
