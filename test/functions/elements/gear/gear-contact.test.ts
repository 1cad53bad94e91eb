import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEGREE } from "../../../../src/numerics/angles.js";
import { call, expectNear, refusal, value } from "../../../support/call.js";
import { workingPairs } from "../../../support/pairs.js";

const LOCOMOTIVE = [23, 88, 10, 24.517, 100, 670, 800];

const loadedArguments = ({ z1, z2, module, helix, width, x1, x2, rack }) => [
  z1,
  z2,
  module,
  helix / DEGREE,
  width,
  10,
  1000,
  x1,
  x2,
  1,
  `ha=${rack.addendum}`,
];

function path(...args) {
  const [header, ...rows] = call("GEAR_PATH", ...args);
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name.split(" ")[0], row[i]])));
}

describe("GEAR_PRESSURE", () => {
  test("0, a blank, A in either case and a Cyrillic А all mean the entry", () => {
    for (const at of [0, "", "0°", "A", "a", "А"]) expectNear(value("GEAR_PRESSURE", at, ...LOCOMOTIVE), 918.1955225);
  });

  test("Cyrillic letters name the same points as Latin ones", () => {
    const at = (letters) => call("GEAR_PRESSURE", [[...letters]], ...LOCOMOTIVE);
    expect(at("АВСДЕ")).toEqual(at("ABCDE"));
    expect(new Set(at("ABCDE")[0]).size).toBe(5);
  });

  test.each([
    [["F", ...LOCOMOTIVE], /at = "F".*A to E/],
    [[-1, ...LOCOMOTIVE], /off the tooth/],
    [["C", 40, 90, 2, 0, 20, 10, 1000, 1.1, -1.1], /at = C is off the tooth/],
    [["A", 8, 40, 2, 0, 20, 10, 1000], /interferes/],
  ])("%j is refused", (args, reason) => {
    expect(refusal("GEAR_PRESSURE", ...args)).toMatch(reason);
  });
});

describe("GEAR_PATH", () => {
  test("swapping pinion and wheel mirrors the path", () => {
    fc.assert(
      fc.property(
        workingPairs.filter(({ z2 }) => z2 > 0),
        (pair) => {
          const { z1, z2, x1, x2 } = pair;
          const swapped = loadedArguments({ ...pair, z1: z2, z2: z1, x1: x2, x2: x1 }).with(6, (1000 * z1) / z2);
          const mirrored = path(...swapped).reverse();
          path(...loadedArguments(pair)).forEach((row, i) => {
            expectNear(mirrored[i].pressure, row.pressure, 1e-7);
            expectNear(mirrored[i].vs, -row.vs, 1e-7);
            expectNear(mirrored[i].dy2, row.dy1);
            expectNear(mirrored[i].specific_sliding2, row.specific_sliding1, 1e-7);
          });
        },
      ),
    );
  });

  test("its highest row is GEAR_PMAX, and each row's pressure carries its line load", () => {
    fc.assert(
      fc.property(workingPairs, (pair) => {
        const rows = path(...loadedArguments(pair));
        expectNear(Math.max(...rows.map(({ pressure }) => pressure)), value("GEAR_PMAX", ...loadedArguments(pair)));
        for (const row of rows) expectNear((Math.PI / 2) * row.pressure * row.half_width, row.line_load);
      }),
    );
  });

  test.each([76, -76])("with z2 = %d, sliding is the relative turning speed times the distance from C", (z2) => {
    const rows = path(25, z2, 2, 0, 20, 10, 1000);
    const pitch = rows.find(({ point }) => point === "C");
    const relative = ((1000 * Math.PI) / 30) * (1 + 25 / z2);
    for (const row of rows) expectNear(row.vs, (relative * (row.rho1 - pitch.rho1)) / 1000);
    expectNear(pitch.dy2, 152);
  });

  test("it has the points asked for, and the lettered ones", () => {
    const rows = path(...LOCOMOTIVE, 0, 0, 1, "points=5");
    expect(rows).toHaveLength(8);
    expect(rows.map(({ point }) => point).join("")).toBe("ABCDE");
  });
});

describe("GEAR_CONTACT", () => {
  test("GEAR_PRESSURE at pmax_at is pmax", () => {
    fc.assert(
      fc.property(workingPairs, (pair) => {
        const [[pmax, at]] = call("GEAR_CONTACT", "pmax; pmax_at", ...loadedArguments(pair));
        expectNear(value("GEAR_PRESSURE", at, ...loadedArguments(pair)), pmax, 1e-7);
      }),
    );
  });

  test("the forces are the handbook's, and add up to the normal force when shifted too", () => {
    const [[Ft, Fr, Fa]] = call("GEAR_CONTACT", "Ft; Fr; Fa", 25, 76, 2, 30, 40, "100 Nm", 1000, 0, 0, 1.5);
    expectNear(Ft, 4000 * Math.cos(30 * DEGREE));
    expectNear(Fr, 4000 * Math.tan(20 * DEGREE));
    expectNear(Fa, 2000);
    const [[normal, ...parts]] = call("GEAR_CONTACT", "Fn; Ftw; Fr; Fa", ...LOCOMOTIVE, 0.4, 0.26);
    expectNear(Math.hypot(...parts), normal);
  });

  test("a herringbone has the whole tangential force, no axial force, and one half's pressure", () => {
    const [[Ft, Fa, pmax]] = call(
      "GEAR_CONTACT",
      "Ft; Fa; pmax",
      23,
      88,
      10,
      24.517,
      200,
      1340,
      800,
      0,
      0,
      1,
      "herringbone=yes",
    );
    expectNear(Ft, 2 * value("GEAR_CONTACT", "Ft", ...LOCOMOTIVE));
    expect(Fa).toBe(0);
    expectNear(pmax, 918.1955225);
  });

  test("the option at moves the point, which is otherwise the peak", () => {
    const [[pressure, vs, ratio]] = call("GEAR_CONTACT", "pressure; vs; pmax_ratio", ...LOCOMOTIVE, 0, 0, 1, "at=C");
    expectNear(vs, 0);
    expectNear(pressure * ratio, 918.1955225);
    expectNear(value("GEAR_CONTACT", "pressure", ...LOCOMOTIVE), 918.1955225);
  });

  test("it shows the constants that it used", () => {
    const used = (options) => call("GEAR_CONTACT", "E1; E2; nu2; rounding", ...LOCOMOTIVE, 0, 0, 1, options)[0];
    expect(used("E2=120000; nu2=0.25")).toEqual([206_000, 120_000, 0.25, 0]);
    expect(used("method=chernets")).toEqual([210_000, 210_000, 0.3, 0.2]);
  });

  test.each([
    [[17, 100, 2, 0, 20, 10, 1000], /peak is at A, near a base circle.*rounding.*GEAR_MESH/],
    [[100, 17, 2, 0, 20, 10, 1000], /peak is at E.*Raise x2/],
    [[30, 60, 2, 0.5, 20, 10, 1000], /enters on its corner.*rounding.*GEAR_MESH/],
    [[...LOCOMOTIVE, 0, 0, 1, "method=chernets"], /30 % low/],
    [[30, 60, 2, 0, 20, 10_000, 1000], /over 4000 MPa.*units of power/],
    [[30, 60, 2, 0, 20, 10, 1000], /^$/],
    [LOCOMOTIVE, /^$/],
  ])("the warnings of %j match %s", (args, warning) => {
    expect(value("GEAR_CONTACT", "warnings", ...args)).toMatch(warning);
  });
});
