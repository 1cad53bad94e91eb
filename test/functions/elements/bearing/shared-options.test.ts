import { expect, test } from "vitest";
import { call, column, refusal, value } from "../../../support/call.js";

const life = (pitch, options) => call("BEARING_FATIGUE", "L10h", 1800, 12, 7.14, pitch, 1000, options);

test("BEARING_FATIGUE takes the options that the other bearing functions need for a load off the axis", () => {
  const [[wanted]] = life(30, "eccentricity=3");
  expect(wanted).toBeTypeOf("number");
  expect(life(30, "eccentricity=3; pitch_diameter=30")).toEqual([[wanted]]);
  expect(life(0, "eccentricity=3; pitch_diameter=30")).toEqual([[wanted]]);
});

test.each([
  ["values", column("pitch_diameter", 30, 32, 0, 31)],
  ["texts", column("pitch_diameter=30", "pitch_diameter=32", 0, "pitch_diameter=31")],
])("in a column of %s, each row's pitch_diameter is its own, and must agree with the argument", (_, options) => {
  expect(life(column(0, 0, 34, 30), options)).toEqual([
    ...life(column(30, 32, 34), null),
    [{ code: "#VALUE!", message: expect.stringMatching(/pitch_diameter has one value as an argument/) }],
  ]);
});

test("an argument among the options is called one, not matched to the nearest option", () => {
  expect(refusal("BEARING_WEAR", 1800, 12, 7.14, 1000, 1000, "Speed=500")).toMatch(/is an argument of BEARING_WEAR/);
});

test.each(["8204Н", "8204 н", "8204H"])("%s is the size 8204", (written) => {
  expect(value("BEARING_DATA", "iso", written)).toBe(value("BEARING_DATA", "iso", 8204));
});
