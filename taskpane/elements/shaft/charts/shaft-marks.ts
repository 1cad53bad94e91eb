import * as Plot from "@observablehq/plot";
import type { ShaftRating } from "../../../../src/shaft/rating.js";
import { isCoupling, isGear, shaftLength } from "../../../../src/shaft/shaft.js";
import type { Point } from "../../../charts/chart.js";
import type { Colours } from "../../../charts/colours.js";
import { outlines } from "../../../charts/shapes.js";

// A shaft with its supports and loads, drawn about y = 0. Both axes are in mm of its length.

const box = (left: number, right: number, low: number, high: number): Point[] =>
  [
    [left, low],
    [right, low],
    [right, high],
    [left, high],
    [left, low],
  ].map(([x = NaN, y = NaN]) => ({ x, y }));

/** How far the drawing reaches to each side of the axis, as a share of the shaft's length. */
export const SHAFT_REACH = 0.24;

/** The thickest that a step is drawn, likewise. A stubby shaft is thinned to this. */
const THICKEST = 0.08;

export function shaftMarks({ shaft, weakest }: ShaftRating, colours: Colours): Plot.Markish[] {
  const { steps, loads } = shaft;
  const length = shaftLength(steps);
  const unit = length / 100;
  const scale = Math.min(0.5, (THICKEST * length) / Math.max(...steps.map(({ diameter }) => diameter)));
  let end = 0;
  const placed = steps.map((step) => ({ ...step, from: end, to: (end += step.length), radius: scale * step.diameter }));
  const radiusAt = (at: number): number =>
    Math.max(...placed.map(({ from, to, radius }) => (at > from - unit / 100 && at < to + unit / 100 ? radius : 0)));
  const [blue, orange] = colours.series;

  const hubs = loads.flatMap((load) => {
    if (load.kind === "force") return [];
    const half = (load.width ?? 7 * unit) / 2;
    // A gear is drawn to scale until it would leave the picture.
    const outer = Math.min(15 * unit, Math.max(scale * Math.abs(load.diameter ?? 0), radiusAt(load.at) + 1.5 * unit));
    return { load, half, outer };
  });
  const slashes = hubs.flatMap(({ load: { at, hand, helix }, half, outer }) => {
    if (!helix || (hand !== "right" && hand !== "left")) return [];
    // On the near side of a level shaft, a right-hand helix falls to the right.
    const fall = (hand === "right" ? 1 : -1) * 0.3 * half;
    return [-0.25, 0, 0.25].map((share) =>
      [-1, 1].map((side) => ({ x: at + side * half, y: share * outer - side * fall })),
    );
  });
  const keyways = placed.flatMap(({ seat, from, to, radius }) =>
    seat === "keyway" || seat === "keyed_fit"
      ? [box(0.85 * from + 0.15 * to, 0.15 * from + 0.85 * to, -radius / 4, radius / 4)]
      : [],
  );
  const supports = Object.entries({ A: shaft.supportA, B: shaft.supportB }).map(([name, x]) => ({
    name,
    x,
    y: -radiusAt(x),
  }));
  const triangle = ({ x, y }: Point): Point[] =>
    [0, 1, -1, 0].map((side) => ({ x: x + 2.2 * unit * side, y: y - 4 * unit * Math.abs(side) }));
  const gears = loads.filter(isGear);
  const arrows = loads.map((load) => {
    const tip = hubs.find((hub) => hub.load === load)?.outer ?? radiusAt(load.at);
    const name = isGear(load) ? String(gears.indexOf(load) + 1) : isCoupling(load) ? "Fc" : "F";
    return { x: load.at, tip, tail: tip + 5 * unit, name };
  });
  const { at: weakestAt, step } = weakest.section;
  return [
    outlines(
      placed.map(({ from, to, radius }) => box(from, to, -radius, radius)),
      { fill: colours.faint, stroke: colours.ink },
    ),
    outlines(
      placed.flatMap(({ from, to, bore }) => (bore ? [box(from, to, -scale * bore, scale * bore)] : [])),
      { stroke: colours.muted, strokeDasharray: "3 2" },
    ),
    outlines(keyways, { stroke: colours.ink, strokeWidth: 0.75 }),
    outlines(
      hubs.map(({ load, half, outer }) => box(load.at - half, load.at + half, -outer, outer)),
      { fill: blue, fillOpacity: 0.18, stroke: blue },
    ),
    outlines(slashes, { stroke: blue, strokeWidth: 0.75 }),
    outlines(supports.map(triangle), { fill: colours.paper, stroke: colours.ink }),
    Plot.text(supports, { x: "x", y: ({ y }: Point) => y - 4 * unit, text: "name", dy: 8 }),
    Plot.arrow(arrows, { x1: "x", x2: "x", y1: "tail", y2: "tip", stroke: orange, strokeWidth: 1.25, headLength: 6 }),
    Plot.text(arrows, { x: "x", y: "tail", text: "name", dy: -6, fill: orange }),
    outlines([[-1, 1].map((side) => ({ x: weakestAt, y: side * (scale * step.diameter + unit) }))], {
      stroke: colours.bad,
      strokeWidth: 2,
    }),
  ];
}
