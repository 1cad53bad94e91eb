import { inEveryLanguage, type Language, type Text, translated } from "../language.js";
import { figureIn } from "./figure.js";

export type PhraseValue = number | string | Text | Phrase | undefined;

/**
 * A message and what goes in its gaps. In the text, `{name}` is a gap, and `figure.ts` has the formats that may follow
 * its name. Backticks mark the name of an input, a result or a function, alone or as name=keyword: a cell shows it as
 * it is typed, and the pane shows its label. So a message never says where an input is given.
 */
export interface Phrase {
  readonly text: Text;
  readonly values: Readonly<Record<string, PhraseValue>>;
}

export function phrase(text: Text, values: Phrase["values"] = {}): Phrase {
  return { text, values };
}

/** A message is words, and names as a formula has them. */
export type Part = string | { readonly code: string };

/** Its formats are a figure's, or `:word` for an English word that has a translation. */
const GAP = /\{(\w+)((?::[^:}]+)*)\}/;

/** `short` is for a reader rather than a cell: its figures have four digits where that is enough. */
export function partsOf(words: Phrase | Text, language: Language, short = false): Part[] {
  const { text, values } = "values" in words ? words : { text: words, values: undefined };
  const filledIn = (template: string): Part[] => {
    const gap = values && GAP.exec(template);
    if (!gap) return [template];
    const [whole, name = "", formats = ""] = gap;
    const value = formats === ":word" ? translated(values[name] as string) : values[name];
    const inner =
      typeof value === "number"
        ? [figureIn(value, formats.split(":").slice(1), short ? Object.values(values) : undefined, language)]
        : typeof value === "object"
          ? partsOf(value, language, short)
          : [value ?? "?"];
    return [template.slice(0, gap.index), ...inner, ...filledIn(template.slice(gap.index + whole.length))];
  };
  return text[language].split("`").flatMap((piece, i) => (i % 2 ? { code: joined(filledIn(piece)) } : filledIn(piece)));
}

const joined = (parts: readonly Part[]): string =>
  parts.map((part) => (typeof part === "string" ? part : part.code)).join("");

/** As a cell or the command line says it. */
export const say = (words: Phrase | Text, language: Language): string => joined(partsOf(words, language));

/** A text with its gaps filled, for a label or a help. */
export const filled = (words: Text, values: Phrase["values"]): Text =>
  inEveryLanguage((language) => say(phrase(words, values), language));

/** A user's text as a message shows it: in quotes, on one line, and short. */
export function quoted(written: string): string {
  const line = written.slice(0, 200).replace(/\s+/g, " ");
  return `"${line.length > 40 ? `${line.slice(0, 40)}…` : line}"`;
}
