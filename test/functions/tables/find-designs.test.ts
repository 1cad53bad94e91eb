import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FAMILIES } from "../../../functions/catalogue.js";
import { areaAddress, cellAddress, parseArea } from "../../../functions/cells/address.js";
import { describeDesigns } from "../../../functions/tables/describe-designs.js";
import { extentOf } from "../../../functions/tables/extent.js";
import { findDesigns } from "../../../functions/tables/find-designs.js";
import { call } from "../../support/call.js";
import { rateCells } from "../../support/rate.js";
import { KEPT_SHEETS, PLANETARY_SETS } from "./kept-sheets.js";
import { sheet } from "./sheets.js";

const designsOf = (written, search) =>
  findDesigns(FAMILIES, sheet(written), search).flatMap((found) => [...describeDesigns(found)]);
const told = ({ inputs }) =>
  inputs.map(({ name, place, sureness }) => `${name} ${place ? cellAddress(place) : "-"} ${sureness}`);
const distances = (written, search) => rateCells(sheet(written), "aw", search).map(({ aw }) => aw);

describe("each design tells the cell behind each input", () => {
  test("in a list, within a range", () => {
    const [, second] = designsOf(KEPT_SHEETS["stages written once, with a blank line between"][0], {
      range: parseArea("A2:D9"),
    });
    expect(told(second)).toEqual(["z1 C6 sure", "z2 C7 sure", "module D6 sure"]);
    expect(second.absent).toEqual(["helix", "width", "power", "speed"]);
  });

  test("on a worksheet, with how sure each is", () => {
    const [design] = designsOf("m | 2.73\n| 3\nz1 | 24\nz2 | 76\nN | 5", { options: "helix=0" });
    expect(told(design)).toEqual([
      "module B2 doubtful",
      "z1 B3 sure",
      "z2 B4 sure",
      "power B5 unclear",
      "helix - stated",
    ]);
  });

  test("and what was assumed in pairing it, or why it has no mate", () => {
    expect(designsOf("Part | z | m\nA | 20 | 2\nB | 60 | 2")[0].doubts[0].text.en).toMatch(/paired by their order/);
    expect(designsOf(KEPT_SHEETS["a gear with no mate spoils only itself"][0])[1].fault.text.en).toMatch(
      /Nothing shows/,
    );
  });
});

describe("the user points", () => {
  const FOREIGN = "Getriebe\nNr | Ritzel | Gegenrad | Teilung [in]\n1 | 20 | 60 | 0.1\n2 | 30 | 60 | 0.2\n\n| | | 4";
  const at = (addresses) =>
    Object.fromEntries(Object.entries(addresses).map(([name, address]) => [name, parseArea(address)]));

  test("at columns, whose headers still give their units", () => {
    const near = [101.6, 228.6].map((each) => expect.closeTo(each, 9));
    expect(distances(FOREIGN, { pointing: at({ z1: "B3:B4", z2: "C3:C4", module: "D3:D4" }) })).toEqual(near);
    expect(distances(FOREIGN, { options: "z1=@B:B; z2=@C:C; module=@D:D", range: parseArea("B2:D4") })).toEqual(near);
  });

  test("at one cell for all the designs", () => {
    expect(distances(FOREIGN, { pointing: at({ z1: "B3:B4", z2: "C3:C4", module: "D6" }) })).toEqual([160, 180]);
    expect(distances("z1 | z2\n20 | 60\n\nTeilung | 3", { options: "module=@B4" })).toEqual([120]);
  });

  test("at the cells of one design, wherever they are", () => {
    const list = KEPT_SHEETS["a stock list"][0];
    const search = { pointing: at({ z1: "C2", z2: "C5", module: "B2" }) };
    expect(distances(list, search)).toEqual([21]);
    expect(told(designsOf(list, search)[0])).toEqual(["z1 C2 stated", "z2 C5 stated", "module B2 stated"]);
  });

  test("at the trial value, against the reader's choice", () => {
    expect(distances("m | 2.5\n| 3\nz1 | 24\nz2 | 76", { options: "module=@B1" })).toEqual([125]);
  });

  test("at a list's columns, by their headers", () => {
    const written = "Part | Zähne | Modul | Breite\nPinion | 20 | 2 | 25\nWheel | 60 | 2 | 20";
    const [design] = designsOf(written, { options: "z1=Zähne; z2=Zähne; width=Breite" });
    expect(told(design).sort()).toEqual([
      "module C2 sure",
      "width D2 stated",
      "width D3 stated",
      "z1 B2 stated",
      "z2 B3 stated",
    ]);
  });

  test("in a formula, counting from the range's first cell", () => {
    expect(call("GEAR_TABLE", "aw", sheet(FOREIGN), "z1=@B3:B4; z2=@C3:C4; module=2; helix=0").flat()).toEqual([
      "",
      "aw [mm]",
      80,
      90,
      "",
      "",
    ]);
  });

  test("and is told of a cell that isn't in the table", () => {
    expect(() => distances(FOREIGN, { options: "z1=@Q9" })).toThrow(/"@Q9" is not a cell of the table/);
  });
});

test("tables that share rows have a group of results each", () => {
  expect(
    call("GEAR_TABLE", "aw; u", sheet(KEPT_SHEETS["two stages under merged titles"][0]), "helix=0").slice(1),
  ).toEqual([
    ["aw [mm], Stage 1", "u", "aw [mm], Stage 2", "u"],
    [80, 3, 135, 4],
  ]);
});

test.each(["Checked | 41703", "Smith | 41703 | Jones | 41705", "| 41703", "Sheet | 1"])(
  "%s under a table is no design",
  (line) => {
    expect(distances(`pos | z1 | z2 | m\n1 | 20 | 60 | 2\n${line}`)).toEqual([80]);
  },
);

test("a stray cell is no part of a sheet's extent, but a far entry is", () => {
  const extent = (row, column, ...cells) => {
    const rows = sheet("z1 | z2 | m\n20 | 60 | 2");
    while (rows.length <= row) rows.push([]);
    cells.forEach((cell, index) => (rows[row][column + index] = cell));
    return areaAddress(extentOf(rows));
  };
  expect([extent(99_999, 25, "x"), extent(0, 16_383, 1), extent(99, 0, "Helix", 12)]).toEqual([
    "A1:C2",
    "A1:C2",
    "A1:C100",
  ]);
});

test("whatever is done to a sheet, the reader gives designs or says why not", () => {
  const sheets = Object.values({ ...KEPT_SHEETS, ...PLANETARY_SETS }).map(([written]) => written);
  const cell = fc.constantFrom(null, 0, 3, 24.39, -60, "?", "Pinion", "Stage 2", "Teeth", "mm", "Sun", true, {
    code: "#N/A",
  });
  const edits = fc.array(fc.tuple(fc.nat(9), fc.nat(6), cell), { maxLength: 4 });
  fc.assert(
    fc.property(
      fc.constantFrom(...sheets),
      edits,
      fc.constantFrom("GEAR_TABLE", "PLANETARY_TABLE"),
      (written, changes, name) => {
        const rows = sheet(written);
        for (const [row, column, value] of changes) rows[row % rows.length][column % rows[0].length] = value;
        const results = call(name, "aw; warnings", rows);
        expect(new Set(results.map((row) => row.length)).size).toBe(1);
        expect(JSON.stringify(results)).not.toMatch(/Gearsheet failed|null|\{\w+\}/);
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 150) },
  );
});

describe("a formula points by numbers", () => {
  const distances = (written, options) => call("GEAR_TABLE", "aw", sheet(written), options).flat();

  test("at columns of unequal lengths, which go row by row", () => {
    const written = "Ritzel | Rad | Größe\n20 | 60 | 2\n20 | 80 | 4\n|\n|";
    const options = "z1=@RC1; z2=@R2C2:R5C2; module=@R3C3; helix=0";
    expect(distances(written, options).slice(1)).toEqual([160, 200, "", ""]);
    expect(distances(written, `${options}; trim=yes`).slice(1)).toEqual([160, 200]);
  });

  test("at one column for the teeth of both gears, which are then paired with each other", () => {
    const written = "Stage | Zähne | Größe\n1 | 20 | 2\n1 | 60 | 2\n2 | 20 | 4\n2 | 80 | 4";
    expect(distances(written, "z1=@RC2; z2=@RC2; module=@RC3; helix=0").slice(1)).toEqual([80, "", 200, ""]);
  });
});
