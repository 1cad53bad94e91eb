// Shafts and keys, by the names and in the units of the worksheet functions.

const table = (rows) => rows.map((row) => row.map((cell) => cell ?? "").join("|")).join(";");
const maybe = (random, chance, value) => (random.chance(chance) ? value : undefined);

function steps(random, size) {
  return Array.from({ length: random.whole(1, 6) }, () => [
    10 * random.whole(3, 9),
    random.rounded(size * random.between(0.85, 1.25)),
    maybe(random, 0.6, random.pick("plain", "plain", "keyway", "press_fit", "keyed_fit")),
    maybe(random, 0.5, random.rounded(size * random.spread(0.005, 0.12))),
    maybe(random, 0.1, random.rounded(size / 3)),
    ...(random.chance(0.04) ? [2.5, 2] : []),
  ]);
}

/** Its cells after the kind and the place, and before the torque. */
function particulars(random, kind, force) {
  const angle = random.whole(1, 359);
  if (kind.endsWith("coupling")) return [...Array(7), maybe(random, 0.3, force), undefined];
  if (!kind.endsWith("gear")) {
    const axial = maybe(random, 0.6, random.rounded(force * random.between(-1, 1)));
    const radial = kind === "force" && axial && random.chance(0.4) ? undefined : force;
    return [maybe(random, 0.7, 80), ...Array(2), angle, ...Array(3), radial, axial];
  }
  return [
    random.whole(60, 300) * (random.chance(0.25) ? -1 : 1),
    maybe(random, 0.8, random.whole(8, 30)),
    maybe(random, 0.97, random.pick("right", "right", "left", "left", "both")),
    angle,
    maybe(random, 0.7, 40),
    maybe(random, 0.3, 22),
    maybe(random, 0.3, 3),
    maybe(random, 0.1, force),
    maybe(random, 0.15, force * random.pick(1, -1)),
  ];
}

/** Each pair of loads passes one torque in and out, and an odd one is a force. */
function kinds(random) {
  const [gears, couplings] = random.pick([2, 0], [1, 1], [0, 2], [4, 0], [4, 0], [3, 1], [0, 4], [0, 0], [1, 3]);
  const count = random.chance(0.3) ? 8 : random.whole(Math.max(1, gears + couplings), 8);
  const ends = { gear: ["driven", "driving"], coupling: ["input", "output"], pulley: ["input", "output"] };
  const pulleys = 2 * random.whole(0, Math.floor((count - gears - couplings) / 4));
  return Array.from({ length: count }, (_, i) => {
    const part = i < gears ? "gear" : i < gears + couplings ? "coupling" : i < gears + couplings + pulleys && "pulley";
    return part ? `${ends[part][i % 2]}_${part}` : "force";
  });
}

function loadedShaft(random) {
  const size = random.chance(0.04) ? 260 : random.whole(20, 90);
  const rows = steps(random, size);
  const length = rows.reduce((sum, [each]) => sum + each, 0);
  const [torque, inRows] = [random.rounded(size ** 3 * random.spread(0.001, 0.01)), random.chance(0.3)];
  const loads = kinds(random).map((kind) => [
    kind,
    random.chance(0.003) ? length + 5 : 10 * random.whole(0, length / 10),
    ...particulars(random, kind, random.rounded(size ** 2 * random.spread(0.1, 2))),
    maybe(random, inRows ? 1 : 0.1, random.chance(0.005) ? 2 * torque : torque),
  ]);
  return {
    steps: table(rows),
    loads: table(loads),
    support_a: 10 * random.whole(0, Math.floor(length / 40)),
    support_b: length - 10 * random.whole(0, Math.floor(length / 40)),
    ...(!inRows && { torque }),
    ...random.some(0.6, { rotation: random.pick("cw", "ccw", "both", "both") }),
    ...random.some(0.3, { overhung: random.pick(0, 0, 250) }),
  };
}

const ratedShaft = (random) => ({
  ...loadedShaft(random),
  strength: random.whole(450, 1250),
  ...random.some(0.3, { alloy: "no" }, { q: 0.6 }, { peak: 6 }, { bearings: random.pick("deep_groove", "tapered") }),
  ...random.some(0.04, { yield: 500 }, { KV: 1.5 }, { Rz: 25 }, { K_sigma: 2, K_tau: 1.8 }, { Kd_sigma: 0.8 }),
});

export const SHAFT_DESIGNS = {
  SHAFT_CHECK: ratedShaft,
  SHAFT_SECTIONS: ratedShaft,
  SHAFT_DIAGRAM: (random) => ({ ...loadedShaft(random), points: 5 }),
  KEY_CHECK(random) {
    const diameter = Math.round(random.spread(5, 250));
    return {
      diameter,
      torque: random.rounded(diameter ** 3 * random.spread(0.001, 0.01)),
      length: random.pick(20, 32, 56, 63, 100, 200, 75),
      ...random.some(0.25, { keys: 2 }, { ends: random.pick("square", "one_round") }, { hub: "cast iron" }),
      ...random.some(0.1, { allowed_pressure: 140 }, { b: 12, h: 8, t1: 5 }, { k: 3.5 }),
    };
  },
};
