import { type Area, areaAround, type Place, SHEET_COLUMNS, SHEET_ROWS } from "../../functions/cells/address.js";
import { relatedParts } from "./parts.js";
import type { Sheet, XlsxWorkbook } from "./read.js";
import { parseXml, select, type XmlElement } from "./xml.js";

const EMU_PER_POINT = 12_700;
/** In points. A column is about this wide for each character of its width. */
const CHARACTER_WIDTH = 5.25;
const USUAL_COLUMN = 48;
/** Rows are 12.75 to 15 points high by default. The lesser makes a drawing cover the more of them. */
const USUAL_ROW = 12.75;

/** The cells that a sheet's charts, pictures and shapes lie over. */
export function drawingAreas({ parts }: XlsxWorkbook, sheet: Sheet): Area[] {
  const widthOf = (column: number): number => {
    const format = sheet.columns.find(({ first, last }) => first <= column && column <= last);
    return format?.hidden ? 0 : format?.width ? format.width * CHARACTER_WIDTH : USUAL_COLUMN;
  };
  const heightOf = (row: number): number => (sheet.hiddenRows.has(row) ? 0 : (sheet.rowHeights.get(row) ?? USUAL_ROW));
  /** The cell that lies some way right of a cell's corner, and down from it. */
  function beyond({ row, column }: Place, right: number, down: number): Place {
    for (let left = right / EMU_PER_POINT; (left -= widthOf(column)) > 0 && column < SHEET_COLUMNS - 1;) column++;
    for (let left = down / EMU_PER_POINT; (left -= heightOf(row)) > 0 && row < SHEET_ROWS - 1;) row++;
    return { row, column };
  }

  function areaOf(anchor: XmlElement): Area {
    const figure = (...path: string[]): number => Number(select(anchor, ...path)[0]?.text) || 0;
    const size = (name: string, attribute: string): number =>
      Number(select(anchor, name)[0]?.attributes[attribute]) || 0;
    const corner = (name: string): Place => ({ row: figure(name, "row"), column: figure(name, "col") });
    const from = corner("from");
    if (anchor.name === "twoCellAnchor") return areaAround(from, corner("to"));
    const [left, top] = [figure("from", "colOff") + size("pos", "x"), figure("from", "rowOff") + size("pos", "y")];
    return areaAround(beyond(from, left, top), beyond(from, left + size("ext", "cx"), top + size("ext", "cy")));
  }
  // Newer charts and slicers stand inside a choice of alternatives.
  const anchorsIn = (element: XmlElement): XmlElement[] =>
    element.name.endsWith("Anchor") ? [element] : element.children.flatMap(anchorsIn);
  return relatedParts(parts, sheet.part, "drawing").flatMap((entry) => anchorsIn(parseXml(entry).root).map(areaOf));
}
