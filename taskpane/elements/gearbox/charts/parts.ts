import type * as Plot from "@observablehq/plot";
import { partTitle } from "../../../../functions/elements/gearbox/results.js";
import { type Language, text } from "../../../../functions/language.js";
import type { Stretch } from "../../../../src/gearbox/frame.js";
import type { RatedShaft } from "../../../../src/gearbox/shaft-rating.js";
import type { Point } from "../../../charts/chart.js";

// What the views of a gearbox share.

export const BEARINGS = text("Bearings");

export const box = ([left, right]: Stretch, [low, high]: Stretch): Point[] =>
  [
    [left, low],
    [right, low],
    [right, high],
    [left, high],
    [left, low],
  ].map(([x = 0, y = 0]) => ({ x, y }));

export const widened = ([from, to]: Stretch, by: number): Stretch => [from - by, to + by];

export const filled = (colour: string): Plot.LineOptions => ({ fill: colour, fillOpacity: 0.25, stroke: colour });

/** A shaft's number with its bearings, and the same at more length for a tip. */
export function shaftLabel(
  { index, sizes: { bearing } }: RatedShaft,
  language: Language,
): { text: string; tip: string } {
  return {
    text: `${index + 1}: ${bearing.isScaled ? `⌀${bearing.bore}` : bearing.designation}`,
    tip: `${partTitle("shaft", index)[language]}\n${bearing.designation}`,
  };
}
