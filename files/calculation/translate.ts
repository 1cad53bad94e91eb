import { type FunctionName, isOverRows } from "../../functions/working/built-ins.js";
import { type Expression, namesIn, operandsOf } from "../../functions/working/expression.js";
import type { LookupTable } from "../../functions/working/lookup-table.js";
import { lookedUp, type Tables } from "./tables.js";
import { call, choose, isCall, logical, minus, NO_VALUE, op, type SheetFunction, type Term } from "./terms.js";

// From the working's expressions to a sheet's formulas.

/** What a name of the working is in the sheet. */
export interface Binding {
  readonly term: Term;
  readonly isText: boolean;
  /** How its cell shows that it has no value: an input is empty, and a figure has `NO_VALUE`. */
  readonly lack?: "empty" | "marked" | undefined;
  /** Whether it may rest on a search, and so show the words that ask for the add-in. */
  readonly maySearch?: boolean;
  readonly isInput?: boolean;
}

export interface Context {
  bindingOf(name: string): Binding;
  readonly tables: Tables;
  /** Gives a place in a table a cell of its own. */
  keep(place: Term, table: LookupTable): Term;
  /** What a figure shows when it needs the add-in. */
  readonly needsAddIn: Term;
}

const radians = (angle: Term): Term => (isCall(angle, "DEGREES") ? (angle.args[0] ?? 0) : call("RADIANS", angle));
const of = (name: SheetFunction) => (value: Term) => call(name, value);
const ofAngle = (name: SheetFunction) => (angle: Term) => call(name, radians(angle));
const toAngle = (name: SheetFunction) => (value: Term) => call("DEGREES", call(name, value));

const OF_ONE: Readonly<Record<Exclude<FunctionName, "min" | "max">, (value: Term) => Term>> = {
  sqrt: of("SQRT"),
  cbrt: (value) => op(call("SIGN", value), "*", op(call("ABS", value), "^", op(1, "/", 3))),
  abs: of("ABS"),
  exp: of("EXP"),
  ln: of("LN"),
  lg: of("LOG10"),
  floor: of("INT"),
  ceil: (value) => minus(call("INT", minus(value))),
  round: (value) => call("ROUND", value, 0),
  frac: (value) => call("MOD", value, 1),
  sin: ofAngle("SIN"),
  cos: ofAngle("COS"),
  tan: ofAngle("TAN"),
  inv: (angle) => op(call("TAN", radians(angle)), "-", radians(angle)),
  arcsin: toAngle("ASIN"),
  arccos: toAngle("ACOS"),
  arctan: toAngle("ATAN"),
  rad: radians,
  deg: of("DEGREES"),
  Phi: of("NORMSDIST"),
  arcPhi: of("NORMSINV"),
  sum: of("SUMPRODUCT"),
  // SUMPRODUCT has MAX take its argument row by row, with no array formula.
  highest: (rows) => call("SUMPRODUCT", call("MAX", rows)),
};

/** The names that have a value wherever a condition holds. */
export function assuredBy(condition: Expression): string[] {
  if (condition.kind === "and") return [...assuredBy(condition.left), ...assuredBy(condition.right)];
  return condition.kind === "has" ? [condition.name] : [];
}

export function isText(node: Expression, context: Pick<Context, "bindingOf">): boolean {
  if (node.kind === "constant") return typeof node.value === "string";
  if (node.kind === "name") return context.bindingOf(node.name).isText;
  if (node.kind !== "lookup") return false;
  const { cells, columns } = node.table;
  const [, column] = node.operands;
  const place = column?.kind === "constant" ? columns?.keys.indexOf(column.value as string) : undefined;
  return cells.some((row) => row.some((cell, i) => typeof cell === "string" && (place ?? i) === i));
}

/** Translates the expressions of one branch, in which `assured` are known to have values. */
export class Translator {
  constructor(
    private readonly context: Context,
    private readonly assured: readonly string[] = [],
  ) {}

  term(node: Expression): Term {
    switch (node.kind) {
      case "constant":
        return node.value;
      case "pi":
        return call("PI");
      case "name":
        return this.named(node.name);
      case "given":
      case "has":
        return this.has(node.name);
      case "negative":
        return minus(this.term(node.operand));
      case "not":
        return call("NOT", this.term(node.operand));
      case "operation":
        return op(this.term(node.left), node.operator, this.term(node.right));
      case "compare": {
        const isOfWords = isText(node.left, this.context) || isText(node.right, this.context);
        const side = (operand: Expression): Term => (isOfWords ? this.term(operand) : this.strict(operand));
        return op(side(node.left), node.operator, side(node.right));
      }
      case "and":
      case "or":
        return this.either(node.kind, node.left, node.right);
      case "call":
        return this.called(node.callee, node.operands);
      case "lookup": {
        const [row = 0, column = 1] = node.operands.map((each) => this.strict(each));
        const { tables } = this.context;
        return lookedUp(tables.rangesOf(node.table), row, column, (place) => this.context.keep(place, node.table));
      }
    }
  }

  private named(name: string): Term {
    const { term, lack, maySearch, isText: isWord } = this.context.bindingOf(name);
    if (isWord && maySearch) return choose(op(term, "=", this.context.needsAddIn), call("NA"), term);
    // An empty cell would pass for 0.
    return lack === "empty" && !isWord && !this.assured.includes(name)
      ? choose(op(term, "=", ""), NO_VALUE, term)
      : term;
  }

  /** MIN and MAX skip text, and a comparison takes it for a large number, where a sum fails as it should. */
  private strict(node: Expression): Term {
    const term = this.term(node);
    if (isText(node, this.context)) return term;
    if (node.kind === "lookup") return node.table.cells.flat().includes(undefined) ? op(term, "+", 0) : term;
    if (node.kind !== "name" || this.assured.includes(node.name)) return term;
    const { lack, maySearch } = this.context.bindingOf(node.name);
    return lack || maySearch ? op(term, "+", 0) : term;
  }

  private has(name: string): Term {
    const { term, isText: isWord, maySearch, isInput, lack } = this.context.bindingOf(name);
    if (isInput) return lack ? op(term, "<>", "") : true;
    const has = isWord ? call("IFERROR", op(term, "<>", NO_VALUE), false) : call("ISNUMBER", term);
    return maySearch ? choose(op(term, "=", this.context.needsAddIn), call("NA"), has) : has;
  }

  /** AND and OR read all their operands, so they serve only where the second can't fail. */
  private either(kind: "and" | "or", left: Expression, right: Expression): Term {
    const after = kind === "and" ? new Translator(this.context, [...this.assured, ...assuredBy(left)]) : this;
    const [first, second] = [this.term(left), after.term(right)];
    if (this.cannotFail(right)) return logical(kind === "and" ? "AND" : "OR", [first, second]);
    return kind === "and" ? choose(first, second, false) : choose(first, true, second);
  }

  private cannotFail(node: Expression): boolean {
    if (node.kind === "has") return !this.context.bindingOf(node.name).maySearch;
    if (node.kind === "name") {
      const { isInput, lack, isText: isWord } = this.context.bindingOf(node.name);
      return !!isInput && (isWord || !lack);
    }
    return (
      !["call", "lookup", "operation"].includes(node.kind) && operandsOf(node).every((each) => this.cannotFail(each))
    );
  }

  private isOverList(node: Expression): boolean {
    if (node.kind === "call" && isOverRows(node.callee)) return false;
    if (node.kind !== "name") return operandsOf(node).some((each) => this.isOverList(each));
    const { term } = this.context.bindingOf(node.name);
    return typeof term === "object" && term.kind === "block";
  }

  private called(callee: FunctionName, operands: readonly Expression[]): Term {
    const [first] = operands;
    if (callee !== "min" && callee !== "max") return OF_ONE[callee](first ? this.term(first) : 0);
    const terms = operands.map((each) => this.strict(each));
    if (!operands.some((each) => this.isOverList(each))) return call(callee === "min" ? "MIN" : "MAX", ...terms);
    // MIN and MAX would take a whole list for one operand.
    return terms.reduce((p, q) =>
      op(op(op(p, "+", q), callee === "min" ? "-" : "+", call("ABS", op(p, "-", q))), "/", 2),
    );
  }
}

export const readsSearch = (nodes: readonly Expression[], context: Pick<Context, "bindingOf">, own?: string): boolean =>
  nodes.flatMap(namesIn).some((name) => name !== own && context.bindingOf(name).maySearch);
