import type { DecimalMark, Matrix } from "../cells/cell.js";
import { decimalMarkOf } from "../cells/number-text.js";
import { InputError } from "../cells/problem.js";
import type { Reading } from "../cells/quantity.js";
import { checkAdvice, holdsTogether } from "./advice.js";
import { type Column, roleOf } from "./column.js";
import { designLines, withoutDates } from "./design-lines.js";
import type { Check, Family, Mentions } from "./family.js";
import type { Runs, Section } from "./field.js";
import { findLayout } from "./layout.js";
import { mapColumns } from "./mapping.js";
import { TABLE_MESSAGES } from "./messages.js";
import { pointedLayout, withListNamed, withPointers } from "./pointing.js";
import { recogniserOf } from "./recognise.js";
import type { Role } from "./role.js";
import { keptToItsEnd } from "./stages.js";
import { settingsFor } from "./stated.js";
import { optionsReader, type Setting } from "./table-options.js";

/** The designs under one header. */
export interface MappedSection extends Omit<Section, "fields" | "lines"> {
  readonly columns: readonly Column[];
  /** The lines that hold a design, and not a note, a total or nothing. */
  readonly designs: readonly number[];
  readonly checks: readonly Check[];
  /** Whether the designs would hold together with a column in a role. */
  admits(column: Column, role: Role): boolean;
}

/** Someone's table, understood. */
export interface MappedTable {
  readonly family: Family;
  readonly cells: Matrix;
  readonly runs: Runs;
  readonly sections: readonly MappedSection[];
  readonly reading: Reading;
  readonly mentions: Mentions;
  /** Whether `options` asks for no blank results after the last design. */
  readonly isTrimmed: boolean;
}

const optionsReaders = new Map<Family, ReturnType<typeof optionsReader>>();

/** Titles and notes stand within this many rows of either end. */
const NOTE_ROWS = 100;

export function mentionsIn(cells: Matrix): Mentions {
  const ends = [...cells.slice(0, NOTE_ROWS), ...cells.slice(Math.max(NOTE_ROWS, cells.length - NOTE_ROWS))];
  const texts = ends.flat().filter((cell) => typeof cell === "string");
  return (words) => texts.some((written) => words.test(written));
}

/** An option is tried on this many designs before it is suggested. */
const TRIED_DESIGNS = 5;

export function readTable(
  family: Family,
  cells: Matrix,
  options?: Matrix | null,
  knownMark?: DecimalMark,
): MappedTable {
  const recogniser = recogniserOf(family);
  const readOptions = optionsReaders.get(family) ?? optionsReader(family);
  optionsReaders.set(family, readOptions);
  const { settings: given, decimalMark, isTrimmed } = readOptions(options);
  const settings = withListNamed(given, cells, family);
  const mentions = mentionsIn(cells);
  const reader = { family, recogniser, mentions, settings };
  const { runs, sections } = pointedLayout(cells, reader) ?? withPointers(findLayout(cells, reader), cells, settings);
  if (sections.length === 0)
    throw new InputError(TABLE_MESSAGES.noTable, "table", { example: family.usual.join(", ") });

  const findMark = (): DecimalMark | undefined =>
    decimalMark ?? knownMark ?? decimalMarkOf([cells, mapped.flatMap(({ columns }) => columns.map(sureDecimals))]);
  let mark: { readonly found: DecimalMark | undefined } | undefined;
  const table = {
    family,
    cells,
    runs,
    mentions,
    reading: { decimalMark: () => (mark ??= { found: findMark() }).found },
  };

  function mapSection(section: Section, own: readonly Setting[], isTrial = false): MappedSection {
    const lines = withoutDates(section);
    const found = mapColumns(family, { ...section, lines }, own, recogniser);
    const designs = designLines(lines, found, family);
    family.reconsider?.(found, designs, mentions);
    const columns = found.map(keptToItsEnd);
    const refusal = family.refusal?.(columns, mentions) ?? section.refusal;
    const result = { ...section, columns, designs, refusal, checks: family.checks?.(columns) ?? [], admits };
    function admits(column: Column, role: Role): boolean {
      if (isTrial) return true;
      const advised = [...own.filter((each) => each.role !== role), { role, cells: [column.mapped] }];
      try {
        const trial = mapSection({ ...section, lines: designs.slice(0, TRIED_DESIGNS) }, advised, true);
        return holdsTogether(table, result, trial, column, role);
      } catch (error) {
        if (error instanceof InputError) return false;
        throw error;
      }
    }
    return result;
  }
  const mapped = sections.map((section) => mapSection(section, settingsFor(section, sections, settings)));
  mapped.forEach(checkAdvice);
  return { ...table, sections: mapped, isTrimmed };
}

/** No helix or module runs to thousands, so "24,517" there shows the decimal mark as surely as "24,5170" does. */
function sureDecimals(column: Column): string[] {
  const isSmall = roleOf(column)?.measure.unit === "°" || roleOf(column)?.name === "module";
  return column.sample.flatMap((cell) =>
    isSmall && typeof cell === "string" && /,\d{3}$/.test(cell) ? `${cell}0` : [],
  );
}
