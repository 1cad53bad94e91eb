import { describe, expect, test } from "vitest";
import { call } from "../../support/call.js";
import { rateCells } from "../../support/rate.js";
import { KEPT_SHEETS, PLANETARY_SETS } from "./kept-sheets.js";
import { sheet } from "./sheets.js";

const shifted = (rows) => [[], [], ...rows].map((row) => rows[0].concat(0, 0, 0).map((_, at) => row[at - 3] ?? null));
const rounded = (cell) => (typeof cell === "number" ? Number(cell.toFixed(6)) : null);

function expectDistances(written, wanted) {
  for (const rows of [sheet(written), shifted(sheet(written))]) {
    const distances = () => rateCells(rows, "aw").map(({ aw }) => rounded(aw));
    if (wanted instanceof RegExp) expect(distances).toThrow(wanted);
    else expect(distances()).toEqual(wanted);
  }
}

describe.each(Object.entries(KEPT_SHEETS))("%s", (_, [written, wanted]) => {
  test("gives its centre distances, wherever it stands on the sheet", () => expectDistances(written, wanted));

  test("and gives them in a formula, where a blank is 0", () => {
    const cells = call("GEAR_TABLE", "aw", sheet(written, 0)).flat();
    const numbers = cells.map(rounded).filter(Boolean);
    if (wanted instanceof RegExp) expect(cells).toEqual([{ code: "#VALUE!", message: expect.stringMatching(wanted) }]);
    else expect(numbers.sort()).toEqual(wanted.filter(Boolean).sort());
  });
});

describe.each(Object.entries(PLANETARY_SETS))("planetary: %s", (name, [written, wanted]) => {
  test("gives its centre distances", () => expectDistances(written, wanted));

  test("is never read as a pair", () => {
    const pairs = call("GEAR_TABLE", "u", sheet(written)).flat().filter(rounded);
    // The only pairs on these sheets have ratios of 3 and 5.
    expect(pairs).toEqual(/pairs/.test(name) ? pairs.filter((u) => u === 3 || u === 5) : []);
  });
});
