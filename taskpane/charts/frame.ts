import * as Plot from "@observablehq/plot";
import { usMeasure, usValue } from "../../functions/cells/us-units.js";
import { fromSolver, toSolver, unitOf } from "../../functions/cells/units.js";
import { labelWithUnit } from "../../functions/help.js";
import { attempt } from "../model/attempt.js";
import { showNumber, showTick, withUnit } from "../model/figures.js";
import type { Solved } from "../model/solved.js";
import { isUs, withUsFigures } from "../model/us-view.js";
import { wordsIn } from "../words.js";
import type { Axis, Chart, ChartContext, Drawing, LegendEntry, Line, Point } from "./chart.js";
import type { Colours } from "./colours.js";
import { addLegend, addRamp, DASHES, FONT_FAMILY, FONT_SIZE } from "./legend.js";

export interface DrawnChart {
  /** Whole in itself: it needs no style sheet, and holds its legend. */
  readonly svg: SVGSVGElement;
  readonly width: number;
  readonly height: number;
  readonly drawing: Drawing;
  readonly caption: string | undefined;
  /** The point under a place in the SVG, if that is within the axes. */
  pointAt(left: number, top: number): Point | undefined;
}

const MARGINS = { marginTop: 26, marginRight: 12, marginBottom: 36, marginLeft: 42 };
const NO_MARGINS = { marginTop: 6, marginRight: 6, marginBottom: 6, marginLeft: 6 };
/** A tip's pointer and padding, in pixels. */
const TIP_MARGIN = 32;

/** An axis in the design's own units. Plot converts each mark's figures by `transform`. */
function viewedAxis<Kind extends Axis>(axis: Kind, solved: Solved): Kind & { transform?: (value: number) => number } {
  const { label, unit } = axis;
  if (!isUs(solved) || usMeasure({ unit }).unit === unit) return axis;
  // Six digits of psi don't fit beside an axis.
  const measure = { label, unit, inUs: unit === "MPa" ? ({ unit: "ksi" } as const) : undefined };
  const transform = (value: number): number => usValue(measure, value);
  return { ...axis, ...usMeasure(measure), domain: axis.domain?.map(transform), ticks: undefined, transform };
}

function shownOn(axis: Pick<Axis, "label" | "unit">, value: number, solved: Solved): string {
  const shown = viewedAxis(axis, solved);
  return withUnit(shown.transform?.(value) ?? value, shown, solved.language);
}

function scaleOf(given: Axis, { bare, toScale }: Drawing, solved: Solved): Plot.ScaleOptions {
  const { language } = solved;
  const axis = viewedAxis(given, solved);
  const show = (value: number): string => showTick(value, language);
  const isPowerOfTen = (value: number): boolean => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9;
  return {
    type: axis.log ? "log" : "linear",
    label: labelWithUnit(axis, language),
    labelArrow: "none",
    transform: axis.transform,
    domain: axis.domain,
    zero: axis.zero,
    nice: !axis.domain,
    ticks: axis.ticks ?? 5,
    tickSize: 3,
    tickFormat: axis.log && !axis.ticks ? (value: number) => (isPowerOfTen(value) ? show(value) : "") : show,
    grid: !bare && !toScale,
    ...(bare && { axis: null }),
  };
}

/** The size of the area within the axes. A drawing to scale is never taller than it is allowed to be wide. */
function plotSize({ x, y, toScale, aspect = 0.66 }: Drawing, room: number): { across: number; down: number } {
  if (!toScale || !x.domain || !y.domain) return { across: room, down: room * aspect };
  const shape = Math.abs((y.domain[1] - y.domain[0]) / (x.domain[1] - x.domain[0]));
  return shape > 1.2 ? { across: (1.2 * room) / shape, down: 1.2 * room } : { across: room, down: room * shape };
}

function lineMark({ points, colour, shape }: Line): Plot.Markish {
  if (shape === "dots") return Plot.dot(points, { x: "x", y: "y", fill: colour, r: 3 });
  const strokeDasharray = shape === "dashed" ? DASHES : undefined;
  return Plot.line(points, { x: "x", y: "y", stroke: colour, strokeWidth: 1.75, strokeDasharray, clip: true });
}

function tipMark(drawing: Drawing, { solved, language, colours, figure }: ChartContext, width: number): Plot.Markish {
  const tips =
    drawing.tips ??
    drawing.lines?.flatMap(({ label, points }) =>
      points.map((point) => ({ ...point, label: wordsIn(label, language), text: undefined })),
    );
  const title = (tip: Point & { label?: string; text?: string }): string =>
    tip.text ?? `${tip.label}: ${shownOn(drawing.y, tip.y, solved)}\n${figure(drawing.x, tip.x)}`;
  // A tip opens to one side of its point, so from the middle it has half the chart. In ems.
  const lineWidth = (width / 2 - TIP_MARGIN) / FONT_SIZE;
  // Plot makes the tip anew at each move, with a label that ARIA forbids unless it is hidden.
  const look = { fill: colours.paper, lineWidth, ariaHidden: "true" };
  return tips && Plot.tip(tips, Plot.pointer({ x: "x", y: "y", title, ...look }));
}

function render(title: string, drawing: Drawing, context: ChartContext, width: number): DrawnChart {
  const { solved, language, colours } = context;
  const { series } = colours;
  const lines = (drawing.lines ?? []).map((line, i) => ({
    ...line,
    colour: line.colour ?? series[i % series.length] ?? colours.ink,
  }));
  const margins = drawing.bare ? NO_MARGINS : MARGINS;
  const room = width - margins.marginLeft - margins.marginRight;
  const { across, down } = plotSize(drawing, room);
  const plotHeight = Math.round(down + margins.marginTop + margins.marginBottom);
  const said = (words: LegendEntry["label"]): string =>
    isUs(solved) ? withUsFigures(wordsIn(words, language), language) : wordsIn(words, language);
  const caption = drawing.caption && said(drawing.caption);
  const heat = drawing.heat && viewedAxis(drawing.heat, solved);
  const plot = Plot.plot({
    ...margins,
    marginRight: margins.marginRight + room - across,
    width,
    height: plotHeight,
    figure: false,
    style: { color: colours.ink, background: colours.paper, fontSize: `${FONT_SIZE}px`, fontFamily: FONT_FAMILY },
    x: { ...scaleOf(drawing.x, drawing, solved), labelAnchor: "center" },
    y: scaleOf(drawing.y, drawing, solved),
    ...(heat && {
      color: {
        type: heat.log ? "log" : "linear",
        scheme: heat.scheme ?? "viridis",
        transform: heat.transform,
        domain: heat.domain,
        clamp: true,
        zero: heat.zero,
      },
    }),
    marks: [
      ...(drawing.under ?? []),
      ...lines.map(lineMark),
      ...(drawing.marks ?? []),
      tipMark(drawing, context, width),
    ],
  });
  const svg = plot as unknown as SVGSVGElement;

  const entries = [...(lines.length > 1 || drawing.legend ? lines : []), ...(drawing.legend ?? [])];
  const worded = entries.map((entry) => ({ ...entry, label: said(entry.label) }));
  let height = addLegend(svg, worded, plotHeight, width);
  const ramp = heat && plot.scale("color");
  if (heat && ramp) {
    height = addRamp(svg, ramp, labelWithUnit(heat, language), (value) => showNumber(value, language), height, width);
  }
  height = Math.ceil(height);
  svg.setAttribute("height", String(height));
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", caption ? `${title}. ${caption}` : title);
  // Plot labels its groups, which ARIA forbids on elements that have no role.
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");

  function pointAt(left: number, top: number): Point | undefined {
    const [inX, inY] = [left - margins.marginLeft, top - margins.marginTop];
    if (inX < 0 || inX > across || inY < 0 || inY > down) return undefined;
    const along = (axis: "x" | "y", pixels: number): number => {
      const { unit } = viewedAxis(drawing[axis], solved);
      return fromSolver(toSolver(Number(plot.scale(axis)?.invert?.(pixels)), unitOf(unit)), unitOf(drawing[axis].unit));
    };
    return { x: along("x", left), y: along("y", top) };
  }
  return { svg, width, height, drawing, caption, pointAt };
}

/** Draws a chart `width` pixels wide; undefined if this design has none. */
export function drawChart(chart: Chart, solved: Solved, colours: Colours, width: number): DrawnChart | undefined {
  const { language } = solved;
  const context: ChartContext = {
    solved,
    language,
    colours,
    figure: (axis, value) => `${axis.label[language]}: ${shownOn(axis, value, solved)}`,
  };
  const drawing = attempt(() => chart.draw(context));
  return drawing && render(chart.title[language], drawing, context, width);
}
