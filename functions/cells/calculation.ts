import type { WorksheetFunction } from "./declaration.js";
import type { NamedFunction } from "./named-function.js";
import { type Output, output } from "./output.js";
import { everyColumn, type Table, type TableFunction } from "./table-function.js";
import type { ValueFunction } from "./value-function.js";

/** A function that solves one design at a time. */
export type Calculation = ValueFunction | NamedFunction | TableFunction;

export const isCalculation = (calls: WorksheetFunction): calls is Calculation => "solve" in calls;

/** Its results, each to be got from what `solve` gives. A table speaks through its first row. */
export function resultsOf(calls: WorksheetFunction): readonly Output[] {
  if (!isCalculation(calls)) return [];
  if (calls.kind === "named") return calls.outputs;
  if (calls.kind === "value") return [output(calls.result, (value) => value as number | string)];
  return everyColumn(calls).map((column) =>
    output(column, (table) => {
      const [first] = (table as Table<unknown>).rows;
      return first === undefined ? undefined : column.get(first);
    }),
  );
}
