import { CYRILLIC_TWINS, LATIN_TWINS } from "../cells/names.js";
import type { Meaning } from "../languages/conventions.js";
import { ENGLISH_WORDS } from "../languages/english-words.js";
import { wordsFor } from "../languages/vocabulary.js";

export type HeaderMeaning = Meaning<"header">;

const PATTERNS = (Object.keys(ENGLISH_WORDS.header) as HeaderMeaning[]).map(
  (meaning) => [meaning, new RegExp(`^${wordsFor("header", meaning)}$`, "u")] as const,
);

/** What a word in lower case means, even if some of its letters were typed in the other alphabet. */
export function meaningOf(word: string): HeaderMeaning | undefined {
  const swapped = (from: string, to: string): string =>
    word.replace(/./g, (letter) => to[from.indexOf(letter)] ?? letter);
  const isMixed = /[a-z]/.test(word) && /[а-яі]/.test(word);
  const spellings = isMixed ? [swapped(LATIN_TWINS, CYRILLIC_TWINS), swapped(CYRILLIC_TWINS, LATIN_TWINS)] : [word];
  return PATTERNS.find(([, pattern]) => spellings.some((each) => pattern.test(each)))?.[0];
}
