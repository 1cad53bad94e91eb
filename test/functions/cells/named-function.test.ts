import { expect, test } from "vitest";
import { plainHost, toMatrix } from "../../../functions/cells/cell.js";
import { callFunction } from "../../../functions/cells/declaration.js";
import { namedFunction } from "../../../functions/cells/named-function.js";
import { number } from "../../../functions/cells/number-quantity.js";
import { output } from "../../../functions/cells/output.js";
import { tableFunction } from "../../../functions/cells/table-function.js";
import { verbatim } from "../../../functions/language.js";
import { column } from "../../support/call.js";

const measure = (name, unit = "mm") => ({ name, unit, label: verbatim(name) });
const range = { above: 0, max: 100 };
const spec = {
  name: "BOX",
  parameters: [number({ ...measure("side"), range })],
  options: [number({ ...measure("wall"), range, default: 2 })],
};
const BOX = namedFunction({
  ...spec,
  solve: (input) => input,
  outputs: [
    output(measure("outer"), ({ side }) => side),
    output({ ...measure("inner"), needs: "side > 2·wall" }, ({ side, wall }) =>
      side > 2 * wall ? side - 2 * wall : undefined,
    ),
  ],
  warnings: ({ side }) => (side > 50 ? [{ code: "loadOutsideRing", value: side, limit: 50 }] : []),
});

const box = (...args) => callFunction(BOX, args.map(toMatrix), plainHost());
const error = (pattern) => ({ code: "#VALUE!", message: expect.stringMatching(pattern) });

test.each([
  ["one name", ["OUTER", 10], [[10]]],
  [
    "several names give a column each",
    ["outer; inner", column(10, 0, 20)],
    [
      [10, 6],
      ["", ""],
      [20, 16],
    ],
  ],
  ["header cells, one blank and one misspelt", [[["inner", 0, "otuer"]], 10], [[6, "", error(/nearest is outer/)]]],
  [
    "a column of names gives a row each",
    [column("outer", "inner"), [[10, 20]]],
    [
      [10, 20],
      [6, 16],
    ],
  ],
  [
    "one name fits a grid",
    ["inner", column(10, 20), [["wall", 1, 2]]],
    [
      [8, 6],
      [18, 16],
    ],
  ],
  ["a unit", [[["outer [in]", "outer, см"]], 25.4], [[1, 2.54]]],
  [
    "an output that the design lacks spoils its own cell",
    ["outer; inner", 3],
    [[3, error(/inner has no value.*needs side > 2·wall/)]],
  ],
  ["a bad row spoils only itself", ["outer", column(-1, 5)], column(error(/side/), 5)],
  ["warnings", ["warnings", column(10, 60)], column("", expect.stringContaining("60 mm"))],
])("%s", (_, args, want) => expect(box(...args)).toEqual(want));

test.each([
  [[0, 10], /what is blank/],
  [["outer; iner", 10], /nearest is inner/],
  [["outer [kW]", 10], /unit/],
  [[[["outer", "inner"]], [[10, 20]]], /same way/],
  [["all", column(10, 20)], /one design/],
])("%j is refused", (args, pattern) => expect(box(...args)).toEqual([[error(pattern)]]));

test('"all" lists the outputs that the design has, and the defaults that it used', () => {
  expect(box("all", 3)).toEqual([
    ["name", "value", "unit", "description"],
    ["outer", 3, "mm", "outer"],
    ["warnings", "", "", "Warnings"],
    ["wall", 2, "mm", "wall (default)"],
  ]);
  expect(box("all", 10, "wall=1").map(([name]) => name)).toEqual(["name", "outer", "inner", "warnings"]);
});

test("a table has a header with units, and is for one design", () => {
  const STEPS = tableFunction({
    ...spec,
    solve: ({ side }) => ({ rows: [side, 2 * side] }),
    columns: [output(measure("size", "cm"), (size) => size)],
  });
  expect(callFunction(STEPS, [[[10]]], plainHost())).toEqual(column("size [cm]", 1, 2));
  expect(callFunction(STEPS, [column(1, 2)], plainHost())).toEqual([[error(/one design/)]]);
});
