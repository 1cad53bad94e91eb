import { describe, expect, test } from "vitest";
import { call, callIn, expectNear, refusal, value } from "../../../../support/call.js";
import { argumentsOf, COMPLIANCE, KILOWATTS, oracle, PAIRS, RPM } from "./flank-oracle.js";

const [HOURS, K] = [1000, 1e-12];
const wear = (what, pair, options?, power?, speed?) =>
  call("GEAR_WEAR", what, ...argumentsOf(pair, HOURS, K, options, power, speed))[0];

describe.each(Object.entries(PAIRS))("%s", (_, pair) => {
  const { highest, atRoll } = oracle(pair);
  const meshes = [60 * RPM * HOURS, (60 * RPM * HOURS * pair[0]) / Math.abs(pair[1])];
  const depth = (gear) => (spot) =>
    (meshes[gear - 1] * K * (spot.q / 1000) * Math.abs(spot.v1 - spot.v2)) / spot[`v${gear}`];

  test("Archard's deepest wear equals a search of the whole flank", () => {
    const [wear1, wear2, life] = wear("wear1; wear2; life", pair);
    expectNear(wear1, highest(depth(1)), 1e-5);
    expectNear(wear2, highest(depth(2)), 1e-5);
    expectNear(life, (HOURS * 0.3 * pair[2]) / Math.max(wear1, wear2));
  });

  test("so does the abrasive law's", () => {
    const rate = ({ q, radius, v1, v2 }) => (q / (Math.PI * COMPLIANCE * radius) / 1e12) * Math.abs(v1 - v2) * 1000;
    const [wear1, wear2] = wear("wear1; wear2", pair, "law=abrasive; abrasive=1.5");
    expectNear(wear1, K * 1.5 * highest(rate) * HOURS * 3600, 1e-5);
    expectNear(wear2 / wear1, meshes[1] / meshes[0]);
  });

  test("the table follows the flanks, holds the maximum, and has no wear at the pitch point", () => {
    const [header, ...rows] = call("GEAR_WEAR_PATH", ...argumentsOf(pair, HOURS, K));
    expect(header).toEqual(["roll [°]", "wear1 [mm]", "wear2 [mm]", "point", "dy1 [mm]", "dy2 [mm]"]);
    for (const [roll, wear1, wear2, point, , diameter2] of rows) {
      expectNear(diameter2, atRoll(roll).diameter2, 1e-8);
      if (point === "C") expect([wear1, wear2]).toEqual([0, 0]);
      if (point === "") expectNear(wear2, depth(2)(atRoll(roll)), 1e-6);
    }
    expectNear(Math.max(...rows.map((row) => row[1])), wear("wear1", pair)[0]);
  });
});

test("a herringbone wears as one half under half the power", () => {
  const [z1, z2, module, helix, width, x1, x2] = PAIRS["nearly overlapping"];
  const whole = wear("wear1; wear2", [z1, z2, module, helix, 2 * width, x1, x2], "herringbone=yes");
  wear("wear1; wear2", PAIRS["nearly overlapping"], null, KILOWATTS / 2).forEach((half, i) =>
    expectNear(whole[i], half),
  );
});

test("abrasive wear goes as the load, the speed, and the abrasive to its exponent", () => {
  const [base] = wear("wear1", PAIRS.spur, "law=abrasive");
  expectNear(wear("wear1", PAIRS.spur, "law=abrasive", 2 * KILOWATTS)[0], 2 * base);
  expectNear(wear("wear1", PAIRS.spur, "law=abrasive", 3 * KILOWATTS, 3 * RPM)[0], 3 * base);
  expectNear(wear("wear1", PAIRS.spur, "law=abrasive; abrasive=2%; abrasive_exponent=0.5")[0], Math.SQRT2 * base);
});

test.each(["law=archard", "law=abrasive; abrasive=2"])("one measurement gives back the coefficient: %s", (law) => {
  const [wear1, wear2] = wear("wear1; wear2", PAIRS.helical, `${law}; wear_ratio=3`);
  const measured = `${law}; wear_ratio=3; measured=${wear2 / 40}; measured_hours=${HOURS / 40}; measured_on=wheel`;
  const [found] = call("GEAR_WEAR", "coefficient; wear1", ...argumentsOf(PAIRS.helical, HOURS, null, measured));
  expectNear(found[0] / K, 1);
  expectNear(found[1], wear1);
});

test("the verdict and the warning turn at the life", () => {
  const [life] = wear("life", PAIRS.spur, "wear_limit=50 µm");
  const after = (hours) =>
    call("GEAR_WEAR", "verdict; warnings", ...argumentsOf(PAIRS.spur, hours, K, "wear_limit=0.05"))[0];
  expect(after(0.999 * life)).toEqual(["pass", ""]);
  expect(after(1.001 * life)).toEqual(["fail", expect.stringMatching(/allowed 0.05 mm/)]);
});

test("a coefficient may carry the tribologist's unit", () => {
  const typed = value("GEAR_WEAR", "wear1", ...argumentsOf(PAIRS.spur, HOURS, "1e-9 mm3/Nm"));
  expectNear(typed, wear("wear1", PAIRS.spur)[0]);
});

test("an untested share of abrasive is warned of, in the user's language", () => {
  const [[warnings]] = callIn(
    "uk",
    "GEAR_WEAR",
    "warnings",
    ...argumentsOf(PAIRS.spur, 1, 1e-20, "law=abrasive; abrasive=5"),
  );
  expect(warnings).toMatch(/поза межами 0,5–2 %/);
});

test.each([
  [K, "measured=0.1; measured_hours=10", /Leave one of them blank/],
  [null, "measured=0.1", /measured needs measured_hours/],
  [K, "measured_hours=10", /measured_hours needs measured/],
  [K, "abrasive=2", /abrasive needs law=abrasive/],
  [K, "abrasive_exponent=2", /abrasive_exponent needs law=abrasive/],
])("coefficient %s with %s is refused", (coefficient, options, message) => {
  expect(refusal("GEAR_WEAR", "wear1", ...argumentsOf(PAIRS.spur, HOURS, coefficient, options))).toMatch(message);
});

test("a spur pair wears deepest at each gear's root, where the mate's tip bites", () => {
  const [, ...rows] = call("GEAR_WEAR_PATH", ...argumentsOf(PAIRS.spur, HOURS, K));
  const [entry, exit] = [rows[0], rows.at(-1)];
  expect(wear("wear1_at; wear1_dy; wear2_at; wear2_dy", PAIRS.spur)).toEqual([0, entry[4], exit[0], exit[5]]);
});
