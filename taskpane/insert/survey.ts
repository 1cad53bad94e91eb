import { type Area, cellAddress, cellCount, enclose } from "../../functions/cells/address.js";
import type { Contents } from "../designs/contents.js";
import type { Design, PlacedBlock } from "../designs/design.js";
import type { Library } from "../designs/library.js";
import { isFilled, readLinked } from "../designs/linked-cells.js";
import type { Solved } from "../model/solved.js";
import { referencesIn, repeatedCell } from "../workbook/references.js";
import {
  type Anchor,
  cellAt,
  overlapOnSheet,
  reachOf,
  type SheetArea,
  type SheetCell,
  type Workbook,
} from "../workbook/workbook.js";
import { blockOf } from "./block.js";
import { NAME } from "./layout.js";
import { blockHeadedAt } from "./unmarked-block.js";

// What lies in the way of a block.

/** A job to write. */
export interface Request {
  readonly contents: Contents;
  readonly solved: Solved;
}

/** A block that is in the sheet. One that has no marks has no design. */
export interface Standing {
  readonly design?: Design;
  readonly block?: PlacedBlock;
  readonly parts: readonly SheetArea[];
  /** What its first part holds. */
  readonly cells: readonly (readonly SheetCell[])[];
}

export interface Survey {
  readonly anchor: Anchor;
  /** All that would be written or cleared. */
  readonly area: SheetArea;
  /** The blocks that would go, each as a whole. */
  readonly replaced: readonly Standing[];
  /** Whether any of those cells holds something that isn't this design's own old block. */
  readonly isOccupied: boolean;
  /** Whether one is the user's own cell that a field follows. */
  readonly holdsInput: boolean;
  /** The name of a table that the block would lie in or against. */
  readonly table: string | undefined;
  /** The user's formulas that refer to rows which would move. */
  readonly dependents: readonly SheetArea[];
}

/** Past this a sheet is not searched for formulas. */
const MOST_SEARCHED = 50_000;

export const isWithin = (blocks: readonly Standing[], area: SheetArea): boolean =>
  blocks.some(({ parts }) => parts.some((part) => overlapOnSheet(part, area)));

async function standingBlocks(
  workbook: Workbook,
  designs: readonly Design[],
  near: (block: PlacedBlock, parts: SheetArea[]) => boolean,
): Promise<Standing[]> {
  const marks = await workbook.marks();
  const found: Standing[] = [];
  for (const design of designs) {
    for (const block of design.blocks) {
      const parts = block.marks.flatMap((mark) => marks[mark] ?? []);
      if (!near(block, parts)) continue;
      const strip = (await readLinked(workbook, design))[block.marks[0] ?? ""];
      // One that was cleared has no cells to its name, but its record must go.
      found.push({ design, block, parts: strip ? parts : [], cells: strip?.cells ?? [] });
    }
  }
  return found;
}

async function dependentsOf(
  workbook: Workbook,
  designs: readonly Design[],
  replaced: readonly Standing[],
): Promise<SheetArea[]> {
  const marks = await workbook.marks();
  // The inputs of other blocks are put right by `putBlock`.
  const ours = designs.flatMap(({ blocks }) =>
    blocks.flatMap(({ inputs }) => Object.values(inputs).flatMap(({ mark }) => marks[mark] ?? [])),
  );
  const found: SheetArea[] = [];
  for (const used of await workbook.usedAreas()) {
    if (cellCount(used) > MOST_SEARCHED) continue;
    (await workbook.read(used)).forEach((line, row) =>
      line.forEach(({ formula }, column) => {
        const cell = cellAt({ sheet: used.sheet, row: used.row + row, column: used.column + column });
        if (!formula || isWithin(replaced, cell)) return;
        const isRepeat = repeatedCell(formula, used.sheet) && ours.some((area) => overlapOnSheet(area, cell));
        if (!isRepeat && referencesIn(formula, used.sheet).some((area) => isWithin(replaced, area))) found.push(cell);
      }),
    );
  }
  return found;
}

export async function survey(
  workbook: Workbook,
  library: Library,
  { contents, solved }: Request,
  anchor: Anchor,
): Promise<Survey> {
  const { area, entries } = blockOf(solved, anchor);
  const isOwn = (block: PlacedBlock | undefined): boolean =>
    block?.id === solved.job.id && contents.design.blocks.includes(block);
  const designs = [contents.design, ...library.designs.filter(({ id }) => id !== contents.design.id)];
  const marked = await standingBlocks(
    workbook,
    designs,
    (block, parts) => isOwn(block) || parts.some((part) => overlapOnSheet(part, area)),
  );
  const unmarked = isWithin(marked, cellAt(anchor)) ? undefined : await blockHeadedAt(workbook, anchor);
  const replaced: Standing[] = [...marked, ...(unmarked ? [{ parts: unmarked.parts, cells: [] }] : [])];

  const own = replaced.filter(({ block }) => isOwn(block));
  const isOthers = (cell: SheetCell, row: number, column: number): boolean =>
    isFilled(cell) && !isWithin(own, cellAt({ sheet: area.sheet, row: area.row + row, column: area.column + column }));
  const isOccupied =
    replaced.some((each) => !own.includes(each) && each.parts.length > 0) ||
    own.some(({ block, cells }) => cells.flat().filter(isFilled).length > (block?.filled ?? 0)) ||
    (await workbook.read(area)).some((line, row) => line.some((cell, column) => isOthers(cell, row, column)));

  const staysPut = ({ parts: [strip], cells }: Standing): boolean =>
    !strip ||
    (cellAddress(strip) === cellAddress(area) &&
      cells.length > 0 &&
      cells.every((line, row) => (line[NAME]?.value ?? null) === (entries[row]?.[NAME] ?? null)));
  const moving = replaced.filter((each) => !own.includes(each) || !staysPut(each));
  return {
    anchor,
    area: {
      sheet: area.sheet,
      ...replaced
        .flatMap(({ parts }) => parts.filter((part) => overlapOnSheet(part, area)))
        .reduce<Area>(enclose, area),
    },
    replaced,
    isOccupied,
    holdsInput: Object.values(solved.givens).some(
      (given) => given?.source && overlapOnSheet(given.source, area) && !isWithin(replaced, given.source),
    ),
    table: (await workbook.tables?.())?.find((table) => overlapOnSheet(reachOf(table), area))?.name,
    dependents: moving.some(({ parts }) => parts.length > 0) ? await dependentsOf(workbook, designs, replaced) : [],
  };
}
