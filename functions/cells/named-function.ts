import type { Finding } from "../../src/findings.js";
import { text } from "../language.js";
import { INPUT_MESSAGES } from "../messages/input.js";
import { filled } from "../messages/phrase.js";
import { asksForAll, asksForUsUnits, outputFinder, readRequest, type Request, type Slot } from "./asked-outputs.js";
import { type Arguments, type Host, type ResultCell, type Results, transpose } from "./cell.js";
import { checkResultSize, declare, type FunctionSpec, type Parameter, type WorksheetFunction } from "./declaration.js";
import { Designs } from "./designs.js";
import { NameIndex } from "./names.js";
import { type Output, outputCell } from "./output.js";
import { errorCell, InputError } from "./problem.js";
import type { Inputs, Quantity } from "./quantity.js";
import { assumedDefaults, report } from "./report.js";
import { warningsOutput } from "./warnings.js";

interface Named<Input, Result> {
  /** Runs once for each design. What only some outputs need belongs in their own `get`. */
  solve(input: Input): Result;
  /** The most wanted first. `warnings` is added to them. */
  readonly outputs: readonly Output<Result>[];
  warnings(result: Result): readonly Finding[];
}

export interface NamedFunction<Input = unknown, Result = unknown> extends WorksheetFunction, Named<Input, Result> {
  readonly kind: "named";
}

/** The `what` argument, whose help gives the first few names. */
export function whatParameter(names: readonly string[]): Parameter {
  const some = names.slice(0, 12).join(", ");
  return {
    name: "what",
    required: true,
    label: text("The results wanted"),
    help: filled(
      text('One name, several with ; between, or header cells; "name [unit]" converts. Among them: {names}.'),
      { names: some },
    ),
  };
}

/** Declares a function whose first argument, as in Excel's CELL, says which results are wanted. */
export function namedFunction<
  const Parameters extends readonly Quantity[],
  const Options extends readonly Quantity[],
  Result,
>(
  spec: FunctionSpec<Parameters, Options> & Named<Inputs<Parameters> & Inputs<Options>, Result>,
): NamedFunction<Inputs<Parameters> & Inputs<Options>, Result> {
  type Input = Inputs<Parameters> & Inputs<Options>;
  const outputs = [...spec.outputs, warningsOutput((result: Result) => spec.warnings(result))];
  const names = outputs.map(({ name }) => name);
  const declared = declare(spec, [whatParameter(["all", ...names])]);
  const find = outputFinder(spec.name, new NameIndex(outputs));

  function cellsOf(
    designs: Designs<Input>,
    row: number,
    column: number,
    { slots }: Request<Output<Result>>,
    host: Host,
  ): ResultCell[] {
    if (designs.isUnused(row, column)) return slots.map(() => "");
    try {
      const result = spec.solve(designs.at(row, column));
      return slots.map((slot) => slotCell(slot, result, host));
    } catch (error) {
      const failed = errorCell(error, host);
      return slots.map((slot) => (slot.output || slot.error ? failed : ""));
    }
  }

  function answer([what, ...args]: Arguments, host: Host): Results {
    const designs = new Designs<Input>(declared.plan, args, host.decimalMark);
    if (asksForAll(what)) {
      designs.requireSingle();
      if (designs.isUnused(0, 0)) return [[""]];
      return report(
        outputs,
        spec.solve(designs.at(0, 0)),
        assumedDefaults([...spec.parameters, ...spec.options], designs),
        host,
        asksForUsUnits(what),
      );
    }
    const request = readRequest(what, find, names[0] ?? "");
    checkResultSize(designs.rows * designs.columns * request.slots.length);
    return layOut(request, designs, (row, column) => cellsOf(designs, row, column, request, host));
  }
  return { ...spec, ...declared, kind: "named", outputs, answer };
}

/** One output of one design. A failure spoils this cell alone. */
export function slotCell<Result>(slot: Slot<Output<Result>>, result: Result, host: Host): ResultCell {
  if (!slot.output) return slot.error ? errorCell(slot.error, host) : "";
  try {
    const value = slot.output.get(result);
    if (value === undefined) {
      const { name, needs } = slot.output;
      throw new InputError(INPUT_MESSAGES.notApplicable, "what", { name, needs });
    }
    return outputCell(slot.output, value, host.language, slot.unit);
  } catch (error) {
    return errorCell(error, host);
  }
}

/** Several names run across designs in a column, and down from designs in a row. One name fits any shape. */
export function layOut<Item>(
  { slots, runs }: Request<unknown>,
  { rows, columns }: Designs<unknown>,
  cellsOf: (row: number, column: number) => Item[],
): Item[][] {
  const each = <Made>(length: number, make: (index: number) => Made): Made[] => {
    const items: Made[] = [];
    for (let index = 0; index < length; index++) items.push(make(index));
    return items;
  };
  if (columns === 1 && runs !== "down") return each(rows, (row) => cellsOf(row, 0));
  if (rows === 1 && runs !== "across") return transpose(each(columns, (column) => cellsOf(0, column)));
  if (slots.length === 1) return each(rows, (row) => each(columns, (column) => cellsOf(row, column)).flat());
  throw new InputError(INPUT_MESSAGES.outputsCrossDesigns, "what");
}
