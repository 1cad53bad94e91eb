import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { findLibreOffice } from "../../cli/find-program.js";
import { newWorkbook, patchWorkbook, readWorkbook } from "../../files/xlsx/index.js";
import { cellAddress, parsePlace } from "../../functions/cells/address.js";
import { KEPT_SHEETS, PLANETARY_SETS } from "../functions/tables/kept-sheets.js";
import { sheet } from "../functions/tables/sheets.js";
import { gearsheet } from "../support/cli.js";
import { needLibreOffice } from "../support/libreoffice.js";
import { cellsOf, relationships, scratchFolder, xlsx } from "../support/xlsx.js";

const LAYOUTS = "test/fixtures/layouts";
const EXPECTED = JSON.parse(readFileSync(`${LAYOUTS}/expected-aw.json`, "utf8"));

function saved(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

const distances = (...args) =>
  JSON.parse(gearsheet("rate", ...args, "--what", "aw", "--json").stdout).map(({ aw }) => aw);

function rated(input, ...args) {
  const output = join(scratchFolder(), "out.xlsx");
  expect(gearsheet("rate", input, "-o", output, "--what", "aw", ...args)).toMatchObject({ status: 0 });
  return readFileSync(output);
}

const formulaPlaces = (bytes) => [...readWorkbook(bytes).sheets[0].formulas.values()].map(cellAddress);
const PAIRS = { A1: "z1", B1: "z2", C1: "m", D1: "b", A2: 20, B2: 60, C2: 2, D2: 24 };

test.each(Object.entries(EXPECTED))("%s gives its centre distances with no options", (name, wanted) => {
  expect(distances(`${LAYOUTS}/${name}`)).toEqual(wanted);
});

test("a torque in N·mm is known by its power and speed", () => {
  const { stdout } = gearsheet("rate", `${LAYOUTS}/torque-in-Nmm.csv`, "--what", "Ft", "--json");
  expect(JSON.parse(stdout)).toEqual([{ Ft: expect.closeTo((2 * 127_324) / 96, 6) }]);
});

test("an absurd stress is told of, whatever was asked for", () => {
  const { stderr } = gearsheet(
    "rate",
    saved("in.csv", "z1,z2,m,b,T1\n20,60,2,24,50\n20,60,2,24,50000"),
    "--what",
    "aw",
  );
  expect(stderr.match(/Warning, .*/g)).toEqual([expect.stringMatching(/row 3: The load gives a contact stress/)]);
});

test("--range reads a part of a sheet, and the formulas refer to it", () => {
  const input = `${LAYOUTS}/side-by-side.xlsx`;
  expect(distances(input, "--range", "Parts!F:I")).toEqual([52.5]);
  expect(cellsOf(rated(input, "--range", "A2:D4")).formula("E3").text).toMatch(
    /GEAR_GEOMETRY\("aw \[mm\]",C3,C4,B3,0,MIN\(D3,D4\)\)$/,
  );
  expect(gearsheet("rate", input, "--range", "left").stderr).toMatch(/not a range/);
});

test("every kind of sheet gets formulas that follow its own cells, and loses none of them", () => {
  const sheets = Object.values({ ...KEPT_SHEETS, ...PLANETARY_SETS }).filter(
    ([, wanted]) => Array.isArray(wanted) && wanted.some(Boolean),
  );
  const input = newWorkbook(sheets.map(([written], index) => ({ name: `S${index}`, rows: sheet(written) })));
  const output = readWorkbook(rated(saved("in.xlsx", input)));
  const resultsOn = ({ formulas, values }) =>
    [...formulas.values()].map(({ row, column }) => values[row][column]).filter((value) => typeof value === "number");
  const sorted = (numbers) => numbers.map((each) => Number(each.toFixed(6))).sort();
  for (const [index, [written, wanted]] of sheets.entries()) {
    const { values } = output.sheets[index];
    const kept = sheet(written).map((cells, row) => cells.map((cell, column) => cell && values[row][column]));
    expect([kept, sorted(resultsOn(output.sheets[index]))]).toEqual([sheet(written), sorted(wanted.filter(Boolean))]);
  }
  // Our formula engine, reading the formulas afresh, must find the stored values right.
  expect(gearsheet("recalc", saved("out.xlsx", patchWorkbook(output, new Map())), "--check")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("up to date"),
  });
});

test.each([
  ["trial-then-chosen.xlsx", "E4", 26, 153],
  ["compound-train.csv", "B5", 50, 33],
  ["planetary.csv", "E2", 2, 60],
])("in %s, a result follows %s", (name, address, value, wanted) => {
  const workbook = readWorkbook(rated(`${LAYOUTS}/${name}`));
  const path = saved(
    "edited.xlsx",
    patchWorkbook(workbook, new Map([[workbook.sheets[0], [{ ...parsePlace(address), value }]]])),
  );
  expect(gearsheet("recalc", path, "--check").stdout).toContain(`but should hold ${wanted}.`);
});

describe("results cover nothing", () => {
  const corner = (name, column, row) =>
    `<${name}><col>${column}</col><colOff>0</colOff><row>${row}</row><rowOff>0</rowOff></${name}>`;
  const withDrawing = (anchor) =>
    xlsx(
      { A: PAIRS },
      {
        parts: {
          "xl/worksheets/_rels/sheet1.xml.rels": relationships([["drawing", "../drawings/drawing1.xml"]]),
          "xl/drawings/drawing1.xml": `<wsDr>${anchor}</wsDr>`,
        },
      },
    );

  test.each([
    [
      "a chart between two cells",
      withDrawing(`<twoCellAnchor>${corner("from", 4, 0)}${corner("to", 9, 14)}</twoCellAnchor>`),
      "K2",
    ],
    // 100 points is two columns of the usual width, and a little of a third.
    [
      "a picture with a size",
      withDrawing(`<oneCellAnchor>${corner("from", 4, 1)}<ext cx="1270000" cy="1270000"/></oneCellAnchor>`),
      "H2",
    ],
    [
      "a chart that is not in the way",
      withDrawing(`<twoCellAnchor>${corner("from", 4, 5)}${corner("to", 9, 14)}</twoCellAnchor>`),
      "E2",
    ],
    ["a merge", xlsx({ A: { ...PAIRS, after: '<mergeCells><mergeCell ref="E1:G2"/></mergeCells>' } }), "H2"],
    ["stray cells", xlsx({ A: { ...PAIRS, XFD1: "x", Z100000: 1 } }), "E2"],
  ])("%s", (_, bytes, place) => expect(formulaPlaces(rated(saved("in.xlsx", bytes)))).toEqual([place]));
});

describe("nothing of the user's is changed", () => {
  test("labels 1.1 and 1.10 stay two, as text and in a workbook", () => {
    const input = `${LAYOUTS}/labels-and-sign-off.csv`;
    expect(gearsheet("rate", input).stdout).toMatch(/\n1\.1,25,.*\n1\.10,20,[^\n]*\n$/);
    const lone = saved("in.csv", "pos,z1,z2,m\n2.10,20,60,2.50");
    expect(gearsheet("rate", lone, "--what", "aw").stdout).toContain("\n2.10,20,60,2.5,100");
    expect(["A2", "D2"].map(cellsOf(rated(lone)).value)).toEqual(["2.10", 2.5]);
  });

  test("a date is printed as a date, and one under the table is no gear", () => {
    const date = (address, value) => ({ ...parsePlace(address), value, style: { numberFormat: "dd.mm.yyyy" } });
    const rows = sheet("Drawn | z1 | z2 | m\n| 20 | 60 | 2\nIvanenko");
    const input = saved("in.xlsx", newWorkbook([{ name: "A", rows, cells: [date("A2", 45_356), date("B3", 41_703)] }]));
    expect(gearsheet("rate", input, "--what", "aw").stdout).toBe("Drawn,z1,z2,m,aw [mm]\n2024-03-05,20,60,2,80\n");
  });

  test("a semicolon file of whole numbers gets decimal commas", () => {
    const input = saved("in.csv", "z1;z2;m\n20;55;3");
    gearsheet("rate", input, "--what", "aw", "-o", `${input}.csv`);
    expect(readFileSync(`${input}.csv`, "utf8")).toContain("20;55;3;112,5");
  });

  test("a file that takes its own results keeps its title, its notes and its text", () => {
    const lines = ["Crane, order 12", "", "pos,z1,z2,m", '"1.10",20,60,2.50', "=A1,20,55,3", "Checked,05.03.2014", ""];
    const path = saved("same.csv", lines.join("\n"));
    expect(gearsheet("rate", path, "--what", "aw", "-o", path).status).toBe(0);
    const added = ["", "", ",aw [mm]", ",100", ",112.5", "", ""];
    expect(readFileSync(path, "utf8")).toBe(lines.map((line, index) => line + added[index]).join("\n"));
  });

  test("one that can't keep them is refused", () => {
    const path = saved("same.txt", "Crane\nz1  z2  m\n20  60  2\n");
    expect(gearsheet("rate", path, "--what", "aw", "-o", path)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("another name"),
    });
    expect(readFileSync(path, "utf8")).toBe("Crane\nz1  z2  m\n20  60  2\n");
  });

  test.skipIf(process.platform === "win32")("the file is written though the pipe is closed", () => {
    const input = saved("in.csv", `z1,z2,m\n${"20,60,2\n".repeat(19_000)}`);
    const script = '"$0" dist/cli.js rate "$1" --what aw --json -o "$1.csv" 2>&1 | head -1';
    spawnSync("sh", ["-c", script, process.execPath, input]);
    expect(readFileSync(`${input}.csv`, "utf8").trim().split("\n")).toHaveLength(19_001);
  });
});

test(".xls and .ods are read through LibreOffice", (context) => {
  needLibreOffice(context);
  const folder = scratchFolder();
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  for (const format of ["xls", "ods"]) {
    execFileSync(
      findLibreOffice(),
      [profile, "--headless", "--convert-to", format, "--outdir", folder, `${LAYOUTS}/side-by-side.xlsx`],
      { stdio: "ignore" },
    );
    expect(distances(join(folder, `side-by-side.${format}`))).toEqual([36, 52.5]);
  }
});
