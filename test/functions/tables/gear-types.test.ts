import { describe, expect, test } from "vitest";
import { FAMILIES } from "../../../functions/catalogue.js";
import { findDesigns } from "../../../functions/tables/find-designs.js";
import { call, refusal, value } from "../../support/call.js";
import { expectResults, sheet } from "./sheets.js";

/** Each family that a search of the sheet finds, with its number of designs. */
const found = (written) =>
  Object.fromEntries(
    findDesigns(FAMILIES, sheet(written)).map(({ table }) => [
      table.family.name,
      table.sections.flatMap(({ designs }) => designs).length,
    ]),
  );

const warningsOf = (name, what, written) => call(name, `${what}; warnings`, sheet(written)).at(-1)[1];

const STEEL = "carburised 60 HRC";

// 30 and 40 teeth of module 4 have a cone distance of 100 mm. With a face of 20 mm, the mean module is 3.6 mm.
const BEVEL_SHEETS = {
  "a titled list": "Straight bevel gears\nz1 | z2 | Module | Face width\n30 | 40 | 4 | 20",
  "symbols, told by the spiral": "z1 | z2 | me | Spiral angle | b | Shaft angle\n30 | 40 | 4 | 35 | 20 | 90",
  "the mean normal module": "Spiral bevel gears\nz1 | z2 | mn | βm | b\n30 | 40 | 3.117691 | 30 | 20",
  "inches and a diametral pitch":
    "Straight bevel set\nPinion teeth | Gear teeth | DP | Face, in\n30 | 40 | 6.35 | 0.75",
  "a Russian card": `Коническая прямозубая передача
    Число зубьев шестерни | 30
    Число зубьев колеса | 40
    Внешний окружной модуль, мм | 4
    Ширина венца, мм | 20
    Межосевой угол, град | 90`,
  "a Ukrainian list with the mean module": `Конічні передачі з круговими зубами
    z1 | z2 | Середній нормальний модуль, мм | Кут нахилу зуба, град | Ширина вінця, мм
    30 | 40 | 3,117691 | 30 | 20`,
  "a line for each gear":
    "Straight bevel gears\nPart | Teeth | Module | Face width\nPinion | 30 | 4 | 20\nWheel | 40 | 4 | 20",
};

describe.each(Object.entries(BEVEL_SHEETS))("bevel: %s", (_, written) => {
  test("is found", () => expect(found(written)).toEqual({ BEVEL_TABLE: 1 }));
  test("and read with no doubt", () => {
    expectResults(call("BEVEL_TABLE", "Re", sheet(written, 0)), [100]);
    expect(call("BEVEL_TABLE", "warnings", sheet(written)).flat().join("")).toBe("warnings");
  });
});

test("a bevel pair is rated from the wheel's torque, with each gear's material", () => {
  const written = `z1 | z2 | me | Spiral angle | b | T2, Nm | n1 | Hours | Material
    30 | 40 | 4 | 35 | 20 | 400 | 960 | 8000 | ${STEEL}`;
  const direct = value("BEVEL_RATING", "SF1", 30, 40, 4, 35, 20, "300 Nm", 960, 8000, STEEL, STEEL);
  expectResults(call("BEVEL_TABLE", "SF1", sheet(written)), [direct]);
});

test.each([
  ["z1 | z2 | Module | Spiral angle | b\n30 | 40 | 4 | 35 | 20", /read as the outer transverse module/],
  ["z1 | z2 | me | b\n30 | 40 | 4 | 20", /taken as straight/],
  ["z1 | z2 | me | β | b | Angle\n30 | 40 | 4 | 0 | 20 | 70", /"Angle".*shaft_angle/],
])("what a bevel table leaves open is a warning: %s", (written, message) => {
  expect(warningsOf("BEVEL_TABLE", "Re", written)).toMatch(message);
});

test("a hypoid is refused, by its title, its type or its offset", () => {
  const [header, row] = ["z1 | z2 | me | β | b", "11 | 41 | 5 | 45 | 30"];
  expect(found(`Hypoid final drive\n${header}\n${row}`)).toEqual({ BEVEL_TABLE: 1 });
  expect(refusal("BEVEL_TABLE", "Re", sheet(`Hypoid final drive\n${header}\n${row}`))).toMatch(/hypoid/);
  for (const [name, hypoid, plain] of [
    ["Type", "hypoid", "spiral bevel"],
    ["Offset", 30, 0],
    ["Гипоидное смещение, мм", 30, 0],
  ]) {
    const cells = call("BEVEL_TABLE", "Re", sheet(`${header} | ${name}\n${row} | ${hypoid}\n${row} | ${plain}`)).flat();
    expect(cells.slice(1)).toEqual([{ code: "#VALUE!", message: expect.stringMatching(/hypoid/) }, expect.any(Number)]);
  }
});

// Module 8, q = 10 and 40 teeth give 200 mm.
const WORM_SHEETS = {
  "symbols alone": "z1 | z2 | m | q\n2 | 40 | 8 | 10",
  words: "Worm starts | Worm wheel teeth | Axial module | Diameter factor\n2 | 40 | 8 | 10",
  "a ratio and the worm's diameter": "Worm gears\nStarts | Ratio | Module | Worm pitch diameter, mm\n2 | 20 | 8 | 80",
  "a Russian card": `Червячная передача
    Число заходов червяка | 2
    Число зубьев червячного колеса | 40
    Модуль, мм | 8
    Коэффициент диаметра червяка | 10
    Межосевое расстояние, мм | 200`,
  "a Ukrainian list":
    "Число витків черв'яка | Число зубів колеса | Модуль | Коефіцієнт діаметра черв'яка\n2 | 40 | 8 | 10",
};

describe.each(Object.entries(WORM_SHEETS))("worm: %s", (_, written) => {
  test("is found", () => expect(found(written)).toEqual({ WORM_TABLE: 1 }));
  test("and read with no doubt", () => {
    expectResults(call("WORM_TABLE", "aw", sheet(written, 0)), [200]);
    expect(call("WORM_TABLE", "warnings", sheet(written)).flat().join("")).toBe("warnings");
  });
});

test("a worm's load follows from its wheel's through the efficiency, and its steel and length are not the wheel's", () => {
  const written = (header, load) => `z1 | z2 | m | q | b1 | b2 | ${header} | Worm speed | Worm material | Wheel material
    2 | 40 | 8 | 10 | 130 | 70 | ${load} | 960 | 40Х 50 HRC | БрО10Ф1 chill`;
  const allowed = value("WORM_RATING", "Ft2_allowed", 2, 40, 8, 10, 70, 4, 960, "БрО10Ф1 chill");
  expectResults(call("WORM_TABLE", "T2; Ft2_allowed", sheet(written("T2, Nm", 700))), [700, allowed]);
  expectResults(call("WORM_TABLE", "T2", sheet(written("P2, kW", 3))), [3000 / ((48 * Math.PI) / 30)]);
});

test("a worm pair's centre distance shows a shift that is missing", () => {
  expect(warningsOf("WORM_TABLE", "gamma", "z1 | z2 | m | q | aw\n1 | 50 | 5 | 12.5 | 160")).toMatch(/156.3/);
});

test("in a list of several types, each row is found as its own", () => {
  const written = `Type | z1 | z2 | m | β | b | q
    bevel | 30 | 40 | 4 | 0 | 20
    helical | 20 | 60 | 2 | 12 | 30
    | 21 | 63 | 2 | 0 | 30
    worm | 2 | 40 | 8 | | 70 | 10`;
  expect(found(written)).toEqual({ BEVEL_TABLE: 1, GEAR_TABLE: 2, WORM_TABLE: 1 });
  expect(call("BEVEL_TABLE", "Re", sheet(written))[2][0].message).toMatch(/bevel pairs, and not this one/);
  expect(call("BEVEL_TABLE", "Re", sheet("Type | z1 | z2 | m | b\nspur | 20 | 60 | 2 | 30"))[1][0].message).toMatch(
    /another type/,
  );
});

test("the two stages of a reducer are each found by their title", () => {
  const written = `Bevel stage\nz1 | z2 | m | b\n30 | 40 | 4 | 20\n\nSpur stage\nz1 | z2 | m | b\n20 | 60 | 2 | 30`;
  expect(found(written)).toEqual({ BEVEL_TABLE: 1, GEAR_TABLE: 1 });
  const cells = call("BEVEL_TABLE", "Re", sheet(written)).flat();
  expect([cells[2], cells[6].message]).toEqual([expect.closeTo(100), expect.stringMatching(/not this one/)]);
});

test.each([
  "Bevel-helical reducer, second stage\nz1 | z2 | m | b\n20 | 60 | 2 | 30",
  "z1 | z2 | m | b\n20 | 60 | 2 | 30\n\nDriven through a worm reducer",
  "Подшипники конические\nz1 | z2 | m | b\n20 | 60 | 2 | 30",
])("a cylindrical pair stays one: %s", (written) => expect(found(written)).toEqual({ GEAR_TABLE: 1 }));
