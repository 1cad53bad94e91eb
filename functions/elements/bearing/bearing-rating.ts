import {
  type BearingFatigue,
  bearingFatigue,
  type FatigueCase,
  fatigueReliability,
  fatigueWarnings,
} from "../../../src/bearing/fatigue.js";
import { firstFailure } from "../../../src/bearing/first-failure.js";
import { wearReliability, type WearScatter } from "../../../src/bearing/reliability.js";
import {
  pressureScale,
  type RaceWear,
  raceWear,
  requireReachable,
  type WearCase,
  wearWarnings,
} from "../../../src/bearing/wear.js";
import type { Elasticity } from "../../../src/elasticity.js";
import { circleRadius } from "../../../src/hertz.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output, type OutputValue } from "../../cells/output.js";
import { text } from "../../language.js";
import { ratingLife, toFatigueCase } from "./bearing-fatigue.js";
import { reliability } from "./bearing-reliability.js";
import { wear } from "./bearing-wear.js";
import { BALL_OUTPUTS, ballLoad, type LoadedBalls, loadedBallsWarnings, toLoadedBalls } from "./duty.js";
import { NEEDS } from "./messages.js";
import { BEARING_OPTIONS, dynamicLoadRating, LOAD_RATING_OPTIONS } from "./options.js";
import { SCATTER_OPTIONS, toWearScatter, wearLimit } from "./scatter.js";
import { STEEL_OUTPUTS, toSteel } from "./steel.js";
import { CLUTCH_BEARING, kw, race, toWearCase, WEAR_DUTY, WEAR_OPTIONS, wearExponent } from "./wear-case.js";
import { variation } from "./wear-reliability.js";

export interface BearingRating {
  readonly loaded: LoadedBalls;
  readonly steel: Elasticity;
  /** Absent where the user's own constants replace the race's. */
  readonly race: string | undefined;
  readonly wearCase: WearCase;
  readonly worn: RaceWear;
  readonly limit: number;
  readonly scatter: WearScatter;
  /** Absent without a pitch diameter. */
  readonly fatigueCase: FatigueCase | undefined;
}

const byWear = ({ worn, limit, scatter }: BearingRating): number => wearReliability(worn.depth, limit, scatter);

/** A bearing fails by wear or by fatigue. Without a pitch diameter only wear is counted. */
export function totalReliability(rating: BearingRating): number {
  const { fatigueCase, wearCase } = rating;
  return byWear(rating) * (fatigueCase ? fatigueReliability(bearingFatigue(fatigueCase), wearCase.duration) : 1);
}

function fatigueOutput(
  measure: Measure,
  get: (byFatigue: number, rating: BearingRating, fatigue: BearingFatigue) => OutputValue,
): Output<BearingRating> {
  return output({ ...measure, needs: NEEDS.pitchCircle }, (rating) => {
    const fatigue = rating.fatigueCase && bearingFatigue(rating.fatigueCase);
    return fatigue && get(fatigueReliability(fatigue, rating.wearCase.duration), rating, fatigue);
  });
}

const OUTPUTS: readonly Output<BearingRating>[] = [
  output(wear, ({ worn }) => worn.depth),
  output(
    {
      name: "half_width",
      symbol: "a",
      unit: "mm",
      label: text("Half-width of the worn groove"),
    },
    ({ worn }) => worn.halfWidth,
  ),
  output({ name: "path", symbol: "s", unit: "mm", label: text("Friction path") }, ({ worn }) => worn.path),
  output(variation, ({ scatter }) => scatter.wear),
  output(reliability, byWear),
  fatigueOutput(
    {
      name: "fatigue_reliability",
      symbol: "P_f",
      label: text("Reliability by fatigue"),
    },
    (byFatigue) => byFatigue,
  ),
  fatigueOutput(
    {
      name: "total_reliability",
      symbol: "P_Σ",
      label: text("Reliability by both"),
    },
    (_, rating) => totalReliability(rating),
  ),
  fatigueOutput(
    { name: "governs", label: text("The failure that comes first") },
    (_, { wearCase, limit, scatter }, fatigue) => firstFailure(wearCase, limit, scatter, fatigue),
  ),
  output(
    {
      name: "wear_margin",
      symbol: "n",
      label: text("Allowed over expected wear"),
    },
    ({ worn, limit }) => limit / worn.depth,
  ),
  output(ballLoad, ({ wearCase }) => wearCase.ballLoad),
  output(
    {
      name: "a_flat",
      symbol: "a_0",
      unit: "mm",
      label: text("Contact radius of a ball on a plane"),
    },
    ({ wearCase }) => circleRadius(wearCase.ballLoad, wearCase.ballRadius, wearCase.compliance),
  ),
  output(
    {
      name: "sigma",
      symbol: "σ",
      unit: "MPa",
      label: text("The wear law's pressure at the end"),
    },
    ({ wearCase, worn }) =>
      pressureScale(wearCase.ballLoad, wearCase.ballRadius, wearCase.compliance) / Math.sqrt(worn.halfWidth),
  ),
  output({ ...race, needs: NEEDS.namedRace }, (rating) => rating.race),
  output(wearExponent, ({ wearCase }) => wearCase.law.m),
  output(kw, ({ wearCase }) => wearCase.law.kw),
  fatigueOutput(dynamicLoadRating, (_, __, fatigue) => fatigue.C),
  fatigueOutput(ratingLife, (_, __, fatigue) => fatigue.ratingLife),
  ...BALL_OUTPUTS,
  ...STEEL_OUTPUTS,
];

export const BEARING_RATING = namedFunction({
  name: "BEARING_RATING",
  summary: text(
    "Every step of a thrust ball bearing's wear and reliability. With pitch_diameter or bearing in options, also fatigue, and which of the two governs.",
  ),
  parameters: [...WEAR_DUTY, wearLimit],
  options: [...WEAR_OPTIONS, ...SCATTER_OPTIONS, ...LOAD_RATING_OPTIONS],
  ignoredOptions: BEARING_OPTIONS,
  example: ["wear; reliability", ...CLUTCH_BEARING, 0.04],
  solve(input): BearingRating {
    const loaded = toLoadedBalls(input);
    const wearCase = toWearCase(input, loaded, input.hours);
    requireReachable(wearCase, input.wear_limit);
    return {
      loaded,
      steel: toSteel(input),
      race: input.m === undefined ? input.race : undefined,
      wearCase,
      worn: raceWear(wearCase),
      limit: input.wear_limit,
      scatter: toWearScatter(input, wearCase.law),
      fatigueCase: loaded.pitchDiameter === undefined ? undefined : toFatigueCase(input, loaded, loaded.pitchDiameter),
    };
  },
  outputs: OUTPUTS,
  warnings: ({ loaded, wearCase, worn, fatigueCase }) => [
    ...wearWarnings(wearCase, worn),
    ...(fatigueCase ? fatigueWarnings(fatigueCase, bearingFatigue(fatigueCase), wearCase.duration) : []),
    ...loadedBallsWarnings(loaded),
  ],
});
