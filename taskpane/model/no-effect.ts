import { text } from "../../functions/language.js";
import { say } from "../../functions/messages/phrase.js";
import { attempt } from "./attempt.js";
import { type Field, firstCell, holdsValue } from "./fields.js";
import type { Job } from "./job.js";
import { hasProblem, solveJob } from "./solve.js";
import type { Solved } from "./solved.js";
import { warningsOf } from "./warnings.js";

// An input that changes nothing must not pass for one that was used. No list could keep up with which input overrides
// which, so each is simply taken away, and the job solved again.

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

export function hasNoEffect({ name }: Field, solved: Solved): boolean {
  const without = solveJob(solved.job, { ...solved.givens, [name]: undefined }, solved.language);
  return outcomeOf(without) === outcomeOf(solved);
}

export const NO_EFFECT = text("It changes none of these results.");
