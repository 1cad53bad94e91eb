import { topBallLoad } from "../../../src/bearing/ball-load.js";
import { type BallContact } from "../../../src/bearing/contact.js";
import { choice } from "../../cells/choice-quantity.js";
import { number } from "../../cells/number-quantity.js";
import { InputError } from "../../cells/problem.js";
import type { Inputs } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { INPUT_MESSAGES } from "../../messages/input.js";
import { BALL_OPTIONS, type LoadedBalls, type LoadedBallsInput } from "./duty.js";
import { contactModel, groove, grooveHalfAngle } from "./options.js";
import { bearingCompliance, STEEL_OPTIONS } from "./steel.js";

// These two stay out of the family: the wear and fatigue methods have no form for a radial ring.
const ring = choice({
  name: "ring",
  values: { thrust: [], inner: [], outer: [] },
  default: "thrust",
  label: text("Kind of ring"),
});

export const raceRadius = number({
  name: "race_radius",
  symbol: "R_r",
  unit: "mm",
  range: { min: 0.01, max: 1e5 },
  optional: true,
  label: text("Track radius of a radial ring"),
});

export const CONTACT_OPTIONS = [
  ...BALL_OPTIONS,
  contactModel,
  groove,
  grooveHalfAngle,
  ring,
  raceRadius,
  ...STEEL_OPTIONS,
] as const;

export type ContactInput = LoadedBallsInput & Inputs<typeof CONTACT_OPTIONS>;

function signedRaceRadius(input: ContactInput, { pitchDiameter, ballDiameter }: LoadedBalls): number {
  if (input.ring === "thrust") {
    if (input.race_radius === undefined) return Infinity;
    throw new InputError(INPUT_MESSAGES.goTogether, raceRadius.name, { other: "ring=inner / ring=outer" });
  }
  const sign = input.ring === "inner" ? 1 : -1;
  if (input.race_radius !== undefined) return sign * input.race_radius;
  if (pitchDiameter !== undefined) return (sign * pitchDiameter - ballDiameter) / 2;
  throw new InputError(INPUT_MESSAGES.goTogether, ring.name, { other: raceRadius.name });
}

export function toBallContact(input: ContactInput, loaded: LoadedBalls): BallContact {
  return {
    model: input.model,
    ballLoad: topBallLoad(loaded.thrust),
    ballRadius: loaded.ballDiameter / 2,
    grooveRadius: input.groove * loaded.ballDiameter,
    grooveHalfAngle: input.half_angle,
    raceRadius: signedRaceRadius(input, loaded),
    compliance: bearingCompliance(input),
  };
}
