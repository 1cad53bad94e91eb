import type { Job, PaneElement } from "../model/job.js";
import { BEARING_PANE } from "./bearing/index.js";
import { BEVEL_PANE } from "./bevel/index.js";
import { ECCENTRIC_PANE } from "./eccentric/index.js";
import { GEAR_PANE } from "./gear/index.js";
import { GEARBOX_PANE } from "./gearbox/index.js";
import { PLANETARY_PANE } from "./planetary/index.js";
import { RADIAL_BEARING_PANE } from "./radial-bearing/index.js";
import { SHAFT_PANE } from "./shaft/index.js";
import { WORM_PANE } from "./worm/index.js";

/** The list of machine elements in this layer, in the order of the home screen. */
export const PANE_ELEMENTS: readonly PaneElement[] = [
  GEAR_PANE,
  GEARBOX_PANE,
  BEVEL_PANE,
  WORM_PANE,
  PLANETARY_PANE,
  ECCENTRIC_PANE,
  SHAFT_PANE,
  RADIAL_BEARING_PANE,
  BEARING_PANE,
];

export const JOBS: readonly Job[] = PANE_ELEMENTS.flatMap(({ jobs }) => jobs);
