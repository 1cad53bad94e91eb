import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../../../functions/cells/problem.js";
import { parseAccuracy } from "../../../../../functions/elements/gear/accuracy/accuracy-code.js";
import { gostCode } from "../../../../../src/gear/accuracy/accuracy.js";

const read = (code) => parseAccuracy(code, "accuracy");
const gost = (kinematic, smoothness, contact, mating, tolerance, js) => ({
  system: "gost",
  kinematic,
  smoothness,
  contact,
  mating,
  tolerance,
  js,
});
const CD25 = { series: "cd", tolerance: 25 };
const iso = (grades, thickness, js) => ({ system: "iso", grades, thickness, js });

test.each([
  [
    ["8-B", "8-В", "8B", "8 – в", "8-8-8-Bb", "8-В ГОСТ 1643-81", "GOST 1643-81: 8-B", "Степень 8-В по ГОСТ 1643"],
    gost(8, 8, 8, "B", "b"),
  ],
  [["8-7-6-Ba", "8-7-6 Ва", "8-7-6Ba", "8—7—6—BA"], gost(8, 7, 6, "B", "a")],
  [["7-Н", "7-Hh"], gost(7, 7, 7, "H", "h")],
  [["7-Е"], gost(7, 7, 7, "E", "h")],
  [["9-8-N-Ах js9"], gost(9, 8, undefined, "A", "x", 9)],
  [
    [
      "ISO 6 cd25 js6",
      "iso 6 25 cd, js 6",
      "ISO 1328-1:2013 class 6, DIN 3967 cd25, js6",
      "6 cd25 js6",
      "ISO6 сd25 JS6",
      "ISO 1328 A6 25cd js6",
    ],
    iso([6, 6], [CD25, CD25], 6),
  ],
  [["ISO 10", "ISO 1328-10", "DIN ISO 1328-1 10"], iso([10, 10])],
  [["ISO 6/7 cd25/e26"], iso([6, 7], [CD25, { series: "e", tolerance: 26 }])],
  [["none", "None"], { system: "none" }],
])("%j", (codes, accuracy) => {
  for (const code of codes) expect(read(code), code).toEqual(accuracy);
});

test.each([
  ["8", "not an accuracy code"],
  ["8-7-B", "not an accuracy code"],
  ["8-G", "not an accuracy code"],
  ["ISO 8-B", "not an accuracy code"],
  ["ISO 6 cd25 js6 js7", "not an accuracy code"],
  ["ISO 625cd", "not an accuracy code"],
  ["ISO 12", "from 1 to 11"],
  ["N-8-8-B", "only the contact grade"],
  ["ISO 6 cd35", "21 to 30"],
  ["ISO 6 k25", "a to h"],
  ["ISO 6 cd25 js4", "js5 to js11"],
  ["7-Ca/V-128", "classes of centre distance"],
  ["DIN 7 e25", "not those of ISO"],
  ["ISO 1328-1:1995 6", "not those of ISO"],
])("%s is refused", (code, words) => {
  expect(() => read(code)).toThrow(words);
});

test("a GOST code reads back as it is written", () => {
  const grade = fc.integer({ min: 3, max: 12 });
  const codes = fc.tuple(grade, grade, grade, fc.constantFrom(..."HEDCBA"), fc.constantFrom(..."hdcbazyx"));
  fc.assert(fc.property(codes, (parts) => void expect(read(gostCode(gost(...parts)))).toEqual(gost(...parts))));
});

test("any text is refused in words, or gives grades that it holds", () => {
  const piece = fc.oneof(
    fc.constantFrom(
      "ISO ",
      "ГОСТ ",
      "js",
      "cd",
      "B",
      "Ва",
      "a",
      "N",
      "-",
      "-",
      " ",
      " ",
      "/",
      "25",
      "7",
      "8",
      "1328",
      "none",
    ),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const nearCode = fc
    .tuple(fc.constantFrom("8-7-6-Ba", "8-B", "ISO 6/7 cd25 js6"), fc.nat(16), fc.nat(2), piece)
    .map(([code, at, cut, put]) => code.slice(0, at) + put + code.slice(at + cut));
  let accepted = 0;
  fc.assert(
    fc.property(
      fc.oneof(
        nearCode,
        fc.array(piece).map((pieces) => pieces.join("")),
      ),
      (code) => {
        let accuracy;
        try {
          accuracy = read(code);
        } catch (error) {
          return error instanceof InputError;
        }
        accepted++;
        const { kinematic, smoothness, contact, grades = [], thickness = [], js } = accuracy;
        const figures = [kinematic, smoothness, contact, js, ...grades, ...thickness.map(({ tolerance }) => tolerance)];
        return figures.every((figure) => figure === undefined || code.match(/\d+/g).map(Number).includes(figure));
      },
    ),
    { numRuns: 3000 },
  );
  expect(accepted).toBeGreaterThan(100);
});
