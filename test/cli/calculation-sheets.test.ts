import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readWorkbook } from "../../files/xlsx/index.js";
import { expectNear, value } from "../support/call.js";
import { gearsheet } from "../support/cli.js";
import { cellsOf, scratchFolder, xlsx } from "../support/xlsx.js";

test("eval --sheet prints the result, and writes its sheet in the language asked for", () => {
  const file = join(scratchFolder(), "pair.xlsx");
  const { status, stdout } = gearsheet(
    "eval",
    "=GEAR_PMAX(23;88;10;24,517;100;670;800)",
    "--sheet",
    file,
    "--lang",
    "uk",
  );
  const rows = readWorkbook(readFileSync(file)).sheets[0].values;
  expect([status, rows[3][0]]).toEqual([0, "Вихідні дані"]);
  expectNear(rows.findLast((row) => row?.[6] === "pmax")[3], Number(stdout), 1e-9);
});

test.each([
  ["=2*GEAR_PMAX(23,88,10,24.517,100,670,800)", /one call/],
  ["=GEAR_PMAX(9,88,10,0,100,670,800)", /x1/],
  ["=GEAR_PMAX({23;24},88,10,0,100,670,800)", /one design/],
  ["=GEAR_STAGES(20)", /no equations/],
])("eval --sheet refuses %s, and writes nothing", (formula, words) => {
  const file = join(scratchFolder(), "pair.xlsx");
  const { status, stderr } = gearsheet("eval", formula, "--sheet", file);
  expect([status, existsSync(file)]).toEqual([1, false]);
  expect(stderr).toMatch(words);
});

test("recalc --native calculates first, lists what isn't live, and only reads the original", () => {
  const folder = scratchFolder();
  const [input, output] = [join(folder, "in.xlsx"), join(folder, "out.xlsx")];
  const original = xlsx({
    Bearings: {
      A1: 1765,
      A2: "180 kgf",
      B1: { f: "BEARING_WEAR(A1,12,7.14,1000,1000)" },
      B2: { f: "BEARING_WEAR(A2,12,7.14,1000,1000)" },
      D1: { f: "GEAR_STAGES(20)" },
    },
  });
  writeFileSync(input, original);
  const { status, stdout } = gearsheet("recalc", input, "--native", "-o", output);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /whole table: Bearings!D1\.\n.*read once.*Bearings!A2\.\nWrote .*2 formulas made ordinary, 1 replaced/,
  );
  const cells = cellsOf(readFileSync(output));
  expect(cells.formula("B1").text).toBe("BEARING_WEAR!C4");
  expectNear(cells.value("B2"), value("BEARING_WEAR", "180 kgf", 12, 7.14, 1000, 1000));
  expect(gearsheet("recalc", input, "--native", "-o", input).stderr).toMatch(/another name/);
  expect(new Uint8Array(readFileSync(input))).toEqual(original);
});
