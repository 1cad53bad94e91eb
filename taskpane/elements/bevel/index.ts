import { text } from "../../../functions/language.js";
import type { PaneElement } from "../../model/job.js";
import { BEVEL_JOB } from "./bevel-job.js";

export const BEVEL_PANE: PaneElement = { heading: text("Other gear types"), jobs: [BEVEL_JOB] };
