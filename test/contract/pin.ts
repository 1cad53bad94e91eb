import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { seededDesigns } from "../support/seeded/index.js";
import { FUNCTIONS_WITH_ARGUMENTS } from "../support/spoiled-calls.js";
import { answersOf, changedAnswers, readPinned, resultNames, resultsFile } from "./results.js";
import { publicSurface } from "./surface.js";

// `npm run pin` adds what is new to the pinned names and results. It changes a result only for the functions named
// after `--correct`, and lists what moved.

const NAMES_FILE = "test/contract/pinned.json";
const DESIGNS = 200;

function pinNames() {
  const pinned = existsSync(NAMES_FILE) ? JSON.parse(readFileSync(NAMES_FILE, "utf8")) : {};
  for (const [subject, facts] of Object.entries(publicSurface()))
    pinned[subject] = [...new Set([...(pinned[subject] ?? []), ...facts])];
  writeFileSync(NAMES_FILE, `${JSON.stringify(pinned, null, 1)}\n`);
}

function listChanges(name, changes) {
  for (const result of new Set(changes.map((change) => change.result))) {
    const moved = changes.filter((change) => change.result === result);
    const ratios = moved.map(({ was, now }) => now / was).filter(Number.isFinite);
    const range = ratios.length > 0 ? `, × ${Math.min(...ratios).toFixed(4)} to ${Math.max(...ratios).toFixed(4)}` : "";
    console.log(`${name} ${result}: ${moved.length} designs${range}`);
  }
}

function pinResults(declared, isCorrected) {
  const { name } = declared;
  const old = readPinned(name);
  const names = [...new Set([...(old?.names ?? []), ...resultNames(declared)])];
  if (old && !isCorrected && names.length === old.names.length) return;
  const changes = old ? changedAnswers(name, old) : [];
  listChanges(name, changes);
  if (changes.length > 0 && !isCorrected) throw new Error(`${name} has changed. If that is meant, add --correct.`);
  const designs = old?.lines.map(({ design }) => design) ?? seededDesigns(name, DESIGNS);
  const lines = [names, ...designs.map((design) => [design, answersOf(name, names, design)])];
  mkdirSync(dirname(resultsFile(name)), { recursive: true });
  writeFileSync(resultsFile(name), lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
}

const { values, positionals } = parseArgs({ options: { correct: { type: "boolean" } }, allowPositionals: true });
pinNames();
for (const declared of FUNCTIONS_WITH_ARGUMENTS)
  pinResults(declared, values.correct === true && positionals.includes(declared.name));
