import { expect, test } from "vitest";
import { blockOf } from "../../taskpane/insert/block.js";
import { GEAR_PAIR_JOB } from "../../taskpane/elements/gear/jobs/gear-pair.js";
import { solveJob } from "../../taskpane/model/solve.js";
import { solve } from "../support/jobs.js";

const CORNER = { sheet: "Sheet1", row: 0, column: 0 };
const rowsOf = (values) => blockOf(solve(GEAR_PAIR_JOB, values), CORNER).entries;
const labelOf = (rows, name) => rows.find((row) => row[1] === name)[0];

test.each([
  [{ power: 670 }, "Power, kW"],
  [{ power: "900 hp" }, "Power"],
  [{ power: 8000, load: "torque" }, "Pinion torque, N·m"],
  [{ power: 8000, load: "момент" }, "Pinion torque, N·m"],
  [{ power: "670 kW", load: "torque" }, "Power"],
  [{ power: "800 kgf·m" }, "Power, or torque with its unit"],
])("the load %j is labelled %s", (values, label) => expect(labelOf(rowsOf(values), "power")).toBe(label));

test("a bound cell with a unit of its own isn't labelled with the usual one", () => {
  const { givens } = solve(GEAR_PAIR_JOB, {});
  const width = { cells: [["4 in"]], source: { sheet: "Data", row: 0, column: 0, rows: 1, columns: 1 } };
  const { entries } = blockOf(solveJob(GEAR_PAIR_JOB, { ...givens, width }, "en"), CORNER);
  expect(labelOf(entries, "width")).toBe("Face width");
});

test("a warning that no formula gives is written as text, and one that a formula gives is not", () => {
  const words = (values) =>
    rowsOf(values)
      .map(([label]) => label)
      .join(" ");
  expect(words({ supports: "overhung" })).toMatch(/time of insertion The gear is not midway .* or KHbeta\.\s*$/);
  const undercut = { z1: 11, power: 100 };
  expect(solve(GEAR_PAIR_JOB, undercut).steps.flatMap(({ warnings }) => warnings)).not.toEqual([]);
  expect(words(undercut)).not.toMatch(/time of insertion/);
});
