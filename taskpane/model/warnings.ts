import type { Text } from "../../functions/language.js";
import { describeFinding } from "../../functions/messages/findings.js";
import { type Phrase, say } from "../../functions/messages/phrase.js";
import { attempt } from "./attempt.js";
import type { Job } from "./job.js";
import type { SolvedStep } from "./solve-step.js";
import type { Solved } from "./solved.js";

export interface Warning {
  readonly words: Text | Phrase;
  /** Whose names it uses. */
  readonly step?: SolvedStep;
  readonly isDoubt: boolean;
}

const once = (warnings: readonly Warning[]): Warning[] =>
  [...new Map([...warnings].reverse().map((each) => [say(each.words, "en"), each])).values()].reverse();

/** Values that came together share their doubts, and the first of them speaks for the rest. */
function oncePerCause(doubts: readonly Phrase[]): Phrase[] {
  const causes = doubts.map((doubt) => JSON.stringify(doubt.values.why ?? doubt));
  return doubts.filter((_, i) => causes.indexOf(causes[i] ?? "") === i);
}

export function warningsOfStep(step: SolvedStep, { remarks = [] }: Job): Warning[] {
  return step.warnings.map((each) => ({ words: describeFinding(each), step, isDoubt: !remarks.includes(each.code) }));
}

/** The doubts that came with its fields, the job's own warnings, and its steps', each once. Comparisons keep theirs. */
export function warningsOf(solved: Solved): Warning[] {
  const { job, fields, givens, steps } = solved;
  const own = [
    ...oncePerCause(fields.flatMap(({ name }) => givens[name]?.doubts ?? [])),
    ...(attempt(() => job.warnings?.(solved)) ?? []),
  ];
  const all = once([
    ...own.map((words) => ({ words, isDoubt: true })),
    ...steps.flatMap((step) => (step.isCompared ? [] : warningsOfStep(step, job))),
  ]);
  return [...all.filter(({ isDoubt }) => isDoubt), ...all.filter(({ isDoubt }) => !isDoubt)];
}

/** Those of a comparison that the page doesn't give already. */
export function comparedWarnings(step: SolvedStep, solved: Solved): Warning[] {
  const said = warningsOf(solved).map(({ words }) => say(words, "en"));
  return warningsOfStep(step, solved.job).filter(({ words }) => !said.includes(say(words, "en")));
}

/** Those that no formula gives: only a function with named outputs has one for its warnings. */
export function warningsWithoutFormula(solved: Solved): Warning[] {
  const named = solved.steps.filter(({ step, figures }) => step.calls.kind === "named" && figures.length > 0);
  const live = named.flatMap((step) => warningsOfStep(step, solved.job)).map(({ words }) => say(words, "en"));
  return warningsOf(solved).filter(({ words }) => !live.includes(say(words, "en")));
}
