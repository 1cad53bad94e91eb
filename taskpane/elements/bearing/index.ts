import { text } from "../../../functions/language.js";
import type { PaneElement } from "../../model/job.js";
import { THRUST_BEARING_JOB } from "./thrust-job.js";
import { WEAR_TEST_JOB } from "./wear-test-job.js";

export const BEARING_PANE: PaneElement = {
  heading: text("Bearings"),
  jobs: [THRUST_BEARING_JOB, WEAR_TEST_JOB],
};
