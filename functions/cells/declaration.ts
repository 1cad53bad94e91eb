import { type Text, text } from "../language.js";
import { INPUT_MESSAGES } from "../messages/input.js";
import type { Arguments, CellValue, Host, Matrix, Results } from "./cell.js";
import { inArgumentOrder, type InputPlan, planInputs } from "./input-plan.js";
import { LIMITS } from "./limits.js";
import type { Measure } from "./measure.js";
import { errorCell, InputError } from "./problem.js";
import type { Quantity } from "./quantity.js";

/** What every declaration states. */
export interface FunctionSpec<Parameters extends readonly Quantity[], Options extends readonly Quantity[]> {
  /** Also its id, which workbooks store. */
  readonly name: string;
  readonly summary: Text;
  readonly parameters: Parameters;
  readonly options: Options;
  /**
   * Options that can't change this result, and are taken so that one options range can serve a whole sheet.
   * One of `parameters` listed here is the exception: it fills that argument when it is blank.
   */
  readonly ignoredOptions?: readonly Quantity[];
  /** The arguments of a real case, as typed in a formula. */
  readonly example: readonly (CellValue | Matrix)[];
}

/** An argument as Excel's help shows it. */
export type Parameter = Measure & Pick<Quantity, "required" | "default" | "choices">;

/** A worksheet function, whatever the shape of its result. */
export interface WorksheetFunction extends FunctionSpec<readonly Quantity[], readonly Quantity[]> {
  /** Every argument in order, `what` and `options` included. */
  readonly signature: readonly Parameter[];
  readonly plan: InputPlan;
  /** Throws if the call fails as a whole: see `callFunction`. */
  answer(args: Arguments, host: Host): Results;
}

const OPTIONS: Parameter = {
  name: "options",
  required: false,
  label: text("Options"),
  help: text('Text such as "name=value; name=value", or a range of names and values.'),
};

/** The parts of a function that follow from its declaration alone. */
export function declare(
  spec: FunctionSpec<readonly Quantity[], readonly Quantity[]>,
  leading: readonly Parameter[] = [],
): Omit<WorksheetFunction, "answer"> {
  const ignored = (spec.ignoredOptions ?? []).filter((each) => !spec.options.some(({ name }) => name === each.name));
  const options = [...spec.options, ...ignored];
  const plan = planInputs(spec.name, spec.parameters, options);
  const own = options.length > 0 ? inArgumentOrder<Parameter>(plan, spec.parameters, OPTIONS) : spec.parameters;
  return { ...spec, signature: [...leading, ...own], plan };
}

/** Calls a function as a cell does. It never throws: a failure is an error cell. */
export function callFunction(worksheetFunction: WorksheetFunction, args: Arguments, host: Host): Results {
  try {
    return worksheetFunction.answer(args, host);
  } catch (error) {
    return [[errorCell(error, host)]];
  }
}

export function checkResultSize(cells: number): void {
  if (cells <= LIMITS.resultCells) return;
  throw new InputError(INPUT_MESSAGES.tooManyCells, undefined, { value: String(cells), limit: LIMITS.resultCells });
}
