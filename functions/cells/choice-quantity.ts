import { spellingsOf } from "../languages/vocabulary.js";
import { INPUT_MESSAGES } from "../messages/input.js";
import type { CellValue } from "./cell.js";
import type { Measure } from "./measure.js";
import { InputError, shownCell } from "./problem.js";
import { isRequired, type Presence, type Quantity, type ValueOf } from "./quantity.js";

export interface ChoiceSpec extends Measure, Presence, Pick<Quantity, "synonyms" | "isShownByLabel"> {
  /** Each value, with the other ways in which English writes it, in lower case. */
  readonly values: Readonly<Record<string, readonly string[]>>;
}

/** Declares a quantity that is one of a few words. */
export function choice<const Spec extends ChoiceSpec>(
  spec: Spec,
): Quantity<Spec["name"], ValueOf<Spec, keyof Spec["values"] & string>> {
  const choices = Object.keys(spec.values);
  const bySpelling = new Map(
    Object.entries(spec.values).flatMap(([value, others]) =>
      [value.toLowerCase(), ...others].flatMap(spellingsOf).map((each) => [each, value]),
    ),
  );

  function read(cell: CellValue): keyof Spec["values"] & string {
    const value = bySpelling.get(String(cell).trim().toLowerCase());
    if (value !== undefined) return value;
    throw new InputError(INPUT_MESSAGES.notAChoice, spec.name, { value: shownCell(cell), choices: choices.join(", ") });
  }
  return { ...spec, required: isRequired(spec), takesZero: bySpelling.has("0"), choices, read };
}

const YES_NO = { yes: ["true", "1", "y"], no: ["false", "0", "n"] };

/** Declares a quantity that is yes or no. */
export function flag<const Name extends string>(
  spec: Measure<Name> & { readonly default: "yes" | "no" },
): Quantity<Name, boolean> {
  const words = choice({ ...spec, values: YES_NO });
  return { ...words, name: spec.name, read: (cell, reading) => words.read(cell, reading) === "yes" };
}
