import { Refusal } from "../../src/findings.js";
import { resultsOf } from "../cells/calculation.js";
import type { WorksheetFunction } from "../cells/declaration.js";
import { sheetValue } from "../cells/measure.js";
import type { Working } from "./equation.js";
import type { TermValue } from "./evaluate.js";
import { linkWorking } from "./link.js";
import { spellInputs, work, type Worked } from "./work.js";

// The solver's side of the comparison.

/** A result as its cell holds it; undefined where the design lacks it, or it is words for people. */
export function solverResult(calls: WorksheetFunction, solved: unknown, name: string): number | string | undefined {
  const output = resultsOf(calls).find((each) => each.name === name);
  try {
    const value = output?.get(solved);
    if (typeof value === "string") return value;
    return output && typeof value === "number" && Number.isFinite(value) ? sheetValue(output, value) : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The working of a design that the solver has solved. */
export function workSolved(working: Working, input: unknown, solved: unknown): Worked {
  const { calls } = working;
  return work(linkWorking(working), spellInputs(calls, input), (measure, { search: find }) => {
    if (!find) return solverResult(calls, solved, measure.name);
    const found = find(input as never);
    return found === undefined ? undefined : sheetValue(measure, found);
  });
}

/** The two take different ways round, so they differ by rounding. */
const AGREEMENT = 1e-7;
/** What rounding leaves of a 0. A figure far smaller still, as a wear coefficient is, is no such trace. */
const NOISE = { most: 1e-13, least: 1e-20 };

export function agree(worked: TermValue, solved: TermValue): boolean {
  if (typeof worked !== "number" || typeof solved !== "number") return worked === solved;
  const mayBeZero = solved === 0 || Math.abs(solved) > NOISE.least;
  return Math.abs(worked - solved) <= AGREEMENT * Math.abs(solved) + (mayBeZero ? NOISE.most : 0);
}
