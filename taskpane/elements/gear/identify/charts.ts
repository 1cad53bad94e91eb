import * as Plot from "@observablehq/plot";
import { GEAR_IDENTIFY } from "../../../../functions/elements/gear/identify/gear-identify.js";
import { text, verbatim } from "../../../../functions/language.js";
import { type Phrase, phrase, say } from "../../../../functions/messages/phrase.js";
import { cutOutline } from "../../../../src/gear/drawing/outline.js";
import { pairGeometry } from "../../../../src/gear/geometry.js";
import { helixOf, type SupposedGear } from "../../../../src/gear/identify/sizes.js";
import { gearPair, STANDARD_RACK } from "../../../../src/gear/pair.js";
import { DEGREE } from "../../../../src/numerics/angles.js";
import type { Chart, Line, Point } from "../../../charts/chart.js";
import { attempt } from "../../../model/attempt.js";
import { nearTop } from "../drawing/charts.js";

const NAMES = {
  metric: text("m {pitch}, {alpha}°"),
  inch: text("{pitch} DP, {alpha}°"),
  helical: text("{name}, β {helix}°"),
  stub: text("{name}, stub"),
};

/** "m 3, 20°, β 12.5°". */
export function nameOf(gear: SupposedGear): Phrase {
  const { module, diametralPitch, alpha, addendum, secant } = gear;
  const degrees = (angle: number): number => Number((angle / DEGREE).toFixed(1));
  const plain = phrase(diametralPitch ? NAMES.inch : NAMES.metric, {
    pitch: diametralPitch ?? module,
    alpha: degrees(alpha),
  });
  const name = secant > 1 ? phrase(NAMES.helical, { name: plain, helix: degrees(helixOf(gear)) }) : plain;
  return addendum < 1 ? phrase(NAMES.stub, { name }) : name;
}

const PROBABILITY = { label: text("Probability"), unit: "%" } as const;

const MOST_BARS = 5;

export const LIKELIHOOD_CHART: Chart = {
  title: text("How likely each gear is"),
  draw({ solved, colours, language, figure }) {
    const rows = solved.result(GEAR_IDENTIFY).rows.slice(0, MOST_BARS);
    const bars = rows.map(({ gear, probability }, place) => ({
      x: 100 * probability,
      y: -place,
      name: say(nameOf(gear), language),
    }));
    return {
      x: { ...PROBABILITY, domain: [0, 100] },
      y: { label: verbatim(""), domain: [0.5 - bars.length, 0.6], ticks: [] },
      aspect: 0.14 * bars.length + 0.04,
      marks: [
        ...bars.map(({ x, y }, place) => {
          const colour = colours.series[place] ?? colours.muted;
          return Plot.rect([y], { x1: 0, x2: x, y1: y - 0.35, y2: y, fill: colour, stroke: colour });
        }),
        Plot.text(bars, { x: 0, y: "y", text: "name", textAnchor: "start", dy: -8, fill: colours.ink }),
      ],
      tips: bars.map((bar) => ({ ...bar, text: `${bar.name}\n${figure(PROBABILITY, bar.x)}` })),
      caption: text(
        "From how well each fits the readings, and how common it is. A gear of no standard pitch is not among them.",
      ),
    };
  },
};

/** One tooth and the spaces beside it, at nominal thickness. */
function toothOf(gear: SupposedGear): Point[] {
  const { teeth, module, alpha, addendum, x } = gear;
  const rack = { ...STANDARD_RACK, alpha, addendum };
  const geometry = pairGeometry(
    gearPair({ z1: teeth, z2: teeth, module, width: module, helix: helixOf(gear), x1: x, x2: -x, rack }),
  );
  return nearTop(cutOutline(geometry, 1, { allowance: 0, tolerance: module / 500 }), (1.6 * Math.PI) / teeth);
}

const MOST_TEETH = 3;

export const RIVAL_TEETH_CHART: Chart = {
  title: text("Their teeth"),
  draw({ solved, colours }) {
    const lines = solved
      .result(GEAR_IDENTIFY)
      .rows.slice(0, MOST_TEETH)
      .flatMap(({ gear }, place): Line[] => {
        const points = attempt(() => toothOf(gear));
        return points
          ? [
              {
                label: nameOf(gear),
                points,
                colour: colours.series[place] ?? colours.muted,
                shape: place > 0 ? "dashed" : "line",
              },
            ]
          : [];
      });
    const points = lines.flatMap((line) => line.points);
    if (points.length === 0) return undefined;
    const across = Math.max(...points.map(({ x }) => x));
    const heights = points.map(({ y }) => y);
    return {
      x: { label: text("Along the pitch line"), unit: "mm", domain: [-across, across] },
      y: {
        label: text("From the axis"),
        unit: "mm",
        domain: [Math.min(...heights) - across / 10, Math.max(...heights) + across / 10],
      },
      toScale: true,
      lines,
      legend: [],
      caption: text(
        "The likeliest gears' teeth when new, in the transverse section. Compare them with the least worn tooth.",
      ),
    };
  },
};
