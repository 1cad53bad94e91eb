import { text } from "../../../functions/language.js";
import type { PaneElement } from "../../model/job.js";
import { ECCENTRIC_DRIVE_JOB } from "./drive-job.js";

export const ECCENTRIC_PANE: PaneElement = {
  heading: text("Other gear types"),
  jobs: [ECCENTRIC_DRIVE_JOB],
};
