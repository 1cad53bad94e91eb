// The library. Units throughout: N, mm, MPa, seconds and radians, unless a comment says otherwise.
// Programs depend on every name here, so each element's index lists its own: calculations, warnings and types.

// Refusals, units and elasticity
export { type Finding, type FindingCode, Refusal } from "./findings.js";
export { DEGREE, TURN } from "./numerics/angles.js";
export { compliance, type Elasticity } from "./elasticity.js";
export type { ContactEllipse } from "./hertz.js";

export * from "./elements.js";
