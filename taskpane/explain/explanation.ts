import { FAMILIES, findFunction } from "../../functions/catalogue.js";
import type { Place } from "../../functions/cells/address.js";
import { asksForAll, outputFinder, readRequest, type Slot } from "../../functions/cells/asked-outputs.js";
import { type Calculation, isCalculation } from "../../functions/cells/calculation.js";
import { isBlank, isCellError, type Matrix, plainHost, type ResultCell } from "../../functions/cells/cell.js";
import { callFunction, type WorksheetFunction } from "../../functions/cells/declaration.js";
import { Designs } from "../../functions/cells/designs.js";
import { slotCell } from "../../functions/cells/named-function.js";
import { NameIndex } from "../../functions/cells/names.js";
import type { Output } from "../../functions/cells/output.js";
import { problemOf } from "../../functions/cells/problem.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import type { Language, Text } from "../../functions/language.js";
import { say } from "../../functions/messages/phrase.js";
import type { Family } from "../../functions/tables/family.js";
import { JOBS } from "../elements/index.js";
import { attempt } from "../model/attempt.js";
import { fieldFor, fieldsOf, isChosen, ownName, stepForCall } from "../model/fields.js";
import type { Job, Step } from "../model/job.js";
import { solveJob } from "../model/solve.js";
import type { Solved } from "../model/solved.js";
import { givensAt } from "./design.js";
import type { ReadCall, ReadCell } from "./read-cell.js";
import { tableCellAt } from "./table-design.js";

interface Explanation {
  readonly calls: WorksheetFunction;
  /** Why the call gives an error. */
  readonly error?: string;
  /** The call's design, as a job of one step. */
  readonly solved?: Solved;
  /** The job whose charts it borrows, and whose form can take it over. */
  readonly job?: Job;
  /** The inputs that this job's form wouldn't pass on to the function. */
  readonly leftOut?: readonly string[];
  /** Which of how many designs this is, counted from 1, where the arguments are ranges. */
  readonly design?: { readonly index: number; readonly count: number };
  /** With every input that the form should take, where a table has more than the call's results need. */
  readonly opening?: Solved;
  /** Warnings that `solved` doesn't have. */
  readonly doubts?: readonly string[];
  readonly note?: Text | undefined;
  readonly isUnused?: boolean;
  /** Whether the cell holds another number than its inputs now give. */
  readonly isStale?: boolean;
}

/** The job that calls a function; failing that, one that calls its twin, or the first with fields for all that it needs. */
function jobFor(calls: Calculation): Job | undefined {
  const covers = (job: Job): boolean => {
    const names = fieldsOf(job).map(({ name }) => name);
    return calls.parameters.every(({ name, required }) => !required || names.includes(name));
  };
  const charts = (job: Job): boolean => job.charts.some(({ native }) => native?.table === calls);
  // A step that takes an argument from another step, or from another input's field, has no place for this call's.
  const takesAll = (step: Step): boolean =>
    step.calls === calls &&
    calls.parameters.every(({ name, required }) => !required || ownName(fieldFor(step, name) ?? "") === name);
  const argumentsOf = ({ parameters }: Pick<Calculation, "parameters">): string =>
    parameters.map(({ name }) => name).join();
  const callsTwin = (job: Job): boolean =>
    covers(job) && job.steps.some((step) => argumentsOf(step.calls) === argumentsOf(calls));
  return JOBS.find((job) => job.steps.some(takesAll) || charts(job)) ?? JOBS.find(callsTwin) ?? JOBS.find(covers);
}

function leftOutBy(job: Job, calls: Calculation, { fields, givens }: Solved): string[] {
  const step = stepForCall(job, calls, givens);
  const isTaken = ({ name }: Quantity): boolean =>
    step
      ? fieldFor(step, name) !== undefined || (!!step.under?.[name] && isChosen(step, givens))
      : fieldsOf(job).some((field) => field.name === name);
  return fields
    .filter((quantity) => !isBlank(givens[quantity.name]?.cells[0]?.[0]) && !isTaken(quantity))
    .map(({ name }) => name);
}

/** The outputs that `what` asks for; undefined for all of them. */
function slotsOf(calls: Calculation, what: Matrix | undefined): readonly Slot<Output>[] | undefined {
  if (calls.kind !== "named" || asksForAll(what)) return undefined;
  const find = outputFinder(calls.name, new NameIndex(calls.outputs));
  return readRequest(what, find, calls.outputs[0]?.name ?? "").slots;
}

/** A job of just these steps, with the charts and the words of the one whose form suits `calls`. */
function jobOf(calls: Calculation, steps: readonly Step[]): Job {
  const job = jobFor(calls);
  const { id, icon, keywords } = job ?? { id: calls.name, icon: () => null, keywords: {} };
  return {
    id,
    icon,
    keywords,
    // With none of the pane's own defaults.
    subject: { id, title: calls.summary },
    remarks: job?.remarks,
    title: calls.summary,
    blurb: calls.summary,
    groups: [],
    example: {},
    steps,
    charts: job?.charts ?? [],
  };
}

const differs = (now: ResultCell | undefined, { value }: ReadCell): boolean =>
  typeof now === "number" && typeof value === "number" && Math.abs(now - value) > 1e-6 * Math.abs(now) + 1e-12;

/** One design of someone's table. Its figures are the table's own, since a table can give some without all their inputs. */
function explainRow(
  calls: WorksheetFunction,
  family: Family,
  call: ReadCall,
  cell: ReadCell,
  language: Language,
): Explanation {
  const offset = call.isWhole ? cell.offset : call.picked;
  if (!offset) return { calls };
  const { now, doubts, note, design } = tableCellAt(family, call, offset, language);
  const known = { calls, doubts, note, error: isCellError(now) ? now.message : undefined, isStale: differs(now, cell) };
  const first = design?.asked[0]?.calls;
  if (!design || !first) return known;
  const { givens, asked, index, count } = design;
  const steps = asked.map(({ calls: each }) => ({ id: each.name, calls: each, show: [] }));
  const whole = solveJob(jobOf(first, steps), givens, language);
  const isLacking = !known.error && whole.steps.some(({ problem }) => problem);
  const solved: Solved = {
    ...whole,
    job: isLacking ? { ...whole.job, charts: [] } : whole.job,
    steps: whole.steps.map((step) => {
      const figures = asked.find((each) => each.calls === step.step.calls)?.figures ?? [];
      const shown = figures.filter(({ value }) => value !== "" && !isCellError(value));
      return { ...step, figures: shown, ...(isLacking && { problem: undefined, warnings: [] }) };
    }),
  };
  const job = jobFor(first);
  const others = job ? fieldsOf(job).filter(({ name }) => whole.fields.every((each) => each.name !== name)) : [];
  const placed = [...whole.fields, ...others].map(({ name }) => name);
  const unplaced = Object.keys(givens).filter((name) => !placed.includes(name));
  return {
    ...known,
    doubts: isLacking ? [...doubts, ...design.warnings] : doubts,
    design: count > 1 ? { index, count } : undefined,
    job,
    solved,
    opening: { ...whole, fields: [...whole.fields, ...others] },
    leftOut: job && [...leftOutBy(job, first, whole), ...unplaced],
  };
}

function explainDesign(calls: Calculation, call: ReadCall, cell: ReadCell, language: Language): Explanation {
  const [what, ...operands] = calls.kind === "named" ? call.operands : [undefined, ...call.operands];
  const offset = call.isWhole ? cell.offset : { row: 0, column: 0 };
  const designs = new Designs(
    calls.plan,
    operands.map((operand) => operand?.cells),
  );
  const place: Place = { row: designs.rows > 1 ? offset.row : 0, column: designs.columns > 1 ? offset.column : 0 };
  const slots = attempt(() => slotsOf(calls, what?.cells));
  const count = designs.rows * designs.columns;
  const design = count > 1 ? { index: place.row * designs.columns + place.column + 1, count } : undefined;
  if (designs.isUnused(place.row, place.column)) return { calls, design, isUnused: true };

  const job = jobFor(calls);
  const show = slots && [...new Set(slots.flatMap(({ output }) => output?.name ?? []))];
  const solved = solveJob(jobOf(calls, [{ id: calls.name, calls, show }]), givensAt(calls, operands, place), language);
  const known = { calls, job, design, solved, leftOut: job && leftOutBy(job, calls, solved) };
  try {
    if (calls.kind === "table" || asksForAll(what?.cells)) designs.requireSingle();
    // The outputs run along whichever way the designs don't.
    const slot = slotsOf(calls, what?.cells)?.[offset.row - place.row + offset.column - place.column];
    const input = designs.at(place.row, place.column);
    const [step] = solved.steps;
    // A number such as "1,500" may be readable only beside the other rows.
    const result = step && !step.problem ? step.result : calls.solve(input);
    const now: ResultCell | undefined = slot
      ? slotCell(slot, result, plainHost(language))
      : calls.kind === "value"
        ? step?.figures[0]?.value
        : undefined;
    return { ...known, isStale: call.isWhole && differs(now, cell), error: isCellError(now) ? now.message : undefined };
  } catch (error) {
    const failed = { ...known, error: say(problemOf(error).words, language) };
    return solved.steps[0]?.problem ? failed : { ...failed, job: undefined, solved: withoutResults(solved) };
  }
}

/** A call that fails for a reason beyond its one design, such as a misspelt option, has inputs and no more. */
function withoutResults(solved: Solved): Solved {
  return { ...solved, steps: [], job: { ...solved.job, charts: [] } };
}

/** Calculates a call again from its arguments, for the design and the output that the cell holds. */
export function explain(call: ReadCall, cell: ReadCell, language: Language): Explanation | undefined {
  const calls = findFunction(call.name);
  if (!calls) return undefined;
  if (call.unworkable.length > 0) return { calls };
  const family = FAMILIES.find(({ name }) => name === calls.name);
  try {
    if (family) return explainRow(calls, family, call, cell, language);
    if (isCalculation(calls) && calls.parameters.length > 0) return explainDesign(calls, call, cell, language);
  } catch (error) {
    return { calls, error: say(problemOf(error).words, language) };
  }
  if (!call.isWhole || typeof cell.value !== "string" || !cell.value.startsWith("#")) return { calls };
  const results = callFunction(
    calls,
    call.operands.map((operand) => operand?.cells),
    plainHost(language),
  );
  const result = results[cell.offset.row]?.[cell.offset.column];
  return { calls, error: isCellError(result) ? result.message : undefined };
}
