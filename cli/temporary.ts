import { rmSync } from "node:fs";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Does some work with a temporary file or folder, which goes afterwards even if the command is interrupted. */
export async function withTemporary<Result>(
  path: string,
  work: (interrupted: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const interruption = new AbortController();
  function cleanUp(): void {
    for (const signal of SIGNALS) process.off(signal, stop);
    try {
      rmSync(path, { recursive: true, force: true });
    } catch {
      // Its folder may be the very thing that was wrong, and that failure is the one to report.
    }
  }
  function stop(signal: NodeJS.Signals): void {
    interruption.abort();
    cleanUp();
    // With no listener left, the signal ends the process as it would have.
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await work(interruption.signal);
  } finally {
    cleanUp();
  }
}
