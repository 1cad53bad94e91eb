import { parseArea, parsePlace, SHEET_ROWS } from "../../files/xlsx/area.js";
import { rangesTakenAsValues } from "../../files/xlsx/array-evaluation.js";
import { gearsheetFunctionOf, localNames } from "../../files/xlsx/formula-spelling.js";
import {
  bareName,
  enclosingCalls,
  isPairedUp,
  replaceSpillReferences,
  type Token,
  tokenize,
} from "../../files/xlsx/formula-tokens.js";
import type { Names } from "../../files/xlsx/names.js";
import type { Sheet, XlsxWorkbook } from "../../files/xlsx/read.js";
import { type Area, areaAddress, type Place } from "../../functions/cells/address.js";
import type { Evaluator } from "./evaluator.js";
import type { FormulaCell } from "./formula-cell.js";

export interface Context {
  readonly workbook: XlsxWorkbook;
  readonly names: Names;
  readonly evaluator: Evaluator;
}

/** Functions that need what the engine isn't given: formats, formulas' text, the order of sheets, outside data. */
const NEEDS_EXCEL = /^(CELL|INFO|ISFORMULA|FORMULATEXT|SHEETS?|GETPIVOTDATA|RTD|WEBSERVICE|IMAGE|CUBE\w+)$/;
const COUNTS_DAYS = /^(DATE\w*|DAY\w*|EDATE|EOMONTH|MONTH|YEAR\w*|\w*WEEK\w+|\w*WORKDAY.*|TODAY|NOW|TEXT)$/;
const SKIPS_HIDDEN_ROWS = /^(SUBTOTAL|AGGREGATE)$/;
/** These give the same without the blank rows at the end of a range, and the engine takes a second to read A:A. */
const IGNORES_BLANKS = /^(SUM|MIN|MAX|AVERAGE|(SUM|MIN|MAX|AVERAGE)IFS?|COUNTA?|MEDIAN|LARGE|SMALL|[VX]LOOKUP|MATCH)$/;
/** A criterion that is a constant, and that no blank cell meets: anything but "", "=" and "<>…". */
const EXCLUDES_BLANKS = /^(TRUE|FALSE|[\d.]+|"(?!=?"$|<>)[^]*")$/i;
/** A column that is cut down to one cell would no longer be a range. */
const FEWEST_ROWS = 2;
const SYNTAX = /^(LET|LAMBDA|ANCHORARRAY)$/;

function whyNotFunction(token: Token, sheets: readonly Sheet[], { workbook, evaluator }: Context): string | undefined {
  const name = bareName(token);
  if (gearsheetFunctionOf(token) || SYNTAX.test(name)) return undefined;
  if (token.qualifier || NEEDS_EXCEL.test(name) || !evaluator.knows(name))
    return `the function ${token.qualifier}${token.text.replace(/^_xlfn\./, "")} is not supported`;
  if (workbook.date1904 && COUNTS_DAYS.test(name)) return `${name} is not supported where dates count from 1904`;
  if (SKIPS_HIDDEN_ROWS.test(name) && sheets.some(({ hiddenRows }) => hiddenRows.size > 0))
    return `${name} is not supported on a sheet with hidden rows`;
  return undefined;
}

/** Whether a formula has a union, (A1,C1), or an intersection, A1:C3 B:B. The engine gives an error for either. */
function combinesRanges(tokens: readonly Token[]): boolean {
  const enclosing = enclosingCalls(tokens);
  return tokens.some(({ text }, i) => {
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    const isBetweenRanges =
      (before?.kind === "reference" || before?.text === ")") && (after?.kind === "reference" || after?.text === "(");
    return text === "," ? isBetweenRanges && !enclosing[i]?.at(-1)?.name : isBetweenRanges && !text.trim();
  });
}

/** What in a formula the engine would get wrong, or not get at all. */
export function whyUnsupported({ formula, tokens, sheet, reads }: FormulaCell, context: Context): string | undefined {
  if (formula.kind === "dataTable") return "a what-if data table is not supported";
  if (context.workbook.precisionAsDisplayed) return `the workbook's option "precision as displayed" is not supported`;
  const locals = localNames(tokens);
  const sheets = reads.map((read) => read.sheet);
  for (const token of tokens) {
    const { kind, qualifier, text } = token;
    if (locals.has(text.toUpperCase()) || /^(TRUE|FALSE)$/i.test(text)) continue;
    if (kind === "name" || kind === "table")
      return `${qualifier}${text} is not defined in this workbook, or refers to itself`;
    if (kind === "reference" && context.names.sheetsOf(token, sheet).length === 0)
      return `${qualifier}${text} is not on a sheet of this workbook`;
    const why = kind === "function" ? whyNotFunction(token, sheets, context) : undefined;
    if (why) return why;
  }
  if (combinesRanges(tokens)) return "a union or an intersection of ranges is not supported";
  return isPairedUp(tokens) ? undefined : "its brackets or quotes don't pair up";
}

/** The whole columns of a formula that may stop at the last row in use. Ranges side by side must keep one size. */
function trimmableColumns(tokens: readonly Token[]): Set<Token> {
  const solid = tokens.filter(({ text }) => text.trim());
  const enclosing = enclosingCalls(solid);
  const trimmable = new Set<Token>();
  for (const [i, token] of solid.entries()) {
    const area = token.kind === "reference" ? parseArea(token.text) : undefined;
    if (area?.rows !== SHEET_ROWS) continue;
    const name = enclosing[i]?.at(-1)?.name ?? "";
    const isArgument = /^[(,][,)]$/.test(`${solid[i - 1]?.text}${solid[i + 1]?.text}`);
    const countsValues =
      name === "COUNTIF" && EXCLUDES_BLANKS.test(solid[i + 2]?.text ?? "") && solid[i + 3]?.text === ")";
    // Our own functions give "" for an unused row, and a million of those are not worth having.
    const isOurs = !!gearsheetFunctionOf({ ...token, kind: "function", text: name });
    if (isArgument && (IGNORES_BLANKS.test(name) || countsValues || isOurs)) trimmable.add(token);
    else if (name !== "INDEX") return new Set();
  }
  return trimmable;
}

/** A formula as the engine takes it. `spillAt` gives the cells that the array at a place now fills. */
export function engineFormula(
  cell: FormulaCell,
  { names, evaluator }: Context,
  spillAt: (sheet: Sheet, anchor: Place) => Area | undefined,
): string {
  const intersects = cell.formula.kind === "plain" && !cell.spills;
  const intersected = new Set(intersects ? rangesTakenAsValues(cell.tokens) : []);
  // The engine would read only the first cell of a spill.
  const tokens = replaceSpillReferences(cell.tokens, (anchor) => {
    const [sheet, place] = [names.sheetOf(anchor, cell.sheet), parsePlace(anchor.text)];
    const area = sheet && place && spillAt(sheet, place);
    return area ? [{ ...anchor, text: areaAddress(area) }] : tokenize("#REF!");
  });
  const trimmable = trimmableColumns(tokens);
  const rowsInUse = [...trimmable].flatMap((token) =>
    names
      .sheetsOf(token, cell.sheet)
      .map((sheet) => evaluator.rowsInUse({ sheet, area: parseArea(token.text) as Area })),
  );
  const spell = (token: Token): string => {
    const { kind, qualifier, text } = token;
    // A local name such as "_xlpm.z1" must not turn into a reference.
    if (/^_xlpm\./i.test(text)) return `local_${text.slice("_xlpm.".length)}`;
    if (kind === "function") return gearsheetFunctionOf(token) ?? bareName(token);
    if (kind !== "reference") return kind === "symbol" && !text.trim() ? " " : text;
    const columns = trimmable.has(token) && !intersected.has(token) ? parseArea(text) : undefined;
    const address = columns
      ? areaAddress({ ...columns, rows: Math.max(FEWEST_ROWS, ...rowsInUse) })
      : text.toUpperCase();
    const sheets = qualifier ? names.sheetsOf(token, cell.sheet) : [];
    const reference = sheets.map((sheet) => `${evaluator.idOf(sheet)}!${address}`).join(",") || address;
    return intersected.has(token) ? `SINGLE(${reference})` : reference;
  };
  const text = tokens.map(spell).join("");
  return intersects ? `SINGLE(${text})` : text;
}
