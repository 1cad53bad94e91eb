import { text } from "../../../functions/language.js";
import type { PaneElement } from "../../model/job.js";
import { CHECK_GEARBOX_JOB, DESIGN_GEARBOX_JOB } from "./jobs.js";

export const GEARBOX_PANE: PaneElement = {
  heading: text("Whole reducers"),
  jobs: [DESIGN_GEARBOX_JOB, CHECK_GEARBOX_JOB],
};
