import { BEARING_FINDINGS } from "./bearing/findings.js";
import { BEVEL_FINDINGS } from "./bevel/findings.js";
import { ECCENTRIC_FINDINGS } from "./eccentric/findings.js";
import { GEAR_FINDINGS } from "./gear/findings.js";
import { GEARBOX_FINDINGS } from "./gearbox/findings.js";
import { PLANETARY_FINDINGS } from "./planetary/findings.js";
import { RADIAL_BEARING_FINDINGS } from "./radial-bearing/findings.js";
import { SHAFT_FINDINGS } from "./shaft/findings.js";
import { STEP_FINDINGS } from "./steps.js";
import { WORM_FINDINGS } from "./worm/findings.js";

// The list of machine elements in this layer: what each adds to the library, and its findings.

export * from "./bearing/index.js";
export * from "./bevel/index.js";
export * from "./eccentric/index.js";
export * from "./gear/index.js";
export * from "./gearbox/index.js";
export * from "./planetary/index.js";
export * from "./radial-bearing/index.js";
export * from "./shaft/index.js";
export * from "./worm/index.js";

/** The English words of each finding, by its code. The codes are fixed, and the wording is not. */
export const FINDING_TEMPLATES = {
  ...STEP_FINDINGS,
  ...GEAR_FINDINGS,
  ...GEARBOX_FINDINGS,
  ...BEVEL_FINDINGS,
  ...WORM_FINDINGS,
  ...BEARING_FINDINGS,
  ...ECCENTRIC_FINDINGS,
  ...PLANETARY_FINDINGS,
  ...RADIAL_BEARING_FINDINGS,
  ...SHAFT_FINDINGS,
};
