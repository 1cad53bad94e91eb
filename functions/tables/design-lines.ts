import { type Cell, isCellError } from "../cells/cell.js";
import { remark } from "../languages/vocabulary.js";
import type { Column } from "./column.js";
import type { Family } from "./family.js";
import { isEmpty, isNumeric, mayBeDate, numberIn, type Section } from "./field.js";

const TOTAL = remark(String.raw`^\s*<total>(?: <totalOf>(?: .*)?)?\s*:?\s*$`);

const SIGN_OFF = remark(String.raw`^\s*<signOff>(?!\p{L})`);

/** Whether a label is that of a total or of a signature. */
export const closesTable = (label: string): boolean => TOTAL.test(label) || SIGN_OFF.test(label);

/** "Max" may also name a design's duty, so such a line is a summary only if its figures bear that out. */
const STATISTICS: readonly (readonly [RegExp, (values: readonly number[]) => number])[] = [
  [remark(String.raw`^\s*<least>`), (values) => values.reduce((p, q) => Math.min(p, q))],
  [remark(String.raw`^\s*<most>`), (values) => values.reduce((p, q) => Math.max(p, q))],
  [remark(String.raw`^\s*<mean>`), (values) => values.reduce((p, q) => p + q) / values.length],
];

/** A mean may have been rounded. */
const SUMMARY_TOLERANCE = 0.03;

/** Summaries stand within this many lines of the end. */
const SUMMARY_LINES = 20;

/** A section's lines, without those at its end whose only figures are dates. They would mislead us about its columns. */
export function withoutDates({ fields, lines }: Section): number[] {
  const isDated = (line: number): boolean => {
    const figures = fields.flatMap((field) => (!field.shared && isNumeric(field.cell(line)) ? [field.cell(line)] : []));
    return figures.length > 0 && figures.every(mayBeDate);
  };
  const dated = lines.slice(1).slice(-SUMMARY_LINES).filter(isDated);
  return dated.length > 0 ? lines.filter((line) => !dated.includes(line)) : lines;
}

/** The lines that hold a design, and not a note, a total or nothing. */
export function designLines(lines: readonly number[], columns: readonly Column[], family: Family): number[] {
  const own = columns.filter(({ field }) => !field.shared);
  const inputs = own.filter(({ roles }) => roles.length > 0);
  const labels = own.slice(0, Math.max(2, own.findIndex(({ roles }) => roles.length > 0) + 1));
  const defining = inputs.filter(({ roles }) =>
    roles.some(({ targets }) => targets.some((name) => family.defining.includes(name))),
  );
  // Load cases under one pair have no defining column of their own.
  const telling = defining.length > 0 ? defining : inputs;
  const designs: number[] = [];

  const isLabelled = (line: number, words: RegExp): boolean =>
    labels.some(({ field }) => {
      const cell = field.cell(line);
      return typeof cell === "string" && words.test(cell);
    });
  const isFigure = (cell: Cell): boolean => isNumeric(cell) || isCellError(cell);
  function isFilled(line: number): boolean {
    // Most lines are told at a glance.
    let numbers = 0;
    for (const { field } of inputs) {
      const cell = field.cell(line);
      if (typeof cell === "number" && cell !== 0 && !mayBeDate(cell) && ++numbers > 2) return true;
    }
    const cells = inputs.map(({ field }) => field.cell(line)).filter((cell) => !isEmpty(cell));
    const figures = cells.filter(isFigure);
    const isDated = defining.length > 0 && figures.length > 0 && figures.every(mayBeDate);
    if (isDated || (figures.length < 3 && isLabelled(line, SIGN_OFF))) return false;
    const isNumberedNote = cells.length === 2 && typeof cells[1] === "string" && /\p{L}{3} \S/u.test(cells[1]);
    return cells.length > 2 || (!isNumberedNote && telling.some(({ field }) => isFigure(field.cell(line))));
  }
  const summarises = (line: number, statistic: (values: readonly number[]) => number): boolean =>
    designs.length > 1 &&
    inputs.every(({ field }) => {
      const shown = numberIn(field.cell(line));
      const found = statistic(designs.map((each) => numberIn(field.cell(each)) ?? 0));
      return !shown || Math.abs(shown - found) <= SUMMARY_TOLERANCE * Math.abs(found);
    });

  for (const [index, line] of lines.entries()) {
    if (!isFilled(line) || isLabelled(line, TOTAL)) continue;
    const isSummary =
      index >= lines.length - SUMMARY_LINES &&
      STATISTICS.some(([words, statistic]) => isLabelled(line, words) && summarises(line, statistic));
    if (!isSummary) designs.push(line);
  }
  // Remarks and signatures come last. A line of words among the designs is one that is yet to be filled in.
  const hasFigures = (line: number): boolean => inputs.some(({ field }) => isFigure(field.cell(line)));
  while (designs.length > 1 && !hasFigures(designs.at(-1) ?? 0)) designs.pop();
  return designs;
}
