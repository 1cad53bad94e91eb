import {
  type Area,
  areaAddress,
  areaAround,
  columnLetters,
  lastCell,
  parseArea,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../../functions/cells/address.js";
import { joinTokens, qualifierOf, sheetNameOf, type Token, tokenize } from "./formula-tokens.js";

// Where cells, ranges and references go when rows or columns are inserted or deleted.

export type Axis = "row" | "column";

/** `count` lines are inserted before the one `at`, counted from 0; or, if it is negative, deleted from there on. */
export interface Move {
  readonly axis: Axis;
  readonly at: number;
  readonly count: number;
}

const LIMITS = { row: SHEET_ROWS, column: SHEET_COLUMNS };

/** The first and the last of a run of lines. It stretches and shrinks with what happens inside it, and may be gone. */
export function movedSpan(
  first: number,
  last: number,
  axis: Axis,
  moves: readonly Move[],
): [number, number] | undefined {
  const end = LIMITS[axis] - 1;
  if (first === 0 && last === end) return [first, last];
  for (const { at, count } of moves.filter((move) => move.axis === axis)) {
    if (first >= at) first = Math.max(first + count, at);
    if (last >= at) last = Math.min(Math.max(last + count, at - 1), end);
    if (first > last) return undefined;
  }
  return [first, last];
}

export const movedLine = (line: number, axis: Axis, moves: readonly Move[]): number | undefined =>
  movedSpan(line, line, axis, moves)?.[0];

/** Where a line's leading edge goes. That of a deleted line goes to the next. */
export const movedEdge = (line: number, axis: Axis, moves: readonly Move[]): number =>
  moves.reduce((now, move) => (move.axis === axis && now >= move.at ? Math.max(now + move.count, move.at) : now), line);

export function movedArea(area: Area, moves: readonly Move[]): Area | undefined {
  const [rows, columns] = (["row", "column"] as const).map((axis) =>
    movedSpan(area[axis], lastCell(area)[axis], axis, moves),
  );
  return rows && columns && areaAround({ row: rows[0], column: columns[0] }, { row: rows[1], column: columns[1] });
}

/** "$B2:C$9", "B:C" or "2:9", with its dollars kept. Undefined once all its cells are deleted. */
export function movedAddress(address: string, moves: readonly Move[]): string | undefined {
  const area = parseArea(address);
  if (!area) return address;
  const moved = movedArea(area, moves);
  if (!moved) return undefined;
  if (areaAddress(moved) === areaAddress(area)) return address;
  const corner = (written: string, index: number): string => {
    const { row, column } = index === 0 ? moved : lastCell(moved);
    return written.replace(/[A-Z]+|\d+/gi, (part) => (/\d/.test(part) ? String(row + 1) : columnLetters(column)));
  };
  return address.split(":").map(corner).join(":");
}

/** What has happened to one sheet. */
export interface SheetChange {
  readonly moves: readonly Move[];
  /** Set if it was renamed. */
  readonly name?: string | undefined;
}

/** By a sheet's name as the file has it, in lower case. */
export type SheetChanges = ReadonlyMap<string, SheetChange>;

/** A stored formula, with its references on the same cells as before. `home` is the sheet of those that name none. */
export function movedFormula(formula: string, changes: SheetChanges, home = ""): string {
  const moved = (token: Token): Token => {
    const change = changes.get((token.qualifier ? sheetNameOf(token.qualifier) : home).toLowerCase());
    if (!change) return token;
    const qualifier = token.qualifier && change.name ? qualifierOf(change.name) : token.qualifier;
    const text = token.kind === "reference" ? (movedAddress(token.text, change.moves) ?? "#REF!") : token.text;
    return { ...token, qualifier, text };
  };
  return joinTokens(tokenize(formula).map(moved));
}
