import type { Measure } from "../../functions/cells/measure.js";
import { unitOf } from "../../functions/cells/units.js";
import { headed } from "../../functions/labels.js";
import type { Language, Text } from "../../functions/language.js";
import { phrase, type Phrase, say } from "../../functions/messages/phrase.js";
import { citation } from "../../functions/working/citation.js";
import type { Section } from "../../functions/working/equation.js";
import { type Figure, inputId, isRoot, isSearch, type LinkedBranch } from "../../functions/working/link.js";
import { valueOf } from "./calculate.js";
import { fitted, LOOKS } from "./looks.js";
import { type Addresses, type Entry, Page } from "./page.js";
import type { Part, PartInput } from "./part.js";
import type { ProgramLine } from "./program.js";
import { proseOf } from "./prose.js";
import { type Block, call, choose, firstOf, NO_VALUE, op, type Slot, type Term } from "./terms.js";
import { SHEET_WORDS, VERDICT_WORDS } from "./words.js";

// One calculation down a sheet: its inputs, its results, and then a row for each equation.

/** Label, symbol, formula, value, unit, the user's own value, source; and one that is hidden. */
const WIDTHS = [35, 7.5, 33, 14, 6.5, 8.5, 19, 0];
const [VALUE, OWN] = [3, 5];
const FIRST_RESULTS = 12;
/** Room, in letters, for a refusal, and for warnings that a change may bring. */
const ROOM = { refusal: 200, moreWarnings: 420 };

type FigureLine = Extract<ProgramLine, { role: "figure" }>;

interface Row {
  readonly label: Term;
  readonly measure?: Pick<Measure, "symbol" | "unit">;
  /** In place of the measure's own. */
  readonly symbol?: Term;
  readonly unit?: Term;
  readonly formula?: Term;
  readonly value: Entry;
  readonly own?: Entry;
  readonly source?: string;
  readonly isMinor?: boolean;
  readonly isFolded?: boolean;
}

export class PartPage {
  readonly page: Page;
  private readonly figures: readonly FigureLine[];
  private readonly measures: ReadonlyMap<string, Measure>;
  /** The empty inputs that only replace one figure each, which stand beside that figure. */
  private readonly overrides = new Map<Figure, PartInput>();

  constructor(
    private readonly part: Part,
    addresses: Addresses,
    private readonly language: Language,
  ) {
    this.page = new Page(part.title, addresses, WIDTHS);
    this.figures = part.program.lines.filter((line) => line.role === "figure");
    this.measures = new Map<string, Measure>([
      ...part.working.inputs,
      ...this.figures.map(({ figure }) => [figure.id, figure.measure] as const),
    ]);
    const empty = part.inputs.filter(
      ({ cell, follows, keywords }) => cell.kind === "slot" && cell.value === null && !follows && keywords.length === 0,
    );
    for (const { figure } of this.figures) {
      const [first] = figure.branches;
      const input = empty.find(
        ({ quantity }) => first && "name" in first.way && first.way.name === inputId(quantity.name),
      );
      const isOwn = input?.quantity.name === figure.measure.name && first?.place === undefined && !figure.section.scope;
      if (input && isOwn && ![...this.overrides.values()].includes(input)) this.overrides.set(figure, input);
    }
  }

  /** `sheetOf` names the sheet of an earlier part. */
  layOut(heading: string, sheetOf: (part: Part) => string): void {
    const { page, part } = this;
    page.row([
      { content: part.title, style: LOOKS.title },
      ...WIDTHS.slice(2).map(() => ({})),
      { content: part.isCurrent },
    ]);
    page.across({ content: `${heading} · ${part.calls.name}. ${this.say(SHEET_WORDS.about)}`, style: LOOKS.about });
    this.inputs(sheetOf);
    this.results();
    let section: Section | undefined;
    for (const line of part.program.lines) {
      const next = line.figure?.section ?? section;
      if (next && (next.title.en !== section?.title.en || next.scope !== section.scope)) this.section(next);
      section = next;
      this.line(line);
    }
  }

  private say(words: Text | Phrase): string {
    return say(words, this.language);
  }

  private unit({ unit }: Pick<Measure, "unit"> = {}): string {
    return unit === "modules" ? "" : unitOf(unit).label[this.language];
  }

  private add({ label, measure, symbol, unit, formula, value, own, source, isMinor, isFolded }: Row): number {
    const [letter, ...subscript] = symbol ? [] : (measure?.symbol?.split("_") ?? []);
    const figure = value.content && valueOf(value.content);
    const entries = [
      { content: label, style: isMinor ? LOOKS.note : LOOKS.label },
      { content: symbol ?? letter, subscript: subscript.join(""), style: LOOKS.symbol },
      { content: formula, style: LOOKS.formula },
      typeof figure === "number" && value.style ? { ...value, style: fitted(value.style, figure) } : value,
      { content: unit ?? (this.unit(measure) || undefined), style: LOOKS.unit },
      own ?? { style: LOOKS.value },
      { content: source, style: LOOKS.source },
    ];
    return this.page.row(entries, { isFolded });
  }

  private heading(title: string): void {
    this.page.row([], { height: 8 });
    this.page.across({ content: title, style: LOOKS.heading });
  }

  /** A label or a unit that follows another input, as a power's does that may be a torque. */
  private following({ quantity }: PartInput, words: (measure: Measure) => string): Term {
    const cases = this.part.inputs
      .filter((other) => other.quantity.isShownByLabel)
      .flatMap(({ quantity: { name }, cell, keywords }) =>
        keywords.flatMap((keyword) => {
          const changes = (quantity.readAs ?? quantity.labelAs)?.((asked) => (asked === name ? keyword : undefined));
          return changes ? [[op(cell, "=", keyword), words({ ...quantity, ...changes })] as const] : [];
        }),
      );
    return firstOf(cases, words(quantity));
  }

  /** What a keyword means in the reader's language. */
  private meaning({ cell, keywords }: PartInput): Term | undefined {
    const { keywordIn = (keyword) => keyword } = this.part;
    const known = keywords.filter((keyword) => keywordIn(keyword) !== keyword);
    return known.length > 0
      ? firstOf(
          known.map((keyword) => [op(op(cell, "&", ""), "=", keyword), keywordIn(keyword)]),
          "",
        )
      : undefined;
  }

  private input(input: PartInput, isFolded: boolean, sheetOf: (part: Part) => string): void {
    const { quantity, cell, keywords, follows } = input;
    const label = this.following(input, (measure) => measure.label[this.language]);
    const row = this.add({
      label,
      measure: quantity,
      symbol:
        typeof label === "string" ? undefined : this.following(input, ({ symbol = "" }) => symbol.replace("_", "")),
      unit: this.following(input, (measure) => this.unit(measure)),
      formula: follows ? this.say(phrase(SHEET_WORDS.linked, { sheet: sheetOf(follows) })) : this.meaning(input),
      value: { content: cell, style: follows ? LOOKS.constant : LOOKS.input },
      source: quantity.name,
      isFolded,
    });
    if (keywords.length > 0 && !quantity.range && !follows)
      this.page.lists.push({ place: { row, column: VALUE }, choices: keywords });
  }

  private list({ quantity }: PartInput, block: Block): void {
    this.page.holds(block, { row: this.page.nextRow, column: VALUE });
    block.cells.forEach(([content], row) => {
      const label = `${quantity.label[this.language]}, ${row + 1}`;
      this.add({ label, measure: quantity, value: { content, style: LOOKS.input }, source: quantity.name });
    });
  }

  private inputs(sheetOf: (part: Part) => string): void {
    const beside = [...this.overrides.values()];
    const listed = this.part.inputs.filter((input) => !beside.includes(input));
    const isEmpty = ({ cell }: PartInput): boolean =>
      cell.kind === "slot" && (cell.value === null || cell.value === "");
    this.heading(this.say(SHEET_WORDS.inputs));
    for (const input of listed.filter((each) => !isEmpty(each))) {
      if (input.cell.kind === "block") this.list(input, input.cell);
      else this.input(input, false, sheetOf);
    }
    if (listed.some(isEmpty)) this.page.across({ content: this.say(SHEET_WORDS.moreInputs), style: LOOKS.about });
    for (const input of listed.filter(isEmpty)) this.input(input, true, sheetOf);
  }

  private results(): void {
    const { page, part, language } = this;
    const { program, working, show, searched } = part;
    this.heading(this.say(SHEET_WORDS.results));
    page.across({ content: op(program.refusal, "&", ""), style: LOOKS.refusal }, ROOM.refusal);
    const shown = (show ?? [...working.results.keys()].slice(0, FIRST_RESULTS)).flatMap((name) =>
      this.figures.filter(({ figure }) => figure.id === working.results.get(name)?.id),
    );
    for (const { figure, cell } of shown) {
      const { measure } = figure;
      const verdicts = Object.entries(VERDICT_WORDS).map(
        ([word, words]) => [op(cell, "=", word), words[language]] as const,
      );
      const value = measure.name === "verdict" && language !== "en" ? firstOf(verdicts, cell) : cell;
      this.add({
        label: measure.label[language],
        measure,
        formula: searched.has(figure) ? this.say(SHEET_WORDS.searched) : undefined,
        value: {
          content: program.unlessRefused(call("IFERROR", value, NO_VALUE)),
          style: searched.has(figure) ? LOOKS.notLive : LOOKS.result,
        },
        source: measure.name,
      });
    }
    const warnings = program.unlessRefused(program.warnings(" "), "");
    if (program.limits.some(({ kind }) => kind === "warning"))
      page.across({ content: warnings, style: LOOKS.warnings }, String(valueOf(warnings)).length + ROOM.moreWarnings);
    if (searched.size > 0) page.across({ content: this.say(SHEET_WORDS.searchNote), style: LOOKS.about });
  }

  private section({ title, scope, basis }: Section): void {
    const { language } = this;
    this.heading((scope ? headed(scope.title, title) : title)[language]);
    this.page.across({ content: basis[language], style: LOOKS.about });
    const heads = [
      undefined,
      undefined,
      SHEET_WORDS.formula,
      SHEET_WORDS.value,
      SHEET_WORDS.unit,
      SHEET_WORDS.own,
      SHEET_WORDS.source,
    ];
    this.page.row(
      heads.map((words, column) => ({
        content: words?.[language],
        style: column === VALUE || column === OWN ? LOOKS.valueHead : LOOKS.columnHead,
      })),
    );
  }

  private symbolOf = (id: string): string => {
    const measure = this.measures.get(id);
    return measure?.symbol?.replaceAll("_", "") || (measure?.name ?? id);
  };

  private wording({ way, place }: LinkedBranch): string {
    if (isSearch(way)) return this.say(SHEET_WORDS.searched);
    if (place === undefined) return this.say(SHEET_WORDS.given);
    return !isRoot(way) && way.kind === "constant" ? "" : proseOf(isRoot(way) ? way.solves : way, this.symbolOf);
  }

  private line(line: ProgramLine): void {
    const { language } = this;
    // The steps that this design has no use for are folded away.
    const minor = (label: Text | Phrase, cell: Slot, rest: Partial<Row> = {}): void =>
      void this.add({
        label: this.say(label),
        value: { content: cell, style: LOOKS.minor },
        isMinor: true,
        isFolded: cell.value === NO_VALUE,
        ...rest,
      });
    if (line.role === "place") return minor(phrase(SHEET_WORDS.place, { name: line.table.name }), line.cell);
    if (line.role === "converged") return minor(SHEET_WORDS.converged, line.cell);
    const { measure, branches, source } = line.figure;
    if (line.role === "step") {
      const label = line.count === undefined ? SHEET_WORDS.start : phrase(SHEET_WORDS.step, { count: line.count });
      return minor(label, line.guess, { measure, own: { content: line.residual, style: LOOKS.minor } });
    }
    const wordings = branches.map((branch, place) => [line.conditions[place] ?? false, this.wording(branch)] as const);
    const formula = firstOf(wordings, "");
    const override = this.overrides.get(line.figure);
    const isSearched = this.part.searched.has(line.figure) && line.cell.value !== NO_VALUE;
    this.add({
      label: measure.label[language],
      measure,
      formula:
        typeof formula === "object" ? call("IFERROR", choose(op(line.cell, "=", NO_VALUE), "", formula), "") : formula,
      value: { content: line.cell, style: isSearched ? LOOKS.notLive : LOOKS.value },
      ...(override && { own: { content: override.cell, style: LOOKS.input } }),
      source: citation(source, language),
    });
  }
}
