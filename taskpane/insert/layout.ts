import { areaAddress, cellAddress, type Place } from "../../functions/cells/address.js";
import type { Calculation } from "../../functions/cells/calculation.js";
import type { Cell } from "../../functions/cells/cell.js";
import { inArgumentOrder } from "../../functions/cells/input-plan.js";
import { headerOf, type Measure } from "../../functions/cells/measure.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { type Unit, unitOf } from "../../functions/cells/units.js";
import { usMeasure, usValue } from "../../functions/cells/us-units.js";
import { formulaLiteral, labelWithUnit } from "../../functions/help.js";
import { type Text, text } from "../../functions/language.js";
import {
  asGiven,
  type Field,
  fieldFor,
  fieldsTakenAs,
  firstCell,
  fullLabel,
  type Given,
  isSeries,
  ownName,
  sourceOf,
  typedCell,
} from "../model/fields.js";
import { columnFormat, numberFormat } from "../model/figures.js";
import type { Step } from "../model/job.js";
import { optionCell, type SolvedStep, type SolvedTable } from "../model/solve-step.js";
import type { Solved } from "../model/solved.js";
import { isUs, usUnitOf, viewed } from "../model/us-view.js";
import { WARNINGS } from "../words.js";
import { referenceTo } from "../workbook/references.js";
import type { Anchor, Entry, SheetArea, Style } from "../workbook/workbook.js";
import { passedInUnit, rowUnit, splitUnit, unitFor } from "./own-unit.js";

// Where Insert puts things. Down the left run a label, a name and a value for each input and result; series and
// tables stand to the right of them, where they are free to grow.

/** A rectangle of entries, and its formats. The cells that a table spills into are null. */
export interface Block {
  readonly area: SheetArea;
  readonly entries: readonly (readonly Entry[])[];
  readonly styles: readonly Style[];
  /** Where each table spills, its header included. */
  readonly tables: readonly SheetArea[];
  /** The labels, names and values; and then each table or series beside them. */
  readonly parts: readonly SheetArea[];
  /** Each field's cell or range, and the unit of its row if that isn't the usual one. */
  readonly inputs: Readonly<Record<string, { readonly area: SheetArea; readonly unit?: string | undefined }>>;
}

const OPTIONS = text("Options of");
const LIVE_WARNINGS: Measure = { name: "warnings", label: WARNINGS };

/** Left blank under a table of inputs, for the rows that its user will add. */
const SPARE_ROWS = 3;

export const [LABEL, NAME, VALUE] = [0, 1, 2];

/** In pixels: just short of the 255 letters that Excel allows. */
const WIDEST_COLUMN = 1700;

/** Enough for Cyrillic at 11 points. A spreadsheet rounds away a number's digits to fit, so each column has room for ten. */
const widthFor = (letters: number): number => Math.min(WIDEST_COLUMN, 16 + Math.ceil(8.2 * Math.max(10, letters)));

/** Longer results run on over the empty column beside them. */
const LONGEST_WORDS = 30;

/** Up to 50 letters, broken at a space: what fits under the labels, names and values. */
const LINE_OF_PROSE = /\S.{0,49}(?=\s|$)|\S+/g;

export const entryOf = (cell: Cell): Entry => (typeof cell === "number" || typeof cell === "string" ? cell : null);

/** Stands for a result's cell until the block is laid out. No sheet's name can hold a bracket or a star. */
const awaited = (step: string, result: string): string => `[*${step} ${result}*]`;
export const awaitedInput = (field: string): string => awaited("", field);
const AWAITED = /\[\*.*?\*\]/g;

/** `unit` is another than the result's own. */
function formulaOf(calls: Calculation, measure: Measure, args: readonly string[], unit?: Unit): Entry {
  const isAskable = calls.kind === "named" && unit?.kind === unitOf(measure.unit).kind;
  const what =
    calls.kind === "named" ? [formulaLiteral(isAskable ? `${measure.name} [${unit.symbol}]` : measure.name)] : [];
  const call = `${calls.name}(${[...what, ...args].join(",")})`;
  if (!unit || isAskable) return { formula: `=${call}` };
  // A pitch falls as the module grows.
  return {
    formula: unit.kind === "diametralPitch" ? `=${usValue(measure, 1)}/${call}` : `=${call}*${usValue(measure, 1)}`,
  };
}

export class Layout {
  readonly styles: Style[] = [];
  readonly tables: SheetArea[] = [];
  private readonly cells: Entry[][] = [];
  private readonly references = new Map<string, string>();
  /** The rows that hold inputs, by name. */
  private readonly inputRows = new Map<string, number>();
  private readonly resultCells = new Map<string, string>();
  private readonly inputs: Record<string, Block["inputs"][string]> = {};
  /** The columns and rows of what stands beside the labels, names and values. */
  private readonly besides: SheetArea[] = [];
  private nextRow = 0;
  private nextColumn = VALUE + 2;
  private columns = VALUE + 1;

  constructor(
    private readonly anchor: Anchor,
    private readonly solved: Solved,
  ) {}

  block(): Block {
    const entries = Array.from(this.cells, (row) =>
      Array.from({ length: this.columns }, (_, i) => this.resolved(row?.[i] ?? null)),
    );
    const widths = [LABEL, NAME, VALUE].map((column) => {
      const letters = entries.map((row) =>
        row[NAME] !== null && typeof row[column] === "string" ? row[column].length : 0,
      );
      return { area: this.area(0, column), width: widthFor(Math.max(...letters)) };
    });
    const area = this.area(0, 0, entries.length, this.columns);
    const parts = [this.area(0, 0, this.nextRow, VALUE + 1), ...this.besides];
    return { area, entries, styles: [...this.styles, ...widths], tables: this.tables, parts, inputs: this.inputs };
  }

  heading(words: string): void {
    if (this.nextRow > 0) this.nextRow++;
    this.put(this.nextRow, LABEL, words);
    this.styles.push({ area: this.area(this.nextRow++, LABEL), look: "heading" });
  }

  /** `formula` is one that the user had put in this input's cell, in the block that this one replaces. */
  input(field: Field, given: Given | undefined, formula?: string): void {
    const { name } = field;
    if (isSeries(field)) {
      this.references.set(name, given?.source ? this.refer(given.source) : this.series(field, given));
      return;
    }
    const isOption = this.solved.steps.some(({ step }) =>
      fieldsTakenAs(step, "options").some((each) => each.name === name),
    );
    const own = given?.source ? `=${this.refer(given.source)}` : formula;
    const split = own ? undefined : (splitUnit(field, firstCell(given)) ?? this.inUs(field, firstCell(given)));
    const unit = rowUnit(field, own && given?.unit ? unitFor(field, given.unit) : split?.unit);
    const plain = split ? { cells: [[split.value]] } : given;
    const typed = plain && (isOption && !unit ? optionCell(field, plain) : firstCell(plain));
    const row = this.line(
      this.labelled(field, unit),
      own
        ? { formula: own }
        : entryOf(typed ?? (typeof field.default === "string" ? typedCell(field.default, "en") : field.default)),
      {
        numberFormat: "General",
        ...(!given?.source && { look: "input" }),
      },
    );
    const reference = cellAddress(this.place(row, VALUE));
    if (!unit) this.inputRows.set(name, row);
    this.inputs[name] = { area: this.area(row, VALUE), unit: unit?.symbol };
    this.resultCells.set(awaitedInput(name), reference);
    this.references.set(name, unit ? passedInUnit(field, reference, unit) : reference);
  }

  /** The arguments of a step's formula. It may first write a range of options for it. */
  argumentsOf(step: Step): string[] {
    const parameters = step.calls.parameters.map((quantity) => this.passed(step, quantity) ?? "");
    const written = inArgumentOrder(step.calls.plan, parameters, this.optionsOf(step));
    while (written.at(-1) === "") written.pop();
    return written;
  }

  results({ step: { id, calls }, figures }: SolvedStep, args: readonly string[]): void {
    for (const figure of figures) {
      const { measure, value } = viewed(this.solved, figure);
      const format = typeof value === "number" ? numberFormat(value, measure) : "General";
      const width = typeof value === "string" ? widthFor(Math.min(LONGEST_WORDS, value.length)) : undefined;
      const unit = measure.unit === figure.measure.unit ? undefined : unitOf(measure.unit);
      const row = this.line(measure, formulaOf(calls, figure.measure, args, unit), { numberFormat: format, width });
      const cell = cellAddress(this.place(row, VALUE));
      this.resultCells.set(awaited(id, measure.name), unit ? `${cell}&${formulaLiteral(` ${unit.symbol}`)}` : cell);
    }
  }

  warnings({ calls }: Step, args: readonly string[]): void {
    this.line(LIVE_WARNINGS, formulaOf(calls, LIVE_WARNINGS, args), { numberFormat: "General" });
  }

  table({ id, calls, title }: Step, { columns, cells }: SolvedTable, args: readonly string[]): void {
    const left = this.beside(title ?? this.solved.job.title, columns.length, cells.length + 1);
    this.put(cells.length + 1, left, null);
    this.put(1, left, { formula: `=${calls.name}(${args.join(",")})` });
    this.tables.push(this.area(1, left, cells.length + 1, columns.length));
    this.styles.push({ area: this.area(1, left, 1, columns.length), look: "heading", numberFormat: "General" });
    columns.forEach((measure, i) => {
      this.resultCells.set(awaited(id, measure.name), cellAddress(this.place(2, left + i)));
      const values = cells.map((row) => row[i]);
      const letters = Math.max(
        headerOf(measure).length,
        ...values.map((each) => (typeof each === "string" ? each.length : 0)),
      );
      const area = this.area(2, left + i, Math.max(1, cells.length));
      this.styles.push({
        area,
        width: widthFor(letters),
        numberFormat: columnFormat(values, measure),
      });
    });
  }

  prose(words: string): void {
    for (const line of words.match(LINE_OF_PROSE) ?? []) {
      this.put(this.nextRow, LABEL, line);
      this.styles.push({ area: this.area(this.nextRow++, LABEL), look: "note" });
    }
  }

  /** A metric number as a design in American units shows it. */
  private inUs(field: Field, cell: Cell): ReturnType<typeof splitUnit> {
    const shown = asGiven(field, this.solved.givens);
    const unit = isUs(this.solved) && usUnitOf(shown);
    return unit && typeof cell === "number" && cell !== 0
      ? { value: usValue(shown, cell), unit: unitOf(unit) }
      : undefined;
  }

  private resolved(entry: Entry): Entry {
    if (entry === null || typeof entry !== "object") return entry;
    return { formula: entry.formula.replace(AWAITED, (place) => this.resultCells.get(place) ?? "NA()") };
  }

  /** An input as its row is labelled, with the unit in which a plain number there is read. */
  private labelled(field: Field, unit?: Unit): Measure {
    const { givens } = this.solved;
    const shown = asGiven(field, unit ? givens : { ...givens, [field.name]: undefined });
    // An options range reads this row's name, which is the quantity's own.
    const named = unit && unit.symbol === usUnitOf(shown) ? usMeasure(shown) : shown;
    return { ...named, ...(unit && { unit: unit.symbol }), name: ownName(field.name), label: fullLabel(named) };
  }

  private passed(step: Step, quantity: Quantity): string | undefined {
    const source = sourceOf(step, quantity.name);
    if (!source || "field" in source) return source && this.references.get(source.field);
    return "value" in source ? formulaLiteral(source.value) : awaited(source.step, source.result);
  }

  /** The inputs' own names and values, where the step's options are next to each other; else a range that repeats them. */
  private optionsOf(step: Step): string {
    const options = step.calls.options.filter((quantity) => this.passed(step, quantity) !== undefined);
    if (options.length === 0) return "";
    const rows = options.map((quantity) => this.inputRows.get(fieldFor(step, quantity.name) ?? "") ?? NaN);
    const first = Math.min(...rows);
    if (Math.max(...rows) - first + 1 === rows.length) return areaAddress(this.area(first, NAME, rows.length, 2));

    const contents = options.map((quantity) => [quantity, { formula: `=${this.passed(step, quantity)}` }] as const);
    const key = JSON.stringify(contents.map(([{ name }, { formula }]) => name + formula).sort());
    if (!this.references.has(key)) {
      this.heading(`${OPTIONS[this.solved.language]} ${step.calls.name}`);
      this.references.set(key, areaAddress(this.area(this.nextRow, NAME, options.length, 2)));
      for (const [quantity, entry] of contents)
        this.line(this.labelled(quantity), entry, { numberFormat: "General", look: "note" });
    }
    return this.references.get(key) ?? "";
  }

  /** A column of readings, or a small table under its headers. */
  private series(field: Field, given: Given | undefined): string {
    const { language } = this.solved;
    const heads = (field.columns ?? [field]).map((each) => labelWithUnit(each, language));
    const typed = given?.cells ?? [[null]];
    const rows = field.columns ? [...typed, ...Array<Cell[]>(SPARE_ROWS).fill([])] : typed.flat().map((cell) => [cell]);
    const top = field.columns ? 2 : 1;
    const left = this.beside(field.columns ? fullLabel(field) : (heads[0] ?? ""), heads.length, top - 1 + rows.length);
    heads.forEach((head, i) => {
      if (field.columns) this.put(1, left + i, head);
      rows.forEach((row, down) => this.put(top + down, left + i, entryOf(row[i])));
      const area = this.area(top, left + i, rows.length);
      this.styles.push({ area, look: "input", numberFormat: "General", width: widthFor(head.length) });
    });
    const area = this.area(top, left, rows.length, heads.length);
    this.inputs[field.name] = { area };
    return areaAddress(area);
  }

  /** Heads some columns to the right, and gives the first. */
  private beside(title: Text | string, columns: number, rowsUnder: number): number {
    const left = this.nextColumn;
    this.besides.push(this.area(0, left, rowsUnder + 1, columns));
    this.put(0, left, typeof title === "string" ? title : title[this.solved.language]);
    this.styles.push({ area: this.area(0, left), look: "heading" });
    this.columns = left + columns;
    this.nextColumn = this.columns + (columns > 1 ? 1 : 0);
    return left;
  }

  private line(measure: Measure, entry: Entry, style: Omit<Style, "area">): number {
    const row = this.nextRow++;
    const label = labelWithUnit(measure, this.solved.language);
    [label, measure.name, entry].forEach((each, column) => this.put(row, column, each));
    this.styles.push({ area: this.area(row, NAME), look: "note" }, { ...style, area: this.area(row, VALUE) });
    return row;
  }

  private put(row: number, column: number, entry: Entry): void {
    (this.cells[row] ??= [])[column] = entry;
  }

  private place(row: number, column: number): Place {
    return { row: this.anchor.row + row, column: this.anchor.column + column };
  }

  private area(row: number, column: number, rows = 1, columns = 1): SheetArea {
    return { sheet: this.anchor.sheet, ...this.place(row, column), rows, columns };
  }

  private refer(source: SheetArea): string {
    return referenceTo(source, this.anchor.sheet);
  }
}
