import { expect, test } from "vitest";
import { call, refusal, value } from "../../../../support/call.js";

function identify(...args) {
  const [header, ...rows] = call("GEAR_IDENTIFY", ...args);
  return rows.map((row) => Object.fromEntries(row.map((cell, i) => [header[i].split(" ")[0], cell])));
}

const near = (figure, within) => ({
  asymmetricMatch: (got) => Math.abs(got - figure) <= within,
  toString: () => `${figure} ± ${within}`,
});

// KHK's Gear Technical Reference, table 5.10: m = 3, x = 0.4, and a base pitch of 3π·cos 20°.
test("a published shifted gear", () => {
  expect(identify(24, 80.4, 32.8266, 4, 41.683)[0]).toMatchObject({
    module: 3,
    dp: "",
    alpha: near(20, 1e-9),
    helix: 0,
    x: near(0.4, 0.005),
    measure: "",
    warnings: "",
  });
});

test("KISSsoft's NREL stage 3, from its pinion and its housing", () => {
  const [first] = identify(24, 380.747, 154.02, 4, 195.35, "mate_teeth=95; centre=861; helix=10");
  expect(first).toMatchObject({
    module: 14,
    x: near(0.48, 0.01),
    x_mate: near(0.6691, 0.01),
    da_mate: near(1395.376, 0.3),
    aw: near(861, 1e-6),
  });
});

test("an inch gear, measured in inches", () => {
  // 8 DP at 14.5°: cos α·(2.5π + 30·inv α)/P is 0.9706 in, and the base pitch 0.3802 in.
  expect(identify(30, "4 in", "0.965 in", 3, "1.345 in")[0]).toMatchObject({
    dp: 8,
    alpha: near(14.5, 1e-9),
    x: 0,
    thinning: near(0.142, 0.02),
  });
});

test("an unshifted helical pair takes its helix angle from the centre distance", () => {
  const [first] = identify(41, 131.1, 41.5, 5, 50.35, "mate_teeth=90; centre=200; across=no");
  expect(first).toMatchObject({
    module: 3,
    x: 0,
    x_mate: 0,
    helix: near((Math.acos(393 / 400) * 180) / Math.PI, 1e-9),
  });
});

test.each([
  ["wheel", 60, 160],
  ["ring", -60, 83],
])("the lost %s that it gives runs at the measured centre distance", (_, teeth, centre) => {
  const [{ module, helix, x, x_mate, da_mate }] = identify(
    19,
    86.45,
    31.36,
    3,
    43.15,
    `mate_teeth=${teeth}; centre=${centre}; helix=0`,
  );
  expect(call("GEAR_GEOMETRY", "aw; da2", 19, teeth, module, helix, 40, x, x_mate)).toEqual([
    [expect.closeTo(centre, 6), expect.closeTo(da_mate, 6)],
  ]);
});

test("a tie names the measurement that settles it, and taking it does", () => {
  const [first, second] = identify(30, 101.6, 34.2, 4);
  expect([first.alpha, second.alpha].map(Math.round)).toEqual([15, 20]);
  expect(first).toMatchObject({ measure: "next_span", warnings: expect.stringContaining("likely") });
  const [forFirst, forSecond] = first.advice.match(/\d+\.\d+/g).map(Number);
  expect(identify(30, 101.6, 34.2, 4, forFirst)[0].alpha).toBeCloseTo(14.5, 9);
  expect(identify(30, 101.6, 34.2, 4, forSecond)[0].alpha).toBeCloseTo(20, 9);
});

test("a caliper across an odd number of teeth is corrected, or warned of", () => {
  const across = 68 * Math.cos(Math.PI / 30);
  const span = value("GEAR_GEOMETRY", "span1", 15, 40, 4, 0, 30, 0, 0, "span_teeth=2") - 0.12;
  expect(identify(15, across, span, 2, span + 11.81, "across=yes")[0]).toMatchObject({ x: 0, residual: near(0, 0.01) });
  expect(identify(15, across, span, 2, span + 11.81)[0].warnings).toContain("0.37 mm too little");
});

test("a gear of no standard pitch is not passed off as one", () => {
  const [span, next] = [3, 4].map((teeth) =>
    value("GEAR_GEOMETRY", "span1", 25, 40, 7.4, 0, 30, 0, 0, `span_teeth=${teeth}`),
  );
  expect(refusal("GEAR_IDENTIFY", 25, 27 * 7.4, span, 3, next, "helix=0; depth=16.65; system=metric")).toContain(
    "No standard involute gear",
  );
});

test.each([
  [[24, 78, 23.1], "span is of no use without span_teeth"],
  [[24, 78, null, 3, 32], "next_span is of no use without span"],
  [[24, 78, 32, 3, 23.1], "must be longer"],
  [[24, 78, 23.1, 13], "too many"],
  [[24, 78, null, null, null, "centre=100"], "centre is of no use without mate_teeth"],
  [[24, 78, 23.1, 3, 61], "No standard involute gear"],
])("%j is refused", (args, words) => expect(refusal("GEAR_IDENTIFY", ...args)).toContain(words));
