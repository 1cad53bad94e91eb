import { expect, test } from "vitest";
import { RADIAL_BEARING_SIZES } from "../../../../src/index.js";
import { call, expectNear, value } from "../../../support/call.js";
import { randomStream } from "../../../support/seeded/random.js";

test("it lists just the bearings that pass RADIAL_BEARING, with its lives, smallest ring first", () => {
  const random = randomStream("select");
  for (let count = 0; count < 25; count++) {
    const [bore, load] = [5 * random.whole(6, 16), [random.spread(1000, 6000), random.pick(0, 900), 700]];
    const [, ...rows] = call("BEARING_SELECT", bore, ...load, 15_000, "Kb=1.3");
    const rated = (what, name) => call("RADIAL_BEARING", what, name, ...load, "Kb=1.3; hours=15000")[0][0];
    const passing = RADIAL_BEARING_SIZES.filter(
      ({ bore: own, iso, gost }) => own === bore && rated("verdict", iso ? `ISO ${iso}` : gost) === "pass",
    );
    expect(rows).toHaveLength(passing.length);
    for (const row of rows) expectNear(row[9], rated("life", row[0]));
    const volumes = rows.map(([, , d, D, B]) => (D * D - d * d) * B);
    expect(volumes).toEqual(volumes.toSorted((p, q) => p - q));
  }
});

test("a pair that it lists has that life in BEARING_PAIR, whose axial loads balance the thrust", () => {
  const [, ...rows] = call("BEARING_SELECT", 40, 3000, -900, 500, 10_000, "radial_b=4000; system=gost");
  expect(new Set(rows.map(([, type]) => type))).toEqual(new Set(["deep_groove", "angular", "tapered"]));
  for (const row of rows) {
    const pair = (what) => value("BEARING_PAIR", what, row[0], row[0], 3000, 4000, -900, 500);
    expectNear(row[9], pair("life"));
    expectNear(pair("Fa_a") - pair("Fa_b"), -900);
  }
});

test("at 12° the induced thrust is e·Fr, with e read at that thrust", () => {
  const induced = value("RADIAL_BEARING", "induced", 36208, 4000, 0, 1000);
  expectNear(value("RADIAL_BEARING", "e", 36208, 4000, induced, 1000) * 4000, induced);
});
