import { FAMILIES } from "../../functions/catalogue.js";
import { cellCount, overlapOf, placesIn } from "../../functions/cells/address.js";
import type { Matrix } from "../../functions/cells/cell.js";
import { InputError } from "../../functions/cells/problem.js";
import { bestReading } from "../../functions/tables/best-reading.js";
import { inputRole } from "../../functions/tables/column.js";
import { cellsWithin, extentOf } from "../../functions/tables/extent.js";
import type { Family } from "../../functions/tables/family.js";
import { readTable } from "../../functions/tables/read-table.js";
import { newId } from "../designs/design.js";
import { isFilled } from "../designs/linked-cells.js";
import type { Pane } from "../shell/pane-context.js";
import { toCell } from "../workbook/read-cells.js";
import { referencesIn } from "../workbook/references.js";
import { cellAt, overlapOnSheet, type SheetArea, type Workbook } from "../workbook/workbook.js";
import { ownResult } from "./connection.js";
import { type Choices, connectionsIn, keepConnection, type KeptConnection, marking } from "./kept.js";
import {
  blanked,
  holdsAny,
  isTableFormula,
  MOST_TABLE_CELLS,
  rowsUnder,
  tooLarge,
  type Written,
  writtenAt,
} from "./source.js";
import { WORDS } from "./words.js";

// From the user's selection to a connection: one that the workbook has already, or a new one.

/** No table is wider, and a stray cell may be 16,000 columns away. */
const MOST_COLUMNS = 256;

interface Selected {
  readonly area: SheetArea;
  readonly cells: Matrix;
  /** The formula of a whole-table function on this table. */
  readonly earlier: Written | undefined;
}

/** The part of the selection that holds values, without our own results and stray cells. One cell stands for its sheet. */
async function selectedTable(workbook: Workbook, selection: SheetArea): Promise<Selected> {
  const used = (await workbook.usedAreas()).find(({ sheet }) => sheet === selection.sheet);
  const whole = used && (cellCount(selection) === 1 ? used : overlapOf(selection, used));
  if (!whole) throw new InputError(WORDS.empty, undefined);
  const columns = Math.min(whole.columns, MOST_COLUMNS);
  const window = {
    ...selection,
    ...whole,
    columns,
    rows: Math.min(whole.rows, Math.floor(MOST_TABLE_CELLS / columns)),
  };
  const read = await workbook.read(window);
  const anchors = [...placesIn(window)].filter(({ row, column }) => {
    const { formula } = read[row - window.row]?.[column - window.column] ?? {};
    return formula && isTableFormula(formula);
  });
  const written = await Promise.all(anchors.map((place) => writtenAt(workbook, { ...window, ...place })));
  const values = read.map((line) => line.map(toCell));
  const cells = blanked(
    values,
    window,
    written.flatMap((each) => each?.area ?? []),
  );
  const extent = extentOf(cells);
  const isCut = (side: "rows" | "columns"): boolean => window[side] < whole[side] && extent[side] > 0.9 * window[side];
  if (isCut("rows") || isCut("columns")) throw tooLarge();
  const area = { ...window, rows: extent.rows, columns: extent.columns };
  const readsIt = (each: Written | undefined): boolean =>
    !!each && referencesIn(each.formula, area.sheet).some((other) => overlapOnSheet(other, area));
  return { area, cells: cellsWithin(cells, extent), earlier: written.find(readsIt) };
}

/** What was tried gives nothing if the cells hold no table that can be read without the user's help. */
function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The family's first result, and each that the table has values of its own for. */
export function firstChoices(family: Family, cells: Matrix): Choices {
  const own = (ifReadable(() => readTable(family, cells).sections) ?? []).flatMap(({ columns }) =>
    columns.flatMap((column) => (inputRole(column, columns) ? [] : (ownResult(family, column).result ?? []))),
  );
  // One that needs more inputs than the first would stop the whole table until they are typed in.
  const offered = own.filter((name) => {
    const needs = family.findOutput(name).source?.calculation.parameters ?? [];
    return needs.every((each) => !each.required || family.usual.includes(each.name));
  });
  const outputs = [...new Set([...family.usualOutputs.slice(0, 1), ...offered])];
  return { corrections: {}, pointers: [], values: {}, more: "", outputs };
}

/** The connection whose table or results an area touches. */
export async function connectionAt({ workbook, library }: Pane, area: SheetArea): Promise<KeptConnection | undefined> {
  const marks = await workbook.marks();
  const spill = cellCount(area) === 1 ? await workbook.spillAround(area) : undefined;
  return connectionsIn(library.store.records).find(({ table, results = "" }) =>
    [marks[table], marks[results]].some((marked) => marked && overlapOnSheet(marked, spill ?? area)),
  );
}

/** A click on a merged title selects all its cells. */
async function asOneCell(workbook: Workbook, selection: SheetArea): Promise<SheetArea> {
  if (cellCount(selection) === 1 || cellCount(selection) > MOST_COLUMNS) return selection;
  const [first, ...others] = (await workbook.read(selection)).flat().map(isFilled);
  return first && !others.includes(true) ? cellAt(selection) : selection;
}

/** Keeps a connection for the selection, and gives its id. A table that was connected before keeps its choices. */
export async function connectSelection(pane: Pane): Promise<string> {
  const { workbook, library } = pane;
  const selection = await asOneCell(workbook, await workbook.selection());
  const clicked = cellCount(selection) === 1 ? await connectionAt(pane, selection) : undefined;
  if (clicked && !clicked.isGlance) return clicked.id;

  const { area, cells, earlier } = await selectedTable(workbook, selection);
  const found = await connectionAt(pane, area);
  const known = found?.isGlance ? undefined : found;
  const [next = []] = await rowsUnder(workbook, area, earlier);
  const family = (ifReadable(() => bestReading(FAMILIES, cells).family) ?? FAMILIES[0]) as Family;
  const kept: KeptConnection = {
    ...(known ?? { id: newId(), family: family.name, ...firstChoices(family, cells), isGlance: true }),
    table: await marking(workbook, area),
    grows: !holdsAny(next),
    ...(earlier && !known?.results && { results: await marking(workbook, cellAt(earlier.area)), isFound: true }),
  };
  for (const each of connectionsIn(library.store.records)) if (each.isGlance) keepConnection(pane, each.id, undefined);
  keepConnection(pane, kept.id, kept);
  return kept.id;
}
