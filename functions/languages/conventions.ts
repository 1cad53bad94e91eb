import type { UnitSymbol } from "../cells/unit-table.js";
import type { ENGLISH_WORDS } from "./english-words.js";

export type WordList = keyof typeof ENGLISH_WORDS;
export type Meaning<List extends WordList> = keyof (typeof ENGLISH_WORDS)[List] & string;

/** A PO file as the build hands it over: by `messageId`, each text, or its plural forms. */
export type Translations = Readonly<Record<string, string | readonly string[]>>;

/** All that differs from one language to the next, apart from its PO file. */
export interface Conventions {
  /** For dates and plural rules, and Office's name for it. */
  readonly locale: string;
  readonly translations: Translations;
  /** What `Intl.PluralRules` calls each of the PO file's plural forms. The last serves any other number. */
  readonly plurals: readonly Intl.LDMLPluralRule[];
  readonly decimalMark: "." | ",";
  /** Between a formula's arguments, and between a CSV's columns. */
  readonly listSeparator: "," | ";";
  readonly arrayColumnSeparator: string;
  /** How a printed formula spells tan. */
  readonly tangent: string;
  /** What the pane's settings are until someone chooses, where its readers' usual choice isn't the default. */
  readonly settings: Readonly<Record<string, string>>;
  /** Excel's names for errors, where they aren't the English ones. */
  readonly errorNames: Readonly<Record<string, string>>;
  /** Other spellings of the words that formulas take, split by "|". Every language's are read, whatever is shown. */
  readonly keywords: Readonly<Record<string, string>>;
  /** A unit's symbol as it is shown, and then its other spellings, split by "|". */
  readonly units: Readonly<Partial<Record<UnitSymbol, string>>>;
  readonly words: { readonly [List in WordList]?: Readonly<Partial<Record<Meaning<List>, string>>> };
}
