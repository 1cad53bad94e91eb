import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";

// The package as a user gets it, installed in a folder outside the checkout. The git URL gives the last commit.

const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|legacy|omit))/.test(name),
  ),
);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8" });

/** It may build, which can take longer than Vitest lets a worker block. */
async function pack(folder) {
  const { stdout } = await promisify(execFile)("npm", ["pack", "--silent", "--pack-destination", folder], { env });
  return join(folder, stdout.trim().split("\n").at(-1));
}

const SOURCES = {
  "npm pack's tarball": pack,
  "a git URL": () => `git+${pathToFileURL(resolve("."))}`,
};

/** CI gets its one build that way. */
const ALREADY_INSTALLED = { "a git URL": process.env.INSTALLED_FROM_GIT };

const PROGRAM = `
import { compliance, DEGREE, GEAR_STEEL, gearPair, peakPressure, workingGeometry } from "gearsheet";

const geometry = workingGeometry(gearPair({ z1: 23, z2: 88, module: 10, helix: 24.517 * DEGREE, width: 100 }));
const torque: number = 670e6 / ((800 * Math.PI) / 30);
console.log(peakPressure({ geometry, torque, loadFactor: 1, compliance: compliance(GEAR_STEEL, GEAR_STEEL) }).pressure);
// @ts-expect-error With no types this line would be accepted, and the compiler would object to this comment.
gearPair({ z1: "23", z2: 88, module: 10, width: 100 });
`;

describe.each(Object.keys(SOURCES))("installed from %s", (source) => {
  let folder, command;
  beforeAll(async () => {
    folder = ALREADY_INSTALLED[source] ?? mkdtempSync(join(tmpdir(), "gearsheet-install-"));
    command = join(folder, "node_modules/.bin/gearsheet");
    if (ALREADY_INSTALLED[source]) return;
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    const install = spawn("npm", ["install", "--no-audit", "--no-fund", await SOURCES[source](folder)], {
      cwd: folder,
      env,
      stdio: "inherit",
    });
    const [status] = await once(install, "exit");
    if (status !== 0) throw new Error(`npm install failed with ${status}`);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test("it serves the preview, with its scripts and manual", async () => {
    const server = spawn(command, ["serve", "--port", "0"], { cwd: folder });
    onTestFinished(() => void server.kill());
    const [url] = /http:\S+/.exec(String(await once(server.stdout, "data")));
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text());
    for (const path of [script, "help/functions.html"]) expect((await fetch(url + path)).status).toBe(200);
  });

  test("it rates a file", () => {
    writeFileSync(join(folder, "gears.csv"), "z1,z2,module,helix,width,power,speed\n23,88,10,24.517,100,670,800\n");
    const [design] = JSON.parse(run(folder, command, "rate", "gears.csv", "--what", "pmax", "--json"));
    expect(design.pmax).toBeCloseTo(918.1955225, 4);
  });

  test("a TypeScript program imports it, with types", () => {
    writeFileSync(join(folder, "use.ts"), PROGRAM);
    run(
      folder,
      process.execPath,
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "use.ts",
    );
    expect(Number(run(folder, process.execPath, "use.js"))).toBeCloseTo(918.1955225, 4);
  });

  test("it carries the notices of what it bundles, and none of Office.js", () => {
    const notices = readFileSync(join(folder, "node_modules/gearsheet/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
    for (const name of ["@univerjs/core", "react-dom", "commander", "fflate"]) expect(notices).toContain(`\n${name} `);
    expect(notices).not.toContain("@microsoft/office-js");
  });
});
