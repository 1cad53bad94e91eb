import { type FunctionName, isFunctionName } from "./built-ins.js";
import type { LookupTable } from "./lookup-table.js";

// A formula is written once, as text such as "Ft/(b*m)*sqrt(1 + u^2)". It is evaluated, typeset and compiled to a
// cell's formula from the same tree. Figures are in the units of the sheet, so angles are in degrees.

export type Arithmetic = "+" | "-" | "*" | "/" | "^";
export type Comparison = "<" | "<=" | ">" | ">=" | "=" | "<>";

export type Expression =
  | { readonly kind: "constant"; readonly value: number | string | boolean }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "pi" }
  | { readonly kind: "negative" | "not"; readonly operand: Expression }
  | { readonly kind: "operation"; readonly operator: Arithmetic; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "compare"; readonly operator: Comparison; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "and" | "or"; readonly left: Expression; readonly right: Expression }
  /** `given(x)` asks whether the input x was given, and `has(x)` whether x has a value. */
  | { readonly kind: "given" | "has"; readonly name: string }
  | { readonly kind: "call"; readonly callee: FunctionName; readonly operands: readonly Expression[] }
  /** `NAME[row]` or `NAME[row, column]`. */
  | { readonly kind: "lookup"; readonly table: LookupTable; readonly operands: readonly Expression[] };

const TOKEN = /\d+(?:\.\d+)?(?:e-?\d+)?|[A-Za-z_][\w.]*|'[^']*'|<=|>=|<>|\S/g;
const COMPARISONS = ["<=", ">=", "<>", "<", ">", "="] as const;

/** Reads one of our own formulas; a user's text never comes here. */
class Parser {
  private readonly tokens: string[];

  constructor(
    private readonly source: string,
    private readonly tables: readonly LookupTable[],
  ) {
    this.tokens = source.match(TOKEN) ?? [];
  }

  whole(): Expression {
    const expression = this.either();
    if (this.tokens.length > 0) this.fail();
    return expression;
  }

  private fail(): never {
    throw new SyntaxError(`Malformed formula, at "${this.tokens.slice(0, 3).join(" ")}": ${this.source}`);
  }

  private takes = (token: string): boolean => this.tokens[0] === token && this.tokens.shift() === token;

  private either(): Expression {
    let left = this.both();
    while (this.takes("or")) left = { kind: "or", left, right: this.both() };
    return left;
  }

  private both(): Expression {
    let left = this.comparison();
    while (this.takes("and")) left = { kind: "and", left, right: this.comparison() };
    return left;
  }

  private comparison(): Expression {
    if (this.takes("not")) return { kind: "not", operand: this.comparison() };
    const left = this.sum();
    if (this.takes("in")) {
      if (!this.takes("(")) this.fail();
      const equalities = this.list(")").map((right): Expression => ({ kind: "compare", operator: "=", left, right }));
      return equalities.reduce((first, second) => ({ kind: "or", left: first, right: second }));
    }
    const operator = COMPARISONS.find(this.takes);
    return operator ? { kind: "compare", operator, left, right: this.sum() } : left;
  }

  private sum(): Expression {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.power()));
  }

  private chain(operators: readonly Arithmetic[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator = operators.find(this.takes); operator; operator = operators.find(this.takes))
      left = { kind: "operation", operator, left, right: operand() };
    return left;
  }

  /** As in print, -x^2 is -(x^2). */
  private power(): Expression {
    if (this.takes("-")) return { kind: "negative", operand: this.power() };
    const left = this.atom();
    return this.takes("^") ? { kind: "operation", operator: "^", left, right: this.power() } : left;
  }

  private list(closer: string): Expression[] {
    const operands = [this.either()];
    while (this.takes(",")) operands.push(this.either());
    return this.takes(closer) ? operands : this.fail();
  }

  private only(closer: string): Expression {
    const [inner, ...more] = this.list(closer);
    return inner && more.length === 0 ? inner : this.fail();
  }

  private atom(): Expression {
    if (this.takes("(")) return this.only(")");
    const token = this.tokens.shift() ?? "";
    if (/^\d/.test(token)) return { kind: "constant", value: Number(token) };
    if (/^'.*'$/s.test(token)) return { kind: "constant", value: token.slice(1, -1) };
    if (!/^[A-Za-z_]/.test(token)) this.fail();
    if (this.takes("[")) {
      const table = this.tables.find(({ name }) => name === token) ?? this.fail();
      return { kind: "lookup", table, operands: this.list("]") };
    }
    if (this.takes("(")) return this.call(token);
    return token === "pi" ? { kind: "pi" } : { kind: "name", name: token };
  }

  private call(callee: string): Expression {
    if (isFunctionName(callee)) return { kind: "call", callee, operands: this.list(")") };
    const asked = this.only(")");
    const isQuestion = (callee === "given" || callee === "has") && asked.kind === "name";
    return isQuestion ? { kind: callee, name: asked.name } : this.fail();
  }
}

export const parseExpression = (source: string, tables: readonly LookupTable[] = []): Expression =>
  new Parser(source, tables).whole();

export function operandsOf(node: Expression): readonly Expression[] {
  if ("operands" in node) return node.operands;
  return "operand" in node ? [node.operand] : "left" in node ? [node.left, node.right] : [];
}

/** The same node, with each of its operands changed. */
export function mapOperands(node: Expression, change: (operand: Expression) => Expression): Expression {
  if ("operands" in node) return { ...node, operands: node.operands.map(change) };
  if ("operand" in node) return { ...node, operand: change(node.operand) };
  return "left" in node ? { ...node, left: change(node.left), right: change(node.right) } : node;
}

/** Every name that an expression reads or asks about. */
export const namesIn = (node: Expression): string[] =>
  "name" in node ? [node.name] : operandsOf(node).flatMap(namesIn);
