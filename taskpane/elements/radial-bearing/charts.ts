import { sheetValue } from "../../../functions/cells/measure.js";
import { BEARING_PAIR } from "../../../functions/elements/radial-bearing/bearing-pair.js";
import { wantedHours } from "../../../functions/elements/radial-bearing/duty.js";
import { thrust } from "../../../functions/elements/radial-bearing/loads.js";
import { life } from "../../../functions/elements/radial-bearing/outputs.js";
import { RADIAL_BEARING } from "../../../functions/elements/radial-bearing/radial-bearing.js";
import { text, type Text } from "../../../functions/language.js";
import { type BearingPairRating, rateBearingPair } from "../../../src/radial-bearing/pair.js";
import { type BearingDuty, rateRadialBearing } from "../../../src/radial-bearing/rating.js";
import type { Chart, Line, Point } from "../../charts/chart.js";
import type { Colours } from "../../charts/colours.js";
import { evenly } from "../../charts/shapes.js";
import { attempt } from "../../model/attempt.js";

const WORDS = {
  scale: text("Load over the given one"),
  given: text("As given"),
  steep: text("A quarter more load halves the life."),
  shifts: text("Each bearing keeps its life until the thrust that reaches it passes e·Fr."),
};

const inHours = (seconds: number): number => (Number.isFinite(seconds) ? sheetValue(life, seconds) : NaN);

/** Lives over some values, with the design's own as dots, and the required life across them. */
function lifeLines(
  lives: readonly { readonly label: Text; readonly at: (x: number) => number }[],
  xs: readonly number[],
  own: number,
  { wantedLife }: BearingDuty,
  colours: Colours,
): Line[] {
  const pointsOf = (at: (x: number) => number, over: readonly number[]): Point[] =>
    over.map((x) => ({ x, y: inHours(attempt(() => at(x)) ?? NaN) }));
  const required = wantedLife && pointsOf(() => wantedLife, xs);
  return [
    ...lives.map(({ label, at }) => ({ label, points: pointsOf(at, xs) })),
    ...(required
      ? [{ label: wantedHours.label, points: required, shape: "dashed" as const, colour: colours.muted }]
      : []),
    { label: WORDS.given, points: lives.flatMap(({ at }) => pointsOf(at, [own])), shape: "dots", colour: colours.ink },
  ];
}

export const LIFE_AGAINST_LOAD_CHART: Chart = {
  title: text("Life against load"),
  draw({ solved, colours }) {
    const { bearing, load, duty } = solved.result(RADIAL_BEARING).rating;
    const at = (share: number): number =>
      rateRadialBearing(bearing, { radial: share * load.radial, axial: share * load.axial }, duty).life;
    return {
      x: { label: WORDS.scale, domain: [0.4, 2] },
      y: { ...life, log: true },
      lines: lifeLines([{ label: life.label, at }], evenly(0.4, 2, 40), 1, duty, colours),
      caption: WORDS.steep,
    };
  },
};

export const LIFE_AGAINST_THRUST_CHART: Chart = {
  title: text("Life against the external thrust"),
  draw({ solved, colours }) {
    const { pair, load } = solved.result(BEARING_PAIR);
    const reach = Math.max(2 * Math.abs(load.thrust), 0.6 * load.radialA, 0.6 * load.radialB);
    const under = (force: number): BearingPairRating =>
      rateBearingPair(pair.a.bearing, pair.b.bearing, { ...load, thrust: force }, pair.a.duty);
    const lives = [
      { label: text("Bearing A"), at: (force: number) => under(force).a.life },
      { label: text("Bearing B"), at: (force: number) => under(force).b.life },
    ];
    return {
      x: { ...thrust, domain: [-reach, reach] },
      y: { ...life, log: true },
      lines: lifeLines(lives, evenly(-reach, reach, 80), load.thrust, pair.a.duty, colours),
      caption: WORDS.shifts,
    };
  },
};
