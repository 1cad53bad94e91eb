import { describe, expect, test } from "vitest";
import { findFunction } from "../../../functions/catalogue.js";
import { sheetValue } from "../../../functions/cells/measure.js";
import { parseNumber } from "../../../functions/cells/number-text.js";
import { problemOf } from "../../../functions/cells/problem.js";
import { readCell } from "../../../functions/cells/quantity.js";
import { say } from "../../../functions/messages/phrase.js";
import { expectNear } from "../../support/call.js";

const quantities = ["GEAR_PMAX", "BEARING_WEAR"].flatMap((name) => [
  ...findFunction(name).parameters,
  ...findFunction(name).options,
]);

/** The value in the quantity's own unit, or the message. */
function read(name, cell, mark?) {
  const quantity = quantities.find((each) => each.name === name && each.range);
  try {
    return sheetValue(quantity, readCell(quantity, cell, { decimalMark: () => mark }));
  } catch (error) {
    return say(problemOf(error).words, "en");
  }
}

describe("text as people type it", () => {
  test.each([
    ["helix", "24,5", 24.5],
    ["helix", "−12.5°", -12.5],
    ["helix", "24°31'", 24 + 31 / 60],
    ["helix", "8° 6′ 34″", 8 + 6 / 60 + 34 / 3600],
    ["helix", "0.2 rad", 11.459155903],
    ["speed", "1 500", 1500],
    ["speed", "1\u00a0500,5 хв⁻¹", 1500.5],
    ["speed", "1450 1/min", 1450],
    ["speed", "1,450.5", 1450.5],
    ["speed", "1.450,5", 1450.5],
    ["module", "8 DP", 3.175],
    ["width", "4 in", 101.6],
    ["width", '1 1/2"', 38.1],
    ["load", "180 кгс", 1765.197],
    ["load", "1,5 kN", 1500],
    ["load", "100 lbf", 444.82216153],
    ["E", "2,1e5", 210_000],
    ["E", "2,1·10⁴ кгс/мм²", 205_939.65],
    ["E", "30*10^6 psi", 206_842.7188],
    ["slip", "1,5%", 0.015],
    ["hours", "90 хв", 1.5],
  ])("%s = %s", (name, cell, want) => expectNear(read(name, cell), want));

  test.each([
    "1,2,3",
    "12 34",
    "10-12",
    "23/88",
    "24°75'",
    "1e",
    "5 ± 1",
    "10²",
    "0x10",
    "Infinity",
    "1..5",
    "-",
    "01.02.2024",
  ])("%s is no number", (cell) => expect(read("width", cell)).toMatch(/^width = /));

  test("case tells mW from MW", () => {
    expect(parseNumber("3 mW").unit).toBe("mW");
    expect(read("power", "3 mw")).toMatch(/unit/);
  });
});

test("steel's modulus in kgf/mm² is not taken for MPa", () => {
  for (const cell of [21_000, "2,1e4"]) expect(read("E", cell)).toMatch(/was it meant in kgf\/mm²/);
  expectNear(read("E", "2,1e4 кгс/мм²"), 21_000 * 9.80665);
  expectNear(read("E", "21 GPa"), 21_000);
});

describe('"1,500"', () => {
  test("takes the only possible reading", () => {
    expectNear(read("module", "1,500"), 1.5);
    expectNear(read("E", "206,000"), 206_000);
  });

  test("takes the reading of the other cells", () => {
    expectNear(read("speed", "1,500", ","), 1.5);
    expectNear(read("speed", "1,500", "."), 1500);
  });

  test("is otherwise refused, with both readings", () => {
    expect(read("speed", "1,500")).toMatch(/1,5 or as 1500/);
  });

  test("with a dot it is a decimal, except among decimal commas", () => {
    expectNear(read("width", "1.125"), 1.125);
    expect(read("width", "1.125", ",")).toMatch(/ambiguous/);
  });
});
