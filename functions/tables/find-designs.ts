import { type Area, areaAt, cellAddress, type Place } from "../cells/address.js";
import type { DecimalMark, Matrix } from "../cells/cell.js";
import { InputError } from "../cells/problem.js";
import { bestReading, claimedPart, hasDesigns } from "./best-reading.js";
import { cellsWithin, extentOf } from "./extent.js";
import type { Family } from "./family.js";
import { isEmpty } from "./field.js";
import { optionsWithin, type Pointing, pointingOptions } from "./pointing.js";
import { type MappedSection, type MappedTable, readTable } from "./read-table.js";

// The reader's way in for a whole sheet: the command and the pane both start here.

export interface Search {
  /** By default, all of the sheet but its stray cells. */
  readonly range?: Area | undefined;
  /** As a table function takes them, except that `@C5` is the sheet's own C5. */
  readonly options?: string | undefined;
  /** In the sheet's own cells. */
  readonly pointing?: Pointing | undefined;
  readonly decimalMark?: DecimalMark | undefined;
}

/** One family's designs on a sheet. Its function, given `area` and `options`, reads the same. */
export interface FoundTable {
  readonly table: MappedTable;
  /** The cells that were read. The table counts its lines and places from this one's first. */
  readonly area: Area;
  readonly options: string | undefined;
}

/** The likeliest table first, and then any of its family's group. Throws an `InputError` if there is none. */
export function findDesigns(families: readonly Family[], sheet: Matrix, search: Search = {}): FoundTable[] {
  const { range, pointing, decimalMark } = search;
  const area = range ? usedPart(sheet, range) : extentOf(sheet);
  const written = [search.options, pointing && pointingOptions(pointing)].filter(Boolean).join("; ");
  const options = written ? optionsWithin(written, area) : undefined;
  const cells = cellsWithin(sheet, area);
  const settings = options === undefined ? undefined : [[options]];
  const best = bestReading(families, cells, settings, decimalMark);
  const tables = [best];
  const claimed = new Set<string>();
  const inTurn = [...families.filter(({ signs }) => signs), ...families.filter(({ signs }) => !signs)];
  for (const family of best.family.signs ? inTurn : []) {
    const table = tables.at(-1) as MappedTable;
    if (family === best.family || family.group !== best.family.group || (family.signs && !best.mentions(family.signs)))
      continue;
    for (const section of table.sections)
      for (const line of section.designs)
        for (const place of definingPlaces(table, section, line)) claimed.add(cellAddress(place));
    try {
      const own = claimedPart(readTable(family, cells, settings, decimalMark));
      const other = own && without(own, (place) => claimed.has(cellAddress(place)));
      if (other && hasDesigns(other)) tables.push(other);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  // Where the plain family has most of a sheet, its results are the ones asked for by default.
  const count = ({ sections }: MappedTable): number => sections.reduce((sum, { designs }) => sum + designs.length, 0);
  return tables
    .reverse()
    .sort((p, q) => count(q) - count(p))
    .map((table) => ({ table, area, options }));
}

function usedPart(sheet: Matrix, range: Area): Area {
  const inside = extentOf(cellsWithin(sheet, range));
  return areaAt(range, inside.rows, inside.columns);
}

/** The cells that make a design what it is, in the order of its family's `defining`. */
export function definingPlaces({ family }: MappedTable, { columns }: MappedSection, line: number): Place[] {
  const fields = family.defining.flatMap((name) =>
    columns.filter(({ roles, field }) => !field.shared && roles.some(({ targets }) => targets.includes(name))),
  );
  return fields.flatMap(({ field }) => (!isEmpty(field.cell(line)) && field.place?.(line)) || []);
}

/** A table without the designs whose first defining cell is another family's. */
function without(table: MappedTable, isClaimed: (place: Place) => boolean): MappedTable {
  const sections = table.sections.map((section) => ({
    ...section,
    designs: section.designs.filter((line) => !definingPlaces(table, section, line).slice(0, 1).some(isClaimed)),
  }));
  return { ...table, sections };
}

/** A place of the table as the sheet counts it. */
export const onSheet = ({ area }: FoundTable, { row, column }: Place): Place => ({
  row: area.row + row,
  column: area.column + column,
});
