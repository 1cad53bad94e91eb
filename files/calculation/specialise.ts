import { mapRoot } from "../../functions/working/equation.js";
import { evaluate, type TermValue } from "../../functions/working/evaluate.js";
import { type Expression, namesIn, parseExpression } from "../../functions/working/expression.js";
import {
  type Figure,
  formulasOf,
  isRoot,
  isSearch,
  type LinkedBranch,
  type LinkedCheck,
  type LinkedWorking,
} from "../../functions/working/link.js";
import { constant, isConstant, substitute } from "../../functions/working/simplify.js";

// Cuts a working down to what one sheet needs.

export type WorkingLine = Figure | LinkedCheck;

const NOTHING = parseExpression("0/0");

export const expressionsOf = (line: WorkingLine): Expression[] =>
  line.kind === "figure"
    ? line.branches.flatMap(({ condition, way }) => [condition, ...formulasOf(way)])
    : [line.condition, ...Object.values(line.values)];

/** The lines that some of them rest on, with those themselves. */
export function linesBehind(lines: readonly WorkingLine[], isWanted: (line: WorkingLine) => boolean): WorkingLine[] {
  const needed = new Set<string>();
  const isNeeded = (line: WorkingLine): boolean => {
    if (!isWanted(line) && !(line.kind === "figure" && needed.has(line.id))) return false;
    for (const name of expressionsOf(line).flatMap(namesIn)) needed.add(name);
    return true;
  };
  return lines.toReversed().filter(isNeeded).reverse();
}

/**
 * The lines with some inputs fixed, by id, and every branch that this rules out dropped. With `inlines`, a figure that
 * is then a constant, or merely another's copy, is written into its readers too.
 */
export function specialised(
  { lines }: LinkedWorking,
  fixed: ReadonlyMap<string, TermValue>,
  inlines: boolean,
): WorkingLine[] {
  const known = new Map<string, Expression | undefined>();
  for (const [id, value] of fixed)
    known.set(id, value === undefined || typeof value === "object" ? undefined : constant(value));
  const simplified = (node: Expression): Expression =>
    substitute(node, (named) => {
      if (!known.has(named.name)) return named;
      const value = known.get(named.name);
      if (named.kind === "name") return value ?? NOTHING;
      return value?.kind === "name" ? { ...named, name: value.name } : constant(value !== undefined);
    });

  function branchesOf(figure: Figure): LinkedBranch[] {
    const branches: LinkedBranch[] = [];
    for (const { way, ...branch } of figure.branches) {
      const condition = simplified(branch.condition);
      if (isConstant(condition, false)) continue;
      branches.push({
        ...branch,
        condition,
        way: isSearch(way) ? way : isRoot(way) ? mapRoot(way, simplified) : simplified(way),
      });
      if (isConstant(condition, true)) break;
    }
    return branches;
  }

  function inline({ id }: Figure, { condition, way }: LinkedBranch): void {
    if (!isConstant(condition, true) || isSearch(way) || isRoot(way)) return;
    const value = namesIn(way).length === 0 ? evaluate(way, () => undefined) : undefined;
    if (way.kind === "name") known.set(id, way);
    else if (typeof value === "number" || typeof value === "string") known.set(id, constant(value));
  }

  return lines.flatMap((line): WorkingLine | [] => {
    if (line.kind !== "figure") {
      const condition = simplified(line.condition);
      const values = Object.entries(line.values).map(([gap, value]) => [gap, simplified(value)] as const);
      return isConstant(condition, false) ? [] : { ...line, condition, values: Object.fromEntries(values) };
    }
    const branches = branchesOf(line);
    const [first] = branches;
    if (!first) known.set(line.id, undefined);
    else if (inlines) inline(line, first);
    return first ? { ...line, branches } : [];
  });
}
