import { cellCount } from "../../functions/cells/address.js";
import { ownName } from "../model/fields.js";
import { MOST_CELLS } from "../workbook/read-cells.js";
import { containsOnSheet, type SheetArea, type SheetCell, type Workbook } from "../workbook/workbook.js";
import { type Design, type Link, marksOf } from "./design.js";

export interface MarkedCells {
  readonly area: SheetArea;
  readonly cells: readonly (readonly SheetCell[])[];
}

/** What the sheet holds at a design's marks. A block that was deleted or emptied is missing, with all its marks. */
export type LinkedCells = Readonly<Record<string, MarkedCells | undefined>>;

export const isFilled = ({ value, formula }: SheetCell): boolean => value !== null || formula !== undefined;

function within({ area, cells }: MarkedCells, part: SheetArea): MarkedCells["cells"] {
  const [top, left] = [part.row - area.row, part.column - area.column];
  return cells.slice(top, top + part.rows).map((row) => row.slice(left, left + part.columns));
}

export async function readLinked(workbook: Workbook, design: Design): Promise<LinkedCells> {
  if (marksOf(design).length === 0) return {};
  const marks = await workbook.marks();
  const strips: MarkedCells[] = [];
  async function read(mark: string): Promise<MarkedCells | undefined> {
    const area = marks[mark];
    if (!area || cellCount(area) > MOST_CELLS) return undefined;
    const around = strips.find((strip) => containsOnSheet(strip.area, area));
    return { area, cells: around ? within(around, area) : await workbook.read(area) };
  }

  const found: Record<string, MarkedCells | undefined> = {};
  for (const {
    marks: [first = "", ...beside],
    inputs,
  } of design.blocks) {
    const strip = await read(first);
    // Once a block is cleared, its cells may come to hold anything. So an input counts only beside its name.
    const isNamed = ([name, { mark }]: [string, Link]): boolean => {
      const area = marks[mark];
      const isInStrip = strip && area && containsOnSheet(strip.area, area);
      return !isInStrip || !!strip.cells[area.row - strip.area.row]?.some(({ value }) => value === ownName(name));
    };
    const named = Object.entries(inputs).filter(isNamed);
    const isThere = strip && named.some(([, { mark }]) => marks[mark] && containsOnSheet(strip.area, marks[mark]));
    if (strip && isThere) strips.push(strip);
    found[first] = isThere ? strip : undefined;
    // A table beside it may be long, and only its place is wanted.
    for (const mark of beside) found[mark] = isThere && marks[mark] ? { area: marks[mark], cells: [] } : undefined;
    for (const { mark } of Object.values(inputs)) found[mark] = undefined;
    for (const [, { mark }] of isThere ? named : []) found[mark] = await read(mark);
  }
  const rest = Object.values(design.links).filter(({ mark }) => !(mark in found));
  await Promise.all(rest.map(async ({ mark }) => void (found[mark] = await read(mark))));
  return found;
}
