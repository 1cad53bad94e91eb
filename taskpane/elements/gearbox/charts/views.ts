import * as Plot from "@observablehq/plot";
import { listedCentre } from "../../../../functions/elements/gearbox/results.js";
import { formatNumber, text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import { crownDistance, toeTipDiameter } from "../../../../src/bevel/geometry.js";
import type { BevelStage } from "../../../../src/gearbox/bevel.js";
import type { Gearbox } from "../../../../src/gearbox/check.js";
import type { Stretch } from "../../../../src/gearbox/frame.js";
import type { AnyStage } from "../../../../src/gearbox/given.js";
import { noseOf } from "../../../../src/gearbox/housing.js";
import { at } from "../../../../src/gearbox/lists.js";
import type { PlanetaryStage } from "../../../../src/gearbox/planetary.js";
import {
  around,
  type Body,
  lengthOf,
  middleOf,
  runsAcross,
  type ShaftShape,
  spanOf,
} from "../../../../src/gearbox/shape.js";
import type { Chart, LegendEntry, Point } from "../../../charts/chart.js";
import type { Colours } from "../../../charts/colours.js";
import { circle, outlines } from "../../../charts/shapes.js";
import { drawSet } from "../../planetary/charts.js";
import { checkedGearbox } from "../stage-values.js";
import { BEARINGS, box, filled, shaftLabel, widened } from "./parts.js";
import { drawPlanetary } from "./planetary-section.js";

// The gearbox to scale: in the plane of its shafts, and along them.

type Reducer = Gearbox<AnyStage>;

const ACROSS = { label: text("From the input's axis"), unit: "mm" } as const;
const ALONG_INPUT = { label: text("From the second shaft's axis"), unit: "mm" } as const;
const WORDS = {
  pinions: text("Pinions"),
  wheels: text("Wheels"),
  plan: text(
    "To scale, with the input's end at the bottom. The housing is about {length} × {width} mm, and the slant on each gear shows its hand.",
  ),
  turnedPlan: text("To scale, with the input's end on the left. The housing is about {length} × {width} mm."),
  side: text(
    "To scale, from the output's side. The housing is about {height} mm high. Centre distances: {centres} mm.",
  ),
  bevelSide: text("To scale, from the output's side. The housing is about {height} mm high."),
};

function legendOf({ series: [blue, orange, green] }: Colours): LegendEntry[] {
  return [
    { label: WORDS.pinions, colour: blue, shape: "area" },
    { label: WORDS.wheels, colour: orange, shape: "area" },
    { label: BEARINGS, colour: green, shape: "area" },
  ];
}

const planetaryStages = ({ stages }: Reducer): PlanetaryStage[] =>
  stages.flatMap(({ stage }) => (stage.kind === "planetary" ? stage : []));

function bevelOf({ stages }: Reducer): BevelStage | undefined {
  const { stage } = at(stages, 0);
  return stage.kind === "bevel" ? stage : undefined;
}

/** The input, if it runs across the other shafts. */
const crossingOf = ({ shafts }: Reducer): ShaftShape[] => shafts.map(({ shape }) => shape).filter(runsAcross);

/** Bevel gears are left out: they are drawn as cones. */
function bodiesOf(gearbox: Reducer, ...kinds: Body["kind"][]): (Body & { shape: ShaftShape })[] {
  const isCone = ({ kind, stage }: Body): boolean => stage === 0 && /pinion|wheel/.test(kind) && !!bevelOf(gearbox);
  return gearbox.shafts.flatMap(({ shape }) =>
    shape.bodies.filter((body) => kinds.includes(body.kind) && !isCone(body)).map((body) => ({ ...body, shape })),
  );
}

/** A bevel gear's outline. `place` takes the distances from the apex along its axis, and from that axis. */
function cone(
  stage: BevelStage | undefined,
  member: "pinion" | "wheel",
  place: (along: number, out: number) => Point,
): Point[][] {
  if (!stage) return [];
  const { geometry } = stage;
  const gear = geometry[member];
  const crown = crownDistance(geometry, gear);
  const side = [
    [crown * (1 - geometry.pair.width / geometry.Re), toeTipDiameter(geometry, gear) / 2],
    [crown, gear.dae / 2],
    [crown + (gear.hae + gear.hfe) * Math.sin(gear.delta), gear.dfe / 2],
  ] as const;
  const points = [
    ...side.map(([along, out]) => place(along, out)),
    ...side.map(([along, out]) => place(along, -out)).reverse(),
  ];
  return [[...points, at(points, 0)]];
}

/** Three teeth of each spur or helical gear. With its axis upright, a right-hand gear's rise to the right. */
function slants(gearbox: Reducer): Point[][] {
  return bodiesOf(gearbox, "pinion", "wheel").flatMap(
    ({ kind, stage: index = 0, shape: { axis }, stretch: [low, high] }) => {
      const { stage, hand } = at(gearbox.stages, index);
      if (stage.kind !== "cylindrical") return [];
      const lean =
        (((hand === "right") === (kind === "pinion") ? 1 : -1) * Math.tan(stage.geometry.beta) * (high - low)) / 2;
      const pitch = stage.pinion.rootRadius / 2.5;
      return [-pitch, 0, pitch].map((x) => [
        { x: axis + x - lean, y: low },
        { x: axis + x + lean, y: high },
      ]);
    },
  );
}

const reachOf = ({ steps }: ShaftShape): Stretch => spanOf(steps.flatMap(({ stretch }) => stretch));

/** The housing's outside, with all of an input that runs across it. */
const acrossAll = (gearbox: Reducer): Stretch =>
  spanOf([...widened(gearbox.housing.across, gearbox.housing.wall), ...crossingOf(gearbox).flatMap(reachOf)]);

/** The bosses round such an input's bearings. `level` is where a view has its axis. */
function bosses(gearbox: Reducer, level: (shape: ShaftShape) => number): Point[][] {
  return crossingOf(gearbox).map((shape) => {
    const { stretch, radius } = noseOf(shape, gearbox.housing.wall);
    return box(stretch, around(level(shape), 2 * radius));
  });
}

export const PLAN_CHART: Chart = {
  title: text("The gearbox from above"),
  draw(context) {
    const { solved, colours, language } = context;
    const gearbox = checkedGearbox(solved);
    const sets = planetaryStages(gearbox);
    if (sets.length > 0) return drawPlanetary(gearbox, sets, context);
    const { frame, housing, shafts } = gearbox;
    const [blue, orange, green] = colours.series;
    const [crossing] = crossingOf(gearbox);
    const boxes = (isCrossing: boolean, ...kinds: Body["kind"][]): Point[][] =>
      bodiesOf(gearbox, ...kinds)
        .filter(({ shape }) => runsAcross(shape) === isCrossing)
        .map(({ shape, radius, stretch }) =>
          isCrossing ? box(stretch, around(shape.axis, 2 * radius)) : box(around(shape.axis, 2 * radius), stretch),
        );
    const parallel = shafts.map(({ shape }) => shape).filter((shape) => !runsAcross(shape));
    const covers = widened(spanOf(parallel.flatMap(({ bearings }) => bearings.flat())), housing.wall);
    const margin = lengthOf(acrossAll(gearbox)) / 30;
    // Beyond the input's end, and beyond every other shaft's far one.
    const labels = shafts.map((shaft) => {
      const { shape, index } = shaft;
      const beyond = index === 0 ? reachOf(shape)[0] - margin : Math.max(reachOf(shape)[1], covers[1]) + margin;
      const place = runsAcross(shape)
        ? {
            x: middleOf(shape.end ?? reachOf(shape)) + margin,
            y: shape.axis + noseOf(shape, housing.wall).radius + margin,
          }
        : { x: shape.axis, y: beyond };
      return { ...place, ...shaftLabel(shaft, language) };
    });
    const [bevel, apex] = [bevelOf(gearbox), crossing?.axis ?? 0];
    const steel = { fill: colours.paper, stroke: colours.ink, strokeWidth: 0.75 };
    return {
      x: { ...(crossing ? ALONG_INPUT : ACROSS), domain: widened(acrossAll(gearbox), margin) },
      y: {
        label: text("Along the shafts"),
        unit: "mm",
        domain: widened(spanOf([...covers, ...labels.map(({ y }) => y)]), margin),
      },
      toScale: true,
      marks: [
        outlines([...bosses(gearbox, ({ axis }) => axis), box(widened(housing.across, housing.wall), covers)], {
          fill: colours.faint,
          stroke: colours.muted,
        }),
        outlines([box(housing.across, [0, frame.innerWidth])], { fill: colours.paper, stroke: colours.muted }),
        ...[true, false].flatMap((isCrossing) => [
          outlines(boxes(isCrossing, "bearing"), filled(green)),
          outlines(boxes(isCrossing, "shaft"), steel),
          outlines(boxes(isCrossing, "hub", "wheel"), filled(orange)),
          outlines(boxes(isCrossing, "pinion"), filled(blue)),
        ]),
        outlines(
          cone(bevel, "wheel", (along, out) => ({ x: out, y: apex + along })),
          filled(orange),
        ),
        outlines(
          cone(bevel, "pinion", (along, out) => ({ x: -along, y: apex + out })),
          filled(blue),
        ),
        outlines(slants(gearbox), { stroke: colours.ink, strokeWidth: 0.6 }),
        Plot.text(labels, { x: "x", y: "y", text: "text", fontSize: 9, fill: colours.ink }),
      ],
      legend: legendOf(colours),
      tips: labels.map(({ x, y, tip }) => ({ x, y, text: tip })),
      caption: phrase(WORDS[crossing ? "turnedPlan" : "plan"], {
        length: Math.round(housing.length),
        width: Math.round(housing.width),
      }),
    };
  },
};

export const SIDE_CHART: Chart = {
  title: text("The gearbox from the side"),
  draw(context) {
    const { solved, colours, language } = context;
    const gearbox = checkedGearbox(solved);
    const slowest = planetaryStages(gearbox).at(-1);
    if (slowest) return drawSet(slowest.geometry, context, "mm");
    const { housing, stages, frame } = gearbox;
    const [blue, orange, green] = colours.series;
    const bevel = bevelOf(gearbox);
    const circles = (kind: Body["kind"]): Point[][] =>
      bodiesOf(gearbox, kind).flatMap(({ shape, radius }) =>
        runsAcross(shape) ? [] : [circle({ x: shape.axis, y: 0 }, radius)],
      );
    const crossing = (kind: Body["kind"]): Point[][] =>
      bodiesOf(gearbox, kind).flatMap(({ shape: { height }, radius, stretch }) =>
        height === undefined ? [] : [box(stretch, around(height, 2 * radius))],
      );
    const [across, upright] = [widened(housing.across, housing.wall), widened(housing.upright, housing.wall)];
    const margin = lengthOf(acrossAll(gearbox)) / 40;
    const centres = stages
      .flatMap(({ stage }) => listedCentre(stage) ?? [])
      .map((each) => formatNumber(each, language));
    return {
      x: { ...(crossingOf(gearbox).length > 0 ? ALONG_INPUT : ACROSS), domain: widened(acrossAll(gearbox), margin) },
      y: { label: text("Above the shafts"), unit: "mm", domain: widened(upright, margin) },
      toScale: true,
      marks: [
        outlines([...bosses(gearbox, ({ height = 0 }) => height), box(across, upright)], {
          fill: colours.faint,
          stroke: colours.muted,
        }),
        outlines([box(housing.across, housing.upright)], { fill: colours.paper, stroke: colours.muted }),
        outlines(crossing("bearing"), filled(green)),
        outlines(crossing("shaft"), { fill: colours.paper, stroke: colours.ink, strokeWidth: 0.75 }),
        outlines(
          [...circles("wheel"), ...(bevel ? [circle({ x: 0, y: 0 }, bevel.wheel.tipRadius)] : [])],
          filled(orange),
        ),
        outlines(
          [...circles("pinion"), ...crossing("pinion"), ...cone(bevel, "pinion", (along, y) => ({ x: -along, y }))],
          filled(blue),
        ),
        outlines(circles("bearing"), { stroke: green }),
        Plot.dot(
          frame.axes.map((x) => [x, 0]),
          { symbol: "plus", stroke: colours.ink, strokeWidth: 1, r: 3 },
        ),
      ],
      legend: legendOf(colours),
      caption: phrase(WORDS[centres.length > 0 ? "side" : "bevelSide"], {
        height: Math.round(housing.height),
        centres: centres.join(" / "),
      }),
    };
  },
};
