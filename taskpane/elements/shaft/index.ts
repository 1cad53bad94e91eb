import type { Job } from "../../model/job.js";

export const SHAFT_JOBS: readonly Job[] = [];
