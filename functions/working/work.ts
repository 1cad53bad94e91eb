import type { WorksheetFunction } from "../cells/declaration.js";
import { type Measure, sheetValue } from "../cells/measure.js";
import type { Quantity } from "../cells/quantity.js";
import type { Root, Search } from "./equation.js";
import { evaluate, type TermValue } from "./evaluate.js";
import type { Expression } from "./expression.js";
import {
  type Figure,
  inputId,
  isRoot,
  isSearch,
  type LinkedBranch,
  type LinkedCheck,
  type LinkedWorking,
} from "./link.js";

// Follows a working for one design, from its raw inputs.

export interface WorkedFigure {
  readonly figure: Figure;
  /** The one whose condition held. */
  readonly branch: LinkedBranch;
  readonly value: TermValue;
}

export interface Worked {
  readonly working: LinkedWorking;
  /** Of every input and figure, by id. */
  readonly values: ReadonlyMap<string, TermValue>;
  /** In order, as far as the refusal if there is one. */
  readonly figures: readonly WorkedFigure[];
  readonly refusal: LinkedCheck | undefined;
  readonly warnings: readonly LinkedCheck[];
  /** The lines whose conditions read something that has no value: a slip in the working. */
  readonly undecided: readonly (Figure | LinkedCheck)[];
}

function plainValue(quantity: Quantity, value: unknown): TermValue {
  if (typeof value === "number") return sheetValue(quantity, value);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (!Array.isArray(value)) return typeof value === "string" ? value : undefined;
  return value.flatMap((each) => (typeof each === "number" ? sheetValue(quantity, each) : []));
}

/** One input as the working names it: by itself, or as its parts. */
export function spellInput(quantity: Quantity, value: unknown): Record<string, TermValue> {
  return { [quantity.name]: plainValue(quantity, value), ...(value !== undefined && quantity.spell?.(value as never)) };
}

/** A design's inputs as the working names them, in the units of the sheet. */
export function spellInputs({ parameters, options }: WorksheetFunction, input: unknown): Record<string, TermValue> {
  const values = input as Readonly<Record<string, unknown>>;
  const quantities = [...parameters, ...options];
  const plain = Object.fromEntries(quantities.map((each) => [each.name, plainValue(each, values[each.name])]));
  const spelt = quantities.map((each) =>
    values[each.name] === undefined ? {} : each.spell?.(values[each.name] as never),
  );
  return Object.assign(plain, ...spelt) as typeof plain;
}

/** A root has converged if its last step is under this share of it. */
export const ROOT_TOLERANCE = 1e-9;

/** The left side of a root's equation less its right. */
export function residualOf({ solves }: Root<Expression>): Expression {
  return solves.kind === "compare" ? { ...solves, kind: "operation", operator: "-" } : solves;
}

function findRootOf(id: string, root: Root<Expression>, valueOf: (name: string) => TermValue): TermValue {
  const at = (formula: Expression, x = NaN): number =>
    Number(evaluate(formula, (name) => (name === id ? x : valueOf(name))));
  const residual = residualOf(root);
  let before = at(root.start);
  let now = root.next ? at(root.next) : before;
  const isSettled = (): boolean => Math.abs(now - before) <= ROOT_TOLERANCE * Math.abs(now);
  for (let count = 0; count < root.steps; count++) {
    // Two equal points have no slope between them.
    if (!root.slope && isSettled()) break;
    const slope = root.slope ? at(root.slope, now) : (at(residual, now) - at(residual, before)) / (now - before);
    [before, now] = [now, now - at(residual, now) / slope];
  }
  return isSettled() ? now : undefined;
}

/** `searched` gives the figures that no formula gives. */
export function work(
  working: LinkedWorking,
  inputs: Readonly<Record<string, TermValue>>,
  searched: (measure: Measure, how: Search) => TermValue,
): Worked {
  const values = new Map(Object.entries(inputs).map(([name, value]) => [inputId(name), value]));
  const valueOf = (id: string): TermValue => values.get(id);
  const worked = {
    working,
    values,
    figures: [] as WorkedFigure[],
    warnings: [] as LinkedCheck[],
    undecided: [] as Worked["undecided"][number][],
  };

  function holds(condition: Expression, line: Figure | LinkedCheck): boolean {
    const truth = evaluate(condition, valueOf);
    if (typeof truth !== "boolean") worked.undecided.push(line);
    return truth === true;
  }

  function follow({ id, measure }: Figure, { way }: LinkedBranch): TermValue {
    if (isSearch(way)) return searched(measure, way);
    return isRoot(way) ? findRootOf(id, way, valueOf) : evaluate(way, valueOf);
  }

  for (const line of working.lines) {
    if (line.kind === "figure") {
      const branch = line.branches.find(({ condition }) => holds(condition, line));
      if (!branch) continue;
      const value = follow(line, branch);
      values.set(line.id, value);
      worked.figures.push({ figure: line, branch, value });
    } else if (holds(line.condition, line)) {
      if (line.kind === "refusal") return { ...worked, refusal: line };
      worked.warnings.push(line);
    }
  }
  return { ...worked, refusal: undefined };
}
