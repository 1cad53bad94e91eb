// Worm pairs, by the names and in the units of the worksheet functions.

function pair(random) {
  return {
    z1: random.pick(1, 1, 2, 2, 4),
    z2: random.chance(0.15) ? random.whole(24, 100) : random.whole(30, 64),
    module: random.pick(2, 3.15, 4, 5, 6.3, 8, 12.5, 20),
    q: random.pick(8, 10, 12.5, 16, 20),
    ...random.some(0.3, () => ({ x: random.between(-1, 1) }), { form: "ZA" }, { ground: "no" }),
    ...random.some(0.1, { alpha: 25 }, { c: 0.25 }),
  };
}

function rated(random) {
  const worm = pair(random);
  const speed = random.spread(30, 3000);
  return {
    ...worm,
    width: random.rounded(worm.module * (worm.q + 2) * random.between(0.4, 0.78)),
    power: random.rounded((((worm.module * worm.z2) / 200) ** 2.4 * speed * worm.z1 * random.between(0.3, 2)) / 1000),
    speed,
    material: random.pick(
      "tin bronze, sand-cast",
      "БрО10Ф1 кокіль",
      "CuSn12Ni2 centrifugal",
      "БрО5Ц5С5",
      "БрА9Ж3Л chill",
      "БрА10Ж4Н4Л",
    ),
    ...random.pick(
      {},
      {},
      { friction_model: 6034 },
      { friction_model: "handbook" },
      { friction: 0.04 },
      { reduced_friction: 0.03 },
    ),
    ...random.some(
      0.25,
      { reversing: "yes" },
      { HRC1: 40 },
      { KA: 1.25 },
      { area: 0.8, frame_heat: 0.25 },
      () => ({ regime: random.pick("I", "II", "IV") }),
      () => ({ lubricant: random.pick("PAO", "PAG") }),
      () => ({ hours: random.spread(500, 50_000) }),
      () => ({ grade: random.pick(6, 8) }),
    ),
    ...random.some(0.05, { load: "torque" }, { Kv: 1.2 }, { Cs: 800 }, { sigma_HP: 200 }),
  };
}

function table(random) {
  const { z1, z2, module, q } = pair(random);
  const rows = [
    ["Starts", "Wheel teeth", "Module", "q"],
    [z1, z2, module, q],
  ];
  return { what: "aw; gamma; da2", table: rows };
}

export const WORM_DESIGNS = { WORM_GEOMETRY: pair, WORM_RATING: rated, WORM_TABLE: table };
