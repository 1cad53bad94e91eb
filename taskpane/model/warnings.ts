import { describeFinding } from "../../functions/messages/findings.js";
import { say } from "../../functions/messages/phrase.js";
import { attempt } from "./attempt.js";
import type { Solved } from "./solve.js";
import type { SolvedStep } from "./solve-step.js";

const saidBy = (steps: readonly SolvedStep[], { language }: Solved): string[] =>
  steps.flatMap(({ warnings }) => warnings.map((each) => say(describeFinding(each), language)));

/** The job's own warnings and its steps', each once. */
export function warningsOf(solved: Solved): string[] {
  const own = attempt(() => solved.job.warnings?.(solved)) ?? [];
  return [...new Set([...own.map((words) => say(words, solved.language)), ...saidBy(solved.steps, solved)])];
}

/** Those that no formula gives: only a function with named outputs has one for its warnings. */
export function warningsWithoutFormula(solved: Solved): string[] {
  const named = solved.steps.filter(({ step, figures }) => step.calls.kind === "named" && figures.length > 0);
  const live = saidBy(named, solved);
  return warningsOf(solved).filter((warning) => !live.includes(warning));
}
