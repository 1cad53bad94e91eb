// Shafts and keys
export { shaftDiagram, type ShaftDiagramPoint } from "./diagram.js";
export type { SectionRating, ShaftSteel } from "./fatigue.js";
export { keyForHub, type KeyJoint, type KeyRating, keyWarnings, rateKey } from "./key.js";
export { rateShaft, type ShaftDemands, type ShaftRating, shaftWarnings } from "./rating.js";
export type { Shaft, ShaftLoad, ShaftStep } from "./shaft.js";
export { type ShaftStatics, shaftStatics } from "./statics.js";
