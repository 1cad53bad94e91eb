import { expect, test } from "vitest";
import { call, expectNear, refusal, value } from "../../../../support/call.js";

const PAIR = [23, 88, 10, 24.517, 100];
const mesh = (what, options, pair = PAIR, power = 670) => [what, ...pair, power, 800, 0, 0, 1, options];

test.each([
  ["best", "pmax"],
  ["quiet", "te_pp"],
])("the %s relief and crowning, typed back, give the %s that they were listed with", (search, result) => {
  const asked = `${search}_relief; ${search}_crowning; ${search}_${result}; ${result}`;
  const [[relief, crowning, listed, unmodified]] = call("GEAR_MESH", ...mesh(asked, "misalignment=30"));
  const options = `misalignment=30; relief=${relief}; crowning=${crowning}`;
  expectNear(value("GEAR_MESH", ...mesh(result, options)), listed);
  expect(listed).toBeLessThan(0.9 * unmodified);
});

test("the stiffness is ISO 6336's unless it is given", () => {
  const rated = value("ISO_RATING", "stiffness", ...PAIR, 670, 800, 1000, "carburised", "carburised");
  expect(value("GEAR_MESH", ...mesh("stiffness", ""))).toBe(rated);
  const approach = (stiffness) => value("GEAR_MESH", ...mesh("te_mean", `stiffness=${stiffness}`));
  expectNear(approach(7), 2 * approach(14));
});

test("a herringbone is one half under half the load", () => {
  const results = "pmax; KHbeta; te_pp";
  expect(call("GEAR_MESH", ...mesh(results, "herringbone=yes; crowning=8", [23, 88, 10, 24.517, 200], 1340))).toEqual(
    call("GEAR_MESH", ...mesh(results, "crowning=8")),
  );
});

test.each([
  ["", /peak is at a tooth's tip/],
  ["misalignment=200", /one end of the face carries nothing/],
  ["method=chernets", /only rounding and E/],
  ["relief=20", /^$/],
])("warnings with %j", (options, warning) => expect(value("GEAR_MESH", ...mesh("warnings", options))).toMatch(warning));

test.each([
  ["relief=0.02", PAIR, /relief.*µm/],
  ["relief=10; ha=0.6", PAIR, /no double contact/],
  ["", [23, 88, 1, 24.517, 1000], /overlap ratio/],
])("%j is refused", (options, pair, message) =>
  expect(refusal("GEAR_MESH", ...mesh("pmax", options, pair))).toMatch(message),
);

test.each(["", "relief=3", "misalignment=3; crowning=2"])(
  "the least helix is a spur pair still, with %j",
  (options) => {
    const [spur, helical] = [0, 0.01].map(
      (helix) =>
        call("GEAR_MESH", "pmax; KHbeta; te_pp; te_mean", 22, 89, 6, helix, 105, 33.7, 837, 0, 0, 1, options)[0],
    );
    helical.forEach((each, i) => expectNear(each, spur[i], 0.003));
  },
);

// A spur pair deflects δ alone and (δ + relief)/2 beside another, so its swing is |δ − relief|/2.
test.each([
  [1, 20, 0],
  [0.5, 15, 2.5],
  [0.25, 10, 5],
])("a spur pair that deflects 20 µm is quietest from %f of its load with %d µm", (share, relief, swing) => {
  const torque = (14 * 20 * 50 * 50 * Math.cos(Math.PI / 9)) / 1000;
  const [found] = call(
    "GEAR_MESH",
    ...mesh("quiet_relief; quiet_te_max", `stiffness=14; light_load=${share}`, [25, 75, 4, 0, 50], `${torque} Nm`),
  );
  expect(found).toEqual([expect.closeTo(relief, 1), expect.closeTo(swing, 1)]);
});

test("the quiet modification is quieter than none at every load from a quarter up", () => {
  const [[relief, crowning]] = call("GEAR_MESH", ...mesh("quiet_relief; quiet_crowning", ""));
  for (let share = 0.25; share <= 1; share += 0.125) {
    const swing = (options) => value("GEAR_MESH", ...mesh("te_pp", options, PAIR, 670 * share));
    expect(swing(`relief=${relief}; crowning=${crowning}`)).toBeLessThan(1.01 * swing(""));
  }
});

test("a peak at the entry is at a roll angle of exactly 0", () => {
  expect(value("GEAR_MESH", ...mesh("peak_roll", "", [14, 60, 4, 0, 40], 20).with(8, 0.2))).toBe(0);
});
