import { spawnSync } from "node:child_process";
import { median } from "./harness.js";

const REPORT_PEAK = "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";
const RUNS = 3;

export interface Cost {
  readonly milliseconds: number;
  readonly megabytes: number;
}

function runOnce(args: readonly string[]): Cost {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", REPORT_PEAK, ...args], { encoding: "utf8" });
  if (status !== 0 || stderr.includes("failed")) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return { milliseconds: performance.now() - start, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}

/** Whole runs of Node with each list of arguments, which take turns: the median time, and the highest memory. */
export function measureCommands(...commands: (readonly string[])[]): Cost[] {
  const turns = Array.from({ length: RUNS }, () => commands.map(runOnce));
  return commands.map((_, index) => ({
    milliseconds: median(turns.map((turn) => turn[index].milliseconds)),
    megabytes: Math.max(...turns.map((turn) => turn[index].megabytes)),
  }));
}
