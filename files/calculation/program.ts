import type { Language } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import type { TermValue } from "../../functions/working/evaluate.js";
import type { Expression } from "../../functions/working/expression.js";
import {
  type Figure,
  inputId,
  isRoot,
  isSearch,
  type LinkedBranch,
  type LinkedCheck,
} from "../../functions/working/link.js";
import type { LookupTable } from "../../functions/working/lookup-table.js";
import { isConstant } from "../../functions/working/simplify.js";
import { bindingOfInput, checkOf, type Input } from "./inputs.js";
import { messageOf, outlineOf } from "./messages.js";
import { addRootSteps, type RootStep } from "./roots.js";
import { expressionsOf, linesBehind, type WorkingLine } from "./specialise.js";
import type { Tables } from "./tables.js";
import { call, choose, firstOf, joined, NO_VALUE, op, slot, type Slot, type Term } from "./terms.js";
import { assuredBy, type Binding, type Context, isText, readsSearch, Translator } from "./translate.js";
import { SHEET_WORDS } from "./words.js";

// Compiles a working to cells. Where they stand is the layout's business: down a sheet, or along a row for each design.

/** A cell on the way to a result. */
export type ProgramLine =
  | { readonly role: "figure"; readonly figure: Figure; readonly cell: Slot; readonly conditions: readonly Term[] }
  | ({ readonly role: "step"; readonly figure: Figure } & RootStep)
  | { readonly role: "converged"; readonly figure: Figure; readonly cell: Slot }
  | { readonly role: "place"; readonly figure: Figure | undefined; readonly table: LookupTable; readonly cell: Slot };

/** A refusal's cell holds the first refusal so far, and a warning's its own words. Each is "" while all is well. */
export interface Limit {
  readonly kind: LinkedCheck["kind"];
  readonly outline: string;
  readonly cell: Slot;
  /** The first refusal before it. */
  readonly earlier: Term;
}

export interface ProgramSpec {
  readonly lines: readonly WorkingLine[];
  readonly inputs: readonly Input[];
  readonly tables: Tables;
  readonly language: Language;
  /** A refusal that comes before all others. */
  readonly refused?: Term;
  /** Whether refusals that follow each other share a cell. */
  readonly isCompact?: boolean;
  /** What the searches found, by the figure's id, and the condition that the inputs are still those. */
  readonly searched?: { readonly values: ReadonlyMap<string, TermValue>; readonly isCurrent: Term };
}

/** So many checks in one cell keep its formula within Excel's limits. */
const CHECKS_IN_A_CELL = { inputs: 16, refusals: 6 };

export class Program implements Context {
  /** Each after those that it reads. */
  readonly cells: Slot[] = [];
  readonly lines: ProgramLine[] = [];
  readonly limits: Limit[] = [];
  readonly tables: Tables;
  readonly needsAddIn: string;
  /** The first refusal, or "". */
  refusal: Term;
  private readonly bindings = new Map<string, Binding>();
  private readonly places = new Map<string, Slot>();
  private readonly numbers = new Map<object, number>();
  private current: Figure | undefined;
  private waiting: { readonly outline: string; readonly refuses: readonly [Term, Term] }[] = [];

  constructor(private readonly spec: ProgramSpec) {
    const { lines, inputs, language } = spec;
    this.tables = spec.tables;
    this.needsAddIn = SHEET_WORDS.needsAddIn[language];
    this.refusal = spec.refused ?? "";
    for (const input of inputs) this.bindings.set(inputId(input.quantity.name), bindingOfInput(input));
    for (let at = 0; at < inputs.length; at += CHECKS_IN_A_CELL.inputs)
      this.checkInputs(inputs.slice(at, at + CHECKS_IN_A_CELL.inputs));
    const behindRefusals = new Set(linesBehind(lines, ({ kind }) => kind === "refusal"));
    for (const line of lines) {
      if (line.kind === "figure") this.addFigure(line, behindRefusals.has(line));
      else this.addCheck(line);
    }
    this.closeRefusals();
  }

  bindingOf(name: string): Binding {
    return this.bindings.get(name) ?? { term: NO_VALUE, isText: false, lack: "marked" };
  }

  keep(place: Term, table: LookupTable): Term {
    const numbered = (cells: object): number =>
      this.numbers.get(cells) ?? this.numbers.set(cells, this.numbers.size).size - 1;
    const key = JSON.stringify(place, (_, each: Term) =>
      typeof each === "object" && (each.kind === "slot" || each.kind === "block") ? `#${numbered(each)}` : each,
    );
    const known = this.places.get(key);
    if (known) return known;
    const cell = this.add(this.unlessRefused(call("IFERROR", place, NO_VALUE)));
    this.places.set(key, cell);
    this.lines.push({ role: "place", figure: this.current, table, cell });
    return cell;
  }

  /** Every warning that holds, one after another. */
  warnings(separator: string): Term {
    const cells = this.limits.flatMap(({ kind, cell }) => (kind === "warning" ? cell : []));
    return joined(cells.map((cell) => choose(op(cell, "=", ""), "", op(cell, "&", separator))));
  }

  /** A formula that has no value once the design is refused. */
  unlessRefused(formula: Term, otherwise: Term = NO_VALUE): Term {
    return this.refusal === "" ? formula : choose(op(this.refusal, "=", ""), formula, otherwise);
  }

  add(formula: Term): Slot {
    const cell = slot(formula);
    this.cells.push(cell);
    return cell;
  }

  private addRefusal(outline: string, message: Term): void {
    const earlier = this.refusal;
    const cell = this.add(this.unlessRefused(message, earlier));
    this.limits.push({ kind: "refusal", outline, cell, earlier });
    this.refusal = cell;
  }

  private checkInputs(inputs: readonly Input[]): void {
    const { language } = this.spec;
    const names = inputs.map(({ quantity }) => quantity.name).join(", ");
    const message = inputs
      .map((input) => checkOf(input, language))
      .reduceRight<Term>((rest, [isValid, words]) => choose(isValid, rest, words), "");
    const outline = say(phrase(SHEET_WORDS.inputsValid, { names }), language);
    this.addRefusal(outline, call("IFERROR", message, outline));
  }

  private closeRefusals(): void {
    const [first] = this.waiting;
    if (!first) return;
    const message = firstOf(
      this.waiting.map(({ refuses }) => refuses),
      "",
    );
    this.addRefusal(first.outline, call("IFERROR", message, SHEET_WORDS.undecided[this.spec.language]));
    this.waiting = [];
  }

  private refuse(outline: string, condition: Term, message: Term): void {
    this.waiting.push({ outline, refuses: [condition, message] });
    if (!this.spec.isCompact || this.waiting.length >= CHECKS_IN_A_CELL.refusals) this.closeRefusals();
  }

  private addCheck(check: LinkedCheck): void {
    const { language } = this.spec;
    if (check.kind === "warning") this.closeRefusals();
    const [condition, message] = [new Translator(this).term(check.condition), messageOf(check, this, language)];
    const outline = outlineOf(check, language);
    if (check.kind === "refusal") return this.refuse(outline, condition, message);
    const cell = this.add(
      this.unlessRefused(call("IFERROR", choose(condition, message, ""), SHEET_WORDS.unchecked[language]), ""),
    );
    this.limits.push({ kind: "warning", outline, cell, earlier: this.refusal });
  }

  /** What a search gives: its value for as long as the inputs stay, and then the words that ask for the add-in. */
  private ifCurrent(value: TermValue): Term {
    const held = typeof value === "number" || typeof value === "string" ? value : NO_VALUE;
    return choose(this.spec.searched?.isCurrent ?? false, held, this.needsAddIn);
  }

  private wayOf(figure: Figure, { condition, way }: LinkedBranch, isTaken: Term): Term {
    if (isSearch(way)) return this.ifCurrent(this.spec.searched?.values.get(figure.id));
    const at = (formula: Expression, unknown?: Slot): Term => {
      if (unknown) this.bindings.set(figure.id, { term: unknown, isText: false });
      return new Translator(this, assuredBy(condition)).term(formula);
    };
    if (!isRoot(way)) return at(way);
    const { found, converged } = addRootSteps(way, this.unlessRefused(isTaken, false), at, (step) => {
      this.cells.push(step.residual ?? step.guess);
      const earlier = this.lines.findIndex((line) => line.role === "step" && line.guess === step.guess);
      this.lines.splice(earlier < 0 ? this.lines.length : earlier, 1, { role: "step", figure, ...step });
    });
    const cell = this.add(choose(op(found, "=", NO_VALUE), NO_VALUE, choose(converged, "✓", "✗")));
    this.lines.push({ role: "converged", figure, cell });
    return choose(op(cell, "=", "✓"), found, NO_VALUE);
  }

  private addFigure(figure: Figure, isBehindRefusal: boolean): void {
    this.closeRefusals();
    this.current = figure;
    const { id, branches } = figure;
    const conditions = branches.map(({ condition }) => new Translator(this).term(condition));
    const isTaken = (place: number): Term =>
      firstOf(
        conditions.slice(0, place).map((each) => [each, false]),
        conditions[place] ?? false,
      );
    const cases = branches.map(
      (branch, place) => [conditions[place] ?? false, this.wayOf(figure, branch, isTaken(place))] as const,
    );
    const formula = firstOf(cases, NO_VALUE);
    const searches = branches.some(({ way }) => isSearch(way));
    const followsSearch = readsSearch(expressionsOf(figure), this, id);
    const cell = this.add(
      this.unlessRefused(followsSearch ? call("IFERROR", formula, this.ifCurrent(undefined)) : formula),
    );
    this.lines.push({ role: "figure", figure, cell, conditions });

    const ways = branches.flatMap(({ way }) => (isSearch(way) || isRoot(way) ? [] : way));
    const isCopied = (way: Expression): boolean =>
      way.kind === "lookup" || (way.kind === "name" && !!this.bindingOf(way.name).lack);
    const isSure =
      ways.length === branches.length &&
      !ways.some(isCopied) &&
      branches.some(({ condition }) => isConstant(condition, true));
    const isWord = ways.some((way) => isText(way, this)) || typeof this.spec.searched?.values.get(id) === "string";
    // A design whose refusal hangs on a stale search stops here, so nothing after it reads one.
    const stopsHere = searches && isBehindRefusal;
    const maySearch = (searches && !stopsHere) || followsSearch;
    this.bindings.set(id, { term: cell, isText: isWord, lack: isSure ? undefined : "marked", maySearch });
    if (!stopsHere) return;
    const words = SHEET_WORDS.beyondSheet[this.spec.language];
    this.refuse(words, op(cell, "=", this.needsAddIn), words);
  }
}
