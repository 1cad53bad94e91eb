import { gearsheetFunctionsIn } from "../../files/xlsx/formula-spelling.js";
import { areaAround } from "../../functions/cells/address.js";
import { isFilled } from "../designs/linked-cells.js";
import { JOBS } from "../elements/index.js";
import type { Job } from "../model/job.js";
import {
  type Anchor,
  cellAt,
  containsOnSheet,
  type SheetArea,
  type SheetCell,
  type Workbook,
} from "../workbook/workbook.js";
import { FIXED_WARNINGS } from "./block.js";
import { LABEL, NAME, VALUE } from "./layout.js";

// A block that was copied, or inserted by 1.0.0, has no marks. It is known by its heading and its rows.

export interface UnmarkedBlock {
  readonly job: Job;
  /** What follows the job's title in the heading. */
  readonly name: string;
  /** As a `Block`'s. */
  readonly parts: readonly SheetArea[];
  /** The rows under the heading, down to the first blank one. */
  readonly inputs: readonly { readonly label: string; readonly name: string; readonly area: SheetArea }[];
  readonly filled: number;
}

/** No block is longer, nor wider. */
const REACH = { rows: 250, columns: 60 };

const textIn = (cell: SheetCell | undefined): string =>
  typeof cell?.value === "string" && !cell.formula ? cell.value : "";

function headingIn(cell: SheetCell | undefined): Pick<UnmarkedBlock, "job" | "name"> | undefined {
  const words = textIn(cell);
  for (const job of JOBS) {
    const title = Object.values(job.title).find((each) => words === each || words.startsWith(`${each}: `));
    if (title) return { job, name: words.slice(title.length + 2) };
  }
  return undefined;
}

type Row = readonly SheetCell[] | undefined;

const isLine = (row: Row): boolean => textIn(row?.[LABEL]) !== "" && /^\w+$/.test(textIn(row?.[NAME]));
const isWords = (row: Row): boolean => textIn(row?.[LABEL]) !== "" && !row?.slice(NAME, VALUE + 1).some(isFilled);
const isEmpty = (row: Row): boolean => !row?.slice(LABEL, VALUE + 1).some(isFilled);

/** How many rows its sections take: each is a heading and lines, but for the warnings, which are words. */
function lengthOf(rows: readonly Row[]): number {
  for (let end = 1; ; end += 2) {
    const isWarnings = Object.values(FIXED_WARNINGS).includes(textIn(rows[end - 1]?.[LABEL]));
    while ((isWarnings ? isWords : isLine)(rows[end])) end++;
    const next = rows[end + 1];
    const isWarningsNext = Object.values(FIXED_WARNINGS).includes(textIn(next?.[LABEL]));
    const goesOn =
      isEmpty(rows[end]) && isWords(next) && !headingIn(next?.[LABEL]) && (isWarningsNext || isLine(rows[end + 2]));
    if (!goesOn) return end;
  }
}

/** The block whose heading is in this cell. */
export async function blockHeadedAt(
  workbook: Workbook,
  { sheet, row, column }: Anchor,
): Promise<UnmarkedBlock | undefined> {
  const corner = { sheet, row, column };
  const heading = headingIn((await workbook.read(cellAt(corner)))[0]?.[0]);
  if (!heading) return undefined;
  const rows = await workbook.read({ ...corner, rows: REACH.rows, columns: VALUE + 1 });
  const length = lengthOf(rows);
  const [firsts = []] = await workbook.read({ ...corner, row: row + 1, rows: 1, columns: REACH.columns });
  const beside: SheetArea[] = [];
  for (
    let at = VALUE + 2;
    gearsheetFunctionsIn(firsts[at]?.formula ?? "").length > 0;
    at += (beside.at(-1)?.columns ?? 0) + 1
  ) {
    const top = cellAt({ sheet, row: row + 1, column: column + at });
    const spill = (await workbook.spillAround(top)) ?? top;
    beside.push({ ...spill, row, rows: spill.rows + 1 });
  }
  const lines = rows.slice(
    1,
    rows.findIndex((each, i) => i > 0 && !isLine(each)),
  );
  return {
    ...heading,
    parts: [{ ...corner, rows: length, columns: VALUE + 1 }, ...beside],
    inputs: lines.map((line, i) => ({
      label: textIn(line[LABEL]),
      name: textIn(line[NAME]),
      area: cellAt({ sheet, row: row + 1 + i, column: column + VALUE }),
    })),
    filled: rows.slice(0, length).flat().filter(isFilled).length,
  };
}

/** The block that a cell is part of. */
export async function blockAround(workbook: Workbook, cell: Anchor): Promise<UnmarkedBlock | undefined> {
  const [top, left] = [Math.max(0, cell.row - REACH.rows), Math.max(0, cell.column - REACH.columns)];
  const above = await workbook.read({ sheet: cell.sheet, ...areaAround({ row: top, column: left }, cell) });
  const headings = above.flatMap((line, row) =>
    line.flatMap((each, column) =>
      headingIn(each) ? { sheet: cell.sheet, row: top + row, column: left + column } : [],
    ),
  );
  for (const corner of headings.reverse().slice(0, 3)) {
    const block = await blockHeadedAt(workbook, corner);
    if (block?.parts.some((part) => containsOnSheet(part, cellAt(cell)))) return block;
  }
  return undefined;
}
