import * as Plot from "@observablehq/plot";
import { sheetValue } from "../../../../functions/cells/measure.js";
import { place } from "../../../../functions/elements/shaft/section-outputs.js";
import { SHAFT_CHECK } from "../../../../functions/elements/shaft/shaft-check.js";
import { SHAFT_DIAGRAM } from "../../../../functions/elements/shaft/shaft-diagram.js";
import { text, type Text } from "../../../../functions/language.js";
import type { ShaftDiagramPoint } from "../../../../src/shaft/diagram.js";
import { shaftLength } from "../../../../src/shaft/shaft.js";
import type { Chart, ChartContext, Drawing, Point } from "../../../charts/chart.js";
import { outlines } from "../../../charts/shapes.js";
import { withUnit } from "../../../model/figures.js";
import { SHAFT_REACH, shaftMarks } from "./shaft-marks.js";

const WORDS = {
  weakest: text("The weakest section"),
  moments: text("Mx and My leave the couplings out, and M has them. Each diagram has its own scale."),
  unsigned: text("Each is the resultant of both planes, so it has no sign."),
};

/** Shares of the shaft's length: a diagram's height, and the room for its title. */
const [BAND, TITLE] = [0.15, 0.1];

/** The shaft over the diagrams of some columns of `SHAFT_DIAGRAM`, each to its own scale. */
function overDiagrams(
  { solved, colours, language, figure }: ChartContext,
  names: readonly string[],
  caption: Text,
): Drawing {
  const rating = solved.result(SHAFT_CHECK);
  const { rows } = solved.result(SHAFT_DIAGRAM);
  const length = shaftLength(rating.shaft.steps);
  const columns = SHAFT_DIAGRAM.columns.filter(({ name }) => names.includes(name));
  const valueOf = (column: (typeof columns)[number], row: ShaftDiagramPoint): number =>
    sheetValue(column, Number(column.get(row)));
  let top = -SHAFT_REACH * length;
  const bands = columns.flatMap((column, index) => {
    const values = rows.map((row) => valueOf(column, row));
    const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
    if (high === low) return [];
    const [titleAt, scale] = [top - 0.6 * TITLE * length, (BAND * length) / (high - low)];
    const base = top - TITLE * length - high * scale;
    top -= (TITLE + BAND) * length;
    const points = rows.map(({ at }, i) => ({ x: at, y: base + (values[i] ?? NaN) * scale }));
    const title = `${column.name === "deflection" || column.name === "slope" ? column.label[language] : column.name}: ${withUnit(high > -low ? high : low, column, language)}`;
    const tips = points.map((point, i) => ({
      ...point,
      text: `${figure(column, values[i] ?? NaN)}\n${figure(place, point.x)}`,
    }));
    return {
      title,
      titleAt,
      tips,
      colour: colours.series[index],
      outline: [{ x: 0, y: base }, ...points, { x: length, y: base }, { x: 0, y: base }],
    };
  });
  const stations = [rating.shaft.supportA, rating.shaft.supportB, ...rating.shaft.loads.map(({ at }) => at)];
  const guides = stations.map((x): Point[] => [0, top].map((y) => ({ x, y })));
  const [across, down] = [
    [-0.05 * length, 1.05 * length],
    [top, SHAFT_REACH * length],
  ] as const;
  return {
    x: { ...place, domain: across },
    y: { ...place, domain: down },
    bare: true,
    aspect: (down[1] - down[0]) / (across[1] - across[0]),
    under: [outlines(guides, { stroke: colours.muted, strokeWidth: 0.5, strokeDasharray: "2 3" })],
    marks: [
      ...shaftMarks(rating, colours),
      ...bands.map(({ outline, colour }) =>
        outlines([outline], { fill: colour, fillOpacity: 0.2, stroke: colour, strokeWidth: 1.25 }),
      ),
      Plot.text(bands, {
        x: () => 0,
        y: "titleAt",
        text: "title",
        textAnchor: "start",
        fill: colours.ink,
        stroke: colours.paper,
      }),
    ],
    legend: [{ label: WORDS.weakest, colour: colours.bad }],
    tips: bands.flatMap(({ tips }) => tips),
    caption,
  };
}

export const MOMENTS_CHART: Chart = {
  title: text("The shaft and its moments"),
  native: { table: SHAFT_DIAGRAM, x: "at", y: ["Mx", "My", "M", "T"] },
  draw: (context) => overDiagrams(context, ["Mx", "My", "M", "T"], WORDS.moments),
};

export const DEFLECTION_CHART: Chart = {
  title: text("Deflection and slope"),
  native: { table: SHAFT_DIAGRAM, x: "at", y: ["deflection"] },
  draw: (context) => overDiagrams(context, ["deflection", "slope"], WORDS.unsigned),
};
