import { steels } from "./gear.js";

// Bevel pairs, by the names and in the units of the worksheet functions.

function pair(random) {
  const small = random.whole(12, 34);
  const large = random.whole(small, 4 * small);
  const [z1, z2] = random.chance(0.1) ? [large, small] : [small, large];
  const module = random.pick(1, 2, 2.5, 3, 4, 5, 8, 12, 20);
  const cone = (module * Math.hypot(z1, z2)) / 2;
  const spiral = random.pick(0, 0, 35, 35, random.between(3, 47));
  const taper = random.pick("standard", "standard", "standard", "uniform", "slot");
  return {
    ...{ z1, z2, module, spiral, taper },
    width: random.rounded(Math.min(cone, 35 * module) * random.between(0.15, 0.32)),
    system: random.pick("gleason", "gleason", "iso", "plain", spiral ? "iso" : "gost"),
    ...random.some(taper === "slot" ? 0.95 : 0.3, { cutter_radius: random.rounded(cone * random.between(0.55, 1.4)) }),
    ...random.some(0.25, { x1: random.between(-0.1, 0.55) }, { xt: 0.08 }, { backlash: 0.03 * module }),
    ...random.some(0.1, { shaft_angle: random.between(40, 115) }, { alpha: random.pick(17.5, 22.5, 25) }),
    ...random.some(0.06, { ha: 0.9 }, { c: 0.3 }, { constant_clearance: random.pick("yes", "no") }),
    ...random.some(0.01, { offset: 25 }),
  };
}

function rated(random) {
  const given = pair(random);
  const diameter = 0.85 * given.z1 * given.module;
  const speed = random.rounded((60_000 * random.spread(0.3, 20)) / (Math.PI * diameter));
  const torque = random.rounded((random.spread(8, 150) * given.module * given.width * diameter) / 2000);
  const load = random.chance(0.15)
    ? { power: torque, load: "torque" }
    : { power: random.rounded((torque * speed) / 9549) };
  return {
    ...{ ...given, ...load, speed, ...steels(random) },
    ...random.some(0.5, { hand: random.pick("left", "right") }, { rotation: random.pick("cw", "ccw") }),
    ...random.some(
      0.25,
      { fpt: random.whole(8, 90) },
      { grade: random.whole(5, 10) },
      { KA: random.between(1, 2) },
      { overhung: random.pick("neither", "both") },
      { pattern_check: random.pick("full_load", "sample") },
      { Ra: random.pick(0.4, 0.8, 3.2) },
      { root_radius1: random.between(0.1, 0.35) },
    ),
    ...random.some(
      0.08,
      { reversing: "yes" },
      { profile_crowning: "high" },
      { pattern_width: 0.7 },
      { flank: "convex" },
      { material2: "СЧ30" },
      { limited_pitting: "yes" },
      { oil: 100 },
    ),
    ...random.some(
      0.04,
      { Kv: 1.2 },
      { KHbeta: 2 },
      { YBS: 1.1 },
      { YSa1: 1.9 },
      { SFmin: 2 },
      { ZLS: 0.9 },
      { E2: 190_000 },
    ),
  };
}

function table(random) {
  const { z1, z2, module, spiral, width } = pair(random);
  const rows = [
    ["z1", "z2", "me", "Spiral angle", "Face width"],
    [z1, z2, module, spiral, width],
  ];
  return { what: "delta1; Re; dm1", table: rows };
}

export const BEVEL_DESIGNS = { BEVEL_GEOMETRY: pair, BEVEL_RATING: rated, BEVEL_TABLE: table };
