import { Refusal } from "../../src/findings.js";
import type { Text } from "../language.js";
import { describeFinding } from "../messages/findings.js";
import { INPUT_MESSAGES } from "../messages/input.js";
import { type Phrase, phrase, type PhraseValue, quoted, say } from "../messages/phrase.js";
import type { CellError, CellValue, Host } from "./cell.js";

/** Why there is no result, and which input to look at. */
export interface Problem {
  readonly words: Phrase;
  readonly quantity: string | undefined;
}

/** Input that can't be used. `name`, the argument or option at fault, fills the message's `{name}`. */
export class InputError extends Error implements Problem {
  readonly words: Phrase;

  constructor(
    message: Text,
    readonly quantity: string | undefined,
    values: Phrase["values"] = {},
  ) {
    super(message.en);
    this.words = phrase(message, { name: quantity, ...values });
  }
}

/** An error in an input cell, on its way to the result. */
export class PassedError extends InputError {
  constructor(
    readonly cell: CellError,
    quantity: string,
  ) {
    super(INPUT_MESSAGES.inputIsError, quantity, { code: cell.code });
  }
}

/** A cell's content as a message shows it. */
export function shownCell(cell: CellValue): PhraseValue {
  if (typeof cell === "string") return quoted(cell);
  // In full: rounded, 23.0000001 would be refused as "23 must be a whole number".
  return typeof cell === "number" && Number(cell.toPrecision(6)) === cell ? cell : String(cell).toUpperCase();
}

export function problemOf(error: unknown): Problem {
  if (error instanceof InputError) return error;
  if (error instanceof Refusal) {
    const { finding } = error;
    return { words: describeFinding(finding), quantity: finding.about?.quantity ?? finding.quantity };
  }
  return { words: phrase(INPUT_MESSAGES.internal, { detail: String(error).slice(0, 100) }), quantity: undefined };
}

/** Excel lets a function return no others: #REF!, #NAME? and the newer errors may only come in. */
const RETURNABLE = new Set(["#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#NULL!"]);

/** What a cell shows in place of a result that threw. */
export function errorCell(error: unknown, host: Host): CellError {
  if (error instanceof PassedError && RETURNABLE.has(error.cell.code)) return error.cell;
  return host.error(say(problemOf(error).words, host.language));
}
