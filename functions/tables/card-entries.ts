import type { Place } from "../cells/address.js";
import type { Cell, Matrix } from "../cells/cell.js";
import { isEmpty, isLabel, isNumeric } from "./field.js";
import { runsOf } from "./grouping.js";
import { isUnit } from "./header.js";
import { FIT, namesQuantity, type Recogniser } from "./recognise.js";
import { leadsOn } from "./trials.js";

// A worksheet is blocks of entries, each a value with its label, symbol and unit in any order.

export interface Written<Content = Cell> extends Place {
  readonly cell: Content;
}

export interface Entry extends Place {
  readonly parts: string[];
  readonly values: Written[];
  /** Its value shares a cell with its label, as in "b = 63 mm". */
  readonly isInline?: boolean;
  /** The texts that make up its label, each in its own cell. */
  readonly texts: Written<string>[];
}

/** Entries that stand one under another. */
export interface Block {
  readonly entries: readonly Entry[];
  /** The gutters on its left. Blocks with none between them may share a heading. */
  readonly strip: number;
}

const entryAt = (text: Written<string>): Entry => ({ ...text, parts: [text.cell.trim()], values: [], texts: [text] });
const isText = (each: Written): each is Written<string> => isLabel(each.cell);

/** The blocks of some rows, from left to right. */
export function readBlocks(rows: Matrix, recogniser: Recogniser): Block[] {
  const filled = rows.map((cells, row) =>
    cells.flatMap((cell, column) => (isEmpty(cell) ? [] : { row, column, cell })),
  );
  const starts = stripStarts(filled, recogniser);
  return starts.flatMap((from, strip) => {
    const lines = filled.map((cells) =>
      cells.filter(({ column }) => column >= from && column < (starts[strip + 1] ?? Infinity)),
    );
    const entries = valuesLead(lines, recogniser) ? lines.map(labelledAfter) : labelledBefore(lines, recogniser);
    const openings = entries.flatMap((line) =>
      line.slice(1).filter(({ values, parts }) => values.length > 0 && !leadsOn(parts.join(" "), recogniser)),
    );
    const edges = [0, ...new Set(openings.map(({ column }) => column))].sort((p, q) => p - q);
    const blockOf = ({ column }: Place): number => edges.findLastIndex((edge) => edge <= column);
    const parted = entries.flat().flatMap((entry) => (entry.values.length > 0 ? entry : partedText(entry, blockOf)));
    return edges.map((_, block) => ({ strip, entries: parted.filter((entry) => blockOf(entry) === block) }));
  });
}

/** Headings on one row each belong to their own block. */
function partedText({ texts }: Entry, blockOf: (place: Place) => number): Entry[] {
  return [...new Set(texts.map(blockOf))].map((block) => {
    const own = texts.filter((text) => blockOf(text) === block) as [Written<string>];
    return { ...entryAt(own[0]), parts: own.map(({ cell }) => cell.trim()), texts: own };
  });
}

/** The columns at which labelled values begin anew, after a blank column. */
function stripStarts(filled: readonly (readonly Written[])[], recogniser: Recogniser): number[] {
  const cells = filled.filter((line) => line.some(({ cell }) => isNumeric(cell))).flat();
  const runs = runsOf(cells.map(({ column }) => column)).map(([from, to]) => {
    const own = cells.filter(({ column }) => column >= from && column <= to);
    const hasLabels = own.filter(isText).some(({ cell }) => namesQuantity(cell, recogniser));
    return { to, hasLabels, hasValues: own.some(({ cell }) => isNumeric(cell)) };
  });
  const starts = [0];
  let [labels, values] = [false, false];
  for (const [index, run] of runs.entries()) {
    const next = runs[index + 1];
    if (labels && values && run.hasLabels && (run.hasValues || (next?.hasValues && !next.hasLabels))) {
      starts.push((runs[index - 1]?.to ?? 0) + 1);
      labels = values = false;
    }
    labels ||= run.hasLabels;
    values ||= run.hasValues;
  }
  return starts;
}

function valuesLead(lines: readonly (readonly Written[])[], recogniser: Recogniser): boolean {
  const isName = (each: Written): boolean => isText(each) && namesQuantity(each.cell, recogniser);
  const isValue = ({ cell }: Written): boolean => isNumeric(cell);
  const named = lines.filter((line) => line.some(isName) && line.some(isValue));
  const leading = named.filter(
    (line) =>
      line.findIndex(isValue) < line.findIndex(isName) && line.findLastIndex(isValue) < line.findLastIndex(isName),
  );
  return leading.length > 1 && leading.length * 2 > named.length;
}

function labelledAfter(line: readonly Written[]): Entry[] {
  const entries: Entry[] = [];
  for (const each of line) {
    let entry = entries.at(-1);
    const isNext =
      !isText(each) && entry?.values.length && entry.parts.some((part) => !isUnit(part) || part.length === 1);
    if (!entry || isNext) entries.push((entry = { ...each, parts: [], values: [], texts: [] }));
    if (!isText(each)) entry.values.push(each);
    else if (entry.texts.push(each)) entry.parts.push(each.cell.trim());
  }
  return entries;
}

function labelledBefore(lines: readonly (readonly Written[])[], recogniser: Recogniser): Entry[][] {
  const rows: Entry[][] = [];
  for (const line of lines) rows.push(entriesOf(line, rows.at(-1) ?? [], recogniser));
  return withDescriptions(rows, recogniser);
}

/** A value as its label's role would read it: "15° RH" is 15°. */
export function tidied(cell: Cell, parts: readonly string[], recogniser: Recogniser): Cell {
  return typeof cell === "string" ? (recogniser.matches(parts)[0]?.role.tidy?.(cell, "") ?? cell) : cell;
}

/** Cuts a row into labels, each with the values and the unit that follow it. A value under another needs no label. */
function entriesOf(line: readonly Written[], above: readonly Entry[], recogniser: Recogniser): Entry[] {
  const entries: Entry[] = [];
  const takesText = (parts: readonly string[]): boolean =>
    recogniser
      .matches(parts)
      .some(
        ({ role }) =>
          role.targets.length > 0 &&
          (!("range" in role.measure) || role.name === "oil") &&
          role.joins !== "least" &&
          !role.measure.unit,
      );
  // "m" and "Module" are units too, but before a number they may open a second block.
  const mayBeLabel = (unit: string, { parts }: Entry): boolean =>
    unit.trim().length === 1 ||
    (recogniser.isHeaderWording(unit) && !recogniser.matches([...parts, unit]).some((match) => match.unit));
  for (const [index, each] of line.entries()) {
    const entry = entries.at(-1);
    if (!isText(each) || (entry && isNumeric(tidied(each.cell, entry.parts, recogniser)))) {
      const over = above.find(({ values, isInline }) => !isInline && values[0]?.column === each.column);
      const isUnlabelled = over && (!entry || (entry.values[0]?.column ?? Infinity) < over.column);
      if (isUnlabelled) entries.push({ row: each.row, column: over.column, parts: [], values: [each], texts: [] });
      else entry?.values.push(each);
      continue;
    }
    const { cell } = each;
    const inline = /^([^=:]+)[=:]\s*(\S.*)$/.exec(cell.trim());
    const next = line[index + 1];
    const startsEntry = next?.column === each.column + 1 && !isText(next);
    if (inline?.[1] && inline[2])
      entries.push({
        ...entryAt(each),
        parts: [inline[1].trim()],
        values: [{ ...each, cell: inline[2] }],
        isInline: true,
      });
    else if (!entry) entries.push(entryAt(each));
    else if (takesText(entry.parts) && recogniser.matches([cell]).length === 0 && !isUnit(cell))
      entry.values.push(each);
    else if (entry.values.length === 0 || (isUnit(cell) && !(startsEntry && mayBeLabel(cell, entry)))) {
      entry.parts.push(cell.trim());
      entry.texts.push(each);
    } else entries.push(entryAt(each));
  }
  return entries;
}

/** Where most values have more words after them that agree with their labels, those are a part of the labels. */
function withDescriptions(rows: Entry[][], recogniser: Recogniser): Entry[][] {
  const opened = new Set(rows.flat().flatMap(({ column, values }) => (values.length > 0 ? column : [])));
  let agreeing = 0;
  const joined = rows.map((line) => {
    const [entry, after] = line.slice(-2);
    if (!entry || !after || entry.values.length === 0 || after.values.length > 0 || opened.has(after.column))
      return undefined;
    const parts = [...after.parts, ...entry.parts];
    const [own, both] = [recogniser.matches(entry.parts), recogniser.matches(parts)];
    const isSymbol = /^\S{1,6}$/.test(entry.parts[0] ?? "");
    if (
      both.some(
        ({ role, fit }) =>
          fit >= FIT.fair && ((isSymbol && own.length === 0) || own.some((match) => match.role === role)),
      )
    ) {
      agreeing++;
      return [...line.slice(0, -2), { ...entry, parts }];
    }
    // A symbol that we don't know, or know as another's, would only spoil its description.
    const described = [...after.parts, ...entry.parts.slice(1)];
    return isSymbol && recogniser.matches(described)[0]?.fit === FIT.exact
      ? [...line.slice(0, -2), { ...entry, parts: described }]
      : undefined;
  });
  const isUsual = agreeing > 1 && joined.filter(Boolean).length > 2;
  return rows.map((line, row) => (isUsual && joined[row]) || line);
}
