import { type DecimalMark, type Matrix } from "../cells/cell.js";
import { decimalMarkOf } from "../cells/number-text.js";
import { InputError } from "../cells/problem.js";
import type { Reading } from "../cells/quantity.js";
import { TABLE_MESSAGES } from "./messages.js";
import { type Column, roleOf } from "./column.js";
import { designLines } from "./design-lines.js";
import type { Family, Mentions } from "./family.js";
import { findLayout, type Layout } from "./layout.js";
import { mapColumns } from "./mapping.js";
import { Recogniser } from "./recognise.js";
import { settingsFor } from "./stated.js";
import { optionsReader } from "./table-options.js";

/** The designs under one header. */
export interface MappedSection {
  readonly headerLine: number;
  readonly columns: readonly Column[];
  /** The lines that hold a design, and not a note, a total or nothing. */
  readonly designs: readonly number[];
}

/** Someone's table, understood. */
export interface MappedTable {
  readonly family: Family;
  readonly runs: Layout["runs"];
  readonly sections: readonly MappedSection[];
  readonly reading: Reading;
  readonly mentions: Mentions;
}

/** Made at a family's first call, so that loading the functions doesn't wait for them. */
const readers = new Map<Family, { recogniser: Recogniser; readOptions: ReturnType<typeof optionsReader> }>();

/** Titles and notes stand within this many rows of either end. */
const NOTE_ROWS = 100;

export function readTable(
  family: Family,
  table: Matrix,
  options?: Matrix | null,
  knownMark?: DecimalMark,
): MappedTable {
  const reader = readers.get(family) ?? { recogniser: new Recogniser(family), readOptions: optionsReader(family) };
  readers.set(family, reader);
  const { settings, decimalMark } = reader.readOptions(options);
  const { runs, sections } = findLayout(family, table, reader.recogniser);
  if (sections.length === 0)
    throw new InputError(TABLE_MESSAGES.noTable, "table", { example: family.usual.join(", ") });

  const texts = [...table.slice(0, NOTE_ROWS), ...table.slice(NOTE_ROWS).slice(-NOTE_ROWS)].flat();
  const mentions = (words: RegExp): boolean => texts.some((cell) => typeof cell === "string" && words.test(cell));
  const mapped = sections.map((section) => {
    const columns = mapColumns(family, section, settingsFor(section, sections, settings), reader.recogniser);
    const designs = designLines(section.lines, columns, family);
    family.reconsider?.(columns, designs, mentions);
    return { headerLine: section.headerLine, columns, designs };
  });
  const findMark = (): DecimalMark | undefined =>
    decimalMark ?? knownMark ?? decimalMarkOf([table, mapped.flatMap(({ columns }) => columns.map(sureDecimals))]);
  let mark: { readonly found: DecimalMark | undefined } | undefined;
  return {
    family,
    runs,
    sections: mapped,
    reading: { decimalMark: () => (mark ??= { found: findMark() }).found },
    mentions,
  };
}

/** No helix or module runs to thousands, so "24,517" there shows the decimal mark as surely as "24,5170" does. */
function sureDecimals(column: Column): string[] {
  const isSmall = roleOf(column)?.measure.unit === "°" || roleOf(column)?.name === "module";
  return column.sample.flatMap((cell) =>
    isSmall && typeof cell === "string" && /,\d{3}$/.test(cell) ? `${cell}0` : [],
  );
}
