import { cellAddress, type Place } from "../../functions/cells/address.js";
import { type Cell, isCellError, type Matrix } from "../../functions/cells/cell.js";
import { phrase } from "../../functions/messages/phrase.js";
import { areaOf, type Entry, type SheetArea, type SheetCell, type Workbook } from "../workbook/workbook.js";
import { Mismatch } from "./check.js";
import { FINDINGS } from "./words.js";

export const CORNER: Place = { row: 0, column: 0 };

/** Excel calls a function after a pause, and its first call may wait for the add-in to start. */
const PATIENCE_MILLISECONDS = 20_000;
const BETWEEN_LOOKS_MILLISECONDS = 250;
/** A published figure has seven digits. */
const SAME_WITHIN = 1e-7;

const shownAs = (cell: Cell): SheetCell["value"] =>
  isCellError(cell) ? cell.code : cell === "" ? null : (cell ?? null);

function isSame(found: SheetCell["value"], expected: SheetCell["value"]): boolean {
  if (typeof found !== "number" || typeof expected !== "number") return found === expected;
  return Math.abs(found - expected) <= SAME_WITHIN * Math.abs(expected) + Number.EPSILON;
}

/** The sheet on which the checks work. They write nowhere else. */
export class Scratch {
  constructor(
    readonly workbook: Workbook,
    readonly sheet: string,
  ) {}

  area({ row, column }: Place, rows = 1, columns = 1): SheetArea {
    return { sheet: this.sheet, row, column, rows, columns };
  }

  write(rows: readonly (readonly Entry[])[], place = CORNER): Promise<void> {
    return this.workbook.write(this.area(place), rows);
  }

  /** Tries something until it no longer finds a mismatch, or time is up. */
  async eventually(attempt: () => void | Promise<void>): Promise<void> {
    for (const end = performance.now() + PATIENCE_MILLISECONDS; ;) {
      // The last try starts after the time is up, since a long calculation may have held the page until then.
      const isLast = performance.now() > end;
      try {
        return await attempt();
      } catch (error) {
        if (isLast || !(error instanceof Mismatch)) throw error;
      }
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOOKS_MILLISECONDS));
    }
  }

  /** Throws unless the cells from a place hold these values now. */
  async compare(expected: Matrix, place = CORNER): Promise<void> {
    const cells = await this.workbook.read(areaOf(this.area(place), expected));
    for (const [down, line] of cells.entries()) {
      for (const [across, { value }] of line.entries()) {
        const wanted = shownAs(expected[down]?.[across]);
        if (isSame(value, wanted)) continue;
        const cell = cellAddress({ row: place.row + down, column: place.column + across });
        const values = { cell, found: JSON.stringify(value ?? ""), expected: JSON.stringify(wanted ?? "") };
        throw new Mismatch(phrase(FINDINGS.differs, values));
      }
    }
  }

  /** The same, once they have been calculated. */
  expect(expected: Matrix, place = CORNER): Promise<void> {
    return this.eventually(() => this.compare(expected, place));
  }

  async empty(): Promise<void> {
    const used = (await this.workbook.usedAreas()).find(({ sheet }) => sheet === this.sheet);
    if (used) await this.workbook.clear(used);
  }
}
