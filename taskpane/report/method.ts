import type { Measure } from "../../functions/cells/measure.js";
import type { NamedFunction } from "../../functions/cells/named-function.js";
import { inEveryLanguage, type Text, text } from "../../functions/language.js";

// How a function's results are derived, for the report. Names are those of the function's outputs and
// inputs, and their values are in the units of the sheet.

/**
 * "result = formula", with `#` for each gear's digit. `{a|b}` offers alternatives within a formula, and ` or `
 * whole ones: the report shows the first that gives the function's own figure. Where two branches of a method
 * could agree by chance, ` if a < b` confines one. The formula `table` stands for a look-up or a search. A bare
 * "result" is only listed.
 */
export type Line = string;

/** In a table of designs, names are those of its first row. With this ending, they are the given pair's instead. */
export const WAS = "_was";

const PRESENT_PAIR = text("present pair");

export function ofPresentPair(measure: Measure): Measure {
  const symbol = (measure.symbol ?? measure.name).replace(/_|$/, "′$&");
  const label = inEveryLanguage((language) => `${measure.label[language]} (${PRESENT_PAIR[language]})`);
  return { ...measure, name: measure.name + WAS, symbol, label };
}

/** A figure that no function gives: the first of its alternatives that has a value. Shown only if a later line uses it. */
export interface Definition extends Measure {
  readonly formula: string;
}

/** Another function, solved for the same design, whose outputs the lines may name. */
export interface Lender {
  readonly calls: Pick<NamedFunction<never>, "plan" | "solve" | "parameters" | "options"> & {
    readonly outputs: NamedFunction<never, never>["outputs"];
  };
  /** Inputs to change, in the solver's units. `own` gives the step's figures. */
  changes?(own: (name: string) => number): Readonly<Record<string, unknown>>;
}

export interface Derivation {
  readonly title: Text;
  /** The standard or the method that it follows. */
  readonly basis: Text;
  readonly lenders?: readonly Lender[];
  /** Set where the lenders' figures are meant even if the step has one of the same name. */
  readonly lendersFirst?: true;
  /** Symbols for figures that have none, or whose own would be mistaken here. */
  readonly symbols?: Readonly<Record<string, string>>;
  /** For a result that can be given under another name, that name. */
  readonly givenAs?: Readonly<Record<string, string>>;
  readonly lines: readonly (Line | Definition)[];
}
