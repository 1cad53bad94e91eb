import { type Calculation, resultsOf } from "../../functions/cells/calculation.js";
import { sheetValue } from "../../functions/cells/measure.js";
import { type Quantity, readCell } from "../../functions/cells/quantity.js";
import { firstCell } from "./fields.js";
import type { Criterion } from "./job.js";
import type { Solved } from "./solved.js";

/** One of a function's results for this job, in the units of the sheet. Undefined if this design has none. */
export function resultOf(
  solved: Solved,
  calls: Calculation,
  name: string,
  id?: string,
): Pick<Criterion, "measure" | "value"> | undefined {
  const measure = resultsOf(calls).find((each) => each.name === name);
  if (!measure) throw new Error(`${calls.name} has no result ${name}`);
  const value = measure.get(solved.result(calls, id));
  return typeof value === "number" ? { measure, value: sheetValue(measure, value) } : undefined;
}

type Stating = (name: string, must: Criterion["must"], limit: number | string | undefined) => Criterion[];

/** States criteria on one step's results. A limit is a figure, or the name of another result; with none there is no criterion. */
export function criteriaOn(solved: Solved, calls: Calculation, id?: string): Stating {
  return (name, must, limit) => {
    const achieved = resultOf(solved, calls, name, id);
    const required = typeof limit === "string" ? resultOf(solved, calls, limit, id)?.value : limit;
    return achieved && required !== undefined ? [{ ...achieved, must, limit: required }] : [];
  };
}

export const hasStep = ({ steps }: Solved, id: string): boolean => steps.some(({ step }) => step.id === id);

/** The value of a field that no step takes, in the solver's units. */
export const askedValue = <Value>(
  { givens }: Pick<Solved, "givens">,
  asked: Quantity<string, Value>,
): Value | undefined => readCell(asked, firstCell(givens[asked.name]), { decimalMark: () => undefined });
