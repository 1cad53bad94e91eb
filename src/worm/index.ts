// Worm gears
export type { Bronze } from "./bronzes.js";
export type { WormCase } from "./case.js";
export { type WormGeometry, wormGeometry, type WormPair } from "./geometry.js";
export { selfLocking, type WormMesh, wormMesh } from "./mesh.js";
export { wormHeat, type WormRating, wormRating } from "./rating.js";
export { wormWarnings } from "./warnings.js";
