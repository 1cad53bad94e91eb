import { text } from "../../../functions/language.js";
import type { PaneElement } from "../../model/job.js";
import { PLANETARY_JOB, TEETH_JOB } from "./jobs.js";

export const PLANETARY_PANE: PaneElement = { heading: text("Other gear types"), jobs: [TEETH_JOB, PLANETARY_JOB] };
