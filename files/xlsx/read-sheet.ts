import { type Area, cellAddress, lastCell, type Place } from "../../functions/cells/address.js";
import type { Cell } from "../../functions/cells/cell.js";
import { isOnSheet, keyOf, parseArea, parsePlace } from "./area.js";
import { WorkbookError } from "./error.js";
import { joinTokens, shiftTokens, type Token, tokenize } from "./formula-tokens.js";
import type { Entry } from "./unzip.js";
import { type Attributes, isTrue, unescapeText, visitXml } from "./xml.js";

export interface Formula extends Place {
  /** As stored, with its prefixes and no "=". A shared formula is written out for this cell. */
  readonly text: string;
  /** A `dynamic` array spills, an `array` was entered with Ctrl+Shift+Enter, and a `dataTable` has no text. */
  readonly kind: "plain" | "dynamic" | "array" | "dataTable";
  /** The cells that it fills, unless it is plain. */
  readonly area?: Area | undefined;
  /** The number that the cells of one shared formula have in common. */
  readonly sharedGroup?: string | undefined;
}

export interface ColumnFormat {
  readonly first: number;
  readonly last: number;
  /** In characters. */
  readonly width: number | undefined;
  readonly hidden: boolean;
}

export interface SheetContent {
  /** Stored values, from A1. Empty rows and cells are holes, and so is a formula that was never calculated. */
  readonly values: (Cell[] | undefined)[];
  /** By `keyOf(row, column)`. */
  readonly formulas: Map<number, Formula>;
  readonly merges: Area[];
  readonly columns: ColumnFormat[];
  readonly hiddenRows: Set<number>;
  /** In points, for the rows whose height was set by hand. */
  readonly rowHeights: Map<number, number>;
  /** How many rows and columns stay in view as the rest scrolls. */
  readonly frozen: { rows: number; columns: number };
  /** Each cell's number in the workbook's styles, laid out like `values`. */
  readonly styles: (number[] | undefined)[];
  /** The names of the sheet's top-level elements, such as "conditionalFormatting". */
  readonly features: Set<string>;
}

/** Excel's limit is 8,192 characters before prefixes are added. */
const LONGEST_FORMULA = 16_384;
const MS_PER_DAY = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** Follows the place of each row and cell, which a file may leave unsaid. */
export class Cursor implements Place {
  row = -1;
  column = -1;

  constructor(private readonly part: string) {}

  enterRow({ r }: Attributes): void {
    this.row = r === undefined ? this.row + 1 : Number(r) - 1;
    this.column = -1;
  }

  enterCell({ r }: Attributes): void {
    const place = r === undefined ? { row: this.row, column: this.column + 1 } : parsePlace(r);
    if (!place || !isOnSheet(place) || !Number.isInteger(place.row)) throw new WorkbookError("damaged", this.part);
    this.row = place.row;
    this.column = place.column;
  }
}

export function readSharedStrings(entry: Entry): string[] {
  const strings: string[] = [];
  let text = "";
  let inText = false;
  let inPhonetic = false;
  visitXml(entry, {
    open(name) {
      if (name === "rPh") inPhonetic = true;
      inText = name === "t" && !inPhonetic;
    },
    text(piece) {
      if (inText) text += piece;
    },
    close(name) {
      inText = false;
      if (name === "rPh") inPhonetic = false;
      if (name !== "si") return;
      strings.push(unescapeText(text));
      text = "";
    },
  });
  return strings;
}

/** The value that a cell's type and text stand for: undefined if it has none, and NaN if they make no sense. */
function valueOf(type: string | undefined, text: string | undefined, strings: readonly string[]): Cell {
  if (text === undefined) return undefined;
  if (type === "str" || type === "inlineStr") return unescapeText(text);
  if (text.trim() === "") return undefined;
  if (type === "s") return strings[Number(text)] ?? NaN;
  if (type === "b") return isTrue(text.trim());
  if (type === "e") return { code: text };
  if (type !== "d") return Number(text);
  const moment = /^\d\d:/.test(text) ? `1899-12-30T${text}` : text;
  return Date.parse(moment.replace(/(T[\d:.]+)$/, "$1Z")) / MS_PER_DAY + SERIAL_OF_1970;
}

export function readSheetContent(entry: Entry, strings: readonly string[]): SheetContent {
  const content: SheetContent = {
    values: [],
    formulas: new Map(),
    merges: [],
    columns: [],
    hiddenRows: new Set(),
    rowHeights: new Map(),
    frozen: { rows: 0, columns: 0 },
    styles: [],
    features: new Set(),
  };
  const cursor = new Cursor(entry.name);
  const damaged = (): Error => new WorkbookError("damaged", `${entry.name}, ${cellAddress(cursor)}`);
  const masters = new Map<string | undefined, Place & { tokens: Token[] }>();
  let cell: Attributes | undefined;
  let formula: Attributes | undefined;
  let formulaText = "";
  let valueText: string | undefined;
  let reading: "value" | "formula" | undefined;
  let inPhonetic = false;
  let depth = 0;

  function addFormula({ t, ref = "", si }: Attributes, dynamic: boolean): void {
    const { row, column } = cursor;
    if (formulaText.length > LONGEST_FORMULA) throw damaged();
    let text = formulaText.replace(/^=/, "");
    if (t === "shared" && text) masters.set(si, { row, column, tokens: tokenize(text) });
    else if (t === "shared") {
      const master = masters.get(si);
      if (!master) throw damaged();
      text = joinTokens(shiftTokens(master.tokens, row - master.row, column - master.column));
    }
    // Excel marks the cells of a volatile spill with an empty formula.
    if (!text && t !== "dataTable") return;
    const kind = t === "array" ? (dynamic ? "dynamic" : t) : t === "dataTable" ? t : "plain";
    const area = kind === "plain" ? undefined : parseArea(ref || cellAddress(cursor));
    if (kind !== "plain" && (area?.row !== row || area.column !== column)) throw damaged();
    const sharedGroup = t === "shared" ? si : undefined;
    content.formulas.set(keyOf(row, column), { row, column, text, kind, area, sharedGroup });
  }

  function addCell({ t, s, cm }: Attributes): void {
    const value = valueOf(t, valueText, strings);
    if (typeof value === "number" && !Number.isFinite(value)) throw damaged();
    if (value !== undefined) (content.values[cursor.row] ??= [])[cursor.column] = value;
    if (s !== undefined && s !== "0") (content.styles[cursor.row] ??= [])[cursor.column] = Number(s);
    if (formula) addFormula(formula, cm !== undefined);
  }

  visitXml(entry, {
    open(name, attributes) {
      if (++depth === 2) content.features.add(name);
      if (cell) {
        if (name === "rPh") inPhonetic = true;
        else if (name === "f") [formula, reading] = [attributes, "formula"];
        else if (name === "v" || (name === "t" && !inPhonetic)) {
          valueText ??= "";
          reading = "value";
        }
      } else if (name === "c" && depth === 4) {
        cursor.enterCell(attributes);
        cell = attributes;
        formula = valueText = undefined;
        formulaText = "";
      } else if (name === "row" && depth === 3) {
        cursor.enterRow(attributes);
        if (isTrue(attributes.hidden)) content.hiddenRows.add(cursor.row);
        if (isTrue(attributes.customHeight) && Number(attributes.ht) > 0)
          content.rowHeights.set(cursor.row, Number(attributes.ht));
      } else if (name === "pane" && depth === 4 && attributes.state?.startsWith("frozen")) {
        content.frozen.rows = Number(attributes.ySplit) || 0;
        content.frozen.columns = Number(attributes.xSplit) || 0;
      } else if (name === "mergeCell") {
        const area = parseArea(attributes.ref ?? "");
        if (area) content.merges.push(area);
      } else if (name === "col" && depth === 3) {
        const { min, max, width, hidden } = attributes;
        const [first, last] = [Number(min) - 1, Number(max) - 1];
        content.columns.push({ first, last, width: Number(width) || undefined, hidden: isTrue(hidden) });
      }
    },
    text(piece) {
      if (reading === "value") valueText += piece;
      else if (reading) formulaText += piece;
    },
    close(name) {
      reading = undefined;
      if (name === "rPh") inPhonetic = false;
      if (depth-- !== 4 || !cell) return;
      addCell(cell);
      cell = undefined;
    },
  });
  return content;
}

/** The cells of an area that hold a value. It costs no more for a vast area than for the sheet's own cells. */
export function storedCellsIn({ values }: Pick<SheetContent, "values">, area: Area): (Place & { value: Cell })[] {
  const cells: (Place & { value: Cell })[] = [];
  for (let row = area.row; row <= Math.min(lastCell(area).row, values.length - 1); row++) {
    const line = values[row] ?? [];
    for (let column = area.column; column <= Math.min(lastCell(area).column, line.length - 1); column++)
      if (line[column] !== undefined) cells.push({ row, column, value: line[column] });
  }
  return cells;
}
