import { gearsheetFunctionOf } from "./formula-spelling.js";
import { type Token, tokenize } from "./formula-tokens.js";
import { findFunction } from "../../functions/catalogue.js";
import type { WorksheetFunction } from "../../functions/cells/declaration.js";

/** A call of one of our functions within a formula. */
export interface Call {
  readonly calls: WorksheetFunction;
  /** The tokens of each argument; none for one that is left out. */
  readonly args: readonly (readonly Token[])[];
  /** Whether the formula is this call and nothing more, so that the cell holds its result. */
  readonly isWhole: boolean;
}

export const isSymbol = (token: Token | undefined, ...symbols: string[]): boolean =>
  token?.kind === "symbol" && symbols.includes(token.text);

/** A formula's tokens, without its `=` or its spaces. */
export const tokensOf = (formula: string): Token[] =>
  tokenize(formula.replace(/^=\+?/, "")).filter(({ text }) => text.trim() !== "");

/** The arguments of the function whose name is at `start`, and the place after its closing bracket. */
export function argumentsAt(tokens: readonly Token[], start: number): { args: Token[][]; end: number } {
  const args: Token[][] = [[]];
  let [depth, end] = [0, start + 2];
  for (const token of tokens.slice(end)) {
    end++;
    if (isSymbol(token, "(", "{")) depth++;
    if (isSymbol(token, ")", "}") && --depth < 0) break;
    if (depth === 0 && isSymbol(token, ",")) args.push([]);
    else args.at(-1)?.push(token);
  }
  return { args, end };
}

export function functionAt(token: Token | undefined): WorksheetFunction | undefined {
  const name = token && gearsheetFunctionOf(token);
  return name === undefined ? undefined : findFunction(name);
}

/** Every call of ours, nested or not, from left to right. */
export function callsIn(tokens: readonly Token[]): Call[] {
  return tokens.flatMap((token, start) => {
    const calls = functionAt(token);
    if (!calls) return [];
    const { args, end } = argumentsAt(tokens, start);
    return { calls, args, isWhole: start === 0 && end === tokens.length };
  });
}
