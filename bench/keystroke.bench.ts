import { CHECK_GEARBOX_JOB, DESIGN_GEARBOX_JOB } from "../taskpane/elements/gearbox/jobs.js";
import { fieldsOf, toTyped, typedGivens } from "../taskpane/model/fields.js";
import { solveJob } from "../taskpane/model/solve.js";
import { bareLoop, gearColumns } from "./gear-rows.js";
import { type Comparison, timeInTurn } from "./harness.js";

/** From a job's example with a power that is new each time, so that no step's answer is kept. Drawing is left out. */
export default function keystrokeBench(): Comparison[] {
  const columns = gearColumns(100_000);
  return [CHECK_GEARBOX_JOB, DESIGN_GEARBOX_JOB].map((job) => {
    const fields = fieldsOf(job);
    let power = 10;
    function keystroke(): void {
      const typed = toTyped({ ...job.example, power: (power += 0.1) }, "en");
      if (!solveJob(job, typedGivens(fields, typed, "en"), "en").verdict) throw new Error(`${job.id} has no verdict`);
    }
    return {
      work: `a keystroke in ${job.title.en} / bare loop`,
      ...timeInTurn(keystroke, () => bareLoop(columns)),
      goal: 3,
    };
  });
}
