import { enclosingCalls, joinTokens, type Token, tokenize } from "./formula-tokens.js";

const isDigits = (token: Token | undefined): boolean => token?.kind === "literal" && /^\d/.test(token.text);

/**
 * A formula in English syntax. One with `;` between its arguments, or with a comma in a number that is in no
 * function's brackets, is taken as Ukrainian and Russian Excel write it, with decimal commas and `\` between an array's columns.
 */
export function inEnglishSyntax(formula: string): string {
  const tokens = tokenize(formula);
  let depth = 0;
  const inArray = tokens.map(({ text }) => (depth += Number(text === "{") - Number(text === "}")) > 0);
  const brackets = enclosingCalls(tokens);
  const isLocal = ({ text }: Token, i: number): boolean =>
    text === ";"
      ? !inArray[i]
      : text === "," &&
        !brackets[i]?.some(({ name }) => name) &&
        !inArray[i] &&
        isDigits(tokens[i - 1]) &&
        isDigits(tokens[i + 1]);
  if (!tokens.some(isLocal)) return formula;
  const translated = tokens.map((token, i): Token => {
    if (token.text.startsWith('"') || token.kind === "table") return token;
    // The lexer takes a backslash for a letter, as it is in a name.
    return { ...token, text: token.text.replaceAll(",", ".").replaceAll(inArray[i] ? "\\" : ";", ",") };
  });
  return joinTokens(translated);
}
