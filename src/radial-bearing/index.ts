// Radial bearings
export type { RadialBearing, RadialBearingType } from "./bearing.js";
export {
  type BearingSystem,
  type ListedBearing,
  listedBearing,
  RADIAL_BEARING_SIZES,
  type RadialBearingSize,
} from "./catalogue.js";
export type { BearingLubrication } from "./lubrication.js";
export { type BearingPairLoad, type BearingPairRating, rateBearingPair } from "./pair.js";
export {
  type BearingDuty,
  type BearingLoad,
  type RadialBearingRating,
  radialBearingWarnings,
  rateRadialBearing,
} from "./rating.js";
export { type BearingChoice, selectBearings, type SelectedBearing } from "./select.js";
