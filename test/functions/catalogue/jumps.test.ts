import { describe, expect, test } from "vitest";
import { findFunction } from "../../../functions/catalogue.js";
import { seededDesigns } from "../../support/seeded/index.js";
import { FUNCTIONS_WITH_ARGUMENTS } from "../../support/spoiled-calls.js";
import { heldStill, isExempt, isJudged } from "../../support/sweep/exemptions.js";
import { answering, describeJump, isWarnedOf, sweep } from "../../support/sweep/index.js";
import { findJumps } from "../../support/sweep/jumps.js";

// Each input of each function is moved a little, over seeded designs, and no result may jump without a warning of that
// step. To mend a failure, make the method continuous; or, if the step is the method's own, warn near it with
// `stepWarnings` of src/steps.ts; or list it, with its reason, in test/support/sweep/exemptions.ts.

const RUNS = Number(process.env.RUNS ?? 100);

/** Answers asked of a function, for each of its inputs and each of RUNS. */
const EFFORT = 0.3;

/** How many times the usual work an answer takes. */
const DEAR = {
  GOST_RATING: 2,
  ISO_RATING: 4,
  PLANETARY_RATING: 8,
  AGMA_RATING: 2,
  BEVEL_RATING: 4,
  BEVEL_TABLE: 20,
  WORM_TABLE: 20,
  BEARING_TABLE: 10,
  GEAR_TABLE: 20,
  ECC_DRIVE: 4,
  GEAR_LIMITS: 30,
  GEAR_LIMITS_CURVE: 60,
  GEAR_STAGES: 5,
  GEAR_SHIFT: 5,
  GEAR_SCUFFING: 4,
  GEAR_SCUFFING_PATH: 4,
  GEAR_WEAR_PATH: 2,
  GEAR_MESH: 2,
  SHAFT_CHECK: 3,
};

function swept(calls) {
  const budget =
    (EFFORT * RUNS * Math.max(10, calls.parameters.length + calls.options.length)) / (DEAR[calls.name] ?? 1);
  const designs = seededDesigns(calls.name, Math.ceil(budget / 10), `sweep${process.env.SEED ?? ""}`);
  const answer = answering(calls, (result) => isJudged(calls, result));
  return sweep(
    calls,
    answer,
    designs.map((design) => ({ ...design, ...heldStill(calls) })),
    budget,
  );
}

const SWEPT = FUNCTIONS_WITH_ARGUMENTS.filter((calls) => isJudged(calls, "any"));

test.each(SWEPT)("$name has no jump without a warning", (calls) => {
  const { jumps, moved } = swept(calls);
  expect(moved).toBeGreaterThan(0);
  const unexcused = jumps
    .map((jump) => ({ ...jump, results: jump.results.filter((result) => !isExempt(calls, result, jump)) }))
    .filter((jump) => jump.results.length > 0 && !isWarnedOf(jump));
  expect(unexcused.slice(0, 4).map(describeJump)).toEqual([]);
});

describe("the sweep finds", () => {
  const jumpsOf = (name, design) => {
    const calls = findFunction(name);
    return sweep(
      calls,
      answering(calls, (result) => isJudged(calls, result)),
      [design],
      1,
    ).jumps;
  };

  test("a step of 3 % in a steep curve, and none at a kink or a root's end", () => {
    const placesIn = (curve) =>
      findJumps((x) => ({ x, results: { y: curve(x) } }), 0.7, 1.3).map(({ before }) => before.x);
    expect(placesIn((x) => x ** 3 * (x < 1.234 ? 1 : 1.03))).toEqual([expect.closeTo(1.234, 6)]);
    expect(placesIn((x) => Math.abs(x - 0.9) + Math.sqrt(Math.max(0, x - 1.1)))).toEqual([]);
  });

  test("the rigid model's jump at the least helix, which other warnings don't excuse", () => {
    const [jump] = jumpsOf("GEAR_PMAX", { z1: 22, z2: 89, module: 6, helix: 0, width: 105, power: 33.7, speed: 837 });
    expect([jump.input, jump.after.findings().length > 0, isWarnedOf(jump)]).toEqual(["helix", true, false]);
  });

  test("GOST's steps at 350 HV and at an overlap of 1, and their warnings", () => {
    const pair = { z1: 25, z2: 75, module: 4, helix: 12, width: 60, power: 30, speed: 1500, hours: 10_000 };
    const jumps = jumpsOf("GOST_RATING", {
      ...pair,
      material1: "40Х improved 400 HB",
      material2: "40Х improved 320 HB",
    });
    const warned = (input) =>
      jumps.filter((jump) => jump.input === input && isWarnedOf(jump)).map(({ before }) => before.x);
    expect(warned("material2")).toContainEqual(expect.closeTo(331.5, 0));
    // An overlap of 0.999 counts as 1.
    expect(warned("width")).toContainEqual(expect.closeTo((0.999 * 4 * Math.PI) / Math.sin(Math.PI / 15), 3));
  });
});
