// Builds dist/ and the example workbooks, unless they were built from the very source that is here now.
// It runs before anything is installed, so it is plain JavaScript with no imports but Node's own.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import "./install.js";

const STAMP = "dist/source.sha256";
/** What a build writes, or can't depend on. Everything else counts as source, so a new folder is never missed. */
const NOT_SOURCE = /^(?:\..*|node_modules|dist|test|bench|screenshots|package-lock\.json|.*\.tgz|examples\/.*\.xlsx)$/;

function sourceFiles(folder = "") {
  return readdirSync(folder || ".")
    .map((name) => (folder ? `${folder}/${name}` : name))
    .filter((path) => !NOT_SOURCE.test(path))
    .flatMap((path) => (statSync(path).isDirectory() ? sourceFiles(path) : [path]))
    .sort();
}

function sourceDigest() {
  const digest = createHash("sha256");
  for (const path of sourceFiles()) digest.update(`${path}\0`).update(readFileSync(path));
  // npm rewrites the lock file's layout as it installs, so only the versions count.
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  for (const [path, { version }] of Object.entries(packages)) digest.update(`${path}@${version}\0`);
  return digest.digest("hex");
}

const digest = sourceDigest();
const hasExamples = readdirSync("examples").some((name) => name.endsWith(".xlsx"));
if (!hasExamples || !existsSync(STAMP) || readFileSync(STAMP, "utf8") !== digest) {
  rmSync("dist", { recursive: true, force: true });
  const steps = [
    "webpack",
    "tsc -p tsconfig.library.json",
    "node --import ./scripts/register.js scripts/examples/write.ts",
  ];
  for (const step of steps) execSync(step, { stdio: "inherit" });
  writeFileSync(STAMP, digest);
}
