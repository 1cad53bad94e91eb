import * as Plot from "@observablehq/plot";
import { MEMBER_DIGITS, MEMBERS } from "../../../../functions/elements/planetary/members.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import type { Gearbox } from "../../../../src/gearbox/check.js";
import type { Stretch } from "../../../../src/gearbox/frame.js";
import { noseOf } from "../../../../src/gearbox/housing.js";
import { at } from "../../../../src/gearbox/lists.js";
import type { PlanetaryStage } from "../../../../src/gearbox/planetary.js";
import { around, type Body, lengthOf, middleOf, spanOf } from "../../../../src/gearbox/shape.js";
import type { ChartContext, Drawing, Point } from "../../../charts/chart.js";
import { outlines } from "../../../charts/shapes.js";
import { BEARINGS, box, filled, shaftLabel, widened } from "./parts.js";

const CAPTION = text(
  "To scale, through one planet of each stage, with the input on the left. The housing is about {length} mm long and {width} mm across.",
);

type Shapes = Record<"sun" | "planet" | "ring" | "carrier", Point[][]>;

/** `next` is the face of the next stage's sun, which this one's carrier drives. */
function stageShapes(
  stage: PlanetaryStage,
  face: number,
  next: { face: number; stage: PlanetaryStage } | undefined,
): Shapes {
  const { geometry, centre, pinion, wheel, bore, carrier: { cheek = 0, radius = 0 } = {} } = stage;
  const teeth = around(face, wheel.width);
  const [from, to] = widened(teeth, cheek);
  const [tip, inner] = [-geometry.ringMesh.wheel.ra, pinion.tipRadius + 1];
  const both = (stretch: Stretch, low: number, high: number): Point[][] => [
    box(stretch, [low, high]),
    box(stretch, [-high, -low]),
  ];
  const sunStub = next
    ? [box([to, next.face - next.stage.wheel.width / 2], around(0, 2 * next.stage.pinion.rootRadius))]
    : [];
  return {
    sun: [box(teeth, around(0, 2 * pinion.tipRadius)), ...sunStub],
    planet: [box(teeth, around(centre, 2 * geometry.sunMesh.wheel.ra))],
    ring: both(teeth, tip, wheel.tipRadius),
    carrier: [
      ...both([from, teeth[0] - 1], inner, radius),
      box([teeth[1] + 1, to], [-radius, radius]),
      box([from, to], around(centre, 0.7 * Math.max(0, bore))),
    ],
  };
}

/** A planetary reducer's axial section. */
export function drawPlanetary(gearbox: Gearbox, stages: readonly PlanetaryStage[], context: ChartContext): Drawing {
  const { frame, housing, shafts } = gearbox;
  const { colours, language } = context;
  const placed = stages.map((stage, index) => ({ stage, face: at(frame.faces, index) }));
  const all = placed.map(({ stage, face }, index) => stageShapes(stage, face, placed[index + 1]));
  const of = (member: keyof Shapes): Point[][] => all.flatMap((shapes) => shapes[member]);
  const turning = (kind: Body["kind"]): Point[][] =>
    shafts.flatMap(({ shape }) =>
      shape.bodies.filter((body) => body.kind === kind).map(({ stretch, radius }) => box(stretch, [-radius, radius])),
    );
  const noses = shafts.map(({ shape }) => noseOf(shape, housing.wall));
  const along = spanOf(shafts.flatMap(({ shape }) => shape.steps.flatMap(({ stretch }) => stretch)));
  const margin = lengthOf(along) / 30;
  const labels = shafts.map((shaft, each) => ({
    x: middleOf(at(noses, each).stretch),
    y: at(noses, each).radius + margin,
    ...shaftLabel(shaft, language),
  }));
  const [blue, orange, green, purple] = colours.series;
  const [inside, outside] = [[0, frame.innerWidth] as const, widened(housing.upright, housing.wall)];
  return {
    x: { label: text("Along the shafts"), unit: "mm", domain: widened(along, margin) },
    y: { label: text("From the input's axis"), unit: "mm", domain: widened(outside, 2 * margin) },
    toScale: true,
    marks: [
      outlines(
        [
          ...noses.map(({ stretch, radius }) => box(stretch, [-radius, radius])),
          box(widened(inside, housing.wall), outside),
        ],
        { fill: colours.faint, stroke: colours.muted },
      ),
      outlines([box(inside, housing.upright)], { fill: colours.paper, stroke: colours.muted }),
      outlines(turning("bearing"), filled(purple)),
      outlines(of("ring"), filled(green)),
      outlines(of("planet"), filled(orange)),
      outlines(of("carrier"), { fill: colours.faint, stroke: colours.ink, strokeWidth: 0.75 }),
      outlines(turning("shaft"), { fill: colours.paper, stroke: colours.ink, strokeWidth: 0.75 }),
      outlines(of("sun"), filled(blue)),
      Plot.text(labels, { x: "x", y: "y", text: "text", fontSize: 9, fill: colours.ink }),
    ],
    legend: [...MEMBER_DIGITS.map((member) => MEMBERS[member]), BEARINGS].map((label, each) => ({
      label,
      colour: at(colours.series, each),
      shape: "area",
    })),
    tips: labels.map(({ x, y, tip }) => ({ x, y, text: tip })),
    caption: phrase(CAPTION, { length: Math.round(housing.length), width: Math.round(housing.width) }),
  };
}
