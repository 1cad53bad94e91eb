import { expect, test } from "vitest";
import { findFunction } from "../../../functions/catalogue.js";
import { toMatrix } from "../../../functions/cells/cell.js";
import { Designs } from "../../../functions/cells/designs.js";
import { argumentsFor, seededDesigns } from "../../support/seeded/index.js";

/** Undefined for a design that is refused. */
function findingsOf(name, design) {
  const calls = findFunction(name);
  const args = argumentsFor(calls, design).slice(calls.kind === "named" ? 1 : 0);
  try {
    const input = new Designs(calls.plan, args.map(toMatrix)).at(0, 0);
    const solved = calls.solve(input);
    return calls.warnings(calls.kind === "named" ? solved : input);
  } catch {
    return undefined;
  }
}

const OF_FATIGUE = /overStaticRating|heavyBearingLoad|outsideRatingTable|pastRatingLife/;

test.each([
  ["GEAR_PMAX", "GEAR_CONTACT", {}, /lossFactorOutOfRange/],
  ["GEAR_PRESSURE", "GEAR_CONTACT", {}, /lossFactorOutOfRange/],
  ["BEARING_WEAR", "BEARING_RATING", { wear_limit: 0.1 }, OF_FATIGUE],
  ["BEARING_RELIABILITY", "BEARING_RATING", {}, OF_FATIGUE],
])("%s warns as %s does, but for results that it lacks", (name, sibling, more, lacking) => {
  let warned = 0;
  for (const design of seededDesigns(name, 60, "warnings")) {
    const [own, others] = [findingsOf(name, design), findingsOf(sibling, { ...design, ...more })];
    if (!own || !others) continue;
    expect(own).toEqual(others.filter(({ code }) => !lacking.test(code)));
    if (own.length > 0) warned++;
  }
  expect(warned).toBeGreaterThan(10);
});

test("BEARING_LIFE warns of the groove at the end of its life, and GOST_SIGMAH of its edition's step", () => {
  const codes = (name, design) => findingsOf(name, design).map(({ code }) => code);
  const bearing = { load: 1765, balls: 12, ball_diameter: 7.14, speed: 1000, probability: 0.5 };
  expect(codes("BEARING_LIFE", { ...bearing, wear_limit: 0.4 })).toEqual(["runInConstants"]);
  expect(codes("BEARING_LIFE", { ...bearing, wear_limit: 0.5 })).toEqual(["wideWearGroove", "runInConstants"]);
  const pair = { z1: 25, z2: 75, module: 4, helix: 12, width: 54, power: 30, speed: 1500 };
  expect(codes("GOST_SIGMAH", pair)).toEqual([]);
  expect(codes("GOST_SIGMAH", { ...pair, edition: "75" })).toEqual(["nearStep"]);
});
