import { plural, text, type Text } from "../../functions/language.js";
import { phrase, type Phrase } from "../../functions/messages/phrase.js";
import { attempt } from "./attempt.js";
import { exampleFields, hasOwnValues } from "./example.js";
import type { Criterion, Verdict } from "./job.js";
import type { SolvedStep } from "./solve-step.js";
import type { Judgement, Solved } from "./solved.js";
import { viewedCriterion } from "./us-view.js";
import { warningsOf } from "./warnings.js";

// A green verdict that isn't true is as bad as a wrong number. So whatever a job says of itself, it is not green over
// a figure that fails, nor while a doubt stands, nor on the example's values mixed with the user's.

const WORDS = {
  fails: text("{verdict} But this fails: {what}."),
  doubts: plural("{count} warning puts this in doubt.", "{count} warnings put this in doubt."),
  mixed: plural("{count} value is still the example's.", "{count} values are still the example's."),
  example: text("This is the example."),
};

export const isMet = ({ value, must, limit }: Criterion): boolean => (must === "≤" ? value <= limit : value >= limit);

/** The share of the limit that is used up: over 1, it fails. */
export const usageOf = ({ value, must, limit }: Criterion): number => (must === "≤" ? value / limit : limit / value);

/** The labels of what the page shows as failed. A list's rows are checks; any other table's are alternatives. */
function failuresIn({ step, figures, table }: SolvedStep): Text[] {
  const failed = figures.filter(({ value }) => value === "fail").map(({ measure }) => step.title ?? measure.label);
  const listFails = step.layout === "list" && table?.cells.some((row) => row.includes("fail"));
  return listFails ? [step.title ?? step.calls.summary] : failed;
}

export function judge(solved: Solved): Judgement | undefined {
  const { job, steps, givens } = solved;
  const own = attempt(() => job.verdict?.(solved));
  if (!own) return undefined;
  const criteria = attempt(() => job.criteria?.(solved)) ?? [];
  const [what] = [
    ...criteria.filter((each) => !isMet(each)).map(({ measure }) => measure.label),
    ...steps.flatMap((step) => (step.isCompared ? [] : failuresIn(step))),
  ];
  const held: Verdict =
    what && own.tone !== "fail" ? { tone: "fail", words: phrase(WORDS.fails, { verdict: own.words, what }) } : own;

  const doubts = held.tone === "pass" ? warningsOf(solved).filter(({ isDoubt }) => isDoubt).length : 0;
  const examples = exampleFields(solved).length;
  const mixed = hasOwnValues(givens) ? examples : 0;
  const counted = (words: (count: number) => Text, count: number): Phrase[] =>
    count > 0 ? [phrase(words(count), { count })] : [];
  const clouds = [...counted(WORDS.doubts, doubts), ...counted(WORDS.mixed, mixed)];
  return {
    words: held.words,
    tone: held.tone === "pass" && clouds.length > 0 ? "advice" : held.tone,
    criteria: criteria.map((each) => viewedCriterion(solved, each)),
    provisos: [...clouds, ...(examples > 0 && mixed === 0 ? [WORDS.example] : [])],
  };
}
