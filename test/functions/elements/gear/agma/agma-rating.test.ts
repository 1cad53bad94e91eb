import { describe, expect, test } from "vitest";
import { call, expectNear, refusal } from "../../../../support/call.js";

const HARD = "carburised 60 HRC";
const USUAL = { pair: [25, 75, 4, 0, 50], torque: 600, hours: 20_000, steels: [HARD, HARD], x: [0, 0], spectrum: null };

function argumentsOf(design, options) {
  const { pair, torque, hours, steels, x, spectrum } = { ...USUAL, ...design };
  return [...pair, `${torque} Nm`, 1000, hours, ...steels, ...x, options, spectrum];
}
const rate = (names, design = {}, options = "") => call("AGMA_RATING", names, ...argumentsOf(design, options))[0];
const one = (...args) => rate(...args)[0];

describe("the stresses", () => {
  test("a spur pair's contact stress is Hertz's at the lowest single contact", () => {
    const [alpha, rb1] = [(20 * Math.PI) / 180, 50 * Math.cos((20 * Math.PI) / 180)];
    const rho1 = Math.sqrt(54 ** 2 - rb1 ** 2) - 4 * Math.PI * Math.cos(alpha);
    const curvature = 1 / rho1 + 1 / (200 * Math.sin(alpha) - rho1);
    const hertz = Math.sqrt((((600_000 / rb1 / 50) * curvature) / Math.PI) * (200_000 / (2 * 0.91)));
    expectNear(one("sigma_H", {}, "Kv=1; KH=1; E=200000"), hertz);
  });

  test("a herringbone is one half under half the load", () => {
    const half = rate("sigma_H; sigma_F1", { pair: [25, 75, 4, 30, 40], torque: 300 });
    const whole = rate("sigma_H; sigma_F1", { pair: [25, 75, 4, 30, 80] }, "herringbone=yes");
    whole.forEach((stress, i) => expectNear(stress, half[i]));
  });

  test("I runs on where the overlap becomes whole", () => {
    const at = (overlap) => one("I", { pair: [25, 75, 4, 15, (overlap * 4 * Math.PI) / Math.sin(Math.PI / 12)] });
    expectNear(at(0.9989), at(1), 1e-3);
  });

  test("Qv, Av and the grade are one accuracy", () => {
    expect([one("Kv", {}, "Qv=10"), one("Kv", {}, "grade=7")]).toEqual(Array(2).fill(one("Kv", {}, "Av=7")));
    expect(refusal("AGMA_RATING", "Kv", ...argumentsOf({}, "Av=7; Qv=7"))).toMatch(/add up to 17/);
  });
});

describe("the strengths", () => {
  test.each([
    ["improved 300 HB", "material_grade=2", 2.41 * 300 + 237, 0.703 * 300 + 113],
    ["carburised 60 HRC", "material_grade=3", 1895, 515],
    ["carburised 56 HRC", "material_grade=2", 1240, 380],
    ["induction-hardened 54 HRC", "hardening=root", 1205, 310],
    ["induction-hardened 50 HRC", "hardening=flanks; material_grade=2", 1310, 150],
  ])("%s with %s", (steel, options, flank, root) => {
    const [sac, sat] = rate("sigma_Hlim1; sigma_Flim1", { steels: [steel, steel] }, options);
    expectNear(sac, flank);
    expectNear(sat, root);
  });

  test("a grade that the steel can't have is told", () => {
    expect(one("warnings", { steels: [HARD, "improved 300 HB"] }, "material_grade=3")).toMatch(
      /material2 is rated as grade 2/,
    );
  });

  test("a reversed load leaves 0.7 of the root's strength", () => {
    expectNear(one("SF1", {}, "reversing=yes"), 0.7 * one("SF1"));
  });
});

describe("a load that varies", () => {
  test("two equal steps are a steady load", () => {
    const stepped = rate("SH1; SF2", { spectrum: "1|0.4; 1|0.6" });
    rate("SH1; SF2").forEach((safety, i) => expectNear(stepped[i], safety, 1e-4));
  });

  test("Miner's sum on one stretch of the curve is an equivalent life", () => {
    // Past its knee the flank lasts as σ^(−1/0.023), and σ goes as the root of the torque.
    const hours = 20_000 * (0.3 + 0.7 * 0.95 ** (0.5 / 0.023));
    expectNear(one("SH1", { spectrum: "1|0.3; 0.95|0.7" }), one("SH1", { hours }), 1e-5);
  });

  test.each([
    [{}, ""],
    [{ spectrum: "1|0.1; 0.5|0.9" }, ""],
    [{}, "peak=6"],
  ])("the allowed torque leaves no margin: %j %s", (design, options) => {
    const torque = one("allowed_torque", design, options);
    expect(one("margin", { ...design, torque }, options)).toBeCloseTo(0, 5);
  });
});

test.each([
  [{ pair: [25, -75, 4, 0, 50] }, "", /ring/],
  [{ pair: [75, 25, 4, 0, 50] }, "", /smaller gear/],
  [{ pair: [25, 75, 4, 55, 50] }, "", /past 50°/],
  [{ pair: [12, 75, 4, 0, 40] }, "", /undercut of gear 1/],
  [{ pair: [60, 120, 4, 0, 50] }, "ha=1.3; root_radius=0.2", /rates up to 2/],
  [{ pair: [25, 75, 4, 0, 210] }, "", /too wide/],
  [{ steels: [HARD, "СЧ20"] }, "", /cast iron/],
  [{}, "supports=overhung", /give KH/],
  [{}, "Qv=4", /no dynamic factor/],
  [{ pair: [90, 180, 8, 0, 50] }, "Av=11", /past the end/],
  [{}, "rim2=4", /thinner than AGMA rates/],
])("what AGMA doesn't cover is refused: %j %s", (design, options, words) => {
  expect(refusal("AGMA_RATING", "SH1", ...argumentsOf(design, options))).toMatch(words);
});

test("each design that GEAR_SIZE lists in inches has a usual pitch, and passes when it is typed in inches", () => {
  const duty = ["40 hp", 1750, 3.2, 20_000, HARD, HARD];
  const [header, ...rows] = call("GEAR_SIZE", ...duty, "standard=agma; series=inch; Ko=1.25; count=6");
  expect(rows).toHaveLength(6);
  for (const row of rows) {
    const cell = (name) => row[header.findIndex((each) => each.split(" ")[0] === name)];
    expect([16, 12, 10, 8, 6]).toContain(cell("dp"));
    expect([(16 * cell("width_in")) % 1, (2 * cell("aw_in")) % 1]).toEqual([0, 0]);
    const pair = [cell("z1"), cell("z2"), `${cell("dp")} DP`, cell("helix"), `${cell("width_in")} in`];
    const rated = call(
      "AGMA_RATING",
      "verdict",
      ...pair,
      ...duty.toSpliced(2, 1),
      cell("x1"),
      cell("x2"),
      "Ko=1.25; supports=asymmetric",
    );
    expect(rated).toEqual([["pass"]]);
  }
});

test('"all [US]" is "all" in inches, pounds and horsepower', () => {
  const listed = (what) =>
    Object.fromEntries(call("AGMA_RATING", what, ...argumentsOf({}, "")).map(([name, ...rest]) => [name, rest]));
  const [metric, us] = [listed("all"), listed("all [US]")];
  expect(["sigma_H", "Ft", "dw1", "v", "allowed_power", "Ra", "SH1"].map((name) => us[name][1])).toEqual([
    "psi",
    "lbf",
    "in",
    "ft/min",
    "hp",
    "µin",
    "",
  ]);
  expectNear(us.sigma_H[0], 145.0377377 * metric.sigma_H[0], 1e-8);
  expectNear(us.dw1[0], 100 / 25.4);
  expect(us.SH1[0]).toBe(metric.SH1[0]);
});

test("in a table, AGMA's results have a prefix, and the names that ISO and GOST had stay theirs", () => {
  const header = ["z1", "z2", "module", "helix", "width", "torque", "rpm", "hours", "material1", "material2"];
  const table = [header, [...USUAL.pair, USUAL.torque, 1000, USUAL.hours, HARD, HARD]];
  const [, results] = call("GEAR_TABLE", "agma.Kv; Kv; YN1", table);
  const ofOthers = [
    call("ISO_RATING", "Kv", ...argumentsOf({}, "")),
    call("GOST_RATING", "YN1", ...argumentsOf({}, "")),
  ];
  expect(results).toEqual([one("Kv"), ...ofOthers.flat(2)]);
});
