import * as Plot from "@observablehq/plot";
import { listedCentre, partTitle } from "../../../../functions/elements/gearbox/results.js";
import { formatNumber, text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import type { Gearbox } from "../../../../src/gearbox/check.js";
import type { Stretch } from "../../../../src/gearbox/frame.js";
import { at } from "../../../../src/gearbox/lists.js";
import { type Body, lengthOf } from "../../../../src/gearbox/shaft-shape.js";
import type { Chart, LegendEntry, Point } from "../../../charts/chart.js";
import type { Colours } from "../../../charts/colours.js";
import { circle, outlines } from "../../../charts/shapes.js";
import { checkedGearbox } from "../part-calls.js";

// The gearbox to scale: in the plane of its shafts, and along them.

const ACROSS = { label: text("From the input's axis"), unit: "mm" } as const;
const WORDS = {
  pinions: text("Pinions"),
  wheels: text("Wheels"),
  bearings: text("Bearings"),
  plan: text(
    "To scale, with the input's end at the bottom. The housing is about {length} × {width} mm, and the slant on each gear shows its hand.",
  ),
  side: text(
    "To scale, from the output's side. The housing is about {height} mm high. Centre distances: {centres} mm.",
  ),
};

const box = ([left, right]: Stretch, [low, high]: Stretch): Point[] =>
  [
    [left, low],
    [right, low],
    [right, high],
    [left, high],
    [left, low],
  ].map(([x = 0, y = 0]) => ({ x, y }));

const widened = ([from, to]: Stretch, by: number): Stretch => [from - by, to + by];

const filled = (colour: string): Plot.LineOptions => ({ fill: colour, fillOpacity: 0.25, stroke: colour });

function legendOf({ series: [blue, orange, green] }: Colours): LegendEntry[] {
  return [
    { label: WORDS.pinions, colour: blue, shape: "area" },
    { label: WORDS.wheels, colour: orange, shape: "area" },
    { label: WORDS.bearings, colour: green, shape: "area" },
  ];
}

const bodiesOf = ({ shafts }: Gearbox, ...kinds: Body["kind"][]): (Body & { axis: number })[] =>
  shafts.flatMap(({ shape: { axis, bodies } }) =>
    bodies.filter(({ kind }) => kinds.includes(kind)).map((body) => ({ ...body, axis })),
  );

/** Three teeth of each gear. With its axis upright, a right-hand gear's rise to the right. */
function slants(gearbox: Gearbox): Point[][] {
  return bodiesOf(gearbox, "pinion", "wheel").flatMap(({ kind, stage: index = 0, axis, stretch: [low, high] }) => {
    const { stage, hand } = at(gearbox.stages, index);
    const lean =
      (((hand === "right") === (kind === "pinion") ? 1 : -1) * Math.tan(stage.meshOn(1).helix ?? 0) * (high - low)) / 2;
    const pitch = stage.pinion.rootRadius / 2.5;
    return [-pitch, 0, pitch].map((x) => [
      { x: axis + x - lean, y: low },
      { x: axis + x + lean, y: high },
    ]);
  });
}

export const PLAN_CHART: Chart = {
  title: text("The gearbox from above"),
  draw({ solved, colours, language }) {
    const gearbox = checkedGearbox(solved);
    const { frame, housing, shafts } = gearbox;
    const [blue, orange, green] = colours.series;
    const boxes = (...kinds: Body["kind"][]): Point[][] =>
      bodiesOf(gearbox, ...kinds).map(({ axis, radius, stretch }) => box([axis - radius, axis + radius], stretch));
    const spanOf = (places: readonly number[]): Stretch => [Math.min(...places), Math.max(...places)];
    const reaches = shafts.map(({ shape: { steps } }) => spanOf(steps.flatMap(({ stretch }) => stretch)));
    const outside = widened(housing.across, housing.wall);
    const covers = widened(spanOf(bodiesOf(gearbox, "bearing").flatMap(({ stretch }) => stretch)), housing.wall);
    const margin = lengthOf(outside) / 30;
    // Beyond the input's end, and beyond every other shaft's far one.
    const labels = shafts.map(({ shape: { axis }, sizes: { bearing } }, index) => ({
      x: axis,
      y: index === 0 ? at(reaches, 0)[0] - margin : Math.max(at(reaches, index)[1], covers[1]) + margin,
      text: `${index + 1}: ${bearing.isScaled ? `⌀${bearing.bore}` : bearing.designation}`,
    }));
    return {
      x: { ...ACROSS, domain: widened(outside, margin) },
      y: {
        label: text("Along the shafts"),
        unit: "mm",
        domain: widened(spanOf(labels.map(({ y }) => y)), margin),
      },
      toScale: true,
      marks: [
        outlines([box(outside, covers)], { fill: colours.faint, stroke: colours.muted }),
        outlines([box(housing.across, [0, frame.innerWidth])], { fill: colours.paper, stroke: colours.muted }),
        outlines(boxes("bearing"), filled(green)),
        outlines(boxes("shaft"), { fill: colours.paper, stroke: colours.ink, strokeWidth: 0.75 }),
        outlines(boxes("hub", "wheel"), filled(orange)),
        outlines(boxes("pinion"), filled(blue)),
        outlines(slants(gearbox), { stroke: colours.ink, strokeWidth: 0.6 }),
        Plot.text(labels, {
          x: "x",
          y: "y",
          text: "text",
          fontSize: 9,
          fill: colours.ink,
        }),
      ],
      legend: legendOf(colours),
      tips: labels.map((label, index) => ({
        ...label,
        text: `${partTitle("shaft", index)[language]}\n${at(shafts, index).sizes.bearing.designation}`,
      })),
      caption: phrase(WORDS.plan, { length: Math.round(housing.length), width: Math.round(housing.width) }),
    };
  },
};

export const SIDE_CHART: Chart = {
  title: text("The gearbox from the side"),
  draw({ solved, colours, language }) {
    const gearbox = checkedGearbox(solved);
    const { housing, stages, frame } = gearbox;
    const [blue, orange, green] = colours.series;
    const circles = (kind: Body["kind"]): Point[][] =>
      bodiesOf(gearbox, kind).map(({ axis, radius }) => circle({ x: axis, y: 0 }, radius));
    const [across, upright] = [widened(housing.across, housing.wall), widened(housing.upright, housing.wall)];
    const margin = lengthOf(across) / 40;
    const centres = stages.map(({ stage }) => formatNumber(listedCentre(stage), language)).join(" / ");
    return {
      x: { ...ACROSS, domain: widened(across, margin) },
      y: { label: text("Above the shafts"), unit: "mm", domain: widened(upright, margin) },
      toScale: true,
      marks: [
        outlines([box(across, upright)], { fill: colours.faint, stroke: colours.muted }),
        outlines([box(housing.across, housing.upright)], { fill: colours.paper, stroke: colours.muted }),
        outlines(circles("wheel"), filled(orange)),
        outlines(circles("pinion"), filled(blue)),
        outlines(circles("bearing"), { stroke: green }),
        Plot.dot(
          frame.axes.map((x) => [x, 0]),
          { symbol: "plus", stroke: colours.ink, strokeWidth: 1, r: 3 },
        ),
      ],
      legend: legendOf(colours),
      caption: phrase(WORDS.side, { height: Math.round(housing.height), centres }),
    };
  },
};
