import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../support/xlsx.js";

/** Runs a shell line in which `rate` rates some 12 kB of designs, in a folder that holds an earlier out.csv. */
function rate(line, preload = "") {
  const folder = scratchFolder();
  writeFileSync(join(folder, "in.csv"), `z1,z2,m,helix\n${"20,60,2,0\n".repeat(1000)}`);
  writeFileSync(join(folder, "out.csv"), "earlier");
  const script = `rate() { exec "$NODE" --import "$PRELOAD" "$CLI" rate in.csv --what aw "$@"; }; ${line}`;
  const env = {
    ...process.env,
    NODE: process.execPath,
    CLI: join(process.cwd(), "dist/cli.js"),
    PRELOAD: `data:text/javascript,${encodeURIComponent(preload)}`,
  };
  const ended = spawnSync("sh", ["-c", script], { cwd: folder, env, encoding: "utf8" });
  return { ...ended, files: readdirSync(folder).sort(), kept: readFileSync(join(folder, "out.csv"), "utf8") };
}

const UNTOUCHED = { files: ["in.csv", "out.csv"], kept: "earlier" };

describe.skipIf(process.platform === "win32")("the command", () => {
  test.skipIf(!existsSync("/dev/full"))("says that its output's disk is full", () => {
    expect(rate("rate > /dev/full")).toMatchObject({
      status: 1,
      stderr: "The output can't be written: the disk is full.\n",
    });
  });

  test("says that a file would be too large, and leaves the earlier one", () => {
    const stderr = expect.stringMatching(/^out.csv can't be written: it would be larger than[^\n]*\n$/);
    expect(rate("ulimit -f 2; rate -o out.csv")).toMatchObject({ status: 1, stderr, ...UNTOUCHED });
  });

  test("doesn't pass a part of its output for the whole", () => {
    expect(rate("ulimit -f 2; rate > printed.csv")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("larger than"),
    });
  });

  test.each(["SIGINT", "SIGTERM"])("leaves no temporary file after %s", (signal) => {
    // The signal comes just as the written file would take the earlier one's place.
    const preload = `import fs from "node:fs/promises"; import { syncBuiltinESMExports } from "node:module";
      fs.rename = () => { process.kill(process.pid, "${signal}"); return new Promise((done) => setTimeout(done, 60000)); };
      syncBuiltinESMExports();`;
    expect(rate("rate -o out.csv", preload)).toMatchObject({ signal, ...UNTOUCHED });
  });
});
