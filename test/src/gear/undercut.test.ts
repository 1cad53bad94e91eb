import { describe, expect, test } from "vitest";
import { ratedGeometry } from "../../../src/gear/faults.js";
import { pairGeometry } from "../../../src/gear/geometry.js";
import { gearPair, STANDARD_RACK } from "../../../src/gear/pair.js";
import { shortenedPath, strikesUndercut } from "../../../src/gear/undercut.js";
import { call, expectNear, refusal, value } from "../../support/call.js";

const ALPHA = Math.PI / 9;
const inv = (angle) => Math.tan(angle) - angle;

/** How far the standard hob ever gets past a point of a spur pinion of module 1; negative in the metal that it leaves. */
function depthInHob(z, x, radius, angle) {
  const [r, round] = [z / 2, 0.38];
  const centreDepth = 1.25 - round;
  const centreAcross = Math.PI / 4 - centreDepth * Math.tan(ALPHA) - round / Math.cos(ALPHA);
  let deepest = -Infinity;
  for (let turn = -1.2; turn < 1.2; turn += 0.001) {
    // From the middle of the hob's tooth, and from its datum line toward the pinion's axis.
    const across = Math.abs(radius * Math.sin(angle + turn) - r * turn - Math.PI / 2) - centreAcross;
    const down = r + x - radius * Math.cos(angle + turn) - centreDepth;
    const pastFlank = across * Math.cos(ALPHA) + down * Math.sin(ALPHA);
    const isByCorner = across > 0 && down > across * Math.tan(ALPHA);
    deepest = Math.max(deepest, round - (isByCorner ? Math.hypot(across, down) : Math.max(pastFlank, down)));
  }
  return deepest;
}

/** Rolls the mate's tip corner from the line of action past the pinion's root, and gives its least room. */
function cornerRoom({ pinion, wheel, aw, entry, alphaW }) {
  // The pinion's axis is the origin, and the pitch point lies along y.
  const [rb, sin, cos] = [pinion.rb, Math.sin(alphaW), Math.cos(alphaW)];
  const [startX, startY] = [entry * cos - rb * sin, entry * sin + rb * cos];
  const toothAtStart = entry / rb - alphaW - (Math.PI / 2 + 2 * pinion.x * Math.tan(ALPHA)) / pinion.z - inv(ALPHA);
  let least = Infinity;
  for (let turn = -0.3; turn < 0.9; turn += 0.01) {
    const back = (turn * pinion.z) / wheel.z;
    const cornerX = startX * Math.cos(back) - (startY - aw) * Math.sin(back);
    const cornerY = aw + startX * Math.sin(back) + (startY - aw) * Math.cos(back);
    const angle = Math.atan2(cornerX, cornerY) - toothAtStart - turn;
    least = Math.min(least, depthInHob(pinion.z, pinion.x, Math.hypot(cornerX, cornerY), angle));
  }
  return least;
}

test.each([
  [{ z1: 15, z2: 61 }, false],
  [{ z1: 12, z2: 200 }, false],
  [{ z1: 12, z2: 40, x2: -0.5 }, false],
  [{ z1: 12, z2: 60, x1: -0.2, x2: 0.6 }, false],
  [{ z1: 14, z2: -90, rack2: { ...STANDARD_RACK, addendum: 0.85 } }, false],
  [{ z1: 15, z2: -60 }, true],
  [{ z1: 13, z2: 300, rack2: { ...STANDARD_RACK, addendum: 1.2 } }, true],
])("in %j the tip strikes the undercut as a rolled hob says it does: %s", (teeth, strikes) => {
  const geometry = pairGeometry(gearPair({ module: 1, width: 10, ...teeth }));
  expect(cornerRoom(geometry) < -0.002).toBe(strikes);
  expect(strikesUndercut(shortenedPath(geometry), 1)).toBe(strikes);
  if (strikes) expect(() => ratedGeometry(geometry.pair)).toThrow(/Interference/);
});

describe("15 teeth on 61, which interfere but for the undercut", () => {
  const PAIR = [15, 61, 4, 0, 40];
  const LOAD = ["200 Nm", 1000];
  const STEELS = ["carburised 60 HRC", "carburised 60 HRC"];
  const cut = value("GEAR_GEOMETRY", "eps_alpha_cut", ...PAIR);

  test.each([
    ["GOST_RATING", "sigma_H", 10_000, ...STEELS],
    ["ISO_RATING", "sigma_H", 10_000, ...STEELS],
    ["GEAR_LIMITS", "strength_power", 10_000, ...STEELS, 220, 60],
    ["GEAR_SCUFFING", "flash", 220, 60],
    ["GEAR_WEAR", "wear1", 10_000, 1e-13],
    ["GEAR_MESH", "pmax"],
    ["GEAR_CONTACT", "pmax"],
  ])("%s gives %s, with a warning", (name, result, ...more) =>
    expect(call(name, `${result}; warnings`, ...PAIR, ...LOAD, ...more)).toEqual([
      [expect.any(Number), expect.stringMatching(/Undercut shortens the path.* 1\.5516, not 1\.634/)],
    ]),
  );

  test.each(["GOST_RATING", "ISO_RATING"])("%s takes Zeps from the shortened path", (name) =>
    expectNear(value(name, "Zeps", ...PAIR, ...LOAD, 10_000, ...STEELS), Math.sqrt((4 - cut) / 3)),
  );

  test("the wheel is rated as if its tips ended where the contact does", () => {
    const rb = (z) => 2 * z * Math.cos(ALPHA);
    const reach = 152 * Math.sin(ALPHA) - Math.sqrt(34 ** 2 - rb(15) ** 2) + cut * 4 * Math.PI * Math.cos(ALPHA);
    const names = "ZB; ZD; YF1; YF2; YS1; YS2; stiffness";
    const rate = (options) => call("ISO_RATING", names, ...PAIR, ...LOAD, 10_000, ...STEELS, 0, 0, options)[0];
    const topped = rate(`da2=${2 * Math.hypot(rb(61), reach) - 1e-6}`);
    rate("").forEach((figure, i) => expectNear(figure, topped[i], 1e-5));
  });

  test("either gear may drive", () => {
    const [down, up] = [
      [15, 61, "200 Nm"],
      [61, 15, `${(200 * 61) / 15} Nm`],
    ].map(([z1, z2, torque]) =>
      call("ISO_RATING", "sigma_F01; sigma_F02", z1, z2, 4, 0, 40, torque, 1000, 1, ...STEELS),
    );
    expectNear(up[0][1], down[0][0], 1e-7);
    expectNear(up[0][0], down[0][1], 1e-7);
  });

  test.each([
    ["GEAR_PMAX", [], "pmax"],
    ["GEAR_PRESSURE", ["B"], "p_B"],
    ["GOST_SIGMAH", []],
  ])("%s needs undercut=yes", (name, first, same) => {
    expect(refusal(name, ...first, ...PAIR, ...LOAD)).toMatch(/interferes.*x1 ≥ 0.03.*undercut=yes/);
    const got = value(name, ...first, ...PAIR, ...LOAD, 0, 0, 1, "undercut=yes");
    const byHand =
      190 * Math.sqrt(((4 / Math.sin(2 * ALPHA)) * ((4 - cut) / 3) * (400_000 / 60) * 76) / (40 * 60 * 61));
    expectNear(got, same ? value("GEAR_CONTACT", same, ...PAIR, ...LOAD) : byHand);
  });

  test("the drawing's warnings say so", () =>
    expect(value("GEAR_GEOMETRY", "warnings", ...PAIR)).toMatch(/interferes.*undercut makes room/));
});

test("a pair that meshes clear keeps its whole path in the pressures, unless undercut=yes", () => {
  const args = [15, 40, 4, 0, 40, "200 Nm", 1000, 0, 0, 1];
  expect(call("GEAR_CONTACT", "pmax; warnings", ...args)).toEqual([
    [value("GEAR_PMAX", ...args), expect.stringMatching(/undercut=yes/)],
  ]);
  expect(value("GEAR_PMAX", ...args, "undercut=yes")).toBeLessThan(value("GEAR_PMAX", ...args) / 2);
});

test("an undercut that leaves too little contact is refused", () =>
  expect(refusal("GOST_RATING", "verdict", 8, 40, 4, 0, 40, 5, 1000, 1000, "45 200 HB", "45 200 HB")).toMatch(
    /undercut.*0\.91.*lose contact/,
  ));
