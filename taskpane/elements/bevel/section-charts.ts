import * as Plot from "@observablehq/plot";
import { BEVEL_GEOMETRY } from "../../../functions/elements/bevel/bevel-geometry.js";
import { BEVEL_RATING } from "../../../functions/elements/bevel/bevel-rating.js";
import { formatNumber, type Language, type Text, text } from "../../../functions/language.js";
import { flankOf } from "../../../src/bevel/case.js";
import { bevelForces } from "../../../src/bevel/forces.js";
import type { BevelGear, BevelGeometry } from "../../../src/bevel/geometry.js";
import { DEGREE } from "../../../src/numerics/angles.js";
import type { Chart, ChartContext, Drawing, Point } from "../../charts/chart.js";
import { evenly, outlines, polar } from "../../charts/shapes.js";
import { attempt } from "../../model/attempt.js";
import { gearSection, mirrored, onCone, teethOf } from "./section.js";

const ALONG = text("Along the axis");
const ACROSS = text("From the axis");
const APEX = { x: 0, y: 0 };
const CENTRE_LINE = { strokeWidth: 0.6, strokeDasharray: "8 2 1.5 2" };

type Placing = (point: Point) => Point;

/** A drawing to scale that holds these points, with room for their labels. */
function framing(points: readonly Point[]): Pick<Drawing, "x" | "y" | "toScale" | "bare"> {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const room = 0.06 * Math.max(Math.max(...xs) - Math.min(...xs), Math.max(...ys) - Math.min(...ys));
  const domain = (values: number[]): [number, number] => [Math.min(...values) - room, Math.max(...values) + room];
  return {
    x: { label: ALONG, unit: "mm", domain: domain(xs) },
    y: { label: ACROSS, unit: "mm", domain: domain(ys) },
    toScale: true,
    bare: true,
  };
}

function gearMarks(
  geometry: BevelGeometry,
  gear: BevelGear,
  colour: string,
  muted: string,
  place: Placing,
): Plot.Markish[] {
  const section = gearSection(geometry, gear);
  const placed = (shapes: readonly (readonly Point[])[]): Point[][] => shapes.map((shape) => shape.map(place));
  const cone = [APEX, onCone(gear, geometry.Re)];
  const axis = [APEX, { x: Math.max(...section.body.map(({ x }) => x)) + 0.08 * geometry.Re, y: 0 }];
  return [
    outlines(placed([section.body]), { fill: colour, fillOpacity: 0.3, stroke: colour }),
    outlines(placed(teethOf(section)), { fill: colour, fillOpacity: 0.08, stroke: colour }),
    outlines(placed([cone, mirrored(cone), axis]), { stroke: muted, ...CENTRE_LINE }),
  ];
}

interface Note extends Point {
  readonly words: string;
}

const notes = (list: readonly Note[], { colours }: ChartContext, style: Plot.TextOptions = {}): Plot.Markish =>
  Plot.text(list, { x: "x", y: "y", text: "words", fill: colours.ink, stroke: colours.paper, ...style });

const arrow = (from: Point, to: Point, stroke: string, strokeWidth = 0.75): Plot.Markish =>
  Plot.arrow([0], { x1: from.x, y1: from.y, x2: to.x, y2: to.y, stroke, strokeWidth, headLength: 8, headAngle: 35 });

const middleOf = (from: Point, to: Point): Point => ({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });

const length = (millimetres: number, language: Language): string =>
  formatNumber(Number(millimetres.toFixed(2)), language);

function minutes(angle: number): string {
  const whole = Math.round((60 * angle) / DEGREE);
  return `${Math.floor(whole / 60)}°${String(whole % 60).padStart(2, "0")}′`;
}

/** The axial and the radial force on each gear, drawn from its axis in the plane of the mesh's middle. */
function forceMarks(context: ChartContext, placings: Readonly<Record<"pinion" | "wheel", Placing>>): Plot.Markish[] {
  const { geometry, torque, conditions } = context.solved.result(BEVEL_RATING).rated;
  const forces = bevelForces(geometry, torque, flankOf(conditions));
  const reach = 0.22 * geometry.Re;
  return (["pinion", "wheel"] as const).flatMap((member) => {
    const place = placings[member];
    const { Fa, Fr } = forces[member];
    const { x } = onCone(geometry[member], geometry.Rm);
    const from = place({ x, y: 0 });
    const ends = [
      { ...place({ x: x + Math.sign(Fa) * reach, y: 0 }), words: "Fa" },
      { ...place({ x, y: -Math.sign(Fr) * reach }), words: "Fr" },
    ];
    return [...ends.map((end) => arrow(from, end, context.colours.ink, 1.5)), notes(ends, context, { dx: 11, dy: 8 })];
  });
}

export const SECTION_CHART: Chart = {
  title: text("Axial section"),
  draw(context) {
    const { solved, colours, language } = context;
    const geometry = solved.result(BEVEL_GEOMETRY);
    const { pinion, wheel, Re, pair } = geometry;
    const [cosine, sine] = [Math.cos(pair.shaftAngle), Math.sin(pair.shaftAngle)];
    const placings = {
      pinion: (point: Point): Point => point,
      // Reflected as well as turned, so that its upper tooth is the one in mesh.
      wheel: ({ x, y }: Point): Point => ({ x: x * cosine + y * sine, y: x * sine - y * cosine }),
    };
    const corners = (["pinion", "wheel"] as const).flatMap((member) => {
      const section = gearSection(geometry, geometry[member]);
      return [...section.body, ...teethOf(section).flat(), { x: onCone(geometry[member], Re).x + 0.15 * Re, y: 0 }].map(
        placings[member],
      );
    });
    const arc = evenly(0, pair.shaftAngle, 24).map((angle) => polar(0.1 * Re, angle));
    const farHeel = placings.wheel(mirrored([onCone(wheel, Re)])[0] as Point);
    return {
      ...framing([APEX, ...corners]),
      marks: [
        ...gearMarks(geometry, wheel, colours.series[1], colours.muted, placings.wheel),
        ...gearMarks(geometry, pinion, colours.series[0], colours.muted, placings.pinion),
        outlines([arc], { stroke: colours.ink, strokeWidth: 0.75 }),
        notes([{ ...APEX, words: `Σ ${minutes(pair.shaftAngle)}` }], context, { dy: 10, textAnchor: "end" }),
        notes([{ x: 0.4 * farHeel.x, y: 0.4 * farHeel.y, words: `Re ${length(Re, language)}` }], context, {
          dy: 10,
          textAnchor: "end",
        }),
        ...(attempt(() => forceMarks(context, placings)) ?? []),
      ],
      legend: [
        { label: text("Pinion"), colour: colours.series[0], shape: "area" },
        { label: text("Wheel"), colour: colours.series[1], shape: "area" },
      ],
      caption: text(
        "To scale. The arrows show only the way in which each force pushes its gear; Ft is across the page.",
      ),
    };
  },
};

/** One gear with the sizes that its blank is turned to. Its axis is upright, as the pane is narrow and a wheel is flat. */
export function blankChart(member: "pinion" | "wheel", title: Text): Chart {
  const upright = ({ x, y }: Point): Point => ({ x: y, y: -x });
  return {
    title,
    draw(context) {
      const { solved, colours, language } = context;
      const geometry = solved.result(BEVEL_GEOMETRY);
      const gear = geometry[member];
      const { tooth, body } = gearSection(geometry, gear);
      const [toe, crown, pitch] = [upright(tooth[1]), upright(tooth[2]), upright(onCone(gear, geometry.Re))];
      const back = -Math.max(...body.map(({ x }) => x));
      const step = 0.075 * Math.max(gear.dae, -back);
      const thin = { stroke: colours.ink, strokeWidth: 0.5 };

      function dimension(ends: readonly [Point, Point], line: readonly [Point, Point], words: string): Plot.Markish[] {
        const middle = middleOf(...line);
        const rotate = line[0].x === line[1].x ? -90 : 0;
        return [
          outlines(
            [
              [ends[0], line[0]],
              [ends[1], line[1]],
            ],
            thin,
          ),
          ...line.map((end) => arrow(middle, end, colours.ink)),
          notes([{ ...middle, words }], context, { rotate, ...(rotate ? { dx: -7 } : { dy: -7 }) }),
        ];
      }
      const diameter = ({ x, y }: Point, level: number, symbol: string): Plot.Markish[] =>
        dimension(
          [
            { x: -x, y },
            { x, y },
          ],
          [
            { x: -x, y: level },
            { x, y: level },
          ],
          `${symbol} ⌀${length(2 * x, language)}`,
        );
      const side = -crown.x - step;
      const angles = [
        `δa ${minutes(gear.delta + gear.thetaA)}`,
        `δ ${minutes(gear.delta)}`,
        `δf ${minutes(gear.delta - gear.thetaF)}`,
      ];
      const corner = { x: Math.max(crown.x, 4 * step), y: Math.max(0, toe.y + 3 * step) };
      const face = middleOf(toe, crown);
      return {
        ...framing([corner, { x: side - step / 2, y: back - 2 * step }]),
        marks: [
          ...gearMarks(geometry, gear, colours.series[member === "pinion" ? 0 : 1], colours.muted, upright),
          ...diameter(pitch, back - step, "de"),
          ...diameter(crown, back - 2 * step, "dae"),
          ...dimension(
            [APEX, { x: -crown.x, y: crown.y }],
            [
              { x: side, y: 0 },
              { x: side, y: crown.y },
            ],
            `B ${length(-crown.y, language)}`,
          ),
          notes([{ ...corner, words: angles.join("\n") }], context, {
            textAnchor: "end",
            lineAnchor: "top",
            dx: 10,
            dy: -10,
          }),
          notes([{ ...face, words: `b ${length(geometry.pair.width, language)}` }], context, {
            rotate: 90 - (gear.delta + gear.thetaA) / DEGREE,
            dx: 8 * Math.cos(gear.delta),
            dy: -8 * Math.sin(gear.delta),
          }),
        ],
        caption: text(
          "To scale, in mm. The angles are to the axis, and B is from the apex to the crown. The hub is yours to draw.",
        ),
      };
    },
  };
}
