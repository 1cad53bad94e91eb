import { formulaLiteral } from "../../functions/help.js";
import { slotHeader } from "../../functions/tables/request.js";
import { numberFormat } from "../model/figures.js";
import { referenceTo } from "../workbook/references.js";
import type { SheetArea, Style, Workbook } from "../workbook/workbook.js";
import type { RatedDesign } from "./compare.js";
import type { Connection } from "./connection.js";
import { usedAreaOf } from "./source.js";

/** Results that the pane has put in the sheet. */
export interface Written {
  readonly area: SheetArea;
  readonly formula: string;
}

/** Excel refuses a longer text in a formula. */
const LONGEST_TEXT = /[^]{1,250}/gu;
const PIXELS_PER_LETTER = 8;

const textArgument = (written: string): string =>
  (written.match(LONGEST_TEXT) ?? []).map((part) => formulaLiteral(part)).join("&");

function tableFormula({ table, slots, options }: Connection, area: SheetArea): string {
  const what = slots.map(({ output }) => output.name).join("; ");
  const args = [textArgument(what), referenceTo(area, area.sheet), textArgument(options)];
  return `=${table.family.name}(${args.filter(Boolean).join(",")})`;
}

async function isFree(workbook: Workbook, area: SheetArea, own: SheetArea | undefined): Promise<boolean> {
  const isOwn = (row: number, column: number): boolean => !!own && row < own.rows && column < own.columns;
  const rows = await workbook.read(area);
  return rows.every((cells, row) =>
    cells.every(({ value, formula }, column) => isOwn(row, column) || (value === null && !formula)),
  );
}

/** Where the last results are if they still fit; else beside the table; else beyond all that the sheet holds. */
async function placeFor(
  workbook: Workbook,
  table: SheetArea,
  isDown: boolean,
  count: number,
  last?: Written,
): Promise<SheetArea> {
  const beyond = ({ row, rows, column, columns }: SheetArea): SheetArea =>
    isDown ? { ...table, column: column + columns, columns: count } : { ...table, row: row + rows, rows: count };
  if (last && (await workbook.read({ ...last.area, rows: 1, columns: 1 }))[0]?.[0]?.formula === last.formula) {
    const same = { ...beyond(table), row: last.area.row, column: last.area.column };
    if (await isFree(workbook, same, last.area)) return same;
  }
  if (await isFree(workbook, beyond(table), undefined)) return beyond(table);
  return beyond((await usedAreaOf(workbook, table.sheet)) ?? table);
}

/** Writes one formula, whose results line up with the table. It overwrites nothing but the `last` that it wrote. */
export async function writeResults(
  workbook: Workbook,
  table: SheetArea,
  connection: Connection,
  designs: readonly RatedDesign[],
  last: Written | undefined,
): Promise<Written> {
  const { slots, table: mapped } = connection;
  const isDown = mapped.runs === "down";
  const area = await placeFor(workbook, table, isDown, slots.length, last);
  const formula = tableFormula(connection, table);
  await workbook.write(area, [[{ formula }]]);

  const formats = slots.map((slot, index): Style => {
    const sizes = designs.flatMap(({ cells }) => (typeof cells[index] === "number" ? Math.abs(cells[index]) : []));
    const typical = sizes.find((size) => !Number.isInteger(size)) ?? 0;
    return {
      area: isDown ? { ...area, column: area.column + index, columns: 1 } : { ...area, row: area.row + index, rows: 1 },
      numberFormat: numberFormat(typical, slot.output),
      ...(isDown && { width: (slotHeader(slot).length + 2) * PIXELS_PER_LETTER }),
    };
  });
  const headings = mapped.sections.map(({ headerLine }): Style => ({
    area: isDown
      ? { ...area, row: area.row + headerLine, rows: 1 }
      : { ...area, column: area.column + headerLine, columns: 1 },
    look: "heading",
  }));
  await workbook.format([...formats, ...headings]);
  await workbook.select({ ...area, rows: 1, columns: 1 });
  return { area, formula };
}
