import { isCalculation } from "../../../functions/cells/calculation.js";
import { plainHost, toMatrix } from "../../../functions/cells/cell.js";
import { callFunction } from "../../../functions/cells/declaration.js";
import { Designs } from "../../../functions/cells/designs.js";
import { InputError } from "../../../functions/cells/problem.js";
import { Refusal } from "../../../src/findings.js";
import { argumentsFor } from "../seeded/index.js";
import { randomStream } from "../seeded/random.js";
import { findJumps, jumpBetween, sizesOf } from "./jumps.js";
import { movesOf } from "./moves.js";

function unlessRefused(calculate) {
  try {
    return calculate();
  } catch (error) {
    if (error instanceof Refusal || error instanceof InputError) return undefined;
    throw error;
  }
}

/** A table is judged by the greatest size in each column that is filled in every row. */
const greatest = (rows, column) => rows.reduce((most, row) => Math.max(most, Math.abs(column.get(row) ?? NaN)), 0);

/** Gives `{ results, findings() }` for a design, with those of its numbers that are judged; nothing if it is refused. */
export function answering(calls, isJudged) {
  const judged = (calls.outputs ?? calls.columns ?? []).filter(({ name }) => name !== "warnings" && isJudged(name));
  function numbers(list, get) {
    const results = {};
    for (const each of list) {
      const value = unlessRefused(() => get(each));
      if (Number.isFinite(value)) results[each.name] = value;
    }
    return results;
  }
  function answer(design) {
    const args = argumentsFor(calls, design).map(toMatrix);
    if (!isCalculation(calls)) {
      const cells = callFunction(calls, args, plainHost()).at(-1);
      const named = cells.map((cell, i) => ({ name: `column ${i + 1}`, cell }));
      return { results: numbers(named, ({ cell }) => cell), findings: () => [] };
    }
    const input = new Designs(calls.plan, args.slice(calls.kind === "named" ? 1 : 0)).at(0, 0);
    const solved = calls.solve(input);
    if (calls.kind === "value")
      return { results: numbers([calls.result], () => solved), findings: () => calls.warnings?.(input) ?? [] };
    if (calls.kind === "named")
      return { results: numbers(judged, (each) => each.get(solved)), findings: () => calls.warnings(solved) };
    const results = numbers(judged, (column) => greatest(solved.rows, column));
    return solved.rows.length > 0 ? { results, findings: () => solved.warnings ?? [] } : undefined;
  }
  return (design) => unlessRefused(() => answer(design));
}

/** Moves each input of one design after another, until `answer` has been asked so many times. */
export function sweep(calls, answer, designs, budget) {
  const random = randomStream(`${calls.name} moves`);
  const jumps = [];
  let [asked, moved] = [0, 0];
  for (const design of designs) {
    if (asked >= budget) break;
    if (!answer(design)) continue;
    for (const { input, from, to, nearby, at, special } of movesOf(calls, design, random)) {
      const sampleAt = (x) => (asked++, { x, design: at(x), ...answer(at(x)) });
      const found = special
        ? jumpBetween(sampleAt(from), sampleAt(to), sizesOf([sampleAt(nearby)]))
        : findJumps(sampleAt, from, to);
      jumps.push(...found.map((jump) => ({ ...jump, input, special })));
      moved++;
    }
  }
  return { jumps, moved };
}

/** `nearStep`, or a method's own words under a code such as `gostHardnessStep`. It must be about this very step. */
const tellsOfStep = ({ code, value, limit = value }) => code.endsWith("Step") && Math.abs(value / limit - 1) < 0.005;

/** Any other warning is no excuse, and neither is one that a design on only one side of the step would get. */
export const isWarnedOf = ({ before, after }) => [before, after].every(({ findings }) => findings().some(tellsOfStep));

export function describeJump({ input, before, after, results }) {
  const shown = (value) => Number(value.toPrecision(5));
  const changes = results
    .slice(0, 4)
    .map((name) => `${name} ${shown(before.results[name])} → ${shown(after.results[name])}`);
  return `${input} at ${shown(before.x)}: ${changes.join(", ")}; ${JSON.stringify(after.design)}`;
}
