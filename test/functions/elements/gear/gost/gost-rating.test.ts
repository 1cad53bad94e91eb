import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GOST_RATING } from "../../../../../functions/elements/gear/gost/gost-rating.js";
import { call, callIn, expectNear } from "../../../../support/call.js";

const USUAL = {
  z1: 25,
  z2: 75,
  module: 4,
  helix: 14,
  width: 60,
  power: 40,
  speed: 1000,
  hours: 10_000,
  material1: "40Х improved 280 HB",
  material2: "45 improved 250 HB",
  x1: 0,
  x2: 0,
  options: "",
};
const argumentsOf = (changes) => Object.values({ ...USUAL, ...changes });
const rate = (what, changes) => call("GOST_RATING", what, ...argumentsOf(changes))[0];
const one = (what, changes) => rate(what, changes)[0];
const STRESSES = "sigma_H; sigma_F1; sigma_F2";
const RESULTS = `${STRESSES}; sigma_HP; sigma_FP1; sigma_FP2`;

const materials = fc.constantFrom("45", "40Х 280 HB", "40Х ТВЧ", "20ХН3А", "25ХГМ", "38Х2МЮА", "normalised 140 HB");
const designs = fc.record({
  z1: fc.integer({ min: 20, max: 40 }),
  z2: fc.integer({ min: 40, max: 120 }),
  module: fc.constantFrom(3, 4, 6, 12),
  helix: fc.constantFrom(0, 5, 12, 25),
  width: fc.integer({ min: 20, max: 75 }),
  power: fc.double({ min: 0.01, max: 3000, noNaN: true }),
  speed: fc.integer({ min: 5, max: 1000 }),
  material1: materials,
  material2: materials,
  options: fc
    .tuple(fc.integer({ min: 5, max: 10 }), fc.constantFrom("formula", "charts", "handbook"))
    .map(([grade, factors]) => `grade=${grade}; factors=${factors}`),
});

test("every stress rises with the load, and the margin falls", () => {
  fc.assert(
    fc.property(designs, fc.double({ min: 1.001, max: 5, noNaN: true }), (design, times) => {
      const [margin, ...stresses] = rate(`margin; ${STRESSES}`, design);
      const [less, ...higher] = rate(`margin; ${STRESSES}`, { ...design, power: design.power * times });
      stresses.forEach((stress, i) => expect(higher[i]).toBeGreaterThan(stress));
      expect(less).toBeLessThan(margin);
    }),
  );
});

test("a pair rates the same whichever gear drives", () => {
  fc.assert(
    fc.property(designs, (design) => {
      const { z1, z2, speed, material1, material2 } = design;
      const driven = { z1: z2, z2: z1, speed: (speed * z1) / z2, material1: material2, material2: material1, x2: 0.2 };
      const mirrored = rate("sigma_H; sigma_F2; sigma_F1; sigma_HP; sigma_FP2; sigma_FP1", { ...design, ...driven });
      rate(RESULTS, { ...design, x1: 0.2 }).forEach((figure, i) => expectNear(mirrored[i], figure));
    }),
  );
});

test("of two gears with equal teeth, neither comes first", () => {
  const twins = { z1: 41, z2: 41, material2: USUAL.material1 };
  const swapped = rate("stiffness; KH; KF; sigma_F2; sigma_F1", { ...twins, x1: -0.12, x2: 0.46 });
  rate("stiffness; KH; KF; sigma_F1; sigma_F2", { ...twins, x1: 0.46, x2: -0.12 }).forEach((figure, i) =>
    expectNear(swapped[i], figure),
  );
});

test.each(["", "KHv=1.1; KFv=1.2", "factors=charts", "factors=handbook"])(
  "stresses vanish with the load: %j",
  (options) => {
    fc.assert(
      fc.property(designs, (design) => {
        const [verdict, ...idle] = rate(`verdict; ${STRESSES}`, { ...design, power: "0.0001 Nm", options });
        const lighter = rate(STRESSES, { ...design, power: "0.000001 Nm", options });
        expect(verdict).toBe("pass");
        [10, 100, 100].forEach((times, i) => expectNear(lighter[i] * times, idle[i]));
      }),
      { numRuns: 30 },
    );
  },
);

test("the formula's factors are held from the load at which KFv reaches 2", () => {
  const FACTORS = "KFv; KHv; KHbeta; KFbeta; KHalpha; KFalpha";
  const KFv = one("KFv");
  // The dynamic load is KFv − 1 of the transmitted one, whatever that is.
  const at = (times) => rate(FACTORS, { power: USUAL.power * (KFv - 1) * times });
  expectNear(at(1)[0], 2);
  at(0.01).forEach((factor, i) => expectNear(factor, at(1)[i]));
  expect(at(1.1)[0]).toBeLessThan(2);
});

describe("the peak load", () => {
  test("has the stresses of a rating at that torque without KA", () => {
    const [contact, ...bending] = rate("sigma_Hmax; sigma_Fmax1; sigma_Fmax2", { options: "KA=1.5; peak=3" });
    expectNear(contact, one("sigma_H", { power: 3 * USUAL.power }));
    rate("sigma_F1; sigma_F2", { options: "KA=1.5" }).forEach((stress, i) => expectNear(bending[i], 2 * stress));
  });

  test.each([
    ["improved 250 HB", "", 2.8 * 2.5 * 250, (6.5 * 250) / 1.75],
    ["45Л normalised 190 HB", "yield=320", 2.8 * 320, (0.8 * 6.5 * 190) / 1.75],
    ["through-hardened 50 HRC", "yield=1400", 2.8 * 1400, (5.2 * 460) / 1.75],
    ["induction-hardened 50 HRC", "", 44 * 50, (5.2 * 390) / 1.75],
    ["carburised 60 HRC", "", 44 * 60, (3 * 680) / 1.75],
    ["carburised 60 HRC", "ground_root=yes", 44 * 60, (5.2 * 0.7 * 680) / 1.75],
    ["nitrided 700 HV, core 30 HRC", "", 3 * 700, (3 * 650) / 1.75],
  ])("that %s stands (%s)", (material, options, ...allowed) => {
    const changes = { material1: material, material2: material, options: `YX=1; ${options}` };
    rate("sigma_HPmax; sigma_FPmax1", changes).forEach((stress, i) => expectNear(stress, allowed[i]));
  });

  test("can fail a pair that passes in fatigue", () => {
    const verdictAt = (peak) => one("verdict", { power: 15, options: `scheme=6; peak=${peak}` });
    expect([verdictAt(2.2), verdictAt(30)]).toEqual(["pass", "fail"]);
  });
});

test("a herringbone is one half under half the load", () => {
  const half = rate(RESULTS, { helix: 30, width: 50, power: 20 });
  expect(rate(RESULTS, { helix: 30, width: 100, options: "herringbone=yes" })).toEqual(half);
});

test("the contact stress is GOST_SIGMAH's under the same load factor", () => {
  const [KH, stress] = rate("KH; sigma_H");
  expectNear(call("GOST_SIGMAH", 25, 75, 4, 14, 60, 40, 1000, 0, 0, KH)[0][0], stress);
});

test("an overlap that rounding leaves just under 1 counts as 1", () => {
  const width = (Math.PI * 4) / Math.sin((14 * Math.PI) / 180);
  expect(one("Yeps", { width: 0.9995 * width })).toBe(one("Yeps", { width: 1.2 * width }));
  expect(one("Yeps", { width: 0.998 * width })).toBeGreaterThan(1.1 * one("Yeps", { width }));
});

describe("a figure that is both an output and an option", () => {
  const names = GOST_RATING.outputs
    .map(({ name }) => name)
    .filter(
      (name) => GOST_RATING.options.some((option) => option.name === name) && !/^(H|core|factors|scheme)/.test(name),
    );
  const hard = { material1: "20ХН3А", material2: "40Х ТВЧ" };

  test.each(names)("%s changes nothing when given back, and is taken when changed", (name) => {
    const [figure, ...results] = rate(`${name}; ${RESULTS}`, hard);
    rate(RESULTS, { ...hard, options: `${name}=${figure}` }).forEach((got, i) => expectNear(got, results[i]));
    expectNear(one(name, { ...hard, options: `${name}=${figure * 1.01}` }), figure * 1.01);
  });
});

test.each([
  ["sigma_Hlim1; sigma_Flim1; SH1; SF1", { material1: "normalised 200 HB" }, [470, 350, 1.1, 1.7]],
  ["sigma_Hlim1; sigma_Flim1; SH1; SF1", { material1: "through-hardened 45 HRC" }, [965, 460, 1.1, 1.7]],
  ["sigma_Hlim1; sigma_Flim1; SH1; SF1", { material1: "nitrocarburised 60 HRC" }, [1380, 750, 1.2, 1.55]],
  ["sigma_Hlim1; sigma_Flim1; SH1; SF1", { material1: "nitrided, core 30 HRC" }, [1050, 650, 1.2, 1.7]],
  ["sigma_Hlim1; sigma_Hlim2", { options: "HB=300; HB2=200" }, [670, 470]],
  ["ZN1; YN1; ZN2; YN2", { hours: 0.001, material2: "carburised" }, [2.6, 4, 1.8, 2.5]],
  ["YN2; qF2", { hours: 0.001, material2: "carburised", options: "ground_root=yes" }, [4, 6]],
  ["ZN1; YN1", { hours: 1e6 }, [0.75, 1]],
  ["YA1; YA2", { material1: "nitrided", options: "reversing=yes" }, [0.9, 0.65]],
  ["YA1; YZ2", { material1: "carburised", material2: "45Л", options: "reversing=yes" }, [0.75, 0.8]],
  ["ZR", { options: "Ra=0.8; Ra2=3.2" }, [0.9]],
  ["delta_H; delta_F; KHalpha", { helix: 0, options: "relief=20" }, [0.04, 0.11, 1]],
  ["SH1; SH2; SF1", { options: "SHmin=1.3; SH2=1.5; SFmin=2" }, [1.3, 1.5, 2]],
  ["sigma_HP; verdict", { options: "sigma_HP=300" }, [300, "fail"]],
  ["KFbeta", { options: "KHbeta=1" }, [1]],
  ["KFbeta", { options: "KHbeta=1; scheme=1" }, [1]],
  ["factors", { options: "supports=symmetric" }, ["formula"]],
  ["factors; scheme", { options: "scheme=2; supports=symmetric" }, ["charts", 2]],
  ["scheme", { options: "factors=charts" }, [4]],
  ["scheme", { options: "factors=charts; supports=symmetric" }, [6]],
  ["scheme", { options: "factors=handbook; supports=overhung" }, [1]],
  ["ZN1; ZN2", { hours: 1e6, options: "factors=charts" }, [1, 1]],
  ["ZN1; Ydelta; YX2", { hours: 1e6, options: "factors=handbook" }, [1, 1, 1]],
  ["Yg1; Yg2", { material1: "nitrocarburised", options: "ground_root=yes" }, [0.5625, 1.1]],
  ["Yg1; Yg2", { material1: "through-hardened", material2: "40Х ТВЧ", options: "ground_root=yes" }, [0.8, 0.8]],
  ["YT1; YT2", { material1: "carburised", material2: "25ХГМ", options: "core_HRC1=45; core_HRC2=46" }, [1, 0.75]],
])("%s of %j", (what, changes, figures) => {
  expect(rate(what, changes)).toEqual(figures);
});

test("the dynamic load stops at the standard's limit", () => {
  const fast = {
    helix: 0,
    speed: 4500,
    power: 400,
    material1: "carburised",
    material2: "carburised",
    options: "grade=8",
  };
  const [KFv, Ft] = rate("KFv; Ft", { ...fast, options: "grade=8; w_max=100" });
  expectNear(KFv, 1 + (100 * 60) / Ft);
});

test("bending alone can fail a pair", () => {
  const fine = { z1: 60, z2: 180, module: 1.5, width: 40, material1: "carburised", material2: "carburised" };
  const [verdict, contact, bending] = rate("verdict; margin_H; margin_F1", { ...fine, power: 24, helix: 0 });
  expect([verdict, contact > 0, bending > 0]).toEqual(["fail", true, false]);
});

test.each([
  [{ z2: -75 }, /internal/],
  [{ width: 140 }, /width ≤ 133\.9.*KHbeta/],
  [{ width: 90, options: "scheme=1" }, /ends at b\/d1 = 0\.8.*width ≤ 82\.4.*KHbeta/],
  [{ options: "scheme=8" }, /scheme ≤ 7/],
  [{ speed: 12_000 }, /resonance/],
  [{ options: "grade=11" }, /grade ≤ 10/],
  [{ z1: 8, helix: 0, width: 30 }, /x1/],
  [{ material2: "bronze" }, /material2/],
  [{ options: "relief=0.02" }, /µm/],
])("%j is refused", (changes, message) => {
  expect(one("sigma_H", changes)).toEqual({ code: "#VALUE!", message: expect.stringMatching(message) });
});

test.each([
  [{}, /^$/],
  [{ width: 140, options: "KHbeta=1.2" }, /^$/],
  [{ width: 90, options: "scheme=1; KHbeta=1.6" }, /^$/],
  [{ power: 2, options: "scheme=4" }, /^$/],
  [{ power: 30 }, /far stricter.*Give scheme/],
  [{ power: 2 }, /load factors are held/],
  [{ options: "supports=overhung" }, /unsafe side/],
  [{ power: 80, options: "supports=overhung; misalignment=10" }, /^$/],
  [{ speed: 2000, options: "scheme=4" }, /ends at 10 m\/s/],
  [{ options: "scheme=4; grade=11" }, /6–9/],
  [{ options: "scheme=4; misalignment=10" }, /misalignment has no effect/],
  [{ options: "KA=1.5; KH=1.2" }, /KA doesn't multiply it/],
  [{ options: "KFbeta=1.5; KF=1.2" }, /KFbeta doesn't multiply it/],
  [{ material2: "normalised 170 HB" }, /180–350 HB.*sigma_Flim2/],
  [{ material1: "through-hardened" }, /45–55 HRC.*sigma_Flim1/],
  [{ material1: "induction-hardened 52 HRC" }, /38–50 HRC.*sigma_Hlim1/],
  [{ material1: "carburised 55 HRC" }, /56–65 HRC.*sigma_Hlim1/],
  [{ material1: "carburised 64 HRC" }, /55–63 HRC.*sigma_Flim1/],
  [{ material1: "carburised 60 HRC, core 25 HRC" }, /YT1/],
  [{ material1: "nitrocarburised 58 HRC", module: 10, power: 400 }, /modules up to 8/],
  [{ material1: "nitrided 850 HV" }, /550–750 HV/],
  [{ material1: "nitrided 650 HV" }, /Ra ≤ 1.25/],
  [{ material1: "nitrided 650 HV", options: "grade=6; Ra=0.8" }, /^$/],
  [{ material1: "nitrided 650 HV", options: "core_HRC=48" }, /24–40 HRC/],
  [{ material1: "nitrided 650 HV", options: "ground_root=yes" }, /Yg1/],
  [{ material1: "induction-hardened 42 HRC", options: "reversing=yes" }, /YA1/],
  [{ material2: "normalised 190 HB", options: "peak=2" }, /yield2/],
  [{ material1: "40Х 331 HB" }, /near 350 HV/],
  [{ material1: "40Х 332 HB" }, /near 350 HV/],
  [{ material1: "40Х 350 HB", options: "scheme=4" }, /near 350 HB/],
  [{ width: 51 }, /Yeps steps down/],
  [{ width: 52 }, /Yeps steps down/],
  [{ module: 3.56 }, /just past 3.55/],
  [{ options: "Ra=1.26" }, /just past 1.25/],
  [{ helix: 0, options: "relief=1" }, /as a full relief/],
  [{ module: 12, power: 400 }, /fillet radius/],
  [{ power: 80, options: "grade=11; KHv=1.3; KFv=1.6" }, /^$/],
  [{ module: 0.8, width: 12 }, /starts at 1 mm/],
  [{ speed: 5000 }, /ends at 25 m\/s/],
  [{ options: "grade=4" }, /that of grade 5/],
  [{ options: "alpha=25" }, /standard 20° rack/],
  [{ options: "E=100000" }, /not steel/],
  [{ options: "edition=75" }, /GOST 21354-87/],
  [{ options: "Ra_root=12.5" }, /YR1/],
  [{ power: 2 }, /overstates the stresses/],
  [{ power: 20, options: "KHbeta=2.5" }, /^$/],
  [{ helix: 2 }, /axial overlap/],
  [{ helix: 30, width: 200, options: "herringbone=yes" }, /both together/],
  [{ material1: "improved 380 HB" }, /sigma_Hlim1/],
  [{ z1: 16, z2: 30, helix: 0 }, /undercut/],
])("%j has its warning", (changes, message) => {
  expect(one("warnings", changes)).toMatch(message);
});

test("the report says what was assumed for a bare grade", () => {
  const rows = Object.fromEntries(callIn("uk", "GOST_RATING", "all", ...argumentsOf({ material1: "20XH3A" })));
  expect(rows.material1).toMatch(/^20ХН3А, цементація \(прийнято\), 56 HRC \(прийнято\)/);
  expect(rows).toMatchObject({ grade: 8, Ra: 1.6, KA: 1, assumed: expect.stringMatching(/680–950/) });
});

test("ISO's generating shifts and oil, which GOST has no use for, may stay in a shared options cell", () => {
  const design = [25, 75, 4, 14, 60, 40, 1000, 10_000, "40Х 280 HB", "45 250 HB", 0, 0];
  const rated = (options) => call("GOST_RATING", "sigma_H; sigma_F1", ...design, options);
  expect(rated("grade=7; xE1=-0.03; xE2=-0.05; oil=320")).toEqual(rated("grade=7"));
});

test("in a register, a value that takes the place of a column of KA is warned of", () => {
  const columns = Object.entries({ ...USUAL, KA: 1.75 }).filter(([name]) => name !== "options");
  const register = [columns.map(([name]) => name), columns.map(([, value]) => value)];
  const warned = (given) => call("GEAR_TABLE", "gost.verdict; warnings", register, given)[1][1];
  expect(warned("KA=1.15")).toMatch(/"KA" was not used: the value given for KA replaces it/);
  expect(warned("KH=1.15")).toMatch(/KA doesn't multiply it/);
  expect(warned("KA=1.15; ignore=KA")).toBe("");
});
