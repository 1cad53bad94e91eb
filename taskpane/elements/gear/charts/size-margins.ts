import { GEAR_SIZE } from "../../../../functions/elements/gear/design/gear-size.js";
import { marginF, marginH } from "../../../../functions/elements/gear/gost/outputs.js";
import { centre } from "../../../../functions/elements/gear/pair.js";
import { text } from "../../../../functions/language.js";
import { say } from "../../../../functions/messages/phrase.js";
import { leastOf } from "../../../../src/gear/design/size.js";
import type { Chart } from "../../../charts/chart.js";
import { describePair } from "../jobs/listed-pair.js";

const SERIES = [
  { measure: marginH, label: text("Contact"), kind: "contactMargin" },
  { measure: marginF, label: text("Bending"), kind: "bendingMargin" },
] as const;

export const SIZE_MARGINS_CHART: Chart = {
  title: text("What a larger pair buys"),
  draw({ solved, language, figure }) {
    const { rows } = solved.result(GEAR_SIZE);
    const lines = SERIES.map(({ measure, label, kind }) => ({
      label,
      shape: "dots" as const,
      points: rows.map(({ geometry, assessments }) => {
        const y = 100 * leastOf(assessments, kind);
        return { x: geometry.aw, y, text: `${say(describePair(geometry, solved), language)}\n${figure(measure, y)}` };
      }),
    }));
    const centres = [...new Set(rows.map(({ geometry }) => Number(geometry.aw.toFixed(3))))];
    const [least, most] = [Math.min(...centres), Math.max(...centres)];
    return {
      x: { ...centre, domain: [0.95 * least, 1.05 * most], ...(centres.length <= 6 && { ticks: centres }) },
      y: { label: text("Stress margin"), unit: "%", zero: true },
      lines,
      tips: lines.flatMap(({ points }) => points),
      caption: text(
        "Each design has two dots, and the lower one governs. Size buys contact strength, and a coarser module bending strength.",
      ),
    };
  },
};
