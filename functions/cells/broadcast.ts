import { INPUT_MESSAGES } from "../messages/input.js";
import { cellAt, columnCount, isBlank, type Matrix } from "./cell.js";
import { InputError } from "./problem.js";

/** A range whose cell differs from design to design. */
interface Source {
  readonly name: string;
  readonly cells: Matrix;
  /** Whether a design must have a value here. */
  readonly needed: boolean;
}

/** The grid of designs that a call's ranges make, as in Excel's own functions. */
export class Broadcast {
  rows = 1;
  columns = 1;
  private readonly downward: Source[] = [];
  private readonly sideways: Source[] = [];
  private first: Source | undefined;

  /** Whether every range along one axis is blank at this place. */
  isBlankLine(row: number, column: number): boolean {
    return areBlank(this.downward, row, column) || areBlank(this.sideways, row, column);
  }

  /** Refuses ranges, for a result that has room for one design. */
  requireSingle(): void {
    if (this.first) throw new InputError(INPUT_MESSAGES.oneDesignOnly, this.first.name);
  }

  protected addSource(source: Source): void {
    const [rows, columns] = [source.cells.length, columnCount(source.cells)];
    if (rows > 1) this.rows = joinAxis(this.downward, source, rows, this.rows);
    if (columns > 1) this.columns = joinAxis(this.sideways, source, columns, this.columns);
    this.first ??= source;
  }
}

function joinAxis(axis: Source[], source: Source, length: number, lengthSoFar: number): number {
  const [first] = axis;
  if (first && length !== lengthSoFar) {
    const size = ({ cells }: Source): string => `${cells.length}×${columnCount(cells)}`;
    throw new InputError(INPUT_MESSAGES.sizesDiffer, source.name, {
      size: size(source),
      other: first.name,
      otherSize: size(first),
    });
  }
  axis.push(source);
  return length;
}

/** All blank, and one of them can't be: a sweep of x1 from 0 is not an unused row. */
function areBlank(axis: readonly Source[], row: number, column: number): boolean {
  let anyNeeded = false;
  for (const { cells, needed } of axis) {
    if (!isBlank(cellAt(cells, row, column))) return false;
    anyNeeded ||= needed;
  }
  return anyNeeded;
}
