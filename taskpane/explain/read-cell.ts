import { localNames } from "../../files/xlsx/formula-spelling.js";
import { bareName, joinTokens, type Token } from "../../files/xlsx/formula-tokens.js";
import type { Place } from "../../functions/cells/address.js";
import { plainHost } from "../../functions/cells/cell.js";
import type { Language } from "../../functions/language.js";
import { type Anchor, cellAt, type SheetCell, type Workbook } from "../workbook/workbook.js";
import { argumentsAt, callsIn, tokensOf } from "../../files/xlsx/formula-calls.js";
import { evaluate, type Operand, type Scope } from "./evaluate.js";
import { Unworkable } from "./operators.js";

/** A call with its arguments' values, or with the text of those that only the spreadsheet can work out. */
export interface ReadCall {
  readonly name: string;
  readonly isWhole: boolean;
  /** The place in its result that the cell holds, where the formula is INDEX of this call. */
  readonly picked?: Place | undefined;
  readonly operands: readonly (Operand | undefined)[];
  readonly unworkable: readonly string[];
}

/** All that Explain needs from the sheet, as plain data. */
export interface ReadCell extends SheetCell {
  readonly cell: Anchor;
  /** Its place in the result that spills over it. */
  readonly offset: Place;
  readonly calls: readonly ReadCall[];
}

/** `gearsheet rate` writes INDEX(GEAR_TABLE(…), row, column) where no simpler formula will do. */
async function pickedBy(tokens: readonly Token[], scope: Scope): Promise<Place | undefined> {
  const { args, end } = argumentsAt(tokens, 0);
  const [array = [], ...indices] = args;
  const isIndex = tokens[0]?.kind === "function" && bareName(tokens[0]) === "INDEX" && end === tokens.length;
  if (!isIndex || !callsIn(array)[0]?.isWhole) return undefined;
  const found = await Promise.all(indices.map((each) => evaluate(each, scope).catch(() => undefined)));
  const [row, column] = found.map((each) => each?.cells[0]?.[0]);
  return typeof row === "number" && typeof column === "number" ? { row: row - 1, column: column - 1 } : undefined;
}

export async function readFormulaCell(workbook: Workbook, anchor: Anchor, language: Language): Promise<ReadCell> {
  const cell = cellAt(anchor);
  const readOne = async (at: Anchor): Promise<SheetCell> =>
    (await workbook.read(cellAt(at)))[0]?.[0] ?? { value: null };
  const own = await readOne(cell);
  const origin = (own.formula ? undefined : await workbook.spillAround(cell)) ?? cell;
  const { formula } = origin === cell ? own : await readOne(origin);
  const tokens = tokensOf(formula ?? "");
  const scope = { workbook, cell: origin, host: plainHost(language), hidden: localNames(tokens) };

  const calls = callsIn(tokens).map(async ({ calls: { name }, args, isWhole }, index): Promise<ReadCall> => {
    const outcomes = await Promise.all(
      args.map((each) =>
        evaluate(each, scope).catch((error: unknown) => {
          if (error instanceof Unworkable) return joinTokens(each);
          throw error;
        }),
      ),
    );
    return {
      name,
      isWhole,
      picked: index === 0 ? await pickedBy(tokens, scope) : undefined,
      operands: outcomes.map((each) => (typeof each === "string" ? undefined : each)),
      unworkable: outcomes.filter((each) => typeof each === "string"),
    };
  });
  const offset = { row: cell.row - origin.row, column: cell.column - origin.column };
  return { cell, value: own.value, formula, offset, calls: await Promise.all(calls) };
}
