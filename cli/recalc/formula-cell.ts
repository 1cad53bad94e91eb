import { parseArea } from "../../files/xlsx/area.js";
import {
  ADD_IN_PREFIX,
  callsOtherAddIn,
  gearsheetFunctionOf,
  withAddInPrefix,
} from "../../files/xlsx/formula-spelling.js";
import { bareName, enclosingCalls, type Token } from "../../files/xlsx/formula-tokens.js";
import { type Names, qualifiedAddress } from "../../files/xlsx/names.js";
import type { Sheet, XlsxWorkbook } from "../../files/xlsx/read.js";
import type { Formula } from "../../files/xlsx/read-sheet.js";
import { type Area, areaAt, cellAddress, cellCount, enclose } from "../../functions/cells/address.js";
import type { ReadArea } from "./evaluator.js";

/** A formula, and what is known of its place among the others. */
export interface FormulaCell {
  readonly sheet: Sheet;
  readonly formula: Formula;
  /** With its names and tables written out. */
  readonly tokens: readonly Token[];
  /** Its text as it should be stored. */
  readonly repaired: string;
  readonly callsGearsheet: boolean;
  readonly callsOtherAddIn: boolean;
  /** A `doubtful` value is the 0 or "" that a library stores for want of a result. */
  readonly stored: "value" | "doubtful" | "none";
  /** Whether a result of several cells spills. */
  readonly spills: boolean;
  /** The cells that it reads. Calculating it may find more. */
  readonly reads: ReadArea[];
  /** All the cells that it fills, or has filled. */
  extent: Area;
}

export const nameOf = ({ sheet, formula }: FormulaCell): string => qualifiedAddress(sheet, cellAddress(formula));

/** Functions that use where their first argument is, and not what it holds. */
const USE_POSITION = new Set(["ROW", "COLUMN", "ROWS", "COLUMNS", "OFFSET"]);

/** Functions that stretch their third argument to the size of an earlier one: SUMIF(A1:A9, ">0", B1) adds B1:B9. */
const SIZED_BY: Readonly<Record<string, number>> = { SUMIF: 0, AVERAGEIF: 0, LOOKUP: 1 };

function stretched(area: Area, like: Area): Area {
  // A lookup down a column may take its results from a whole row.
  return cellCount(area) === cellCount(like) ? area : enclose(area, areaAt(area, like.rows, like.columns));
}

function areasRead(tokens: readonly Token[], home: Sheet, names: Names): ReadArea[] {
  const enclosing = enclosingCalls(tokens);
  let model: Area | undefined;
  const reads = tokens.flatMap((token, i) => {
    const written = token.kind === "reference" ? parseArea(token.text) : undefined;
    const call = enclosing[i]?.at(-1);
    if (!written || (call?.argument === 0 && USE_POSITION.has(call.name))) return [];
    if (call && call.argument === SIZED_BY[call.name]) model = written;
    const area = model && call?.argument === 2 && call.name in SIZED_BY ? stretched(written, model) : written;
    return names.sheetsOf(token, home).map((sheet) => ({ sheet, area }));
  });
  if (!tokens.some(({ text }) => text === ":")) return reads;
  // A1:INDEX(C:C, 5) also reads what lies between its two ends.
  const spanned = new Map<Sheet, Area>();
  const between = tokens.flatMap((token, i) => (token.text === ":" ? operandsOf(tokens, i) : []));
  for (const token of between) {
    const [area, sheet] = [token.kind === "reference" && parseArea(token.text), names.sheetOf(token, home)];
    if (area && sheet) spanned.set(sheet, enclose(area, spanned.get(sheet) ?? area));
  }
  return [...reads, ...[...spanned].map(([sheet, area]) => ({ sheet, area }))];
}

/** What gives each end of the range operator at `colon`: a reference, or the first argument of a function. */
function operandsOf(tokens: readonly Token[], colon: number): Token[] {
  let start = colon - 1;
  for (let depth = 0; start > 0; start--) {
    depth += Number(tokens[start]?.text === ")") - Number(tokens[start]?.text === "(");
    if (depth === 0) break;
  }
  return [start, colon + 1].flatMap((from) => tokens.slice(from).find(({ kind }) => kind === "reference") ?? []);
}

/** A what-if table reads the row above it and the column to its left. */
function dataTableReads(sheet: Sheet, { row, column, rows, columns }: Area): ReadArea[] {
  return [
    { sheet, area: areaAt({ row: row - 1, column: column - 1 }, 1, columns + 1) },
    { sheet, area: areaAt({ row, column: column - 1 }, rows) },
  ];
}

export function formulaCells(workbook: XlsxWorkbook, names: Names): FormulaCell[] {
  return workbook.sheets.flatMap((sheet) =>
    [...sheet.formulas.values()].map((formula) => {
      const tokens = names.expand(formula.text, sheet, formula);
      const callsGearsheet = tokens.some(gearsheetFunctionOf);
      const repaired = callsGearsheet ? withAddInPrefix(formula.text, ADD_IN_PREFIX) : formula.text;
      const value = sheet.values[formula.row]?.[formula.column];
      const stored = value === undefined ? "none" : workbook.calculateOnOpening && !value ? "doubtful" : "value";
      // Excel never calculated such a formula, and would make it a spill as soon as it was entered again.
      const isFresh = callsGearsheet && (stored !== "value" || repaired !== formula.text);
      const extent = formula.area ?? areaAt(formula);
      return {
        sheet,
        formula,
        tokens,
        repaired,
        callsGearsheet,
        callsOtherAddIn: tokens.some(callsOtherAddIn),
        stored,
        spills: formula.kind === "dynamic" || (formula.kind === "plain" && isFresh),
        reads: formula.kind === "dataTable" ? dataTableReads(sheet, extent) : areasRead(tokens, sheet, names),
        extent,
      };
    }),
  );
}

export function calls({ tokens }: FormulaCell, functions: readonly string[]): boolean {
  return tokens.some((token) => token.kind === "function" && functions.includes(bareName(token)));
}
