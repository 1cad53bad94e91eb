import type { Cell, Matrix } from "../cells/cell.js";
import { cardFields } from "./card.js";
import { closesTable } from "./design-lines.js";
import { type Field, isEmpty, isLabel, isNumeric, sampleOf, type Section } from "./field.js";
import type { Reader } from "./parts.js";
import { FIT, type Match, namesQuantity } from "./recognise.js";

// Values that hold for all of a table's designs, written above it, beside it or under it.

/** Notes stand within this many lines of a table's end. */
const MOST_FOOTNOTES = 40;

/** A label with one value, under a table, is a note and no design. It may state an input that the table lacks. */
export function withFootnotes(section: Section, table: Matrix, from: number, to: number, reader: Reader): Section {
  const { recogniser } = reader;
  const { lines, fields } = section;
  const cellsOn = (line: number): Cell[] => table[line]?.slice(from, to).filter((cell) => !isEmpty(cell)) ?? [];
  const isNote = (line: number): boolean => isLabel(cellsOn(line)[0]) && cellsOn(line).filter(isNumeric).length < 2;
  const end = lines.findLastIndex((line) => !isNote(line));
  const labelOn = (line: number): string => {
    const [first] = cellsOn(line);
    return typeof first === "object" ? "" : String(first);
  };
  const start = lines.findIndex((line, index) => {
    if (end < 0 || index <= end) return false;
    const label = labelOn(line);
    if (recogniser.gearNamed(label) || reader.family.parts?.counts([label], recogniser)) return false;
    return line > (lines[index - 1] ?? 0) + 1 || (namesQuantity(label, recogniser) && label.length > 2);
  });
  if (start < 0) return section;
  const notes = lines.slice(start, start + MOST_FOOTNOTES).filter((line) => !closesTable(labelOn(line)));
  const first = notes[0] ?? 0;
  const rows = within(table.slice(first, (notes.at(-1) ?? 0) + 1), from, to).map((row, at) =>
    notes.includes(first + at) ? row : [],
  );
  const given = new Set(fields.flatMap(({ parts }) => recogniser.matches(parts).flatMap(({ role }) => role.targets)));
  const isNew = ({ role, fit }: Match): boolean =>
    fit === FIT.exact && !!role.words && !role.targets.some((name) => given.has(name));
  const last = Math.max(to, ...fields.map(({ number }) => number));
  const stated = statedInputs(cardFields(rows, recogniser), reader)
    .filter(({ parts }) => recogniser.matches(parts).every(isNew))
    .map((field, index) => {
      const place = field.place?.(0);
      return {
        ...field,
        number: last + index + 1,
        place: () => place && { row: first + place.row, column: place.column },
      };
    });
  return { ...section, lines: lines.slice(0, start), fields: [...fields, ...stated] };
}

/** Inputs stated once, above the table or beside it, such as "Pressure angle: 25°". */
export function statedInputs(fields: readonly Field[], { recogniser }: Reader): Field[] {
  return fields
    .filter((field) => sampleOf(field, [0]).length > 0)
    .filter(({ parts }) =>
      recogniser.matches(parts).some(({ role, fit }) => role.targets.length > 0 && fit >= FIT.fair),
    )
    .map((field) => ({ ...field, shared: true }));
}

/** The rows with nothing outside some columns. */
export const within = (rows: Matrix, from: number, to: number): Matrix =>
  rows.map((row) => row.slice(0, to).fill(null, 0, from));
