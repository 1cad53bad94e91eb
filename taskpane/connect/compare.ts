import type { Cell, ResultCell } from "../../functions/cells/cell.js";
import { number } from "../../functions/cells/number-quantity.js";
import { readCell } from "../../functions/cells/quantity.js";
import { findUnit, fromSolver, toSolver, type Unit, unitOf } from "../../functions/cells/units.js";
import type { Phrase } from "../../functions/messages/phrase.js";
import type { Column } from "../../functions/tables/column.js";
import type { TableOutput } from "../../functions/tables/family.js";
import { isEmpty, numberIn } from "../../functions/tables/field.js";
import type { MappedSection } from "../../functions/tables/read-table.js";
import type { Connection } from "./connection.js";

export interface RatedDesign {
  readonly section: MappedSection;
  readonly line: number;
  /** One for each of the connection's slots. */
  readonly cells: readonly ResultCell[];
  /** Which of its figures disagree, or are beyond belief. */
  readonly doubts: readonly Phrase[];
}

/** Both values are in the unit of the user's column. */
export interface Difference {
  readonly line: number;
  readonly theirs: number;
  readonly ours: number;
}

export interface Comparison {
  readonly column: Column;
  readonly unit: Unit;
  /** How many designs have both values. */
  readonly compared: number;
  readonly differences: readonly Difference[];
}

/** Half of the last digit written: 1.6 stands for anything from 1.55 to 1.65. */
function roundingOf(cell: Cell): number {
  const [mantissa = "", exponent] = (numberIn(cell) ?? 0).toExponential().split("e");
  const decimals = (mantissa.split(".")[1]?.length ?? 0) - Number(exponent);
  return 0.5 * 10 ** -Math.max(decimals, 0);
}

/** Reads the user's cells as an input in that unit would be read. Text that isn't a number gives undefined. */
function readerOf({ name, label }: TableOutput, unit: Unit, { table }: Connection): (cell: Cell) => number | undefined {
  const quantity = number({
    name,
    label,
    unit: unit.symbol,
    solverUnit: unit.symbol,
    range: { min: -1e30, max: 1e30 },
  });
  return (cell) => {
    try {
      return isEmpty(cell) ? undefined : readCell(quantity, cell, table.reading);
    } catch {
      return undefined;
    }
  };
}

/** Compares each column of the user's own results with ours. `tolerance` is a fraction of ours. */
export function compare(connection: Connection, designs: readonly RatedDesign[], tolerance: number): Comparison[] {
  return connection.readings.flatMap(({ column, result, unit: stated }) => {
    const place = connection.slots.findIndex(({ output }) => output.name === result);
    const slot = connection.slots[place];
    if (!slot) return [];
    const unit = (stated ? findUnit(stated, unitOf(slot.output.unit).kind) : undefined) ?? unitOf(slot.output.unit);
    const read = readerOf(slot.output, unit, connection);
    const pairs = designs.flatMap(({ section, line, cells }) => {
      const [theirs, ours] = [
        section.columns.includes(column) ? read(column.field.cell(line)) : undefined,
        cells[place],
      ];
      if (theirs === undefined || typeof ours !== "number") return [];
      return { line, theirs, ours: fromSolver(toSolver(ours, slot.unit), unit) };
    });
    const differences = pairs.filter(({ line, theirs, ours }) => {
      const cell = column.field.cell(line);
      // A round figure such as 2 may be exact or very rough, so its rounding excuses no more than a twentieth.
      const rounding = Math.min((roundingOf(cell) * theirs) / (numberIn(cell) ?? theirs), Math.abs(ours) / 20);
      return Math.abs(theirs - ours) > Math.max(tolerance * Math.abs(ours), rounding);
    });
    return { column, unit, compared: pairs.length, differences };
  });
}
