import { type Text, text } from "../../../functions/language.js";

/** Why a formula becomes its value. Each is followed by the cells. */
export const REASONS = {
  search: text("Their results need a search that only the add-in can make"),
  table: text("They read or fill a whole table"),
  list: text("They take a list, such as a load spectrum"),
  argument: text("An argument uses a function or a reference that can't be followed here"),
  unread: text("The add-in can't read their input"),
  shape: text("They use several results at once"),
} satisfies Record<string, Text>;

export type Reason = keyof typeof REASONS;

/** Thrown for a formula that can't be made of ordinary functions. */
export class NotCompiled extends Error {
  constructor(readonly reason: Reason) {
    super(reason);
  }
}

export const NATIVE_WORDS = {
  frozen: text("These become values, shaded orange. {reason}: {cells}."),
  readOnce: text(
    "These texts are read once, and their figures are shaded orange. A result that reads one is withdrawn if it changes: {cells}.",
  ),
  changed: text("A text that this row read has changed. Only the add-in can read it again."),
  cell: text("First used in"),
  refusal: text("Refusal"),
  textsKept: text("Its texts are unchanged"),
  check: text("Check"),
  residual: text("residual"),
  tables: text("Gearsheet tables"),
};
