import { columnCount, type Matrix } from "../cells/cell.js";
import { cardFields, readCards } from "./card.js";
import { type Field, isEmpty, isNumeric, numberIn, type Runs, sampleOf, type Section } from "./field.js";
import { fieldMatches } from "./field-matches.js";
import { groupsOf, runsOf } from "./grouping.js";
import { type Reader, standingAlone } from "./parts.js";
import { FIT } from "./recognise.js";
import { findSections, firstLabelled, type Grid } from "./sections.js";
import { asStages, splitRepeats, splitStages } from "./stages.js";
import { statedInputs, withFootnotes, within } from "./stated-once.js";

/** Where a table's headers and designs are. */
export interface Layout {
  readonly runs: Runs;
  readonly sections: readonly Section[];
}

/** Labels that run down a sheet end within this many rows. */
const MOST_LABELS = 300;

/** The inputs for which a section has a column of numbers, and how many such columns there are. */
function inputsIn(section: Section, names: readonly string[], { recogniser }: Reader): number {
  const fields = section.fields.filter((field) => sampleOf(field, section.lines).some(isNumeric));
  const targets = fields.map((field) =>
    fieldMatches(field, fields, recogniser)
      .flatMap(({ role }) => role.targets)
      .filter((name) => names.includes(name)),
  );
  return Math.min(targets.filter((each) => each.length > 0).length, new Set(targets.flat()).size);
}

const isWhole = (section: Section, reader: Reader): boolean =>
  !section.refusal && inputsIn(section, reader.family.defining, reader) === reader.family.defining.length;

const holdsDesigns = ({ sections }: Layout, reader: Reader): boolean =>
  sections.slice(0, 5).some((section) => isWhole(section, reader));

/** Finds a sheet's designs: in tables side by side where there are such, and otherwise in the sheet as a whole. */
export function findLayout(table: Matrix, reader: Reader): Layout {
  const top = table.slice(0, 10 * MOST_LABELS);
  const width = top.reduce((most, row) => Math.max(most, row.length), columnCount(table));
  const used = usedColumns(top);
  const whole = stripLayout(table, used[0] ?? 0, width, reader);
  // A title may run into the gutter, so only lines of several cells show where that is.
  const strips = runsOf(usedColumns(top.filter((row) => row.filter((cell) => !isEmpty(cell)).length > 1)));
  if (strips.length < 2) return whole;

  const alone = strips.map(([first, last]) => stripLayout(table, first, last + 1, reader));
  const beside = strips.flatMap(([from, to], index) => {
    const layout = alone[index];
    if (!layout || layout.isHeaded || holdsDesigns(layout, reader)) return [];
    return statedInputs(cardFields(within(top.slice(0, MOST_LABELS), from, to + 1), reader.recogniser), reader);
  });
  const tables = strips
    .flatMap(([from, to], index) =>
      beside.length > 0 ? stripLayout(table, from, to + 1, reader, beside) : (alone[index] ?? []),
    )
    .filter((layout) => holdsDesigns(layout, reader));
  // Worksheets are cut into cards as a whole, since their blocks share values.
  const count = ({ sections }: Layout): number => sections.filter((section) => isWhole(section, reader)).length;
  const isWorksheet =
    tables.every(({ runs }) => runs === "across") &&
    whole.runs === "across" &&
    count(whole) >= tables.reduce((sum, each) => sum + count(each), 0);
  const isOneTable =
    tables.length === 1 && beside.length === 0 && holdsDesigns(whole, reader) && !hasRivals(whole, reader);
  if (tables.length === 0 || isWorksheet || isOneTable) return whole;

  const runs = tables.some((layout) => layout.runs === "down") ? "down" : "across";
  const sections = tables.flatMap((layout) =>
    layout.sections.flatMap((section) =>
      layout.runs === runs ? section : section.lines.map((line) => standingAlone(section, line, runs)),
    ),
  );
  return { runs, sections: asStages(sections) };
}

/** Whether two columns give different values for an input that makes a design, as those of two tables would. */
function hasRivals({ sections: [section] }: Layout, { family, recogniser }: Reader): boolean {
  const own = section?.fields.filter(({ shared }) => !shared) ?? [];
  const named = own.map((field) => {
    const names = fieldMatches(field, own, recogniser).flatMap(({ role, fit }) => (fit === FIT.exact ? role.name : []));
    // "m" may be a torque too, but "teeth" may be either gear's.
    const defining = names.filter((name) => family.defining.includes(name));
    return {
      name: defining.length === 1 && names[0] === defining[0] ? defining[0] : undefined,
      first: sampleOf(field, section?.lines ?? [])
        .map(numberIn)
        .join(),
    };
  });
  const isOnly = (group: typeof named): boolean => new Set(group.map(({ first }) => first).filter(Boolean)).size < 2;
  return !groupsOf(named, ({ name }) => name).every(isOnly);
}

function usedColumns(rows: Matrix): number[] {
  const used: boolean[] = [];
  for (const row of rows) row.forEach((cell, column) => (used[column] ||= !isEmpty(cell)));
  return used.flatMap((isUsed, column) => (isUsed ? column : []));
}

/** Finds which way some columns run: the way in which the most of the usual inputs have numbers. */
function stripLayout(
  table: Matrix,
  from: number,
  to: number,
  reader: Reader,
  beside: readonly Field[] = [],
): Layout & { readonly isHeaded: boolean } {
  const { family, recogniser } = reader;
  const score = (section: Section): number => inputsIn(section, family.usual, reader);
  const bestScore = (sections: readonly Section[]): number => Math.max(0, ...sections.slice(0, 5).map(score));
  const designsIn = (sections: readonly Section[]): Section[] =>
    sections
      .flatMap((section) => splitStages(section, reader))
      .flatMap((section) => splitRepeats(section, reader))
      .flatMap((section) => family.parts?.designsIn(section, reader) ?? section);

  const rows: Grid = {
    lines: table.length,
    places: to - from,
    offset: from,
    cell: (row, place) => table[row]?.[from + place],
    placeOf: (row, place) => ({ row, column: from + place }),
  };
  const down = findSections(rows, recogniser);
  const headedScore = bestScore(down);
  const best = down.findIndex((section) => score(section) * 2 > headedScore);
  const headed = down.length > 0 ? down.slice(Math.max(best, 0)) : firstLabelled(rows);
  const top = within(table.slice(0, MOST_LABELS), from, to);
  const above = statedInputs(cardFields(top.slice(0, headed[0]?.headerLine ?? 0), recogniser), reader);
  const shared = [...above, ...beside].map((field, index) => ({ ...field, number: to + index + 1 }));
  const stacked = designsIn(
    headed.map((section) =>
      withFootnotes({ ...section, fields: [...section.fields, ...shared] }, table, from, to, reader),
    ),
  );
  const sections = asStages(stacked);
  const downLayout = { runs: "down", sections, isHeaded: headed.length > 0 && bestScore(headed) > 0 } as const;
  if (headedScore >= family.usual.length - 2) return downLayout;

  const across = designsIn(
    findSections(
      {
        lines: to,
        places: top.length,
        offset: 0,
        cell: (column, row) => top[row]?.[column],
        placeOf: (column, row) => ({ row, column }),
      },
      recogniser,
    ),
  );
  const found = readCards(top, reader);
  const cards = found.listsParts ? designsIn(found.sections).flatMap(asCards) : designsIn(found.sections);
  const [acrossScore, cardScore] = [bestScore(across), bestScore(cards)];
  const designs = across.flatMap(({ fields, lines }) =>
    lines.filter((line) => fields.filter((field) => isNumeric(field.cell(line))).length > 2),
  );
  const isCard = found.sections[0]?.refusal
    ? designs.length < 2
    : found.namesColumns || designs.length < 2
      ? cardScore >= acrossScore
      : cardScore > acrossScore;
  const sideways = { runs: "across", sections: isCard ? cards : across, isHeaded: false } as const;
  // One pair may stand above a table of its load cases.
  const downScore = Math.max(headedScore, bestScore(sections) - (shared.length > 0 ? 1 : 0), 1);
  const isBetter = Math.max(acrossScore, cardScore) > downScore;
  const [isWholeDown, isWholeAcross] = [holdsDesigns(downLayout, reader), holdsDesigns(sideways, reader)];
  if (isWholeDown !== isWholeAcross && !sections[0]?.refusal) return isWholeDown ? downLayout : sideways;
  return isBetter && !(sections[0]?.refusal && headedScore > 1) ? sideways : downLayout;
}

/** Each design made of cards stands on its own, under the name of its parts. */
function asCards(section: Section): Section[] {
  const names = section.fields.find(({ parts }) => parts.length === 0);
  return (section.refusal ? [0] : section.lines).map((line) => {
    const name = names?.cell(line);
    return standingAlone(section, line, "across", typeof name === "string" ? name : undefined);
  });
}
