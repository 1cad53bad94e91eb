/** A cell's place on a sheet, counted from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** "C7". */
export function cellAddress({ row, column }: Place): string {
  return `${columnLetters(column)}${row + 1}`;
}

/** A rectangle of cells, from its top left one. */
export interface Area extends Place {
  readonly rows: number;
  readonly columns: number;
}

export const areaAt = ({ row, column }: Place, rows = 1, columns = 1): Area => ({ row, column, rows, columns });

/** Its bottom right cell. */
export const lastCell = ({ row, column, rows, columns }: Area): Place => ({
  row: row + rows - 1,
  column: column + columns - 1,
});

/** The least area that holds some cells. */
export function areaAround(...places: Place[]): Area {
  const [rows, columns] = [places.map(({ row }) => row), places.map(({ column }) => column)];
  const first = { row: Math.min(...rows), column: Math.min(...columns) };
  return areaAt(first, Math.max(...rows) - first.row + 1, Math.max(...columns) - first.column + 1);
}

export const enclose = (p: Area, q: Area): Area => areaAround(p, lastCell(p), q, lastCell(q));

export const cellCount = ({ rows, columns }: Area): number => rows * columns;

export const overlap = (p: Area, q: Area): boolean =>
  p.row < q.row + q.rows &&
  q.row < p.row + p.rows &&
  p.column < q.column + q.columns &&
  q.column < p.column + p.columns;

/** "B2" or "B2:C9". */
export function areaAddress(area: Area): string {
  return cellCount(area) === 1 ? cellAddress(area) : `${cellAddress(area)}:${cellAddress(lastCell(area))}`;
}

/** "$A$1:$C$7". */
export const absoluteAddress = (area: Area): string => areaAddress(area).replace(/[A-Z]+|\d+/g, "$$$&");

export function* placesIn(area: Area): Generator<Place> {
  for (let row = area.row; row < area.row + area.rows; row++)
    for (let column = area.column; column < area.column + area.columns; column++) yield { row, column };
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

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

/** The cells that two areas share. */
export function overlapOf(p: Area, q: Area): Area | undefined {
  const first = { row: Math.max(p.row, q.row), column: Math.max(p.column, q.column) };
  const last = {
    row: Math.min(lastCell(p).row, lastCell(q).row),
    column: Math.min(lastCell(p).column, lastCell(q).column),
  };
  return overlap(p, q) ? areaAround(first, last) : undefined;
}
