import { ENGLISH } from "./en.js";
import { RUSSIAN } from "./ru.js";
import { UKRAINIAN } from "./uk.js";

/** Every language, by its two-letter code. This is the only list of them. */
export const CONVENTIONS = { en: ENGLISH, uk: UKRAINIAN, ru: RUSSIAN };
