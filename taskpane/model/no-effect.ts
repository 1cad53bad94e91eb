import type { Cell, CellValue } from "../../functions/cells/cell.js";
import { text } from "../../functions/language.js";
import { say } from "../../functions/messages/phrase.js";
import { atOnce, type Pausing } from "../../src/pausing.js";
import { attempt } from "./attempt.js";
import { type Field, firstCell, type Given, holdsValue } from "./fields.js";
import type { Job } from "./job.js";
import { hasProblem, solvingJob } from "./solve.js";
import type { Solved } from "./solved.js";
import { warningsOf } from "./warnings.js";

// An input that changes nothing must not pass for one that was used. No list could keep up with which input overrides
// which, so each is simply taken away, or changed, and the job solved again.

/** All that the page shows of a job, bar its charts. */
function outcomeOf(solved: Solved): string {
  const { job, steps, declined } = solved;
  return JSON.stringify([
    steps.map(({ step, figures, table, problem }) => [
      step.id,
      figures.map(({ value }) => value),
      table?.cells,
      !problem,
    ]),
    declined.map(({ step }) => step.id),
    warningsOf(solved).map(({ words }) => say(words, "en")),
    [attempt(() => job.verdict?.(solved))].map((verdict) => verdict && say(verdict.words, "en")),
    solved.verdict?.criteria.map(({ value, limit }) => [value, limit]),
  ]);
}

/** The fields that could be left empty, and hold something other than their default. */
export function optionalFieldsSet(solved: Solved): Field[] {
  if (hasProblem(solved)) return [];
  return solved.fields.filter((field) => {
    const given = solved.givens[field.name];
    if (!holdsValue(given) || given.is === "usual" || given.is === "setting") return false;
    const isNeeded = field.required && !field.mayBeBlank;
    const cell = firstCell(given);
    return !isNeeded && cell !== field.default && !(cell === 0 && !field.default) && !isAsked(field, solved.job);
  });
}

const isAsked = (field: Field, { asks = [] }: Job): boolean => asks.some(({ name }) => name === field.name);

/** Values on either side of a field's own. An empty field may stand for that very value, as one option implies another. */
function otherValues({ choices = [], range }: Field, own: Cell): CellValue[] {
  if (typeof own !== "number" || !range) return choices.filter((choice) => choice !== own);
  return [0.8 * own, 1.25 * own].map((value) => (Number.isInteger(own) ? Math.round(value) : value));
}

export function* tryingForNoEffect(field: Field, solved: Solved): Pausing<boolean> {
  const { job, givens, language } = solved;
  const outcome = outcomeOf(solved);
  const solvingWith = (given: Given | undefined): Pausing<Solved> =>
    solvingJob(job, { ...givens, [field.name]: given }, language);
  if (outcomeOf(yield* solvingWith(undefined)) !== outcome) return false;
  for (const value of otherValues(field, firstCell(givens[field.name]))) {
    yield;
    const changed = yield* solvingWith({ cells: [[value]] });
    if (!hasProblem(changed) && outcomeOf(changed) !== outcome) return false;
  }
  return true;
}

export const hasNoEffect = (field: Field, solved: Solved): boolean => atOnce(tryingForNoEffect(field, solved));

export const NO_EFFECT = text("It changes none of these results.");
