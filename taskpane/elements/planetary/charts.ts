import * as Plot from "@observablehq/plot";
import { MEMBER_DIGITS, MEMBERS } from "../../../functions/elements/planetary/members.js";
import { PLANETARY_GEOMETRY } from "../../../functions/elements/planetary/planetary-geometry.js";
import { PLANETARY_RATING } from "../../../functions/elements/planetary/planetary-rating.js";
import { PLANETARY_TEETH } from "../../../functions/elements/planetary/planetary-teeth.js";
import { centre } from "../../../functions/elements/gear/pair.js";
import { text } from "../../../functions/language.js";
import { phrase } from "../../../functions/messages/phrase.js";
import type { IsoGearRating } from "../../../src/gear/iso/rating.js";
import { assembles, type PlanetaryGeometry } from "../../../src/planetary/geometry.js";
import { planetaryRating, type PlanetaryRating } from "../../../src/planetary/rating.js";
import { planetarySection } from "../../../src/planetary/section.js";
import type { Chart, ChartContext, Drawing, Point } from "../../charts/chart.js";
import { circle, evenly, outlines } from "../../charts/shapes.js";
import { attempt } from "../../model/attempt.js";

const AXIS = { x: 0, y: 0 };
/** In modules: the thinnest rim that ISO 6336 takes as solid. */
const RING_RIM = 3.5;

const CAPTIONS = {
  even: text("{sun}/{planet}/{ring} teeth, to scale and in mesh."),
  uneven: text(
    "{sun}/{planet}/{ring} teeth, to scale. The planets can't be evenly spaced: these are the nearest places.",
  ),
};

export function drawSet(
  geometry: PlanetaryGeometry,
  { colours, figure }: ChartContext,
  unit: "mm" | "modules",
): Drawing {
  const { set, sunMesh, ringMesh } = geometry;
  const outer = RING_RIM * set.module - ringMesh.wheel.rf;
  const { sun, planets, ring } = planetarySection(geometry, outer / 1500);
  const domain = [-1.02 * outer, 1.02 * outer] as const;
  const body = (shapes: readonly Point[][], colour: string): Plot.Markish =>
    outlines(shapes, { curve: "linear-closed", stroke: colour, strokeWidth: 0.75, fill: colour, fillOpacity: 0.25 });
  return {
    x: { label: centre.label, unit, domain },
    y: { label: centre.label, unit, domain },
    toScale: true,
    bare: true,
    marks: [
      body([circle(AXIS, outer)], colours.series[2]),
      outlines([ring], { curve: "linear-closed", stroke: colours.series[2], strokeWidth: 0.75, fill: colours.paper }),
      body([sun], colours.series[0]),
      body(
        planets.map(({ outline }) => outline),
        colours.series[1],
      ),
      outlines([circle(AXIS, sunMesh.aw)], { stroke: colours.muted, strokeWidth: 0.75, strokeDasharray: "5 3" }),
      Plot.dot([AXIS, ...planets.map((each) => each.centre)], { x: "x", y: "y", r: 2, fill: colours.ink }),
    ],
    legend: MEMBER_DIGITS.map((member) => ({
      label: MEMBERS[member],
      colour: `${colours.series[member - 1] ?? colours.ink}80`,
      shape: "area",
    })),
    tips: planets.map((each) => ({ ...each.centre, text: figure({ label: centre.label, unit }, sunMesh.aw) })),
    caption: phrase(CAPTIONS[assembles(set) ? "even" : "uneven"], {
      sun: set.sun,
      planet: set.planet,
      ring: Math.abs(set.ring),
    }),
  };
}

export const SET_CHART: Chart = {
  title: text("The set in mesh"),
  draw: (context) => drawSet(context.solved.result(PLANETARY_GEOMETRY), context, "mm"),
};

export const FIRST_SET_CHART: Chart = {
  title: text("The first set"),
  draw(context) {
    const [first] = context.solved.result(PLANETARY_TEETH).rows;
    return first && drawSet(first.geometry, context, "modules");
  },
};

const gearsOf = ({ sunMesh, ringMesh }: PlanetaryRating): IsoGearRating[][] => [
  [sunMesh.pinion],
  [sunMesh.wheel, ringMesh.pinion],
  [ringMesh.wheel],
];

/** Each gear's least safety factor over the one that is required, flank or root. */
function safeties(rating: PlanetaryRating): number[] {
  const { SHmin, SFmin } = rating.sunMesh.rated.conditions;
  return gearsOf(rating).map((gears) =>
    Math.min(...gears.flatMap(({ flank, root }) => [flank.SH / SHmin, root.SF / SFmin])),
  );
}

export const SAFETY_CHART: Chart = {
  title: text("Each gear's safety, by load"),
  draw({ solved, colours }) {
    const rating = solved.result(PLANETARY_RATING);
    const { rated } = rating;
    const trials = evenly(0.4, 2, 16).map((times) => ({
      x: 100 * times,
      found: attempt(() => safeties(planetaryRating({ ...rated, torque: times * rated.torque }))),
    }));
    return {
      x: { label: text("Share of your load"), unit: "%" },
      y: { label: text("Safety over that required"), zero: true },
      under: [Plot.ruleY([1], { stroke: colours.bad, strokeDasharray: "5 3" })],
      lines: [
        ...MEMBER_DIGITS.map((member) => ({
          label: MEMBERS[member],
          points: trials.map(({ x, found }) => ({ x, y: found?.[member - 1] ?? NaN })),
        })),
        {
          label: text("Your duty"),
          shape: "dots",
          colour: colours.ink,
          points: safeties(rating).map((y) => ({ x: 100, y })),
        },
      ],
      caption: text(
        "In fatigue, by the flank or the root, whichever is the weaker. A gear fails where it falls under 1.",
      ),
    };
  },
};
