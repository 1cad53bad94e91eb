import { minerSafety, minerSum, staticSafety, stepDamage } from "../spectrum/curve.js";
import { equivalentTorque } from "../spectrum/equivalent.js";
import { asShares, type Fatigue, fatigueOf, type FatiguePart } from "../spectrum/fatigue.js";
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

const PARTS = [
  [1, "flank"],
  [2, "flank"],
  [1, "root"],
  [2, "root"],
] as const;

const ratedSteps = (rating: IsoRating): IsoDuty["steps"] =>
  rating.duty?.steps ?? stepsOf(rating.rated).map((step) => ({ step, rating }));

function partFatigue(rating: IsoRating, gear: 1 | 2, place: IsoPlace): FatiguePart {
  const { conditions, pinion, wheel } = rating.rated;
  const given = gear === 1 ? pinion : wheel;
  const rated = ratedSteps(rating);
  const steps = stressSteps(rated, gear, place);
  const safety = place === "flank" ? conditions.SHmin : conditions.SFmin;
  // The rows share the harm as they would at failure. A hair past it, so that a level curve is reached too.
  const atFailure = minerSafety(steps) * (1 + 1e-8);
  const shares = asShares(steps.map((step) => Math.min(stepDamage(step, atFailure), Number.MAX_SAFE_INTEGER)));
  return {
    gear,
    place,
    curve: steps[shares.indexOf(Math.max(...shares))]?.curve ?? [],
    safety,
    steps: steps.map(({ stress, cycles }, index) => ({
      row: rated[index]?.step.row ?? 0,
      stress,
      cycles,
      share: shares[index] ?? 0,
    })),
    damage: (place === "flank" ? given.ZNT : given.YNT) === undefined ? minerSum(steps) : undefined,
    overstressed: staticSafety(steps) < 1,
    margin: 1 - safety / stressAndSafety(isoGearOf(rating, gear), place)[1],
  };
}

/** The damage to each flank and root, the life, and the curves and steps for a chart. */
export const isoFatigue = (rating: IsoRating): Fatigue =>
  fatigueOf(
    PARTS.map(([gear, place]) => partFatigue(rating, gear, place)),
    isoDutyOf(rating),
  );

/**
 * The application factor with which the rated torque does a varying load's damage, at the life curves' knees: annex A.
 * It is the highest of the two flanks' and the two roots'.
 */
export function equivalentApplicationFactor(rating: IsoRating): number {
  const factors = PARTS.map(([gear, place]) => {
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
