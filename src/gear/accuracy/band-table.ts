/** A standard's table whose rows are bands of a size. A band includes its upper limit. */
export interface BandTable<Column extends string | number> {
  readonly bands: readonly number[];
  readonly columns: readonly Column[];
  readonly cells: readonly (readonly number[])[];
}

/** The upper limit of the band that holds a size; undefined past the last. */
export const bandOf = (bands: readonly number[], size: number): number | undefined =>
  bands.find((limit) => size <= limit);

export const lastBand = ({ bands }: BandTable<string | number>): number => Math.max(...bands);

/** NaN outside the table: its callers refuse such a size first. */
export function cellAt<Column extends string | number>(table: BandTable<Column>, size: number, column: Column): number {
  return table.cells[table.bands.findIndex((limit) => size <= limit)]?.[table.columns.indexOf(column)] ?? NaN;
}

/** A size to 0.01 mm, so that the rounding of a helix angle or a shift can't carry 250 mm into the next band. */
export const asDrawn = (size: number): number => Math.round(100 * Math.abs(size)) / 100;
