import { INPUT_MESSAGES } from "../messages/input.js";
import { Broadcast } from "./broadcast.js";
import { type Arguments, type Cell, cellAt, type DecimalMark, isBlank, isSingle, type Matrix } from "./cell.js";
import { cannotBeBlank, type InputPlan, splitArguments } from "./input-plan.js";
import { decimalMarkOf } from "./number-text.js";
import { layOutOptions, readOptionCell, readOptionsText } from "./options.js";
import { InputError } from "./problem.js";
import { isNotGiven, type Quantity, readCell, type Reading } from "./quantity.js";
import { ValueRange } from "./value-range.js";

type Values = Record<string, unknown>;

/** Where an option's value is kept apart from that of the argument of the same name. */
const optionKey = ({ name }: Quantity): string => `options.${name}`;

/** How many different texts a source keeps parsed. A column of materials has a handful. */
const REMEMBERED_TEXTS = 1000;

function remembering<Value>(read: (cell: Cell) => Value): (cell: Cell) => Value {
  const known = new Map<string, Value>();
  return (cell) => {
    if (typeof cell !== "string") return read(cell);
    const value = known.get(cell) ?? read(cell);
    if (known.size < REMEMBERED_TEXTS) known.set(cell, value);
    return value;
  };
}

/**
 * Reads one call's arguments as the inputs of each design. Single cells and options are read once,
 * here; only the ranges are read again for each design.
 */
export class Designs<Input> extends Broadcast implements Reading {
  private readonly values: Values;
  private readonly ranges: ValueRange[] = [];
  /** Reads a design's own text of options. */
  private optionsAt: ((row: number, column: number) => Map<Quantity, unknown>) | undefined;
  private readonly givenOptions = new Set<Quantity>();
  /** A bad single cell spoils every design, but leaves unused rows empty. */
  private failure: { readonly error: unknown } | undefined;
  private mark: { readonly found: DecimalMark | undefined } | undefined;

  /** `args` are in the formula's order, after any `what`. */
  constructor(
    private readonly plan: InputPlan,
    private readonly args: Arguments,
    knownMark?: DecimalMark,
  ) {
    super();
    this.values = { ...plan.defaults };
    if (knownMark) this.mark = { found: knownMark };
    const { parameters, options } = splitArguments(plan, args);
    plan.parameters.forEach((quantity, position) => this.addArgument(quantity, parameters[position]));
    if (options) this.addOptions(options);
  }

  decimalMark(): DecimalMark | undefined {
    return (this.mark ??= { found: decimalMarkOf(this.args) }).found;
  }

  /** Whether this place holds no design at all, so that its result is left empty. */
  isUnused(row: number, column: number): boolean {
    if (this.isBlankLine(row, column)) return true;
    for (const position of this.plan.defining) {
      const cells = this.args[position];
      if (cells && !isBlank(cellAt(cells, row, column))) return false;
    }
    return this.plan.defining.length > 0;
  }

  /** One design's inputs, in the solver's units. */
  at(row: number, column: number): Input {
    if (this.failure) throw this.failure.error;
    const values = { ...this.values };
    for (const range of this.ranges) values[range.key] = range.valueAt(row, column, this);
    if (this.optionsAt) for (const [option, value] of this.optionsAt(row, column)) values[this.keyOf(option)] = value;
    if (this.plan.alsoOptions.length > 0) this.merge(values);
    return values as Input;
  }

  /** Whether the user gave this quantity, in a call for one design. */
  isGiven(quantity: Quantity): boolean {
    const position = this.plan.parameters.indexOf(quantity);
    if (position < 0) return this.givenOptions.has(quantity);
    const cells = splitArguments(this.plan, this.args).parameters[position];
    return !!cells && !isNotGiven(quantity, cells[0]?.[0]);
  }

  /** An option fills a blank argument of its name, and must agree with one that is given. */
  private merge(values: Values): void {
    for (const quantity of this.plan.alsoOptions) {
      const option = values[optionKey(quantity)];
      values[quantity.name] ??= option;
      if (option !== undefined && option !== values[quantity.name])
        throw new InputError(INPUT_MESSAGES.argumentAndOption, quantity.name);
    }
  }

  private keyOf(option: Quantity): string {
    return this.plan.alsoOptions.includes(option) ? optionKey(option) : option.name;
  }

  private addArgument(quantity: Quantity, cells: Matrix | null | undefined): void {
    if (cells && !isSingle(cells) && !quantity.readRange) {
      this.addRange(quantity, quantity.name, cells, readCell);
      return;
    }
    try {
      if (cells && quantity.readRange) this.values[quantity.name] = quantity.readRange(cells, this);
      else if (cells || quantity.required) this.values[quantity.name] = readCell(quantity, cells?.[0]?.[0], this);
    } catch (error) {
      this.failure ??= { error };
    }
  }

  private addOptions(matrix: Matrix): void {
    const laidOut = layOutOptions(matrix, this.plan.options);
    if (!laidOut && !isSingle(matrix)) this.addOptionTexts(matrix);
    for (const { quantity, cells } of laidOut ?? []) {
      if (!isSingle(cells)) this.addRange(quantity, this.keyOf(quantity), cells, readOptionCell);
    }
    try {
      if (isSingle(matrix)) {
        for (const [quantity, value] of readOptionsText(matrix[0]?.[0], this.plan.options, this))
          this.giveOption(quantity, value);
      }
      for (const { quantity, cells } of laidOut ?? []) {
        const cell = cells[0]?.[0];
        if (isSingle(cells) && !isNotGiven(quantity, cell))
          this.giveOption(quantity, readOptionCell(quantity, cell, this));
      }
    } catch (error) {
      this.failure ??= { error };
    }
  }

  private giveOption(quantity: Quantity, value: unknown): void {
    this.values[this.keyOf(quantity)] = value;
    this.givenOptions.add(quantity);
  }

  private addRange(
    quantity: Quantity,
    key: string,
    cells: Matrix,
    readAny: (quantity: Quantity, cell: Cell, reading: Reading) => unknown,
  ): void {
    const readOther = remembering((cell) => readAny(quantity, cell, this));
    this.ranges.push(new ValueRange(key, cells, quantity.read, readOther));
    this.addSource({ name: quantity.name, cells, needed: cannotBeBlank(quantity) });
  }

  /** A text of options for each design. */
  private addOptionTexts(cells: Matrix): void {
    const read = remembering((cell) => readOptionsText(cell, this.plan.options, this));
    this.optionsAt = (row, column) => read(cellAt(cells, row, column));
    this.addSource({ name: "options", cells, needed: false });
  }
}
