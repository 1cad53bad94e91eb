import type { Measure } from "../../functions/cells/measure.js";
import { formatNumber, type Language } from "../../functions/language.js";
import { CONVENTIONS } from "../../functions/languages/index.js";
import type { Expression, FunctionName } from "./expression.js";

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

/** How tightly a piece holds together: anything looser than its place needs gets brackets. */
const BINDING = { sum: 0, product: 1, applied: 2, atom: 3 };

interface Piece {
  readonly tex: string;
  readonly binding: number;
}

/** Ukrainian and Russian texts write tg and arctg. */
function functionName(name: FunctionName, language: Language): string {
  if (name === "Phi") return "\\Phi";
  if (name === "arcinv") return "\\operatorname{inv}^{-1}";
  return `\\operatorname{${name.replace("tan", CONVENTIONS[language].tangent)}}`;
}

const bracketed = (tex: string): string => `\\left(${tex}\\right)`;

/** Typesets a formula with each name as `nameTex` gives it: its symbol, or its number. */
export function expressionTex(expression: Expression, nameTex: (name: string) => string, language: Language): string {
  const within = (inner: Expression, binding: number, inline: boolean): string => {
    const piece = typeset(inner, inline);
    return piece.binding < binding ? bracketed(piece.tex) : piece.tex;
  };

  function leaf(tex: string): Piece {
    if (tex.startsWith("-")) return { tex, binding: BINDING.sum };
    if (tex.includes("\\cdot")) return { tex, binding: BINDING.product };
    return { tex, binding: tex.includes("^") ? BINDING.applied : BINDING.atom };
  }

  /** `inline` is set in an exponent, where a stacked fraction would be too small to read. */
  function typeset(node: Expression, inline: boolean): Piece {
    const whole = (inner: Expression): string => typeset(inner, inline).tex;
    switch (node.kind) {
      case "number":
        return leaf(numberTex(node.value, language));
      case "name":
        return leaf(nameTex(node.name));
      case "pi":
        return leaf("\\pi");
      case "negative":
        return { tex: `-${within(node.operand, BINDING.product, inline)}`, binding: BINDING.sum };
      case "call": {
        const operands = node.operands.map(whole).join(`${CONVENTIONS[language].listSeparator}\\ `);
        if (node.callee === "sqrt") return { tex: `\\sqrt{${operands}}`, binding: BINDING.applied };
        if (node.callee === "cbrt") return { tex: `\\sqrt[3]{${operands}}`, binding: BINDING.applied };
        if (node.callee === "abs") return { tex: `\\left|${operands}\\right|`, binding: BINDING.atom };
        const [first] = node.operands;
        const isBare = node.operands.length === 1 && first?.kind === "name" && node.callee !== "Phi";
        const operand = isBare ? `\\,{${within(first, BINDING.applied, inline)}}` : bracketed(operands);
        return { tex: functionName(node.callee, language) + operand, binding: BINDING.applied };
      }
      case "operation": {
        const { operator, left, right } = node;
        if (operator === "^") {
          return {
            tex: `{${within(left, BINDING.atom, inline)}}^{${typeset(right, true).tex}}`,
            binding: BINDING.applied,
          };
        }
        if (operator === "+" || operator === "-") {
          return { tex: `${whole(left)}${operator}${within(right, BINDING.product, inline)}`, binding: BINDING.sum };
        }
        if (operator === "/" && !inline)
          return { tex: `\\frac{${whole(left)}}{${whole(right)}}`, binding: BINDING.applied };
        const [sign, binding] = operator === "/" ? ["/", BINDING.applied] : ["\\cdot ", BINDING.product];
        return {
          tex: within(left, BINDING.product, inline) + sign + within(right, binding, inline),
          binding: BINDING.product,
        };
      }
    }
  }
  return typeset(expression, false).tex;
}
