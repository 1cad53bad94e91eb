import * as Plot from "@observablehq/plot";
import { GEAR_CONTACT } from "../../../../functions/elements/gear/gear-contact.js";
import { roll, slidingSpeed } from "../../../../functions/elements/gear/path-point.js";
import { sheetValue } from "../../../../functions/cells/measure.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import { samplePath } from "../../../../src/gear/path.js";
import { flankSpeeds, specificSliding } from "../../../../src/gear/sliding.js";
import type { Chart } from "../../../charts/chart.js";
import { GEAR_LABELS, letterMarks, rollAxis, rollDegrees } from "./path-marks.js";

const CAPTION = text(
  "Wear is fastest where a curve is lowest, at that gear's root. The flanks slide at {entry} m/s at A and {exit} m/s at E.",
);

export const SLIDING_CHART: Chart = {
  title: text("Sliding along the path of contact"),
  draw({ solved, colours, figure }) {
    const { loaded, speed } = solved.result(GEAR_CONTACT);
    const { geometry } = loaded;
    const turned = (rho1: number): number => rollDegrees(geometry, rho1);
    const sliding = (rho1: number): number =>
      sheetValue(slidingSpeed, Math.abs(flankSpeeds(geometry, rho1, speed).sliding));
    const path = samplePath(geometry, 80);
    const curves = ([1, 2] as const).map((gear) => ({
      label: GEAR_LABELS[gear],
      points: path.map((rho1) => ({ x: turned(rho1), y: specificSliding(geometry, rho1, gear), rho1 })),
    }));
    const end = turned(geometry.exit);
    const rounded = (rho1: number): number => Number(sliding(rho1).toPrecision(3));
    return {
      x: rollAxis(end),
      y: { label: text("Specific sliding"), zero: true },
      under: [Plot.ruleY([0], { stroke: colours.muted })],
      lines: curves,
      marks: letterMarks(geometry, (rho1) => ({ x: turned(rho1), y: 0 }), colours),
      tips: curves.flatMap((curve) =>
        curve.points.map(({ x, y, rho1 }) => ({
          x,
          y,
          text: [figure(curve, y), figure(slidingSpeed, sliding(rho1)), figure(roll, x)].join("\n"),
        })),
      ),
      caption: phrase(CAPTION, { entry: rounded(geometry.entry), exit: rounded(geometry.exit) }),
    };
  },
};
