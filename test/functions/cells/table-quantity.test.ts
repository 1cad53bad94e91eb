import { expect, test } from "vitest";
import { number } from "../../../functions/cells/number-quantity.js";
import { problemOf } from "../../../functions/cells/problem.js";
import { tableQuantity } from "../../../functions/cells/table-quantity.js";
import { verbatim } from "../../../functions/language.js";
import { say } from "../../../functions/messages/phrase.js";

const force = number({ name: "force", unit: "N", range: { min: 0, max: 1e6 }, label: verbatim("Pull") });
const place = number({ name: "at", unit: "mm", range: { min: 0, max: 1e4 }, optional: true, label: verbatim("Place") });
const loads = tableQuantity({ name: "loads", label: verbatim("Loads"), columns: [force, place], mostRows: 3 });

const read = (cells) => loads.readRange(cells, { decimalMark: () => "," });
function refusalOf(cells) {
  try {
    return read(cells);
  } catch (error) {
    return say(problemOf(error).words, "en");
  }
}

test.each([
  [
    "with no header",
    [
      [1125, 20],
      [0, null],
      [500, 0],
    ],
  ],
  [
    "with a header in any order, and its units",
    [
      ["Place, cm", "pull [kN]"],
      [2, 1.125],
      [null, "0,5"],
    ],
  ],
  ["as one text", [["1125|20; 0,5 kN"]]],
])("a table is read %s", (_, cells) => {
  expect(read(cells)).toEqual([{ force: 1125, at: 20 }, { force: 500 }]);
});

test.each([
  [
    [
      ["force", "colour"],
      [1, 2],
    ],
    /headed "colour".*force, at/,
  ],
  [
    [
      ["force", "Pull"],
      [1, 2],
    ],
    /two columns for force/,
  ],
  [[[1, 2, 3]], /more columns/],
  [[[1], [2], [3], [4]], /4 rows.*at most 3/],
  [[["force"], [1], ["heavy"]], /row 3: force = "heavy" is not a number/],
  [[["force", "at"]], /blank/],
])("%j is refused with its cause", (cells, cause) => {
  expect(refusalOf(cells)).toMatch(cause);
});
