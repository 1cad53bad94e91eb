import * as Plot from "@observablehq/plot";
import { ECC_DRIVE } from "../../../../functions/elements/eccentric/ecc-drive.js";
import { CRANK_ANGLE, ECC_FORCE } from "../../../../functions/elements/eccentric/ecc-force.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import { highestRollerForce } from "../../../../src/eccentric/rating.js";
import { rollerLoads } from "../../../../src/eccentric/roller-loads.js";
import { toothForce } from "../../../../src/eccentric/tooth-force.js";
import { DEGREE, TURN } from "../../../../src/numerics/angles.js";
import type { Chart, Line } from "../../../charts/chart.js";
import { evenly } from "../../../charts/shapes.js";
import { attempt } from "../../../model/attempt.js";

const WORDS = {
  flank: text("Flank angle {angle:°}°"),
  real: text("Highest, from the real rollers"),
  estimate: text("As if one tooth carried the whole torque. The formula may read 13 % low, and more on short teeth."),
  place: text("Angle from the line of centres"),
  force: text("Force on a roller"),
  passing: text("As the crank turns"),
  standing: text("Rollers at crank angle 0"),
  shared: text("With no clearance the rollers on one side share the torque. Clearance leaves fewer to carry."),
};

const TYPICAL_FLANKS = { elongated: DEGREE, shortened: 10 * DEGREE };

export const TOOTH_FORCE_CHART: Chart = {
  title: text("One tooth's force against crank angle"),
  draw({ solved, colours }) {
    const result = solved.result(ECC_DRIVE);
    const { oneTooth } = result;
    const real = result.elongated ? [highestRollerForce(result)] : [];
    const { elongated, shortened } = TYPICAL_FLANKS;
    const other = oneTooth.flankAngle < (elongated + shortened) / 2 ? shortened : elongated;
    const line = (flankAngle: number, shape: Line["shape"]): Line => ({
      label: phrase(WORDS.flank, { angle: flankAngle }),
      points: evenly(0, 360, 120).map((x) => ({ x, y: toothForce({ ...oneTooth, flankAngle }, x * DEGREE) })),
      shape,
    });
    return {
      x: { label: CRANK_ANGLE.label, unit: "°", domain: [0, 360], ticks: evenly(0, 360, 4) },
      y: ECC_FORCE.result,
      // The drive may lock at the other angle alone.
      lines: [
        line(oneTooth.flankAngle, "line"),
        ...(attempt(() => [line(other, "dashed")]) ?? []),
        ...real.map((y) => ({ label: WORDS.real, points: [0, 360].map((x) => ({ x, y })), colour: colours.muted })),
      ],
      caption: WORDS.estimate,
    };
  },
};

export const ROLLER_FORCES_CHART: Chart = {
  title: text("Load shared between rollers"),
  draw({ solved, colours }) {
    const loaded = solved.result(ECC_DRIVE);
    if (loaded.elongated) return undefined;
    const loadsAt = rollerLoads(loaded);
    const standing = loadsAt(0)
      .filter(({ angle }) => angle <= TURN / 2)
      .map(({ angle, force }) => ({ x: angle / DEGREE, y: force }));
    const passing = evenly(0, 180, 180).map((x) => ({ x, y: loadsAt(x * DEGREE)[0]?.force ?? NaN }));
    return {
      x: { label: WORDS.place, unit: "°", domain: [0, 180], ticks: evenly(0, 180, 4) },
      y: { label: WORDS.force, unit: "N", zero: true },
      under: [Plot.ruleX(standing, { x: "x", y: "y", stroke: colours.series[1], strokeWidth: 0.75 })],
      lines: [
        { label: WORDS.passing, points: passing },
        { label: WORDS.standing, points: standing, shape: "dots" },
      ],
      caption: WORDS.shared,
    };
  },
};
