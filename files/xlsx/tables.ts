import { type Area, areaAround, lastCell } from "../../functions/cells/address.js";
import { parseArea } from "./area.js";
import { relatedParts } from "./parts.js";
import type { Sheet, XlsxWorkbook } from "./read.js";
import { parseXml, select, unescapeText } from "./xml.js";

/** A range that Excel has formatted as a table, which formulas may refer to by name. */
export interface Table {
  readonly name: string;
  readonly part: string;
  readonly sheet: Sheet;
  readonly area: Area;
  readonly headerRows: number;
  readonly totalsRows: number;
  readonly columns: readonly string[];
}

export function readTables({ parts, sheets }: XlsxWorkbook): Table[] {
  return sheets.flatMap((sheet) =>
    relatedParts(parts, sheet.part, "table").flatMap((entry) => {
      const { root } = parseXml(entry);
      const { displayName = "", ref = "", headerRowCount = 1, totalsRowCount = 0 } = root.attributes;
      const area = parseArea(ref);
      const columns = select(root, "tableColumns", "tableColumn").map(({ attributes }) =>
        unescapeText(attributes.name ?? ""),
      );
      const [headerRows, totalsRows] = [Number(headerRowCount), Number(totalsRowCount)];
      return area ? { name: displayName, part: entry.name, sheet, area, headerRows, totalsRows, columns } : [];
    }),
  );
}

/** The cells that `[[#This Row],[z1]]` or the like stands for, in a formula on `row`. */
export function tableArea(table: Omit<Table, "part" | "sheet">, specifier: string, row: number): Area | undefined {
  const [{ row: top, column: left }, { row: bottom, column: right }] = [table.area, lastCell(table.area)];
  const [first, last] = [top + table.headerRows, bottom - table.totalsRows];
  const bands = new Map([
    ["#all", [top, bottom]],
    ["#data", [first, last]],
    ["#headers", [top, first - 1]],
    ["#totals", [last + 1, bottom]],
    ["#this row", [Math.max(row, first), Math.min(row, last)]],
  ]);
  const rows: number[] = [];
  const columns: number[] = [];
  for (const [, item = ""] of specifier.toLowerCase().matchAll(/\[((?:'.|[^[\]'])+)\]/g)) {
    const [from = 0, to = 0] = bands.get(item) ?? [];
    const column = table.columns.findIndex((name) => name.toLowerCase() === item.replace(/'(.)/g, "$1"));
    if (bands.has(item) ? from > to : column < 0) return undefined;
    if (bands.has(item)) rows.push(from, to);
    else columns.push(left + column);
  }
  if (rows.length === 0) rows.push(first, last);
  if (columns.length === 0) columns.push(left, right);
  return areaAround(
    { row: Math.min(...rows), column: Math.min(...columns) },
    { row: Math.max(...rows), column: Math.max(...columns) },
  );
}
