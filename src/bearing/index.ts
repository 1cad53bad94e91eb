// Thrust ball bearings
export { type BearingSize, findBearingSize } from "./sizes.js";
export { ballLoads, ballLoadWarnings, type ThrustLoad, topBallLoad } from "./ball-load.js";
export { ballContact, type BallContact, ballContactWarnings, type ContactModel } from "./contact.js";
export {
  BEARING_STEEL,
  RACE_WEAR_LAWS,
  raceWear,
  type RaceWear,
  timeToWear,
  type WearCase,
  type WearLaw,
  wearWarnings,
} from "./wear.js";
export {
  type Distribution,
  type InputScatter,
  wearMargin,
  wearReliability,
  type WearScatter,
  wearVariation,
} from "./reliability.js";
export { fitWearTest, type WearFit, wearFitWarnings, type WearReading, type WearTest } from "./fit.js";
export {
  bearingFatigue,
  type BearingFatigue,
  type FatigueCase,
  fatigueReliability,
  fatigueWarnings,
  staticSafety,
} from "./fatigue.js";
