import { areaAt, isOnSheet, lastCell, overlap } from "../../functions/cells/address.js";
import { InputError } from "../../functions/cells/problem.js";
import { lanesOf, resultLength } from "../../functions/tables/lanes.js";
import { slotHeader } from "../../functions/tables/request.js";
import { trim } from "../../functions/tables/table-options.js";
import { isFilled } from "../designs/linked-cells.js";
import { numberFormat } from "../model/figures.js";
import { referenceTo } from "../workbook/references.js";
import { cellAt, overlapOnSheet, reachOf, type SheetArea, type Style, type Workbook } from "../workbook/workbook.js";
import type { RatedDesign } from "./compare.js";
import type { Connection } from "./connection.js";
import { liveText } from "./pointers.js";
import { type Source, withSpareRows } from "./source.js";
import { WORDS } from "./words.js";

const PIXELS_PER_LETTER = 8;
/** Each step passes a column or a row that is in use. */
const MOST_STEPS = 300;

/** The formula for a range that starts where the table does. With spare rows, its results end at the last design. */
export function tableFormula(connection: Connection, range: SheetArea, hasSpare: boolean): string {
  const { table, slots } = connection;
  const what = slots.map(({ output }) => output.name).join("; ");
  const own = connection.optionsFor(range);
  const options = hasSpare ? [...own, own.length > 0 ? "; " : "", `${trim.name}=yes`] : own;
  const args = [liveText([what], range), referenceTo(range, range.sheet), liveText(options, range)];
  return `=${table.family.name}(${args.filter(Boolean).join(",")})`;
}

/** Whether the sheet's formula is the one that these choices give, and reads all of the table. */
export function isCurrent(connection: Connection, { range, results }: Source): boolean {
  return [true, false].some((hasSpare) => results?.formula === tableFormula(connection, range, hasSpare));
}

async function isEmptyBut(workbook: Workbook, area: SheetArea, own: SheetArea | undefined): Promise<boolean> {
  const isOwn = (row: number, column: number): boolean =>
    !!own && overlap(own, areaAt({ row: area.row + row, column: area.column + column }));
  return (await workbook.read(area)).every((cells, row) =>
    cells.every((cell, column) => isOwn(row, column) || !isFilled(cell)),
  );
}

/** Where the last results are, if they still fit; else the first place after the table that is empty and in plain view. */
async function placeFor(workbook: Workbook, beside: SheetArea, isDown: boolean, last?: SheetArea): Promise<SheetArea> {
  const side = isDown ? "column" : "row";
  const same = last && last[side] >= beside[side] ? { ...beside, [side]: last[side] } : undefined;
  if (same && (await isEmptyBut(workbook, same, last))) return same;
  const tables = ((await workbook.tables?.()) ?? []).map(reachOf);
  for (let step = 0; step < MOST_STEPS; step++) {
    const area = { ...beside, [side]: beside[side] + step };
    if (!isOnSheet(lastCell(area))) break;
    if (tables.some((table) => overlapOnSheet(table, area)) || !(await isEmptyBut(workbook, area, last))) continue;
    if (!(await workbook.isCovered(area))) return area;
  }
  throw new InputError(WORDS.noRoom, undefined);
}

function stylesOf({ slots, table }: Connection, designs: readonly RatedDesign[], area: SheetArea): Style[] {
  const isDown = table.runs === "down";
  const lanes = lanesOf(table.sections);
  const formats = Array.from({ length: isDown ? area.columns : area.rows }, (_, at): Style => {
    const index = at % slots.length;
    const slot = slots[index] as Connection["slots"][number];
    const sizes = designs.flatMap(({ cells }) => (typeof cells[index] === "number" ? Math.abs(cells[index]) : []));
    const typical = sizes.find((size) => !Number.isInteger(size)) ?? 0;
    return {
      area: isDown ? { ...area, column: area.column + at, columns: 1 } : { ...area, row: area.row + at, rows: 1 },
      numberFormat: numberFormat(typical, slot.output),
      ...(isDown && { width: (slotHeader(slot).length + 2) * PIXELS_PER_LETTER }),
    };
  });
  const headings = table.sections.flatMap(({ headerLine }, index): Style[] => {
    const start = (lanes[index] ?? 0) * slots.length;
    const heading = isDown
      ? { row: area.row + headerLine, rows: 1, column: area.column + start, columns: slots.length }
      : { column: area.column + headerLine, columns: 1, row: area.row + start, rows: slots.length };
    return headerLine < 0 ? [] : [{ area: { ...area, ...heading }, look: "heading" }];
  });
  return [...formats, ...headings];
}

interface Insertion {
  readonly connection: Connection;
  readonly source: Source;
  readonly designs: readonly RatedDesign[];
  readonly grows: boolean;
  /** The results that these replace. Nothing else is written over. */
  readonly last: SheetArea | undefined;
}

/** Writes one formula, whose results line up with the table. Gives the cells that it fills, and the range that it reads. */
export async function writeResults(
  workbook: Workbook,
  { connection, source, designs, grows, last }: Insertion,
): Promise<{ area: SheetArea; range: SheetArea }> {
  const { slots, table } = connection;
  const isDown = table.runs === "down";
  const range = isDown && grows ? await withSpareRows(workbook, source) : source.area;
  const hasSpare = range.rows > source.area.rows;
  const count = slots.length * (Math.max(...lanesOf(table.sections)) + 1);
  const length = Math.max(resultLength(table), hasSpare ? 0 : isDown ? range.rows : range.columns);
  const beside = isDown
    ? { ...range, column: range.column + range.columns, columns: count, rows: length }
    : { ...range, row: range.row + range.rows, rows: count, columns: length };
  const area = await placeFor(workbook, beside, isDown, last);
  if (last && (last.row !== area.row || last.column !== area.column)) await workbook.clear(last);
  await workbook.write(area, [[{ formula: tableFormula(connection, range, hasSpare) }]]);
  const spare = { ...area, row: area.row + area.rows, rows: range.rows - area.rows };
  const isSpareFree = hasSpare && (await isEmptyBut(workbook, spare, undefined));
  await workbook.format(stylesOf(connection, designs, isSpareFree ? { ...area, rows: range.rows } : area));
  await workbook.select(cellAt(area));
  return { area, range };
}
