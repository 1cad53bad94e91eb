import type { PaneElement } from "../../model/job.js";
import { GEAR_PANE } from "../gear/index.js";

/** Planetary sets are calculated in cells and by Connect; they have no guided job. */
export const PLANETARY_PANE: PaneElement = { heading: GEAR_PANE.heading, jobs: [] };
