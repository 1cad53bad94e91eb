import { cellAddress, parseArea } from "../../../functions/cells/address.js";
import { type Cell, isCellError } from "../../../functions/cells/cell.js";
import { isSymbol } from "../../xlsx/formula-calls.js";
import { bareName, joinTokens, qualifierOf, type Token } from "../../xlsx/formula-tokens.js";
import type { Sheet } from "../../xlsx/read.js";
import { NUMERIC, valueOf } from "../calculate.js";
import { storedCell } from "../page.js";
import { call, minus, op, type Operator, type SheetFunction, slot, type Term } from "../terms.js";
import { NotCompiled } from "./words.js";

// What a call's arguments hold now, and how another sheet can follow them.

/** One value of an argument. */
export interface Fed {
  readonly cell: Cell;
  /** A formula that gives it from any sheet. A constant has none. */
  readonly formula?: string | undefined;
  /** Set where the formula joins a unit to a number, as `C4&" hp"` does. */
  readonly joins?: { readonly number: Fed; readonly unit: string } | undefined;
}

/** The sheet that a reference means. */
export type SheetOf = (reference: Token) => Sheet | undefined;

const LEVELS: readonly (readonly Operator[])[] = [["&"], ["+", "-"], ["*", "/"], ["^"]];

function cellsOf(reference: Token, sheetOf: SheetOf): Fed[][] {
  const [sheet, area] = [sheetOf(reference), parseArea(reference.text)];
  if (!sheet || !area) throw new NotCompiled("argument");
  const qualifier = qualifierOf(sheet.name);
  // A whole column ends where the sheet does.
  const rows = /\d/.test(reference.text) ? area.rows : Math.max(1, sheet.values.length);
  if (rows * area.columns > MOST_CELLS) throw new NotCompiled("argument");
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, across) => {
      const place = { row: area.row + down, column: area.column + across };
      return { cell: sheet.values[place.row]?.[place.column] ?? null, formula: qualifier + cellAddress(place) };
    }),
  );
}

const MOST_CELLS = 1_000_000;

/** Reads arithmetic on constants and single cells. */
class Arithmetic {
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly sheetOf: SheetOf,
  ) {}

  get value(): Cell {
    const term = this.binary(0);
    if (this.at < this.tokens.length) throw new NotCompiled("argument");
    return storedCell(valueOf(term));
  }

  private take<Symbol extends string>(...symbols: Symbol[]): Symbol | undefined {
    return isSymbol(this.tokens[this.at], ...symbols) ? (this.tokens[this.at++]?.text as Symbol) : undefined;
  }

  private binary(level: number): Term {
    const operators = LEVELS[level];
    if (!operators) return this.signed();
    let left = this.binary(level + 1);
    for (let operator = this.take(...operators); operator; operator = this.take(...operators))
      left = op(left, operator, this.binary(level + 1));
    return left;
  }

  private signed(): Term {
    const sign = this.take("+", "-");
    if (sign) return sign === "-" ? minus(this.signed()) : this.signed();
    const term = this.primary();
    return this.take("%") ? op(term, "/", 100) : term;
  }

  private bracketed(): Term[] {
    const terms = isSymbol(this.tokens[this.at], ")") ? [] : [this.binary(0)];
    while (this.take(",")) terms.push(this.binary(0));
    if (!this.take(")")) throw new NotCompiled("argument");
    return terms;
  }

  private primary(): Term {
    const token = this.tokens[this.at++];
    const name = token?.kind === "function" ? bareName(token) : "";
    if (isSymbol(token, "(")) return this.bracketed()[0] ?? 0;
    if ((name in NUMERIC || name === "MIN" || name === "MAX") && this.take("("))
      return call(name as SheetFunction, ...this.bracketed());
    if (token?.kind === "literal")
      return token.text.startsWith('"') ? token.text.slice(1, -1).replaceAll('""', '"') : Number(token.text);
    const [only, more] = token?.kind === "reference" ? cellsOf(token, this.sheetOf).flat() : [];
    if (!only || more) throw new NotCompiled("argument");
    return slot(undefined, isCellError(only.cell) ? NaN : only.cell);
  }
}

function single(tokens: readonly Token[], sheetOf: SheetOf): Fed {
  const { value: cell } = new Arithmetic(tokens, sheetOf);
  if (!tokens.some(({ kind }) => kind === "reference")) return { cell };
  const qualified = tokens.map((token) =>
    token.kind === "reference" ? { ...token, qualifier: qualifierOf(sheetOf(token)?.name ?? "") } : token,
  );
  const unit = isSymbol(tokens.at(-2), "&")
    ? /^"\s*([^"\d\s.,][^"]*)"$/.exec(tokens.at(-1)?.text ?? "")?.[1]
    : undefined;
  return {
    cell,
    formula: `(${joinTokens(qualified)})`,
    joins: unit ? { number: single(tokens.slice(0, -2), sheetOf), unit } : undefined,
  };
}

function split(tokens: readonly Token[], separator: string): Token[][] {
  const pieces: Token[][] = [[]];
  for (const token of tokens) {
    if (isSymbol(token, separator)) pieces.push([]);
    else pieces.at(-1)?.push(token);
  }
  return pieces;
}

/** An argument's values; undefined if it is left out. Its tokens have no spaces, and its names are written out. */
export function fedBy(tokens: readonly Token[], sheetOf: SheetOf): Fed[][] | undefined {
  const [first, second] = tokens;
  if (!first) return undefined;
  if (!second && first.kind === "reference") return cellsOf(first, sheetOf);
  if (!isSymbol(first, "{")) return [[single(tokens, sheetOf)]];
  return split(tokens.slice(1, -1), ";").map((row) => split(row, ",").map((each) => single(each, sheetOf)));
}
