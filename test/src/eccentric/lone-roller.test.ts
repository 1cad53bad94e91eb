import { expect, test } from "vitest";
import { leastLeverArm } from "../../../src/eccentric/lone-roller.js";
import { wheelOutline } from "../../../src/eccentric/outline.js";
import { call, expectNear } from "../../support/call.js";

const TURN = 2 * Math.PI;
const R = 40;
const COMPLIANCE = (2 * 0.91) / 205_939.65;
const driveOf = (z, e, r) => ({ z, radius: R, throw: e, rollerRadius: r });

/**
 * Turns the rollers round the outline as it would be cut, and gives the carrying roller's lever arm and the flank's
 * curvature under it at each step. Both are measured on the outline's own points.
 */
function carriersByBruteForce(drive) {
  const { z, throw: e, rollerRadius: r } = drive;
  const outline = wheelOutline(drive, 1e-5, Infinity);
  const tooth = outline.slice(0, outline.length / (z - 1));
  const steps = 600;
  const carriers = Array.from({ length: steps }, () => ({ arm: 0 }));
  // One tooth meets every roller in every position, and the rollers' pattern repeats z·(z − 1) times in a turn.
  for (let step = -steps * z; step < 2 * steps * z; step++) {
    const t = (TURN * (step + 0.5)) / (steps * z * (z - 1));
    const [x, y] = [R * Math.cos(t) - e * Math.cos(z * t), R * Math.sin(t) - e * Math.sin(z * t)];
    const squared = (i) => (tooth[i].x - x) ** 2 + (tooth[i].y - y) ** 2;
    let i = 0;
    for (let trial = 1; trial < tooth.length / 2; trial++) if (squared(trial) < squared(i)) i = trial;
    if (i === 0 || Math.sqrt(squared(i)) - r > 5e-5) continue;
    const [a, b, c] = tooth.slice(i - 1, i + 2);
    const chord = (p, q) => Math.hypot(q.x - p.x, q.y - p.y);
    const turning = (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
    const curvature = (2 * turning) / (chord(a, b) * chord(b, c) * chord(a, c));
    // A roller that has just left the flank stays within that gap of the trimming corner for a while.
    if (Math.abs(curvature) > 2) continue;
    const arm = (b.y * x - b.x * y) / r;
    const place = ((step % steps) + steps) % steps;
    if (arm > carriers[place].arm) carriers[place] = { arm, curvature };
  }
  return carriers;
}

// The outline's points are about 1 % of the roller's radius apart, which limits the measurement.
test.each([
  [11, 5, 3],
  [11, 5, 6],
  [7, 7, 6],
  [20, 3.6, 5.5],
  [11, 7, 10],
])("the least lever arm for z = %d, e = %d and r = %d is the one measured on the outline", (z, e, r) => {
  const drive = driveOf(z, e, r);
  const measured = Math.min(...carriersByBruteForce(drive).map(({ arm }) => arm));
  expect(Math.abs(leastLeverArm(drive) - measured)).toBeLessThan(0.01 * R);
});

test("a short arm raises the force and the pressure past the one-tooth formula's", () => {
  const [[formula, exact, pressure]] = call("ECC_DRIVE", "fmax; fmax_exact; pmax", 11, R, 5, 6, 10, 50);
  const carriers = carriersByBruteForce(driveOf(11, 5, 6));
  const pressures = carriers.map(({ arm, curvature }) =>
    Math.sqrt(((50_000 / (arm * 10)) * (1 / 6 + curvature)) / (Math.PI * COMPLIANCE)),
  );
  expectNear(exact, 50_000 / Math.min(...carriers.map(({ arm }) => arm)), 0.01);
  expect(exact).toBeGreaterThan(1.3 * formula);
  expectNear(pressure, Math.max(...pressures), 0.01);
});

test("a roller on the convex flank is pressed still when another's arm grows just longer than its own", () => {
  const convex = (e) => {
    const pressures = carriersByBruteForce(driveOf(11, e, 5)).map(({ arm, curvature }) =>
      Math.sqrt(((50_000 / (arm * 10)) * (1 / 5 + curvature)) / (Math.PI * COMPLIANCE)),
    );
    return Math.max(...pressures);
  };
  const [before, after] = [4.737, 4.739].map((e) => call("ECC_DRIVE", "pmax", 11, R, e, 5, 10, 50)[0][0]);
  expectNear(before, convex(4.72), 0.015);
  expectNear(after, before, 0.002);
});
