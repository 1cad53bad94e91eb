import * as Plot from "@observablehq/plot";
import { roll } from "../../../../functions/elements/gear/path-point.js";
import { text } from "../../../../functions/language.js";
import type { PairGeometry } from "../../../../src/gear/geometry.js";
import { isOnPath, PATH_POINTS, pathPoint, rollAngle, samplePath } from "../../../../src/gear/path.js";
import { DEGREE } from "../../../../src/numerics/angles.js";
import type { Axis, Point } from "../../../charts/chart.js";
import type { Colours } from "../../../charts/colours.js";

export const GEAR_LABELS = { 1: text("Pinion"), 2: text("Wheel") };

export const rollDegrees = (geometry: PairGeometry, rho1: number): number => rollAngle(geometry, rho1) / DEGREE;

/** The roll angle from A to `end`, with room for the letters at both. */
export const rollAxis = (end: number): Axis => ({ ...roll, domain: [-0.03 * end, 1.03 * end] });

/** Letters nearer than this share of the path would print over each other, so they share a label. */
const CROWDED = 0.045;

/** The letters that are on the path, in their order along it. */
export function letteredPoints(geometry: PairGeometry): { letter: string; rho1: number }[] {
  return PATH_POINTS.map((letter) => ({ letter, rho1: pathPoint(geometry, letter) }))
    .filter(({ rho1 }) => isOnPath(geometry, rho1))
    .sort((p, q) => p.rho1 - q.rho1);
}

/** The same, with crowded letters joined. */
export function letterLabels(geometry: PairGeometry): { letter: string; rho1: number }[] {
  const labels: { letter: string; rho1: number }[] = [];
  for (const { letter, rho1 } of letteredPoints(geometry)) {
    const last = labels.at(-1);
    if (last && rho1 - last.rho1 < CROWDED * (geometry.exit - geometry.entry)) last.letter += ` ${letter}`;
    else labels.push({ letter, rho1 });
  }
  return labels;
}

/** A dot and a letter at each of A to E. */
export function letterMarks(geometry: PairGeometry, at: (rho1: number) => Point, colours: Colours): Plot.Markish[] {
  const halo = { fill: colours.ink, stroke: colours.paper };
  return [
    Plot.dot(
      letteredPoints(geometry).map(({ rho1 }) => at(rho1)),
      { x: "x", y: "y", r: 3, strokeWidth: 1, ...halo },
    ),
    Plot.text(
      letterLabels(geometry).map(({ letter, rho1 }) => ({ letter, ...at(rho1) })),
      { x: "x", y: "y", text: "letter", dx: 3, dy: -10, fontWeight: 600, ...halo },
    ),
  ];
}

/** Points along the path, with one to either side of each, so that a spur pair's steps are drawn upright. */
export function pathForDrawing(geometry: PairGeometry): number[] {
  const { entry, exit, pb, epsBeta } = geometry;
  const points = samplePath(geometry, 80);
  if (epsBeta > 0) return points;
  const isStep = (rho1: number): boolean =>
    [rho1 - entry, exit - rho1].some((gap) => Math.abs(gap / pb - Math.round(gap / pb)) < 1e-9);
  return points
    .flatMap((rho1) => (isStep(rho1) ? [rho1 - 1e-6 * pb, rho1, rho1 + 1e-6 * pb] : rho1))
    .filter((rho1) => isOnPath(geometry, rho1));
}
