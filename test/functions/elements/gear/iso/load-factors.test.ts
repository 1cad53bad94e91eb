import { describe, expect, test } from "vitest";
import { crownedFaceLoad } from "../../../../../src/gear/iso/crowning.js";
import { expectNear } from "../../../../support/call.js";
import { HARD, HELICAL, one, rate, SOFT } from "./rate.js";

describe("across the face", () => {
  const GIVEN = "Kv=1; fsh=20; fma=14; fHbeta=10";

  test.each([
    ["none", 1, 1],
    ["adjusted", 1, 0.5],
    ["end_relief", 0.7, 0.7],
    ["crowned", 0.5, 0.5],
    ["corrected", 0.1, 1],
    ["corrected_crowned", 0.1, 0.5],
    ["corrected; crowning=8", 0.1, 0.5],
  ])("lead_modification=%s leaves the shares of table 12", (kind, B1, B2) =>
    expectNear(one("Fbetax", {}, `${GIVEN}; lead_modification=${kind}`), 1.33 * B1 * 20 + B2 * 14),
  );

  // The wheel's fHβ at grade 5 is 0.05·√300 + 0.35·√50 + 4 = 7.34, which rounds to 7.5.
  test.each([
    ["pattern=favourable", 26.6 - 7.5],
    ["pattern=favourable; misalignment=-4", 26.6 - 7.5 + 4],
    ["pattern=favourable; lead_modification=corrected", 5],
    ["pattern=optimal", 5],
    ["pattern=optimal; KA=5", 0.005 * 1200],
    ["pattern=optimal; Fbetax=3", 3],
  ])("%s gives a misalignment of %f µm", (options, want) =>
    expectNear(one("Fbetax", {}, `${GIVEN}; ${options}`), want),
  );

  test("a keyed pinion doesn't stiffen its shaft", () => {
    const shaft = "offset=50; bearing_span=200; shaft_diameter=50; Kv=1";
    expectNear(one("fsh", {}, shaft), 0.023 * 240 * (1 + 0.48 * 16) * 0.25);
    expectNear(one("fsh", {}, `${shaft}; keyed=yes`), 0.023 * 240 * (1 + 0.8 * 16) * 0.25);
  });

  /** The peak load on a bed of springs under a tilted parabola, by slices and bisection. */
  function peakOnSprings(crowning, tilt) {
    const gaps = Array.from({ length: 2000 }, (_, i) => (i + 0.5) / 2000 - 0.5).map(
      (x) => 4 * crowning * x * x - tilt * x,
    );
    let [low, high] = [-20, 20];
    for (let step = 0; step < 40; step++) {
      const approach = (low + high) / 2;
      const mean = gaps.reduce((sum, gap) => sum + Math.max(0, approach - gap), 0) / gaps.length;
      [low, high] = mean < 1 ? [approach, high] : [low, approach];
    }
    return low - Math.min(...gaps);
  }

  test.each([
    [0.5, 0.8],
    [0.6, 1.6],
    [1.2, 3],
    [3, 1.2],
    [3, 6],
    [20, 50],
  ])("crowning of %f and a tilt of %f deflections load the face as they do a bed of springs", (crowning, tilt) =>
    expectNear(crownedFaceLoad(crowning, tilt), peakOnSprings(crowning, tilt), 1e-5),
  );

  test("annex C takes over from table 12 past the guide depth", () => {
    const at = (depth) =>
      rate("KHbeta warnings", {}, `crowning=${depth}; Kv=1; stiffness=14; fsh=1.5; fma=14; fHbeta=10`);
    expectNear(at(10).KHbeta, 1.259, 1e-3);
    expect(at(9).warnings).toBe("");
    expect(at(10).warnings).toMatch(/^crowning = 10 is near 10, where the method changes formula/);
    expectNear(at(15).KHbeta, 1.462, 1e-3);
    expect(at(15).warnings).toMatch(/annex C/);
  });
});

test("suitable relief halves the deviation between the teeth, and leaves Kv alone", () => {
  const [plain, relieved] = ["", "suitable_relief=yes"].map((each) => rate("Kv KHalpha", HELICAL, `fpb=30; ${each}`));
  expect(relieved.Kv).toBe(plain.Kv);
  expectNear(relieved.KHalpha, one("KHalpha", HELICAL, `fpb=15; ffa=5; Kv=${plain.Kv}`));
  expect(relieved.KHalpha).toBeLessThan(plain.KHalpha);
});

test("a web softens the mesh", () =>
  expectNear(one("stiffness", {}, "web2=15; rim2=20"), one("stiffness") * (1 + Math.log(0.3) / (5 * Math.E))));

describe("a light load", () => {
  const STRESSES = "sigma_H sigma_F1 sigma_F2";
  const torques = Array.from({ length: 60 }, (_, i) => 20 * 0.7 ** i);

  test.each([
    [[40, 160, 1.5, 10, 60], 2900, "grade=9"],
    [[40, 160, 1.5, 10, 60], 2900, "grade=9; load_floor=yes"],
    [[40, 160, 1.5, 0, 60], 5800, "grade=7"],
    [[22, 60, 3, 12, 50], 960, "stiffness=14"],
  ])("%j at %i rpm, %s: the stresses fall with it to nothing", (pair, speed, options) => {
    const steels = ["40Х improved 300 HB", "40Х improved 280 HB"];
    const rows = torques.map((torque) => rate(`verdict ${STRESSES}`, { pair, speed, torque, steels }, options));
    for (const name of STRESSES.split(" ")) {
      rows.slice(1).forEach((row, i) => expect(row[name]).toBeLessThan(rows[i][name]));
      expect(rows.at(-1)[name]).toBeLessThan(rows[0][name] / 100);
    }
    // Under 1 N·m, or with the floor at any of these loads.
    const light = options.includes("floor") ? rows : rows.slice(9);
    expect(light.filter(({ verdict }) => verdict !== "pass")).toEqual([]);
  });

  test("an idle pair passes, and is not said to be in resonance", () => {
    const idle = { pair: [40, 160, 1.5, 10, 60], speed: 2900, torque: 0.003293 };
    const got = rate("verdict Kv warnings", { ...idle, steels: ["45 230 HB", "45 200 HB"] }, "grade=9");
    expect(got).toEqual({ verdict: "pass", Kv: 2, warnings: expect.not.stringMatching(/resonance/) });
  });

  test("load_floor takes every factor at 100 N/mm, and changes nothing above it", () => {
    const factors = (torque, options) => rate("Kv KHbeta KFbeta KHalpha KFalpha", { ...HELICAL, torque }, options);
    const atHundred = (100 * 50 * 0.05) / Math.cos(Math.PI / 12);
    for (const [name, got] of Object.entries(factors(10, "load_floor=yes"))) expectNear(got, factors(atHundred)[name]);
    expect(factors(600, "load_floor=yes")).toEqual(factors(600));
  });
});

describe("cast iron", () => {
  test.each([
    [HARD, "45Л normalised", 188.9],
    [HARD, "ВЧ50", 181.4],
    [HARD, "СЧ20", 162.0],
    ["ВЧ60", "ВЧ50", 173.9],
    ["ВЧ60", "СЧ20", 156.6],
    ["СЧ25", "СЧ20", 143.7],
  ])("%s on %s has the elasticity factor of ISO 6336-2, table 4", (first, second, ZE) =>
    expectNear(one("ZE", { steels: [first, second] }), ZE, 3e-4),
  );

  test("grey iron runs in by a share of each deviation, up to a limit at speed", () => {
    const worn = (speed) => rate("y_alpha y_beta", { speed, steels: ["СЧ20", "СЧ20"] }, "fpb=100; Fbetax=60");
    expectNear(worn(500).y_alpha, 27.5);
    expectNear(worn(500).y_beta, 33);
    expect(worn(1500).y_alpha).toBe(22);
    expect(worn(3000)).toEqual({ y_alpha: 11, y_beta: 22 });
  });

  test("it isn't work-hardened, loses more with size, and its modulus is no cause for a warning", () => {
    const at = (module) =>
      rate("ZW2 YX2 warnings", { pair: [25, 75, module, 0, 50], steels: [HARD, "СЧ20"] }, "Ra=0.2; load_floor=yes");
    expect(at(4)).toEqual({ ZW2: 1, YX2: 1, warnings: "" });
    expectNear(at(10).YX2, 0.925);
    expectNear(at(32).YX2, 0.7);
  });
});

test.each([
  [HARD, HARD],
  [HARD, SOFT],
])("of two gears with equal teeth, neither comes first: %s and %s", (first, second) => {
  const pair = [41, 41, 4, 0, 60];
  const given = rate("stiffness sigma_H SH1 SH2 SF1 SF2", { pair, steels: [first, second], x: [0.46, -0.12] });
  const swapped = rate("stiffness sigma_H SH2 SH1 SF2 SF1", { pair, steels: [second, first], x: [-0.12, 0.46] });
  expect(Object.values(swapped)).toEqual(Object.values(given).map((figure) => expect.closeTo(figure, 8)));
});
