import { tableArea } from "../../files/xlsx/tables.js";
import { type Anchor, cellAt, overlapOnSheet, type SheetArea, type SheetTable } from "../workbook/workbook.js";

/** The cells that `Gears[z1]`, `[@z1]` or the like stands for, in the formula at `cell`. */
export function tableReference(written: string, tables: readonly SheetTable[], cell: Anchor): SheetArea | undefined {
  const [, name = "", specifier = ""] = /^([^[]*)(.*)$/s.exec(written) ?? [];
  const table = tables.find((each) =>
    name ? each.name.toLowerCase() === name.toLowerCase() : overlapOnSheet(each.area, cellAt(cell)),
  );
  if (!table) return undefined;
  // On screen, @ is short for the [#This Row] that a file holds.
  const spelledOut = specifier.replace(/^\[@(.*)\]$/s, (_, rest: string) =>
    rest.startsWith("[") ? `[[#This Row],${rest}]` : `[[#This Row],[${rest}]]`,
  );
  const found = tableArea(table, spelledOut, cell.row);
  return found && { ...found, sheet: table.area.sheet };
}
