import { areaAt, type Place } from "../../../functions/cells/address.js";
import type { Calculation } from "../../../functions/cells/calculation.js";
import type { Measure } from "../../../functions/cells/measure.js";
import { fromSolver, toSolver, type Unit, unitOf } from "../../../functions/cells/units.js";
import type { Language } from "../../../functions/language.js";
import { phrase, say } from "../../../functions/messages/phrase.js";
import type { TermValue } from "../../../functions/working/evaluate.js";
import type { LinkedWorking } from "../../../functions/working/link.js";
import { spellInputs } from "../../../functions/working/work.js";
import type { BuiltCell, BuiltRow, BuiltSheet } from "../../xlsx/built-sheet.js";
import { calculator } from "../calculate.js";
import { keywordsRead, toInput } from "../inputs.js";
import { LOOKS } from "../looks.js";
import { type Addresses, storedCell } from "../page.js";
import { Program, type ProgramLine } from "../program.js";
import { linesBehind, specialised } from "../specialise.js";
import type { Tables } from "../tables.js";
import { asTyped, choose, logical, NO_VALUE, op, slot, type Slot, type Term, type Value } from "../terms.js";
import { SHEET_WORDS } from "../words.js";
import { type Feed, type Feeds, unchangedText } from "./feeds.js";
import { NATIVE_WORDS } from "./words.js";

// The added sheet of one function: a row of working for each design.

export interface Wanted {
  readonly measure: Measure;
  readonly unit: Unit;
}

interface Column {
  readonly cell: Slot;
  readonly label: string;
  readonly measure?: Pick<Measure, "symbol" | "unit"> | undefined;
}

/** Label, symbol and unit. */
const HEADER_ROWS = 3;
/** The cell that first uses a row, and its refusal, stand before the results. */
const FIRST_RESULT = 2;

export class Register {
  private readonly designs: { readonly feeds: Feeds; readonly usedIn: string }[] = [];
  private readonly rowsByKey = new Map<string, number>();
  private readonly wanted: Wanted[] = [];
  private readonly inputs = new Map<string, { readonly cell: Slot; readonly usual: Value }>();
  private readonly textsKept = slot(undefined, true);
  private columns: Column[] = [];
  private calculate = (): void => undefined;
  /** Each row's results, once it has been calculated. */
  private readonly results: Value[][] = [];

  constructor(
    private readonly calls: Calculation,
    private readonly working: LinkedWorking,
    readonly name: string,
  ) {}

  get cellCount(): number {
    return this.designs.length * this.columns.length;
  }

  /** The place of one result of one design. Calls with the same `key` share a row. */
  placeFor(key: string, usedIn: string, feeds: () => Feeds, wanted: Wanted): Place {
    const row = this.rowsByKey.get(key) ?? this.designs.push({ feeds: feeds(), usedIn }) - 1;
    this.rowsByKey.set(key, row);
    const known = this.wanted.findIndex(
      ({ measure, unit }) => measure.name === wanted.measure.name && unit === wanted.unit,
    );
    return { row: HEADER_ROWS + row, column: FIRST_RESULT + (known < 0 ? this.wanted.push(wanted) - 1 : known) };
  }

  feedsAt({ row }: Place): Feeds | undefined {
    return this.designs[row - HEADER_ROWS]?.feeds;
  }

  resultAt({ row, column }: Place): Value {
    const place = row - HEADER_ROWS;
    if (!this.results[place]) this.load(place);
    return this.results[place]?.[column - FIRST_RESULT] ?? null;
  }

  /** Call it once every design and result has its place. */
  compile(tables: Tables, language: Language): void {
    const { working, calls, designs } = this;
    const usual = spellInputs(calls, calls.plan.defaults);
    const keywords = keywordsRead(working);
    // What is the same constant in every row is written into the formulas, which drops the branches that it rules out.
    const fixed = new Map<string, TermValue>();
    const inputs = [...working.inputs].flatMap(([id, quantity]) => {
      const { name } = quantity;
      const valueIn = ({ feeds }: (typeof designs)[number]): TermValue => feeds.byName.get(name)?.value ?? usual[name];
      const first = designs[0] && valueIn(designs[0]);
      const isPlain = ({ formula, isReadOnce }: Feed = { value: null }): boolean => !formula && !isReadOnce;
      if (designs.every((each) => valueIn(each) === first && isPlain(each.feeds.byName.get(name)))) {
        fixed.set(id, first);
        return [];
      }
      const cell = slot();
      this.inputs.set(name, { cell, usual: (usual[name] as Value | undefined) ?? null });
      return toInput(quantity, cell, keywords);
    });
    const ids = this.wanted.map(({ measure }) => working.results.get(measure.name)?.id);
    const wantsWarnings = this.wanted.some(({ measure }) => measure.name === "warnings");
    const lines = linesBehind(specialised(working, fixed, true), (line) =>
      line.kind === "figure" ? ids.includes(line.id) : line.kind === "refusal" || wantsWarnings,
    );
    const hasTexts = designs.some(({ feeds }) => feeds.kept.length > 0);
    const changed = hasTexts ? slot(choose(this.textsKept, "", NATIVE_WORDS.changed[language])) : undefined;
    const program = new Program({ lines, inputs, tables, language, isCompact: true, refused: changed ?? "" });

    const defining = calls.plan.defining.map((place) => this.inputs.get(calls.parameters[place]?.name ?? "")?.cell);
    const isUnused =
      defining.length > 0 &&
      logical(
        "AND",
        defining.map((cell) => (cell ? logical("OR", [op(cell, "=", 0), op(cell, "=", "")]) : false)),
      );
    // A refusal's words, used as a number, give #VALUE!, as the add-in's cell did.
    const unlessRefused = (value: Term): Slot =>
      slot(choose(isUnused, "", program.unlessRefused(value, op(program.refusal, "+", 0))));
    const results = this.wanted.map((each, i): Column => {
      const { measure, unit } = each;
      const value = measure.name === "warnings" ? program.warnings(" ") : resultOf(program, ids[i] ?? "", each);
      return {
        cell: unlessRefused(value),
        label: measure.label[language],
        measure: { symbol: measure.name, unit: unit.symbol },
      };
    });
    const refusal = { cell: slot(choose(isUnused, "", program.refusal)), label: NATIVE_WORDS.refusal[language] };
    const described = new Map(
      program.lines.flatMap((line) => columnsOf(line, language)).map((column) => [column.cell, column]),
    );
    const steps = [...(changed ? [changed] : []), ...program.cells];
    this.columns = [
      refusal,
      ...results,
      ...inputs.map(({ quantity, cell }) => ({
        cell: cell as Slot,
        label: quantity.label[language],
        measure: quantity,
      })),
      ...(hasTexts ? [{ cell: this.textsKept, label: NATIVE_WORDS.textsKept[language] }] : []),
      ...steps.map((cell) => described.get(cell) ?? { cell, label: NATIVE_WORDS.check[language] }),
    ];
    this.calculate = calculator([...steps, refusal.cell, ...results.map(({ cell }) => cell)]);
  }

  private load(row: number): void {
    const byName = this.designs[row]?.feeds.byName;
    for (const [name, { cell, usual }] of this.inputs) cell.value = byName?.get(name)?.value ?? usual;
    this.calculate();
    this.results[row] = this.wanted.map((_, i) => this.columns[FIRST_RESULT - 1 + i]?.cell.value ?? null);
  }

  sheet(addresses: Addresses, language: Language): BuiltSheet {
    this.columns.forEach(({ cell }, i) => addresses.put(cell, this.name, { row: HEADER_ROWS, column: i + 1 }));
    const widths = [16, 30, ...this.columns.slice(1).map(() => 13)];
    return { widths, rows: this.rows(addresses, language), frozen: { row: HEADER_ROWS, column: 1 } };
  }

  private *rows(addresses: Addresses, language: Language): Generator<BuiltRow> {
    const { columns, designs } = this;
    const header = (first: string, of: (column: Column) => string | undefined): BuiltRow => ({
      cells: [first, ...columns.map(of)].map((value) => ({ value: value || undefined, style: LOOKS.wrappedHead })),
    });
    yield { ...header(NATIVE_WORDS.cell[language], ({ label }) => label), height: 52 };
    yield header("", ({ measure }) => measure?.symbol);
    yield header("", ({ measure }) => unitOf(measure?.unit).label[language]);

    const names = new Map([...this.inputs].map(([name, { cell }]) => [cell, name]));
    const later = columns.map((_, group) => ({ group }));
    for (const [row, { feeds, usedIn }] of designs.entries()) {
      this.load(row);
      const cells = columns.map(({ cell }, group): BuiltCell => {
        const value = storedCell(cell.value);
        if (cell.formula === undefined) {
          if (cell === this.textsKept)
            return {
              value,
              formula: `IFERROR(AND(TRUE${feeds.kept.map((each) => `,${unchangedText(each)}`).join("")}),FALSE)`,
            };
          const feed = feeds.byName.get(names.get(cell) ?? "");
          return { value, formula: feed?.formula, style: feed?.isReadOnce ? LOOKS.notLive : undefined };
        }
        if (row > 0) return { value, shared: later[group] };
        const area = areaAt({ row: HEADER_ROWS, column: group + 1 }, designs.length);
        return {
          value,
          formula: addresses.formula(cell.formula, this.name),
          shared: designs.length > 1 ? { group, area } : undefined,
        };
      });
      yield { cells: [{ value: usedIn }, ...cells] };
    }
  }
}

/** A figure in the unit that is asked for, and an error where it has no value. */
function resultOf(program: Program, id: string, { measure, unit }: Wanted): Term {
  const { term, isText } = program.bindingOf(id);
  if (isText)
    return choose(logical("OR", [op(term, "=", NO_VALUE), op(term, "=", program.needsAddIn)]), op(term, "+", 0), term);
  const converted = (value: number): number => fromSolver(toSolver(value, unitOf(measure.unit)), unit);
  const scale = asTyped(converted(1) - converted(0));
  return op(scale === 1 ? term : op(term, "*", scale), "+", asTyped(converted(0)));
}

function columnsOf(line: ProgramLine, language: Language): Column[] {
  if (line.role === "place")
    return [{ cell: line.cell, label: say(phrase(SHEET_WORDS.place, { name: line.table.name }), language) }];
  if (line.role === "converged") return [{ cell: line.cell, label: SHEET_WORDS.converged[language] }];
  const { measure } = line.figure;
  if (line.role === "figure") return [{ cell: line.cell, label: measure.label[language], measure }];
  const label = say(
    line.count === undefined ? SHEET_WORDS.start : phrase(SHEET_WORDS.step, { count: line.count }),
    language,
  );
  return [
    { cell: line.guess, label, measure },
    ...(line.residual ? [{ cell: line.residual, label: NATIVE_WORDS.residual[language] }] : []),
  ];
}
