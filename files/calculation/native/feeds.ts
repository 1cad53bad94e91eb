import type { Calculation } from "../../../functions/cells/calculation.js";
import { isBlank, isCellError, type Matrix, transpose } from "../../../functions/cells/cell.js";
import { splitArguments } from "../../../functions/cells/input-plan.js";
import { hasNamesAcross, layOutOptions, readOptionCell, readOptionsText } from "../../../functions/cells/options.js";
import { defaultValue, isNotGiven, type Quantity, readCell, type Reading } from "../../../functions/cells/quantity.js";
import { spellInput } from "../../../functions/working/work.js";
import { asTyped, formulaText, type Value } from "../terms.js";
import type { Fed } from "./arguments.js";
import { NotCompiled } from "./words.js";

// One design's inputs, as the cells that start its row of working.

export interface Feed {
  readonly value: Value;
  /** It follows the user's own cell by this. */
  readonly formula?: string | undefined;
  /** Set for a figure that was read from a text in the user's sheet. */
  readonly isReadOnce?: boolean | undefined;
}

/** A cell whose text was read once. The row holds only while it stays the same. */
export interface KeptText extends Fed {
  /** A header or an option's name, which nobody takes for a live input. */
  readonly isName: boolean;
}

export const valuesIn = (fed: readonly (readonly Fed[])[]): Matrix => fed.map((row) => row.map(({ cell }) => cell));

const literal = (value: number | string | boolean): string => formulaText(value, () => "");

/** As ranges broadcast. */
function fedAt(fed: readonly (readonly Fed[])[], row: number, column: number): Fed {
  const line = fed[fed.length > 1 ? row : 0] ?? [];
  return line[line.length > 1 ? column : 0] ?? { cell: null };
}

export function unchangedText({ cell, formula }: Fed): string {
  if (cell === null || cell === undefined || isCellError(cell)) return `${formula}=""`;
  return typeof cell === "string" ? `EXACT(${formula},${literal(cell)})` : `${formula}=${literal(cell)}`;
}

export class Feeds {
  readonly byName = new Map<string, Feed>();
  readonly kept: KeptText[] = [];
  /** What a text says beside its own figure, as a torque does of `load`, overrules an option. */
  private readonly implied = new Map<string, Feed>();

  /** `args` are in the formula's order, after any `what`. */
  constructor(
    private readonly calls: Calculation,
    args: readonly (Fed[][] | undefined)[],
    private readonly place: { readonly row: number; readonly column: number },
    private readonly reading: Reading,
  ) {
    const { parameters, options } = splitArguments(calls.plan, args);
    calls.parameters.forEach((quantity, i) => {
      const fed = parameters[i];
      if (fed && quantity.readRange) this.takeList(fed.flat());
      else if (fed ?? quantity.required) this.take(quantity, fedAt(fed ?? [], place.row, place.column), false);
    });
    if (options) this.takeOptions(options);
    for (const [name, feed] of this.implied) this.byName.set(name, feed);
  }

  keep(fed: Fed, isName: boolean): void {
    if (fed.formula && !this.kept.some(({ formula }) => formula === fed.formula)) this.kept.push({ ...fed, isName });
  }

  private takeList(cells: readonly Fed[]): void {
    if (cells.length > 1 || !isBlank(cells[0]?.cell)) throw new NotCompiled("list");
    for (const each of cells) this.keep(each, true);
  }

  private takeOptions(fed: Fed[][]): void {
    const { options } = this.calls.plan;
    const matrix = valuesIn(fed);
    const { row, column } = this.place;
    if (!layOutOptions(matrix, options)) {
      const text = fedAt(fed, row, column);
      this.keep(text, isBlank(text.cell));
      for (const [quantity, value] of readOptionsText(text.cell, options, this.reading))
        this.fix(quantity, value, !!text.formula);
      return;
    }
    const isAcross = hasNamesAcross(matrix, options);
    for (const [name, ...values] of isAcross ? transpose(fed) : fed) {
      const quantity = typeof name?.cell === "string" ? options.index.find(name.cell) : undefined;
      if (name) this.keep(name, true);
      if (quantity) this.take(quantity, fedAt([values], 0, isAcross ? row : column), true);
    }
  }

  private set(name: string, feed: Feed): void {
    // An option that stands in for an argument must agree with it, which a row doesn't check.
    if (this.byName.get(name)?.formula) throw new NotCompiled("argument");
    this.byName.set(name, feed);
  }

  private fix(quantity: Quantity, value: unknown, isReadOnce: boolean): void {
    if (quantity.readRange) throw new NotCompiled("list");
    for (const [name, spelt] of Object.entries(spellInput(quantity, value))) {
      if (spelt === undefined || typeof spelt === "object") continue;
      const feed = { value: typeof spelt === "number" ? asTyped(spelt) : spelt, isReadOnce };
      if (name === quantity.name) this.set(name, feed);
      else this.implied.set(name, feed);
    }
  }

  private take(quantity: Quantity, fed: Fed, isOption: boolean): void {
    const { cell, formula, joins } = fed;
    const isNumeric = !!quantity.range && !quantity.parts;
    if (formula && isNumeric && (typeof cell === "number" || isBlank(cell)))
      return this.follow(quantity, fed, isOption);
    if (formula && typeof cell !== "object" && quantity.choices?.includes(String(cell)))
      return this.set(quantity.name, { value: cell as Value, formula });
    if (joins && isNumeric && typeof joins.number.cell === "number")
      return this.convert(quantity, joins.number, joins.unit);
    this.keep(fed, isBlank(cell));
    // The add-in refuses such a design, and so will its row.
    if (quantity.required && isNotGiven(quantity, cell)) return;
    this.fix(quantity, (isOption ? readOptionCell : readCell)(quantity, cell, this.reading), !!formula);
  }

  /** A blank reaches a function as 0, which for most inputs means their default. */
  private follow(quantity: Quantity, { cell, formula = "" }: Fed, isOption: boolean): void {
    const { name, takesZero, required, mayBeBlank } = quantity;
    const value = typeof cell === "number" ? cell : 0;
    const isAmbiguous = isOption && takesZero && quantity.read(0, this.reading) !== defaultValue(quantity);
    const inPlaceOfZero = isAmbiguous ? "?" : takesZero || (required && !mayBeBlank) ? 0 : (quantity.default ?? "");
    if (inPlaceOfZero === 0 && typeof cell !== "string") return this.set(name, { value, formula });
    this.set(name, {
      value: value || inPlaceOfZero,
      formula: `IF(OR(${formula}=0,${formula}=""),${literal(inPlaceOfZero)},${formula})`,
    });
  }

  /** A unit scales a figure, or shifts it too, or makes it its reciprocal. Two readings tell which. */
  private convert(quantity: Quantity, { cell, formula }: Fed, unit: string): void {
    const read = (number: number): unknown => quantity.read(`${number} ${unit}`, { decimalMark: () => "." });
    const now = Number(cell);
    const figureAt = (number: number): number => Number(spellInput(quantity, read(number))[quantity.name]);
    const [value, stride] = [figureAt(now), Math.abs(now) / 64 || 1];
    this.fix(quantity, read(now), false);
    const next = figureAt(now + stride);
    const scale = Number(((next - value) / stride).toPrecision(12));
    const offset = value - scale * now;
    const zero = Math.abs(offset) > 1e-9 * Math.abs(value) ? Number(offset.toPrecision(11)) : 0;
    const isReciprocal = Math.abs(next * (now + stride) - value * now) < 1e-9 * Math.abs(value * now);
    const converted = isReciprocal
      ? `${literal(asTyped(value * now))}/${formula}`
      : `${formula}*${literal(scale)}${zero ? `+${literal(zero)}` : ""}`;
    this.byName.set(quantity.name, { value, formula: converted });
  }
}
