import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { call, expectNear, refusal } from "../../../../support/call.js";
import { pairOf, rowsOf } from "./rows.js";

const KAMAZ = [29, 54, 3.5, 24.8, 40];
const KAMAZ_STRESSES = [758.3, 874, 185.5, 365.7];
const smooth = (...args) => rowsOf("GEAR_SMOOTH", ...args);
const kamaz = (options = "") => smooth(...KAMAZ, ...KAMAZ_STRESSES, 0, 0, options);
const widthOnly = (rows) => rows.find(({ change }) => change === "width");
const withTeeth = (rows, ...teeth) => rows.find((row) => String(pairOf(row).slice(0, 3)) === String(teeth));
const DEGREE = Math.PI / 180;

describe("the published URAL-4320 and KAMAZ-5320 gears", () => {
  test.each([
    ["URAL 1", [28, 28, 4.5, 21.04, 46], 135, 1.168, [1147.6, 278.4], 39.4, [1240, 325]],
    ["URAL 2", [35, 45, 4.5, 22.62, 46], 195, 1.251, [771.2, 174.3], 36.8, [863, 218]],
    ["URAL 3", [20, 35, 4.5, 23.56, 46], 135, 1.3, [1394.3, 405.8], 35.4, [1590, 528]],
    ["KAMAZ constant mesh", KAMAZ, 160, 1.526, [758.3, 185.5], 26.2, [936, 283]],
    ["its chosen redesign", [23, 42, 4.5, 23.93, 40], 160, 1.148, [762.2, 148.7], 34.9, [816.7]],
    ["its runner-up", [26, 48, 4, 22.33, 40], 160, 1.209, [765.9, 168.6], 33.1, [842.1]],
  ])("%s, at the width for an overlap of 1", (_, pair, aw, overlap, [sigmaH, sigmaF], width, printed) => {
    // The printed helix and the printed overlap are both rounded.
    expectNear(call("GEAR_GEOMETRY", "eps_beta", ...pair)[0][0], overlap, 0.0007);
    const row = widthOnly(smooth(...pair, sigmaH, 2000, sigmaF, 1000));
    expect(row.aw).toBeCloseTo(aw, 1);
    expect(row.width).toBeCloseTo(width, 1);
    // The source works from its rounded width, which alone moves a stress by up to 0.2 %.
    printed.forEach((stress, i) => expectNear([row.sigma_H, row.sigma_F][i], stress, 0.002));
  });

  test("the URAL's 2.4 % over is accepted, and the KAMAZ's 7.1 % is rejected", () => {
    const ural = widthOnly(smooth(28, 28, 4.5, 21.04, 46, 1147.6, 1211, 278.4, 500));
    expect(ural).toMatchObject({ verdict: "accepted", margin: expect.closeTo(-2.4, 1) });
    expect(ural.warnings).toMatch(/2\.4\d % over/);
    const rejected = kamaz().at(-1);
    expect(rejected).toMatchObject({ change: "width", verdict: "rejected" });
    // 7.1 % is that of the printed 936 MPa; unrounded, the stress is 936.7.
    expect(Math.abs(rejected.margin + 7.1)).toBeLessThan(0.1);
    expect(widthOnly(kamaz("overload=7.2")).verdict).toBe("accepted");
  });

  test("the search lists the URAL's other teeth", () => {
    const row = withTeeth(smooth(28, 28, 4.5, 21.04, 46, 1147.6, 1211, 278.4, 500), 28, 29, 4.5);
    expect(row).toMatchObject({ helix: expect.closeTo(18.19, 1), ratio_error: expect.closeTo(3.6, 1) });
    expectNear(row.width, 46 / 1.016, 0.001);
    // Printed for the full 46 mm.
    expectNear(row.sigma_H * Math.sqrt(row.width / 46), 1167, 0.01);
    expectNear((row.sigma_F * row.width) / 46, 292, 0.02);
  });

  test.each([
    [[23, 42, 4.5], 23.93, 34.9, 816.7],
    [[26, 48, 4], 22.33, 33.1, 842.1],
  ])("the search lists the KAMAZ redesign %j", (teeth, helix, width, sigmaH) => {
    const row = withTeeth(kamaz(), ...teeth);
    expect(row).toMatchObject({ verdict: "accepted", helix: expect.closeTo(helix, 1) });
    expectNear(row.width, width, 0.002);
    // The source rates each pair afresh, with its own load factors.
    expectNear(row.sigma_H, sigmaH, 0.03);
  });

  test("the KAMAZ third gear would be too wide for its case", () => {
    const third = [32, 45, 4, 15.74, 36, ...KAMAZ_STRESSES, 0, 0];
    const row = widthOnly(smooth(...third));
    expect(row).toMatchObject({ verdict: "rejected", width: expect.closeTo(46.3, 1) });
    expect(row.warnings).toMatch(/Too wide/);
    expect(widthOnly(smooth(...third, "max_width=47")).verdict).toBe("accepted");
  });
});

test("every redesign has the old centre distance and a whole overlap, keeps the limits, and is ranked", () => {
  const pairs = fc.record({
    z1: fc.integer({ min: 18, max: 45 }),
    z2: fc.integer({ min: 20, max: 110 }),
    module: fc.constantFrom(2, 2.75, 3.5, 4.2, 6, 10),
    helix: fc.oneof(fc.integer({ min: 10, max: 32 }), fc.integer({ min: -32, max: -10 })),
    modulesWide: fc.integer({ min: 8, max: 30 }),
    x1: fc.constantFrom(0, 0.2, 0.45),
    halves: fc.constantFrom(1, 2),
  });
  let seen = 0;
  fc.assert(
    fc.property(pairs, ({ z1, z2, module, helix, modulesWide, x1, halves }) => {
      const options = halves === 2 ? "herringbone=yes" : "";
      const present = [z1, z2, module, helix, halves * modulesWide * module];
      const [[aw]] = call("GEAR_GEOMETRY", "aw", ...present, x1, 0, options);
      const rows = smooth(...present, 800, 900, 200, 300, x1, 0, options);
      for (const row of rows) {
        const [[centre, overlap]] = call("GEAR_GEOMETRY", "aw; eps_beta", ...pairOf(row), row.x1, row.x2, options);
        expectNear(centre, aw);
        expectNear(overlap, Math.max(1, Math.round(overlap)));
        if (row.change === "width") continue;
        seen++;
        expect(row.width).toBeLessThanOrEqual(present[4] + 1e-6);
        expect(Math.abs(row.helix - helix)).toBeLessThanOrEqual(5 + 1e-6);
        expect(Math.abs(row.module / module - 1)).toBeLessThanOrEqual(0.3 + 1e-6);
        expect(Math.abs((row.z2 * z1) / (row.z1 * z2) - 1)).toBeLessThanOrEqual(0.04 + 1e-6);
        expect(Math.max(row.sigma_H / 900, row.sigma_F / 300)).toBeLessThanOrEqual(1.05);
      }
      const margins = rows.filter(({ verdict }) => verdict === "accepted").map(({ margin }) => margin);
      expect(margins).toEqual(margins.toSorted((p, q) => q - p));
    }),
  );
  expect(seen).toBeGreaterThan(1000);
});

test("it misses no pair that a plain loop finds", () => {
  const aw = (3.5 * 83) / 2 / Math.cos(24.8 * DEGREE);
  const wanted = [];
  for (const module of [2.5, 2.75, 3, 3.5, 4, 4.5]) {
    for (let z1 = 10; z1 < 60; z1++) {
      for (let z2 = z1; z2 < 120; z2++) {
        const helix = Math.acos((module * (z1 + z2)) / (2 * aw));
        const near = Math.abs(helix / DEGREE - 24.8) <= 5 && Math.abs((z2 * 29) / (z1 * 54) - 1) <= 0.04;
        if (near && (Math.PI * module) / Math.sin(helix) <= 40) wanted.push(String([z1, z2, module]));
      }
    }
  }
  const found = smooth(...KAMAZ, 100, 874, 10, 365.7).map((row) => String(pairOf(row).slice(0, 3)));
  expect(found.sort()).toEqual(wanted.sort());
});

describe("stresses left blank", () => {
  const DUTY = "power=150; speed=2000; hours=3000; material1=25ХГМ; material2=20ХН3А";
  const LOAD_FREE = "KH=1; KF=1";
  const rate = (what, pair, options) =>
    call("GOST_RATING", what, ...pair, 150, 2000, 3000, "25ХГМ", "20ХН3А", 0, 0, options)[0];

  test("are GOST_RATING's: with the load factors fixed, a redesign rates as it is listed", () => {
    const rows = smooth(...KAMAZ, null, null, null, null, 0, 0, `${DUTY}; ${LOAD_FREE}`);
    const [allowed] = rate("sigma_HP", KAMAZ, LOAD_FREE);
    for (const row of rows.filter(({ change }) => change === "teeth")) {
      const [contact, ...bending] = rate("sigma_H; sigma_F1; sigma_F2", pairOf(row), LOAD_FREE);
      expectNear(row.sigma_H, contact, 1e-6);
      expect(bending).toContainEqual(expect.closeTo(row.sigma_F, 4));
      expect(row.sigma_HP).toBe(allowed);
    }
    expect(rows.length).toBeGreaterThan(10);
  });

  test("can be mixed with one's own", () => {
    const own = widthOnly(kamaz());
    const mixed = widthOnly(smooth(...KAMAZ, 758.3, 0, 185.5, 365.7, 0, 0, DUTY));
    expectNear(mixed.sigma_H, own.sigma_H);
    expectNear(mixed.margin_F, own.margin_F);
    expect([mixed.sigma_HP]).toEqual(rate("sigma_HP", KAMAZ, ""));
  });

  test("carry the rating's warnings", () => {
    expect(smooth(...KAMAZ, 0, 0, 0, 0, 0, 0, `${DUTY}; grade=4`)[0].warnings).toMatch(/grade 5/);
  });

  test("need a duty, and the error names what is missing", () => {
    const message = refusal("GEAR_SMOOTH", ...KAMAZ, 758.3, 874, 0, 365.7, 0, 0, "power=150; hours=3000");
    expect(message).toMatch(/^sigma_F is blank.*speed, material1, material2\.$/);
  });
});

test.each([
  [[29, 54, 3.3, 24.8, 40, ...KAMAZ_STRESSES], "module_change=2", /no standard module/],
  [[29, 54, 3.6, 24.8, 40, ...KAMAZ_STRESSES], "module_change=5; helix_change=0.01", /Raise helix_change/],
  [[29, 54, 3.6, 24.8, 40, ...KAMAZ_STRESSES], "module_change=5; helix_change=1; ratio_error=0", /Raise ratio_error/],
  [[...KAMAZ, ...KAMAZ_STRESSES], "max_width=12", /needs a width of 1\d\.\d+ mm/],
  [[...KAMAZ, 1000, 874, 185.5, 365.7], "", /contact stress removed the last/],
  [[...KAMAZ, 758.3, 874, 500, 365.7], "", /bending stress removed the last/],
])("with no other teeth for %j and %j, it says what removed the last", (args, options, reason) => {
  expect(smooth(...args, 0, 0, options)).toEqual([
    expect.objectContaining({ change: "width", warnings: expect.stringMatching(reason) }),
  ]);
});

test("a spur pair needs room for a helix", () => {
  const spur = [32, 45, 4, 0, 36, ...KAMAZ_STRESSES, 0, 0];
  expect(refusal("GEAR_SMOOTH", ...spur)).toMatch(/Raise helix_change/);
  expect(smooth(...spur, "helix_change=25")[0]).toMatchObject({ aw: expect.closeTo(154, 9), verdict: "accepted" });
});

test("an internal pair, and a fraction given for a percentage, are refused", () => {
  expect(refusal("GEAR_SMOOTH", 29, -94, 3.5, 24.8, 40, ...KAMAZ_STRESSES)).toMatch(/internal/);
  expect(refusal("GEAR_SMOOTH", ...KAMAZ, ...KAMAZ_STRESSES, 0, 0, "ratio_error=0.04")).toMatch(/"4%" or "0.04%"/);
  expect(kamaz("ratio_error=0.4%").filter((row) => Math.abs(row.ratio_error) > 0.4)).toEqual([]);
});

test("count shortens the list, and the width-only row stays", () => {
  expect(kamaz("count=2").map(({ change }) => change)).toEqual(["teeth", "teeth", "width"]);
});

describe("the gearbox's first estimates", () => {
  const estimate = (what, ...args) => call("GEAR_ESTIMATE", what, ...args)[0];
  const near = (...figures) => figures.map((figure) => expect.closeTo(figure, 9));

  test("follow the cube root of the torque, and a truck takes its series", () => {
    const what = "aw_min; aw_max; aw_standard; width_min; width_max; warnings";
    expect(estimate(what, 1000)).toEqual([...near(86, 96, 105, 19.95, 24.15), ""]);
    expect(estimate(what, 512, "car")).toEqual([...near(71.2, 74.4, 73, 13.87, 16.79), ""]);
    expect(estimate("aw; aw_standard", 1000, "truck", "ka=11")).toEqual(near(110, 125));
  });

  test("warn outside the usual sizes", () => {
    expect(estimate("warnings", 8000)[0]).toMatch(/85–160 mm/);
    expect(estimate("warnings", 100, "car")[0]).toMatch(/65–80 mm/);
  });

  test("come with the redesigns when the output torque is given", () => {
    expect(kamaz("output_torque=1000")[0].estimate).toBe(
      "First estimate: aw = 86–96 mm; at aw = 105 mm, b = 20–24 mm.",
    );
  });
});
