import { type Language, type Text, text } from "../functions/language.js";
import { type Phrase, say } from "../functions/messages/phrase.js";

export function wordsIn(words: Text | Phrase | string, language: Language): string {
  return typeof words === "string" ? words : say(words, language);
}

/** What a failure says for itself. Excel's are in its own display language. */
export const detailOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const LOADING = text("Loading");
export const INPUTS = text("Inputs");
export const RESULTS = text("Results");
export const CHARTS = text("Charts");
export const WARNINGS = text("Warnings");
export const WARNING_COUNT = text("Warnings: {count}");

/** Keywords stay English in cells, where formulas compare them. The pane translates them. */
const KEYWORDS: Readonly<Record<string, Text>> = {
  pass: text("pass"),
  fail: text("fail"),
  advice: text("advice"),
  "not checked": text("not checked"),
  yes: text("yes"),
  no: text("no"),
  power: text("power"),
  torque: text("torque"),
  handbook: text("handbook"),
  rigid: text("rigid teeth"),
  chernets: text("Chernets"),
};

export function keywordIn(keyword: string, language: Language, own: Readonly<Record<string, Text>> = {}): string {
  const known = [own, KEYWORDS].find((words) => Object.hasOwn(words, keyword));
  return known?.[keyword]?.[language] ?? keyword;
}
