import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { call, column, expectNear, refusal, value } from "../../../support/call.js";
import { between } from "../../../support/pairs.js";

const LOCOMOTIVE = [23, 88, 10, 24.517, 100];

/** A pair, and a centre distance some tenths of a module from its unshifted one. */
const requests = fc
  .record({
    z1: fc.integer({ min: 14, max: 60 }),
    z2: fc.oneof(fc.integer({ min: 25, max: 150 }), fc.integer({ min: -200, max: -85 })),
    helix: fc.oneof(fc.constant(0), between(2, 35)),
    width: between(10, 60),
    y: between(-0.3, 0.8),
  })
  .map(({ z1, z2, helix, width, y }) => ({
    pair: [z1, z2, 2, helix, width],
    centre: Math.abs(z1 + z2) / Math.cos((helix * Math.PI) / 180) + 2 * y,
  }));

/** Every split on a fine grid that keeps the limits, judged by the other functions alone. */
function allowedSplits(pair, sum) {
  const x1 = Array.from({ length: 401 }, (_, i) => -1.5 + i / 100);
  const shifts = [column(...x1), column(...x1.map((x) => sum - x))];
  const shapes = call("GEAR_GEOMETRY", "x_min1; x_min2; sa1; sa2; eps_alpha; zeta1; zeta2", ...pair, ...shifts);
  const pressures = call("GEAR_PMAX", ...pair, 10, 1000, ...shifts);
  return shapes.flatMap(([least1, least2, sa1, sa2, epsAlpha, zeta1, zeta2], i) => {
    const [pressure] = pressures[i];
    const undercut = x1[i] < least1 || (pair[1] > 0 && sum - x1[i] < least2);
    const sound = !undercut && Math.min(sa1, sa2) >= 0.5 && epsAlpha >= (pair[3] ? 1 : 1.2);
    return sound && typeof pressure === "number" ? { pressure, imbalance: Math.abs(zeta1 - zeta2) } : [];
  });
}

describe("GEAR_SHIFT", () => {
  test("GEAR_GEOMETRY gives back the centre distance, whatever the split", () => {
    const splits = fc.constantFrom("inverse", "direct", "equal", "pinion", "pressure", "sliding", null);
    fc.assert(
      fc.property(requests, splits, ({ pair, centre }, split) => {
        const [[x1, x2]] = call("GEAR_SHIFT", "x1; x2", ...pair, centre, split);
        fc.pre(typeof x1 === "number");
        expectNear(value("GEAR_GEOMETRY", "aw", ...pair, x1, x2), centre);
      }),
    );
  });

  test("no split on a fine grid beats the best, and the best keeps the limits", () => {
    fc.assert(
      fc.property(requests, ({ pair, centre }) => {
        const allowed = allowedSplits(pair, value("GEAR_SHIFT", "x_sum", ...pair, centre));
        fc.pre(allowed.length > 0);
        const [[x1, x2, warnings]] = call("GEAR_SHIFT", "x1; x2; warnings", ...pair, centre, "pressure");
        const lowest = Math.min(...allowed.map(({ pressure }) => pressure));
        expect(value("GEAR_PMAX", ...pair, 10, 1000, x1, x2)).toBeLessThanOrEqual(lowest * (1 + 1e-9));
        expect(warnings).not.toMatch(/undercut|thin|contact ratio|interfer/);
        const [[zeta1, zeta2]] = call("GEAR_SHIFT", "zeta1; zeta2", ...pair, centre, "sliding");
        expect(Math.abs(zeta1 - zeta2)).toBeLessThanOrEqual(
          Math.min(...allowed.map(({ imbalance }) => imbalance)) + 1e-8,
        );
      }),
      { numRuns: 25 },
    );
  });

  test.each([
    ["inverse", 620, 88 / 111],
    ["direct", 620, 23 / 111],
    ["equal", 620, 0.5],
    ["pinion", 612, 1],
    [null, 620, 88 / 111],
    [null, 607, 23 / 111],
  ])("%s at %d mm gives the pinion %f of the sum", (split, centre, share) => {
    const [[sum, x1]] = call("GEAR_SHIFT", "x_sum; x1", ...LOCOMOTIVE, centre, split);
    expectNear(x1, sum * share);
  });

  test("two like gears slide equally under an equal split", () => {
    const [[x1, x2, constraint]] = call("GEAR_SHIFT", "x1; x2; constraint", 30, 30, 2, 0, 20, 61, "sliding");
    expectNear(x1, x2, 1e-7);
    expect(constraint).toBe("none");
  });

  test("the unshifted distance needs no sum, and KHK's internal pair needs its published one", () => {
    expect(value("GEAR_SHIFT", "x_sum", 25, 76, 2, 0, 20, 101)).toBe(0);
    expectNear(value("GEAR_SHIFT", "x_sum", 16, -24, 3, 0, 30, 13.2), -0.516, 1e-4);
  });

  test("a limit that binds is met exactly, and named", () => {
    const [[tip, constraint, warnings]] = call(
      "GEAR_SHIFT",
      "sa1; constraint; warnings",
      14,
      80,
      2,
      0,
      20,
      94,
      "sliding",
      "sa_min=0.45",
    );
    expectNear(tip, 0.9, 1e-7);
    expect(constraint).toBe("tip_thickness");
    expect(warnings).toMatch(/keeps the specific sliding from being equal/);
  });

  test("clear_fillets stops the search where a tip would reach a fillet", () => {
    expect(value("GEAR_SHIFT", "warnings", ...LOCOMOTIVE, 615.222, "pressure")).toMatch(/root fillet/);
    const [[x1, x2, constraint]] = call(
      "GEAR_SHIFT",
      "x1; x2; constraint",
      ...LOCOMOTIVE,
      615.222,
      "pressure",
      "clear_fillets=yes",
    );
    const [[form, active]] = call("GEAR_GEOMETRY", "dFf1; dNf1", ...LOCOMOTIVE, x1, x2);
    expectNear(active, form);
    expect(constraint).toBe("fillet");
  });

  test("a window of splits narrower than the search's step is found", () => {
    const [[least, tip]] = call("GEAR_GEOMETRY", "x_min1; sa1", 12, 60, 1, 0, 10, 0.299, -0.299);
    const x1 = value("GEAR_SHIFT", "x1", 12, 60, 1, 0, 10, 36, "pressure", `sa_min=${tip}`);
    expect(x1).toBeGreaterThanOrEqual(least);
    expect(x1).toBeLessThanOrEqual(0.299 + 1e-9);
  });

  test.each([
    [[14, 16, 2, 0, 20, 30, "pressure"], /undercut/],
    [[12, 60, 2, 0, 20, 72, "pressure", "sa_min=0.6"], /too thin a tip/],
    [[20, 20, 2, 0, 20, 42.6, "sliding"], /too low a contact ratio/],
    [[50, -54, 2, 0, 20, 4, "pressure"], /interferes/],
    [[...LOCOMOTIVE, 700], /centre = 700 mm needs.*no split of that can run.*609\.99/],
    [[...LOCOMOTIVE, 500], /centre = 500 mm leaves no working pressure angle/],
    [[...LOCOMOTIVE, 615, "best"], /split.*inverse/],
  ])("%j is refused, with the reason", (args, reason) => {
    expect(refusal("GEAR_SHIFT", "x1", ...args)).toMatch(reason);
  });

  test("a large sum on the pinion alone is warned of", () => {
    expect(value("GEAR_SHIFT", "warnings", ...LOCOMOTIVE, 615, "pinion")).toMatch(/advised only/);
    expect(value("GEAR_SHIFT", "warnings", ...LOCOMOTIVE, 612, "pinion")).toBe("");
  });
});
