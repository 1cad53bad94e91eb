import { expect, test } from "vitest";
import { DEGREE, shaftDiagram, shaftStatics } from "../../../src/index.js";
import { expectNear } from "../../support/call.js";
import { randomStream } from "../../support/seeded/random.js";

const down = (at, radial) => ({ kind: "force", at, torque: 0, radial, angle: Math.PI });
const pointAt = (statics, at) => shaftDiagram(statics, 1).find((point) => point.at === at);

test("a stepped, overhung shaft bends as the unit-load integral says", () => {
  const steps = [40, 90, 90, 80].map((length, i) => ({ length, diameter: [35, 48, 40, 32][i] }));
  const statics = shaftStatics({ steps, loads: [down(280, 1500), down(100, -4000)], supportA: 15, supportB: 200 });
  expectNear(statics.a.x, -2810.811, 1e-6);
  expectNear(statics.b.x, 310.8108, 1e-6);
  expectNear(pointAt(statics, 280).deflection, 0.05291218, 1e-5);
  expectNear(statics.a.slope, 0.0003098074, 1e-5);
  expectNear(statics.b.slope, 0.0004664035, 1e-5);
});

const cross = (p, q) => [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
const dot = (p, q) => p.reduce((sum, each, i) => sum + each * q[i], 0);

function seededShaft(random, rotation = random.pick("ccw", "cw")) {
  const gear = (kind) => ({
    kind,
    at: random.whole(0, 300),
    torque: 2e5,
    diameter: random.whole(50, 300) * random.pick(1, 1, -1),
    helix: random.whole(5, 35) * DEGREE,
    hand: random.pick("right", "left"),
    angle: random.whole(0, 359) * DEGREE,
  });
  const loads = [gear("driven_gear"), gear("driving_gear")];
  const [supportA, supportB] = [random.whole(0, 100), random.whole(200, 300)];
  return { steps: [{ length: 300, diameter: 40 }], loads, supportA, supportB, rotation };
}

test("in three dimensions, tooth forces are square to the helix, drive the right way, and balance the reactions", () => {
  const random = randomStream("balance");
  for (let count = 0; count < 200; count++) {
    const shaft = seededShaft(random);
    const { a, b, thrust, cases } = shaftStatics(shaft);
    const acting = [
      { point: [0, 0, shaft.supportA], force: [a.x, a.y, thrust] },
      { point: [0, 0, shaft.supportB], force: [b.x, b.y, 0] },
    ];
    for (const [i, { kind, at, diameter, helix, hand, angle }] of shaft.loads.entries()) {
      const { x, y, z } = cases[0].forces[i];
      const [force, outward] = [
        [x, y, z],
        [Math.cos(angle), Math.sin(angle), 0],
      ];
      const point = [...outward.slice(0, 2).map((each) => (each * Math.abs(diameter)) / 2), at];
      // A right-hand helix turns anticlockwise as it advances along z.
      const lean = Math.tan(helix) * (hand === "right" ? 1 : -1);
      expect(dot(force, [-outward[1] * lean, outward[0] * lean, 1])).toBeCloseTo(0, 6);
      expect(Math.sign(dot(force, outward))).toBe(-Math.sign(diameter));
      const sense = (shaft.rotation === "ccw" ? 1 : -1) * (kind === "driven_gear" ? 1 : -1);
      expectNear(cross(point, force)[2], sense * 2e5);
      acting.push({ point, force });
    }
    for (const axis of [0, 1, 2]) {
      expect(acting.reduce((sum, { force }) => sum + force[axis], 0)).toBeCloseTo(0, 6);
      expect(acting.reduce((sum, { point, force }) => sum + cross(point, force)[axis], 0)).toBeCloseTo(0, 4);
    }
  }
});

test("with no rotation or hands, each result is the worst of those with them", () => {
  const random = randomStream("worst");
  for (let count = 0; count < 30; count++) {
    const shaft = seededShaft(random);
    const handed = (hands) => shaft.loads.map((load, i) => ({ ...load, hand: hands[i] }));
    const hands = ["right", "left"].flatMap((first) => ["right", "left"].map((second) => [first, second]));
    const known = ["ccw", "cw"].flatMap((rotation) =>
      hands.map((each) => shaftStatics({ ...shaft, rotation, loads: handed(each) })),
    );
    const open = shaftStatics({ ...shaft, rotation: undefined, loads: handed([]) });
    for (const of of [(s) => s.a.radial, (s) => s.b.slope, (s) => Math.abs(s.thrust), (s) => s.gears[0].deflection])
      expect(of(open)).toBeCloseTo(Math.max(...known.map(of)), 5);
  }
});
