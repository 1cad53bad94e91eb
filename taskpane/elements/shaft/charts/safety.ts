import { place } from "../../../../functions/elements/shaft/section-outputs.js";
import { SHAFT_CHECK, SHAFT_SECTIONS } from "../../../../functions/elements/shaft/shaft-check.js";
import { leastSafety } from "../../../../functions/elements/shaft/strength.js";
import { text, type Text } from "../../../../functions/language.js";
import type { StressRaiser } from "../../../../src/shaft/fatigue.js";
import { shaftLength } from "../../../../src/shaft/shaft.js";
import type { Chart, Line } from "../../../charts/chart.js";

export const RAISER_WORDS: Readonly<Record<StressRaiser, Text>> = {
  fillet: text("fillet"),
  keyway: text("keyway"),
  press_fit: text("press fit"),
  given: text("given"),
  none: text("no raiser"),
};

/** A section this many times as safe as the weakest, or as is required, would only flatten the chart. */
const FAR_SAFER = 6;

export const SECTION_SAFETY_CHART: Chart = {
  title: text("Safety at each stress raiser"),
  draw({ solved, colours }) {
    const rating = solved.result(SHAFT_CHECK);
    const length = shaftLength(rating.shaft.steps);
    const highest = FAR_SAFER * Math.max(rating.weakest.safety, rating.leastSafety);
    const sections = solved.result(SHAFT_SECTIONS).rows.filter(({ safety }) => safety <= highest);
    const dots = Object.entries(RAISER_WORDS).flatMap(([kind, label], index): Line | [] => {
      const points = sections.flatMap(({ raiser, section, safety }) =>
        raiser === kind ? { x: section.at, y: safety } : [],
      );
      return points.length > 0 ? { label, points, shape: "dots", colour: colours.series[index] } : [];
    });
    const required = [0, length].map((x) => ({ x, y: rating.leastSafety }));
    return {
      x: { ...place, domain: [0, length] },
      y: { label: text("Safety against fatigue"), zero: true },
      lines: [...dots, { label: leastSafety.label, points: required, shape: "dashed", colour: colours.muted }],
      caption: text("Sections that are far safer than the weakest are left out."),
    };
  },
};
