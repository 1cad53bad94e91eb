import { largestFraction } from "./figures.js";
import type { Step } from "./job.js";
import type { Figure, SolvedTable } from "./solve-step.js";

/** A cell of a table. */
export interface TableFigure extends Figure {
  /** The largest fraction of its column, whose decimals it takes. */
  readonly largest: number;
}

/** A table's rows, cut down to the columns that its step shows. */
export function shownRows({ show }: Step, { rows, columns, cells }: SolvedTable): TableFigure[][] {
  const shown = (show ?? columns.map(({ name }) => name)).flatMap((name) => {
    const place = columns.findIndex((each) => each.name === name);
    const measure = columns[place];
    return measure ? { measure, place, largest: largestFraction(cells.map((row) => row[place])) } : [];
  });
  return cells.map((row, i) =>
    shown.map(({ place, ...column }) => {
      const value = row[place] ?? "";
      const words = typeof value === "string" ? column.measure.get(rows[i]) : undefined;
      return { ...column, value, ...(typeof words === "object" && { words }) };
    }),
  );
}
