import { GEAR_GEOMETRY } from "../../../../functions/elements/gear/gear-geometry.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import { lineLengthInPhase, lineRipple, wholeOverlap, widthForOverlap } from "../../../../src/gear/contact-lines.js";
import { pairGeometry, type PairGeometry } from "../../../../src/gear/geometry.js";
import type { Chart, LegendEntry, Point } from "../../../charts/chart.js";
import { evenly } from "../../../charts/shapes.js";
import { attempt } from "../../../model/attempt.js";
import type { Solved } from "../../../model/solved.js";

/** A changed pair, to draw beside the present one. */
export interface Modernised {
  readonly label: LegendEntry["label"];
  readonly geometry: PairGeometry;
}

const WIDTH = text("Width {width} mm");

const CAPTION = text(
  "The length swings by {ripple} % of its mean, and the mesh stiffness with it. A whole axial overlap keeps it constant.",
);

function overOnePitch(geometry: PairGeometry): Point[] {
  const { epsAlpha, epsBeta } = geometry;
  const corners = [0, epsAlpha, epsBeta, epsAlpha + epsBeta].flatMap((corner) => [
    (corner % 1) - 1e-6,
    (corner % 1) + 1e-6,
  ]);
  return [...evenly(0, 1, 50), ...corners.filter((phase) => phase > 0 && phase < 1)]
    .sort((p, q) => p - q)
    .map((phase) => ({ x: phase, y: geometry.halves * lineLengthInPhase(geometry, phase) }));
}

/** The same pair at the width that makes its overlap whole. */
function atSmoothWidth(_: Solved, present: PairGeometry): Modernised[] {
  const width = widthForOverlap(present, wholeOverlap(present));
  if (width === undefined || lineRipple(present) < 0.005 || width > 2 * present.pair.width) return [];
  return [
    {
      label: phrase(WIDTH, { width: Number(width.toPrecision(4)) }),
      geometry: pairGeometry({ ...present.pair, width }),
    },
  ];
}

export function lineLengthChart(modernisedOf: (solved: Solved, present: PairGeometry) => readonly Modernised[]): Chart {
  return {
    title: text("Contact lines over a pitch"),
    draw({ solved }) {
      const { geometry } = solved.result(GEAR_GEOMETRY);
      if (geometry.epsAlpha <= 0) return undefined;
      const present = { label: text("As given"), geometry };
      const pairs = [present, ...(attempt(() => modernisedOf(solved, geometry)) ?? [])];
      const lines = pairs.map((each) => ({ label: each.label, points: overOnePitch(each.geometry) }));
      const longest = Math.max(...lines.flatMap(({ points }) => points.map(({ y }) => y)));
      return {
        x: { label: text("Share of a pitch"), domain: [0, 1] },
        y: {
          label: text("Total length"),
          unit: "mm",
          domain: [0, 1.1 * longest],
        },
        aspect: 0.5,
        lines,
        caption: phrase(CAPTION, { ripple: Number((100 * lineRipple(geometry)).toFixed(1)) }),
      };
    },
  };
}

export const LINE_LENGTH_CHART = lineLengthChart(atSmoothWidth);
