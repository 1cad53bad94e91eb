// A part's outline with its data table, as GOST 2.403 lays one out: to the right of the part, and 110 mm wide.

import {
  Colors,
  type DxfWriter,
  LWPolylineFlags,
  point2d,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
} from "@tarikjabiri/dxf";
import { finished, type Outline, outlineDrawing, rounded } from "./dxf.js";

export interface SheetRow {
  readonly label: string;
  readonly symbol: string;
  readonly value: string;
  /** Deviations, which stand one over the other after the value. */
  readonly limits: readonly string[];
  /** A thick line runs where it changes. */
  readonly part: string;
}

/** In mm, about the origin. */
export interface Sheet {
  readonly outline: Outline;
  readonly tolerance: number;
  /** Of a circle that is drawn as a centre line. */
  readonly radius: number;
  readonly rows: readonly SheetRow[];
  readonly notes: readonly string[];
}

const COLUMNS = { label: 65, symbol: 10, value: 35 };
const TABLE_WIDTH = COLUMNS.label + COLUMNS.symbol + COLUMNS.value;
const GAP = 20;
const PADDING = 1.5;
const LETTER_HEIGHT = 2.5;
const LINE_PITCH = 4;
const THICK_LINE = 0.5;

/** Of Arial's letters, on the wide side, as a share of their height. A DXF doesn't wrap plain text itself. */
const LETTER_WIDTH = 0.78;

const FONT_STYLE = "TABLE";

function wrapped(words: string, room: number): string[] {
  const most = Math.floor((room - 2 * PADDING) / (LETTER_WIDTH * LETTER_HEIGHT));
  const lines: string[] = [];
  // A standard's name stays with its number.
  for (const piece of words.match(new RegExp(`\\p{Lu}{3,4} \\d[\\d:-]{1,10}(?!\\S)|\\S{1,${most}}`, "gu")) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + piece.length <= most) lines[lines.length - 1] = `${last} ${piece}`;
    else lines.push(piece);
  }
  return lines;
}

/** A reader takes %%, ^ and a backslash for the start of a code, so each goes in as the code of itself. */
const literal = (words: string): string =>
  words.replace(/%(?=%)|(?<=%)%|[\\^]/g, (sign) => `%%${String(sign.charCodeAt(0)).padStart(3, "0")}`);

/** Draws the table from its top left corner, and gives the height of its foot. */
function addTable(drawing: DxfWriter, { rows, notes }: Sheet, left: number, top: number): number {
  const layerName = drawing.addLayer("TABLE", Colors.White, "Continuous").name;
  drawing.tables.addStyle(FONT_STYLE).fontFileName = "arial.ttf";
  const rule = (from: [number, number], to: [number, number], isThick = true): void =>
    void drawing.addLWPolyline(
      [from, to].map(([x, y]) => ({ point: point2d(rounded(left + x), rounded(y)) })),
      { flags: LWPolylineFlags.None, layerName, constantWidth: isThick ? THICK_LINE : 0 },
    );
  function write(
    lines: readonly string[],
    x: number,
    middle: number,
    horizontalAlignment: TextHorizontalAlignment,
    scale = 1,
  ): void {
    for (const [i, line] of lines.entries()) {
      const at = point3d(rounded(left + x), rounded(middle + ((lines.length - 1) / 2 - i) * LINE_PITCH * scale));
      const place = { horizontalAlignment, verticalAlignment: TextVerticalAlignment.Middle, secondAlignmentPoint: at };
      drawing.addText(at, LETTER_HEIGHT * scale, literal(line), { layerName, ...place }).textStyle = FONT_STYLE;
    }
  }

  const { Left, Center, Right } = TextHorizontalAlignment;
  const valueMiddle = TABLE_WIDTH - COLUMNS.value / 2;
  let y = top;
  for (const [i, { label, symbol, value, limits, part }] of rows.entries()) {
    const [labels, values] = [wrapped(label, COLUMNS.label), wrapped(value, COLUMNS.value)];
    const height = LINE_PITCH * Math.max(1, labels.length, values.length, limits.length) + 2 * PADDING;
    const middle = y - height / 2;
    rule([0, y], [TABLE_WIDTH, y], part !== rows[i - 1]?.part);
    write(labels, PADDING, middle, Left);
    write([symbol], COLUMNS.label + COLUMNS.symbol / 2, middle, Center);
    write(values, valueMiddle + (limits.length > 0 ? 2 : 0), middle, limits.length > 0 ? Right : Center);
    write(limits, valueMiddle + 3, middle, Left, 0.8);
    y -= height;
  }
  rule([0, y], [TABLE_WIDTH, y]);
  for (const x of [0, COLUMNS.label, COLUMNS.label + COLUMNS.symbol, TABLE_WIDTH]) rule([x, top], [x, y]);

  const lines = notes.flatMap((note) => wrapped(note, TABLE_WIDTH));
  const height = LINE_PITCH * (lines.length + 2);
  write(lines, 0, y - height / 2, Left);
  return y - height;
}

function addAxes(drawing: DxfWriter, radius: number, reach: number): void {
  const dash = Math.min(20, radius / 5);
  drawing.addLType("CENTER", "____ _ ____", [dash, -dash / 6, dash / 12, -dash / 6].map(rounded));
  const layerName = drawing.addLayer("AXES", Colors.Red, "CENTER").name;
  drawing.addCircle(point3d(0, 0), rounded(radius), { layerName });
  drawing.addLine(point3d(-reach, 0), point3d(reach, 0), { layerName });
  drawing.addLine(point3d(0, -reach), point3d(0, reach), { layerName });
}

/** The outline is alone on its layer, so a cutting program can take it as it is. */
export function sheetDxf(sheet: Sheet): string {
  const drawing = outlineDrawing(sheet.outline);
  const reach = Math.ceil(1.05 * sheet.outline.reduce((most, { x, y }) => Math.max(most, Math.hypot(x, y)), 0));
  addAxes(drawing, sheet.radius, reach);
  const bottom = Math.min(-reach, addTable(drawing, sheet, reach + GAP, reach));
  drawing.setVariable("$EXTMIN", { 10: -reach, 20: bottom, 30: 0 });
  drawing.setVariable("$EXTMAX", { 10: reach + GAP + TABLE_WIDTH, 20: reach, 30: 0 });
  return finished(drawing, sheet.tolerance);
}
