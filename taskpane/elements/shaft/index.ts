import { text } from "../../../functions/language.js";
import type { PaneElement } from "../../model/job.js";
import { KEY_JOB } from "./key-job.js";
import { SHAFT_JOB } from "./shaft-job.js";

export const SHAFT_PANE: PaneElement = { heading: text("Shafts and keys"), jobs: [SHAFT_JOB, KEY_JOB] };
