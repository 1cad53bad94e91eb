import { text } from "../../../functions/language.js";
import type { PaneElement } from "../../model/job.js";
import { DRAWING_JOB } from "./drawing/drawing-job.js";
import { IDENTIFY_JOB } from "./identify/identify-job.js";
import { GEAR_PAIR_JOB } from "./jobs/gear-pair.js";
import { LOADED_MESH_JOB } from "./jobs/loaded-mesh.js";
import { QUIETER_JOB } from "./jobs/quieter.js";
import { SHIFTS_JOB } from "./jobs/shifts.js";
import { SIZE_JOB } from "./jobs/size.js";
import { WEAR_AND_SCUFFING_JOB } from "./jobs/wear-and-scuffing.js";

export const GEAR_PANE: PaneElement = {
  heading: text("Spur and helical gears"),
  jobs: [
    GEAR_PAIR_JOB,
    SHIFTS_JOB,
    QUIETER_JOB,
    SIZE_JOB,
    LOADED_MESH_JOB,
    WEAR_AND_SCUFFING_JOB,
    DRAWING_JOB,
    IDENTIFY_JOB,
  ],
};
