import { describe, expect, test } from "vitest";
import { call, expectNear, refusal, value } from "../../../../support/call.js";
import { argumentsOf, COMPLIANCE, KILOWATTS, oracle, PAIRS, RPM } from "./flank-oracle.js";

const scuffing = (what, pair, options?, power?, speed?) =>
  call("GEAR_SCUFFING", what, ...argumentsOf(pair, 220, 70, options, power, speed))[0];

const flashOf =
  (friction, BM2 = 13_600) =>
  ({ q, radius, v1, v2 }) => {
    const halfWidth = Math.sqrt((4 * q * COMPLIANCE * radius) / Math.PI);
    return (
      (1.11 * friction * q * Math.abs(v1 - v2)) / Math.sqrt(2 * halfWidth) / (13_600 * v1 ** 0.5 + BM2 * v2 ** 0.5)
    );
  };

/** The dimensional forms of both formulas, in µm, for αp = 2e-8 m²/N. */
const MODULUS = 2 / COMPLIANCE;
const FILMS = {
  dowson:
    (eta) =>
    ({ q, radius, v1, v2 }) =>
      2.65e6 * 2e-8 ** 0.54 * ((eta * (v1 + v2)) / 2) ** 0.7 * radius ** 0.43 * MODULUS ** -0.03 * q ** -0.13,
  grubin:
    (eta) =>
    ({ q, radius, v1, v2 }) =>
      1.95e6 * ((2e-8 * eta * (v1 + v2)) / 2) ** (8 / 11) * radius ** (4 / 11) * (MODULUS / q) ** (1 / 11),
};

describe.each(Object.entries(PAIRS))("%s", (_, pair) => {
  const { heaviest, highest, mean, pitch } = oracle(pair);

  test("the temperatures equal a search of the whole path", () => {
    const [flash, friction, bulk, contact, margin, eta] = scuffing(
      "flash; friction; bulk_temperature; contact_temperature; margin; oil_viscosity",
      pair,
      "Ra1=0.4; Ra2=1.2; BM2=9000; lubrication=spray; fzg=12",
    );
    const severity = heaviest / 1000 / ((pitch.v1 + pitch.v2) * pitch.radius * 1000);
    expectNear(friction, 0.06 * severity ** 0.2 * eta ** -0.05 * 0.8 ** 0.25, 1e-6);
    expectNear(flash, highest(flashOf(friction, 9000)), 1e-5);
    expectNear(bulk - 70, 0.47 * 1.2 * mean(flashOf(friction, 9000)), 1e-3);
    expectNear(contact, bulk + flash);
    expectNear(margin, 80 + 2.25 * 144 * eta ** -0.05 - contact);
  });

  test.each(Object.entries(FILMS))("so does the least film, by %s", (model, filmOf) => {
    const [film, lambda, eta] = scuffing(
      "film; lambda; bulk_viscosity [Pa·s]",
      pair,
      `film_model=${model}; Ra=0.8; Rq2=0.75`,
    );
    expectNear(film, -highest((spot) => -filmOf(eta)(spot)), 1e-5);
    expectNear(lambda, film / 1.25);
  });

  test("the power times load_margin leaves no margin", () => {
    const [factor] = scuffing("load_margin", pair);
    expect(scuffing("margin", pair, null, factor * KILOWATTS)[0]).toBeCloseTo(0, 6);
  });

  test("the table holds the extremes", () => {
    const [header, ...rows] = call("GEAR_SCUFFING_PATH", ...argumentsOf(pair, 220, 70, "points=8"));
    const column = (name) => rows.map((row) => row[header.indexOf(name)]);
    const [contact, margin, lambda] = scuffing("contact_temperature; margin; lambda", pair);
    expectNear(Math.max(...column("contact_temperature [°C]")), contact);
    expectNear(Math.min(...column("margin [K]")), margin);
    expectNear(Math.min(...column("lambda")), lambda);
  });
});

test("a herringbone runs as one half under half the power", () => {
  const [z1, z2, module, helix, width, x1, x2] = PAIRS["nearly overlapping"];
  const what = "flash; margin; film";
  const whole = scuffing(what, [z1, z2, module, helix, 2 * width, x1, x2], "herringbone=yes");
  scuffing(what, PAIRS["nearly overlapping"], null, KILOWATTS / 2).forEach((half, i) => expectNear(whole[i], half));
});

test("only at constant friction and bulk temperature is the load's margin the temperature's to the power 4/3", () => {
  const closedForm = ([flash, margin]) => (1 + margin / flash) ** (4 / 3);
  const fixed = scuffing("flash; margin; load_margin", PAIRS.spur, "friction=0.05; bulk_temperature=90");
  expectNear(fixed[2], closedForm(fixed), 1e-8);
  const free = scuffing("flash; margin; load_margin", PAIRS.spur);
  expect(free[2]).toBeLessThan(0.95 * closedForm(free));
});

test("the verdicts turn at their limits", () => {
  const [margin, lambda] = scuffing("margin; lambda", PAIRS.helical);
  const verdicts = (scale) =>
    scuffing(
      "verdict; film_verdict; warnings",
      PAIRS.helical,
      `margin_min=${margin * scale}; lambda_min=${lambda * scale}`,
    );
  expect(verdicts(0.999)).toEqual(["pass", "pass", ""]);
  expect(verdicts(1.001)).toEqual(["fail", "fail", expect.stringMatching(/margin against scuffing.*λ =/)]);
});

test.each([
  ["a pair that scuffs", "scuffing_temperature=80", KILOWATTS, RPM, /oil scuffs at 80 °C/],
  ["a crawling pair", null, 0.1, 20, /Friction is estimated for 1–50 m\/s/],
  ["teeth past 140 °C", "bulk_temperature=141", KILOWATTS, RPM, /Above 140 °C its viscosity must be measured/],
  ["a coarse grade under even sharing", "grade=10", KILOWATTS, RPM, /tip carries more.*sharing=iso/],
  ["a relief under even sharing", "relief=20", KILOWATTS, RPM, /sharing=iso to count relief/],
  ["too deep a relief", "sharing=iso; relief=90", KILOWATTS, RPM, /well over the teeth's deflection/],
  ["a gross overload", null, 1000, RPM, /No gear oil lasts above 250/],
])("%s is warned of", (_, options, power, speed, message) => {
  expect(scuffing("warnings", PAIRS.spur, options, power, speed)[0]).toMatch(message);
});

test("oil hotter than it can bear leaves no load", () => {
  expect(scuffing("load_margin", PAIRS.spur, "scuffing_temperature=60")).toEqual([0]);
});

describe("the oil", () => {
  const viscosity = (oil, temperature, options?) =>
    value("GEAR_SCUFFING", "oil_viscosity", ...argumentsOf(PAIRS.spur, oil, temperature, options));

  test.each(["VG 220", "ISO VG 220", "iso-vg220", "ISO 220", "220 cSt", "220,0"])("%s is VG 220", (typed) => {
    expect(viscosity(typed, 70)).toBe(viscosity(220, 70));
  });

  test("passes through its two known viscosities", () => {
    expectNear(viscosity(220, 40, "nu100=19; oil_density=900"), 220 * (0.9 - 0.0007 * 25));
    expectNear(viscosity(220, "212 °F", "nu100=19; oil_density=0.9 g/cm3"), 19 * (0.9 - 0.0007 * 85));
  });

  test("may be at 0 °C if that is written out", () => {
    expect(viscosity(220, "0 °C")).toBeGreaterThan(viscosity(220, 1));
  });

  test("can't thicken with heat", () => {
    expect(refusal("GEAR_SCUFFING", "film", ...argumentsOf(PAIRS.spur, 32, 70, "nu100=40"))).toMatch(/nu100 = 40/);
  });
});

// An oil's FZG stage is the load at which it scuffs the rig's type A gears, so the model, given those gears and
// that load, should find no margin. Friction, bulk temperature and limit are all needed for that. The torque
// rises by about a fifth from stage to stage, and the tolerance is half of that.
test.each([
  [8, 239.3],
  [9, 302],
  [10, 372.7],
  [12, 534.5],
])("an oil of FZG stage %i scuffs the test's own gears at about %s N·m", (stage, torque) => {
  const typeA = [16, 24, 4.5, 0, 20, `${torque} Nm`, 2170, 100, 90, 0.8532, -0.5, 1];
  const options = `da1=88.77; da2=112.5; centre=91.5; Ra=0.35; fzg=${stage}`;
  expectNear(value("GEAR_SCUFFING", "load_margin", ...typeA, options), 1, 0.1);
});
