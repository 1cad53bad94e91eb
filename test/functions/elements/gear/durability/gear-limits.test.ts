import { describe, expect, test } from "vitest";
import { call, expectNear, value } from "../../../../support/call.js";

const HELICAL = [32, 64, 5, 16.25, 60];
const STEELS = ["carburised 58 HRC", "carburised 58 HRC"];
const POWERS = "strength_power; film_power; scuffing_power";
const USUAL = { pair: HELICAL, power: 250, speed: 1500, shifts: [0, 0], options: "Ra=0.4", steels: STEELS };

function limitArguments(changes) {
  const { pair, power, speed, shifts, options, steels } = { ...USUAL, ...changes };
  return [...pair, power, speed, 10_000, ...steels, 220, 60, ...shifts, options];
}
const limits = (what, changes = {}) => call("GEAR_LIMITS", what, ...limitArguments(changes))[0];

describe.each([
  ["helical", {}],
  ["spur and soft", { pair: [21, 63, 4, 0, 50], shifts: [0.3, 0], steels: ["improved 280 HB", "improved 250 HB"] }],
  ["herringbone", { pair: [32, 64, 5, 30, 160], options: "Ra=0.4; herringbone=yes" }],
  ["slow and rough", { speed: 200, options: "Ra=1.6" }],
])("%s", (_, changes) => {
  const { pair, speed, shifts, options, steels } = { ...USUAL, ...changes };
  const [strength, film, scuffing, onset] = limits(`${POWERS}; scuffing_onset_power`, {
    ...changes,
    options: `${options}; KA=1.25`,
  });
  const oiled = (what, power) =>
    call("GEAR_SCUFFING", what, ...pair, power * 1.25, speed, 220, 60, ...shifts, 1, options)[0];

  test("GOST_RATING passes at strength_power and fails just over it", () => {
    const verdict = (power) =>
      call("GOST_RATING", "verdict", ...pair, power, speed, 10_000, ...steels, ...shifts, `${options}; KA=1.25`);
    expect([verdict(strength), verdict(strength * 1.000001)].flat(2)).toEqual(["pass", "fail"]);
  });

  test("GEAR_SCUFFING has the least λ at film_power, and the least margin at scuffing_power", () => {
    expect(oiled("lambda; film_verdict", film)).toEqual([expect.closeTo(1, 7), "pass"]);
    expect(oiled("margin; verdict", scuffing)).toEqual([expect.closeTo(50, 6), "pass"]);
    expect(oiled("margin", onset)).toEqual([expect.closeTo(0, 6)]);
  });

  test("the limits don't depend on the power given", () => {
    const [light, heavy] = [0.01, 9000].map((power) => limits(POWERS, { ...changes, power }));
    light.forEach((power, i) => expectNear(power / heavy[i], 1, 1e-8));
  });
});

describe("with Grubin's film, and friction, bulk temperature and the rating's factors fixed", () => {
  const options =
    "film_model=grubin; friction=0.05; bulk_temperature=80; Ra=0.4; KH=1; KF=1; sigma_HP=1100; sigma_FP=900";
  const slopes = (changes) => {
    const [before, after] = [limits(POWERS, { options }), limits(POWERS, { options, ...changes })];
    return before.map((power, i) => Math.log2(after[i] / power));
  };
  const closeTo = (...values) => values.map((each) => expect.closeTo(each, 7));

  test("the powers go as speed to 1, 9 and 1/3", () => {
    expect(slopes({ speed: 3000 })).toEqual(closeTo(1, 9, 1 / 3));
  });

  test("and as size to 3, 14 and 5/3", () => {
    expect(slopes({ pair: [32, 64, 10, 16.25, 120] })).toEqual(closeTo(3, 14, 5 / 3));
  });

  test("the crossings are those of three straight lines", () => {
    const steep = options.replace("friction=0.05", "friction=0.12");
    const [strength, film, scuffing] = limits(POWERS, { options: steep });
    const [low, high, middle] = limits("film_strength_speed; strength_scuffing_speed; film_scuffing_speed", {
      options: steep,
    });
    expectNear(low, 1500 * (strength / film) ** (1 / 8), 1e-7);
    expectNear(high, 1500 * (scuffing / strength) ** (3 / 2), 1e-7);
    expectNear(middle, 1500 * (scuffing / film) ** (3 / 26), 1e-7);
  });
});

test("made a limit, the film governs when slow, scuffing when fast, and strength between", () => {
  const changes = { options: "Ra=0.2; fzg=8; grade=6; film_limit=yes" };
  const [low, high] = limits("film_strength_speed; strength_scuffing_speed", changes);
  const governs = (speed) => limits("governs", { ...changes, speed })[0];
  expect([0.999 * low, 1.001 * low, 0.999 * high, 1.001 * high].map(governs)).toEqual([
    "film",
    "strength",
    "strength",
    "scuffing",
  ]);
});

test("limits that never cross give no speed, not the end of the search", () => {
  const changes = { options: "Ra=0.2; scuffing_temperature=1500" };
  expect(limits("strength_scuffing_speed", changes)[0].message).toMatch(/has no value/);
});

test("the verdict and its warning turn at the lowest limit", () => {
  const [allowed, ...powers] = limits("allowed_power; strength_power; scuffing_power");
  expect(allowed).toBe(Math.min(...powers));
  expect(limits("verdict; warnings", { power: 0.999 * allowed })).toEqual([
    "pass",
    expect.not.stringMatching(/is over the/),
  ]);
  expect(limits("verdict; warnings", { power: 1.001 * allowed })).toEqual([
    "fail",
    expect.stringMatching(/is over the/),
  ]);
});

describe("an ordinary pair with cut flanks", () => {
  const cut = { pair: [25, 75, 4, 0, 60], power: 5, steels: ["40Х 280 HB", "45 250 HB"], options: "Ra=1.6" };
  const lambdaWith = (oil, Ra) => value("GEAR_SCUFFING", "lambda", ...cut.pair, 5, 1500, oil, 60, 0, 0, 1, `Ra=${Ra}`);

  test("is allowed what its strength allows, and is advised on its film", () => {
    const [allowed, strength, film, ...said] = limits(
      "allowed_power; strength_power; film_power; governs; verdict; film_regime; warnings",
      cut,
    );
    expect(allowed).toBe(strength);
    expect(film).toBeLessThan(0.1);
    expect(said).toEqual(["strength", "pass", "boundary", expect.stringMatching(/Less power hardly helps/)]);
  });

  test("reaches the least λ with the oil, or the finish, that it is told to use", () => {
    const [oil, Ra, lambda] = limits("oil_needed; Ra_needed; duty_lambda", cut);
    expectNear(lambda, lambdaWith(220, 1.6));
    expectNear(lambdaWith(220, Ra), 1, 1e-7);
    expect(oil.message).toMatch(/no oil up to VG 1500/);
    expectNear(lambdaWith(limits("oil_needed", { ...cut, options: "Ra=0.6" })[0], 0.6), 1, 1e-6);
  });
});

describe("with the rating's load factors", () => {
  const options = "Ra=0.4; fzg=7; KA=1.25";
  const rated = { options: `${options}; oil_load=rated` };

  test("GEAR_SCUFFING has the least margin at scuffing_power, under GOST_RATING's KH for that power", () => {
    const [power] = limits("scuffing_power", rated);
    const KH = value("GOST_RATING", "KH", ...HELICAL, power, 1500, 10_000, ...STEELS, 0, 0, "Ra=0.4; KA=1.25");
    expect(KH).toBeGreaterThan(1.5);
    expectNear(value("GEAR_SCUFFING", "margin", ...HELICAL, power, 1500, 220, 60, 0, 0, KH, "Ra=0.4; fzg=7"), 50, 1e-7);
  });

  test("leaving them out is warned of where scuffing would then govern", () => {
    expect(limits("warnings", { options })[0]).toMatch(/Use oil_load=rated/);
    expect(limits("warnings", rated)[0]).not.toMatch(/oil_load/);
    expect(limits("warnings", { options: "fzg=14" })[0]).not.toMatch(/oil_load/);
  });

  test("a ring, which has none, says so", () => {
    expect(limits("KH; warnings", { ...rated, pair: [25, -80, 4, 12, 60], shifts: [0.2, -0.2] })).toEqual([
      1.25,
      expect.stringMatching(/take KA alone/),
    ]);
  });
});

test("an internal pair has its oil's limits, but no strength to GOST and so no governing limit", () => {
  const internal = { pair: [25, -80, 4, 12, 60], shifts: [0.2, -0.2] };
  const [strength, film, scuffing, governs, warnings] = limits(`${POWERS}; governs; warnings`, internal);
  for (const message of [strength.message, governs.message, warnings]) expect(message).toMatch(/internal/i);
  const oiled = (what, power) =>
    call("GEAR_SCUFFING", what, ...internal.pair, power, 1500, 220, 60, 0.2, -0.2, 1, "Ra=0.4");
  expect([oiled("lambda", film), oiled("margin", scuffing)].flat(2)).toEqual([
    expect.closeTo(1, 7),
    expect.closeTo(50, 6),
  ]);
});

test("oil too hot for the margin allows no power, and says why", () => {
  expect(limits("scuffing_power; governs; warnings", { options: "fzg=2" })).toEqual([
    0,
    "scuffing",
    expect.stringMatching(/Even with no load/),
  ]);
});

test("the curve is the limits at each speed, and leaves strength blank past the standard's 25 m/s", () => {
  const [header, ...rows] = call(
    "GEAR_LIMITS_CURVE",
    ...limitArguments({ options: "Ra=0.4; speed_from=100; speed_to=10000; points=3" }),
  );
  expect(header).toEqual(["speed [rpm]", "strength_power [kW]", "film_power [kW]", "scuffing_power [kW]", "governs"]);
  const [speed, ...powers] = rows[1];
  expectNear(speed, 1000);
  limits(POWERS, { speed: 1000 }).forEach((power, i) => expectNear(powers[i], power, 1e-8));
  expect(rows[2]).toEqual([expect.closeTo(10_000), "", expect.any(Number), expect.any(Number), ""]);
});
