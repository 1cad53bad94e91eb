import type { HardnessScale } from "../../../../src/gear/rating/hardness.js";
import type { GearBlank, SteelKind, Treatment } from "../../../../src/gear/rating/material.js";
import type { Meaning } from "../../../languages/conventions.js";
import { wordsFor } from "../../../languages/vocabulary.js";

/** One piece of a material's text. `hardened` and `surface` need their neighbours to name a treatment. */
export type MaterialToken = { readonly written: string } & (
  | { readonly kind: "scale"; readonly meaning: HardnessScale }
  | { readonly kind: "treatment"; readonly meaning: Treatment }
  | { readonly kind: "steel"; readonly meaning: SteelKind }
  | { readonly kind: "blank"; readonly meaning: GearBlank }
  | { readonly kind: "number"; readonly meaning: readonly number[] }
  | { readonly kind: "hardened" | "surface" | "core" | "filler" | "break" | "other" }
);

type Sense<Token = MaterialToken> = Token extends unknown ? Omit<Token, "written"> : never;

const treatment = (meaning: Treatment): Sense => ({ kind: "treatment", meaning });
const FIGURE = String.raw`\d+(?:[.,]\d(?!\d))?`;

const words = (meaning: Meaning<"material">): string => wordsFor("material", meaning);

/** In lower case, the first match winning. */
const WORDS: readonly (readonly [pattern: string, Sense])[] = [
  ["[hн][rр][cс][эеe]?", { kind: "scale", meaning: "HRC" }],
  ["[hн][bв]w?|bhn", { kind: "scale", meaning: "HB" }],
  ["[hн]v", { kind: "scale", meaning: "HV" }],
  [words("nitrocarburised"), treatment("nitrocarburised")],
  [words("carburised"), treatment("carburised")],
  [words("nitrided"), treatment("nitrided")],
  [words("induction"), treatment("induction-hardened")],
  [words("through"), treatment("through-hardened")],
  [words("improved"), treatment("improved")],
  [words("normalised"), treatment("normalised")],
  [words("hardened"), { kind: "hardened" }],
  [words("core"), { kind: "core" }],
  [words("surface"), { kind: "surface" }],
  [words("alloy"), { kind: "steel", meaning: "alloy" }],
  [words("carbon"), { kind: "steel", meaning: "carbon" }],
  [words("forged"), { kind: "blank", meaning: "forged" }],
  [words("rolled"), { kind: "blank", meaning: "rolled" }],
  [words("cast"), { kind: "blank", meaning: "cast" }],
  [`${words("standard")} ?(?:1050|4543|977|7806|7809|10083|10084|10085)(?:[-:]\\d+)*`, { kind: "filler" }],
  [words("filler"), { kind: "filler" }],
];

const PATTERNS = WORDS.map(([pattern, sense]) => [new RegExp(`(?:${pattern})(?!\\p{L})`, "uy"), sense] as const);
const NUMBER = new RegExp(
  String.raw`(${FIGURE})(?: ?(?:[-–—−…÷]|\.{2,3}|${words("upTo")}) ?(${FIGURE}))?(?=$|[^\p{L}\d]|[hн][rрbвv])`,
  "uy",
);
const OTHER = /[\p{L}\d]+(?:(?:[-.]|(?<=\d)–)\d+)*|\S/uy;

function tokenAt(written: string, position: number): MaterialToken {
  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    return pattern.exec(written);
  };
  for (const [pattern, meaning] of PATTERNS) {
    const word = match(pattern);
    if (word) return { ...meaning, written: word[0] };
  }
  const range = match(NUMBER);
  if (range) {
    const ends = [range[1], range[2]].flatMap((end) => (end ? Number(end.replace(",", ".")) : []));
    return { kind: "number", meaning: ends, written: range[0] };
  }
  const other = match(OTHER)?.[0] ?? " ";
  if (/^[,;()/+]$/.test(other)) return { kind: "break", written: other };
  return { kind: /^[ .:=&–—-]$/.test(other) ? "filler" : "other", written: other };
}

/** Every piece of the text but its filler words. */
export function materialTokens(written: string): MaterialToken[] {
  const tidy = written
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/(?<!\p{L})ст\.? ?([56])(?!\d)/u, "ст$1");
  const tokens: MaterialToken[] = [];
  for (let position = 0; position < tidy.length;) {
    const token = tokenAt(tidy, position);
    if (token.kind !== "filler") tokens.push(token);
    position += token.written.length;
  }
  return tokens;
}
