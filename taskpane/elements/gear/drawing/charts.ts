import * as Plot from "@observablehq/plot";
import { GEAR_TOLERANCES } from "../../../../functions/elements/gear/accuracy/gear-tolerances.js";
import { drawnGear } from "../../../../functions/elements/gear/drawing/drawn-gear.js";
import { GEAR_DRAWING } from "../../../../functions/elements/gear/drawing/gear-drawing.js";
import type { GearNumber } from "../../../../functions/elements/gear/per-gear.js";
import { TIP_DIAMETER } from "../../../../functions/labels.js";
import { text, type Text, verbatim } from "../../../../functions/language.js";
import type { Deviations } from "../../../../src/gear/accuracy/thinning.js";
import type { SectionPoint } from "../../../../src/gear/drawing/outline.js";
import { gearOf } from "../../../../src/gear/geometry.js";
import { TURN } from "../../../../src/numerics/angles.js";
import type { Chart, Point } from "../../../charts/chart.js";
import { evenly, polar } from "../../../charts/shapes.js";
import { showNumber } from "../../../model/figures.js";
import { GEAR_LABELS } from "../charts/path-marks.js";

const MICRONS = { label: text("Deviation or backlash"), unit: "µm" } as const;

export const FIELDS_CHART: Chart = {
  title: text("Fields of thickness and backlash"),
  draw({ solved, colours, language, figure }) {
    const { gears, backlash } = solved.result(GEAR_TOLERANCES);
    const [first, second] = [gears[1].thickness?.allowances, gears[2].thickness?.allowances];
    if (!first || !second || !backlash) return undefined;
    const fields = [
      { label: GEAR_LABELS[1], colour: colours.series[0], ...first },
      { label: GEAR_LABELS[2], colour: colours.series[1], ...second },
      {
        label: text("Backlash"),
        colour: backlash.min > 0 ? colours.series[2] : colours.bad,
        upper: backlash.max,
        lower: backlash.min,
      },
    ].map((field, i) => ({ ...field, y: 2.5 - i }));
    const ends = fields.flatMap(({ upper, lower }) => [upper, lower]);
    const [least, most] = [Math.min(0, ...ends), Math.max(0, ...ends)];
    const room = 0.16 * (most - least) || 1;
    const written = (end: "upper" | "lower"): Plot.Markish =>
      Plot.text(fields, {
        x: end,
        y: "y",
        text: (field: Deviations) => showNumber(Math.round(field[end]), language),
        textAnchor: end === "upper" ? "start" : "end",
        dx: end === "upper" ? 4 : -4,
        stroke: colours.paper,
        fill: colours.ink,
      });
    return {
      x: { ...MICRONS, domain: [least - room, most + room] },
      y: { label: verbatim(""), domain: [0, 3], ticks: [] },
      aspect: 0.45,
      marks: [
        Plot.ruleX([0], { stroke: colours.ink }),
        ...fields.map(({ upper, lower, y, colour }) =>
          Plot.rect([y], { x1: lower, x2: upper, y1: y - 0.28, y2: y + 0.28, fill: colour, stroke: colour }),
        ),
        written("upper"),
        written("lower"),
      ],
      legend: fields.map(({ label, colour }) => ({ label, colour, shape: "area" })),
      tips: fields.flatMap(({ label, upper, lower, y }) =>
        [upper, lower].map((x) => ({ x, y, text: figure({ ...MICRONS, label }, x) })),
      ),
      caption: text(
        "Each gear's teeth are thinned within their field. With the centre distance's limits, that leaves the backlash.",
      ),
    };
  },
};

/** The outline's points near its top tooth, in their order. */
export function nearTop(outline: readonly SectionPoint[], reach: number): SectionPoint[] {
  const half = Math.floor(outline.length / 2);
  return [...outline.slice(half), ...outline.slice(0, half)].filter(({ x, y }) => Math.abs(Math.atan2(x, y)) <= reach);
}

/** `step` is the id of the gear's GEAR_DRAWING step. */
export function cutTeethChart(gear: GearNumber, step: string, title: Text): Chart {
  return {
    title,
    draw({ solved, colours, figure }) {
      const input = solved.input(GEAR_DRAWING, {}, step);
      // Finer than a picture can show.
      const drawn = drawnGear({ ...input, outline_tolerance: input.module / 500 });
      const own = gearOf(drawn.geometry, gear);
      const [r, tip, root] = [Math.abs(own.r), Math.abs(own.ra), Math.abs(own.rf)];
      const pitch = TURN / Math.abs(own.z);
      const reach = Math.min(Math.PI / 2, 2.5 * pitch);
      const teeth = nearTop(drawn.outline(), reach);
      const arc = (radius: number): Point[] =>
        evenly(-reach, reach, 40).map((angle) => polar(radius, Math.PI / 2 + angle));
      const body = own.z > 0 ? [{ x: 0, y: 0 }] : arc(root + 6 * input.module);
      const across = Math.min(1.45 * pitch * r, 1.1 * tip);
      const lowest = Math.sqrt(Math.max(0, Math.min(tip, root) ** 2 - across ** 2));
      const colour = colours.series[gear === 1 ? 0 : 1];
      const line = { x: "x", y: "y", clip: true } as const;
      return {
        x: { label: text("Along the pitch line"), unit: "mm", domain: [-across, across] },
        y: {
          label: text("From the axis"),
          unit: "mm",
          domain: [lowest - input.module / 2, Math.max(tip, root) + input.module / 2],
        },
        toScale: true,
        marks: [
          Plot.line([...teeth, ...body], { ...line, fill: colour, fillOpacity: 0.2, stroke: "none" }),
          Plot.line(teeth, { ...line, stroke: colour, strokeWidth: 1.25 }),
          Plot.line(arc(r), { ...line, stroke: colours.muted, strokeWidth: 0.75, strokeDasharray: "5 3" }),
        ],
        legend: [
          { label: GEAR_LABELS[gear], colour: `${colour}80`, shape: "area" },
          { label: text("Reference circle"), colour: colours.muted, shape: "dashed" },
        ],
        tips: [
          { x: 0, y: tip, text: figure({ label: TIP_DIAMETER, unit: "mm" }, 2 * tip) },
          { x: 0, y: r, text: figure({ label: text("Reference diameter"), unit: "mm" }, 2 * r) },
        ],
        caption: text("The transverse section as the DXF has it: thinned, with its fillet and any undercut."),
      };
    },
  };
}
