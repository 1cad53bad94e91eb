import * as Plot from "@observablehq/plot";
import {
  contactTemperature,
  GEAR_SCUFFING,
  GEAR_SCUFFING_PATH,
  lambda,
  type ScuffingRow,
} from "../../../../functions/elements/gear/durability/gear-scuffing.js";
import { depth, GEAR_WEAR, GEAR_WEAR_PATH } from "../../../../functions/elements/gear/durability/gear-wear.js";
import { bulk, leastLambda, scuffingLimit } from "../../../../functions/elements/gear/durability/lubrication.js";
import { allowedWear } from "../../../../functions/elements/gear/durability/wear-case.js";
import type { ContactPoint } from "../../../../functions/elements/gear/path-point.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import { unitWearRate } from "../../../../src/gear/durability/wear.js";
import type { PairGeometry } from "../../../../src/gear/geometry.js";
import type { Axis, Chart, Drawing, Line, Point } from "../../../charts/chart.js";
import type { Colours } from "../../../charts/colours.js";
import { withUnit } from "../../../model/figures.js";
import type { Solved } from "../../../model/solved.js";
import { GEAR_LABELS, letteredPoints, letterLabels, rollAxis, rollDegrees } from "./path-marks.js";

/** So many that a spur pair's steps of load look upright. */
const FINE = { points: 241 };

const rollOf = ({ loaded, rho1 }: ContactPoint): number => rollDegrees(loaded.geometry, rho1);

const curve = <Row extends ContactPoint>(rows: readonly Row[], y: (row: Row) => number): Point[] =>
  rows.map((row) => ({ x: rollOf(row), y: y(row) }));

const level = (rows: readonly ContactPoint[], label: Line["label"], y: number, colour: string): Line => ({
  label,
  points: curve(rows, () => y),
  colour,
  shape: "dashed",
});

/** The path from A to E, with its letters along the top, and a y axis that leaves them room. */
function alongPath(geometry: PairGeometry, y: Axis, lines: readonly Line[], colours: Colours): Drawing {
  const turned = ({ rho1 }: { rho1: number }): number => rollDegrees(geometry, rho1);
  const end = turned({ rho1: geometry.exit });
  const values = lines.flatMap(({ points }) => points.map((point) => point.y));
  return {
    x: rollAxis(end),
    y: { ...y, domain: [Math.min(0, ...values), 1.16 * Math.max(...values)] },
    lines,
    under: [
      Plot.ruleX(letteredPoints(geometry), { x: turned, stroke: colours.muted, strokeDasharray: "1 3", insetTop: 13 }),
    ],
    marks: [Plot.text(letterLabels(geometry), { x: turned, text: "letter", frameAnchor: "top", fill: colours.ink })],
  };
}

const WEAR_CAPTION = text(
  "The pinion's root is at A, and the wheel's at E. Nothing slides or wears at the pitch point C.",
);

export const WEAR_CHART: Chart = {
  title: text("Wear along the flanks"),
  native: { table: GEAR_WEAR_PATH, x: "roll", y: ["wear1", "wear2"] },
  draw({ solved, colours }) {
    const { pair, wear, time, allowedDepth } = solved.result(GEAR_WEAR);
    const { rows } = GEAR_WEAR_PATH.solve(solved.input(GEAR_WEAR_PATH, FINE));
    const deepest = time * Math.max(wear.pinion.value, wear.wheel.value);
    const [unit, perMillimetre] = deepest < 0.5 ? (["µm", 1000] as const) : (["mm", 1] as const);
    const lines: Line[] = ([1, 2] as const).map((gear) => ({
      label: GEAR_LABELS[gear],
      points: curve(rows, ({ rho1 }) => perMillimetre * time * wear.coefficient * unitWearRate(pair, gear, rho1)),
    }));
    // A limit far above the wear would flatten the curves.
    if (allowedDepth < 4 * deepest)
      lines.push(level(rows, allowedWear.label, perMillimetre * allowedDepth, colours.bad));
    return { ...alongPath(pair.loaded.geometry, { label: depth.label, unit }, lines, colours), caption: WEAR_CAPTION };
  },
};

const scuffingRows = (solved: Solved): readonly ScuffingRow[] =>
  GEAR_SCUFFING_PATH.solve(solved.input(GEAR_SCUFFING_PATH, FINE)).rows;

const FLASH_CAPTION = text("Sliding adds a flash of up to {flash} to the teeth's own {bulk}.");

export const FLASH_CHART: Chart = {
  title: text("Flash temperature along the flanks"),
  native: { table: GEAR_SCUFFING_PATH, x: "roll", y: ["contact_temperature"] },
  draw({ solved, colours, language }) {
    const { mesh, heat } = solved.result(GEAR_SCUFFING);
    const rows = scuffingRows(solved);
    const lines = [
      { label: contactTemperature.label, points: curve(rows, (row) => row.temperature) },
      level(rows, bulk.label, heat.bulk, colours.muted),
      level(rows, scuffingLimit.label, mesh.limit, colours.bad),
    ];
    return {
      ...alongPath(mesh.pair.loaded.geometry, { label: text("Temperature"), unit: "°C" }, lines, colours),
      caption: phrase(FLASH_CAPTION, {
        flash: withUnit(heat.flash, { unit: "K" }, language),
        bulk: withUnit(heat.bulk, bulk, language),
      }),
    };
  },
};

export const FILM_CHART: Chart = {
  title: text("Oil film along the flanks"),
  native: { table: GEAR_SCUFFING_PATH, x: "roll", y: ["lambda"] },
  draw({ solved, colours }) {
    const { mesh } = solved.result(GEAR_SCUFFING);
    const rows = scuffingRows(solved);
    const lines = [
      { label: lambda.label, points: curve(rows, (row) => row.lambda) },
      level(rows, leastLambda.label, mesh.lubrication.leastLambda, colours.bad),
    ];
    return { ...alongPath(mesh.pair.loaded.geometry, { label: lambda.label }, lines, colours), aspect: 0.5 };
  },
};
