import { findUnit, fromSolver } from "../cells/units.js";
import { formatNumber, inEveryLanguage, type Language, type Text } from "../language.js";

export type PhraseValue = number | string | Text | Phrase | undefined;

/**
 * A message and what goes in its gaps. In the text, `{name}` is a gap; `{name:rpm}` shows a value in the
 * solver's units in that unit; `{name:up}` and `{name:down}` round a limit to the side that meets it.
 */
export interface Phrase {
  readonly text: Text;
  readonly values: Readonly<Record<string, PhraseValue>>;
}

export function phrase(text: Text, values: Phrase["values"] = {}): Phrase {
  return { text, values };
}

export function say(words: Phrase | Text, language: Language): string {
  if (!("values" in words)) return words[language];
  return words.text[language].replace(/\{(\w+)((?::[^:}]+)*)\}/g, (_, name: string, formats: string) => {
    const value = words.values[name];
    if (typeof value === "number") return showNumber(value, formats.split(":").slice(1), language);
    return typeof value === "object" ? say(value, language) : (value ?? "?");
  });
}

/** A text with its gaps filled, for a label or a help. */
export const filled = (words: Text, values: Phrase["values"]): Text =>
  inEveryLanguage((language) => say(phrase(words, values), language));

function showNumber(value: number, formats: readonly string[], language: Language): string {
  let shown = value;
  for (const format of formats) {
    const unit = findUnit(format);
    if (unit) shown = fromSolver(shown, unit);
    else if (format === "up" || format === "down") shown = roundToward(shown, format === "up" ? 1 : -1);
    else throw new Error(`Unknown format "${format}" in a message`);
  }
  return Number.isFinite(shown) ? formatNumber(shown, language) : "∞";
}

function roundToward(value: number, direction: 1 | -1): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 5);
  return direction * Math.ceil((direction * value) / step - 1e-6) * step;
}

/** A user's text as a message shows it: in quotes, on one line, and short. */
export function quoted(written: string): string {
  const line = written.slice(0, 200).replace(/\s+/g, " ");
  return `"${line.length > 40 ? `${line.slice(0, 40)}…` : line}"`;
}
