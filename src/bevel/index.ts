// Bevel gears
export { type BevelCase, type BevelConditions, bevelConditions, type RatedBevelGear } from "./case.js";
export { type BevelFlank, type BevelForces, bevelForces, loadedFlank } from "./forces.js";
export { type BevelGear, type BevelGeometry, bevelGeometry } from "./geometry.js";
export { type BevelPair, bevelPair } from "./pair.js";
export { type BevelRating, bevelRating, bevelReserve } from "./rating.js";
export { bevelGeometryWarnings, bevelWarnings } from "./warnings.js";
