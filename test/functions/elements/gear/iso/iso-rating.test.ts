import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ISO_FACTORS } from "../../../../../functions/elements/gear/iso/factors.js";
import { expectNear, value } from "../../../../support/call.js";
import { between } from "../../../../support/pairs.js";
import { forCycles, HARD, HELICAL, one, rate, SOFT } from "./rate.js";

describe("the pair of ISO/TR 6336-30, example 1", () => {
  const design = { pair: [17, 103, 8, 15.8, 100], torque: 9000, speed: 360, hours: 50_000, x: [0.14522, 0] };
  const options =
    "c=0.4; root_radius=0.39; da1=159.66; da2=872.35; centre=500; grade=5; Ra_root=3; relief=70; xE1=0.1178; xE2=-0.0275";

  test("grade 5 gives the deviations that the example states", () => {
    const stated = { fpt1: 8.5, fpt2: 9, ffa1: 9.5, ffa2: 9.5, fHbeta1: 8, fHbeta2: 9 };
    expect(rate(Object.keys(stated).join(" "), design, options)).toEqual(stated);
  });

  // prettier-ignore
  test.each(Object.entries({
    stiffness: 12.371, mesh_stiffness: 17.466, Kv: 1.0029, KHbeta: 1.1561, KFbeta: 1.1253, KHalpha: 1,
    YF1: 1.2609, YF2: 1.0673, YS1: 1.7884, YS2: 2.046, Ybeta: 0.9747, YdeltarelT1: 0.9918, YdeltarelT2: 0.9986,
    YRrelT1: 0.9639, YX1: 0.97, YNT1: 0.8888, YNT2: 0.9214,
  }))("%s is %f, as an independent calculation has it", (name, want) => expectNear(one(name, design, options), want, 1e-4));
});

describe("contact stress", () => {
  test.each([
    ["an external", [20, 24, 4, 0, 50]],
    ["a speed-increasing", [60, 21, 4, 0, 50]],
    ["an internal", [25, -80, 4, 0, 50]],
  ])("ZB and ZD of %s spur pair follow the flanks' curvature at B and D", (_, pair) => {
    const { ZB, ZD } = rate("ZB ZD", { pair });
    const [B, C, D] = [..."BCD"].map((at) => value("GEAR_CONTACT", "rho", ...pair, 50, 1000, 0, 0, 1, `at=${at}`));
    expectNear(ZB, Math.max(1, Math.sqrt(C / B)));
    expectNear(ZD, pair[1] < 0 ? 1 : Math.max(1, Math.sqrt(C / D)));
  });

  test("a helical pair's is √fZCa higher unless its flanks are modified", () => {
    expectNear(one("ZB", HELICAL), Math.sqrt(1.2));
    expect(one("warnings", HELICAL)).toMatch(/no relief/);
    expect(rate("ZB ZD", HELICAL, "relief=15")).toEqual({ ZB: 1, ZD: 1 });
    expectNear(one("ZD", HELICAL, "fZCa=1.07"), Math.sqrt(1.07));
  });

  test("the least helix gives the spur pair's stresses", () => {
    const [spur, nearly] = [0, 1e-4].map((helix) => rate("SH1 SH2 SF1 SF2", { pair: [25, 75, 4, helix, 50] }));
    for (const name in spur) expectNear(nearly[name], spur[name], 1e-4);
  });
});

describe("strengths", () => {
  test.each([
    ["45 normalised 190 HB", "", "St", 380, 0.455 * 190 + 69],
    ["45 improved 200 HV", "", "V (carbon)", 545, 211],
    ["40Х improved 300 HV", "", "V (alloy)", 766.9, 314.5],
    ["40Х improved 300 HV", "quality=ME", "V (alloy)", 923.9, 338.4],
    ["35ХМЛ improved 250 HV", "", "V (cast alloy)", 617, 252],
    ["40Х induction-hardened 550 HV", "", "IF", 1179.55, 365.9],
    ["carburised 58 HRC", "", "Eh", 1500, 425],
    ["carburised 58 HRC", "core_HRC=32", "Eh", 1500, 500],
    ["carburised 58 HRC", "quality=ML", "Eh", 1300, 312],
    ["carburised 58 HRC", "jominy=28", "Eh", 1500, 461],
    ["carburised 58 HRC", "jominy=27", "Eh", 1500, 425],
    ["carburised 58 HRC, core 24 HRC", "quality=ME; jominy=30", "Eh", 1650, 312],
    ["31CrMoV9 nitrided 850 HV", "", "NT", 1250, 420],
    ["38Х2МЮА nitrided 850 HV", "", "NT", 1250, 340],
    ["34CrAlMo5-10 nitrided 850 HV", "quality=ME", "NT", 1450, 340],
    ["СЧ20 200 HB", "", "GG", 338.6, 59.2],
    ["СЧ30 250 HB", "quality=ME", "GG", 488.25, 103],
    ["ВЧ50 200 HB", "", "GGG (ferritic)", 497.8, 189],
    ["ВЧ70 260 HB", "quality=ME", "GGG (pearlitic)", 640, 232.8],
    ["42CrMo4 nitrided 550 HV", "", "NV (nitrided)", 998, 363],
    ["nitrocarburised 600 HV", "", "NV (nitrocarburised)", 950.15, 387.85],
  ])("%s %s is class %s of ISO 6336-5", (steel, options, name, contact, bending) => {
    const got = rate("class1 sigma_Hlim1 sigma_Flim1", { steels: [steel, HARD] }, options);
    expect(got.class1).toBe(name);
    expectNear(got.sigma_Hlim1, contact);
    expectNear(got.sigma_Flim1, bending);
  });

  test.each([
    [HARD, "", 1e2, 1.6, 2.5],
    [HARD, "", 1e5, 1.6, 2.5 ** (Math.log(30) / Math.log(3000))],
    [HARD, "", 1e10, 0.85, 0.85],
    [HARD, "", 1e12, 0.85, 0.85],
    [SOFT, "", 1e4, 1.6, 2.5],
    [SOFT, "limited_pitting=yes", 1e7, 1.3, 0.85 ** (Math.log(10 / 3) / Math.log(1e4 / 3))],
    ["38Х2МЮА nitrided 850 HV", "", 1e3, 1.3, 1.6],
    ["nitrocarburised 600 HV", "", 1e3, 1.1, 1.1],
    ["СЧ20", "", 1e3, 1.3, 1.6],
    ["ВЧ50", "", 2e6, 1, 1.6 ** (Math.log(1.5) / Math.log(3000))],
    ["ВЧ70", "", 1e4, 1.6, 2.5],
  ])("%s %s at %d cycles is on its life curves", (steel, options, cycles, ZNT, YNT) => {
    const got = rate("ZNT1 YNT1", { steels: [steel, steel], ...forCycles(cycles) }, options);
    expectNear(got.ZNT1, ZNT);
    expectNear(got.YNT1, YNT);
  });

  test("a limited life follows the standard's power laws between the static and the reference stress", () => {
    const at = (cycles) => rate("sigma_HP1 sigma_FP1 YS1", forCycles(cycles), "SHmin=1; SFmin=1");
    const [still, limited] = [at(1), at(1e6)];
    expectNear(still.sigma_HP1, 1.6 * 1500);
    expectNear(still.sigma_FP1, 425 * 2 * 2.5 * (0.44 * still.YS1 + 0.12));
    const [contact, bending] = [at(5e7).sigma_HP1, at(3e6).sigma_FP1];
    expectNear(limited.sigma_HP1, contact * 50 ** (0.3705 * Math.log10(still.sigma_HP1 / contact)), 1e-4);
    expectNear(limited.sigma_FP1, bending * 3 ** (0.2876 * Math.log10(still.sigma_FP1 / bending)), 1e-4);
  });

  test("only a softer wheel is work-hardened", () => {
    expect(rate("ZW1 ZW2")).toEqual({ ZW1: 1, ZW2: 1 });
    const smooth = rate("ZW1 ZW2", { steels: [HARD, SOFT] }, "Ra=0.2");
    expect(smooth.ZW1).toBe(1);
    expectNear(smooth.ZW2, 1.2 - 150 / 1700);
    expect(one("ZW2", { steels: [HARD, SOFT] }, "Ra=3.2")).toBe(1);
    expectNear(one("ZW2", { steels: ["40Х 300 HB", "40Х 200 HB"] }), 1 + (0.00898 * 1.5 - 0.00829) * 2);
  });

  test("a thin rim and a reversed load weaken the root", () => {
    expectNear(one("SF2", {}, "rim2=9"), one("SF2") / (1.6 * Math.log(2.242)));
    expectNear(one("SF1", {}, "reversing=yes"), 0.7 * one("SF1"));
  });
});

describe("load factors", () => {
  const resonance = one("resonance");
  const atRatio = (N) => rate("speed_range Kv Bp Bf warnings", { speed: N * resonance });

  test("the resonance is that of two discs on the mesh's spring", () => {
    const mass = (z) => (7830 * Math.PI * (0.002 * z - 0.0005) ** 4) / 2 / (0.002 * z * Math.cos(Math.PI / 9)) ** 2;
    const hertz = Math.sqrt(one("mesh_stiffness") * 1e9 * (1 / mass(25) + 1 / mass(75))) / (2 * Math.PI);
    expectNear(resonance, (60 * hertz) / 25);
  });

  test("each speed range has its own Kv, and those past the first are warned of", () => {
    const [slow, resonant, between, fast] = [0.5, 1, 1.325, 2].map(atRatio);
    const { Bp, Bf } = slow;
    expect([slow, resonant, between, fast].map((each) => each.speed_range).join()).toBe(
      "subcritical,resonance,intermediate,supercritical",
    );
    expectNear(slow.Kv, 1 + 0.5 * (0.32 * Bp + 0.34 * Bf + 0.23));
    expectNear(resonant.Kv, 1.9 + 0.32 * Bp + 0.34 * Bf);
    expectNear(fast.Kv, 0.47 * (Bp + Bf) + 0.875 + 0.125 * Math.sin(Math.PI * (1.7144 - 2)), 1e-4);
    expect(resonant.Kv).toBeGreaterThan(2);
    expect(between.Kv).toBe(2);
    const [accurate, halfway, past] = [1, 1.325, 2].map((N) => one("Kv", { speed: N * resonance }, "fpb=7; ffa=7"));
    expectNear(halfway, (accurate + past) / 2);
    expect(slow.warnings).not.toMatch(/resonance/);
    for (const { warnings } of [resonant, between, fast]) expect(warnings).toMatch(/resonance/);
  });

  test("an overhung pinion and added misalignment raise KHbeta, and fitting crowning lowers it", () => {
    const plain = rate("KHbeta fsh Fbetax");
    const overhung = rate("KHbeta fsh", {}, "layout=c; offset=150; bearing_span=200; shaft_diameter=80");
    expectNear(overhung.fsh, plain.fsh * (1 + 1.33 * 3 * 1.25 ** 4));
    expect(overhung.KHbeta).toBeGreaterThan(plain.KHbeta);
    expectNear(one("Fbetax", {}, "misalignment=10"), plain.Fbetax + 10);
    expectNear(one("Fbetax", {}, "crowning=17"), plain.Fbetax / 2);
  });

  test("a herringbone is one half under half the load, but for the twist along both", () => {
    const whole = (options) =>
      rate("sigma_H sigma_F1 fsh", { pair: [25, 75, 4, 28, 100] }, `herringbone=yes; ${options}`);
    const half = (options) => rate("sigma_H sigma_F1 fsh", { pair: [25, 75, 4, 28, 50], torque: 300 }, options);
    expect(whole("fsh=5")).toEqual(half("fsh=5"));
    expectNear(whole("").fsh, 3 * half("").fsh);
  });
});

test("a ring's flank is stronger than an external wheel's, and its assumed cutter is named", () => {
  const [ring, wheel] = [-80, 80].map((z2) => rate("SH1 warnings", { pair: [25, z2, 4, 0, 50] }));
  expect(ring.SH1).toBeGreaterThan(1.2 * wheel.SH1);
  expect(ring.warnings).toMatch(/shaper of 38 teeth/);
});

test("a vast ring's root is a rack's, at the 60° tangent", () => {
  const pair = [25, -10_000, 1, 0, 10];
  const got = rate("sFn2 hFe2 rhoF2 alpha_Fen2", { pair, torque: 20 }, "cutter_teeth=3000");
  const [sin, cos, tan] = [Math.sin, Math.cos, Math.tan].map((of) => of(Math.PI / 9));
  const loadHeight = 1 - (value("GEAR_GEOMETRY", "eps_alpha", ...pair) - 1) * Math.PI * cos * sin;
  const crossing = loadHeight - (Math.PI / 4 - loadHeight * tan) * tan;
  expectNear(got.sFn2, 2 * (Math.PI / 4 + 0.87 * tan + 0.38 / cos - 0.38 / 2), 2e-3);
  expectNear(got.hFe2, crossing + 0.87 + (0.38 * Math.sqrt(3)) / 2, 2e-3);
  expectNear(got.rhoF2, 0.38, 5e-3);
  expectNear(got.alpha_Fen2, 20, 2e-3);
});

test.each([...ISO_FACTORS.map(({ name }) => name), "KHbeta", "KFbeta", "KHalpha", "KFalpha", "stiffness", "y_alpha"])(
  "%s can be overridden, and the safety factors follow",
  (name) => {
    const shown = ISO_FACTORS.some((each) => each.name === `${name}2`) ? `${name}2` : name;
    const given = /^B\d/.test(name) ? 0.6 : 1.37;
    const [usual, changed] = ["", `${name}=${given}`].map((options) =>
      rate(`${shown} SH1 SH2 SF1 SF2`, HELICAL, options),
    );
    expect(changed[shown]).toBe(given);
    expect({ ...changed, [shown]: 0 }).not.toEqual({ ...usual, [shown]: 0 });
  },
);

test("an ordinary pair has no warnings", () => expect(one("warnings")).toBe(""));

test("the verdict turns on each least safety factor", () => {
  const { SH1, SF1, SF2 } = rate("SH1 SF1 SF2");
  const verdict = (SH, SF) => one("verdict", {}, `SHmin=${SH * SH1}; SFmin=${SF * Math.min(SF1, SF2)}`);
  expect([verdict(0.999, 0.999), verdict(1.001, 0.999), verdict(0.999, 1.001)]).toEqual(["pass", "fail", "fail"]);
});

test.each([
  [{}, "alpha=28; root_radius=0.1", /alpha = 28 is outside/],
  [{ pair: [25, 75, 4, 35, 50] }, "", /helix = 35 is outside/],
  [{}, "grade=12", /grade = 12 is outside ISO 1328/],
  [{ speed: 50 }, "", /wear may limit/],
  [{ torque: 20 }, "", /part of the face/],
  [{ steels: [HARD, "45 improved 280 HB"] }, "", /material2 .* only up to 210/],
  [{ steels: ["carburised 54 HRC", HARD] }, "", /material1 .* scaled down/],
  [{ steels: [HARD, "improved 280 HB"] }, "", /material2 is taken as an alloy/],
  [{}, "sigma_Flim1=950", /twice ISO/],
  [{}, "crowning=200", /overloads the middle/],
  [{}, "crowning=4", /too shallow/],
  [{}, "E2=100000", /no steel's/],
  [{ pair: [16, 24, 4, 0, 50], x: [0.7, 0.5] }, "", /working pressure angle, 26.6\d*°/],
  [{}, "root_radius=0.38; c=0.05", /only once that is cured/],
  [{ torque: 200 }, "", /carry 80 N\/mm/],
  [{ torque: 100 }, "load_floor=yes", /^(?!.*carry 40).*may part and vibrate/s],
  [{}, "offset=90; bearing_span=200; shaft_diameter=80", /offset = 90 mm is past 60 mm/],
  [{ x: [0, 0.2] }, "", /stiffness .* extrapolated/],
  [{ x: [-0.2, -0.4] }, "", /stiffness .* extrapolated/],
  [forCycles(300), "", /Gear 1 has only 300 load cycles/],
  [{ pair: [25, 75, 4, 27, 50] }, "", /helix = 27° is past 25°/],
  [{}, "oil=7", /ZL is untested/],
  [{ steels: ["cast carburised 60 HRC", HARD] }, "", /material1 is cast.* wrought/],
  [{ steels: ["carburised 66 HRC", HARD] }, "", /material1 .* only up to 800/],
  [{ steels: ["42CrMo4 induction-hardened 52 HRC", HARD] }, "", /fillets hardened.* about 298 MPa/],
  [{}, "core_HRC2=22", /material2 has a core under 25 HRC/],
  [{ steels: ["nitrided 800 HV", HARD] }, "", /material1 .* no aluminium/],
  [{ steels: [HARD, "40Х 280 HB"] }, "", /treatment of material2 is assumed to be "improved"/],
])("%o %s is warned of", (design, options, warning) => expect(one("warnings", design, options)).toMatch(warning));

test.each([
  ["improved 190 HB", /^carbon steel \(assumed\)/],
  ["improved 280 HB", /^alloy steel \(assumed\)/],
  ["45 improved 280 HB", /^45, improved/],
])("%s is reported as the steel that it is rated as", (steel, reported) =>
  expect(one("material2", { steels: [HARD, steel] })).toMatch(reported),
);

test.each([
  [HELICAL, "ha=0.5", /at least 1/],
  [{}, "rim2=4", /rim2 = 4 mm .* 4.5 mm/],
  [{}, "offset=30", /bearing_span/],
  [{}, "web2=15", /Give rim2/],
  [{}, "xE1=-9", /no root section on gear 1/],
  [{ pair: [25, -80, 4, 0, 50] }, "cutter_teeth=80", /shaper of 80 teeth/],
])("%o %s is refused", (design, options, message) => expect(one("SH1", design, options)).toMatch(message));

test("every safety factor falls as the load rises, within one speed range", () => {
  const steel = fc.constantFrom(HARD, SOFT, "45 normalised", "38Х2МЮА", "40Х induction-hardened 50 HRC");
  const designs = fc.record({
    pair: fc.tuple(
      fc.integer({ min: 20, max: 45 }),
      fc.oneof(fc.integer({ min: 25, max: 150 }), fc.integer({ min: -200, max: -90 })),
      fc.constantFrom(2, 5),
      fc.oneof(fc.constant(0), between(1, 30)),
      between(15, 90),
    ),
    torque: between(5, 3000),
    speed: between(1, 4.5).map((power) => 10 ** power),
    hours: between(-3, 5).map((power) => 10 ** power),
    steels: fc.tuple(steel, steel),
  });
  const options = fc.constantFrom("", "grade=4; relief=20", "grade=6; crowning=12", "herringbone=yes");
  fc.assert(
    fc.property(designs, options, between(1.01, 2), (design, given, more) => {
      const [light, heavy] = [1, more].map((times) =>
        rate("speed_range SH1 SH2 SF1 SF2", { ...design, torque: times * design.torque }, given),
      );
      fc.pre(light.speed_range === heavy.speed_range);
      for (const name of ["SH1", "SH2", "SF1", "SF2"]) expect(heavy[name]).toBeLessThan(light[name]);
    }),
  );
});

describe("each gear's own width and rack", () => {
  test("a wider gear's root carries for up to a module past each end", () => {
    const plain = rate("sigma_F01 sigma_F02 sigma_H0");
    const wider = (width) => rate("sigma_F01 sigma_F02 sigma_H0", {}, `width1=${width}`);
    expectNear(wider(55).sigma_F01, (plain.sigma_F01 * 50) / 55);
    expectNear(wider(70).sigma_F01, (plain.sigma_F01 * 50) / 58);
    expect({ ...wider(70), sigma_F01: 0 }).toEqual({ ...plain, sigma_F01: 0 });
  });

  test("only the narrower gear's width is in contact", () =>
    expect(rate("SH1 SF1 SF2", { pair: [25, 75, 4, 0, 55] }, "width2=50")).toEqual(
      rate("SH1 SF1 SF2", {}, "width1=55"),
    ));

  test("a rack changes its own gear's root, and the stiffness by the mean", () => {
    const [plain, both, mixed] = ["", "c=0.4; root_radius=0.3", "c1=0.4; root_radius1=0.3"].map((options) =>
      rate("YF1 YS1 YF2 YS2 stiffness", {}, options),
    );
    expect([mixed.YF1, mixed.YS1, mixed.YF2, mixed.YS2]).toEqual([both.YF1, both.YS1, plain.YF2, plain.YS2]);
    expectNear(mixed.stiffness, (plain.stiffness + both.stiffness) / 2);
  });

  test("a protuberance thins a vast wheel's root by its undercut on each side", () => {
    const chord = (options) => one("sFn2", { pair: [25, 10_000, 4, 0, 50] }, options);
    expectNear(chord("") - chord("protuberance2=0.05"), (2 * 0.05 * 4) / Math.cos(Math.PI / 9), 1e-3);
  });
});
