import fc from "fast-check";
import { expect, test } from "vitest";
import { findFunction } from "../../../../functions/catalogue.js";
import { combinedSafety } from "../../../../src/shaft/fatigue.js";
import { call, column, expectNear, value } from "../../../support/call.js";
import { argumentsFor, seededDesigns } from "../../../support/seeded/index.js";

const STEPS = "40|40; 50|48|keyway; 12|56; 70|60|plain; 12|50; 25|40";
const LOADS = "driven_gear|65|210|12|right|180|45; driving_gear|137|68|10|right|0|70";
const SHAFT = [STEPS, LOADS, 12, 197];

test("the safeties in bending and torsion combine as in a published course project", () => {
  expectNear(combinedSafety({ sigma: 5.62, tau: 16.36 }), 5.31, 0.002);
});

test("a column of torques gives a column, and twice the torque halves the safety", () => {
  const [[once], [twice], [unused]] = call("SHAFT_CHECK", "safety", ...SHAFT, column(300, 600, ""), 900);
  expectNear(once, 2 * twice);
  expect(unused).toBe("");
});

test("tables with headers, units and Ukrainian words, in any order, are the same shaft", () => {
  const steps = [
    ["Діаметр, см", "Довжина", "З’єднання"],
    ["4,0", 100, "шпонка"],
    [0, 0, 0],
    [3.5, 100, ""],
  ];
  const loads = [
    ["at", "kind", "radial [kgf]", "d", "angle"],
    [50, "ведуче колесо", 0, 80, 90],
    [200, "вхідний шків", 100, 0, 0],
  ];
  const plain = ["100|40|keyway; 100|35", "driving_gear|50|80|||90; input_pulley|200||||||||980.665"];
  const results = (...tables) => call("SHAFT_CHECK", "radial_a; radial_b; safety", ...tables, 0, 150, 100, 700)[0];
  expect(results(steps, loads)).toEqual(results(...plain).map((each) => expect.closeTo(each, 6)));
});

test("like hands on an intermediate shaft oppose their thrusts", () => {
  const [[first, second, thrust]] = call("SHAFT_CHECK", "Fa1; Fa2; thrust", ...SHAFT, 300, 900, "rotation=ccw");
  // The right-hand driver turns anticlockwise, so it is pushed to the right, away from A.
  expectNear(thrust, first - second);
});

test("the sections and the diagram hold the check's weakest section and highest moment", () => {
  for (const design of seededDesigns("SHAFT_CHECK", 60, "tables")) {
    const callFor = (name, more) => call(name, ...argumentsFor(findFunction(name), { ...design, ...more }));
    const [[safety, moment]] = callFor("SHAFT_CHECK", { what: "safety; moment_max" });
    if (typeof safety !== "number") continue;
    const { strength, ...unrated } = design;
    const diagram = call("SHAFT_DIAGRAM", ...argumentsFor(findFunction("SHAFT_DIAGRAM"), unrated)).slice(1);
    const sections = callFor("SHAFT_SECTIONS", { strength }).slice(1);
    expect(Math.min(...sections.map((row) => row[3]))).toBe(safety);
    expect(Math.max(...diagram.map((row) => row[4]))).toBeCloseTo(moment, 6);
  }
});

test("the misalignment at a gear raises a rating's face load factor", () => {
  const gap = value("SHAFT_CHECK", "misalignment2", ...SHAFT, 300, 900);
  const pair = [22, 88, 3, 10, 70, "300 Nm", 300, 10_000, "improved 280 HB", "improved 250 HB", 0, 0];
  const before = value("ISO_RATING", "Fbetax", ...pair);
  expectNear(value("ISO_RATING", "Fbetax", ...pair, `misalignment=${gap}`), before + gap);
});

test("tables with any cells spoiled give finite figures, or an error that names its cause", () => {
  const cell = fc.oneof(
    fc.constantFrom("", 0, -1, 1e-9, 1e9, 209, 209.0000001, "zero", "force", "both", "at", "1,500", "|", true, "5 in"),
    fc.double(),
    fc.integer({ min: 1, max: 250 }),
  );
  const edit = fc.tuple(fc.nat(1), fc.nat(5), fc.nat(11), cell);
  let answered = 0;
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const tables = [STEPS, LOADS].map((written, i) =>
        written.split("; ").map((row) => Array.from({ length: i ? 12 : 7 }, (_, j) => row.split("|")[j] ?? "")),
      );
      for (const [table, row, place, content] of edits) {
        const cells = tables[table][row % tables[table].length];
        cells[place % cells.length] = content;
      }
      const [results] = call("SHAFT_CHECK", "radial_a; safety; slope_b; deflection_max", ...tables, 12, 197, 300, 900);
      if (results.every(Number.isFinite)) answered++;
      else expect(results[0].message).toMatch(/steps|loads|load |step |supports|shaft/i);
    }),
    { numRuns: 600 },
  );
  expect(answered).toBeGreaterThan(60);
});
