import type { Measure } from "../../functions/cells/measure.js";
import { formatNumber, type Language, text } from "../../functions/language.js";
import { CONVENTIONS } from "../../functions/languages/index.js";
import type { FunctionName } from "../../functions/working/built-ins.js";
import type { Comparison, Expression } from "../../functions/working/expression.js";

/** A value as the report prints it: enough digits that the next formula can be checked on a calculator. */
export function printedValue(value: number, { unit }: Pick<Measure, "unit">): number {
  const size = Math.abs(value);
  const toMicrometre = (unit === "mm" && size < 1e5) || unit === "°" ? 4 + Math.floor(Math.log10(size || 1)) : 0;
  const toShortfall = size > 0.99 && size < 1 ? 2 - Math.floor(Math.log10(1 - size)) : 0;
  return Number(value.toPrecision(Math.min(10, Math.max(5, toMicrometre, toShortfall))));
}

export function numberTex(value: number, language: Language): string {
  const digits = (each: number): string => formatNumber(each, language, 10).replace(",", "{,}");
  if (value === 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6)) return digits(value);
  const [mantissa, exponent] = value.toExponential().split("e").map(Number);
  return `${mantissa === 1 ? "" : `${digits(mantissa ?? 0)}\\cdot `}10^{${exponent}}`;
}

/** From the catalogue's way of writing a symbol, such as "σ_H" or "h_a*". */
export function symbolTex(symbol: string): string {
  const [letter = "", ...lower] = symbol.replace(/\*$/, "").split("_");
  // The prime's glyph is raised already; as a superscript it would all but vanish.
  const base = letter.replace("′", "{\\prime}").replace("⁰", "^0").replace("²", "^2");
  return `${base}${lower.length > 0 ? `_{\\mathrm{${lower.join("\\,")}}}` : ""}${symbol.endsWith("*") ? "^*" : ""}`;
}

/** Our own words, never a user's. */
export const wordsTex = (words: string): string => `\\text{${words.replace(/[_%&#$]/g, "\\$&")}}`;

/** How tightly a piece holds together: anything looser than its place needs gets brackets. */
const BINDING = { clause: -1, sum: 0, product: 1, applied: 2, atom: 3 };

interface Piece {
  readonly tex: string;
  readonly binding: number;
}

const NAMES: Partial<Record<FunctionName, string>> = {
  Phi: "\\Phi",
  arcPhi: "\\Phi^{-1}",
  sum: "\\Sigma",
  highest: "\\max",
};

const AROUND: Partial<Record<FunctionName, readonly [open: string, close: string, binding: number]>> = {
  sqrt: ["\\sqrt{", "}", BINDING.applied],
  cbrt: ["\\sqrt[3]{", "}", BINDING.applied],
  abs: ["\\left|", "\\right|", BINDING.atom],
  floor: ["\\left\\lfloor ", "\\right\\rfloor", BINDING.atom],
  ceil: ["\\left\\lceil ", "\\right\\rceil", BINDING.atom],
};

const RELATIONS: Record<Comparison, string> = {
  "<": "<",
  "<=": "\\le ",
  ">": ">",
  ">=": "\\ge ",
  "=": "=",
  "<>": "\\ne ",
};

const WORDS = { and: text("and"), or: text("or"), not: text("not"), table: text("table"), given: text("given") };

const bracketed = (tex: string): string => `\\left(${tex}\\right)`;

/** How a formula's leaves are written. */
export interface Lettering {
  readonly language: Language;
  /** A figure's symbol, or its number. */
  name(id: string): string;
  keyword(written: string): string;
}

function leaf(tex: string): Piece {
  if (tex.startsWith("-")) return { tex, binding: BINDING.sum };
  if (tex.includes("\\cdot")) return { tex, binding: BINDING.product };
  return { tex, binding: tex.includes("^") ? BINDING.applied : BINDING.atom };
}

/** `inline` is set in an exponent, where a stacked fraction would be too small to read. */
function typeset(node: Expression, lettering: Lettering, inline = false): Piece {
  const { language } = lettering;
  const whole = (inner: Expression): string => typeset(inner, lettering, inline).tex;
  const within = (inner: Expression, binding: number): string => {
    const piece = typeset(inner, lettering, inline);
    return piece.binding < binding ? bracketed(piece.tex) : piece.tex;
  };
  const listed = (operands: readonly Expression[]): string =>
    operands.map(whole).join(`${CONVENTIONS[language].listSeparator}\\ `);
  const word = (key: keyof typeof WORDS): string => `\\ ${wordsTex(WORDS[key][language])}\\ `;
  switch (node.kind) {
    case "constant":
      return leaf(
        typeof node.value === "number"
          ? numberTex(node.value, language)
          : wordsTex(lettering.keyword(String(node.value))),
      );
    case "name":
      return leaf(lettering.name(node.name));
    case "given":
    case "has":
      return { tex: lettering.name(node.name) + word("given"), binding: BINDING.sum };
    case "pi":
      return leaf("\\pi");
    case "negative":
      return { tex: `-${within(node.operand, BINDING.product)}`, binding: BINDING.sum };
    case "not":
      return { tex: word("not") + within(node.operand, BINDING.product), binding: BINDING.sum };
    case "and":
    case "or":
      return {
        tex: within(node.left, BINDING.sum) + word(node.kind) + within(node.right, BINDING.sum),
        binding: BINDING.clause,
      };
    case "compare":
      return { tex: whole(node.left) + RELATIONS[node.operator] + whole(node.right), binding: BINDING.sum };
    case "lookup":
      return { tex: wordsTex(WORDS.table[language]) + bracketed(listed(node.operands)), binding: BINDING.applied };
    case "call": {
      const { callee, operands } = node;
      const [open, close, binding] = AROUND[callee] ?? [];
      if (binding) return { tex: `${open}${listed(operands)}${close}`, binding };
      const [first] = operands;
      const isBare = operands.length === 1 && first?.kind === "name" && !NAMES[callee] && !whole(first).includes("10^");
      const name = NAMES[callee] ?? `\\operatorname{${callee.replace("tan", CONVENTIONS[language].tangent)}}`;
      return {
        tex: name + (isBare ? `\\,{${within(first, BINDING.applied)}}` : bracketed(listed(operands))),
        binding: BINDING.applied,
      };
    }
    case "operation": {
      const { operator, left, right } = node;
      if (operator === "^")
        return {
          tex: `{${within(left, BINDING.atom)}}^{${typeset(right, lettering, true).tex}}`,
          binding: BINDING.applied,
        };
      if (operator === "+" || operator === "-")
        return { tex: `${whole(left)}${operator}${within(right, BINDING.product)}`, binding: BINDING.sum };
      if (operator === "/" && !inline)
        return { tex: `\\frac{${whole(left)}}{${whole(right)}}`, binding: BINDING.applied };
      const [sign, binding] = operator === "/" ? ["/", BINDING.applied] : ["\\cdot ", BINDING.product];
      return { tex: within(left, BINDING.product) + sign + within(right, binding), binding: BINDING.product };
    }
  }
}

export const expressionTex = (node: Expression, lettering: Lettering): string => typeset(node, lettering).tex;

/** The same in pieces, between which a line may break. */
export function expressionPieces(node: Expression, lettering: Lettering): string[] {
  if (node.kind === "compare") {
    const [first, ...rest] = expressionPieces(node.right, lettering);
    return [...expressionPieces(node.left, lettering), `{}${RELATIONS[node.operator]}${first}`, ...rest];
  }
  const whole = expressionTex(node, lettering);
  if (node.kind !== "operation" || whole.length < LONGEST_PIECE) return [whole];
  const left = expressionPieces(node.left, lettering);
  const start = expressionTex(node.left, lettering);
  return whole.startsWith(start) ? [...left, `{}${whole.slice(start.length)}`] : [whole];
}

/** In letters of TeX. */
const LONGEST_PIECE = 110;

/** About as many signs as fit across the page beside a label. */
const SIGNS_IN_A_LINE = 52;

/** The share of the usual size at which a piece that can't be broken fits the page. */
export function sizeToFit(tex: string): number {
  let signs = tex
    .replace(/\\(?:left|right|mathrm|text|operatorname)(?![a-z])|\\[ ,]|[_^ ]/g, "")
    .replace(/\\(?!frac)[a-zA-Z]+/g, "x");
  // From the inside out: a fraction is as wide as its longer half.
  for (let before = ""; signs !== before;) {
    before = signs;
    signs = signs
      .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, (_, over: string, under: string) =>
        over.length > under.length ? over : under,
      )
      .replace(/(?<!\\frac|\\frac\{[^{}]*\})\{([^{}]*)\}/g, "$1");
  }
  return Math.min(1, SIGNS_IN_A_LINE / signs.length);
}
