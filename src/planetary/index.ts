// Planetary stages
export { planetaryFlow, type PlanetaryFlow } from "./flow.js";
export {
  type HeldMember,
  planetaryGeometry,
  type PlanetaryGeometry,
  type PlanetarySet,
  planetaryWarnings,
} from "./geometry.js";
export { pinLoad, type PinLoad } from "./pin.js";
export {
  type PlanetaryCase,
  planetaryEfficiency,
  planetaryMargin,
  planetaryRating,
  type PlanetaryRating,
} from "./rating.js";
export { planetaryTeeth, type TeethRequest } from "./teeth.js";
export { planetaryRatingWarnings } from "./warnings.js";
