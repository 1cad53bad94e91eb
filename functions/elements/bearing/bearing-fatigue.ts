import {
  allowedLoadWarnings,
  type BearingFatigue,
  bearingFatigue,
  type FatigueCase,
  fatigueWarnings,
  loadForLife,
  reliabilityLifeFactor,
  staticSafety,
} from "../../../src/bearing/fatigue.js";
import type { Measure } from "../../cells/measure.js";
import { namedFunction } from "../../cells/named-function.js";
import { type Output, output } from "../../cells/output.js";
import { type Inputs, mayBeBlank } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { bearing } from "./designation.js";
import {
  BALL_OUTPUTS,
  eccentricity,
  LOADED_BALLS,
  type LoadedBalls,
  loadedBallsWarnings,
  pitchDiameter,
  ringSpeed,
  toLoadedBalls,
  unfilled,
} from "./duty.js";
import {
  BEARING_OPTIONS,
  dynamicLoadRating,
  LOAD_RATING_OPTIONS,
  staticLoadRating,
  wantedLife,
  wantedReliability,
} from "./options.js";

export function toFatigueCase(
  { speed, groove, C, C0 }: Inputs<[typeof ringSpeed, ...typeof LOAD_RATING_OPTIONS]>,
  { thrust, ballDiameter }: LoadedBalls,
  pitch: number,
): FatigueCase {
  return { thrust, ballDiameter, pitchDiameter: pitch, speed, groove, C, C0 };
}

export const ratingLife: Measure = {
  name: "L10h",
  symbol: "L_10h",
  unit: "h",
  label: text("Basic rating life"),
};

interface FatigueResult {
  readonly loaded: LoadedBalls;
  readonly fatigueCase: FatigueCase;
  readonly fatigue: BearingFatigue;
  readonly reliability: number;
  /** Absent without a wanted life. */
  readonly allowedLoad: number | undefined;
}

const OUTPUTS: readonly Output<FatigueResult>[] = [
  output(dynamicLoadRating, ({ fatigue }) => fatigue.C),
  output(staticLoadRating, ({ fatigue }) => fatigue.C0),
  output({ ...ratingLife, name: "L10", symbol: "L_10", unit: "million turns" }, ({ fatigue }) => fatigue.L10),
  output(ratingLife, ({ fatigue }) => fatigue.ratingLife),
  output(
    {
      name: "a1",
      symbol: "a_1",
      label: text("Life factor for reliability"),
    },
    ({ reliability }) => reliabilityLifeFactor(reliability),
  ),
  output(
    {
      name: "life",
      symbol: "L_nh",
      unit: "h",
      label: text("Fatigue life at the reliability"),
    },
    ({ fatigue, reliability }) => reliabilityLifeFactor(reliability) * fatigue.ratingLife,
  ),
  output({ name: "static_safety", symbol: "s_0", label: text("Static safety") }, ({ loaded, fatigue }) =>
    staticSafety(loaded.thrust, fatigue),
  ),
  output(
    {
      name: "allowed_load",
      needs: wantedLife.name,
      unit: "N",
      label: text("Load that gives the wanted life"),
    },
    ({ allowedLoad }) => allowedLoad,
  ),
  output(
    {
      name: "equivalent_load",
      symbol: "P_a",
      unit: "N",
      label: text("Equivalent centred load"),
    },
    ({ fatigue }) => fatigue.equivalentLoad,
  ),
  ...BALL_OUTPUTS,
];

const pitchArgument = mayBeBlank(pitchDiameter);

export const BEARING_FATIGUE = namedFunction({
  name: "BEARING_FATIGUE",
  summary: text(
    "Load ratings and fatigue life of a thrust ball bearing to ISO 281 and ISO 76. With the option wanted_life, also the load that gives it.",
  ),
  parameters: [...LOADED_BALLS, pitchArgument, ringSpeed],
  options: [bearing, eccentricity, wantedReliability, wantedLife, ...LOAD_RATING_OPTIONS],
  ignoredOptions: BEARING_OPTIONS.map((each) => (each.name === pitchArgument.name ? pitchArgument : each)),
  example: ["C; L10h", 2000, 12, 7.144, 30, 1000],
  solve(input): FatigueResult {
    const pitch = input.pitch_diameter ?? input.bearing?.pitchDiameter ?? unfilled(pitchDiameter, undefined);
    const loaded = toLoadedBalls(input);
    const fatigueCase = toFatigueCase(input, loaded, pitch);
    const fatigue = bearingFatigue(fatigueCase);
    const { reliability, wanted_life: wanted } = input;
    const allowedLoad = wanted && loadForLife(input.load, fatigue, wanted, reliability);
    return { loaded, fatigueCase, fatigue, reliability, allowedLoad };
  },
  outputs: OUTPUTS,
  warnings: ({ loaded, fatigueCase, fatigue, allowedLoad = 0 }) => [
    ...fatigueWarnings(fatigueCase, fatigue),
    ...allowedLoadWarnings(loaded.thrust, fatigue, allowedLoad),
    ...loadedBallsWarnings(loaded),
  ],
});
