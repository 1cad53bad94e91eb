import { CONVENTIONS } from "./languages/index.js";
import { messageId } from "./languages/message-id.js";

export type Language = keyof typeof CONVENTIONS;
export const LANGUAGES = Object.keys(CONVENTIONS) as readonly Language[];

/** The same words in every language. */
export type Text = Readonly<Record<Language, string>>;

export function inEveryLanguage(write: (language: Language) => string): Text {
  const words = {} as Record<Language, string>;
  for (const language of LANGUAGES) words[language] = write(language);
  return words;
}

/**
 * English words, with their translations from `locales/`. `npm run translations` collects each literal that this is
 * called with, and the comment before it that starts with "Translators:".
 */
export const text = (english: string): Text => translated(english);

/** The same for English that is collected where it is declared, as a finding's is. */
export function translated(english: string): Text {
  const id = messageId(english);
  return inEveryLanguage((language) => {
    const words = CONVENTIONS[language].translations[id];
    return typeof words === "string" ? words : english;
  });
}

/** Words that follow a count, which each language inflects by its own rules. */
export function plural(one: string, many: string): (count: number) => Text {
  const id = messageId(one);
  return (count) =>
    inEveryLanguage((language) => {
      const { translations, plurals, locale } = CONVENTIONS[language];
      const forms = translations[id];
      if (typeof forms !== "object") return count === 1 ? one : many;
      return forms.at(plurals.indexOf(new Intl.PluralRules(locale).select(count))) ?? many;
    });
}

/** A symbol or a name, which no language changes. */
export const verbatim = (words: string): Text => inEveryLanguage(() => words);

/** The language for a locale such as "uk-UA"; English for any that we lack. */
export function languageOf(locale: string | undefined): Language {
  const code = locale?.slice(0, 2).toLowerCase();
  return LANGUAGES.find((language) => language === code) ?? "en";
}

/** To six significant digits, with the language's decimal mark and no grouping, so that it can be typed back. */
export function formatNumber(value: number, language: Language, digits = 6): string {
  return String(Number(value.toPrecision(digits))).replace(".", CONVENTIONS[language].decimalMark);
}
