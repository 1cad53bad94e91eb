import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { newWorkbook } from "../../files/xlsx/index.js";
import { SHEETS } from "../functions/tables/layouts.js";
import { CONVEYOR, sheet } from "../functions/tables/sheets.js";
import { gearsheet } from "../support/cli.js";
import { needLibreOffice, shownByLibreOffice } from "../support/libreoffice.js";
import { cellsOf, scratchFolder, zipped } from "../support/xlsx.js";

const FIXTURES = "test/fixtures/tables";
const EXPECTED = JSON.parse(readFileSync(`${FIXTURES}/expected-pmax.json`, "utf8"));
const HEADER = "name,z1,z2,m,beta,b,P,n";
const DESIGN = "25,99,2.5,12.5,63,7.5,1450";

// The command is run synchronously, and Vitest gives up on a worker that stays silent for a minute.
afterEach(() => setTimeout(10));

function saved(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

const workbookOf = (sheets) =>
  saved("in.xlsx", newWorkbook(Object.entries(sheets).map(([name, written]) => ({ name, rows: sheet(written) }))));
const designsOf = (...args) => JSON.parse(gearsheet("rate", ...args, "--json").stdout);
const near = (pressure) => (pressure === null ? null : expect.closeTo(pressure, 2));

function rated(input, ...args) {
  const output = join(scratchFolder(), "out.xlsx");
  expect(gearsheet("rate", input, "-o", output, ...args)).toMatchObject({ status: 0 });
  return output;
}

/** Our formula engine, reading the written formulas afresh, must find the stored values right. */
const expectLive = (path) => expect(gearsheet("recalc", path, "--check")).toMatchObject({ status: 0 });

describe("printing", () => {
  test.each(Object.entries(EXPECTED))("%s gives its reference pressures", (name, pressures) => {
    expect(designsOf(`${FIXTURES}/${name}`).map(({ pmax }) => pmax)).toEqual(pressures.map(near));
  });

  test("a failed design has null and an error, and is counted", () => {
    const { status, stdout, stderr } = gearsheet(
      "rate",
      `${FIXTURES}/gears-one-bad-row.csv`,
      "--json",
      "--what",
      "pmax; aw",
    );
    expect(JSON.parse(stdout)[1]).toEqual({
      pmax: null,
      aw: null,
      error: expect.stringContaining('module = "see drawing"'),
    });
    expect([status, stderr]).toEqual([0, expect.stringContaining("1 of 3 designs failed. The first is in row 3")]);
  });

  test("CSV has the table's own columns, whose text stays text", () => {
    const { stdout } = gearsheet("rate", saved("in.csv", `${HEADER}\n=1+1,${DESIGN}\n`));
    expect(stdout).toBe(`${HEADER},pmax [MPa]\n'=1+1,${DESIGN},${CONVEYOR}\n`);
  });

  test("a CSV file is written in the style of the one that was read", () => {
    const output = join(scratchFolder(), "out.csv");
    gearsheet("rate", `${FIXTURES}/gears-uk-cp1251.csv`, "-o", output);
    expect(readFileSync(output, "utf8")).toMatch(/^\ufeffНазва;.*\r\nTraction;23;88;10;24,517;.*;846,773/);
  });

  test("every sheet with a table is rated, and --sheet picks one", () => {
    const table = `${HEADER}\na,${DESIGN}`.replaceAll(",", "|");
    const path = workbookOf({ Notes: "Read me", A: table, B: table });
    expect(designsOf(path)).toEqual(["A", "B"].map((name) => ({ sheet: name, pmax: near(CONVEYOR) })));
    expect(designsOf(path, "--sheet", "b")).toEqual([{ pmax: near(CONVEYOR) }]);
  });

  test("an unclear column stops the run, can be shown, and can be mapped", () => {
    const path = saved("in.csv", `name,z1,z2,m,beta,b,N,Drehzahl\na,${DESIGN}`);
    expect(gearsheet("rate", path)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining('"power=N"'),
    });
    expect(gearsheet("rate", path, "--mapping").stdout).toContain("#8,Drehzahl,,,not used");
    expect(designsOf(path, "--options", "speed=Drehzahl")).toEqual([{ pmax: near(CONVEYOR) }]);
  });

  test("a table of bearings needs no --what", () => {
    const path = saved("in.csv", "Load [kgf],Balls,Ball diameter,rpm,Hours\n180,12,7.14,1000,1000");
    expect(designsOf(path)).toEqual([{ wear: expect.closeTo(0.0275, 4) }]);
  });

  test("a long run shows its progress, and writes every row once", () => {
    const path = saved("in.csv", `${HEADER}\n${`a,${DESIGN}\n`.repeat(20_000)}`);
    expect(gearsheet("rate", path, "-o", `${path}.csv`).stderr).toContain("Rated 10000 of 20000 designs (50%)");
    const [, ...rows] = readFileSync(`${path}.csv`, "utf8").trimEnd().split("\r\n");
    expect([rows.length, [...new Set(rows)]]).toEqual([20_000, [`a,${DESIGN},${CONVEYOR}`]]);
  });
});

describe("-o out.xlsx", () => {
  test.each(["gears-inch.csv", "gears-one-bad-row.csv", "gears-ru-torque.xlsx"])("%s gets live formulas", (name) => {
    expectLive(rated(`${FIXTURES}/${name}`, "--what", "pmax; aw; warnings"));
  });

  test("so does every layout", () => {
    const tables = Object.values(SHEETS).map(([written], index) => [`S${index}`, written]);
    const input = workbookOf(Object.fromEntries(tables));
    const pressures = Object.values(SHEETS).flatMap(([, wanted]) => wanted);
    expect(designsOf(input).map(({ pmax }) => pmax)).toEqual(pressures.map(near));
    expectLive(rated(input));
  });

  test("a plain table gets the formula that one would type, and a merged input is followed", () => {
    const rows = sheet(
      "z1 | z2 | m | β | b, cm | P | n\n25 | 99 | 2.5 | 12.5 | 6.3 | 30 | 1450\n25 | 99 | 2.5 | | 6.3 | 7.5 | 1450",
    );
    const merges = [{ row: 1, column: 3, rows: 2, columns: 1 }];
    const cells = cellsOf(readFileSync(rated(saved("in.xlsx", newWorkbook([{ name: "A", rows, merges }])))));
    expect(cells.formula("H3").text).toMatch(/GEAR_PMAX\(A3,B3,C3,D2,E3\*10,F3,G3\)$/);
    expect([cells.value("H1"), cells.value("H3")]).toEqual(["pmax [MPa]", near(CONVEYOR)]);
  });

  test("a long table that single calls can't read gets one spilling formula", () => {
    const output = rated(saved("in.csv", `z1,u,m,beta,b,P,n\n${"25,3.96,2.5,12.5,63,7.5,1450\n".repeat(201)}`));
    const cells = cellsOf(readFileSync(output));
    expect([cells.formula("H1").text, cells.value("H202")]).toEqual([
      expect.stringContaining("GEAR_TABLE("),
      near(CONVEYOR),
    ]);
    expectLive(output);
  });

  test("LibreOffice shows the values", (context) => {
    needLibreOffice(context);
    const layouts = {
      new: `${FIXTURES}/gears-sideways.csv`,
      patched: workbookOf({ A: SHEETS["a program's column names"][0] }),
      picked: workbookOf({ A: SHEETS["both gears' teeth in one cell"][0] }),
    };
    const shown = shownByLibreOffice(
      Object.fromEntries(Object.entries(layouts).map(([name, path]) => [name, readFileSync(rated(path))])),
    );
    for (const rows of Object.values(shown)) expect(rows.flat().map(Number)).toContainEqual(near(CONVEYOR));
  });
});

describe("refusals", () => {
  const ods = zipped({ mimetype: "application/vnd.oasis.opendocument.spreadsheet", "content.xml": "<a/>" });
  test.each([
    ["old.xls", Buffer.from("d0cf11e0a1b11ae1".padEnd(1024, "0"), "hex"), /save.*\.xlsx/i],
    ["calc.ods", ods, /save.*\.xlsx/i],
    ["empty.csv", "", /is empty/],
    ["headers.csv", HEADER, /no designs/],
    ["notes.txt", "Call the foundry", /no row or column of headers/],
    ["quote.csv", `${HEADER}\n"a,${DESIGN}\nb,${DESIGN}`, /row 2 is never closed/],
    [
      "greek.csv",
      Buffer.from(`name,z1,z2,m,"Helix, \xec\xef\xdf\xf1\xe5\xf2",b,P,n\na,${DESIGN}`, "latin1"),
      /give --encoding/,
    ],
  ])("%s, and the output file is kept", (name, content, message) => {
    const output = saved("out.xlsx", "earlier");
    // With no PATH, LibreOffice is not found.
    vi.stubEnv("PATH", "").stubEnv("SOFFICE_PATH", "");
    onTestFinished(() => void vi.unstubAllEnvs());
    const { status, stderr } = gearsheet("rate", saved(name, content), "-o", output);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
    expect([readFileSync(output, "utf8"), readdirSync(join(output, ".."))]).toEqual(["earlier", ["out.xlsx"]]);
  });

  test("a sheet that the options don't suit is not passed over", () => {
    const table = (speed) => `name,z1,z2,m,beta,b,P,${speed}\na,${DESIGN}`.replaceAll(",", "|");
    const path = workbookOf({ A: table("Drehzahl"), B: table("rpm") });
    expect(gearsheet("rate", path, "--options", "speed=Drehzahl").stderr).toMatch(/Sheet "B".*no column "Drehzahl"/);
  });
});
