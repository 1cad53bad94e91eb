import { topBallLoad } from "../../../src/bearing/ball-load.js";
import { MAX_WEAR_EXPONENT } from "../../../src/bearing/fit.js";
import { RACE_WEAR_LAWS, raceWear, type WearCase, type WearLaw, wearWarnings } from "../../../src/bearing/wear.js";
import type { Finding } from "../../../src/findings.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import { InputError } from "../../cells/problem.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { INPUT_MESSAGES } from "../../messages/input.js";
import { hours } from "../../quantities.js";
import { BALL_OPTIONS, LOADED_BALLS, type LoadedBalls, loadedBallsWarnings, ringSpeed, toLoadedBalls } from "./duty.js";
import { bearingCompliance, STEEL_OPTIONS } from "./steel.js";

export const race = choice({
  name: "race",
  values: {
    hardened: [],
    unhardened: ["soft"],
  },
  default: "hardened",
  label: text("Race"),
  help: text("Chooses the published m and kw."),
});

export const slip = number({
  name: "slip",
  symbol: "ε_s",
  range: { above: 0, below: 1 },
  default: 0.015,
  label: text("Slip"),
});

export const wearExponent = number({
  name: "m",
  symbol: "m",
  range: { above: 0, max: MAX_WEAR_EXPONENT },
  optional: true,
  label: text("Exponent of the wear law"),
});

export const kw = number({
  name: "kw",
  symbol: "k_w",
  range: { above: 0, max: 1 },
  optional: true,
  label: text("Coefficient of the wear law"),
  help: text("For σ in MPa; given together with m."),
});

export const WEAR_DUTY = [...LOADED_BALLS, ringSpeed, hours] as const;
export const WEAR_OPTIONS = [...BALL_OPTIONS, race, slip, wearExponent, kw, ...STEEL_OPTIONS] as const;

/** Bearing 8204 at 180 kgf for 1000 hours, Kuzmenko's first example. */
export const CLUTCH_BEARING = ["180 kgf", 12, 7.14, 1000, 1000] as const;

type WearInput = Inputs<[typeof ringSpeed]> & Inputs<typeof WEAR_OPTIONS>;

function toWearLaw(input: Inputs<[typeof race, typeof wearExponent, typeof kw]>): WearLaw {
  if (input.m !== undefined && input.kw !== undefined) return { m: input.m, kw: input.kw };
  if (input.m === undefined && input.kw === undefined) return RACE_WEAR_LAWS[input.race];
  const [given, other] = input.m === undefined ? [kw, wearExponent] : [wearExponent, kw];
  throw new InputError(INPUT_MESSAGES.goTogether, given.name, { other: other.name });
}

export function toWearCase(input: WearInput, loaded: LoadedBalls, duration: number): WearCase {
  return {
    ballLoad: topBallLoad(loaded.thrust),
    balls: loaded.thrust.balls,
    ballRadius: loaded.ballDiameter / 2,
    speed: input.speed,
    duration,
    slip: input.slip,
    compliance: bearingCompliance(input),
    law: toWearLaw(input),
  };
}

/** What BEARING_RATING warns of for the same bearing and duty, but for fatigue. */
export function wearDutyWarnings(input: Inputs<typeof WEAR_DUTY> & WearInput): Finding[] {
  const loaded = toLoadedBalls(input);
  const wearCase = toWearCase(input, loaded, input.hours);
  return [...wearWarnings(wearCase, raceWear(wearCase)), ...loadedBallsWarnings(loaded)];
}
