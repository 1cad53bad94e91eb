import type { Job } from "../../model/job.js";

export const RADIAL_BEARINGS_JOBS: readonly Job[] = [];
