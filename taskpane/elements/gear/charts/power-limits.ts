import * as Plot from "@observablehq/plot";
import {
  allowed,
  GEAR_LIMITS,
  GEAR_LIMITS_CURVE,
  LIMIT_NAMES,
} from "../../../../functions/elements/gear/durability/gear-limits.js";
import { speed } from "../../../../functions/elements/gear/load.js";
import { sheetValue } from "../../../../functions/cells/measure.js";
import { text } from "../../../../functions/language.js";
import { POWER_LIMITS } from "../../../../src/gear/durability/limits.js";
import type { Chart, Line, Point } from "../../../charts/chart.js";

const DUTY = text("this duty");
const ALLOWED = text("allowed by all three");

const CAPTION = text(
  "At each speed the lowest curve governs. Strength is to GOST 21354, which ends at 25 m/s or at resonance, and has no curve for a ring.",
);

const inSheetUnits = (omega: number, power: number | undefined): Point => ({
  x: sheetValue(speed, omega),
  y: power && Number.isFinite(power) ? sheetValue(allowed, power) : NaN,
});

export const POWER_LIMITS_CHART: Chart = {
  title: text("Power limits against speed"),
  draw({ solved, colours }) {
    const { load } = solved.result(GEAR_LIMITS).rated;
    // The step's own input, without the fields that it omits, so that the curves pass through its figures.
    const sweep = { speed_from: undefined, speed_to: undefined, points: 61 };
    const { rows } = GEAR_LIMITS_CURVE.solve({ ...solved.input(GEAR_LIMITS), ...sweep });
    const duty = inSheetUnits(load.speed, load.torque * load.speed);
    const lines: Line[] = POWER_LIMITS.map((limit) => ({
      label: LIMIT_NAMES[limit],
      points: rows.map((row) => inSheetUnits(row.speed, row[limit])),
    })).filter(({ points }) => points.some(({ y }) => y > 0));

    // The film's limit spans a dozen decades, so the other two set the scale.
    const framed = rows.flatMap((row) => [row.strength, row.scuffing].map((power) => inSheetUnits(row.speed, power).y));
    const powers = [duty.y, ...framed].filter((power) => power > 0);
    const [floor, ceiling] = [Math.min(...powers) / 2, Math.max(...powers) * 2];
    const region = rows.flatMap(({ speed: omega, strength, film = 0, scuffing = 0 }) => {
      if (strength === undefined) return [];
      const { x, y } = inSheetUnits(omega, Math.min(strength, film, scuffing));
      return { x, y: y > 0 ? y : floor };
    });
    const speeds = rows.map((row) => sheetValue(speed, row.speed));
    return {
      x: { label: speed.label, unit: "rpm", log: true, domain: [Math.min(...speeds) / 1.1, Math.max(...speeds) * 1.1] },
      y: { label: text("Power"), unit: "kW", log: true, domain: [floor, ceiling] },
      aspect: 0.85,
      caption: CAPTION,
      lines: [...lines, { label: DUTY, points: [duty], shape: "dots", colour: colours.ink }],
      under: [
        Plot.areaY(region, {
          x: "x",
          y1: floor,
          y2: (point: Point) => Math.max(point.y, floor),
          fill: colours.faint,
          clip: true,
        }),
      ],
      legend: region.length > 0 ? [{ label: ALLOWED, colour: colours.faint, shape: "area" }] : [],
    };
  },
};
