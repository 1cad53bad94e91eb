import { type Area, areaAddress, cellAddress } from "../../functions/cells/address.js";
import type { Matrix } from "../../functions/cells/cell.js";
import type { CellEdit } from "./cell-edit.js";
import { Draft, spreadsheetPart } from "./draft.js";
import { patchWorkbook } from "./patch.js";
import { readWorkbook, type XlsxWorkbook } from "./read.js";
import type { ColumnFormat, SheetContent } from "./read-sheet.js";
import { ensureStyles } from "./write-styles.js";
import { escapeXml, MAIN_NAMESPACE, RELATIONSHIPS, tag, XML_DECLARATION } from "./xml-edit.js";

export interface NewSheet extends Partial<Pick<SheetContent, "hiddenRows" | "rowHeights" | "frozen">> {
  /** Made fit for Excel if it isn't: 31 characters, and none of `\ / ? * [ ] :`. */
  readonly name: string;
  /** Values, from A1. */
  readonly rows?: Matrix;
  /** Formulas and styled cells, which go over `rows`. */
  readonly cells?: readonly CellEdit[];
  readonly columns?: readonly ColumnFormat[];
  readonly merges?: readonly Area[];
  readonly hidden?: boolean;
}

const WORKBOOK = "xl/workbook.xml";
export const USUAL_WIDTH = 9.14;

const PROPERTIES = {
  contentType: "application/vnd.openxmlformats-officedocument.extended-properties+xml",
  relationship: `${RELATIONSHIPS}/extended-properties`,
};
/** LibreOffice trusts a formula's stored text only if the name of the application starts this way. */
const PROPERTIES_XML = tag(
  "Properties",
  { xmlns: "http://schemas.openxmlformats.org/officeDocument/2006/extended-properties" },
  tag("Application", {}, "Microsoft Excel compatible (Gearsheet)"),
);

const unlessEmpty = (name: string, items: readonly string[]): string =>
  items.length > 0 ? tag(name, {}, items.join("")) : "";

export function legalSheetName(name: string): string {
  const legal = name.replace(/[\\/?*[\]:\p{Cc}]/gu, " ").slice(0, 31);
  return legal.replace(/^['\s]+|['\s]+$/g, "") || "Sheet";
}

export function frozenXml({ rows, columns }: SheetContent["frozen"]): string {
  if (rows + columns === 0) return "";
  return tag("pane", {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: cellAddress({ row: rows, column: columns }),
    activePane: (rows ? "bottom" : "top") + (columns ? "Right" : "Left"),
    state: "frozen",
  });
}

function viewXml({ frozen }: NewSheet): string {
  const pane = frozen && frozenXml(frozen);
  return pane ? tag("sheetViews", {}, tag("sheetView", { workbookViewId: 0 }, pane)) : "";
}

function emptyRowsXml({ hiddenRows = new Set(), rowHeights = new Map<number, number>() }: NewSheet): string {
  const rows = [...new Set([...hiddenRows, ...rowHeights.keys()])].sort((a, b) => a - b);
  const rowXml = (row: number): string => {
    const ht = rowHeights.get(row);
    return tag("row", { r: row + 1, ht, hidden: hiddenRows.has(row) ? 1 : undefined, customHeight: ht && 1 });
  };
  return tag("sheetData", {}, rows.map(rowXml).join(""));
}

function emptySheetXml(sheet: NewSheet): string {
  const { columns = [], merges = [] } = sheet;
  const widths = columns.map(({ first, last, width = USUAL_WIDTH, hidden }) =>
    tag("col", { min: first + 1, max: last + 1, width, hidden: hidden ? 1 : undefined, customWidth: 1 }),
  );
  const merged = merges.map((area) => tag("mergeCell", { ref: areaAddress(area) }));
  const content =
    viewXml(sheet) + unlessEmpty("cols", widths) + emptyRowsXml(sheet) + unlessEmpty("mergeCells", merged);
  return tag("worksheet", { xmlns: MAIN_NAMESPACE }, `<dimension ref="A1"/>${content}`);
}

function editsOf({ rows = [], cells = [] }: NewSheet): CellEdit[] {
  const edits: CellEdit[] = [];
  rows.forEach((values, row) =>
    values.forEach((value, column) => {
      if (value !== null && value !== undefined && value !== "") edits.push({ row, column, value });
    }),
  );
  return edits.concat(cells);
}

/** An .xlsx file. The same sheets always give the same bytes. The formulas of `names` are as a file holds them. */
export function newWorkbook(
  sheets: readonly NewSheet[],
  { names = [], date1904 = false }: Partial<Pick<XlsxWorkbook, "names" | "date1904">> = {},
): Uint8Array<ArrayBuffer> {
  const draft = new Draft();
  draft.add("", WORKBOOK, spreadsheetPart("sheet.main", "officeDocument"), "");
  const tabs = sheets.map((sheet, i) => {
    const id = draft.add(
      WORKBOOK,
      `xl/worksheets/sheet${i + 1}.xml`,
      spreadsheetPart("worksheet"),
      emptySheetXml(sheet),
    );
    const state = sheet.hidden ? "hidden" : undefined;
    return tag("sheet", { name: legalSheetName(sheet.name), sheetId: i + 1, state, "r:id": id });
  });
  const definitions = names.map(({ name, formula, sheet }) => {
    const localSheetId = sheet === undefined ? undefined : sheets.findIndex((each) => each.name === sheet);
    return tag("definedName", { name, localSheetId }, escapeXml(formula));
  });
  const firstShown = sheets.findIndex(({ hidden }) => !hidden);
  const content =
    (date1904 ? tag("workbookPr", { date1904: 1 }) : "") +
    tag("bookViews", {}, tag("workbookView", { activeTab: Math.max(firstShown, 0) })) +
    unlessEmpty("sheets", tabs) +
    unlessEmpty("definedNames", definitions) +
    // Excel recalculates on opening any workbook that an older engine saved, which without the add-in loses the values.
    tag("calcPr", { calcId: 191_029 });
  draft.write(
    WORKBOOK,
    XML_DECLARATION + tag("workbook", { xmlns: MAIN_NAMESPACE, "xmlns:r": RELATIONSHIPS }, content),
  );
  ensureStyles(draft, WORKBOOK);
  draft.add("", "docProps/app.xml", PROPERTIES, PROPERTIES_XML);

  const empty = readWorkbook(draft.toBytes());
  return patchWorkbook(empty, new Map(empty.sheets.map((sheet, i) => [sheet, editsOf(sheets[i] as NewSheet)])));
}
