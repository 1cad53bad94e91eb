import { setImmediate } from "node:timers/promises";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { findFunction } from "../../../functions/catalogue.js";
import { WORKINGS } from "../../../functions/elements/index.js";
import { LANGUAGES } from "../../../functions/language.js";
import { VERSION } from "../../../functions/version.js";
import { JOBS } from "../../../taskpane/elements/index.js";
import { fieldsOf, toTyped, typedGivens } from "../../../taskpane/model/fields.js";
import { solveJob, solveParts } from "../../../taskpane/model/solve.js";
import { reportHtml } from "../../../taskpane/report/document.js";
import { printedWorking } from "../../../taskpane/report/printed-working.js";
import { ALL_SEARCH } from "../../support/jobs.js";
import { seededDesigns } from "../../support/seeded/index.js";
import { calculate, printedLines, roundingOf } from "./calculator.js";

// The pane logs a bug and carries on.
const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
afterEach(async () => {
  expect(logged.mock.calls.splice(0)).toEqual([]);
  // Vitest gives up on a worker that calculates for a minute without answering.
  await setImmediate();
});

afterAll(() => logged.mockRestore());

const solve = (job, language = "en") =>
  solveJob(job, typedGivens(fieldsOf(job), toTyped(job.example, language), language), language);
const jobOf = (name, example) => ({
  ...JOBS[0],
  subject: { id: name },
  asks: [],
  warnings: undefined,
  steps: [{ id: name, calls: findFunction(name) }],
  groups: [],
  example,
  verdict: undefined,
  notes: undefined,
});
const htmlOf = (solved) => reportHtml({ solved, charts: [], date: new Date(2026, 2, 9) });
const linesOf = (solved) =>
  printedWorking({ steps: [...solved.steps, ...solveParts(solved)] }).flatMap(({ lines }) => lines);

/** A calculator has no key for a table, a formula over the rows i of a list, or the normal deviate. */
const BEYOND_A_CALCULATOR = /\\text|\\Sigma|_\{\\mathrm\{i\}\}|\\Phi\^/;

/** What a checker would find wrong with the printed calculation. */
function faultsOf(solved) {
  const [lines, printed] = [linesOf(solved), printedLines(htmlOf(solved))];
  expect(printed).toHaveLength(lines.length);
  return lines.flatMap(({ figure: { measure }, value, solverSays }, i) => {
    if (solverSays !== undefined) return `${measure.name} is ${value}, but the solver has ${solverSays}`;
    if (typeof value !== "number") return [];
    const { parts } = printed[i];
    const differs = (tex) => !(Math.abs(calculate(tex) - value) <= roundingOf(tex) + 5e-5 * Math.abs(value) + 1e-12);
    if (differs(parts.at(-1))) return `${measure.name} is ${value}, not ${parts.at(-1)}`;
    const numbers = parts.length === 3 && !BEYOND_A_CALCULATOR.test(parts[1]) ? parts[1] : undefined;
    return numbers && differs(numbers) ? `${measure.name} is ${value}, but ${numbers} = ${calculate(numbers)}` : [];
  });
}

test.each(WORKINGS.flat().map(({ calls }) => calls.name))(
  "each formula that a report of %s prints, worked on a calculator, gives its figure",
  (name) => {
    const flat = (design) =>
      Object.fromEntries(Object.entries(design).map(([key, value]) => [key, value.flat?.() ?? value]));
    const solvable = seededDesigns(name, 6, "report")
      .map((design) => ({ design, solved: solve(jobOf(name, flat(design))) }))
      .filter(({ solved }) => !solved.steps[0].problem);
    expect(solvable.length).toBeGreaterThan(2);
    expect(
      solvable.flatMap(({ design, solved }) => faultsOf(solved).map((fault) => `${fault}: ${JSON.stringify(design)}`)),
    ).toEqual([]);
  },
);

describe.each(JOBS.map((job) => [job.id, job]))("the report of %s", (_, job) => {
  test.each(LANGUAGES)("is sound in %s", (language) => {
    const solved = solve(job, language);
    expect(faultsOf(solved)).toEqual([]);
    expect(linesOf(solved).length > 2).toBe(job.id !== ALL_SEARCH);
    expect(htmlOf(solved)).not.toMatch(/undefined|NaN|\[object|katex-error/);
  });
});

const PAIR = { z1: 25, z2: 75, module: 5, helix: 0, width: 60, power: 30, speed: 1000, hours: 10_000 };
const ISO_DESIGN = { ...PAIR, material1: "42CrMo4 improved 280 HB", material2: "carburised 60 HRC" };
const printedLine = (design, name) =>
  printedLines(htmlOf(solve(jobOf("ISO_RATING", design)))).find((line) => line.name === name);

test("where two branches give one number, the one printed is that of the steel", () => {
  expect(printedLine(ISO_DESIGN, "YX1").parts[0]).toContain("1.03-0.006");
  expect(printedLine(ISO_DESIGN, "YX2").parts[0]).toContain("1.05-0.01");
  expect(printedLine(ISO_DESIGN, "YX2").row).toContain("ISO 6336-3, table 5");
});

test("an overridden factor is marked as given, and the next formula takes it", () => {
  expect(printedLine({ ...ISO_DESIGN, KHbeta: 1.37 }, "KHbeta").row).toContain("(given)");
  expect(printedLine({ ...ISO_DESIGN, KHbeta: 1.37 }, "sigma_H1").parts[1]).toContain("1.37");
});

test("a report lists the inputs as typed, the defaults, the standard, the warnings and the version", () => {
  const words = htmlOf(solve(jobOf("ISO_RATING", { ...ISO_DESIGN, power: "600 Nm", helix: 35 }))).replace(/<.*?>/g, "");
  expect(words).toMatch(
    /Helix angle = 35 is outside.*Inputs.*600 Nm.*Assumed by default.*MQ.*Results.*ISO 6336-2:2019/s,
  );
  expect(words).toContain(`Gearsheet ${VERSION} · 9 March 2026`);
});

test("text from a cell stays text, on the first page, in the inputs and in the message that quotes it", () => {
  const html = htmlOf(solve(jobOf("ISO_RATING", { ...ISO_DESIGN, material1: "<img src=x> $\\frac12$" })));
  expect(html).not.toContain("<img");
  expect(html.match(/&lt;img src=x&gt;/g)).toHaveLength(3);
});
