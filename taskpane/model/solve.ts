import type { Calculation } from "../../functions/cells/calculation.js";
import type { CellValue } from "../../functions/cells/cell.js";
import type { WorksheetFunction } from "../../functions/cells/declaration.js";
import type { Language } from "../../functions/language.js";
import { Refusal } from "../../src/findings.js";
import { attempt } from "./attempt.js";
import { type Field, fieldFor, fieldsOf, type Givens } from "./fields.js";
import type { Job, Step, Verdict } from "./job.js";
import { designOf, type SolvedStep, solveStep, type Supply } from "./solve-step.js";

type Solver<Input, Result> = WorksheetFunction & { solve(input: Input): Result };

/** A job with its fields filled in and its steps calculated. Its methods throw what the function would. */
export interface Solved {
  readonly job: Job;
  readonly language: Language;
  readonly fields: readonly Field[];
  readonly givens: Givens;
  /** Without those that wait for a field that they need. */
  readonly steps: readonly SolvedStep[];
  /** The steps whose method doesn't cover this design. They are not among `steps`; the job's notes say why. */
  readonly declined: readonly SolvedStep[];
  readonly verdict: Verdict | undefined;
  /**
   * Any function's input, in solver units, from the fields of the same names and from `others`, in sheet units. Where
   * several steps call it, `id` says which is meant; by default the first.
   */
  input<Input>(calls: Solver<Input, unknown>, others?: Readonly<Record<string, CellValue>>, id?: string): Input;
  /** What the function's `solve` gives for that input. A step's is not calculated again. */
  result<Result>(calls: Solver<never, Result>, id?: string): Result;
}

const isDeclined = ({ step, failure }: SolvedStep): boolean =>
  failure instanceof Refusal && (step.outOfScope ?? []).includes(failure.finding.code);

/** A step waits for the fields that it needs, and for each step that it takes a result from. */
function isReady({ needs = [], inputs = {} }: Step, { givens, earlier }: Supply): boolean {
  const isSolved = (id: string): boolean => earlier.some(({ step, problem }) => step.id === id && !problem);
  return (
    needs.every((name) => givens[name]) &&
    Object.values(inputs).every((each) => !("step" in each) || isSolved(each.step))
  );
}

export function solveJob(job: Job, givens: Givens, language: Language): Solved {
  const earlier: SolvedStep[] = [];
  const supply = { givens, earlier };
  for (const step of job.steps) if (isReady(step, supply)) earlier.push(solveStep(step, supply, language));
  const isMeant = (step: Step, calls: WorksheetFunction, id = step.id): boolean =>
    step.calls === calls && step.id === id;

  const solved: Solved = {
    job,
    language,
    fields: fieldsOf(job),
    givens,
    steps: earlier.filter((each) => !isDeclined(each)),
    declined: earlier.filter(isDeclined),
    verdict: undefined,
    input<Input>(calls: Solver<Input, unknown>, others = {}, id?: string): Input {
      const candidates = [...earlier.map(({ step }) => step), ...job.steps];
      const step = candidates.find((each) => isMeant(each, calls, id)) ?? {
        id: calls.name,
        calls: calls as Calculation,
      };
      const fixed = Object.entries<CellValue>(others).map(([name, value]) => [name, { value }] as const);
      const omit = step.omit?.filter((name) => !(name in others));
      return designOf({ ...step, omit, inputs: { ...step.inputs, ...Object.fromEntries(fixed) } }, supply).at(
        0,
        0,
      ) as Input;
    },
    result<Result>(calls: Solver<never, Result>, id?: string): Result {
      const known = earlier.find(({ step }) => isMeant(step, calls, id));
      if (known?.problem) throw known.failure;
      return known ? (known.result as Result) : calls.solve(solved.input(calls, {}, id));
    },
  };
  if (solved.steps.some(({ problem }) => problem)) return solved;
  return { ...solved, verdict: attempt(() => job.verdict?.(solved)) };
}

/** The field that a step's problem points to, if any. */
export const faultyField = ({ step, problem }: SolvedStep): string | undefined => fieldFor(step, problem?.quantity);
