import { equivalentTorque } from "../spectrum/equivalent.js";
import { EVERY_PART, type Fatigue, fatigueOf, type FatiguePart, minerPart } from "../spectrum/fatigue.js";
import { stepsOf } from "../spectrum/load.js";
import {
  type IsoDuty,
  isoDutyOf,
  isoGearOf,
  type IsoPlace,
  lifeCurveOf,
  stressAndSafety,
  stressSteps,
} from "./duty.js";
import type { IsoRating } from "./rating.js";

// Damage and life to ISO 6336-6:2019: on the strength curves themselves, with no safety factor.

const ratedSteps = (rating: IsoRating): IsoDuty["steps"] =>
  rating.duty?.steps ?? stepsOf(rating.rated).map((step) => ({ step, rating }));

function partFatigue(rating: IsoRating, gear: 1 | 2, place: IsoPlace): FatiguePart {
  const { conditions, pinion, wheel } = rating.rated;
  const given = gear === 1 ? pinion : wheel;
  const rated = ratedSteps(rating);
  return minerPart({
    gear,
    place,
    steps: stressSteps(rated, gear, place),
    rows: rated.map(({ step }) => step.row),
    isOwnCurve: (place === "flank" ? given.ZNT : given.YNT) === undefined,
    safety: place === "flank" ? conditions.SHmin : conditions.SFmin,
    achieved: stressAndSafety(isoGearOf(rating, gear), place)[1],
  });
}

/** The damage to each flank and root, the life, and the curves and steps for a chart. */
export const isoFatigue = (rating: IsoRating): Fatigue =>
  fatigueOf(
    EVERY_PART.map(([gear, place]) => partFatigue(rating, gear, place)),
    isoDutyOf(rating),
  );

/**
 * The application factor with which the rated torque does a varying load's damage, at the life curves' knees: annex A.
 * It is the highest of the two flanks' and the two roots'.
 */
export function equivalentApplicationFactor(rating: IsoRating): number {
  const factors = EVERY_PART.map(([gear, place]) => {
    const { to: knee = NaN, slope = NaN } = lifeCurveOf(rating, gear, place).stretches[0] ?? {};
    // A contact stress goes as the root of the torque.
    const exponent = -1 / (place === "flank" ? 2 * slope : slope);
    const classes = ratedSteps(rating).map(({ step, rating: own }) => ({
      torque: step.torque,
      cycles: isoGearOf(own, gear).cycles,
    }));
    const { torque, cycles } = equivalentTorque(classes, exponent, knee);
    return torque * (cycles / knee) ** (1 / exponent);
  });
  return Math.max(...factors);
}
