import type * as Plot from "@observablehq/plot";
import type { TableFunction } from "../../functions/cells/table-function.js";
import type { UnitSymbol } from "../../functions/cells/unit-table.js";
import type { Language, Text } from "../../functions/language.js";
import type { Phrase } from "../../functions/messages/phrase.js";
import type { FieldValues } from "../model/job.js";
import type { Solved } from "../model/solved.js";
import type { Colours } from "./colours.js";

// A chart says what to draw. frame.ts gives it its size, axes, legend, tips and theme, in the pane, the
// report and the sheet alike. Every coordinate is in its axis's unit, not the solver's.

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A catalogue Measure will do. */
export interface Axis {
  readonly label: Text;
  readonly unit?: UnitSymbol;
  readonly log?: boolean;
  /** Whether the axis must include 0. */
  readonly zero?: boolean;
  readonly domain?: readonly [number, number];
  readonly ticks?: readonly number[];
}

export interface LegendEntry {
  readonly label: Text | Phrase | string;
  readonly colour: string;
  readonly shape?: "line" | "dashed" | "dots" | "area";
}

/** A series. It gets a legend entry, if there are several, and tips on hover. NaN leaves a gap. */
export interface Line {
  readonly label: LegendEntry["label"];
  readonly points: readonly Point[];
  /** By default, the next of `colours.series`. */
  readonly colour?: string;
  readonly shape?: "line" | "dashed" | "dots";
}

export interface Drawing {
  readonly x: Axis;
  readonly y: Axis;
  readonly lines?: readonly Line[];
  /** Any marks of Observable Plot, under the lines and over them. Take their colours from `colours`. */
  readonly under?: readonly Plot.Markish[];
  readonly marks?: readonly Plot.Markish[];
  /** Entries for those marks. */
  readonly legend?: readonly LegendEntry[];
  /** The scale of marks whose `fill` is a number, as in a heat map. It is shown as a ramp under the chart. */
  readonly heat?: Axis & { readonly scheme?: Plot.ColorScheme };
  /** What to show on hover, in place of the lines' own tips. `figure` writes a line of it. */
  readonly tips?: readonly (Point & { readonly text: string })[];
  /** A drawing to scale: a unit is as long on both axes. Both need a `domain`. */
  readonly toScale?: boolean;
  /** No axes or grid, as for a ring of balls. */
  readonly bare?: boolean;
  /** The plot's height as a share of its width; 0.66 unless given. */
  readonly aspect?: number;
  /** One sentence under the chart, on what it shows of this design. Screen readers get it too. */
  readonly caption?: Text | Phrase;
  /** Click to choose: the fields to set for a point, or undefined where there is nothing to choose. */
  pick?(point: Point): FieldValues | undefined;
  /** How to choose. It follows the caption only where a click does something: not on paper. */
  readonly pickHint?: Text;
}

export interface ChartContext {
  /** `solved.input(FUNCTION)` is that function's typed input, whether or not the job has a step for it. */
  readonly solved: Solved;
  readonly language: Language;
  readonly colours: Colours;
  /** "Pressure: 918,2 МПа", for a value in the axis's unit. */
  readonly figure: (axis: Pick<Axis, "label" | "unit">, value: number) => string;
}

export interface Chart {
  readonly title: Text;
  /** Undefined if this design has no such chart. If it throws, as `solved` does for bad input, it is left out. */
  draw(context: ChartContext): Drawing | undefined;
  /** Set where a table function holds the same curves: Excel then gets a live chart of these columns. */
  readonly native?: { readonly table: TableFunction; readonly x: string; readonly y: readonly string[] };
}
