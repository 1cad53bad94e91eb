import { type Area, areaAround, type Place } from "../../functions/cells/address.js";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** One number for a cell, which sorts row by row. */
export const keyOf = (row: number, column: number): number => row * SHEET_COLUMNS + column;

export const isOnSheet = ({ row, column }: Place): boolean =>
  row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS;

/** "AB" is 27. */
export function columnNumber(letters: string): number {
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = column * 26 + (letters.charCodeAt(i) & 31);
  return column - 1;
}

/** "C7" or "$C$7". */
export function parsePlace(address: string): Place | undefined {
  const match = /^\$?([A-Za-z]{1,3})\$?(\d{1,7})$/.exec(address);
  const place = match && { row: Number(match[2]) - 1, column: columnNumber(match[1] ?? "") };
  return place && isOnSheet(place) ? place : undefined;
}

/** "C7", "A1:C7", "A:C" or "1:7". */
export function parseArea(address: string): Area | undefined {
  const [from = "", to = from] = address.split(":");
  const [first, last] = !/\d/.test(from)
    ? [`${from}1`, `${to}${SHEET_ROWS}`]
    : /[a-z]/i.test(from)
      ? [from, to]
      : [`A${from}`, `XFD${to}`];
  const [a, b] = [parsePlace(first), parsePlace(last)];
  return a && b && areaAround(a, b);
}
