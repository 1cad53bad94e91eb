import { FUNCTIONS, isOverRows, OVER_ROWS } from "./built-ins.js";
import { type Arithmetic, type Comparison, type Expression, namesIn } from "./expression.js";
import { lookUp } from "./lookup-table.js";

/** A figure in its sheet unit, a keyword, a condition's truth, or a list's rows. Undefined is no value. */
export type TermValue = number | string | boolean | readonly number[] | undefined;

const ARITHMETIC: Record<Arithmetic, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  // To JavaScript, NaN to the power of 0 is 1.
  "^": (left, right) => (Number.isNaN(left) ? NaN : left ** right),
};

type Scalar = number | string | boolean;

const COMPARISONS: Record<Comparison, (left: Scalar, right: Scalar) => boolean> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "=": (left, right) => left === right,
  "<>": (left, right) => left !== right,
};

const isScalar = (value: TermValue): value is Scalar => value !== undefined && typeof value !== "object";
const asNumber = (value: TermValue): number => (typeof value === "number" ? value : NaN);
const ifFiniteNumber = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

/**
 * As in a sheet, what has no value spoils all that reads it, conditions included. So does a step that isn't finite.
 * `and` and `or` read no further than they must.
 */
export function evaluate(node: Expression, valueOf: (name: string) => TermValue): TermValue {
  const inner = (operand: Expression): TermValue => evaluate(operand, valueOf);
  switch (node.kind) {
    case "constant":
      return node.value;
    case "pi":
      return Math.PI;
    case "name":
      return valueOf(node.name);
    case "given":
    case "has":
      return valueOf(node.name) !== undefined;
    case "negative":
      return ifFiniteNumber(-asNumber(inner(node.operand)));
    case "operation":
      return ifFiniteNumber(ARITHMETIC[node.operator](asNumber(inner(node.left)), asNumber(inner(node.right))));
    case "compare": {
      const [left, right] = [inner(node.left), inner(node.right)];
      return isScalar(left) && isScalar(right) ? COMPARISONS[node.operator](left, right) : undefined;
    }
    case "not": {
      const operand = inner(node.operand);
      return operand === undefined ? undefined : !operand;
    }
    case "and":
    case "or": {
      const left = inner(node.left);
      return left === (node.kind === "and") ? inner(node.right) : left;
    }
    case "lookup": {
      const [row, column] = node.operands.map(inner);
      const found = row === undefined ? NaN : lookUp(node.table, row, column ?? NaN);
      return typeof found === "string" ? found : ifFiniteNumber(found);
    }
    case "call": {
      const { callee, operands } = node;
      if (isOverRows(callee))
        return ifFiniteNumber(OVER_ROWS[callee](operands.flatMap((each) => byRow(each, valueOf))));
      const apply: (...values: number[]) => number = FUNCTIONS[callee];
      return ifFiniteNumber(apply(...operands.map((operand) => asNumber(inner(operand)))));
    }
  }
}

/** A formula's value for each row of the lists that it names. */
function byRow(node: Expression, valueOf: (name: string) => TermValue): number[] {
  const list = namesIn(node)
    .map(valueOf)
    .find((value) => typeof value === "object");
  const inRow = (row: number) => (name: string) => {
    const value = valueOf(name);
    return typeof value === "object" ? value[row] : value;
  };
  return list?.map((_, row) => asNumber(evaluate(node, inRow(row)))) ?? [NaN];
}
