import type { Finding } from "../../src/findings.js";
import type { Arguments, Host, ResultCell, Results } from "./cell.js";
import { checkResultSize, declare, type FunctionSpec, type WorksheetFunction } from "./declaration.js";
import { Designs } from "./designs.js";
import type { Measure } from "./measure.js";
import { outputCell } from "./output.js";
import { errorCell } from "./problem.js";
import type { Inputs, Quantity } from "./quantity.js";
import { unitOf } from "./units.js";

interface Valued<Input> {
  readonly result: Measure;
  /** In the solver's units. */
  solve(input: Input): number | string;
  /** Its cell has no room for these, but the pane shows them. */
  warnings?(input: Input): readonly Finding[];
}

export interface ValueFunction<Input = unknown> extends WorksheetFunction, Valued<Input> {
  readonly kind: "value";
}

/** Declares a function that gives one value for each design. */
export function valueFunction<const Parameters extends readonly Quantity[], const Options extends readonly Quantity[]>(
  spec: FunctionSpec<Parameters, Options> & Valued<Inputs<Parameters> & Inputs<Options>>,
): ValueFunction<Inputs<Parameters> & Inputs<Options>> {
  const declared = declare(spec);
  const unit = unitOf(spec.result.unit);

  function answer(args: Arguments, host: Host): Results {
    const designs = new Designs<Inputs<Parameters> & Inputs<Options>>(declared.plan, args, host.decimalMark);
    const { rows, columns } = designs;
    const { language } = host;
    checkResultSize(rows * columns);
    // Cut into rows at the end: rows made on the way would be copied at each collection of the solver's garbage.
    const cells = new Array<ResultCell>(rows * columns);
    for (let row = 0, at = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++, at++) {
        try {
          cells[at] = designs.isUnused(row, column)
            ? ""
            : outputCell(spec.result, spec.solve(designs.at(row, column)), language, unit);
        } catch (error) {
          cells[at] = errorCell(error, host);
        }
      }
    }
    if (columns === 1) return cells.map((cell) => [cell]);
    const results: Results = new Array<ResultCell[]>(rows);
    for (let row = 0; row < rows; row++) results[row] = cells.slice(row * columns, (row + 1) * columns);
    return results;
  }
  return { ...spec, ...declared, kind: "value", answer };
}
