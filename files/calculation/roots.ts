import type { Root } from "../../functions/working/equation.js";
import type { Expression } from "../../functions/working/expression.js";
import { residualOf, ROOT_TOLERANCE } from "../../functions/working/work.js";
import { call, choose, NO_VALUE, op, slot, type Slot, type Term } from "./terms.js";

// A root as a column of Newton's steps, as `work` takes them.

export interface RootStep {
  readonly guess: Slot;
  /** What is left of the equation there, where the next step takes its slope from the last two. */
  readonly residual?: Slot | undefined;
  /** Counted from 1. A first guess has none. */
  readonly count: number | undefined;
}

/** A formula, with a cell in place of the unknown. Any cell that it needs is added before it returns. */
type At = (formula: Expression, unknown?: Slot) => Term;

const isSettled = (before: Slot, now: Slot): Term =>
  op(call("ABS", op(now, "-", before)), "<=", op(ROOT_TOLERANCE, "*", call("ABS", now)));

/** Adds each step as it is made, and gives the last guess and the condition that it has converged. */
export function addRootSteps(
  root: Root<Expression>,
  isWanted: Term,
  at: At,
  add: (step: RootStep) => void,
): { found: Slot; converged: Term } {
  const residual = residualOf(root);
  const after = (last: Slot, formula: Term): Slot =>
    slot(choose(call("ISNUMBER", last), call("IFERROR", formula, NO_VALUE), NO_VALUE));
  function step(guess: Slot, count?: number): RootStep {
    add({ guess, count });
    if (root.slope || count === root.steps) return { guess, count };
    const made = { guess, count, residual: after(guess, at(residual, guess)) };
    add(made);
    return made;
  }

  let before = step(slot(choose(isWanted, at(root.start), NO_VALUE)));
  let now = root.next ? step(after(before.guess, at(root.next))) : before;
  for (let count = 1; count <= root.steps; count++) {
    const [x, y] = [now.guess, now.residual ?? 0];
    const secant = op(op(y, "*", op(x, "-", before.guess)), "/", op(y, "-", before.residual ?? 0));
    const next = root.slope
      ? op(x, "-", op(at(residual, x), "/", at(root.slope, x)))
      : // Two equal points have no slope between them.
        choose(isSettled(before.guess, x), x, op(x, "-", secant));
    [before, now] = [now, step(after(x, next), count)];
  }
  return {
    found: now.guess,
    converged: choose(call("ISNUMBER", now.guess), isSettled(before.guess, now.guess), false),
  };
}
