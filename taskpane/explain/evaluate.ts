import { parseArea } from "../../files/xlsx/area.js";
import { bareName, sheetNameOf, type Token } from "../../files/xlsx/formula-tokens.js";
import type { Area } from "../../functions/cells/address.js";
import type { Cell, Host, Matrix } from "../../functions/cells/cell.js";
import { callFunction } from "../../functions/cells/declaration.js";
import { readCells } from "../workbook/read-cells.js";
import type { Anchor, SheetArea, Workbook } from "../workbook/workbook.js";
import { argumentsAt, functionAt, isSymbol, tokensOf } from "../../files/xlsx/formula-calls.js";
import { operate, PRECEDENCE, Unworkable } from "./operators.js";
import { tableReference } from "./table-reference.js";

// Works out a function's arguments: constants, references, defined names, tables, arithmetic and our own functions.
// Excel has no call that evaluates a formula without writing it in a cell.

export interface Scope {
  readonly workbook: Workbook;
  /** Where the formula is. */
  readonly cell: Anchor;
  readonly host: Host;
  /** Names that mustn't be looked up: those of LET and LAMBDA, and those being looked up already. In capitals. */
  readonly hidden: ReadonlySet<string>;
}

export interface Operand {
  readonly cells: Matrix;
  /** Set where the argument is a plain reference. */
  readonly source?: SheetArea;
}

/** Excel on the web sends at most 5 MB at a time. */
const MOST_CELLS = 200_000;

/** The functions with which our own formulas keep their place when rows are inserted. */
const MEASURES = new Map<string, (area: Area) => number | undefined>([
  ["ROW", ({ row, rows }) => (rows === 1 ? row + 1 : undefined)],
  ["COLUMN", ({ column, columns }) => (columns === 1 ? column + 1 : undefined)],
  ["ROWS", ({ rows }) => rows],
  ["COLUMNS", ({ columns }) => columns],
]);

function constantOf({ text }: Token): Cell {
  if (text.startsWith('"')) return text.slice(1, -1).replaceAll('""', '"');
  return text.startsWith("#") ? { code: text } : Number(text);
}

class Evaluator {
  private position = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly scope: Scope,
  ) {}

  async whole(): Promise<Operand> {
    const operand = await this.binary(0);
    if (this.position < this.tokens.length) throw new Unworkable();
    return operand;
  }

  private take(...symbols: string[]): string | undefined {
    return isSymbol(this.tokens[this.position], ...symbols) ? this.tokens[this.position++]?.text : undefined;
  }

  private async binary(level: number): Promise<Operand> {
    const operators = PRECEDENCE[level];
    if (!operators) return this.signed();
    let left = await this.binary(level + 1);
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      left = { cells: operate(operator, left.cells, (await this.binary(level + 1)).cells) };
    }
    return left;
  }

  /** In Excel a sign binds tighter than `^`. */
  private async signed(): Promise<Operand> {
    if (this.take("+")) return this.signed();
    if (this.take("-")) return { cells: operate("-", [[0]], (await this.signed()).cells) };
    const operand = await this.primary();
    return this.take("%") ? { cells: operate("/", operand.cells, [[100]]) } : operand;
  }

  private async primary(): Promise<Operand> {
    if (this.take("{")) return this.array();
    if (this.take("(")) {
      const inner = await this.binary(0);
      if (this.take(")")) return inner;
      throw new Unworkable();
    }
    const token = this.tokens[this.position++];
    if (token?.kind === "literal") return { cells: [[constantOf(token)]] };
    if (token?.kind === "reference") return this.reference(token);
    if (token?.kind === "table") return this.table(token);
    if (token?.kind === "name") return this.name(token);
    const measure = token?.kind === "function" ? MEASURES.get(bareName(token)) : undefined;
    if (measure) return this.measured(measure);
    const calls = functionAt(token);
    if (!calls) throw new Unworkable();
    const { args, end } = argumentsAt(this.tokens, this.position - 1);
    this.position = end;
    const operands = await Promise.all(args.map((tokens) => evaluate(tokens, this.scope)));
    return {
      cells: callFunction(
        calls,
        operands.map((each) => each?.cells),
        this.scope.host,
      ),
    };
  }

  private measured(measure: (area: Area) => number | undefined): Operand {
    const { args, end } = argumentsAt(this.tokens, this.position - 1);
    this.position = end;
    const [only, more] = args.flat();
    const area = only?.kind === "reference" && !more ? parseArea(only.text) : undefined;
    const value = area && measure(area);
    if (value === undefined) throw new Unworkable();
    return { cells: [[value]] };
  }

  private async array(): Promise<Operand> {
    const cells: Cell[][] = [[]];
    for (;;) {
      cells.at(-1)?.push((await this.signed()).cells[0]?.[0]);
      const next = this.take(",", ";", "}");
      if (next === undefined) throw new Unworkable();
      if (next === "}") return { cells };
      if (next === ";") cells.push([]);
    }
  }

  private async reference({ qualifier, text }: Token): Promise<Operand> {
    const { workbook } = this.scope;
    const sheet = qualifier ? sheetNameOf(qualifier) : this.scope.cell.sheet;
    const bounds = parseArea(text);
    // Another workbook, or a run of sheets.
    if (!bounds || /[[:]/.test(sheet)) throw new Unworkable();
    const written = { ...bounds, sheet: sheet };
    return this.read(this.take("#") ? await workbook.spillAround(written) : written);
  }

  private async table({ qualifier, text }: Token): Promise<Operand> {
    const { workbook, cell } = this.scope;
    const tables = qualifier ? undefined : await workbook.tables?.();
    return this.read(tables && tableReference(text, tables, cell));
  }

  private async read(source: SheetArea | undefined): Promise<Operand> {
    if (!source || source.rows * source.columns > MOST_CELLS) throw new Unworkable();
    return { cells: await readCells(this.scope.workbook, source), source };
  }

  private async name({ qualifier, text }: Token): Promise<Operand> {
    const { workbook, cell, hidden } = this.scope;
    const name = text.toUpperCase();
    if (name === "TRUE" || name === "FALSE") return { cells: [[name === "TRUE"]] };
    const definition = hidden.has(name)
      ? undefined
      : await workbook.definitionOf(text, qualifier ? sheetNameOf(qualifier) : cell.sheet);
    if (definition === undefined && !hidden.has(name)) return this.table({ kind: "table", qualifier, text });
    const tokens = tokensOf(definition ?? "");
    // A relative reference in a name means another cell from wherever it is used.
    const isRelative = ({ kind, text }: Token): boolean => kind === "reference" && !/^(\$\w+\$\d+:?)+$/.test(text);
    if (tokens.some(isRelative)) throw new Unworkable();
    return new Evaluator(tokens, { ...this.scope, hidden: new Set([...hidden, name]) }).whole();
  }
}

/** An argument's value; undefined if it is left out. Rejects with `Unworkable` if it can't be known. */
export function evaluate(tokens: readonly Token[], scope: Scope): Promise<Operand | undefined> {
  return tokens.length === 0 ? Promise.resolve(undefined) : new Evaluator(tokens, scope).whole();
}
