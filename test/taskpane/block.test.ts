import { expect, test } from "vitest";
import { blockOf } from "../../taskpane/insert/block.js";
import { GEAR_PAIR_JOB } from "../../taskpane/elements/gear/jobs/gear-pair.js";
import { solveJob } from "../../taskpane/model/solve.js";
import { columnFormat } from "../../taskpane/model/figures.js";
import { solve } from "../support/jobs.js";

const CORNER = { sheet: "Sheet1", row: 0, column: 0 };
const rowsOf = (values) => blockOf(solve(GEAR_PAIR_JOB, values), CORNER).entries;
const labelOf = (rows, name) => rows.find((row) => row[1] === name)[0];

test.each([
  [{ power: 670 }, "Power, kW"],
  [{ power: "900 hp" }, "Power, hp"],
  [{ power: 8000, load: "torque" }, "Pinion torque, N·m"],
  [{ power: 8000, load: "момент" }, "Pinion torque, N·m"],
  [{ power: "670 kW", load: "torque" }, "Power, kW"],
  [{ power: "800 kgf·m" }, "Pinion torque, kgf·m"],
])("the load %j is labelled %s", (values, label) => expect(labelOf(rowsOf(values), "power")).toBe(label));

test("a row says the unit in which a plain number there would be read", () => {
  const { givens } = solve(GEAR_PAIR_JOB, {});
  const width = { cells: [["4 in"]], source: { sheet: "Data", row: 0, column: 0, rows: 1, columns: 1 } };
  const { entries } = blockOf(solveJob(GEAR_PAIR_JOB, { ...givens, width }, "en"), CORNER);
  expect(labelOf(entries, "width")).toBe("Face width, mm");
});

test("a warning that no formula gives is written as text, and one that a formula gives is not", () => {
  const words = (values) =>
    rowsOf(values)
      .map(([label]) => label)
      .join(" ");
  expect(words({ supports: "overhung" })).toMatch(/time of insertion The gear is not midway .* under load\.\s*$/);
  const undercut = { z1: 11, power: 100 };
  expect(solve(GEAR_PAIR_JOB, undercut).steps.flatMap(({ warnings }) => warnings)).not.toEqual([]);
  expect(words(undercut)).not.toMatch(/time of insertion/);
});

test("a column that mixes hours with safety factors shows the decimals of each", () => {
  expect(columnFormat([21129.4, 2.758, 0.00038, ""], {})).toBe("[>=100]0;[>=1]0.00;0.00000");
  expect(columnFormat([1393.2, 7.19], { unit: "N·m" })).toBe("0");
});
