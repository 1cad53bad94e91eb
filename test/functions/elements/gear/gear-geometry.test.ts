import { describe, expect, test } from "vitest";
import { DEGREE } from "../../../../src/numerics/angles.js";
import { call, expectNear, value } from "../../../support/call.js";
import { flankAngle, least } from "../../../support/flanks.js";

const outputs = (names, ...pair) => call("GEAR_GEOMETRY", names, ...pair)[0];
const warnings = (...pair) => value("GEAR_GEOMETRY", "warnings", ...pair);

// Teeth, helix and shift of the gear that is measured.
const GEARS = [
  [20, 0, 0],
  [21, 0, 0.4],
  [35, 25, -0.2],
  [48, 15, 0.5],
  [-60, 0, 0],
  [-61, 0, -0.4],
  [-75, 20, -0.3],
];

describe("measurements", () => {
  test.each(GEARS)("a ball placed by pins2 touches the flank: z %d, helix %d, x %d", (z, helix, x) => {
    const [size, pin, d, measurable] = outputs("pins2; pin2; d2; pins_measurable2", 19, z, 3, helix, 60, 0, x);
    const [teeth, side] = [Math.abs(z), Math.sign(z)];
    const centre = (size - side * pin) / 2 / (teeth % 2 ? Math.cos(Math.PI / (2 * teeth)) : 1);
    // The ball lies in the middle of a space; a ring's space has the shape of an external tooth.
    const gear = { z: teeth, x: side * x, module: 3, helix: helix * DEGREE, alpha: 20 * DEGREE };
    const distance = (radius, along) => {
      const angle = flankAngle(gear, radius) + (2 * along * Math.tan(gear.helix)) / d - (z > 0 ? Math.PI / z : 0);
      return Math.hypot(radius * Math.cos(angle) - centre, radius * Math.sin(angle), along);
    };
    const nearest = least(
      (radius) => least((along) => distance(radius, along), -pin, pin),
      centre - pin / 2,
      centre + pin / 2,
    );
    expectNear(nearest, pin / 2, 1e-8);
    expect(measurable).toBe("yes");
  });

  test.each(GEARS)("the span is the base tangent between opposite flanks: z %d, helix %d, x %d", (z, helix, x) => {
    const [span, k, db, d, betaB] = outputs("span2; span_teeth2; db2; d2; beta_b", 19, z, 3, helix, 60, 0, x);
    const gear = { z: Math.abs(z), x: Math.sign(z) * x, module: 3, helix: helix * DEGREE, alpha: 20 * DEGREE };
    const baseArc = db * (flankAngle(gear, db / 2) + ((k - 1) * Math.PI) / gear.z);
    expectNear(span, baseArc * Math.cos(betaB * DEGREE), 1e-7);
    const touches = Math.hypot(db, span * Math.cos(betaB * DEGREE));
    expect(Math.abs(touches - (d + 6 * gear.x))).toBeLessThan(3 * 0.6);
  });

  test("unshifted spur gears are spanned over z/9 + 0.5 teeth", () => {
    const teeth = [12, 17, 19, 26, 28, 44, 46, 100];
    expect(call("GEAR_GEOMETRY", "span_teeth1", [teeth], 120, 2, 0, 20)[0]).toEqual([2, 2, 3, 3, 4, 5, 6, 12]);
  });

  test("the constant chord of an unshifted tooth is 1.387 modules at a depth of 0.7476, in a ring too", () => {
    const [sc1, hc1, sc2, hc2] = outputs("sc1; hc1; sc2; hc2", 30, -90, 1, 12, 20);
    for (const chord of [sc1, sc2]) expectNear(chord, 1.387, 1e-4);
    for (const height of [hc1, hc2]) expectNear(height, 0.7476, 1e-4);
  });

  test("a gear's own gauge wins over the one for both", () => {
    expect(
      outputs(
        "span_teeth1; span_teeth2; pin1; pin2",
        24,
        48,
        3,
        0,
        30,
        0,
        0,
        "span_teeth=3; span_teeth2=6; pin1=5; pin=6",
      ),
    ).toEqual([3, 6, 5, 6]);
  });

  test.each([
    ["span_teeth1=7", /misses the involute of gear 1. Try span_teeth1 = 4/],
    ["span_teeth2=13", /needs a face over 15\d/],
    ["pin1=14", /sinks below the tips/],
    ["pin1=60", /doesn't rest on the involutes/],
    ["pin1=2", /doesn't rest on the involutes/],
  ])("%s can't be measured on the locomotive gear", (option, reason) => {
    expect(warnings(23, 88, 10, 24.517, 100, -0.1, 0, option)).toMatch(reason);
  });

  test("a default gauge that can't be used is marked, and warned of", () => {
    expect(outputs("span_measurable1; span_measurable2; warnings", 23, 88, 10, 24.517, 100)).toEqual([
      "yes",
      "no",
      expect.stringMatching(/gear 2 needs a face over 150/),
    ]);
  });
});

describe("the pair", () => {
  test("a herringbone's overlap is one half's, and its smooth width both halves'", () => {
    const [overlap, width] = outputs("eps_beta; smooth_width", 25, 76, 2, 30, 30, 0, 0, "herringbone=yes");
    expectNear(overlap, 7.5 / (2 * Math.PI));
    expectNear(width, 8 * Math.PI);
  });

  test("the smooth width and the smooth helix each remove the ripple", () => {
    const [width, helix] = outputs("smooth_width; smooth_helix", 23, 88, 10, 24.517, 100);
    expectNear(value("GEAR_GEOMETRY", "ripple", 23, 88, 10, 24.517, width), 0);
    expectNear(value("GEAR_GEOMETRY", "lmin_ratio", 23, 88, 10, helix, 100), 1);
  });

  test.each([
    [76, 101.01],
    [-76, 50.99],
  ])("with z2 = %d, 0.01 mm of centre distance gives 2·sin α of it as backlash", (z2, centre) => {
    expectNear(
      value("GEAR_GEOMETRY", "backlash", 25, z2, 2, 0, 20, 0, 0, `centre=${centre}`),
      0.02 * Math.sin(20 * DEGREE),
      1e-3,
    );
  });

  test("tip shortening keeps the rack's clearance, and is the shift sum less y", () => {
    const [c1, c2, y, shortening] = outputs("clearance1; clearance2; y; delta_y", 12, 24, 3, 0, 30, 0.6, 0.36);
    for (const clearance of [c1, c2]) expectNear(clearance, 0.75);
    expectNear(y, (56.4999 - 54) / 3, 1e-4);
    expectNear(shortening, 0.96 - y);
  });

  test.each([
    [[8, 40, 2, 0, 20], /interferes with the wheel's tip.*undercut/],
    [[12, 40, 2, 0, 20, 0.58, 0, "shorten=no"], /thin/],
    [[20, 20, 2, 0, 20, 0.7, 0.7], /contact ratio is 1\.1/],
    [[12, 12, 2, 0, 20, 1.1, 1.1], /lose contact/],
    [[20, 30, 2, 0, 20, 0, 0, "da1=44.8"], /clearance over the tips of gear 1 is 0\.1 mm/],
    [[16, -30, 2, 0, 20], /ring's tip interferes/],
    [[50, -55, 2, 0, 20], /as they leave the mesh/],
    [[50, -62, 2, 0, 20, 0, 0, "da2=120.8"], /^The tips catch.*radially/],
    [[25, 76, 2, 0, 20, 0, 0, "herringbone=yes"], /^herringbone=yes with helix = 0/],
  ])("%j is described, with a warning", (pair, warning) => {
    expect(warnings(...pair)).toMatch(warning);
    expect(
      call("GEAR_GEOMETRY", "all", ...pair)
        .flat()
        .filter((cell) => typeof cell === "object"),
    ).toEqual([]);
  });

  // A circle that touches both flanks and the root line of the rack's tooth space.
  test.each([20, 25, 28])("at alpha = %d, a root radius is warned of once it is over a full round", (alpha) => {
    const angle = (alpha * Math.PI) / 180;
    const toApex = Math.PI / 4 / Math.tan(angle) - 1.25;
    const full = (toApex * Math.sin(angle)) / (1 - Math.sin(angle));
    const withRadius = (radius) => warnings(30, 60, 2, 0, 20, 0, 0, `alpha=${alpha}; root_radius=${radius}`);
    expect(withRadius(full)).not.toMatch(/fit this rack/);
    expectNear(Number(/root_radius ≤ ([\d.]+)/.exec(withRadius(full + 0.01))[1]), full, 1e-4);
  });

  test("the tip diameter that a warning offers clears the fillet", () => {
    const [, da2] = /da2 = ([\d.]+)/.exec(warnings(25, -76, 2, 0, 20));
    const [form, active, warning] = outputs("dFf1; dNf1; warnings", 25, -76, 2, 0, 20, 0, 0, `da2=${da2}`);
    expectNear(active, form, 1e-5);
    expect(warning).toBe("");
  });

  test("one options text serves every gear function", () => {
    expectNear(value("GEAR_PMAX", 23, 88, 10, 24.517, 100, 670, 800, 0, 0, 1, "pin=17; span_teeth=4"), 918.1955225);
  });
});
