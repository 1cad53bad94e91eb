import type { ICellData } from "@univerjs/core";
import { IFunctionService } from "@univerjs/engine-formula";
import { SHEET_COLUMNS } from "../../files/xlsx/area.js";
import { localNames, typedFormula } from "../../files/xlsx/formula-spelling.js";
import { bareName, isPairedUp, type Token, tokenize } from "../../files/xlsx/formula-tokens.js";
import { CATALOGUE } from "../../functions/catalogue.js";
import { isCellError } from "../../functions/cells/cell.js";
import { LIMITS } from "../../functions/cells/limits.js";
import { NameIndex } from "../../functions/cells/names.js";
import type { Language } from "../../functions/language.js";
import { calculatedCell, errorNoteOf, valueIn } from "../../functions/univer/cells.js";
import { calculate } from "../engine.js";
import { inEnglishSyntax } from "../../files/xlsx/english-syntax.js";
import { Failure } from "../failure.js";

const SHEET = "sheet";

const isError = (cell: ICellData | undefined): boolean => isCellError(valueIn(cell));

function show(cell: ICellData | undefined): string {
  const value = valueIn(cell);
  if (isCellError(value)) return [value.code, errorNoteOf(cell)?.message].filter(Boolean).join(" ");
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return String(typeof value === "number" ? Number(value.toPrecision(12)) : value);
}

function checkSyntax(tokens: readonly Token[]): void {
  const last = tokens.at(-1);
  if (!last) throw new Failure("The formula is empty. Try: gearsheet eval '=GEARSHEET_VERSION()'");
  if (!isPairedUp(tokens)) throw new Failure("The formula's brackets or quotes don't pair up.");
  if (last.kind === "symbol" && !/[)}%]/.test(last.text))
    throw new Failure(`The formula ends in ${last.text}, with nothing after it.`);
  const reference = tokens.find(({ kind }) => kind === "reference");
  if (reference)
    throw new Failure(
      `${reference.text} refers to a cell, and there is no sheet here. Type its value, with text in double quotes.`,
    );
}

function unknownName(tokens: readonly Token[], knows: (name: string) => boolean): Failure {
  const declared = new Set(["LET", "LAMBDA", ...localNames(tokens)]);
  const name = tokens
    .flatMap((token) => (token.kind === "function" ? bareName(token) : []))
    .find((each) => !declared.has(each) && !knows(each));
  if (name === undefined)
    return new Failure('#NAME? The formula has a word that is not known. Put text in double quotes: "180 kgf".');
  const nearest = name.includes("_") && new NameIndex(CATALOGUE).nearest(name);
  const advice = nearest
    ? `The nearest Gearsheet function is ${nearest}.`
    : "Check its spelling, and use the English names of Excel's functions.";
  return new Failure(`#NAME? There is no function ${name}. ${advice}`);
}

/** Prints a formula's result, a spilled one with tabs between its columns. Any error in it fails the command. */
export async function evalCommand(typed: string, language: Language, sheetFile?: string): Promise<void> {
  const formula = typedFormula(inEnglishSyntax(typed.trim().replace(/^=/, "")));
  const tokens = tokenize(formula);
  checkSyntax(tokens);
  if (sheetFile !== undefined)
    await (await import("./eval-sheet.js")).writeCalculationSheet(formula, sheetFile, language);

  const sheet = {
    id: SHEET,
    rowCount: LIMITS.resultCells,
    columnCount: SHEET_COLUMNS,
    cellData: { 0: { 0: { f: `=${formula}` } } },
  };
  const cells = await calculate({ sheetOrder: [SHEET], sheets: { [SHEET]: sheet } }, language, (workbook, univer) => {
    const worksheet = workbook.getActiveSheet().getSheet();
    const rows: ICellData[][] = [];
    const filled = (row: number, column: number): ICellData | undefined => {
      const cell = calculatedCell(univer, worksheet, row, column);
      return (cell?.v ?? null) === null ? undefined : cell;
    };
    const functions = univer.__getInjector().get(IFunctionService);
    if (filled(0, 0)?.v === "#NAME?") throw unknownName(tokens, (name) => functions.hasExecutor(name));
    while (filled(rows.length, 0)) {
      const line: ICellData[] = [];
      for (let cell; (cell = filled(rows.length, line.length));) line.push(cell);
      rows.push(line);
    }
    return rows;
  });

  const [first, second] = cells.flat();
  if (isError(first) && !second) throw new Failure(show(first));
  console.log(cells.map((row) => row.map(show).join("\t")).join("\n"));
  if (cells.flat().some(isError)) process.exitCode = 1;
}
