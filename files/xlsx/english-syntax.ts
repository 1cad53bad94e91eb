import { joinTokens, type Token, tokenize } from "./formula-tokens.js";

/**
 * A formula in English syntax. One with `;` between its arguments is taken as Ukrainian and Russian Excel
 * write it, with decimal commas and `\` between an array's columns.
 */
export function inEnglishSyntax(formula: string): string {
  const tokens = tokenize(formula);
  let depth = 0;
  const inArray = tokens.map(({ text }) => (depth += Number(text === "{") - Number(text === "}")) > 0);
  if (!tokens.some(({ text }, i) => text === ";" && !inArray[i])) return formula;
  const translated = tokens.map((token, i): Token => {
    if (token.text.startsWith('"') || token.kind === "table") return token;
    // The lexer takes a backslash for a letter, as it is in a name.
    return { ...token, text: token.text.replaceAll(",", ".").replaceAll(inArray[i] ? "\\" : ";", ",") };
  });
  return joinTokens(translated);
}
