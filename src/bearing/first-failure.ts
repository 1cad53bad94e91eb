import { type BearingFatigue, fatigueReliability, reliabilityLifeFactor } from "./fatigue.js";
import { wearReliability, type WearScatter } from "./reliability.js";
import { raceWear, type WearCase } from "./wear.js";

/** The reliabilities between which the two failures are compared: the median life's, and the rating life's. */
const COMPARED = { lowest: 0.5, highest: 0.9 };

/**
 * The failure that first brings the reliability down to what is left at the end of the running time. Far to either
 * side the two laws' tails say nothing (both may be 1), so there the lives at 90 % or at 50 % decide.
 */
export function firstFailure(
  wearCase: WearCase,
  wearLimit: number,
  scatter: WearScatter,
  fatigue: BearingFatigue,
): "wear" | "fatigue" {
  const { duration, law } = wearCase;
  const { depth } = raceWear(wearCase);
  const left = Math.min(wearReliability(depth, wearLimit, scatter), fatigueReliability(fatigue, duration));
  const level = Math.min(COMPARED.highest, Math.max(COMPARED.lowest, left));
  const fatigueLife = reliabilityLifeFactor(level) * fatigue.ratingLife;
  const wornByThen = depth * (fatigueLife / duration) ** (4 / (law.m + 4));
  return wearReliability(wornByThen, wearLimit, scatter) > level ? "fatigue" : "wear";
}
