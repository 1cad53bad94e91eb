import type { Place } from "../cells/address.js";
import { type Cell, isBlank } from "../cells/cell.js";
import { parseNumber } from "../cells/number-text.js";
import type { Text } from "../language.js";
import type { Phrase } from "../messages/phrase.js";
import { isUnit, LONGEST_HEADER } from "./header.js";
import type { End } from "./role.js";

/** One quantity of someone's table: a column, or a row where the designs run across. */
export interface Field {
  /** The cells that head it, outermost first. */
  readonly parts: readonly string[];
  /** A heading that may be merged over it from an earlier field, such as "Pinion". */
  readonly group?: string | undefined;
  /** Whether its first part heads later fields too. */
  readonly opensGroup?: boolean;
  /** From 1, as `#3` names it in `options`. */
  readonly number: number;
  /** It stands outside the table, and holds one value for every design. */
  readonly shared?: boolean;
  /** What `options` may also call it: its header before a stage's name was taken off, or its address. */
  readonly alias?: string;
  /** Its cell for the design on a line of the table. */
  cell(line: number): Cell;
  /** Where that cell is, counting the table from A1. */
  readonly place?: ((line: number) => Place | undefined) | undefined;
  /** Its value is made of several cells, or of a part of one, so a formula can't simply refer to it. */
  readonly isComposed?: boolean;
  /** In a list of parts, the same column as each member of a design has it. */
  readonly members?: readonly Field[];
  /** It belongs to a whole design, even where its parts are listed one by one. */
  readonly ofDesign?: boolean;
  /** Where it is stated once for a train: whether the design on a line is at one end of that. */
  readonly reaches?: ((end: End, line: number) => boolean) | undefined;
  /** What was assumed in finding its value. */
  readonly doubt?: Text | undefined;
}

/** A header and the lines under it. A line is a row, or a column where the designs run across. */
export interface Section {
  readonly fields: readonly Field[];
  readonly headerLine: number;
  readonly lines: number[];
  /** The words that stand over it. */
  readonly title?: string | undefined;
  /** What was assumed in finding its designs. */
  readonly doubt?: Phrase | undefined;
  /** Why no designs can be made of its lines. */
  readonly refusal?: Phrase | undefined;
  /** Why no design can be made of one line. */
  readonly faults?: ReadonlyMap<number, Phrase>;
}

/** `down` has a design to a row; `across` a design to a column, which takes in one design to a sheet. */
export type Runs = "down" | "across";

export const headerText = ({ parts }: Field): string => parts.join(" ").replace(/\s+/g, " ");

/** A dash stands for "none" as a blank does. */
export const isEmpty = (cell: Cell): boolean =>
  isBlank(cell) || (typeof cell === "string" && /^\s*[-–—]+\s*$/.test(cell));

export function isNumeric(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number" && cell !== 0;
  const typed = /^\s*[-−+.,]?\d/.test(cell) ? parseNumber(cell) : undefined;
  return !!typed && (typed.unit === "" || isUnit(typed.unit));
}

/** A date of the years 1968 to 2064, as a formula receives it. */
export const mayBeDate = (cell: Cell): boolean => typeof cell === "number" && cell >= 25_000 && cell <= 60_000;

/** A cell's number, whatever its unit. */
export const numberIn = (cell: Cell): number | undefined =>
  typeof cell === "string" ? parseNumber(cell)?.value : typeof cell === "number" ? cell : undefined;

export const isLabel = (cell: Cell): cell is string =>
  typeof cell === "string" && cell.length <= LONGEST_HEADER && !isEmpty(cell) && !isNumeric(cell);

/** Enough lines to tell what a field holds. */
const SAMPLE = 30;

/** The first few cells of a field that hold something. */
export function sampleOf(field: Field, lines: readonly number[]): Cell[] {
  const cells: Cell[] = [];
  for (const line of lines) {
    const cell = field.cell(line);
    if (!isEmpty(cell) && cells.push(cell) === SAMPLE) break;
  }
  return cells;
}

/** A number with the unit from its header or its neighbour, as if it had been typed so. One with its own keeps it. */
export function withUnit(cell: Cell, unit: string): Cell {
  // The last 0 keeps 1.125 from being taken for a thousand and more.
  if (typeof cell === "number" && cell !== 0) return `${String(cell).replace(/\.\d{3}$/, "$&0")} ${unit}`;
  if (typeof cell !== "string" || Number(cell) === 0) return cell;
  // A fraction, such as 9/32, is a number only with its inches.
  return parseNumber(cell)?.unit === "" || parseNumber(`${cell} ${unit}`)?.unit === unit ? `${cell} ${unit}` : cell;
}
