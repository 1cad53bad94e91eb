import Papa from "papaparse";
import type { Place } from "../../functions/cells/address.js";
import type { Cell } from "../../functions/cells/cell.js";
import { groupsOf } from "../../functions/tables/grouping.js";
import { decodeText, encodeLike } from "./decode.js";
import { type CsvFile, recordsText, split } from "./read-csv.js";
import { writeCsv } from "./write-csv.js";

/**
 * A text file with values put into some of its empty cells. Its other lines, its encoding and its line ends stay as they
 * are. Undefined for a file whose columns are lined up with spaces.
 */
export function csvWithCells(
  file: CsvFile,
  cells: readonly (Place & { readonly value: Cell })[],
): Uint8Array | undefined {
  const { separator, decimalMark, bytes, encoding } = file;
  if (separator.startsWith(" ")) return undefined;
  const whole = decodeText(bytes, encoding).text;
  const { text, declared } = recordsText(whole);
  const records = split(text, separator).data;
  // Each line is followed by its end.
  const pieces = whole.replace("\u001a", "").split(/(\r*\n|\r)/);
  const newline = pieces[1] ?? "\r\n";
  const added = new Map(groupsOf(cells, ({ row }) => row).map((own) => [own[0]?.row ?? 0, own]));
  const rows = [...added.keys()].reduce((most, row) => Math.max(most, row + 1), records.length);

  let at = declared ? 2 : 0;
  const lines = pieces.slice(0, at);
  for (let row = 0; row < rows; row++) {
    const fields = records[row] ?? [];
    const span = row < records.length ? 2 * fields.join("").split("\n").length : 0;
    let line = pieces.slice(at, at + Math.max(span - 1, 0)).join("");
    const own = added.get(row) ?? [];
    const written: string[] = [];
    for (const { column, value } of own) written[column] = writeCsv([[value]], { separator, decimalMark }).slice(0, -1);
    const quoted = (field: string): string => Papa.unparse([[field]], { delimiter: separator });
    if (own.some(({ column }) => column < fields.length) || (own.length > 0 && span === 0))
      line = Array.from(
        { length: Math.max(fields.length, written.length) },
        (_, column) => written[column] ?? quoted(fields[column] ?? ""),
      ).join(separator);
    else if (own.length > 0) line += separator + Array.from(written.slice(fields.length)).join(separator);
    lines.push(line, (span > 0 && pieces[at + span - 1]) || newline);
    at += span;
  }
  return encodeLike(lines.join(""), bytes, encoding);
}
