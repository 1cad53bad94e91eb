import type { Meaning, WordList } from "./conventions.js";
import { CONVENTIONS } from "./index.js";

// What people type is read in every language at once, since a workbook goes round an office.

const EVERY = Object.values(CONVENTIONS);

/** A keyword, and its spellings in the other languages. */
export function spellingsOf(keyword: string): string[] {
  return [keyword, ...EVERY.flatMap(({ keywords }) => keywords[keyword]?.split("|") ?? [])];
}

/** Tells whether a cell's text is one of these keywords. */
export function keywordTest(...keywords: string[]): (written: string) => boolean {
  const spellings = new Set(keywords.flatMap(spellingsOf));
  return (written) => spellings.has(written.trim().toLowerCase());
}

/** A group of a regular expression, for the `u` flag, that matches the words for a meaning. */
export function wordsFor<List extends WordList>(list: List, meaning: Meaning<List>): string {
  const patterns = EVERY.flatMap(({ words }) => (words[list] as Record<string, string> | undefined)?.[meaning] ?? []);
  return `(?:${[...new Set(patterns)].join("|").replaceAll("~", "\\p{L}*")})`;
}

/**
 * A pattern for a title, a note or a cell, in which each `<meaning>` stands for that remark's words, and each
 * `<header.meaning>` for a header's.
 */
export function remark(pattern: string, flags = ""): RegExp {
  const words = (_: string, isHeader: string | undefined, meaning: string): string =>
    isHeader ? wordsFor("header", meaning as Meaning<"header">) : wordsFor("remark", meaning as Meaning<"remark">);
  return new RegExp(pattern.replace(/<(header\.)?(\w+)>/g, words), `iu${flags}`);
}

/** The same, as whole words. */
export const wholeWords = (pattern: string, flags = ""): RegExp =>
  remark(String.raw`(?<!\p{L})(?:${pattern})(?!\p{L})`, flags);
