import type { Place } from "../cells/address.js";
import { type Cell, isBlank } from "../cells/cell.js";
import { type Field, isEmpty, isLabel, isNumeric, type Section } from "./field.js";
import { isUnit } from "./header.js";
import { joinFields } from "./join-fields.js";
import { FIT, type Recogniser } from "./recognise.js";

/** A table seen line by line, whichever way its designs run. */
export interface Grid {
  readonly lines: number;
  readonly places: number;
  cell(line: number, place: number): Cell;
  /** How many places of the sheet come before its first. */
  readonly offset: number;
  placeOf(line: number, place: number): Place;
}

/** A header has no more lines than a group, a name, a symbol, a unit and one to spare. */
const HEADER_LINES = 5;

function cellsOf(grid: Grid, line: number): Cell[] {
  const cells: Cell[] = [];
  for (let place = 0; place < grid.places; place++) cells.push(grid.cell(line, place));
  return cells;
}

/** The row 1, 2, 3… that numbers the columns of an official form. */
function isNumbering(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return filled.length > 3 && filled.every((cell, index) => Number(cell) === index + 1);
}

function holdsData(grid: Grid, line: number): boolean {
  let numbers = 0;
  let labels = 0;
  for (let place = 0; place < grid.places; place++) {
    const cell = grid.cell(line, place);
    if (isNumeric(cell)) numbers++;
    else if (!isEmpty(cell)) labels++;
    if (numbers > 2 && labels < 3) return true;
  }
  return numbers > 1 && numbers * 3 > labels;
}

const isUnitLine = (labels: readonly string[]): boolean => labels.filter(isUnit).length * 2 > labels.length;

/** Finds each header in a grid, with the lines that follow it. */
export function findSections(grid: Grid, recogniser: Recogniser): Section[] {
  const namesInput = (label: string): boolean =>
    recogniser.matches([label]).some(({ role, fit }) => role.targets.length > 0 && fit > FIT.badUnit);

  function isHeaderLine(line: number): boolean {
    const cells = cellsOf(grid, line);
    const labels = cells.filter(isLabel);
    const [only] = labels;
    if (only === undefined) return false;
    // A lone text at the start of a line is a title; further along, it is a unit or heads a group.
    if (labels.length === 1) return cells.indexOf(only) > 0 && (isUnit(only) || recogniser.isHeaderWording(only));
    const known = labels.filter((label) => isUnit(label) || namesInput(label) || recogniser.isHeaderWording(label));
    return known.length > 1 || (known.length === 1 && cells.filter((cell) => !isEmpty(cell)).length < grid.places / 2);
  }

  const sections: Section[] = [];
  const unheaded: number[] = [];
  let texts: number[] = [];
  function closeTexts(): void {
    const header = texts
      .slice(-4 * HEADER_LINES)
      .filter(isHeaderLine)
      .slice(-HEADER_LINES);
    const current = sections.at(-1);
    const fields = header.length > 0 ? fieldsUnder(grid, header) : [];
    const inputs = fields.filter(({ parts }) => parts.some(namesInput)).length;
    const last = header.at(-1) ?? -1;
    const isHeader = inputs >= (current ? 3 : 2);
    for (const line of texts) if (!isHeader || line < (header[0] ?? 0)) current?.lines.push(line);
    if (isHeader && !(current && repeats(fields, current))) {
      const weight = (line: number): number => cellsOf(grid, line).filter(isLabel).filter(namesInput).length;
      const headerLine = header.find((line) => weight(line) > 1) ?? last;
      const above = texts.findLast((line) => line < (header[0] ?? 0) && line >= (header[0] ?? 0) - 2);
      const [title, more] = above === undefined ? [] : cellsOf(grid, above).filter(isLabel);
      sections.push({ fields, headerLine, lines: [], title: more ? undefined : title?.trim() });
    }
    if (isHeader) for (const line of texts) if (line > last) sections.at(-1)?.lines.push(line);
    texts = [];
  }

  for (let line = 0; line < grid.lines; line++) {
    if (!holdsData(grid, line)) {
      if (cellsOf(grid, line).some((cell) => !isEmpty(cell))) texts.push(line);
    } else if (texts.length === 0 || !isNumbering(cellsOf(grid, line))) {
      if (texts.length > 0) closeTexts();
      (sections.at(-1)?.lines ?? unheaded).push(line);
    }
  }
  const isHeaderLast = sections.length === 0;
  // A line of units may come after the values.
  const units = texts.find((line) => {
    const labels = cellsOf(grid, line).filter(isLabel);
    return labels.length > 1 && isUnitLine(labels);
  });
  texts = texts.filter((line) => line !== units);
  closeTexts();
  // Labels may stand after their values, as in a table written from right to left.
  const [only] = sections;
  if (only && isHeaderLast) sections[0] = { ...only, lines: unheaded };
  return sections.map((section, index) => {
    const trailing = index === sections.length - 1 ? units : undefined;
    return joinFields(section, trailing, recogniser);
  });
}

/** The first line of texts over a line of numbers, for a table none of whose headers are known. */
export function firstLabelled(grid: Grid): Section[] {
  const lines = Array.from({ length: grid.lines }, (_, line) => line);
  const first = lines.findIndex((line) => holdsData(grid, line));
  const headerLine = lines
    .slice(0, Math.max(first, 0))
    .reverse()
    .find((line) => cellsOf(grid, line).filter(isLabel).length > 2);
  return headerLine === undefined
    ? []
    : [{ fields: fieldsUnder(grid, [headerLine]), headerLine, lines: lines.slice(headerLine + 1) }];
}

/** A header printed again on a later page, perhaps without its line of units. */
function repeats(fields: readonly Field[], section: Section): boolean {
  return fields.every(({ parts }, place) => parts.every((part) => section.fields[place]?.parts.includes(part)));
}

function fieldsUnder(grid: Grid, header: readonly number[]): Field[] {
  const labelsAt = (place: number): (string | undefined)[] =>
    header.map((line) => grid.cell(line, place)).map((cell) => (isLabel(cell) ? cell.trim() : undefined));
  const continuesGroup = ([top, ...under]: (string | undefined)[]): boolean => !top && under.some(Boolean);
  let group: string | undefined;
  return Array.from({ length: grid.places }, (_, place) => {
    const labels = labelsAt(place);
    const inherits = continuesGroup(labels);
    if (!inherits) group = labels[0];
    return {
      parts: [...new Set(labels.filter((label) => label !== undefined))],
      group: inherits ? group : undefined,
      opensGroup: !!labels[0] && labels.slice(1).some(Boolean) && continuesGroup(labelsAt(place + 1)),
      number: grid.offset + place + 1,
      cell: (line) => grid.cell(line, place),
      place: (line) => grid.placeOf(line, place),
    };
  });
}
