// Planetary stages
export {
  type HeldMember,
  planetaryGeometry,
  type PlanetaryGeometry,
  type PlanetarySet,
  planetaryWarnings,
} from "./geometry.js";
