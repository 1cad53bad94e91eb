import { normalDeviate, normalProbability } from "../../src/numerics/normal.js";
import type { Block, Call, Operator, SheetFunction, Slot, Term, Value } from "./terms.js";

// Calculates our own formulas as a spreadsheet would, so that a file shows its values before it is recalculated.

type Reading = () => Value;

export const isError = (value: Value): boolean => typeof value === "number" && Number.isNaN(value);

const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);
const toNumber = (value: Value): number =>
  typeof value === "number" ? value : typeof value === "string" ? NaN : Number(value);

function toText(value: Value): string {
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "");
}

const RANK = { number: 0, string: 1, boolean: 2 };

/** Negative where the first is less. Text is greater than any number, and an empty cell is whichever it is compared with. */
function order(first: Value, second: Value): number {
  const left = first ?? (typeof second === "string" ? "" : 0);
  const right = second ?? (typeof first === "string" ? "" : 0);
  if (typeof left === "number" && typeof right === "number") return left - right;
  if (isError(left) || isError(right)) return NaN;
  if (typeof left !== typeof right)
    return RANK[typeof left as keyof typeof RANK] - RANK[typeof right as keyof typeof RANK];
  if (left === right) return 0;
  const [p, q] = [toText(left).toLowerCase(), toText(right).toLowerCase()];
  return p === q ? 0 : p < q ? -1 : 1;
}

const comparing =
  (holds: (order: number) => boolean) =>
  (left: Reading, right: Reading): Reading =>
  () => {
    const by = order(left(), right());
    return Number.isNaN(by) ? NaN : holds(by);
  };

const OPERATORS: Readonly<Record<Operator, (left: Reading, right: Reading) => Reading>> = {
  "+": (left, right) => () => toNumber(left()) + toNumber(right()),
  "-": (left, right) => () => toNumber(left()) - toNumber(right()),
  "*": (left, right) => () => toNumber(left()) * toNumber(right()),
  "/": (left, right) => () => finite(toNumber(left()) / toNumber(right())),
  "^": (left, right) => () => {
    const base = toNumber(left());
    return Number.isNaN(base) ? NaN : finite(base ** toNumber(right()));
  },
  "&": (left, right) => () => {
    const [first, second] = [left(), right()];
    return isError(first) || isError(second) ? NaN : toText(first) + toText(second);
  },
  "<": comparing((by) => by < 0),
  "<=": comparing((by) => by <= 0),
  ">": comparing((by) => by > 0),
  ">=": comparing((by) => by >= 0),
  "=": comparing((by) => by === 0),
  "<>": comparing((by) => by !== 0),
};

/** The functions of numbers alone. */
export const NUMERIC: Readonly<Partial<Record<SheetFunction, (first: number, second: number) => number>>> = {
  NA: () => NaN,
  PI: () => Math.PI,
  SQRT: Math.sqrt,
  ABS: Math.abs,
  SIGN: Math.sign,
  EXP: Math.exp,
  LN: Math.log,
  LOG10: Math.log10,
  INT: Math.floor,
  MOD: (value, divisor) => value - divisor * Math.floor(value / divisor),
  ROUND: (value, digits) => (Math.sign(value) * Math.round(Math.abs(value) * 10 ** digits)) / 10 ** digits,
  SIN: Math.sin,
  COS: Math.cos,
  TAN: Math.tan,
  ASIN: Math.asin,
  ACOS: Math.acos,
  ATAN: Math.atan,
  RADIANS: (angle) => (angle * Math.PI) / 180,
  DEGREES: (angle) => (angle * 180) / Math.PI,
  NORMSDIST: normalProbability,
  NORMSINV: normalDeviate,
};

const TAKE_RANGES: readonly SheetFunction[] = ["INDEX", "MATCH", "SUMPRODUCT", "COUNT", "MIN", "MAX"];

/** The list that a term is calculated along, if any. */
function listIn(term: Term): Block | undefined {
  if (typeof term !== "object" || term.kind === "slot") return undefined;
  if (term.kind === "block") return term;
  if (term.kind === "operation") return listIn(term.left) ?? listIn(term.right);
  return TAKE_RANGES.includes(term.name) ? undefined : term.args.map(listIn).find(Boolean);
}

/** The place reached in the lists of a formula over rows. */
interface Cursor {
  at: number;
}

/** A term's one value, or its value for each row of its list. */
function valuesOf(term: Term): () => Value[] {
  const cursor = { at: 0 };
  const read = reading(term, cursor);
  const places = listIn(term)?.cells.flat() ?? [null];
  return () => places.map((_, at) => ((cursor.at = at), read()));
}

function extreme({ name, args }: Call, cursor: Cursor): Reading {
  const pick = name === "MIN" ? Math.min : Math.max;
  const operands = args.map((each): Reading => {
    if (!listIn(each)) return reading(each, cursor);
    const values = valuesOf(each);
    return () => pick(...values().map(toNumber));
  });
  return () => {
    let found = name === "MIN" ? Infinity : -Infinity;
    for (const operand of operands) found = pick(found, toNumber(operand()));
    return found;
  };
}

function match(keys: readonly Value[], key: Value, isExact: boolean): number {
  const place = isExact
    ? keys.findIndex((each) => order(each, key) === 0)
    : keys.findLastIndex((each) => order(each, key) <= 0);
  return place < 0 ? NaN : place + 1;
}

function called(term: Call, cursor: Cursor): Reading {
  const { name, args } = term;
  if (name === "MIN" || name === "MAX") return extreme(term, cursor);
  const operands = args.map((each) => reading(each, cursor));
  const [first = () => null, second = () => null, third = () => null] = operands;
  const [firstTerm = 0, secondTerm = 0] = args;
  switch (name) {
    case "IF":
      return () => {
        const condition = first();
        return condition === true ? second() : condition === false ? third() : NaN;
      };
    case "IFERROR":
      return () => {
        const value = first();
        return isError(value) ? second() : value;
      };
    case "AND":
    case "OR":
      return () => {
        let truth = name === "AND";
        for (const operand of operands) {
          const value = operand();
          if (typeof value !== "boolean") return NaN;
          if (value === (name === "OR")) truth = value;
        }
        return truth;
      };
    case "NOT":
      return () => {
        const value = first();
        return typeof value === "boolean" ? !value : NaN;
      };
    case "ISNUMBER":
      return () => {
        const value = first();
        return typeof value === "number" && !isError(value);
      };
    case "ISERROR":
      return () => isError(first());
    case "EXACT":
      return () => toText(first()) === toText(second());
    case "INDEX":
      return () => listIn(firstTerm)?.cells[toNumber(second()) - 1]?.[toNumber(third() ?? 1) - 1] ?? NaN;
    case "MATCH": {
      const keys = listIn(secondTerm)?.cells.flat() ?? [];
      return () => match(keys, first(), third() === 0);
    }
    case "SUMPRODUCT":
    case "COUNT": {
      const values = valuesOf(firstTerm);
      const worth = name === "COUNT" ? (value: Value) => Number(typeof value === "number") : toNumber;
      return () => values().reduce<number>((sum, value) => sum + worth(value), 0);
    }
    default: {
      const apply = NUMERIC[name] ?? (() => NaN);
      return () => finite(apply(toNumber(first()), toNumber(second())));
    }
  }
}

function reading(term: Term, cursor: Cursor): Reading {
  if (typeof term !== "object") return () => term;
  if (term.kind === "slot") return () => term.value;
  if (term.kind === "call") return called(term, cursor);
  if (term.kind === "operation")
    return OPERATORS[term.operator](reading(term.left, cursor), reading(term.right, cursor));
  const cells = term.cells.flat();
  return () => cells[cursor.at] ?? null;
}

export const valueOf = (term: Term): Value => reading(term, { at: 0 })();

/** A function that brings some cells up to date with their inputs. Each cell must stand after those that it reads. */
export function calculator(slots: readonly Slot[]): () => void {
  const steps = slots.flatMap((cell) =>
    cell.formula === undefined ? [] : { cell, read: reading(cell.formula, { at: 0 }) },
  );
  return () => {
    // A formula that reads an empty cell gives 0.
    for (const { cell, read } of steps) cell.value = read() ?? 0;
  };
}
