import { type Language, type Text, text } from "../language.js";

const WORDS: Readonly<Record<string, Text>> = {
  GOST: text("GOST"),
  table: text("table"),
  tables: text("tables"),
  figure: text("figure"),
  item: text("item"),
  annex: text("annex"),
  appendices: text("appendices"),
  handbook: text("handbook"),
  unconfirmed: text("unconfirmed"),
};

/** An equation's source, such as "GOST 21354-87, table 13", with its few words translated. */
export const citation = (source: string, language: Language): string =>
  source.replace(/\b[A-Za-z]+\b/g, (word) => (Object.hasOwn(WORDS, word) ? (WORDS[word]?.[language] ?? word) : word));
