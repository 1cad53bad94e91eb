import * as Plot from "@observablehq/plot";
import { fromSolver, unitOf } from "../../../../functions/cells/units.js";
import { BEARING_LIFE } from "../../../../functions/elements/bearing/bearing-life.js";
import { BEARING_RATING, type BearingRating } from "../../../../functions/elements/bearing/bearing-rating.js";
import { wear } from "../../../../functions/elements/bearing/bearing-wear.js";
import { wearLimit } from "../../../../functions/elements/bearing/scatter.js";
import { text } from "../../../../functions/language.js";
import { phrase } from "../../../../functions/messages/phrase.js";
import { hours } from "../../../../functions/quantities.js";
import { bearingFatigue, fatigueReliability } from "../../../../src/bearing/fatigue.js";
import { wearMargin, wearReliability } from "../../../../src/bearing/reliability.js";
import { raceWear } from "../../../../src/bearing/wear.js";
import type { Axis, Chart, Line, Point } from "../../../charts/chart.js";
import type { Colours } from "../../../charts/colours.js";
import { evenly } from "../../../charts/shapes.js";
import { attempt } from "../../../model/attempt.js";
import { withUnit } from "../../../model/figures.js";
import type { Solved } from "../../../model/solved.js";

// A thrust bearing's wear and reliability as the hours pass.

const WORDS = {
  expected: text("Expected"),
  bound: text("At reliability {wanted}"),
  life: text("At the wanted reliability the wear reaches its limit after {life}."),
  reliability: text("Reliability"),
  byWear: text("By wear"),
  byFatigue: text("By fatigue"),
  byBoth: text("By both"),
  wanted: text("Wanted"),
};

const toHours = (seconds: number): number => fromSolver(seconds, unitOf(hours.unit));

interface Service {
  readonly rating: BearingRating;
  readonly time: Axis;
  readonly wanted: number | undefined;
  /** Seconds to the wear limit at that reliability. */
  readonly life: number | undefined;
  /** NaN once the race has worn through. */
  readonly depthAt: (duration: number) => number;
  readonly curve: (valueAt: (duration: number) => number) => Point[];
}

function serviceOf(solved: Solved): Service {
  const rating = solved.result(BEARING_RATING);
  const { wearCase } = rating;
  const life = attempt(() => Number(solved.result(BEARING_LIFE)));
  // A life far past the running time would squeeze that time against the axis.
  const span = Math.max(2 * wearCase.duration, life && life < 8 * wearCase.duration ? 1.25 * life : 0);
  // Wear is steepest at the start, so the steps are finest there.
  const durations = evenly(0, 1, 120).map((share) => span * share ** 3);
  return {
    rating,
    time: { label: hours.label, unit: hours.unit, domain: [0, toHours(span)] },
    life,
    wanted: attempt(() => solved.input(BEARING_LIFE).probability),
    depthAt: (duration) => attempt(() => raceWear({ ...wearCase, duration }).depth) ?? NaN,
    curve: (valueAt) =>
      [...durations, wearCase.duration].sort((p, q) => p - q).map((each) => ({ x: toHours(each), y: valueAt(each) })),
  };
}

/** Marks the running time that was asked about. */
function now({ wearCase }: BearingRating, value: number, { ink, muted }: Colours): Plot.Markish[] {
  const x = toHours(wearCase.duration);
  return [Plot.ruleX([x], { stroke: muted, strokeWidth: 0.75 }), Plot.dot([[x, value]], { fill: ink })];
}

export const WEAR_CHART: Chart = {
  title: text("Wear against hours"),
  draw({ solved, colours, language }) {
    const { rating, time, wanted, life, depthAt, curve } = serviceOf(solved);
    const margin = wanted && attempt(() => wearMargin(wanted, rating.scatter));
    const lines: Line[] = [{ label: WORDS.expected, points: curve(depthAt) }];
    if (wanted && margin) {
      lines.push({
        label: phrase(WORDS.bound, { wanted }),
        points: curve((each) => margin * depthAt(each)),
      });
    }
    lines.push({ label: wearLimit.label, points: curve(() => rating.limit), colour: colours.bad, shape: "dashed" });
    return {
      x: time,
      y: { label: wear.label, unit: wear.unit, zero: true },
      lines,
      marks: now(rating, rating.worn.depth, colours),
      caption: life === undefined ? undefined : phrase(WORDS.life, { life: withUnit(toHours(life), hours, language) }),
    };
  },
};

export const RELIABILITY_CHART: Chart = {
  title: text("Reliability against hours"),
  draw({ solved, colours }) {
    const { rating, time, wanted, depthAt, curve } = serviceOf(solved);
    const fatigue = rating.fatigueCase && bearingFatigue(rating.fatigueCase);
    const byWear = (duration: number): number => wearReliability(depthAt(duration), rating.limit, rating.scatter);
    const byFatigue = (duration: number): number => (fatigue ? fatigueReliability(fatigue, duration) : 1);
    const byBoth = (duration: number): number => byWear(duration) * byFatigue(duration);
    const lines: Line[] = [{ label: WORDS.byWear, points: curve(byWear) }];
    if (fatigue) {
      lines.push(
        { label: WORDS.byFatigue, points: curve(byFatigue) },
        { label: WORDS.byBoth, points: curve(byBoth), colour: colours.ink },
      );
    }
    if (wanted) lines.push({ label: WORDS.wanted, points: curve(() => wanted), colour: colours.bad, shape: "dashed" });
    return {
      x: time,
      y: { label: WORDS.reliability },
      lines,
      marks: now(rating, byBoth(rating.wearCase.duration), colours),
    };
  },
};
