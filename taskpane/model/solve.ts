import type { Calculation } from "../../functions/cells/calculation.js";
import type { CellValue } from "../../functions/cells/cell.js";
import type { WorksheetFunction } from "../../functions/cells/declaration.js";
import { problemOf } from "../../functions/cells/problem.js";
import { headed } from "../../functions/labels.js";
import type { Language } from "../../functions/language.js";
import { INPUT_MESSAGES } from "../../functions/messages/input.js";
import { Refusal } from "../../src/findings.js";
import { atOnce, type Pausing } from "../../src/pausing.js";
import { attempt } from "./attempt.js";
import { askedValue } from "./criterion.js";
import {
  type Field,
  fieldFor,
  fieldsOf,
  fieldsTakenAs,
  type Givens,
  holdsValue,
  stepsUnder,
  toTyped,
  typedGivens,
  withDefaults,
} from "./fields.js";
import type { Job, Step } from "./job.js";
import { designOf, type SolvedStep, solvingStep, type Supply } from "./solve-step.js";
import type { Solved, Solver } from "./solved.js";
import { judge } from "./verdict.js";

const isDeclined = ({ step, failure, isCompared }: SolvedStep): boolean =>
  failure instanceof Refusal && (isCompared || (step.outOfScope ?? []).includes(failure.finding.code));

/** A step waits for the fields that it needs, and for each step that it takes a result from. */
function isReady({ needs = [], inputs = {} }: Step, { givens, earlier }: Supply): boolean {
  const isSolved = (id: string): boolean => earlier.some(({ step, problem }) => step.id === id && !problem);
  return (
    needs.every((names) => [names].flat().some((name) => holdsValue(givens[name]))) &&
    Object.values(inputs).every((each) => !("step" in each) || isSolved(each.step))
  );
}

function failureOf(read: () => unknown): unknown {
  try {
    read();
    return undefined;
  } catch (error) {
    return error;
  }
}

export const solveJob = (job: Job, given: Givens, language: Language): Solved =>
  atOnce(solvingJob(job, given, language));

export function* solvingJob(job: Job, given: Givens, language: Language): Pausing<Solved> {
  const givens = withDefaults(job.subject, given, language);
  const earlier: SolvedStep[] = [];
  const supply = { givens, earlier };
  for (const step of stepsUnder(job, givens))
    if (isReady(step, supply)) earlier.push(yield* solvingStep(step, supply, language));
  const [first] = earlier;
  // A field that no step takes can be refused all the same. The first step answers for it.
  const failure = job.asks?.map((asked) => failureOf(() => askedValue({ givens }, asked))).find(Boolean);
  if (first && failure && !first.problem)
    earlier[0] = { ...first, isCompared: false, failure, problem: problemOf(failure) };
  const isMeant = (step: Step, calls: WorksheetFunction, id = step.id): boolean =>
    step.calls === calls && step.id === id;

  const solved: Solved = {
    job,
    language,
    fields: fieldsOf(job, givens),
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
  return { ...solved, verdict: judge(solved) };
}

/** The calls for a design's parts, which only the report makes. */
export function solveParts(solved: Solved): SolvedStep[] {
  const { job, language } = solved;
  return (attempt(() => job.partCalls?.(solved)) ?? []).map(({ part, title, calls, show, values }, place) => {
    const [id, quantities] = [`part-${place}`, [...calls.parameters, ...calls.options]];
    const shares = quantities.map(({ name }) => name);
    const step: Step = {
      id,
      calls,
      title: title ? headed(part, title) : part,
      part: { key: id, title: part, shares },
      ...(show && { show }),
    };
    return atOnce(
      solvingStep(
        step,
        { givens: typedGivens(quantities, toTyped(values, language), language), earlier: [] },
        language,
      ),
    );
  });
}

/** The field that a step's problem points to, if any. */
export const faultyField = ({ step, problem }: SolvedStep): string | undefined => fieldFor(step, problem?.quantity);

/** Whether there is nothing to insert or to report. */
export const hasProblem = ({ steps }: Solved): boolean => steps.length === 0 || steps.some(({ problem }) => problem);

/** Whether a step only waits for a field to be filled, which is no mistake of the user's. */
export function isWaiting(failed: SolvedStep, { givens }: Solved): boolean {
  const name = faultyField(failed);
  return failed.problem?.words.text === INPUT_MESSAGES.missing && !!name && !holdsValue(givens[name]);
}

/** The fields that its steps are waiting for. */
export function awaitedFields(solved: Solved): Field[] {
  const names = solved.steps.flatMap((each) => {
    if (!isWaiting(each, solved)) return [];
    const needed = fieldsTakenAs(each.step, "parameters").filter(
      (field) => field.required && !field.mayBeBlank && !field.emptyIsZero,
    );
    return [faultyField(each), ...needed.map(({ name }) => name)];
  });
  return solved.fields.filter(({ name }) => names.includes(name) && !holdsValue(solved.givens[name]));
}
