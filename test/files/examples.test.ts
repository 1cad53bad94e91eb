import { beforeAll, expect, it } from "vitest";
import { readWorkbook } from "../../files/xlsx/index.js";
import { exampleWorkbooks } from "../../scripts/examples/index.js";

const sheets = new Map();
beforeAll(() => {
  for (const [name, bytes] of Object.entries(exampleWorkbooks())) sheets.set(name, readWorkbook(bytes).sheets[0]);
});

const rowsNamed = (example, name) =>
  sheets
    .get(example)
    .values.filter((line) => line?.[1] === name)
    .map((line) => line.slice(3));

it.each(["locomotive-gear", "gearbox-modernisation", "reducer-stage", "conveyor-gearbox", "bearing-life"])(
  "%s stores every result, and no error",
  (name) => {
    const { formulas, values } = sheets.get(name);
    const results = [...formulas.values()].map(({ row, column }) => values[row][column]);
    expect(results.length).toBeGreaterThan(20);
    expect(results.filter((result) => !result || typeof result === "object")).toEqual([]);
  },
);

it("the locomotive's shifts lower the pressure at the same centre distance, as its note says", () => {
  const [[none, some, more]] = rowsNamed("locomotive-gear", "pmax");
  expect([none, some < none, more < some]).toEqual([expect.closeTo(918.1955225, 4), true, true]);
  expect(rowsNamed("locomotive-gear", "aw")).toEqual([Array(3).fill(expect.closeTo(610, 2))]);
});

it("the gearbox's redesigns have a whole overlap, and are no wider", () => {
  for (const overlap of rowsNamed("gearbox-modernisation", "eps_beta")[1])
    expect(overlap).toBeCloseTo(Math.round(overlap), 3);
  expect(Math.max(...rowsNamed("gearbox-modernisation", "width")[1])).toBeLessThanOrEqual(40);
});

it("the reducer passes, but not with the larger motor", () => {
  expect(rowsNamed("reducer-stage", "verdict")).toEqual([["pass", "fail", "pass"]]);
});

it("each of the conveyor's reducers passes its check", () => {
  expect(rowsNamed("conveyor-gearbox", "verdict")).toEqual([["pass", "pass", "pass"]]);
});

it("a larger bearing lasts longer", () => {
  const [lives] = rowsNamed("bearing-life", "wear_life");
  expect(lives).toEqual([...new Set(lives)].sort((a, b) => a - b));
});
