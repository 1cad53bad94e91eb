import { foldName } from "../cells/names.js";
import { findUnit, UNITS } from "../cells/units.js";
import type { Meaning } from "../languages/conventions.js";
import { ENGLISH_WORDS } from "../languages/english-words.js";
import { wordsFor } from "../languages/vocabulary.js";
import { type HeaderMeaning, meaningOf } from "./words.js";

/** A word or a symbol in a header. */
export interface Token {
  readonly written: string;
  /** As `symbolKey` gives it. */
  readonly key: string;
  readonly meaning: HeaderMeaning | undefined;
  /** It stands where a unit would: alone in brackets, after a comma, or in a short cell under the name. */
  readonly placedAsUnit: boolean;
}

/** One way to take a header apart. "Module, m" has two, since m may be a unit or a symbol. */
export interface HeaderReading {
  readonly tokens: readonly Token[];
  readonly unit?: string;
}

/** A longer text is a note, not a header. */
export const LONGEST_HEADER = 120;

const GREEK: Readonly<Record<string, string>> = {
  α: "alpha",
  β: "beta",
  ß: "beta",
  γ: "gamma",
  ε: "eps",
  λ: "lambda",
  ν: "nu",
  ρ: "rho",
  σ: "sigma",
  φ: "phi",
  ψ: "psi",
  ω: "omega",
  п: "n",
};

/** A symbol without its case, its subscripts or its alphabet: "σ_H", "σН" and "Sigma H" give one key. */
export function symbolKey(written: string): string {
  const plain = written
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_.{}]/g, "");
  return foldName(plain.replace(/[α-ωßп]/g, (letter) => GREEK[letter] ?? letter));
}

const KINDS = [...new Set(UNITS.map(({ kind }) => kind))];

export const isUnit = (written: string): boolean =>
  written.length < 20 && KINDS.some((kind) => findUnit(written, kind) !== undefined);

/** What stands between commas and brackets, or in a cell of its own. */
interface Segment {
  readonly written: string;
  readonly placedAsUnit: boolean;
}

/** Units as a sentence spells them, in any case ending. */
const SPELT_UNITS = (Object.keys(ENGLISH_WORDS.speltUnit) as Meaning<"speltUnit">[]).map(
  (symbol) => [new RegExp(`(?<=\\P{L})${wordsFor("speltUnit", symbol)}(?![\\p{L}-])`, "iu"), symbol] as const,
);

const MOST_SEGMENTS = 12;

function segmentsOf(part: string, isLater: boolean): Segment[] {
  const tidy = SPELT_UNITS.reduce((written, [words, symbol]) => written.replace(words, symbol), part)
    .replace(/[¹²³⁴-⁹]⁾|^\s*(?:№|N|No\.?)?\s*[пз]\/п|(?<=№)\s*пп/giu, "")
    .replace(/high[ -]speed shaft/i, "input")
    .replace(/s?low[ -]speed shaft/i, "output")
    .replace(/(?<!\p{L})(\p{L})(вх|в[ыи]х|out)(?!\p{L})/u, "$1 $2")
    .replace(/(?<!\p{L})(z|teeth)[_ ]?in(?!\p{L}| \p{L})/iu, "$1 input")
    .replace(/(?<!\p{L})([nT])_?in(?!\p{L})/u, "$1 input")
    .replace(/(?<!\p{L})z_?(pinion|gear|wheel|driver|driven|input|output|out)(?!\p{L})/iu, "z $1")
    .replace(/planet (?:count|qty|quantity)|(?<=(?:number|no\.?) of )planet gears/i, "planets")
    .replace(/\bF\/W\b/i, "FW")
    .replace(/ D\.P\b\.?/i, " DP")
    // Russian and Ukrainian books put an allowed value in square brackets.
    .replace(/^\s*\[(u|σ\S{0,3})\]/, "$1доп")
    .replace(/\s+/g, " ")
    .trim();
  // Brackets inside a unit, as in N/(mm·µm), part nothing.
  const pieces = tidy.split(/(?<!\/)[([]|(?<!\/\([^()]*)\)|[\],;:=]/);
  return pieces.flatMap((piece, index) => {
    const written = piece.trim();
    const placedAsUnit = index > 0 ? !written.includes(" ") : isLater && /^\S{1,5}$|[/·*^]/.test(written);
    const saysNoUnit = findUnit(written, "number")?.symbol === "" && written.toLowerCase() !== "teeth";
    return saysNoUnit ? [] : { written, placedAsUnit };
  });
}

/** A family's thousands of labels are made of a few hundred words. */
const REMEMBERED_WORDS = 5000;
const knownWords = new Map<string, Omit<Token, "placedAsUnit">>();

function wordOf(written: string): Omit<Token, "placedAsUnit"> {
  if (knownWords.size >= REMEMBERED_WORDS) knownWords.clear();
  const word = knownWords.get(written) ?? {
    written,
    key: symbolKey(written),
    meaning: meaningOf(written.toLowerCase()),
  };
  knownWords.set(written, word);
  return word;
}

function tokensOf({ written, placedAsUnit }: Segment, symbols: ReadonlySet<string>): Token[] {
  const token = (word: string): Token => ({ ...wordOf(word), placedAsUnit });
  const isSymbol = (word: string): boolean => symbols.size > 0 && symbols.has(symbolKey(word));
  if (isSymbol(written) && written.split(" ").every((word) => word.length < 6)) return [token(written)];
  return written
    .replace(/[№#]/g, " ")
    .normalize("NFKC")
    .replace(/['’ʼ]s\b|['’ʼ]/g, "")
    .split(" ")
    .flatMap((word) =>
      isSymbol(word) ? word : word.split(/[^\p{L}\d⌀]+|(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll})|(?<=\p{L}{4})(?=\d)/u),
    )
    .flatMap((word) => (word === "" ? [] : token(word)));
}

/** Where a segment may end in a unit, as in "Width mm", "power_kW", "b/mm", "WidthCm" and "β°": its name and the unit. */
function unitEndings(written: string): (readonly [name: string, unit: string])[] {
  return [...written.matchAll(/[ _/]|(?=[°º˚%])|(?<=\p{Ll}{3})(?=\p{Lu})/gu)].flatMap((gap) => {
    const unit = written.slice(gap.index + gap[0].length).replaceAll("_", " ");
    return gap.index > 0 && isUnit(unit) ? [[written.slice(0, gap.index), unit] as const] : [];
  });
}

/** A text's words, with none of them taken for a unit. It is the last of its `headerReadings`, at a part of their cost. */
export const plainTokens = (written: string, symbols: ReadonlySet<string>): Token[] =>
  segmentsOf(written, false)
    .slice(0, MOST_SEGMENTS)
    .flatMap((segment) => tokensOf(segment, symbols));

/** Every way to read the cells that head one column. `symbols` holds the keys that must not be cut into words. */
export function headerReadings(parts: readonly string[], symbols: ReadonlySet<string>): HeaderReading[] {
  const segments = parts.flatMap((part, index) => segmentsOf(part, index > 0)).slice(0, MOST_SEGMENTS);
  const tokens = segments.map((segment) => tokensOf(segment, symbols));
  const readings: HeaderReading[] = [];
  for (const [index, { written }] of segments.entries()) {
    const add = (name: string, unit: string): void => {
      const own = tokensOf({ written: name, placedAsUnit: false }, symbols);
      readings.push({ tokens: tokens.flatMap((each, at) => (at === index ? own : each)), unit });
    };
    // A header of one letter is a symbol: N alone is not newtons.
    if (isUnit(written) && (segments.length > 1 || written.length > 1)) add("", written);
    for (const [name, unit] of unitEndings(written)) add(name, unit);
  }
  return [...readings, { tokens: tokens.flat() }];
}
