import type { Text } from "../../functions/language.js";
import { type Phrase, phrase } from "../../functions/messages/phrase.js";
import type { Scratch } from "./scratch.js";
import { FINDINGS } from "./words.js";

export interface Outcome {
  readonly is: "passed" | "failed" | "skipped";
  readonly detail?: Phrase | Text | string | undefined;
}

/** One line of the checklist. It gets an empty sheet, and fails by throwing. */
export interface Check {
  readonly title: Text;
  run(scratch: Scratch): Promise<Outcome | void>;
}

export class Mismatch extends Error {
  constructor(readonly words: Phrase) {
    super(words.text.en);
  }
}

export function expectSame(found: unknown, expected: unknown): void {
  const values = { found: JSON.stringify(found ?? null), expected: JSON.stringify(expected ?? null) };
  if (values.found !== values.expected) throw new Mismatch(phrase(FINDINGS.gave, values));
}
