import { isOnSheet, keyOf } from "../../files/xlsx/area.js";
import { isSameValue } from "../../files/xlsx/cell-xml.js";
import type { Sheet } from "../../files/xlsx/read.js";
import { storedCellsIn } from "../../files/xlsx/read-sheet.js";
import {
  type Area,
  areaAt,
  cellAddress,
  cellCount,
  enclose,
  lastCell,
  overlap,
  type Place,
  placesIn,
} from "../../functions/cells/address.js";
import { type Cell, columnCount, isCellError } from "../../functions/cells/cell.js";
import { LIMITS } from "../../functions/cells/limits.js";
import { type Chain, precedentSearch } from "./chain.js";
import { type Context, engineFormula, whyUnsupported } from "./engine-formula.js";
import type { FormulaCell } from "./formula-cell.js";

export interface Change extends Place {
  readonly before: Cell;
  readonly value: Cell;
}

/** A formula's new result. */
export interface Result {
  readonly area: Area;
  readonly values: readonly (readonly Cell[])[];
  readonly changes: readonly Change[];
}

/** Why a formula has no new result. `cell` is the one at fault, which may lie further up the chain. */
export interface Obstacle {
  readonly cell: FormulaCell;
  readonly why: string;
}

/** An array entered with Ctrl+Shift+Enter keeps its size: a lone row or column is repeated, and the rest is #N/A. */
function fitted(values: Cell[][], { rows, columns }: Area): Cell[][] {
  const pick = <Item>(items: Item[] | undefined, i: number): Item | undefined => items?.[items.length === 1 ? 0 : i];
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => pick(pick(values, row), column) ?? { code: "#N/A" }),
  );
}

/** One calculation of a chain, from the values that the file has stored. */
export class Pass {
  readonly results = new Map<FormulaCell, Result>();
  readonly obstacles = new Map<FormulaCell, Obstacle>();
  private readonly areas = new Map<unknown, Area | undefined>();
  private readonly obstacleBefore: (cell: FormulaCell) => Obstacle | undefined;
  private readonly changedBefore: (cell: FormulaCell) => true | undefined;

  constructor(
    private readonly context: Context,
    private readonly chain: Chain,
  ) {
    context.evaluator.reset();
    this.obstacleBefore = precedentSearch(chain, (each) => this.obstacles.get(each));
    this.changedBefore = precedentSearch(chain, (each) =>
      (this.results.get(each)?.changes.length ?? this.obstacles.has(each)) ? true : undefined,
    );
  }

  calculate(cell: FormulaCell): void {
    if (cell.callsOtherAddIn && !cell.callsGearsheet) {
      const isStale = this.changedBefore(cell);
      if (cell.stored !== "value") this.obstacles.set(cell, { cell, why: "another add-in has yet to calculate it" });
      else if (isStale) this.obstacles.set(cell, { cell, why: "it belongs to another add-in, and its inputs changed" });
      return;
    }
    const why = whyUnsupported(cell, this.context);
    const obstacle = why ? { cell, why } : this.obstacleBefore(cell);
    if (obstacle) return void this.obstacles.set(cell, obstacle);
    try {
      this.results.set(cell, this.place(cell, this.evaluate(cell)));
    } catch (error) {
      this.obstacles.set(cell, { cell, why: `the formula engine failed on it (${(error as Error).message})` });
    }
  }

  /** Calculates a formula without keeping its result, and adds the cells that it reached to those that it reads. */
  evaluate(cell: FormulaCell): Cell[][] {
    const formula = engineFormula(cell, this.context, (sheet, { row, column }) => {
      const anchor = sheet.formulas.get(keyOf(row, column));
      return this.areas.has(anchor) ? this.areas.get(anchor) : anchor && (anchor.area ?? areaAt(anchor));
    });
    const { values, reached } = this.context.evaluator.evaluate(formula, cell.sheet, cell.formula);
    cell.reads.push(...reached);
    if (cell.formula.kind === "array" && cellCount(cell.extent) > LIMITS.resultCells) throw new Error("too many cells");
    if (columnCount(values) === 0) return [[{ code: "#CALC!" }]];
    return cell.formula.kind === "array" ? fitted(values, cell.extent) : values;
  }

  private place(cell: FormulaCell, calculated: Cell[][]): Result {
    const { sheet, formula } = cell;
    const { evaluator } = this.context;
    const isOwn = ({ row, column }: Place): boolean => (sheet.formulas.get(keyOf(row, column)) ?? formula) === formula;
    const old = storedCellsIn(sheet, formula.area ?? areaAt(formula)).filter(isOwn);
    for (const place of old) evaluator.set(sheet, place, undefined);

    const wanted = areaAt(formula, calculated.length, columnCount(calculated));
    const blocked = cell.spills && cellCount(wanted) > 1 ? this.whyBlocked(cell, wanted) : undefined;
    const values = blocked ? [[{ code: "#SPILL!", message: blocked }]] : calculated;
    const area = blocked ? areaAt(formula) : wanted;
    this.areas.set(formula, blocked ? undefined : area);
    cell.extent = enclose(cell.extent, area);

    const changes: Change[] = [];
    for (const { row, column } of placesIn(area)) {
      const [before, value] = [sheet.values[row]?.[column], values[row - area.row]?.[column - area.column]];
      const same = isSameValue(before, value);
      evaluator.set(sheet, { row, column }, same && !isCellError(value) ? before : value);
      if (!same) changes.push({ row, column, before, value });
    }
    for (const { row, column, value } of old)
      if (!overlap(area, areaAt({ row, column }))) changes.push({ row, column, before: value, value: undefined });
    return { area, values, changes };
  }

  private whyBlocked(cell: FormulaCell, area: Area): string | undefined {
    const { sheet, formula } = cell;
    if (!isOnSheet(lastCell(area))) return "The result would run off the sheet.";
    if (sheet.merges.some((merge) => overlap(merge, area))) return "The result would run into merged cells.";
    if (this.context.names.tables.some((table) => table.sheet === sheet && overlap(table.area, area)))
      return "A result of several cells can't lie in a table.";
    for (const place of placesIn(area)) {
      const other = sheet.formulas.get(keyOf(place.row, place.column));
      if (other === formula || (!other && this.context.evaluator.isEmpty(sheet, place))) continue;
      this.waitForSpillAt(cell, sheet, place);
      return `${cellAddress(place)} is in the way of the result.`;
    }
    return undefined;
  }

  /** What is in the way may be another spill that is about to shrink, and so has to go first. */
  private waitForSpillAt(cell: FormulaCell, sheet: Sheet, place: Place): void {
    const area = areaAt(place);
    const isPending = (other: FormulaCell): boolean =>
      other.sheet === sheet && other !== cell && overlap(other.extent, area) && !this.results.has(other);
    const spill = sheet.formulas.has(keyOf(place.row, place.column)) ? undefined : this.chain.order.find(isPending);
    if (spill) cell.reads.push({ sheet, area: areaAt(spill.formula) });
  }
}
