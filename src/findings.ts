import type { FINDING_TEMPLATES } from "./elements.js";
import type { ValuesOf } from "./finding-words.js";

type Templates = typeof FINDING_TEMPLATES;

export type FindingCode = keyof Templates;

/** Something wrong or doubtful about a design: a code, with the values that its words need. */
export type Finding<Code extends FindingCode = FindingCode> = {
  [Each in Code]: { readonly code: Each } & Figures & ValuesOf<Templates[Each]>;
}[Code];

interface Figures {
  /** The input to change, by its worksheet name. */
  readonly quantity?: string;
  /** In the solver's units, like `limit`. */
  readonly value?: number;
  readonly limit?: number;
  /** Any further figures that the explanation needs. */
  readonly details?: Readonly<Record<string, number | string>>;
  /** The part of a larger design that it is about. Its words head this one's, and its `quantity` is the one to change. */
  readonly about?: Finding | undefined;
}

/** Thrown in place of a number that would be wrong. */
export class Refusal extends Error {
  constructor(readonly finding: Finding) {
    super(JSON.stringify(finding));
    this.name = "Refusal";
  }
}
