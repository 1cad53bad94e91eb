import type { Language } from "../../functions/language.js";
import { LOOKS } from "./looks.js";
import { type Addresses, Page } from "./page.js";
import type { Tables } from "./tables.js";
import { SHEET_WORDS } from "./words.js";

/** The sheet of the tables that a workbook's formulas read, if they read any. */
export function tablesPage(
  { all }: Tables,
  addresses: Addresses,
  language: Language,
  name = SHEET_WORDS.tables[language],
): Page[] {
  if (all.length === 0) return [];
  const columns = Math.max(6, ...all.map(({ cells }) => cells.cells[0]?.length ?? 0));
  const page = new Page(name, addresses, [22, ...Array<number>(columns).fill(13)]);
  page.row([{ content: SHEET_WORDS.tables[language], style: LOOKS.title }]);
  for (const { table, rowKeys, columnKeys, cells } of all) {
    page.row();
    page.across({ content: `${table.name}: ${table.title[language]}`, style: LOOKS.heading });
    if (table.columns) {
      const keys = (columnKeys.cells[0] ?? []).map((content) => ({ content, style: LOOKS.valueHead }));
      page.holds(columnKeys, { row: page.row([{ style: LOOKS.label }, ...keys]), column: 1 });
    }
    page.holds(rowKeys, { row: page.nextRow, column: 0 });
    page.holds(cells, { row: page.nextRow, column: 1 });
    cells.cells.forEach((row, i) =>
      page.row([
        { content: rowKeys.cells[i]?.[0], style: LOOKS.valueHead },
        ...row.map((content) => ({ content, style: LOOKS.constant })),
      ]),
    );
  }
  return [page];
}
