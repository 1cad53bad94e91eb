import { fromSolver, unitOf } from "../../../functions/cells/units.js";
import { BEVEL_RATING } from "../../../functions/elements/bevel/bevel-rating.js";
import { spiral } from "../../../functions/elements/bevel/pair.js";
import { speed } from "../../../functions/elements/gear/load.js";
import { text } from "../../../functions/language.js";
import { flankOf } from "../../../src/bevel/case.js";
import { type BevelFlank, bevelForces, otherFlank } from "../../../src/bevel/forces.js";
import { bevelReserve } from "../../../src/bevel/rating.js";
import { DEGREE } from "../../../src/numerics/angles.js";
import type { Chart, Line } from "../../charts/chart.js";
import { evenly } from "../../charts/shapes.js";
import { attempt } from "../../model/attempt.js";

const YOURS = text("Your duty");

const CURVES = [
  { member: "pinion", label: text("Pinion"), reversed: text("Pinion, in reverse") },
  { member: "wheel", label: text("Wheel"), reversed: text("Wheel, in reverse") },
] as const;

export const THRUST_CHART: Chart = {
  title: text("Axial forces, by spiral angle"),
  draw({ solved, colours }) {
    const { geometry, torque, conditions } = solved.result(BEVEL_RATING).rated;
    const own = geometry.pair.spiral;
    const flank = flankOf(conditions);
    // The forces take only the pitch cones from the geometry, and the spiral angle doesn't change those.
    const at = (angle: number, loaded: BevelFlank, member: "pinion" | "wheel"): Line["points"][number] => ({
      x: angle / DEGREE,
      y: bevelForces({ ...geometry, pair: { ...geometry.pair, spiral: angle } }, torque, loaded)[member].Fa,
    });
    const angles = evenly(0, Math.max(45 * DEGREE, own), 45);
    const lines = CURVES.flatMap(({ member, label, reversed }, index): Line[] => {
      const colour = colours.series[index === 0 ? 0 : 1];
      return [
        { label, colour, points: angles.map((angle) => at(angle, flank, member)) },
        {
          label: reversed,
          colour,
          shape: "dashed",
          points: angles.map((angle) => at(angle, otherFlank(flank), member)),
        },
      ];
    });
    const points = CURVES.map(({ member }) => at(own, flank, member));
    return {
      x: spiral,
      y: { label: text("Axial force, away from the apex"), unit: "N", zero: true },
      lines: [...lines, { label: YOURS, shape: "dots", colour: colours.ink, points }],
      caption: text("Under 0 a gear is drawn into the mesh, and its bearings must hold it back."),
    };
  },
};

export const BEVEL_POWER_CHART: Chart = {
  title: text("The power that it takes, by speed"),
  draw({ solved }) {
    const { rated } = solved.result(BEVEL_RATING);
    const at = (each: number, times: number): Line["points"][number] => ({
      x: fromSolver(each, unitOf("rpm")),
      y: fromSolver(times * rated.torque * each, unitOf("kW")),
    });
    const allowed = evenly(0.05 * rated.speed, 2 * rated.speed, 39).map((each) =>
      at(each, attempt(() => bevelReserve({ ...rated, speed: each })) ?? NaN),
    );
    return {
      x: { ...speed, zero: true },
      y: { label: text("Power"), unit: "kW", zero: true },
      lines: [
        { label: text("Power allowed"), points: allowed },
        { label: YOURS, shape: "dots", points: [at(rated.speed, 1)] },
      ],
      caption: text("For the same hours and the same least safety factors. The curve ends short of resonance."),
    };
  },
};
