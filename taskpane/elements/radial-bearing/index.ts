import { text } from "../../../functions/language.js";
import type { PaneElement } from "../../model/job.js";
import { RADIAL_BEARING_JOB } from "./bearing-job.js";
import { BEARING_PAIR_JOB } from "./pair-job.js";

export const RADIAL_BEARING_PANE: PaneElement = {
  heading: text("Bearings"),
  jobs: [BEARING_PAIR_JOB, RADIAL_BEARING_JOB],
};
