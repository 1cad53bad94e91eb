import { largestFraction } from "./figures.js";
import type { Step } from "./job.js";
import type { Figure, SolvedTable } from "./solve-step.js";
import { viewed } from "./us-view.js";
import type { Solved } from "./solved.js";

/** A cell of a table. */
export interface TableFigure extends Figure {
  /** The largest fraction of its column, whose decimals it takes. */
  readonly largest: number;
}

/** A table's rows, cut down to the columns that its step shows. */
export function shownRows({ show }: Step, { rows, columns, cells }: SolvedTable, solved: Solved): TableFigure[][] {
  const shown = (show ?? columns.map(({ name }) => name)).flatMap((name) => {
    const place = columns.findIndex((each) => each.name === name);
    const measure = columns[place];
    if (!measure) return [];
    const figures = cells.map((row) => viewed(solved, { measure, value: row[place] ?? "" }));
    const largest = largestFraction(figures.map(({ value }) => value));
    return [
      figures.map((figure, i) => {
        const words = typeof figure.value === "string" ? measure.get(rows[i]) : undefined;
        return { ...figure, largest, ...(typeof words === "object" && { words }) };
      }),
    ];
  });
  return cells.map((_, row) => shown.flatMap((column) => column[row] ?? []));
}
