import { BooleanNumber } from "@univerjs/core";
import {
  type ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  type IFunctionInfo,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { CATALOGUE } from "../catalogue.js";
import { type Cell, type Matrix, plainHost, type ResultCell } from "../cells/cell.js";
import { callFunction, type WorksheetFunction } from "../cells/declaration.js";
import { describeFunction, describeParameter, formulaLiteral } from "../help.js";
import { type Language, text } from "../language.js";
import { phrase, say } from "../messages/phrase.js";
import { arrayOf } from "./array-constants.js";
import { CORRECTED_FUNCTIONS, type Executor } from "./corrections/index.js";
import "./speed/index.js";

// The catalogue as Univer's formula engine takes it, for the preview and the command line.

/** Univer's errors have no message, so ours rides in the custom data of the cell that shows it. */
export interface ErrorNote {
  readonly gearsheet?: { readonly function: string; readonly message: string };
}

const TOO_MANY_ARGUMENTS = text(
  '{name} takes at most {limit} arguments, but was given {value}. Put a number with a decimal comma in quotes: "24,5".',
);

function toCell(value: BaseValueObject | null | undefined | void): Cell {
  if (!value || value.isNull()) return null;
  return value.isError() ? { code: String(value.getValue()) } : value.getValue();
}

function toMatrix(value: BaseValueObject): Matrix | null {
  if (!value.isArray()) return value.isNull() ? null : [[toCell(value)]];
  const array = value as ArrayValueObject;
  const rows: Cell[][] = [];
  for (let row = 0; row < array.getRowCount(); row++) {
    const cells: Cell[] = [];
    for (let column = 0; column < array.getColumnCount(); column++) cells.push(toCell(array.get(row, column)));
    rows.push(cells);
  }
  return rows;
}

function toValue(cell: ResultCell, functionName: string): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  if (typeof cell === "string") return StringValueObject.create(cell);
  const error = new ErrorValueObject(
    Object.values(ErrorType).find((code: string) => code === cell.code) ?? ErrorType.VALUE,
  );
  const note: ErrorNote = cell.message ? { gearsheet: { function: functionName, message: cell.message } } : {};
  error.withCustomData(note);
  return error;
}

/** Subclassing keeps blanks, omitted arguments and numeric text apart; `registerFunction` would merge them. */
function executorOf(worksheetFunction: WorksheetFunction, language: Language): Executor {
  const host = plainHost(language);
  const { name, signature } = worksheetFunction;
  return class extends BaseFunction {
    override calculate(...args: BaseValueObject[]): BaseValueObject {
      if (args.length > signature.length) {
        const words = phrase(TOO_MANY_ARGUMENTS, { name, value: args.length, limit: signature.length });
        return toValue(host.error(say(words, language)), name);
      }
      const results = callFunction(worksheetFunction, args.map(toMatrix), host);
      const values = results.map((row) => row.map((cell) => toValue(cell, name)));
      const [first = []] = values;
      if (values.length === 1 && first.length === 1 && first[0]) return first[0];
      return arrayOf(values);
    }
  };
}

/** Gearsheet's functions, and those of the engine's own that differ from Excel's. */
export function univerExecutors(language: Language): [Executor, string][] {
  return [
    ...CORRECTED_FUNCTIONS,
    ...CATALOGUE.map((each): [Executor, string] => [executorOf(each, language), each.name]),
  ];
}

/** For autocomplete and argument help. */
export function univerDescriptions(language: Language): IFunctionInfo[] {
  return CATALOGUE.map((each) => ({
    functionName: each.name,
    functionType: FunctionType.Engineering,
    abstract: each.summary[language],
    description: describeFunction(each, language, "en"),
    functionParameter: each.signature.map((parameter, position) => ({
      name: parameter.name,
      detail: describeParameter(parameter, language),
      example: formulaLiteral(each.example[position] ?? parameter.default ?? ""),
      require: parameter.required ? BooleanNumber.TRUE : BooleanNumber.FALSE,
      repeat: BooleanNumber.FALSE,
    })),
  }));
}
