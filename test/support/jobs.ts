import { fieldsOf, toTyped, typedGivens } from "../../taskpane/model/fields.js";
import { solveJob } from "../../taskpane/model/solve.js";

/** A job solved as if just these fields had been typed, in English. */
export const solveFields = (job, values) =>
  solveJob(job, typedGivens(fieldsOf(job), toTyped(values, "en"), "en"), "en");

/** The same, for its example with some fields changed. */
export const solve = (job, values) => solveFields(job, { ...job.example, ...values });

/** This job only lists sets of teeth. Their working is in the check of a stage. */
export const ALL_SEARCH = "planetary-teeth";
