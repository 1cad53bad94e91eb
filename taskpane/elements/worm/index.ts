import { text } from "../../../functions/language.js";
import type { PaneElement } from "../../model/job.js";
import { WORM_JOB } from "./worm-job.js";

export const WORM_PANE: PaneElement = { heading: text("Other gear types"), jobs: [WORM_JOB] };
