import * as Plot from "@observablehq/plot";
import { GEARBOX_DESIGN } from "../../../../functions/elements/gearbox/gearbox-design.js";
import { partMeasure } from "../../../../functions/elements/gearbox/results.js";
import { formatNumber, text } from "../../../../functions/language.js";
import { leastTeethInContact } from "../../../../src/gearbox/check.js";
import { PART_CHECKS } from "../../../../src/gearbox/checks.js";
import { weakestPart } from "../../../../src/gearbox/parts.js";
import type { Chart, Point } from "../../../charts/chart.js";
import { checkedGearbox } from "../stage-values.js";

const USAGE = { label: text("Share of the limit that is used"), unit: "%" } as const;
/** In per cent: a longer bar is cut off. */
const LONGEST_BAR = 150;

export const USAGE_CHART: Chart = {
  title: text("How hard each part works"),
  draw({ solved, colours, language, figure }) {
    const gearbox = checkedGearbox(solved);
    const weakest = weakestPart(gearbox);
    const parts = gearbox.parts.filter(
      ({ check, margin }) =>
        margin < 0 || (PART_CHECKS[check].isStrength && check !== "yield" && check !== "bearing_static"),
    );
    const bars = parts.map((part, place) => ({
      label: partMeasure(part).label[language],
      usage: 100 * (1 - part.margin),
      x: Math.min(LONGEST_BAR, 100 * (1 - part.margin)),
      y: -place,
      fill: part.margin < 0 ? colours.bad : part === weakest ? colours.caution : colours.series[0],
    }));
    return {
      x: { ...USAGE, domain: [0, Math.max(105, ...bars.map(({ x }) => x))], ticks: [0, 25, 50, 75, 100] },
      y: { label: text("Part"), domain: [0.5 - bars.length, 0.5], ticks: [] },
      aspect: bars.length / 14,
      marks: [
        Plot.rect(bars, {
          x1: 0,
          x2: "x",
          y1: ({ y }: Point) => y - 0.42,
          y2: ({ y }: Point) => y + 0.42,
          fill: "fill",
          fillOpacity: 0.3,
        }),
        Plot.ruleX([100], { stroke: colours.bad }),
        Plot.text(bars, { x: 0, y: "y", text: "label", textAnchor: "start", dx: 3, fontSize: 10, fill: colours.ink }),
      ],
      tips: bars.map(({ x, y, label, usage }) => ({ x, y, text: `${label}\n${figure(USAGE, usage)}` })),
      caption: text("A part fails past 100 %. For a bearing it is the share of its life."),
    };
  },
};

const LENGTH = { label: text("Length of the housing"), unit: "mm" } as const;
const MASS = { label: text("Estimated mass"), unit: "kg" } as const;

export const CHOICE_CHART: Chart = {
  title: text("The designs compared"),
  draw({ solved, colours, language, figure }) {
    const dots = solved.result(GEARBOX_DESIGN).rows.map(({ gearbox }, place) => ({
      x: gearbox.housing.length,
      y: gearbox.mass,
      label: `${place + 1}: ${formatNumber(leastTeethInContact(gearbox), language, 2)}`,
    }));
    const roomy = (values: readonly number[]): [number, number] => [
      0.95 * Math.min(...values),
      1.05 * Math.max(...values),
    ];
    return {
      x: { ...LENGTH, domain: roomy(dots.map(({ x }) => x)) },
      y: { ...MASS, domain: roomy(dots.map(({ y }) => y)) },
      marks: [
        Plot.dot(dots, { x: "x", y: "y", fill: colours.series[0], r: 3.5 }),
        Plot.text(dots, { x: "x", y: "y", text: "label", dx: 7, textAnchor: "start", fill: colours.ink }),
      ],
      tips: dots.map(({ x, y }) => ({ x, y, text: `${figure(LENGTH, x)}\n${figure(MASS, y)}` })),
      caption: text("Each dot has its row's number and the teeth in contact in its worst mesh: the more, the quieter."),
    };
  },
};
