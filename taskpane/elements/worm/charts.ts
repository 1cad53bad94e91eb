import { fromSolver, unitOf } from "../../../functions/cells/units.js";
import { speed } from "../../../functions/elements/worm/conditions.js";
import { WORM_RATING } from "../../../functions/elements/worm/worm-rating.js";
import { text } from "../../../functions/language.js";
import { wormHeat, type WormRating, wormRating } from "../../../src/worm/rating.js";
import type { Chart, Point } from "../../charts/chart.js";
import { evenly } from "../../charts/shapes.js";
import { attempt } from "../../model/attempt.js";
import type { Solved } from "../../model/solved.js";

const POWER = { label: text("Power"), unit: "kW", zero: true } as const;
const EFFICIENCY = { label: text("Efficiency"), domain: [0, 1] } as const;
const YOURS = text("Your duty");

const inRpm = (value: number): number => fromSolver(value, unitOf("rpm"));
const inKilowatts = (value: number): number => fromSolver(value, unitOf("kW"));

/** A figure of the same pair at other speeds. Where the method ends, so does the curve. */
function againstSpeed(solved: Solved, figureOf: (rating: WormRating) => number): Point[] {
  const { rated } = solved.result(WORM_RATING);
  return evenly(0.05 * rated.speed, 2 * rated.speed, 78).map((each) => ({
    x: inRpm(each),
    y: attempt(() => figureOf(wormRating({ ...rated, speed: each }))) ?? NaN,
  }));
}

export const WORM_POWER_CHART: Chart = {
  title: text("The power that it takes, by speed"),
  draw({ solved }) {
    const { rated } = solved.result(WORM_RATING);
    const allowed = ({ reserve, rated: own }: WormRating): number => inKilowatts(reserve * own.torque * own.speed);
    return {
      x: { ...speed, zero: true },
      y: POWER,
      lines: [
        { label: text("By the teeth"), points: againstSpeed(solved, allowed) },
        {
          label: text("By the heat"),
          points: againstSpeed(solved, (each) => inKilowatts(wormHeat(each).thermalPower)),
        },
        {
          label: YOURS,
          shape: "dots",
          points: [{ x: inRpm(rated.speed), y: inKilowatts(rated.torque * rated.speed) }],
        },
      ],
      caption: text("The lower curve governs. Ribs, a fan or breaks in the running raise the one for heat."),
    };
  },
};

export const WORM_EFFICIENCY_CHART: Chart = {
  title: text("Efficiency, by speed"),
  draw({ solved }) {
    const { rated, mesh } = solved.result(WORM_RATING);
    return {
      x: { ...speed, zero: true },
      y: EFFICIENCY,
      lines: [
        { label: text("The worm drives"), points: againstSpeed(solved, (each) => each.mesh.efficiency) },
        { label: text("The wheel drives"), points: againstSpeed(solved, (each) => each.mesh.backEfficiency) },
        { label: YOURS, shape: "dots", points: [{ x: inRpm(rated.speed), y: mesh.efficiency }] },
      ],
      caption: text("Friction rises as the sliding slows, so a start takes more torque than running does."),
    };
  },
};
