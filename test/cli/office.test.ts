import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { gearsheet } from "../support/cli.js";
import { cellsOf, definedNames, partsOf, scratchFolder, xlsx } from "../support/xlsx.js";

// Excel looks for the add-in only in the store that a workbook names. The attributes are those of Microsoft's page
// "Automatically open a task pane with a document".

const CENTRAL = 'store="EXCatalog" storeType="EXCatalog"';
const SIDELOADED = 'store="developer" storeType="Registry"';
const TABLE = "test/fixtures/tables/gears-clean.csv";
const pmax = (power) => `_xldudf_GEAR_PMAX(23,88,10,24.517,100,${power},800)`;

afterEach(() => vi.unstubAllEnvs());

function written(command, input, ...flags) {
  const out = join(scratchFolder(), "out.xlsx");
  expect(gearsheet(command, input, "-o", out, ...flags)).toMatchObject({ status: 0 });
  return out;
}

function saved(cells) {
  const path = join(scratchFolder(), "in.xlsx");
  writeFileSync(path, xlsx({ S: cells }, { workbook: definedNames({ Rate: "S!$A$2" }) }));
  return path;
}

const extension = (path) => partsOf(readFileSync(path))["xl/webextensions/webextension1.xml"];
const stores = (path) => extension(path)?.match(/store="[^"]*" storeType="\w*"/g);

test.each([
  [[], SIDELOADED],
  [["--store", "central"], CENTRAL],
  [["--store", String.raw`\\files\R&D`], String.raw`store="\\files\R&amp;D" storeType="FileSystem"`],
])("with %j a new workbook names that store alone", (flags, reference) => {
  expect(stores(written("rate", TABLE, ...flags))).toEqual([reference]);
});

test("a workbook keeps its own store, until the flag moves it", () => {
  vi.stubEnv("GEARSHEET_STORE", "central");
  const office = written("rate", TABLE);
  vi.stubEnv("GEARSHEET_STORE", "sideloaded");
  const again = [written("recalc", office), written("rate", office, "--what", "aw")];
  expect([office, ...again].map(stores)).toEqual([[CENTRAL], [CENTRAL], [CENTRAL]]);
  expect(stores(written("recalc", office, "--store", "sideloaded"))).toEqual([SIDELOADED]);
});

test("a script's workbook gets a reference only if it calls Gearsheet", () => {
  const [calls, doesNot] = [pmax(670), "1+1"].map((f) => written("recalc", saved({ A1: { f } }), "--store", "central"));
  expect(extension(calls)).toMatch(new RegExp(`${CENTRAL}.*>_xldudf_GEAR_PMAX<`));
  expect(extension(doesNot)).toBeUndefined();
});

test("an unknown store is refused, with the ones that there are", () => {
  expect(gearsheet("rate", TABLE, "-o", join(scratchFolder(), "a.xlsx"), "--store", "C:\\addins")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^--store must be central, sideloaded or a shared folder/),
  });
});

test("--dynamic stores a one-cell call as Excel does, unless that could change its meaning", () => {
  const input = saved({
    A1: 670,
    A2: 335,
    B1: { f: pmax("A1") },
    C1: { f: "B1*2" },
    D1: { f: `${pmax(670)}*Rate`, v: 1 },
  });
  const out = written("recalc", input, "--dynamic");
  const { formula, value } = cellsOf(readFileSync(out));
  expect(["B1", "C1", "D1"].map((address) => formula(address).kind)).toEqual(["dynamic", "plain", "plain"]);
  expect(value("B1")).toBeCloseTo(918.1955225, 4);
  expect(gearsheet("recalc", written("rate", TABLE, "--dynamic"), "--check").status).toBe(0);
});
