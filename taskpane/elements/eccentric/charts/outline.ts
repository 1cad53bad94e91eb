import * as Plot from "@observablehq/plot";
import { toDrive } from "../../../../functions/elements/eccentric/drive.js";
import { ECC_PROFILE } from "../../../../functions/elements/eccentric/ecc-profile.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import { epicycloidRatio } from "../../../../src/eccentric/drive.js";
import { rollerCentres, rollerPath } from "../../../../src/eccentric/outline.js";
import { TURN } from "../../../../src/numerics/angles.js";
import type { Chart } from "../../../charts/chart.js";
import { circle, evenly, outlines } from "../../../charts/shapes.js";

const [X, Y] = [
  { label: text("x"), unit: "mm" },
  { label: text("y"), unit: "mm" },
] as const;
const RADIUS = { label: text("Radius"), unit: "mm" } as const;

const WORDS = {
  wheel: text("Wheel"),
  rollers: text("Rollers"),
  path: text("Path of their centres"),
  shortened: text("A shortened epicycloid. The chords are within {tolerance} mm of the true outline."),
  elongated: text(
    "An elongated epicycloid, trimmed at its loops. The chords are within {tolerance} mm of the true outline.",
  ),
};

export const OUTLINE_CHART: Chart = {
  title: text("The wheel and its rollers"),
  native: { table: ECC_PROFILE, x: "x", y: ["y"] },
  draw({ solved, colours, figure }) {
    const input = solved.input(ECC_PROFILE);
    const { rows } = solved.result(ECC_PROFILE);
    const drive = toDrive(input);
    const reach = 1.03 * (drive.radius + drive.throw + drive.rollerRadius);
    const [blue, orange] = colours.series;
    const path = evenly(0, TURN, 24 * drive.z).map((angle) => rollerPath(drive, angle));
    const rollers = rollerCentres(drive).map((centre) => circle(centre, drive.rollerRadius));
    return {
      x: { ...X, domain: [-reach, reach] },
      y: { ...Y, domain: [-reach, reach] },
      toScale: true,
      marks: [
        outlines([rows], { fill: blue, fillOpacity: 0.18, stroke: blue, strokeWidth: 1.25 }),
        outlines(rollers, { fill: orange, fillOpacity: 0.18, stroke: orange }),
        outlines([path], { stroke: colours.muted, strokeWidth: 0.6 }),
        Plot.dot([[0, 0]], { symbol: "plus", stroke: blue, strokeWidth: 1, r: 4 }),
        Plot.dot([[-drive.throw, 0]], { fill: orange, r: 2 }),
      ],
      legend: [
        { label: WORDS.wheel, colour: blue },
        { label: WORDS.rollers, colour: orange },
        { label: WORDS.path, colour: colours.muted },
      ],
      tips: rows.map(({ x, y }) => ({
        x,
        y,
        text: [figure(X, x), figure(Y, y), figure(RADIUS, Math.hypot(x, y))].join("\n"),
      })),
      caption: phrase(epicycloidRatio(drive) > 1 ? WORDS.elongated : WORDS.shortened, { tolerance: input.tolerance }),
    };
  },
};
