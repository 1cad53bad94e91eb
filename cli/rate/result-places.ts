import { storedCellsIn } from "../../files/xlsx/read-sheet.js";
import { type Area, areaAt, isOnSheet, lastCell, overlap, type Place } from "../../functions/cells/address.js";
import type { Slot } from "../../functions/cells/asked-outputs.js";
import { type Cell, isCellError } from "../../functions/cells/cell.js";
import type { TableOutput } from "../../functions/tables/family.js";
import { groupsOf } from "../../functions/tables/grouping.js";
import { lanesOf, sectionName } from "../../functions/tables/lanes.js";
import { slotHeader } from "../../functions/tables/request.js";
import { Failure } from "../failure.js";
import type { RatedBatch } from "./calculate.js";
import type { SourceSheet } from "./source.js";

/** One table's batches, and where their results go. */
export interface Placed {
  readonly batches: readonly RatedBatch[];
  /** How many groups of results its table function gives. */
  readonly lanes: number;
  laneOf(batch: RatedBatch): number;
  /** On the sheet, for a line of the table and a result's position among those asked for. */
  placeOf(line: number, position: number, lane: number): Place;
  headerOf(batch: RatedBatch, position: number): string;
}

/** Finds a place for one sheet's results: the first free columns after its tables, or the first free rows under them. */
export function placeResults(all: readonly RatedBatch[]): Placed[] {
  const tables = groupsOf(all, ({ table }) => table);
  const taken: Area[] = [];
  return tables.map((batches) => {
    const { sheet, table, area, slots } = batches[0] as RatedBatch;
    const isDown = table.runs === "down";
    const bySection = lanesOf(table.sections);
    const lanes = Math.max(...bySection) + 1;
    const count = lanes * slots.length;
    const last = lastCell(area);
    // A card with its values first has its results' names after them, perhaps beyond its last column.
    const columns = Math.max(
      area.columns,
      ...table.sections.map(({ headerLine, designs }) => Math.max(headerLine, designs.at(-1) ?? 0) + 1),
    );
    const wanted = isDown
      ? { ...area, column: last.column + 1, columns: count }
      : { ...area, row: last.row + 2, rows: count, columns };
    const free = firstFree(wanted, isDown, sheet, [...sheet.merges, ...sheet.covered(), ...taken]);
    taken.push(free);
    return {
      batches,
      lanes,
      laneOf: ({ section }) => bySection[table.sections.indexOf(section)] ?? 0,
      placeOf: (line, position, lane) =>
        isDown
          ? { row: area.row + line, column: free.column + position * lanes + lane }
          : { row: free.row + position * lanes + lane, column: area.column + line },
      headerOf({ section }, position) {
        const names = [tables.length > 1 && table.family.label.en, lanes > 1 && sectionName(section, table.sections)];
        return [slotHeader(slots[position] as Slot<TableOutput>), ...names].filter(Boolean).join(", ");
      },
    };
  });
}

function firstFree(wanted: Area, isDown: boolean, { rows, name }: SourceSheet, obstacles: readonly Area[]): Area {
  const filledIn = (area: Area): Area | undefined => {
    const found = storedCellsIn({ values: rows }, area).findLast(({ value }) => value !== "" && value !== null);
    return found && areaAt(found);
  };
  let area = wanted;
  for (let hit; (hit = obstacles.find((each) => overlap(each, area)) ?? filledIn(area));)
    area = isDown ? { ...area, column: lastCell(hit).column + 1 } : { ...area, row: lastCell(hit).row + 2 };
  if (isOnSheet(lastCell(area))) return area;
  throw new Failure(
    `Sheet "${name}" has no free place for the results. Clear some ${isDown ? "columns beside" : "rows under"} the table, or write a .csv file.`,
  );
}

/** The results as values, each beside its design. A failure is its message. */
export function resultValues(all: readonly RatedBatch[]): (Place & { value: Cell })[] {
  return placeResults(all).flatMap((placed) =>
    placed.batches.flatMap((batch) =>
      batch.slots.flatMap((_, position) => {
        const at = (line: number): Place => placed.placeOf(line, position, placed.laneOf(batch));
        const { headerLine, designs } = batch.section;
        const values = designs.map((line, design) => {
          const cell = batch.results[design]?.[position];
          return { ...at(line), value: isCellError(cell) ? (cell.message ?? cell.code) : cell };
        });
        return headerLine < 0 ? values : [{ ...at(headerLine), value: placed.headerOf(batch, position) }, ...values];
      }),
    ),
  );
}
