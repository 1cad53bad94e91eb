import type { Place } from "../cells/address.js";
import type { Cell } from "../cells/cell.js";
import { parseNumber } from "../cells/number-text.js";
import { type Quantity, readCell, type Reading } from "../cells/quantity.js";
import { fromSolver, unitOf } from "../cells/units.js";
import { inputsOf } from "./family.js";
import { headerText, isEmpty, withUnit } from "./field.js";
import { joinedText, type Source, sourcesOf, tidyCell } from "./inputs.js";
import type { MappedSection, MappedTable } from "./read-table.js";

// One design of a table, as someone would type it into a function or a form.

export interface DesignEntry {
  /** With its unit, where that isn't the usual one. */
  readonly cell: Cell;
  /** The table's cell that it is, unless it was worked out or mended. */
  readonly place?: Place | undefined;
  /** That of the plain number there, where `cell` has added it. */
  readonly unit?: string | undefined;
  /** The columns that it was worked out from, if it has no `place`. */
  readonly headers?: readonly string[];
}

const DIGITS = 12;

/** "1,500" can be read only beside the table's other cells. */
function unambiguous(cell: Cell, reading: Reading): Cell {
  const typed = typeof cell === "string" ? parseNumber(cell) : undefined;
  const mark = typed?.grouped === undefined ? undefined : reading.decimalMark();
  if (!typed || !mark) return cell;
  const value = mark === typed.mark ? typed.value : typed.grouped;
  return typed.unit ? withUnit(value, typed.unit) : value;
}

/** By name, each input that the design on a line has for any of its family's functions. */
export function designEntries(table: MappedTable, { columns }: MappedSection, line: number): Map<string, DesignEntry> {
  const { family, reading, mentions } = table;
  const entries = new Map<string, DesignEntry>();
  const inputs = family.calculations.flatMap((calculation) =>
    inputsOf(calculation).map((quantity) => ({ quantity, calculation })),
  );

  function valueOf(name: string): number {
    const quantity = inputs.find((each) => each.quantity.name === name)?.quantity as Quantity;
    return readCell(quantity, entryOf(name)?.cell, reading) as number;
  }

  function entryFrom(source: Source, quantity: Quantity): DesignEntry {
    const { field, unit = unitOf(source.role.measure.unit) } = source.column;
    const { role } = source;
    const own = field.cell(line);
    const tidy = unambiguous(tidyCell(source, own), reading);
    const isUsual = unit.symbol === unitOf(quantity.unit).symbol;
    const cell = isUsual ? tidy : withUnit(tidy, unit.symbol);
    const headers = field.number > 0 ? [headerText(field)] : [];
    if (role.derive && !role.needsOnlyItsUnit) {
      try {
        const value = role.derive(readCell(role.quantity ?? quantity, cell, reading), valueOf);
        const number = (): number => Number(fromSolver(value as number, unitOf(quantity.unit)).toPrecision(DIGITS));
        return { cell: role.typed?.(value as never) ?? number(), headers };
      } catch {
        // The design's own error says why.
        return { cell: null, headers };
      }
    }
    const place = field.place?.(line);
    const isItsCell = !field.isComposed && place && table.cells[place.row]?.[place.column] === tidy;
    return isItsCell ? { cell, place, unit: cell === tidy ? undefined : unit.symbol } : { cell, headers };
  }

  function entryOf(name: string): DesignEntry | undefined {
    const { quantity, calculation } = inputs.find((each) => each.quantity.name === name) ?? {};
    if (!quantity || !calculation) return undefined;
    const all = sourcesOf(quantity, columns, family);
    const sources = all.filter(({ column }) => !isEmpty(column.field.cell(line)));
    const [first] = sources;
    if (!first) {
      const assumed = family.assume(name, { calculation, mentions, rolesFor: () => [name] })?.value;
      const blank = all.find(({ role }) => !role.derive && !role.joins);
      // A helix or a shift that is 0 today still has its cell.
      if (blank && quantity.takesZero && calculation.parameters.includes(quantity))
        return { ...entryFrom(blank, quantity), cell: 0 };
      return all.length === 0 && assumed === 0 ? { cell: 0 } : undefined;
    }
    if (first.role.joins === "text" && (sources.length > 1 || first.role.tidy))
      return { cell: joinedText(sources, line), headers: sources.map(({ column }) => headerText(column.field)) };
    if (first.role.joins !== "least") return entryFrom(first, quantity);
    const size = ({ cell }: DesignEntry): number => {
      try {
        return readCell(quantity, cell, reading) as number;
      } catch {
        return -Infinity;
      }
    };
    return sources.map((each) => entryFrom(each, quantity)).sort((p, q) => size(p) - size(q))[0];
  }

  for (const name of new Set(inputs.map(({ quantity }) => quantity.name))) {
    const entry = entryOf(name);
    if (entry) entries.set(name, entry);
  }
  return entries;
}
