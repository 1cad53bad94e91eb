import { existsSync, readFileSync } from "node:fs";
import { findFunction } from "../../functions/catalogue.js";
import { plainHost, toMatrix } from "../../functions/cells/cell.js";
import { callFunction } from "../../functions/cells/declaration.js";
import { headerOf } from "../../functions/cells/measure.js";
import { everyColumn } from "../../functions/cells/table-function.js";
import { argumentsFor } from "../support/seeded/index.js";

// What each function answers for seeded designs. A file's first line names the results, and each further line
// holds a design and its answers. They are a record of what users have signed, not a proof that it is right.

export const resultsFile = (name) => `test/contract/results/${name}.jsonl`;

const DIGITS = 8;
/** Twice the rounding to those digits. */
const TOLERANCE = 1e-7;
/** Under this a figure is what rounding left of a 0. */
const NOISE = 1e-9;
const REFUSED = "#";
const PROSE = ["warnings", "advice", "remedy", "description", "assumed", "estimate"];

export function readPinned(name) {
  if (!existsSync(resultsFile(name))) return undefined;
  const [names, ...lines] = readFileSync(resultsFile(name), "utf8").trim().split("\n").map(JSON.parse);
  return { names, lines: lines.map(([design, answers]) => ({ design, answers })) };
}

/** Sentences are left out, since their wording is free; keywords, which formulas compare, are kept. */
function recorded(cell) {
  if (typeof cell === "number") return Number(cell.toPrecision(DIGITS));
  return typeof cell === "object" ? REFUSED : /\s/.test(cell) ? "" : cell;
}

export function resultNames(declared) {
  const { outputs, columns, result } = declared;
  const names = (outputs ?? (columns ? everyColumn(declared) : []))
    .map(({ name }) => name)
    .filter((name) => !PROSE.includes(name));
  return names.length > 0 ? names : [result?.name ?? "table"];
}

/** One answer for each name. A table's is its column's length, sum, first cell and middle cell. */
export function answersOf(name, names, design) {
  const declared = findFunction(name);
  const args = argumentsFor(declared, declared.outputs ? { what: names.join(";"), ...design } : design);
  const cells = callFunction(declared, args.map(toMatrix), plainHost());
  const isRefused = cells[0].every((cell) => typeof cell === "object");
  if (isRefused) return REFUSED;
  if (!declared.columns) return cells.at(-1).map(recorded);
  return names.map((column) => {
    const position = cells[0].indexOf(headerOf(everyColumn(declared).find((each) => each.name === column)));
    const values = cells.slice(1).map((row) => row[position]);
    const sum = values.reduce((total, value) => total + (typeof value === "number" ? Math.abs(value) : 0), 0);
    return [values.length, sum, values[0] ?? "", values[values.length >> 1] ?? ""].map(recorded);
  });
}

function agree(was, now) {
  if (Array.isArray(was)) return Array.isArray(now) && was.every((each, i) => agree(each, now[i]));
  if (typeof was !== "number" || typeof now !== "number") return was === now;
  return Math.abs(now - was) <= (was === 0 || now === 0 ? NOISE : TOLERANCE * Math.abs(was));
}

/** `{ result, was, now, design }` for each pinned answer that is no longer given. */
export function changedAnswers(name, { names, lines }) {
  return lines.flatMap(({ design, answers: was }) => {
    const now = answersOf(name, names, design);
    if (was === REFUSED || now === REFUSED)
      return was === now ? [] : [{ result: was === REFUSED ? "(was refused)" : "(now refused)", design }];
    return was.flatMap((each, i) =>
      agree(each, now[i]) ? [] : [{ result: names[i] ?? names[0], was: each, now: now[i], design }],
    );
  });
}
