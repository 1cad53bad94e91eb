import { GEAR_CONTACT } from "../../../../functions/elements/gear/gear-contact.js";
import { GEAR_PATH } from "../../../../functions/elements/gear/gear-path.js";
import { GOST_SIGMAH } from "../../../../functions/elements/gear/gost-sigmah.js";
import { pointPressure, roll } from "../../../../functions/elements/gear/path-point.js";
import { formatNumber, type Language, type Text, text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import { canRun } from "../../../../src/gear/faults.js";
import { pairGeometry, type PairGeometry } from "../../../../src/gear/geometry.js";
import { pressureAt } from "../../../../src/gear/pressure.js";
import { brokenConstraint } from "../../../../src/gear/shift-limits.js";
import type { Chart, Line, Point } from "../../../charts/chart.js";
import { attempt } from "../../../model/attempt.js";
import type { Solved } from "../../../model/solved.js";
import { letterMarks, pathForDrawing, rollAxis, rollDegrees } from "./path-marks.js";

/** The same gears with other shifts, to draw beside them. */
export interface OtherShifts {
  readonly geometry: PairGeometry;
  readonly name?: Text;
}

const CAPTION = text("The peak, {peak} MPa, is {ratio} times the GOST stress, which is taken at the pitch point C.");

function shiftsLabel({ geometry, name }: OtherShifts, language: Language): string {
  const show = (x: number): string => formatNumber(Number(x.toFixed(2)), language).replace("-", "−");
  const shifts = `x = ${show(geometry.pinion.x)}; ${show(geometry.wheel.x)}`;
  return name ? `${name[language]}: ${shifts}` : shifts;
}

/** Height corrections that keep the centre distance and sound teeth, more on the pinion by preference. */
function heightCorrections(_: Solved, { pair, pinion, wheel }: PairGeometry): OtherShifts[] {
  const towardsSmaller = Math.abs(wheel.z) < pinion.z ? -1 : 1;
  return [0.2, 0.4, -0.2, -0.4]
    .map((step) => towardsSmaller * step)
    .flatMap(
      (step) =>
        attempt(() =>
          pairGeometry({ ...pair, x1: pair.x1 + step, x2: pair.x2 - step, da1: undefined, da2: undefined }),
        ) ?? [],
    )
    .filter((geometry) => !brokenConstraint(geometry, {}))
    .slice(0, 2)
    .map((geometry) => ({ geometry }));
}

export function pressureChart(othersOf: (solved: Solved, own: PairGeometry) => readonly OtherShifts[]): Chart {
  return {
    title: text("Pressure along the path of contact"),
    draw({ solved, colours, language }) {
      const { loaded, peak } = solved.result(GEAR_CONTACT);
      const own = loaded.geometry;
      const at = (geometry: PairGeometry, rho1: number): Point => ({
        x: rollDegrees(geometry, rho1),
        y: pressureAt({ ...loaded, geometry }, rho1),
      });
      const curves = [{ geometry: own }, ...othersOf(solved, own).filter(({ geometry }) => canRun(geometry))].map(
        (each): Line => ({
          label: shiftsLabel(each, language),
          points: pathForDrawing(each.geometry).map((rho1) => at(each.geometry, rho1)),
        }),
      );
      const points = curves.flatMap((curve) => curve.points);
      const end = Math.max(...points.map(({ x }) => x));
      const gost = attempt(() => solved.result(GOST_SIGMAH)) as number | undefined;
      const levels = [...points.map(({ y }) => y), ...(gost ? [gost] : [])];
      const [low, high] = [Math.min(...levels), Math.max(...levels)];
      const gostLine = (y: number): Line => ({
        label: text("GOST 21354"),
        points: [0, end / 2, end].map((x) => ({ x, y })),
        colour: colours.muted,
        shape: "dashed",
      });
      return {
        x: rollAxis(end),
        y: { ...pointPressure, domain: [Math.max(0, low - 0.12 * (high - low)), high + 0.14 * (high - low)] },
        lines: [...curves, ...(gost ? [gostLine(gost)] : [])],
        marks: letterMarks(own, (rho1) => at(own, rho1), colours),
        caption: gost
          ? phrase(CAPTION, {
              peak: Number(peak.pressure.toPrecision(4)),
              ratio: Number((peak.pressure / gost).toFixed(2)),
            })
          : undefined,
      };
    },
  };
}

export const PRESSURE_CHART: Chart = {
  ...pressureChart(heightCorrections),
  native: { table: GEAR_PATH, x: roll.name, y: [pointPressure.name] },
};
