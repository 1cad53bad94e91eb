import type { Language } from "../../functions/language.js";
import { hasOwnValues } from "../model/example.js";
import { holdsValue, toTyped, type Typed } from "../model/fields.js";
import type { Carried, Job } from "../model/job.js";
import { caughtUp, type Contents } from "./contents.js";
import { copyOf, type Design, type Origin, without, withTyped } from "./design.js";
import type { Library } from "./library.js";

// Values on their way from an example, a row of a table or a job's button into a design.

/** The example's values, in some fields or in all. */
export function withExample(design: Design, job: Job, language: Language, names?: readonly string[]): Design {
  const typed = Object.entries(toTyped(job.example, language)).filter(([name]) => names?.includes(name) ?? true);
  return withTyped(design, Object.fromEntries(typed), { from: "example" });
}

/** What a job shows until there is a design of its subject. */
export const exampleDesign = (library: Library, job: Job, language: Language): Design =>
  withExample(library.blank(job.subject), job, language);

const exampleNames = ({ givens }: Contents): string[] =>
  Object.keys(givens).filter((name) => givens[name]?.is === "example");

/** The example's values in some fields become the user's own. */
export const keepingExample = (design: Design, names: readonly string[]): Design => ({
  ...design,
  origins: without(design.origins, names),
});

export const clearing = (design: Design, names: readonly string[]): Design =>
  withTyped(design, Object.fromEntries(names.map((name) => [name, ""])));

/** Whether values would take the place of some that the user typed, or that are in the sheet. */
function replacesOwn({ design, fields, givens }: Contents, typed: Typed): boolean {
  return Object.entries(typed).some(([name, text]) => {
    const now = fields[name];
    if (!now || now.text === text) return false;
    return !!now.linked || (holdsValue(givens[name]) && design.origins[name]?.typed !== now.text);
  });
}

export interface Carrying extends Carried {
  /** A row is one choice of many, so it never replaces the user's own values. */
  readonly from?: Origin["from"] | undefined;
}

/** The design that takes the values, with them in it. `to` is the job that they are for. */
export function carry(library: Library, contents: Contents, to: Job, carrying: Carrying, language: Language): Design {
  const { values, doubts, from } = carrying;
  // What follows from the example alone is the example's too.
  const isExample = from !== undefined && !hasOwnValues(contents.givens) && exampleNames(contents).length > 0;
  const origin = from && { from: isExample ? "example" : from, doubts };
  const typed = toTyped(values, language);
  if (carrying.name) {
    const name = `${contents.design.name}: ${carrying.name[language]}`;
    return { ...withTyped(library.blank(to.subject), typed, origin), name, isGlance: true };
  }
  if (to.subject.id !== contents.design.subject)
    return withTyped(library.current(to.subject) ?? exampleDesign(library, to, language), typed, origin);

  const design = caughtUp(contents);
  if (from === "row" && replacesOwn(contents, typed))
    return { ...withTyped(copyOf(design, library.freeName(design.name)), typed, origin), isGlance: true };
  const changes = Object.entries(typed).filter(([name, text]) => {
    const now = contents.fields[name];
    return text !== (now?.text ?? "") || (now && !now.linked);
  });
  return withTyped(design, Object.fromEntries(changes), origin);
}
