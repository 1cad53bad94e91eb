import { expect, test } from "vitest";
import { refusal, value } from "../../../support/call.js";

const pair = (z1, z2) => [z1, z2, 3, 0, 30, 1, 1000];

test("an interfering ring is offered the pinion's shift where that is the smaller cure", () => {
  const [, least] = /x1 ≥ (0\.\d+), or a larger da2/.exec(refusal("GEAR_PMAX", ...pair(13, -60)));
  expect(value("GEAR_PMAX", ...pair(13, -60), Number(least))).toBeGreaterThan(0);
  expect(refusal("GEAR_PMAX", ...pair(13, -60), least - 0.01)).toMatch(/interferes/);
});

test("a ring whose tips lie inside its base circle is offered its own shift", () => {
  expect(refusal("GEAR_PMAX", ...pair(20, -33))).toMatch(/x2 ≤ -0\.\d+/);
});
