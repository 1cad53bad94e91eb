import { type Area, areaAddress } from "../../functions/cells/address.js";
import { type Draft, spreadsheetPart } from "./draft.js";
import { frozenXml, USUAL_WIDTH } from "./new-workbook.js";
import { folderOf, requirePart } from "./parts.js";
import type { SheetContent } from "./read-sheet.js";
import { SplitSheet, withAttributes } from "./rewrite.js";
import { select, type XmlDocument } from "./xml.js";
import {
  appending,
  MAIN_NAMESPACE,
  prefixOf,
  RELATIONSHIPS,
  replacing,
  sourceOf,
  type Splice,
  spliced,
  tag,
  withPrefix,
} from "./xml-edit.js";

// Changes a sheet's sizes, merges and frozen panes, and adds sheets, in a file that is otherwise kept.

/** What is left undefined stays as the file has it. */
export interface LineEdit {
  /** In characters for a column, and in points for a row. A row's null is the height that its text needs. */
  readonly size?: number | null | undefined;
  readonly hidden?: boolean | undefined;
}

export interface LayoutEdit {
  readonly columns: ReadonlyMap<number, LineEdit>;
  readonly rows: ReadonlyMap<number, LineEdit>;
  readonly merges?: readonly Area[] | undefined;
  readonly frozen?: SheetContent["frozen"] | undefined;
}

/** A worksheet's elements in the schema's order, as far as the last that we may add. */
const ORDER = `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges
  scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells`.split(/\s+/);

const hiding = ({ hidden }: LineEdit): Record<string, 1 | undefined> =>
  hidden === undefined ? {} : { hidden: hidden ? 1 : undefined };

/** Replaces one of the worksheet's elements, or puts it where it belongs. */
function placing(document: XmlDocument, name: string, xml: string): Splice {
  const { root } = document;
  const own = withPrefix(xml, prefixOf(sourceOf(document, root)));
  const [old] = select(root, name);
  if (old) return replacing(document, old, own);
  const before = root.children.findLast((child) => ORDER.slice(0, ORDER.indexOf(name)).includes(child.name));
  const at = before?.end ?? root.startTagEnd;
  return { start: at, end: at, xml: own };
}

function columnsXml({ root }: XmlDocument, edits: LayoutEdit["columns"]): string {
  const usual = select(root, "sheetFormatPr")[0]?.attributes.defaultColWidth ?? USUAL_WIDTH;
  type Run = { readonly min: number; readonly max: number } & Record<string, string | number | undefined>;
  let runs = select(root, "cols", "col").map(({ attributes }): Run => ({
    ...attributes,
    min: Number(attributes.min),
    max: Number(attributes.max),
  }));
  for (const [column, edit] of edits) {
    const number = column + 1;
    const old = runs.find(({ min, max }) => min <= number && number <= max);
    const around = old
      ? [
          { ...old, max: column },
          { ...old, min: number + 1 },
        ]
      : [];
    const sized = edit.size ? { width: edit.size, customWidth: 1, bestFit: undefined } : {};
    const own = { width: usual, ...old, min: number, max: number, ...sized, ...hiding(edit) };
    runs = [...runs.filter((each) => each !== old), ...around.filter(({ min, max }) => min <= max), own];
  }
  return tag(
    "cols",
    {},
    runs
      .sort((p, q) => p.min - q.min)
      .map((run) => tag("col", run))
      .join(""),
  );
}

function viewsXml(document: XmlDocument, frozen: SheetContent["frozen"]): string {
  const [view] = select(document.root, "sheetViews", "sheetView");
  return tag("sheetViews", {}, tag("sheetView", { workbookViewId: 0, ...view?.attributes }, frozenXml(frozen)));
}

export function patchLayout(draft: Draft, part: string, { columns, rows, merges, frozen }: LayoutEdit): void {
  if (columns.size + rows.size === 0 && !merges && !frozen) return;
  const split = new SplitSheet(requirePart(draft.parts, part));
  const { frame } = split;
  const merged = merges?.map((area) => tag("mergeCell", { ref: areaAddress(area) }));
  const splices = [
    frozen && placing(frame, "sheetViews", viewsXml(frame, frozen)),
    columns.size > 0 ? placing(frame, "cols", columnsXml(frame, columns)) : undefined,
    merged && placing(frame, "mergeCells", merged.length > 0 ? tag("mergeCells", {}, merged.join("")) : ""),
  ].filter((each) => each !== undefined);
  const lines = new Map(split.rows);
  for (const [row, edit] of rows) {
    const sized =
      edit.size === undefined ? {} : { ht: edit.size ?? undefined, customHeight: edit.size ? 1 : undefined };
    lines.set(
      row,
      withAttributes(lines.get(row) ?? `<${split.prefix}row/>`, { r: row + 1, ...sized, ...hiding(edit) }),
    );
  }
  draft.put(split.joined(spliced(frame, splices), lines));
}

/** Adds an empty sheet after the others, and gives the name of its part. */
export function addSheet(draft: Draft, workbookPart: string, name: string): string {
  const part = draft.freeName((n) => `${folderOf(workbookPart)}worksheets/sheet${n}.xml`);
  const empty = tag("worksheet", { xmlns: MAIN_NAMESPACE }, '<dimension ref="A1"/><sheetData/>');
  const id = draft.add(workbookPart, part, spreadsheetPart("worksheet"), empty);
  draft.edit(workbookPart, (document) =>
    select(document.root, "sheets").map((list) => {
      const sheetId = Math.max(...list.children.map(({ attributes }) => Number(attributes.sheetId) || 0)) + 1;
      return appending(document, list, [tag("sheet", { name, sheetId, "xmlns:r": RELATIONSHIPS, "r:id": id })]);
    }),
  );
  return part;
}
