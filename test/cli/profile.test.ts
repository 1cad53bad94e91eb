import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { call } from "../support/call.js";
import { gearsheet } from "../support/cli.js";
import { readDxf } from "../support/dxf.js";

const folder = mkdtempSync(join(tmpdir(), "gearsheet-"));
const file = join(folder, "wheel.dxf");
afterAll(() => rmSync(folder, { recursive: true }));

test("the DXF is one closed polyline in mm, with ECC_PROFILE's points", () => {
  const { status, stdout } = gearsheet("profile", "11", "4 cm", "5,5", "3", "--tolerance", "5 µm", "-o", file);
  expect([status, stdout]).toEqual([0, expect.stringContaining("tolerance 0.005 mm")]);
  const drawing = readFileSync(file, "utf8");
  expect(drawing).toMatch(/\$INSUNITS\n70\n4\n/);
  const polylines = drawing.split("\n0\nLWPOLYLINE\n").slice(1);
  expect(polylines).toHaveLength(1);
  const lines = polylines[0].split("\n0\nENDSEC")[0].split("\n");
  const group = (code) => lines.filter((_, i) => i % 2 === 1 && lines[i - 1] === code).map(Number);
  expect(group("70")).toEqual([1]);
  const points = call("ECC_PROFILE", 11, 40, 5.5, 3, "tolerance=0.005").slice(1, -1);
  expect(group("10")).toEqual(points.map(([x]) => expect.closeTo(x, 6)));
  expect(group("20")).toEqual(points.map(([, y]) => expect.closeTo(y, 6)));
});

test("an undercut wheel is written, with a warning", () => {
  expect(gearsheet("profile", "11", "40", "3.5", "6", "-o", file)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("undercuts"),
  });
});

test("so is an elongated wheel that its rollers can't drive", () => {
  expect(gearsheet("profile", "11", "40", "7", "10", "-o", file)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("no roller drives"),
  });
});

test("an involute gear is written with its table, and a negative number is no flag", () => {
  const ring = ["2", "24", "-70", "3", "12°", "30", "8-В", "0,2", "-0.4"];
  const { status, stdout, stderr } = gearsheet(
    "profile",
    "gear",
    ...ring,
    "--options",
    "hand=left",
    "--tolerance",
    "5 µm",
    "--lang",
    "ru",
    "-o",
    file,
  );
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringContaining("0.005 mm"),
    expect.stringContaining("ГОСТ 1643"),
  ]);
  const { texts, outline } = readDxf(readFileSync(file, "utf8"));
  expect(texts).toEqual(expect.arrayContaining(["Левое", "+0,4", "8-B"]));
  expect(outline.length % 70).toBe(0);
  expect(gearsheet("profile", "gear", ...ring.with(6, "8-Q"), "-o", file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not an accuracy code"),
  });
});

test("a refusal leaves the old file as it was", () => {
  writeFileSync(file, "old");
  expect(gearsheet("profile", "11", "40", "2.5", "12", "-o", file)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("roller_radius = 12"),
  });
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["wheel.dxf"], "old"]);
});
