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
