import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { value } from "../support/call.js";
import { gearsheet } from "../support/cli.js";
import { cellsOf, changedParts, partsOf, scratchFolder, xlsx } from "../support/xlsx.js";

const STALE = { A1: 670, B1: { f: "GEAR_PMAX(23,88,10,24.517,100,A1,800)", v: 1 }, C1: { f: "B1*2", v: 2 } };
const PMAX = value("GEAR_PMAX", 23, 88, 10, 24.517, 100, 670, 800);

function files(content) {
  const folder = scratchFolder();
  const [input, output] = ["in.xlsx", "out.xlsx"].map((name) => join(folder, name));
  writeFileSync(input, content);
  return { folder, input, output };
}

it("--check fails on stale results and names them, and passes once they are mended", () => {
  const { folder, input, output } = files(xlsx({ S: STALE }));
  const checked = gearsheet("recalc", input, "--check");
  expect(checked.status).toBe(1);
  expect(checked.stdout).toMatch(/S!B1 holds 1, but should hold \d+[^]*S!C1[^]*S!B1 has a missing/);
  expect(readdirSync(folder)).toEqual(["in.xlsx"]);

  const stdout = expect.stringMatching(/^Repaired: S!B1 has a missing[^]*1 repaired by restoring the add-in's prefix/);
  expect(gearsheet("recalc", input, "-o", output)).toMatchObject({ status: 0, stdout, stderr: "" });
  expect(cellsOf(readFileSync(output)).value("C1")).toBeCloseTo(2 * PMAX, 8);
  expect(changedParts(readFileSync(input), readFileSync(output))).toEqual(["xl/worksheets/sheet1.xml"]);
  expect(gearsheet("recalc", output, "--check").status).toBe(0);
});

it("--values writes fresh values to a copy, and never to the original", () => {
  const { input, output } = files(xlsx({ S: STALE }));
  expect(gearsheet("recalc", input, "--values", "-o", input)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("another name"),
  });
  expect(gearsheet("recalc", input, "--values", "-o", output).status).toBe(0);
  const copy = cellsOf(readFileSync(output));
  expect([copy.value("B1"), copy.formula("B1"), copy.formula("C1").text]).toEqual([PMAX, undefined, "B1*2"]);
  expect(new Uint8Array(readFileSync(input))).toEqual(xlsx({ S: STALE }));
});

it("leaves an earlier output as it was when it fails", () => {
  const { folder, input, output } = files(xlsx({ S: { ...STALE, A1: { f: "C1", v: 2 } } }));
  writeFileSync(output, "earlier");
  const { status, stderr } = gearsheet("recalc", input, "-o", output);
  expect([status, readFileSync(output, "utf8"), readdirSync(folder).length]).toEqual([1, "earlier", 2]);
  expect(stderr).toMatch(/^S!\w+ is in a circular reference.*\n$/);
});

it("says in one line what is wrong with a file or a path", () => {
  const { folder, input, output } = files("z1,z2");
  const sound = files(xlsx({ S: { A1: 1 } })).input;
  const failure = (...args) => gearsheet("recalc", ...args).stderr;
  expect(failure(input, "-o", output)).toMatch(/^.*in\.xlsx: This is not an \.xlsx workbook.*\n$/);
  expect(failure(output, "--check")).toMatch(/^.*no such file\.\n$/);
  expect(failure(sound)).toMatch(/-o out\.xlsx/);
  expect(failure(sound, "-o", join(folder, "none", "out.xlsx"))).toMatch(/^.*its folder does not exist\.\n$/);
  expect(failure(sound, "-o", folder)).toMatch(/^.*it is a folder.*\n$/);
  expect(existsSync(output)).toBe(false);
});

it("leaves a read-only file as it is", () => {
  const { input, output } = files(xlsx({ S: STALE }));
  writeFileSync(output, "approved");
  chmodSync(output, 0o444);
  expect(gearsheet("recalc", input, "-o", output).stderr).toMatch(/read-only/);
  expect(readFileSync(output, "utf8")).toBe("approved");
});

it("writes a workbook only under an extension that Excel opens it by", () => {
  const plain = xlsx({ S: STALE });
  const types = partsOf(plain)["[Content_Types].xml"].replace(
    /[^"]*sheet\.main\+xml/,
    "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
  );
  const { folder, input, output } = files(zipSync({ ...unzipSync(plain), "[Content_Types].xml": strToU8(types) }));
  const withMacros = join(folder, "out.xlsm");
  expect(gearsheet("recalc", input, "-o", output).stderr).toMatch(/End its name with \.xlsm/);
  expect(gearsheet("recalc", files(plain).input, "-o", withMacros).stderr).toMatch(/End its name with \.xlsx/);
  expect(gearsheet("rate", "test/fixtures/tables/gears-ru-torque.xlsx", "-o", withMacros).stderr).toMatch(
    /with \.xlsx/,
  );
  expect(gearsheet("recalc", input, "-o", withMacros).status).toBe(0);
});
