import { ballLoadWarnings, requireBallsFit, type ThrustLoad } from "../../../src/bearing/ball-load.js";
import type { BearingSize } from "../../../src/bearing/sizes.js";
import type { Finding } from "../../../src/findings.js";
import type { Measure } from "../../cells/measure.js";
import { number } from "../../cells/number-quantity.js";
import { type Output, output } from "../../cells/output.js";
import { InputError } from "../../cells/problem.js";
import { type Inputs, mayBeBlank, missing, optional } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { INPUT_MESSAGES } from "../../messages/input.js";
import { SPEED_RANGE } from "../../quantities.js";
import { bearing, inferredBallSet, noBallSet } from "./designation.js";
import { NEEDS } from "./messages.js";

// The quantities that describe a thrust bearing and its load.

export const load = number({
  name: "load",
  symbol: "F_a",
  unit: "N",
  range: { min: 1e-3, max: 1e9 },
  defining: true,
  label: text("Axial load"),
  help: text('Other units are read too, as "180 kgf".'),
});

export const balls = number({
  name: "balls",
  symbol: "z",
  range: { min: 3, max: 999 },
  whole: true,
  defining: true,
  label: text("Number of balls"),
});

export const ballDiameter = number({
  name: "ball_diameter",
  symbol: "D_w",
  unit: "mm",
  range: { min: 0.1, max: 500 },
  label: text("Ball diameter"),
});

export const ringSpeed = number({
  name: "speed",
  symbol: "n",
  unit: "rpm",
  range: SPEED_RANGE,
  label: text("Ring speed"),
});

export const eccentricity = number({
  name: "eccentricity",
  symbol: "e",
  unit: "mm",
  range: { min: 0, max: 1e5 },
  default: 0,
  label: text("Load's distance from the axis"),
});

export const pitchDiameter = number({
  name: "pitch_diameter",
  symbol: "d_m",
  unit: "mm",
  range: { above: 0, max: 1e5 },
  label: text("Pitch diameter of the balls"),
});

export const ballLoad = number({
  name: "ball_load",
  symbol: "Q",
  unit: "N",
  range: { min: 1e-3, max: 1e9 },
  label: text("Load on the top ball"),
});

/** The first arguments of most bearing functions, and the options that complete them. */
export const LOADED_BALLS = [load, mayBeBlank(balls), mayBeBlank(ballDiameter)] as const;
export const BALL_OPTIONS = [bearing, eccentricity, optional(pitchDiameter)] as const;

export type LoadedBallsInput = Inputs<typeof LOADED_BALLS> & Inputs<typeof BALL_OPTIONS>;

export interface LoadedBalls {
  readonly thrust: ThrustLoad;
  readonly ballDiameter: number;
  readonly pitchDiameter: number | undefined;
  /** The size whose inferred ball set filled a blank. */
  readonly inferredFrom: BearingSize | undefined;
}

/** Says why there is no value for a blank that the `bearing` option could have filled. */
export function unfilled(quantity: Measure, size: BearingSize | undefined): never {
  throw size ? noBallSet(quantity.name, size) : missing(quantity);
}

export function toLoadedBalls(input: LoadedBallsInput): LoadedBalls {
  const size = input.bearing;
  const count = input.balls ?? size?.balls ?? unfilled(balls, size);
  const diameter = input.ball_diameter ?? size?.ballDiameter ?? unfilled(ballDiameter, size);
  const pitch = input.pitch_diameter ?? size?.pitchDiameter;
  if (pitch !== undefined) requireBallsFit(count, diameter, pitch);
  else if (input.eccentricity > 0) {
    throw new InputError(INPUT_MESSAGES.goTogether, eccentricity.name, { other: pitchDiameter.name });
  }
  const offAxis =
    pitch && input.eccentricity > 0 ? { eccentricity: input.eccentricity, pitchDiameter: pitch } : undefined;
  return {
    thrust: { load: input.load, balls: count, offAxis },
    ballDiameter: diameter,
    pitchDiameter: pitch,
    inferredFrom: input.balls === undefined || input.ball_diameter === undefined ? size : undefined,
  };
}

export function loadedBallsWarnings({ thrust, inferredFrom }: LoadedBalls): Finding[] {
  return [...ballLoadWarnings(thrust), ...(inferredFrom ? [inferredBallSet(inferredFrom)] : [])];
}

/** The ball data that were used, whether typed or taken from the table. */
export const BALL_OUTPUTS: readonly Output<{ readonly loaded: LoadedBalls }>[] = [
  output(balls, ({ loaded }) => loaded.thrust.balls),
  output(ballDiameter, ({ loaded }) => loaded.ballDiameter),
  output({ ...pitchDiameter, needs: NEEDS.pitchCircle }, ({ loaded }) => loaded.pitchDiameter),
];
