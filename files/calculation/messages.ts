import { type Language, type Text, translated } from "../../functions/language.js";
import type { LinkedCheck } from "../../functions/working/link.js";
import { FINDING_TEMPLATES } from "../../src/elements.js";
import { call, joined, minus, op, type Term } from "./terms.js";
import { isText, Translator, type Context } from "./translate.js";

// A refusal's or a warning's words, as a formula that fills in its figures.

const GAP = /\{(\w+)((?::[^:}]+)*)\}/g;

const wordsOf = ({ words }: LinkedCheck, language: Language): string =>
  (typeof words === "string" ? translated(FINDING_TEMPLATES[words]) : (words satisfies Text))[language].replaceAll(
    "`",
    "",
  );

/** TEXT's formats change with the language of the spreadsheet, so a figure is rounded: a limit to the side that meets it. */
function rounded(value: Term, formats: string): Term {
  const downward = (term: Term): Term => op(call("INT", op(term, "*", 1000)), "/", 1000);
  if (formats.includes(":down")) return downward(value);
  return formats.includes(":up") ? minus(downward(minus(value))) : call("ROUND", value, 3);
}

export function messageOf(check: LinkedCheck, context: Context, language: Language): Term {
  const pieces = wordsOf(check, language).split(GAP);
  const terms: Term[] = [];
  for (let at = 0; at < pieces.length; at += 3) {
    const [words = "", gap = "", formats = ""] = pieces.slice(at, at + 3);
    const value = check.values[gap];
    const term = value ? new Translator(context).term(value) : "";
    const shown =
      typeof term !== "object" || !value || isText(value, context)
        ? term
        : call("IFERROR", rounded(term, formats), "?");
    for (const each of [words, typeof shown === "number" ? String(shown) : shown]) {
      const last = terms.at(-1);
      if (typeof last === "string" && typeof each === "string") terms[terms.length - 1] = last + each;
      else terms.push(each);
    }
  }
  return joined(terms);
}

/** The same words for a list of the limits, with only the gaps that never change filled in. */
export const outlineOf = (check: LinkedCheck, language: Language): string =>
  wordsOf(check, language).replace(GAP, (_, gap: string) => {
    const value = check.values[gap];
    return value?.kind === "constant" ? String(value.value) : "…";
  });
