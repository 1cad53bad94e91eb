import { spawnSync } from "node:child_process";

/** Runs the built command. */
export function gearsheet(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["dist/cli.js", ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return { status, stdout, stderr };
}
