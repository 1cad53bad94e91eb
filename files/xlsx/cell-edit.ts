import { type Area, areaAt, cellCount, type Place } from "../../functions/cells/address.js";
import { type Cell, columnCount, type Matrix } from "../../functions/cells/cell.js";
import { worksOnArrays } from "./array-evaluation.js";
import { storedFormula } from "./formula-spelling.js";
import { tokenize } from "./formula-tokens.js";
import type { CellStyle } from "./styles.js";

/** What a cell is to hold. With no `formula`, any that it had goes. */
export interface CellEdit extends Place {
  /** Text stays text, whatever it looks like. With a formula, this is its stored result. */
  readonly value: Cell;
  readonly formula?: FormulaEdit | undefined;
  /** Whether the value belongs to the array of a formula in another cell. */
  readonly spilled?: boolean | undefined;
  /** A new style, or the number of one that the workbook has. Without it the cell keeps its own. */
  readonly style?: CellStyle | number | undefined;
}

export interface FormulaEdit {
  /** As a file holds it: see `storedFormula`. Without it the cell keeps the formula that it has. */
  readonly text?: string | undefined;
  /** The cells that it fills, if it is an array formula. */
  readonly area?: Area | undefined;
  /** Whether that array is a spill, whose size follows its result. */
  readonly dynamic?: boolean | undefined;
}

/** A formula, as typed in English, whose result fills an area. */
export function formulaEdit(typed: string, area: Area): FormulaEdit {
  const text = storedFormula(typed);
  return cellCount(area) > 1 || worksOnArrays(tokenize(text)) ? { text, area, dynamic: true } : { text };
}

/**
 * The edits that enter a formula, as typed in English, and store its results: one cell, or a spill.
 *
 * LibreOffice shows the stored result of a one-cell formula, but recalculates every array on opening, so there a
 * spill of ours reads #NAME?. A workbook that must show its values anywhere needs a formula in each cell.
 */
export function formulaEdits(place: Place, typed: string, results: Matrix, style?: CellEdit["style"]): CellEdit[] {
  const formula = formulaEdit(typed, areaAt(place, results.length, columnCount(results)));
  return results.flatMap((values, down) =>
    values.map((value, across) => ({
      row: place.row + down,
      column: place.column + across,
      value,
      style,
      ...(down === 0 && across === 0 ? { formula } : { spilled: true }),
    })),
  );
}
