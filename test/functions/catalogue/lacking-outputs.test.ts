import { expect, test } from "vitest";
import { CATALOGUE, findFunction } from "../../../functions/catalogue.js";
import { call, callIn, refusal, value } from "../../support/call.js";

const SPUR = [20, 50, 3, 0, 30];
const HELICAL = [20, 50, 3, 15, 40];
const RING = [24, -70, 3, 0, 30];
const LOAD = [10, 1000];
const DUTY = [...LOAD, 10_000, "45 200 HB", "20ХН3А"];
const BALLS = [1800, 12, 7.14];
const WORN = [...BALLS, 1000, 1000, 0.1];
const DRY = [...SPUR, ...LOAD, 220, 60, 0, 0, 1, "friction=0"];

// Each row: a design that lacks the output, what the error asks for, and a design that follows that advice.
// prettier-ignore
const CASES = [
  ["BEARING_RATING", "governs", WORN, "pitch_diameter or bearing", [...WORN, "pitch_diameter=30"]],
  ["BEARING_RATING", "race", [...WORN, "m=10; kw=2e-33"], "without m and kw", WORN],
  ["BEARING_FATIGUE", "allowed_load", [...BALLS, 30, 1000], "wanted_life", [...BALLS, 30, 1000, "wanted_life=5000"]],
  ["BEARING_CONTACT", "load_zone", BALLS, "eccentricity > 0", [...BALLS, "eccentricity=2; pitch_diameter=30"]],
  ["BEARING_FIT", "m_low", [[[1e4, 1e5]], [[0.2, 0.28]], 150, 7.14], "3 or more", [[[1e4, 1e5, 1e6]], [[0.2, 0.28, 0.39]], 150, 7.14]],
  ["GEAR_GEOMETRY", "smooth_width", SPUR, "helix ≠ 0", HELICAL],
  ["GEAR_GEOMETRY", "smooth_helix", [20, 50, 3, 0, 9], "width > π·module", [20, 50, 3, 0, 10]],
  ["GEAR_GEOMETRY", "x_min2", RING, "z2 > 0", SPUR],
  ["GEAR_GEOMETRY", "lmin", [...SPUR, 0, 0, "da1=57; da2=143"], "see warnings", SPUR],
  ["GEAR_CONTACT", "p_C", [30, 60, 3, 20, 60, ...LOAD, 1.1, -1.1], "x1 and x2", [...HELICAL, ...LOAD]],
  ["GEAR_SCUFFING", "load_margin", DRY, "friction > 0", DRY.slice(0, -1)],
  ["GOST_RATING", "g0", [...SPUR, ...DUTY, 0, 0, "grade=11; KHv=1.5; KFv=2"], "grade ≤ 10", [...SPUR, ...DUTY]],
  ["ISO_RATING", "yield2", [...SPUR, ...DUTY], "isn't surface-hardened", [...SPUR, ...DUTY.with(-1, "45 200 HB")]],
  ["ECC_DRIVE", "undercut_radius", [11, 40, 5, 3, 10, 50], "throw < radius / z", [11, 40, 3, 3, 10, 50]],
];

test.each(CASES)("%s says what would give it %s", (name, what, lacking, advice, advised) => {
  expect(refusal(name, what, ...lacking).split("It needs ")[1]).toContain(advice);
  value(name, what, ...advised);
});

test.each([
  ...CATALOGUE.filter(({ kind }) => kind === "named").map(({ name, example }) => [name, example.slice(1)]),
  ...CASES.map(([name, , lacking]) => [name, lacking]),
])("every output that %s leaves out of a report names what it needs (%#)", (name, design) => {
  const reported = call(name, "all", ...design).map(([each]) => each);
  const unexplained = findFunction(name).outputs.filter((each) => !reported.includes(each.name) && !each.needs);
  expect(unexplained.map((each) => each.name)).toEqual([]);
});

test("the need is worded in the user's language", () => {
  const [[{ message }]] = callIn("uk", "BEARING_RATING", "governs", ...WORN);
  expect(message).toContain("Потрібно: pitch_diameter або bearing");
});
