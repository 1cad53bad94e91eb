import { expect, test } from "vitest";
import { wormGeometry, wormMesh } from "../../src/worm/index.js";
import { expectNear } from "../support/call.js";
import { randomStream } from "../support/seeded/random.js";

test("the forces add up to one normal force with its friction, whose work is the power that is lost", () => {
  const random = randomStream("worm laws");
  for (let i = 0; i < 300; i++) {
    const geometry = wormGeometry({
      ...{ z1: random.whole(1, 4), z2: random.whole(28, 80), module: random.spread(1, 20), q: random.between(7, 20) },
      ...{ x: random.between(-1, 1), form: random.pick("ZA", "ZI"), alpha: random.between(0.25, 0.45), clearance: 0.2 },
    });
    const [torque, speed, friction] = [random.spread(1e3, 1e6), random.spread(1, 300), random.between(0.01, 0.12)];
    const { Ft1, Ft2, Fr, vs, efficiency, backEfficiency } = wormMesh({ geometry, torque, speed, friction });
    const normal = Fr / Math.sin(geometry.alphaN);
    expectNear(Math.hypot(Ft1, Ft2, Fr), normal * Math.hypot(1, friction), 1e-9);
    expectNear(friction * normal * 1000 * vs, (1 - efficiency) * torque * speed, 1e-9);
    expect(backEfficiency).toBeLessThan(efficiency);
  }
});
