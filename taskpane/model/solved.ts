import type { CellValue } from "../../functions/cells/cell.js";
import type { WorksheetFunction } from "../../functions/cells/declaration.js";
import type { Language, Text } from "../../functions/language.js";
import type { Phrase } from "../../functions/messages/phrase.js";
import type { Field, Givens } from "./fields.js";
import type { Criterion, Job, Verdict } from "./job.js";
import type { SolvedStep } from "./solve-step.js";

export type Solver<Input, Result> = WorksheetFunction & { solve(input: Input): Result };

/** A job with its fields filled in and its steps calculated. Its methods throw what the function would. */
export interface Solved {
  readonly job: Job;
  readonly language: Language;
  readonly fields: readonly Field[];
  /** All of the design's, with the pane's defaults. */
  readonly givens: Givens;
  /** Without those that wait for a field that they need. */
  readonly steps: readonly SolvedStep[];
  /** The steps whose method doesn't cover this design. They are not among `steps`; the job's notes say why. */
  readonly declined: readonly SolvedStep[];
  readonly verdict: Judgement | undefined;
  /**
   * Any function's input, in solver units, from the fields of the same names and from `others`, in sheet units. Where
   * several steps call it, `id` says which is meant; by default the first.
   */
  input<Input>(calls: Solver<Input, unknown>, others?: Readonly<Record<string, CellValue>>, id?: string): Input;
  /** What the function's `solve` gives for that input. A step's is not calculated again. */
  result<Result>(calls: Solver<never, Result>, id?: string): Result;
}

/** The job's verdict, held to the rest of the page. */
export interface Judgement extends Verdict {
  readonly criteria: readonly Criterion[];
  /** What keeps it from being taken as it stands. */
  readonly provisos: readonly (Text | Phrase)[];
}
