import fc from "fast-check";
import { expect, test } from "vitest";
import { expectNear, refusal, value } from "../../../../support/call.js";
import { rowsOf } from "./rows.js";

const stages = (...args) => rowsOf("GEAR_STAGES", ...args);

/** GOST_SIGMAH's handbook stress of a stage with b/aw = ψ, from 10 000 teeth on its wheel. */
function stress({ ratio, total, centre_ratio }, psi) {
  const [z1, aw] = [Math.round(10_000 / ratio), 500 * centre_ratio];
  const pair = [z1, 10_000, (2 * aw) / (z1 + 10_000), 0, psi * aw];
  return value("GOST_SIGMAH", ...pair, `${(100 * total) / ratio} Nm`, 100, 0, 0, 1, "edition=handbook");
}

test("the stages multiply to the ratio and are equally stressed", () => {
  const steps = fc.constantFrom(1, 1.1, 1.25);
  fc.assert(
    fc.property(fc.double({ min: 8, max: 1000, noNaN: true }), steps, steps, (ratio, widthStep, stressStep) => {
      const rows = stages(ratio, null, `width_step=${widthStep}; stress_step=${stressStep}`);
      expectNear(
        rows.reduce((all, row) => all * row.ratio, 1),
        ratio,
        1e-8,
      );
      expectNear(rows.at(-1).standard_total, ratio, 0.07);
      const used = rows.map((row, i) => stress(row, 0.3 * widthStep ** i) / stressStep ** i);
      // Whole teeth miss a ratio by up to 0.04 %.
      for (const each of used) expectNear(each, used[0], 1e-3);
      rows.slice(1).forEach((row, i) => expect(row.ratio).toBeLessThan(rows[i].ratio + 1e-5));
    }),
  );
});

test.each([
  [5, 1],
  [20, 2],
  [100, 3],
  [1000, 4],
])("a ratio of %d usually takes %d", (ratio, count) => {
  expect(stages(ratio).map(({ warnings }) => warnings)).toEqual(Array(count).fill(""));
});

test("a coaxial reducer keeps one centre distance", () => {
  const rows = stages(16, 2, "centre_step=1; width_step=2");
  expect(rows.map((row) => row.centre_ratio)).toEqual([1, expect.closeTo(1, 12)]);
  expectNear(stress(rows[1], 0.6), stress(rows[0], 0.3), 1e-3);
});

test.each([8, 12.5, 20, 31.5])(
  "a coaxial reducer of ratio %d has the handbooks' 0.95·√u in its slow stage",
  (ratio) => {
    const [fast, slow] = stages(ratio, 2, "centre_step=1");
    expectNear(slow.ratio, 0.95 * Math.sqrt(ratio), 0.002);
    expectNear(slow.total, ratio);
    expect(slow.centre_ratio).toBe(1);
    const narrower = Number(/may fall ([\d.]+) times/.exec(fast.warnings)[1]);
    expectNear(stress(fast, 0.4 / narrower), stress(slow, 0.4), 1e-3);
  },
);

test.each([
  [40, 2, "centre_step=1"],
  [50, 2, "centre_step=1.12"],
  [100, 3, "centre_step=1"],
  [40, 2, "centre_step=1; width_step=1.25"],
])("%d in %d stages with %s is split nearly evenly, not refused", (ratio, count, options) => {
  const rows = stages(ratio, count, options);
  expectNear(rows.at(-1).total, ratio);
  for (const row of rows) expectNear(row.ratio, ratio ** (1 / count), 0.15);
});

test("an unusual split is warned of, and an impossible one refused", () => {
  expect(stages(60, 2)[0].warnings).toMatch(/3 is usual.*over the usual 6\.3/);
  expect(refusal("GEAR_STAGES", 150, 2)).toMatch(/stages ≥ 3/);
  expect(refusal("GEAR_STAGES", 8, 2, "centre_step=3")).toMatch(/Move centre_step/);
});
