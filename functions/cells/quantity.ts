import type { Text } from "../language.js";
import { keywordTest } from "../languages/vocabulary.js";
import { INPUT_MESSAGES } from "../messages/input.js";
import { type Cell, type CellValue, type DecimalMark, isBlank, isCellError, type Matrix } from "./cell.js";
import type { Measure } from "./measure.js";
import { InputError, PassedError } from "./problem.js";
import type { Unit } from "./units.js";

/** What reading one cell may need to know of the others. */
export interface Reading {
  /** Found only when a number has two readings. */
  decimalMark(): DecimalMark | undefined;
  /** In a small table: the name or synonym that heads the cell's column. */
  readonly heading?: string | undefined;
}

/** In the quantity's own unit. `above` and `below` exclude the bound. */
export type Range = ({ readonly min: number } | { readonly above: number }) &
  ({ readonly max: number } | { readonly below: number });

/** Numbers strictly between two bounds that need no other check: the solver gets `number·scale + zero`. */
export interface PlainNumbers {
  readonly above: number;
  readonly below: number;
  readonly whole: boolean;
  readonly scale: number;
  readonly zero: number;
}

export interface Reader<Value> {
  (cell: CellValue, reading: Reading): Value;
  /** It is the reader's, so that a quantity that copies another but reads in its own way doesn't get it. */
  readonly plain?: PlainNumbers | undefined;
  /** A number whose unit stands apart, as in a column's header, with no text to parse. Undefined for one that it refuses. */
  readonly inUnit?: ((value: number, unit: Unit) => Value | undefined) | undefined;
}

export interface Suggestion {
  /** What goes in the field, in each language. */
  readonly value: Text | string;
  readonly note?: Text;
}

/** An argument or an option: how it is named, explained and read. */
export interface Quantity<Name extends string = string, Value = unknown> extends Measure<Name> {
  /** Other headers under which someone's table may hold it, beyond its name, symbol and labels. */
  readonly synonyms?: readonly string[];
  /** Whether a formula must have this argument. */
  readonly required: boolean;
  /** A required argument whose cell may still be blank, because an option can stand in for it. */
  readonly mayBeBlank?: boolean;
  /** When all of a function's defining arguments are blank, its formula was filled down past the data. */
  readonly defining?: boolean;
  /** An argument that was added after `options` was released, and so stands after it. */
  readonly afterOptions?: boolean;
  /** As someone would type it. */
  readonly default?: number | string;
  /** Whether 0 is a possible value. If not, 0 means "not given", as a blank does. */
  readonly takesZero: boolean;
  /** A form may leave it empty for 0, as a drawing of spur gears leaves out the helix. */
  readonly emptyIsZero?: true;
  readonly range?: Range;
  readonly choices?: readonly string[];
  /** The value for the solver, from a cell that holds something. */
  readonly read: Reader<Value>;
  /** Set where a range is one value, such as a test's readings, and doesn't broadcast. */
  readRange?(cells: Matrix, reading: Reading): unknown;
  /** Set where such a range is a small table. */
  readonly columns?: readonly Quantity[];
  /** For a column of such a table: whether a row usually needs it. A form keeps it folded away in the other rows. */
  isUsualIn?(typed: (column: string) => string): boolean;
  /** What the working takes in its place, where its value is more than a number or a keyword: `name.part`. */
  readonly parts?: readonly Quantity[];
  /** Such a value as the working's inputs, by name and in the units of the sheet. */
  readonly spell?: (value: never) => Readonly<Record<string, number | string | readonly number[] | undefined>>;
  /** Another label and unit, where what is typed in it or in another input changes what it means. */
  readAs?(typed: (name: string) => Cell): Partial<Measure> | undefined;
  /** The same, where only its label changes. */
  labelAs?(typed: (name: string) => Cell): Partial<Measure> | undefined;
  /** Set on the input that does the changing: the other's label says it all, so a report doesn't list its default. */
  readonly isShownByLabel?: true;
  /** What a form offers for it. Any other value can still be typed. */
  readonly suggestions?: () => readonly Suggestion[];
}

/** The values of a list of quantities, by name. */
export type Inputs<Quantities extends readonly Quantity[]> = {
  readonly [Each in Quantities[number] as Each["name"]]: ReturnType<Each["read"]>;
};

/** How a declaration says that a quantity may be left out. */
export type Presence = { readonly default?: number | string; readonly optional?: true };

/** A quantity with no default may be undefined if, and only if, it is optional. */
export type ValueOf<Spec, Value> = Spec extends { optional: true } ? Value | undefined : Value;

export const isRequired = (presence: Presence): boolean => presence.default === undefined && !presence.optional;

export function optional<Name extends string, Value>(
  quantity: Quantity<Name, Value>,
): Quantity<Name, Value | undefined> {
  return { ...quantity, required: false };
}

export function mayBeBlank<Name extends string, Value>(
  quantity: Quantity<Name, Value>,
): Quantity<Name, Value | undefined> {
  return { ...quantity, mayBeBlank: true };
}

/** A range of values that belong together, read row by row. Blanks keep their place, as undefined. */
export function series<Name extends string, Value>(each: Quantity<Name, Value>): Quantity<Name, (Value | undefined)[]> {
  const readRange = (cells: Matrix, reading: Reading): (Value | undefined)[] =>
    cells.flat().map((cell) => (isBlank(cell) ? undefined : readCell(each, cell, reading)));
  return { ...each, takesZero: false, read: (cell, reading) => readRange([[cell]], reading), readRange };
}

const NO_OTHER_CELLS: Reading = { decimalMark: () => undefined };

export function defaultValue<Value>(quantity: Quantity<string, Value>): Value | undefined {
  return quantity.default === undefined ? undefined : quantity.read(quantity.default, NO_OTHER_CELLS);
}

export function missing({ name, label }: Measure): InputError {
  return new InputError(INPUT_MESSAGES.missing, name, { label });
}

export const isZeroWord = keywordTest("zero");
export const isDefaultWord = keywordTest("default");
const WRITTEN_ZERO = /^\s*0(?:[.,]0*)?\s*$/;

/** Whether a cell leaves the quantity to its default. */
export function isNotGiven(quantity: Quantity, cell: Cell): boolean {
  if (typeof cell === "string" && isDefaultWord(cell)) return true;
  return !quantity.takesZero && (isBlank(cell) || (typeof cell === "string" && WRITTEN_ZERO.test(cell)));
}

/** The value of any cell, blank or not. */
export function readCell<Value>(quantity: Quantity<string, Value>, cell: Cell, reading: Reading): Value | undefined {
  if (typeof cell === "number" && cell !== 0) return quantity.read(cell, reading);
  if (typeof cell === "object" && cell !== null) {
    throw isCellError(cell)
      ? new PassedError(cell, quantity.name)
      : new InputError(INPUT_MESSAGES.notAValue, quantity.name);
  }
  if (isNotGiven(quantity, cell)) {
    if (quantity.required && !quantity.mayBeBlank) throw missing(quantity);
    return defaultValue(quantity);
  }
  const isZero = isBlank(cell) || (typeof cell === "string" && isZeroWord(cell));
  return quantity.read(isZero ? 0 : (cell ?? 0), reading);
}
