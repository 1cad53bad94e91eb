import type { HardnessScale } from "../../../../src/gear/rating/hardness.js";
import type { GearBlank, SteelKind, Treatment } from "../../../../src/gear/rating/material.js";
import type { Meaning } from "../../../languages/conventions.js";
import { wordsFor } from "../../../languages/vocabulary.js";
import { IRON_GRADE_PATTERN } from "./iron-grades.js";

const IRON_WORDS = ["iron", "grey", "nodular", "ferritic", "pearlitic"] as const;
export type IronWord = (typeof IRON_WORDS)[number];

/** One piece of a material's text. `hardened` and `surface` need their neighbours to name a treatment. */
export type MaterialToken = { readonly written: string } & (
  | { readonly kind: "scale"; readonly meaning: HardnessScale }
  | { readonly kind: "treatment"; readonly meaning: Treatment }
  | { readonly kind: "steel"; readonly meaning: SteelKind }
  | { readonly kind: "blank"; readonly meaning: GearBlank }
  | { readonly kind: "iron"; readonly meaning: IronWord }
  | { readonly kind: "number"; readonly meaning: readonly number[] }
  | { readonly kind: "hardened" | "surface" | "core" | "depth" | "ironGrade" | "filler" | "break" | "other" }
);

type Sense<Token = MaterialToken> = Token extends unknown ? Omit<Token, "written"> : never;

const treatment = (meaning: Treatment): Sense => ({ kind: "treatment", meaning });
const FIGURE = String.raw`\d+(?:[.,]\d(?!\d))?`;

const words = (meaning: Meaning<"material">): string => wordsFor("material", meaning);

const DASH = String.raw`[-–—−…÷]|\.{2,3}|${words("upTo")}`;
const PLUS_MINUS = String.raw`±|\+/?-`;

/** "h 0,8…1,2", "CHD 550 HV1 0.8+0.4 mm" or "1.5–2 mm deep". No case is 10 mm deep, so it is never a hardness. */
const DEPTH = ((): string => {
  const depth = String.raw`(?:\d(?:[.,]\d+)?|\.\d+)(?!\d)`;
  const range = String.raw`${depth}(?: ?(?:${PLUS_MINUS}|\+|${DASH}) ?${depth})?`;
  const named = String.raw`${words("depth")} ?(?:\d{3}(?: ?hv\d?)? )?[=:]? ?${range}(?: ?${words("length")})?`;
  return `${named}|${range} ?${words("length")}(?: ${words("depth")})?`;
})();

/** In lower case, the first match winning. */
const WORDS: readonly (readonly [pattern: string, Sense])[] = [
  [DEPTH, { kind: "depth" }],
  [IRON_GRADE_PATTERN, { kind: "ironGrade" }],
  ["[hн][rр][cс][эеe]?", { kind: "scale", meaning: "HRC" }],
  ["[hн][bв]w?|bhn", { kind: "scale", meaning: "HB" }],
  // The figure in HV10 is the test's load.
  ["[hн]v(?:(?:0[.,]\\d+|[135]0?)(?!\\d))?", { kind: "scale", meaning: "HV" }],
  [words("nitrocarburised"), treatment("nitrocarburised")],
  [words("carburised"), treatment("carburised")],
  [words("nitrided"), treatment("nitrided")],
  [words("induction"), treatment("induction-hardened")],
  [words("through"), treatment("through-hardened")],
  [words("improved"), treatment("improved")],
  [words("normalised"), treatment("normalised")],
  [words("hardened"), { kind: "hardened" }],
  // Tempering follows every quench, and the hardness tells how far it went.
  [words("tempered"), { kind: "filler" }],
  ...IRON_WORDS.map((meaning) => [words(meaning), { kind: "iron", meaning }] as const),
  [words("core"), { kind: "core" }],
  [words("surface"), { kind: "surface" }],
  [words("alloy"), { kind: "steel", meaning: "alloy" }],
  [words("carbon"), { kind: "steel", meaning: "carbon" }],
  [words("forged"), { kind: "blank", meaning: "forged" }],
  [words("rolled"), { kind: "blank", meaning: "rolled" }],
  [words("cast"), { kind: "blank", meaning: "cast" }],
  [
    `${words("standard")} ?(?:1050|4543|977|7806|7809|1412|7293|8479|1561|1563|683|10083|10084|10085)(?:[-:]\\d+)*`,
    { kind: "filler" },
  ],
  [words("atLeast"), { kind: "filler" }],
  [words("filler"), { kind: "filler" }],
];

const PATTERNS = WORDS.map(([pattern, sense]) => [new RegExp(`(?:${pattern})(?!\\p{L})`, "uy"), sense] as const);
const NUMBER = new RegExp(
  String.raw`(?!1\.\d{4})(${FIGURE})(?: ?(${PLUS_MINUS}|\+|${DASH}) ?(${FIGURE}))?(?=$|[^\p{L}\d]|[hн][rрbвv])`,
  "uy",
);
const OTHER = /nitralloy ?(?:\d{3}m?|[ng](?!\p{L}))?|[\p{L}\d]+(?:(?:[-.]|(?<=\d)–)\d+)*|\S/uy;

/** "56…62" gives its ends, and so do the tolerances "58+4", "62−4" and "60±2". */
function rangeEnds([, first = "", sign, second]: RegExpExecArray): number[] {
  const figure = (written: string): number => Number(written.replace(",", "."));
  if (!sign || !second) return [figure(first)];
  const [base, other] = [figure(first), figure(second)];
  if (sign === "+") return [base, base + other];
  if (/^[±+]/.test(sign)) return [base - other, base + other];
  return /^[-–—−]$/.test(sign) && other < base / 4 ? [base - other, base] : [base, other];
}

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
  if (range) return { kind: "number", meaning: rangeEnds(range), written: range[0] };
  const other = match(OTHER)?.[0] ?? " ";
  if (/^[,;()/+]$/.test(other)) return { kind: "break", written: other };
  return { kind: /^[ .:=&≥>–—-]$/.test(other) ? "filler" : "other", written: other };
}

/** Every piece of the text but its filler words. */
export function materialTokens(written: string): MaterialToken[] {
  const tidy = written
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/(?<!\p{L})ст\.? ?([3-6])(?!\d)/u, "ст$1")
    // A remelted steel, as 18Х2Н4МА-Ш, is rated as the plain one.
    .replace(/(?<=\p{L})-(?:ш|вд)(?!\p{L})/u, "");
  const tokens: MaterialToken[] = [];
  for (let position = 0; position < tidy.length;) {
    const token = tokenAt(tidy, position);
    if (token.kind !== "filler") tokens.push(token);
    position += token.written.length;
  }
  return tokens;
}
