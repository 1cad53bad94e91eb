import type { Arithmetic, Comparison } from "../../functions/working/expression.js";

// A cell's formula as a tree. It is written out for the file, and calculated for the value that is stored beside it.

/** What a cell holds. An empty one is null, and any error NaN. */
export type Value = number | string | boolean | null;

/** A cell that a layout has yet to place. One without a formula holds an input. */
export interface Slot {
  readonly kind: "slot";
  formula: Term | undefined;
  value: Value;
}

/** A range of constants: a table, its keys, or a list of inputs. */
export interface Block {
  readonly kind: "block";
  readonly cells: readonly (readonly Value[])[];
}

export type Operator = Arithmetic | Comparison | "&";

/** All that a sheet of ours calls. Excel 2007 and LibreOffice have each of them, under the same name. */
// prettier-ignore
export type SheetFunction =
  | "IF" | "IFERROR" | "AND" | "OR" | "NOT" | "ISNUMBER" | "ISERROR" | "EXACT" | "NA" | "PI"
  | "SQRT" | "ABS" | "SIGN" | "MIN" | "MAX" | "EXP" | "LN" | "LOG10" | "INT" | "MOD" | "ROUND"
  | "SIN" | "COS" | "TAN" | "ASIN" | "ACOS" | "ATAN" | "RADIANS" | "DEGREES" | "NORMSDIST" | "NORMSINV"
  | "INDEX" | "MATCH" | "SUMPRODUCT" | "COUNT";

export interface Operation {
  readonly kind: "operation";
  readonly operator: Operator;
  readonly left: Term;
  readonly right: Term;
}

export interface Call {
  readonly kind: "call";
  readonly name: SheetFunction;
  readonly args: readonly Term[];
}

export type Term = number | string | boolean | Slot | Block | Operation | Call;

/** What a figure shows where the design has none. As text, it spoils any sum that reads it. */
export const NO_VALUE = "—";

export const slot = (formula?: Term, value: Value = null): Slot => ({ kind: "slot", formula, value });
export const op = (left: Term, operator: Operator, right: Term): Term => ({ kind: "operation", operator, left, right });
export const call = (name: SheetFunction, ...args: Term[]): Term => ({ kind: "call", name, args });
export const minus = (term: Term): Term => op(0, "-", term);

export const isCall = (term: Term, name: SheetFunction): term is Call =>
  typeof term === "object" && term.kind === "call" && term.name === name;

export const choose = (condition: Term, then: Term, otherwise: Term): Term =>
  condition === true ? then : condition === false ? otherwise : call("IF", condition, then, otherwise);

/** The result of the first condition that holds. */
export const firstOf = (cases: readonly (readonly [condition: Term, result: Term])[], otherwise: Term): Term =>
  cases.reduceRight((rest: Term, [condition, result]) => choose(condition, result, rest), otherwise);

/** Every operand is calculated, so none may fail. */
export function logical(name: "AND" | "OR", operands: readonly Term[]): Term {
  const decisive = name === "OR";
  const open = operands
    .filter((each) => each !== !decisive)
    .flatMap((each) => (isCall(each, name) ? each.args : [each]));
  const [first = !decisive, second] = open;
  return open.includes(decisive) ? decisive : second === undefined ? first : call(name, ...open);
}

export const joined = (terms: readonly Term[]): Term =>
  terms.filter((each) => each !== "").reduce<Term>((whole, each) => (whole === "" ? each : op(whole, "&", each)), "");

/** A number as a sheet keeps what is typed: to 15 digits. */
export const asTyped = (value: number): number => Number(value.toPrecision(15));

/** Excel's limits: on a formula's length, on its functions' nesting, and on a text within it. */
const MOST = { letters: 8192, depth: 64, text: 255 };

const BINDING: Readonly<Record<Operator, number>> = {
  "<": 1,
  "<=": 1,
  ">": 1,
  ">=": 1,
  "=": 1,
  "<>": 1,
  "&": 2,
  "+": 3,
  "-": 3,
  "*": 4,
  "/": 4,
  "^": 5,
};
const TIGHTEST = 6;

function literal(value: number | string | boolean): readonly [text: string, binding: number] {
  if (typeof value === "boolean") return [value ? "TRUE" : "FALSE", TIGHTEST];
  if (typeof value === "number") return [String(value).toUpperCase(), value < 0 ? BINDING["-"] : TIGHTEST];
  const pieces = value.match(new RegExp(`[^]{1,${Math.floor(MOST.text / 2)}}`, "gu")) ?? [""];
  return [
    pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&"),
    pieces.length > 1 ? BINDING["&"] : TIGHTEST,
  ];
}

/** A formula as a file holds it. It is bracketed so that Excel, which reads -x^2 as (-x)^2 and a^b^c from the left, means what the tree does. */
export function formulaText(whole: Term, addressOf: (cells: Slot | Block) => string): string {
  function within(term: Term, least: number, depth: number): string {
    const [text, binding] = written(term, depth);
    return binding < least ? `(${text})` : text;
  }
  function written(term: Term, depth: number): readonly [text: string, binding: number] {
    if (typeof term !== "object") return literal(term);
    if (term.kind === "call") {
      if (depth >= MOST.depth) throw new RangeError("A formula nests more functions than Excel allows");
      return [`${term.name}(${term.args.map((each) => within(each, 0, depth + 1)).join(",")})`, TIGHTEST];
    }
    if (term.kind !== "operation") return [addressOf(term), TIGHTEST];
    const { operator, left, right } = term;
    const own = BINDING[operator];
    if (operator === "-" && left === 0) return [`-${within(right, TIGHTEST, depth)}`, own];
    const first = within(left, operator === "^" || own === 1 ? own + 1 : own, depth);
    return [first + operator + within(right, own + 1, depth), own];
  }
  const text = within(whole, 0, 0);
  if (text.length > MOST.letters) throw new RangeError("A formula is longer than Excel allows");
  return text;
}
