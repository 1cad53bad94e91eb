import { type Area, areaAddress, type Place } from "../../functions/cells/address.js";
import type { Cell } from "../../functions/cells/cell.js";
import { valueXml } from "./cell-xml.js";
import type { Draft } from "./draft.js";
import { frozenXml } from "./new-workbook.js";
import type { CellStyle } from "./styles.js";
import type { StyleWriter } from "./write-styles.js";
import { escapeXml, MAIN_NAMESPACE, tag, XML_DECLARATION } from "./xml-edit.js";
import { packXml } from "./zip.js";

// Writes a sheet of our own from nothing, a row at a time, so that a long one is never whole in memory.

export interface BuiltCell {
  readonly value?: Cell;
  /** As a file holds it. */
  readonly formula?: string | undefined;
  /** The formula of a run of cells down a column, which the first of them states, with the `area` of them all. */
  readonly shared?: { readonly group: number; readonly area?: Area | undefined } | undefined;
  /** Follows a text, in lower type. */
  readonly subscript?: string | undefined;
  readonly style?: CellStyle | undefined;
}

export interface BuiltRow {
  /** From the first column, with no gaps. */
  readonly cells: readonly BuiltCell[];
  /** In points. Otherwise it fits its text. */
  readonly height?: number | undefined;
  /** Folded away under the row above. */
  readonly isFolded?: boolean | undefined;
}

export interface BuiltSheet {
  /** In characters. A column of no width is hidden. */
  readonly widths: readonly number[];
  readonly rows: Iterable<BuiltRow>;
  readonly frozen?: Place;
  readonly merges?: readonly Area[];
  /** Cells with a drop-down list. */
  readonly lists?: readonly { readonly place: Place; readonly choices: readonly string[] }[];
  /** It prints one page wide, on A4, with no grid. */
  readonly isPaper?: boolean;
}

/** Excel's limit on a list that is written out. */
const LONGEST_LIST = 255;
const A4 = 9;
/** Most of a long sheet is digits, which pack no better for trying harder. */
const FASTEST_PACKING = 1;

function runsXml(
  text: string,
  subscript: string,
  { font = "Calibri", size = 11, italic, bold }: CellStyle = {},
): string {
  const run = (words: string, lowered: string): string => {
    const look =
      tag("rFont", { val: font }) + (bold ? "<b/>" : "") + (italic ? "<i/>" : "") + tag("sz", { val: size }) + lowered;
    return tag("r", {}, tag("rPr", {}, look) + tag("t", {}, escapeXml(words)));
  };
  return tag("is", {}, run(text, "") + run(subscript, tag("vertAlign", { val: "subscript" })));
}

function formulaXml({ formula, shared }: BuiltCell): string {
  if (shared && !shared.area) return `<f t="shared" si="${shared.group}"/>`;
  const sharing = shared?.area && { t: "shared", ref: areaAddress(shared.area), si: shared.group };
  return formula === undefined ? "" : tag("f", sharing, escapeXml(formula));
}

/** With no address: a cell's place is then the next, and a long sheet packs to half the size. */
function cellXml(cell: BuiltCell, styles: StyleWriter): string {
  const { value, subscript, style } = cell;
  const formula = formulaXml(cell);
  const [type, content] =
    subscript && typeof value === "string"
      ? ["inlineStr", runsXml(value, subscript, style)]
      : valueXml(value, formula !== "");
  return `<c${style ? ` s="${styles.numberOf(style)}"` : ""}${type ? ` t="${type}"` : ""}>${formula}${content}</c>`;
}

function headXml({ widths, frozen, isPaper }: BuiltSheet): string {
  const properties = tag("outlinePr", { summaryBelow: 0 }) + (isPaper ? tag("pageSetUpPr", { fitToPage: 1 }) : "");
  const pane = frozen ? frozenXml({ rows: frozen.row, columns: frozen.column }) : "";
  const columns = widths.map((width, i) =>
    tag("col", { min: i + 1, max: i + 1, width: width || 40, hidden: width ? undefined : 1, customWidth: 1 }),
  );
  return (
    tag("sheetPr", {}, properties) +
    tag("sheetViews", {}, tag("sheetView", { showGridLines: isPaper ? 0 : undefined, workbookViewId: 0 }, pane)) +
    tag("sheetFormatPr", { defaultRowHeight: 15, outlineLevelRow: isPaper ? 1 : undefined }) +
    tag("cols", {}, columns.join(""))
  );
}

function footXml({ merges = [], lists = [], isPaper }: BuiltSheet): string {
  const merged = merges.map((area) => tag("mergeCell", { ref: areaAddress(area) }));
  const offered = lists.flatMap(({ place, choices }) => {
    const list = choices.join(",");
    const sqref = areaAddress({ ...place, rows: 1, columns: 1 });
    const rule = { type: "list", allowBlank: 1, showErrorMessage: 1, sqref };
    return list.length > LONGEST_LIST ? [] : tag("dataValidation", rule, tag("formula1", {}, escapeXml(`"${list}"`)));
  });
  const paper =
    tag("pageMargins", { left: 0.7, right: 0.4, top: 0.5, bottom: 0.7, header: 0.3, footer: 0.3 }) +
    tag("pageSetup", { paperSize: A4, fitToHeight: 0, orientation: "portrait" }) +
    tag("headerFooter", {}, tag("oddFooter", {}, escapeXml("&L&8&A&R&8&P / &N")));
  return (
    (merged.length > 0 ? tag("mergeCells", {}, merged.join("")) : "") +
    (offered.length > 0 ? tag("dataValidations", {}, offered.join("")) : "") +
    (isPaper ? paper : "")
  );
}

/** Fills a sheet that the draft has, empty, under the name `part`. */
export function buildSheet(draft: Draft, part: string, sheet: BuiltSheet, styles: StyleWriter): void {
  const entry = packXml(
    part,
    (emit) => {
      emit(`${XML_DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}">${headXml(sheet)}<sheetData>`);
      let count = 0;
      for (const { cells, height, isFolded } of sheet.rows) {
        const folding = isFolded ? { hidden: 1, outlineLevel: 1 } : {};
        let content = "";
        for (const cell of cells) content += cellXml(cell, styles);
        emit(tag("row", { r: ++count, ht: height, customHeight: height && 1, ...folding }, content));
      }
      emit(`</sheetData>${footXml(sheet)}</worksheet>`);
    },
    FASTEST_PACKING,
  );
  draft.put(entry);
}
