import { evaluate } from "./evaluate.js";
import { type Expression, mapOperands, namesIn } from "./expression.js";

export const constant = (value: number | string | boolean): Expression => ({ kind: "constant", value });

export const isConstant = (node: Expression, value: boolean): boolean =>
  node.kind === "constant" && node.value === value;

type Named = Extract<Expression, { name: string }>;

/**
 * An expression with its names replaced, and its conditions decided where they then can be. The far side of an `and`
 * that is false is never looked at, so it may name what isn't there.
 */
export function substitute(node: Expression, replace: (named: Named) => Expression): Expression {
  if ("name" in node) return replace(node);
  const inner = (operand: Expression): Expression => substitute(operand, replace);
  if (node.kind === "and" || node.kind === "or") {
    const decisive = node.kind === "or";
    const left = inner(node.left);
    if (isConstant(left, decisive)) return left;
    const right = inner(node.right);
    if (isConstant(left, !decisive) || isConstant(right, decisive)) return right;
    return isConstant(right, !decisive) ? left : { ...node, left, right };
  }
  const changed = mapOperands(node, inner);
  const isCondition = changed.kind === "compare" || changed.kind === "not";
  const decided = isCondition && namesIn(changed).length === 0 ? evaluate(changed, () => undefined) : undefined;
  return typeof decided === "boolean" ? constant(decided) : changed;
}
