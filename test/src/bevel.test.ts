import { expect, test } from "vitest";
import { bevelForces, bevelGeometry, bevelPair } from "../../src/bevel/index.js";
import { call, expectNear, value } from "../support/call.js";
import { randomStream } from "../support/seeded/random.js";

function seededPairs(name) {
  const random = randomStream(name);
  return Array.from({ length: 300 }, () => {
    const [z1, module] = [random.whole(15, 40), random.spread(1, 20)];
    return bevelGeometry(
      bevelPair({
        ...{ z1, z2: random.whole(15, 90), module, width: module * random.between(2, 3.7) },
        ...{ spiral: random.pick(0, random.between(0.05, 0.8)), shaftAngle: random.between(0.5, 1.7) },
        ...{ alpha: random.between(0.3, 0.45), system: random.pick("plain", "gleason", "iso") },
        constantClearance: true,
      }),
    );
  });
}

test("the two gears' forces are equal and opposite, make one normal force, and carry the same power", () => {
  const torque = 1e5;
  for (const geometry of seededPairs("bevel forces")) {
    const { shaftAngle, alpha, spiral, z1, z2 } = geometry.pair;
    for (const flank of ["concave", "convex"]) {
      const { Ft, pinion, wheel } = bevelForces(geometry, torque, flank);
      // The pinion's axis is x, and the mesh is above it. The wheel's axis is turned from it by the shaft angle.
      const [cosine, sine] = [Math.cos(shaftAngle), Math.sin(shaftAngle)];
      const onWheel = [wheel.Fa * cosine - wheel.Fr * sine, wheel.Fa * sine + wheel.Fr * cosine];
      expect(Math.hypot(pinion.Fa + onWheel[0], -pinion.Fr + onWheel[1])).toBeLessThan(1e-9 * Ft);
      expectNear(Math.hypot(Ft, pinion.Fa, pinion.Fr), Ft / (Math.cos(alpha) * Math.cos(spiral)));
      expectNear(((Ft * geometry.wheel.dm) / 2) * (z1 / z2), torque);
    }
  }
});

test("the cones share their apex, and a constant clearance is the same at the heel and at mid-face", () => {
  for (const { pinion, wheel, Re } of seededPairs("bevel cones")) {
    expectNear(wheel.de / (2 * Math.sin(wheel.delta)), Re);
    expectNear(pinion.hfm - wheel.ham, pinion.hfe - wheel.hae);
    expectNear(wheel.hfm - pinion.ham, pinion.hfe - wheel.hae);
  }
});

const STEELS = [10_000, "carburised 60 HRC", "carburised 60 HRC"];

test.each([0, 20, 35])("at a spiral of %d° the stresses don't depend on which gear is called the pinion", (spiral) => {
  const rate = (what, z1, z2, speed) =>
    call("BEVEL_RATING", what, z1, z2, 4, spiral, 26, 20, speed, ...STEELS, null, "ZMB=1")[0];
  const down = rate("Ft; Kv; sigma_H; SH1; SF1; SF2", 17, 43, 43 * 30);
  rate("Ft; Kv; sigma_H; SH2; SF2; SF1", 43, 17, 17 * 30).forEach((figure, index) => expectNear(figure, down[index]));
});

test("at its allowed power a pair has no reserve", () => {
  const rate = (what, power) => value("BEVEL_RATING", what, 17, 43, 4, 35, 26, power, 1450, ...STEELS);
  const allowed = rate("allowed_power", 5);
  expect([rate("verdict", allowed), rate("verdict", 1.0001 * allowed)]).toEqual(["pass", "fail"]);
});
