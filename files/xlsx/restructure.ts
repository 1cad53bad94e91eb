import {
  type Area,
  areaAt,
  cellAddress,
  cellCount,
  lastCell,
  parseArea,
  parsePlace,
  type Place,
} from "../../functions/cells/address.js";
import { keyOf } from "./area.js";
import { Draft } from "./draft.js";
import { editNames } from "./edit-names.js";
import { joinTokens, shiftTokens, tokenize } from "./formula-tokens.js";
import {
  type Axis,
  type Move,
  movedAddress,
  movedArea,
  movedEdge,
  movedFormula,
  movedLine,
  movedSpan,
  type SheetChanges,
} from "./moves.js";
import { partKey, relatedParts, relationshipsOf, requirePart } from "./parts.js";
import type { Sheet, XlsxWorkbook } from "./read.js";
import { attributeOf, escapeText, type Rewrite, rewritten, SplitSheet, withAttributes } from "./rewrite.js";
import { type Entry, unpack } from "./unzip.js";
import { parseXml, select, unescapeText, type XmlElement } from "./xml.js";
import { replacing, sourceOf, withAttribute } from "./xml-edit.js";

// Carries inserted and deleted rows and columns, and new names of sheets, into every part that names a cell.

/** The file can't follow a change: it cuts through a table's columns or header, a filter's, or a pivot table. */
export class CutThrough extends Error {}

const FORMULAS = ["f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula"];
const RANGES = ["ref", "sqref", "inputCells.r", "cellWatch.r"];
const CELL = /<(?:\w+:)?c\b[^>]*?(?:\/>|>[^]*?<\/(?:\w+:)?c>)/g;
const FORMULA = /(<((?:\w+:)?f)\b[^>]*?)(?:\/>|>[^<]*<\/\2>)/;

interface Context {
  readonly changes: SheetChanges;
  /** The sheet that the part belongs to. */
  readonly home: string;
  readonly moves: readonly Move[];
}

const movedList = (list: string, moves: readonly Move[]): string =>
  list
    .split(" ")
    .flatMap((address) => movedAddress(address, moves) ?? [])
    .join(" ");

/** A rule's formula is written for the first cell of its range. If that one goes, it is rewritten for the next. */
function stepToSurvivor(list: string, moves: readonly Move[]): Place {
  const areas = list.split(" ").flatMap((address) => parseArea(address) ?? []);
  const [first] = areas;
  const kept = areas.find((area) => movedArea(area, moves));
  if (!first || !kept) return { row: 0, column: 0 };
  const step = (axis: Axis): number => {
    let line = kept[axis];
    while (line < lastCell(kept)[axis] && movedLine(line, axis, moves) === undefined) line++;
    return line - first[axis];
  };
  return { row: step("row"), column: step("column") };
}

function refuseCuts({ name, attributes, children }: XmlElement, moves: readonly Move[]): void {
  const isFiltering = name === "autoFilter" && children.length > 0;
  let area = name === "table" || name === "location" || isFiltering ? parseArea(attributes.ref ?? "") : undefined;
  for (const move of moves) {
    if (!area) return;
    const next = movedArea(area, [move]);
    const keepsRows =
      name === "location"
        ? next?.rows === area.rows
        : movedLine(area.row, "row", [move]) !== undefined && next?.rows !== 1;
    if (next?.columns !== area.columns || (!keepsRows && move.axis === "row")) throw new CutThrough();
    area = next;
  }
}

/** The corner of a chart, a picture or a control. One that only moves with its cells keeps its size. */
function movedCorner(anchor: XmlElement, corner: XmlElement, axis: Axis, moves: readonly Move[]): number {
  const lineOf = (each: XmlElement | undefined): number => Number(select(each, axis === "row" ? axis : "col")[0]?.text);
  const { editAs } = anchor.attributes;
  const lead = lineOf(editAs === "oneCell" ? select(anchor, "from")[0] : corner);
  return lineOf(corner) + (editAs === "absolute" ? 0 : movedEdge(lead, axis, moves) - lead);
}

function moving({ changes, home, moves }: Context): Rewrite {
  const corners = new Map<XmlElement, number>();
  let step: Place = { row: 0, column: 0 };
  const formula = (text: string): string =>
    movedFormula(
      step.row || step.column ? joinTokens(shiftTokens(tokenize(text), step.row, step.column)) : text,
      changes,
      home,
    );

  return (element, parent) => {
    const { name, attributes, text } = element;
    refuseCuts(element, moves);
    for (const corner of ["from", "to"].flatMap((each) => select(element, each)))
      for (const each of corner.children.filter((child) => /^(row|col)$/.test(child.name)))
        corners.set(each, movedCorner(element, corner, each.name === "row" ? "row" : "column", moves));
    if (corners.has(element)) return { text: String(corners.get(element)) };

    const list = attributes.sqref ?? select(element, "sqref")[0]?.text;
    if (list !== undefined) step = name === "sparkline" ? { row: 0, column: 0 } : stepToSurvivor(list, moves);
    if (FORMULAS.includes(name) && element.children.length === 0) return { text: formula(text) };
    if (name === "sqref") return movedList(text, moves) ? { text: movedList(text, moves) } : null;
    if (name === "col" && attributes.min) {
      const span = movedSpan(Number(attributes.min) - 1, Number(attributes.max) - 1, "column", moves);
      return span ? { attributes: { min: span[0] + 1, max: span[1] + 1 } } : null;
    }
    if (name === "brk") {
      const line = movedLine(Number(attributes.id), parent?.name === "rowBreaks" ? "row" : "column", moves);
      return line ? { attributes: { id: line } } : null;
    }
    // The cursor and the view stay where they were.
    if (name === "selection") return undefined;

    const changed: Record<string, string | undefined> = {};
    const source = name === "worksheetSource" ? changes.get(attributes.sheet?.toLowerCase() ?? "") : undefined;
    if (source?.name) changed.sheet = source.name;
    for (const [key, value = ""] of Object.entries(attributes)) {
      const isRange = RANGES.includes(key) || RANGES.includes(`${name}.${key}`);
      const isFormula = /^(location|fmla\w+|textlink)$/.test(key) || (name === "cfvo" && key === "val");
      const now = isRange ? movedList(value, source?.moves ?? moves) : isFormula ? formula(value) : value;
      if (isRange && now === "" && source) throw new CutThrough();
      if (isRange && now === "") return name === "dimension" ? { attributes: { ref: "A1" } } : null;
      if (now !== value) changed[key] = now;
    }
    return name === "mergeCell" && changed.ref && cellCount(parseArea(changed.ref) as Area) === 1
      ? null
      : { attributes: changed };
  };
}

function movedSheet(entry: Entry, sheet: Sheet, context: Context): Entry | undefined {
  const { changes, moves } = context;
  const texts = new Map([...sheet.formulas].map(([key, { text }]) => [key, movedFormula(text, changes, sheet.name)]));
  const split = new SplitSheet(entry);
  const frame = rewritten(split.frame, moving(context));
  const isSame = moves.length === 0 && [...sheet.formulas].every(([key, { text }]) => texts.get(key) === text);
  if (isSame) return frame === split.frame.source ? undefined : split.joined(frame, split.rows);

  /** The cells of a shared formula may no longer be alike, so each gets its own text. */
  function formulaXml(start: string, name: string, text: string): string {
    const isShared = attributeOf(start, "t") === "shared";
    const ranges = ["ref", "r1", "r2"].flatMap((key) => {
      const address = attributeOf(start, key);
      return address ? [[key, movedAddress(address, moves)] as const] : [];
    });
    const attributes = isShared ? { t: undefined, si: undefined, ref: undefined } : Object.fromEntries(ranges);
    return `${withAttributes(start, attributes)}>${escapeText(text)}</${name}>`;
  }

  const rows = new Map<number, string>();
  for (const [from, xml] of split.rows) {
    const row = movedLine(from, "row", moves);
    if (row === undefined) continue;
    let old = -1;
    const cells = xml.replace(CELL, (cell) => {
      old = parsePlace(attributeOf(cell, "r") ?? "")?.column ?? old + 1;
      const column = movedLine(old, "column", moves);
      if (column === undefined) return "";
      const text = texts.get(keyOf(from, old));
      const whole =
        text === undefined
          ? cell
          : cell.replace(FORMULA, (_, start: string, name: string) => formulaXml(start, name, text));
      return withAttribute(whole, "r", cellAddress({ row, column }));
    });
    rows.set(row, withAttributes(cells, { r: row + 1, spans: undefined }));
  }
  return split.joined(frame, rows);
}

/** The boxes of notes and old controls. Their VML is often not well-formed XML, so it is edited as text. */
function movedVml(source: string, { changes, home, moves }: Context): string {
  return source.replace(/<(\w+):shape\s[^]*?<\/\1:shape>/g, (shape) => {
    const anchor = /:Anchor>([^<]*)/.exec(shape)?.[1]?.split(",").map(Number) ?? [];
    const own = (name: string): number => Number(new RegExp(`:${name}>\\s*(\\d+)`).exec(shape)?.[1] ?? NaN);
    const place = { row: own("Row"), column: own("Column") };
    const isNote = !Number.isNaN(place.row + place.column);
    if (isNote && !movedArea(areaAt(place), moves)) return "";
    const lead = isNote ? place : { row: anchor[2] ?? 0, column: anchor[0] ?? 0 };
    const [down, right] = (["row", "column"] as const).map((axis) => movedEdge(lead[axis], axis, moves) - lead[axis]);
    // An anchor is a column, a row and an offset into each, for two corners.
    const box = anchor.map((figure, at) => Math.max(figure + ([right, 0, down, 0][at % 4] ?? 0), 0));
    return shape
      .replace(/(?<=:Anchor>)\s*\d[^<]*/, box.join(", "))
      .replace(/(?<=:Row>)\s*\d+/, String(place.row + (down ?? 0)))
      .replace(/(?<=:Column>)\s*\d+/, String(place.column + (right ?? 0)))
      .replace(/(?<=<\w+:Fmla\w+>)[^<]+/g, (formula) => movedFormula(formula, changes, home));
  });
}

/** The kinds of part that name cells. A chart hangs on a drawing, and that on a sheet. */
const NAMES_CELLS =
  /^(drawing|chart|chartEx|chartsheet|comments|threadedComment|table|pivotTable|pivotCacheDefinition|ctrlProp)$/;

/** A draft of the workbook with the changes made. Throws `CutThrough` if one can't be. */
export function restructured(workbook: XlsxWorkbook, changes: SheetChanges): Draft {
  const draft = new Draft(workbook.parts);
  if (changes.size === 0) return draft;
  const seen = new Set<string>();

  function follow(owner: string, context: Context): void {
    for (const { kind, part } of relationshipsOf(workbook.parts, owner)) {
      const entry = workbook.parts.get(partKey(part));
      if (!entry || seen.has(entry.name) || !(kind === "vmlDrawing" || NAMES_CELLS.test(kind))) continue;
      seen.add(entry.name);
      // These name the sheet of each of their ranges.
      const own = /^(chart|pivotCache)/.test(kind) ? { changes, home: "", moves: [] } : context;
      const document = kind === "vmlDrawing" ? undefined : parseXml(entry);
      const source = document?.source ?? bytesAsText(entry);
      const now = document ? rewritten(document, moving(own)) : movedVml(source, own);
      if (now !== source) draft.write(entry.name, now);
      follow(part, own);
    }
  }

  for (const sheet of workbook.sheets) {
    const context = { changes, home: sheet.name, moves: changes.get(sheet.name.toLowerCase())?.moves ?? [] };
    const moved = movedSheet(requirePart(workbook.parts, sheet.part), sheet, context);
    if (moved) draft.put(moved);
    follow(sheet.part, context);
  }
  follow(workbook.part, { changes, home: "", moves: [] });
  editNames(draft, workbook.part, (formula) => movedFormula(formula, changes));
  draft.edit(workbook.part, (document) =>
    select(document.root, "sheets", "sheet").flatMap((tab) => {
      const { name } = changes.get(unescapeText(tab.attributes.name ?? "").toLowerCase()) ?? {};
      return name ? replacing(document, tab, withAttribute(sourceOf(document, tab), "name", name)) : [];
    }),
  );
  // Excel rebuilds its order of calculation if that is missing.
  for (const { name } of relatedParts(draft.parts, workbook.part, "calcChain")) draft.remove(workbook.part, name);
  return draft;
}

function bytesAsText(entry: Entry): string {
  const decoder = new TextDecoder();
  let text = "";
  unpack(entry, (piece) => (text += decoder.decode(piece, { stream: true })));
  return text;
}
