import { CellValueType, type ICellData, ObjectMatrix, Styles, type Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import {
  type ArrayValueObject,
  AstTreeBuilder,
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  generateAstNode,
  generateExecuteAstNodeData,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  IFunctionService,
  Interpreter,
  Lexer,
  NullValueObject,
} from "@univerjs/engine-formula";
import { keyOf, SHEET_COLUMNS, SHEET_ROWS } from "../../files/xlsx/area.js";
import { typedFormula } from "../../files/xlsx/formula-spelling.js";
import type { Sheet } from "../../files/xlsx/read.js";
import { type Area, areaAround, type Place } from "../../functions/cells/address.js";
import { type Cell, isCellError } from "../../functions/cells/cell.js";
import type { Language } from "../../functions/language.js";
import type { ErrorNote } from "../../functions/univer/functions.js";
import { createEngine } from "../engine.js";

// Univer calculates one formula at a time here. The order, spills and cycles are left to the caller, because its own
// workbook would give 0 for a cycle, and could not be told to leave another add-in's cells as they are.

export interface ReadArea {
  readonly sheet: Sheet;
  readonly area: Area;
}

export interface Evaluation {
  readonly values: Cell[][];
  /** The cells that OFFSET and INDIRECT turned out to refer to. */
  readonly reached: readonly ReadArea[];
}

type Operand = BaseValueObject | BaseReferenceObject;

const BOOK = "book";
/** The functions whose references can't be read from a formula's text. */
export const FINDS_ITS_OWN_CELLS = ["OFFSET", "INDIRECT"];

/** Excel's `@`, which Univer lacks: the cell of a range in the formula's own row or column. */
class Single extends BaseFunction {
  override needsReferenceObject = true;

  override calculate(operand: Operand): BaseValueObject {
    if (!operand.isReferenceObject())
      return operand.isArray() ? (operand as ArrayValueObject).getFirstCell() : (operand as BaseValueObject);
    const reference = operand as BaseReferenceObject;
    const { startRow, endRow, startColumn, endColumn } = reference.getRangePosition();
    const row = startRow === endRow ? startRow : this.row;
    const column = startColumn === endColumn ? startColumn : this.column;
    if (row < startRow || row > endRow || column < startColumn || column > endColumn)
      return ErrorValueObject.create(ErrorType.VALUE);
    const cell = reference.getCellData(row, column);
    return cell ? reference.getCellValueObject(cell) : NullValueObject.create();
  }
}

function toCellData(value: Cell): ICellData | undefined {
  if (value === undefined || value === null) return undefined;
  if (isCellError(value)) return { v: value.code, t: CellValueType.STRING };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  return { v: value, t: typeof value === "number" ? CellValueType.NUMBER : CellValueType.FORCE_STRING };
}

/** A formula that gives a blank cell shows 0. */
function toCell(value: BaseValueObject | null | undefined | void): Cell {
  if (!value || value.isNull()) return 0;
  if (!value.isError()) return value.getValue();
  const note = value.getCustomData() as ErrorNote | undefined;
  return { code: String(value.getValue()), message: note?.gearsheet?.message };
}

export class Evaluator {
  /** By sheet and column, the row under which it has had no value. */
  private readonly lastRows = new Map<Sheet, number[]>();
  private readonly univer: Univer;
  private readonly cells = new Map<Sheet, ObjectMatrix<ICellData>>();
  private reached: ReadArea[] = [];

  constructor(
    private readonly sheets: readonly Sheet[],
    language: Language,
  ) {
    this.univer = createEngine(language);
    // The plugins start with the first workbook.
    FUniver.newAPI(this.univer).createWorkbook({ id: BOOK });
    const functions = this.services.get(IFunctionService);
    functions.registerExecutors(new Single("SINGLE"));
    for (const name of FINDS_ITS_OWN_CELLS) {
      const executor = functions.getExecutor(name);
      const calculate = executor?.calculate.bind(executor);
      if (executor && calculate) executor.calculate = (...operands) => this.noting(calculate(...operands));
    }
  }

  /** How formulas given to `evaluate` refer to a sheet, whatever odd characters its name has. */
  idOf(sheet: Sheet): string {
    return `sheet_${this.sheets.indexOf(sheet)}_`;
  }

  knows(functionName: string): boolean {
    return this.services.get(IFunctionService).hasExecutor(functionName);
  }

  /** Starts again from the values that the file has stored. */
  reset(): void {
    for (const sheet of this.sheets) {
      this.cells.set(sheet, new ObjectMatrix());
      this.lastRows.set(sheet, []);
      sheet.values.forEach((line, row) => line?.forEach((value, column) => this.set(sheet, { row, column }, value)));
    }
    const size = { rowCount: SHEET_ROWS, columnCount: SHEET_COLUMNS, rowData: {}, columnData: {} };
    const sheets = [...this.cells].map(([sheet, cellData]) => [this.idOf(sheet), { ...size, cellData }] as const);
    const ids = this.sheets.flatMap((sheet) => [sheet.name, this.idOf(sheet)].map((name) => [name, this.idOf(sheet)]));
    this.services.get(IFormulaRuntimeService).reset();
    this.services.get(IFormulaCurrentConfigService).load({
      allUnitData: { [BOOK]: Object.fromEntries(sheets) },
      unitSheetNameMap: { [BOOK]: Object.fromEntries(ids) as Record<string, string> },
      unitStylesData: { [BOOK]: new Styles() },
      formulaData: {},
      arrayFormulaCellData: {},
      arrayFormulaRange: {},
      forceCalculate: true,
      dirtyRanges: [],
      dirtyNameMap: {},
      dirtyDefinedNameMap: {},
      dirtyUnitFeatureMap: {},
      dirtyUnitOtherFormulaMap: {},
    });
  }

  /** From the first row to the last that has a value in an area's columns. */
  rowsInUse({ sheet, area: { column, columns } }: ReadArea): number {
    const lastRows = this.lastRows.get(sheet)?.slice(column, column + columns) ?? [];
    return lastRows.reduce((last, row) => Math.max(last, row), 0) + 1;
  }

  isEmpty(sheet: Sheet, { row, column }: Place): boolean {
    return !this.cells.get(sheet)?.getValue(row, column);
  }

  set(sheet: Sheet, { row, column }: Place, value: Cell): void {
    const data = toCellData(value);
    const lastRows = this.lastRows.get(sheet) ?? [];
    if (data) lastRows[column] = Math.max(lastRows[column] ?? 0, row);
    // SUBTOTAL and AGGREGATE skip the cells that have their own kind of formula.
    const formula = sheet.formulas.get(keyOf(row, column))?.text ?? "";
    if (data && /SUBTOTAL|AGGREGATE/i.test(formula)) data.f = `=${typedFormula(formula)}`;
    if (data) this.cells.get(sheet)?.setValue(row, column, data);
    else this.cells.get(sheet)?.realDeleteValue(row, column);
  }

  /** The engine remembers the ranges that it has read, so a cell is set before any formula that reads it. */
  evaluate(formula: string, sheet: Sheet, { row, column }: Place): Evaluation {
    const { services } = this;
    const id = this.idOf(sheet);
    this.reached = [];
    services.get(IFormulaRuntimeService).setCurrent(row, column, SHEET_ROWS, SHEET_COLUMNS, id, BOOK);
    const config = services.get(IFormulaCurrentConfigService);
    const tree = generateAstNode(BOOK, `=${formula}`, services.get(Lexer), services.get(AstTreeBuilder), config, id);
    const result = services.get(Interpreter).execute(generateExecuteAstNodeData(tree));
    const value = result.isReferenceObject() ? (result as BaseReferenceObject).toArrayValueObject() : result;
    const array = value as ArrayValueObject;
    const values = value.isArray()
      ? Array.from({ length: array.getRowCount() }, (_, down) =>
          Array.from({ length: array.getColumnCount() }, (_, across) => toCell(array.get(down, across))),
        )
      : [[toCell(value as BaseValueObject)]];
    tree.resetCalculationState();
    return { values, reached: this.reached };
  }

  dispose(): void {
    this.univer.dispose();
  }

  private get services(): ReturnType<Univer["__getInjector"]> {
    return this.univer.__getInjector();
  }

  private noting<Result extends { isReferenceObject(): boolean }>(result: Result): Result {
    if (!result.isReferenceObject()) return result;
    const reference = result as unknown as BaseReferenceObject;
    const sheet = this.sheets.find((each) => this.idOf(each) === reference.getSheetId());
    const { startRow, endRow, startColumn, endColumn } = reference.getRangePosition();
    if (sheet)
      this.reached.push({
        sheet,
        area: areaAround({ row: startRow, column: startColumn }, { row: endRow, column: endColumn }),
      });
    return result;
  }
}
