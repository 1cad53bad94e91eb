import { type Cell, type Matrix, plainHost, type ResultCell } from "../../functions/cells/cell.js";
import { Designs } from "../../functions/cells/designs.js";
import { inArgumentOrder } from "../../functions/cells/input-plan.js";
import type { Measure } from "../../functions/cells/measure.js";
import { type Output, outputCell } from "../../functions/cells/output.js";
import { errorCell, type Problem, problemOf } from "../../functions/cells/problem.js";
import { defaultValue, missing, type Quantity } from "../../functions/cells/quantity.js";
import { assumedDefaults } from "../../functions/cells/report.js";
import { spilledColumns } from "../../functions/cells/table-function.js";
import type { Language, Text } from "../../functions/language.js";
import type { Phrase } from "../../functions/messages/phrase.js";
import type { Finding } from "../../src/findings.js";
import type { Pausing } from "../../src/pausing.js";
import { attempt } from "./attempt.js";
import { type Given, type Givens, isChosen, sourceOf } from "./fields.js";
import type { Step } from "./job.js";

/** A result, exactly as its cell holds it. */
export interface Figure {
  readonly measure: Measure;
  readonly value: ResultCell;
  /** Where it is a sentence, which the pane says in its own way. */
  readonly words?: Text | Phrase | undefined;
}

export interface SolvedTable {
  /** The function's own rows. */
  readonly rows: readonly unknown[];
  /** Every column, and every cell under the header. */
  readonly columns: readonly Output[];
  readonly cells: readonly (readonly ResultCell[])[];
}

export interface SolvedStep {
  readonly step: Step;
  /** Set where it is there for comparison alone, and has no say in the verdict. */
  readonly isCompared: boolean;
  /** Why there are no results. */
  readonly problem?: Problem;
  /** What was thrown, to throw again at whoever asks for its result. */
  readonly failure?: unknown;
  /** What the function's `solve` took and gave. */
  readonly input?: unknown;
  readonly result?: unknown;
  /** The outputs that the step shows and this design has. */
  readonly figures: readonly Figure[];
  readonly table?: SolvedTable;
  readonly warnings: readonly Finding[];
  /** The quantities left to a fixed default. */
  readonly assumed: readonly Quantity[];
}

/** An options range can't tell 0 from a blank, so a typed 0 goes in as the word where that matters. */
export function optionCell(quantity: Quantity, { cells, source }: Given): Cell {
  const cell = cells[0]?.[0];
  const isTypedZero = cell === 0 && !source && quantity.takesZero;
  if (!isTypedZero || quantity.read(0, { decimalMark: () => undefined }) === defaultValue(quantity)) return cell;
  return quantity.choices ? "no" : "zero";
}

/** A step's result as its cell holds it. */
export function resultCell({ figures, table }: SolvedStep, name: string): ResultCell | undefined {
  if (table) return table.cells[0]?.[table.columns.findIndex((column) => column.name === name)];
  return figures.find(({ measure }) => measure.name === name)?.value;
}

/** All that a step's inputs can come from. */
export interface Supply {
  readonly givens: Givens;
  readonly earlier: readonly SolvedStep[];
}

/** What a step passes for a quantity. */
export function givenTo(step: Step, { name }: Quantity, { givens, earlier }: Supply): Given | undefined {
  const source = sourceOf(step, name);
  if (!source || "field" in source) return source && givens[source.field];
  if ("value" in source) return { cells: [[source.value]] };
  const from = earlier.find((each) => each.step.id === source.step);
  const cell = from && resultCell(from, source.result);
  return cell === undefined ? undefined : { cells: [[cell]] };
}

/** The same cells as the inserted formula gets, so that the two can't disagree. */
export function designOf(step: Step, supply: Supply): Designs<unknown> {
  const { parameters, options, plan } = step.calls;
  const optionRows: Matrix = options.flatMap((quantity) => {
    const given = givenTo(step, quantity, supply);
    return given ? [[quantity.name, optionCell(quantity, given)]] : [];
  });
  const args = parameters.map((quantity) => givenTo(step, quantity, supply)?.cells ?? null);
  const forgotten = parameters.find((each, i) => each.required && !each.mayBeBlank && !each.emptyIsZero && !args[i]);
  if (forgotten) throw missing(forgotten);
  const designs = new Designs(plan, inArgumentOrder(plan, args, optionRows.length > 0 ? optionRows : null));
  designs.requireSingle();
  return designs;
}

/** An output that the design lacks is left out, and one that fails is an error in its place. */
function namedFigure(measure: Output, result: unknown, language: Language): Figure[] {
  try {
    const value = measure.get(result);
    if (value === undefined) return [];
    return [
      { measure, value: outputCell(measure, value, language), ...(typeof value === "object" && { words: value }) },
    ];
  } catch (error) {
    return [{ measure, value: errorCell(error, plainHost(language)), words: problemOf(error).words }];
  }
}

type Outcome = Omit<SolvedStep, "step" | "isCompared" | "assumed">;

function* outcomeOf({ calls, show }: Step, input: unknown, language: Language): Pausing<Outcome> {
  if (calls.kind === "table") {
    const result = calls.solveInPieces ? yield* calls.solveInPieces(input) : calls.solve(input);
    const columns = spilledColumns(calls, result.rows);
    const cells = result.rows.map((row) =>
      columns.map((column) => outputCell(column, column.get(row) ?? "", language)),
    );
    return { result, figures: [], table: { rows: result.rows, columns, cells }, warnings: result.warnings ?? [] };
  }
  const result = calls.solve(input);
  if (calls.kind === "value") {
    const figure = { measure: calls.result, value: outputCell(calls.result, result as number | string, language) };
    return { result, figures: [figure], warnings: attempt(() => calls.warnings?.(input)) ?? [] };
  }
  const all = calls.outputs.filter(({ name }) => name !== "warnings");
  const shown = show?.flatMap((name) => all.find((output) => output.name === name) ?? []) ?? all;
  const figures = shown.flatMap((output) => namedFigure(output, result, language));
  return { result, figures, warnings: attempt(() => calls.warnings(result)) ?? [] };
}

/** Each step's latest answers, by what it was given: most edits leave most steps as they were. */
const LATEST = new WeakMap<Step, Map<string, SolvedStep>>();
const KEPT_ANSWERS = 8;

export function* solvingStep(step: Step, supply: Supply, language: Language): Pausing<SolvedStep> {
  const quantities = [...step.calls.parameters, ...step.calls.options];
  const isCompared = !isChosen(step, supply.givens);
  const passed = quantities
    .map((each) => givenTo(step, each, supply))
    .map((given) => given && [given.cells, !given.source]);
  const key = JSON.stringify([language, isCompared, passed]);
  const latest = LATEST.get(step) ?? new Map<string, SolvedStep>();
  let solved = latest.get(key);
  try {
    if (!solved) {
      const designs = designOf(step, supply);
      const input = designs.at(0, 0);
      solved = {
        step,
        isCompared,
        input,
        assumed: assumedDefaults(quantities, designs),
        ...(yield* outcomeOf(step, input, language)),
      };
    }
  } catch (failure) {
    solved = { step, isCompared, failure, problem: problemOf(failure), figures: [], warnings: [], assumed: [] };
  }
  latest.delete(key);
  LATEST.set(step, new Map([...latest, [key, solved] as const].slice(-KEPT_ANSWERS)));
  return solved;
}
