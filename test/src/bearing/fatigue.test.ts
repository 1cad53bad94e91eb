import { expect, test } from "vitest";
import { BEARING } from "../../../functions/elements/bearing/index.js";
import { equivalentThrust } from "../../../src/bearing/ball-load.js";
import { dynamicRating, reliabilityLifeFactor } from "../../../src/bearing/fatigue.js";
import { BEARING_SIZES } from "../../../src/bearing/sizes.js";
import { call, expectNear, value } from "../../support/call.js";

test("each inferred ball set fits its ring and gives its maker's ratings within 0.5 %", () => {
  expect(BEARING_SIZES).toHaveLength(55);
  for (const { iso, C, C0 } of BEARING_SIZES.filter(({ balls }) => balls)) {
    const [[dynamic, atRest]] = call("BEARING_FATIGUE", "C; C0", 1000, null, null, null, 1000, `bearing=${iso}`);
    expectNear(dynamic, C, 0.005);
    expectNear(atRest, C0, 0.005);
  }
});

test("the two forms of C meet at a ball of one inch", () => {
  expectNear(dynamicRating(12, 25.400001, 150), dynamicRating(12, 25.4, 150), 1e-4);
});

test.each([
  [0.9, 1],
  [0.95, 0.64],
  [0.99, 0.25],
  [0.999, 0.093],
  [0.9995, 0.077],
])("a1 at %d is ISO 281's", (reliability, a1) => expectNear(reliabilityLifeFactor(reliability), a1, 0.01));

test("an off-axis load counts as the means of 3600 balls' loads say", () => {
  // At ε = 0.5 a ball carries cos^1.5 ψ of the top load.
  const shares = Array.from({ length: 3600 }, (_, i) => Math.max(0, Math.cos((Math.PI * i) / 1800)) ** 1.5);
  const mean = (power) => (shares.reduce((sum, each) => sum + each ** power, 0) / 3600) ** (1 / power);
  const ringLives = [mean(3), mean(10 / 3)].map((load) => (mean(1) / load) ** 3);
  const life = ((ringLives[0] ** (-10 / 9) + ringLives[1] ** (-10 / 9)) / 2) ** -0.9;
  const thrust = { load: 1, balls: 20, offAxis: { eccentricity: 0.8225, pitchDiameter: 2 } };
  expectNear(equivalentThrust(thrust), life ** (-1 / 3), 5e-4);
});

test("the life at a reliability has that reliability, and its load gives that life", () => {
  const options = "bearing=8204; eccentricity=4; reliability=97%; m=10; kw=1e-40";
  const life = value("BEARING_FATIGUE", "life", 4000, 0, 0, 0, 1000, options);
  const [[byWear, byFatigue, total, governs]] = call(
    "BEARING_RATING",
    "reliability; fatigue_reliability; total_reliability; governs",
    4000,
    0,
    0,
    1000,
    life,
    0.004,
    options,
  );
  expectNear(byFatigue, 0.97);
  expectNear(total, byWear * byFatigue);
  expect(governs).toBe(byWear < 0.97 ? "wear" : "fatigue");
  expectNear(value("BEARING_FATIGUE", "allowed_load", 1, 0, 0, 0, 1000, `${options}; wanted_life=${life}`), 4000);
});

test("wear governs a light load with a tight limit, and fatigue a heavy one with a wide limit", () => {
  expect(
    call("BEARING_RATING", "governs", [[1800], [5000]], 0, 0, 1000, 1000, [[0.03], [0.8]], "bearing=8204"),
  ).toEqual([["wear"], ["fatigue"]]);
});

test.each(BEARING.functions.filter(({ options, kind }) => kind && options.length > 0))(
  "one set of options serves $name",
  ({ name, example, signature }) => {
    const options =
      "bearing=8204; race=hardened; slip=0.02; m=10; kw=2e-33; eccentricity=1; vQ=0.2; vk=0.1; vs=0.1; v_limit=0.1; distribution=lognormal; model=hertz; groove=0.53; E=210000; nu=0.3; reliability=0.95";
    const cells = call(name, ...example.slice(0, signature.length - 1), options).flat();
    expect(cells.filter((cell) => typeof cell === "object")).toEqual([]);
  },
);
