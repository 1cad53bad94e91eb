import type { Place } from "../../functions/cells/address.js";
import { isBlank, isSingle, type Matrix } from "../../functions/cells/cell.js";
import type { WorksheetFunction } from "../../functions/cells/declaration.js";
import { splitArguments } from "../../functions/cells/input-plan.js";
import { layOutOptions, splitOptionsText } from "../../functions/cells/options.js";
import { isNotGiven } from "../../functions/cells/quantity.js";
import { attempt } from "../model/attempt.js";
import { type Given, type Givens, isSeries } from "../model/fields.js";
import type { Operand } from "./evaluate.js";
import { broadcastCell } from "./operators.js";

function pick({ cells, source }: Operand, { row, column }: Place): Given {
  const one = source && {
    sheet: source.sheet,
    row: source.row + (source.rows > 1 ? row : 0),
    column: source.column + (source.columns > 1 ? column : 0),
    rows: 1,
    columns: 1,
  };
  return { cells: [[broadcastCell(cells, row, column)]], source: one };
}

function optionsAt({ plan }: WorksheetFunction, cells: Matrix, place: Place): [string, Given][] {
  const laidOut = attempt(() => layOutOptions(cells, plan.options));
  if (laidOut) {
    return laidOut.flatMap(({ quantity, cells: values }): [string, Given][] => {
      const given = pick({ cells: values }, place);
      const cell = given.cells[0]?.[0];
      return isNotGiven(quantity, cell) || isBlank(cell) ? [] : [[quantity.name, given]];
    });
  }
  const written = attempt(() => splitOptionsText(broadcastCell(cells, place.row, place.column), plan.options)) ?? [];
  return written.map(([{ name }, value]) => [name, { cells: [[value]] }]);
}

/** One design out of a call's ranges, as the fields of a form. */
export function givensAt(calls: WorksheetFunction, args: readonly (Operand | undefined)[], place: Place): Givens {
  const { parameters: operands, options } = splitArguments(calls.plan, args);
  const parameters = calls.parameters.flatMap((quantity, i): [string, Given][] => {
    const operand = operands[i] ?? (quantity.required ? { cells: [[null]] } : undefined);
    if (!operand) return [];
    return [[quantity.name, isSeries(quantity) || isSingle(operand.cells) ? operand : pick(operand, place)]];
  });
  const named = options ? optionsAt(calls, options.cells, place) : [];
  // An option fills a blank argument of its name.
  const stands = ([name, { cells }]: [string, Given]): boolean =>
    !isBlank(cells[0]?.[0]) || !named.some(([each]) => each === name);
  return Object.fromEntries([...named, ...parameters.filter(stands)]);
}
