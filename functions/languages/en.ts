import type { Conventions } from "./conventions.js";
import { ENGLISH_WORDS } from "./english-words.js";

/** Its texts, keywords and units are the code's own. */
export const ENGLISH: Conventions = {
  locale: "en-GB",
  translations: {},
  plurals: ["one", "other"],
  decimalMark: ".",
  listSeparator: ",",
  arrayColumnSeparator: ",",
  tangent: "tan",
  settings: {},
  errorNames: {},
  keywords: {},
  units: {},
  words: ENGLISH_WORDS,
};
