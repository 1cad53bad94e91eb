import { Failure } from "./failure.js";
import { OUTPUT_NAME } from "./print.js";
import { createProgram } from "./program.js";
import { writeFailure } from "./write-file.js";

function fail(error: unknown): void {
  console.error(error instanceof Failure ? error.message : error);
  process.exitCode = 1;
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early, which is no failure.
  if (error.code !== "EPIPE") fail(writeFailure(OUTPUT_NAME, error));
  process.exit();
});
// The work goes on even if its warnings have nowhere to go.
process.stderr.on("error", () => undefined);

createProgram().parseAsync().catch(fail);
