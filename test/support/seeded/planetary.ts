// Planetary sets, by the names and in the units of the worksheet functions.

function set(random) {
  const [sun, planet, module] = [random.whole(14, 40), random.whole(18, 45), random.pick(1, 2, 3.5, 8)];
  const helix = random.pick(0, 0, random.between(8, 25));
  const reference = (module * (sun + planet)) / (2 * Math.cos((helix * Math.PI) / 180));
  const centre = random.rounded(reference + module * random.between(-0.3, 1));
  const shifts = random.pick(
    {},
    { centre },
    { x2: random.between(-0.3, 0.5) },
    { centre, x2: random.between(-0.5, 0) },
  );
  const spare = Object.keys(shifts).length > 0 || random.chance(0.05) ? random.whole(-2, 2) : 0;
  return {
    sun,
    planet,
    ring: random.pick(1, -1) * (sun + 2 * planet + spare),
    planets: random.whole(1, 6),
    module,
    helix,
    width: module * random.whole(6, 20),
    ...shifts,
    ...random.some(0.3, { x1: random.between(-0.2, 0.5) }, { held: random.pick("sun", "carrier") }, { alpha: 25 }),
    ...random.some(0.1, { da2: random.rounded(((2 * reference) / (sun + planet)) * planet + 1.8 * module) }),
  };
}

const STEELS = ["carburised 60 HRC", "40Х improved 280 HB", "40Х induction-hardened 50 HRC", "38Х2МЮА nitrided 850 HV"];

function rated(random) {
  const stage = set(random);
  const { sun, module, width } = stage;
  const speed = random.spread(20, 6000);
  const torque = (stage.planets * sun * module * width * module * random.between(20, 150)) / 2000;
  return {
    ...stage,
    planets: Math.min(stage.planets, random.pick(3, 3, 4, 6)),
    power: random.rounded((torque * speed) / 9549),
    speed,
    hours: random.spread(200, 50_000),
    material1: random.pick(...STEELS),
    material2: random.pick(...STEELS),
    material3: random.pick(...STEELS),
    ...random.some(0.8, { trim_ring: "yes" }),
    ...random.some(
      0.2,
      () => ({ sharing_level: random.whole(2, 4) }),
      () => ({ grade: random.pick(5, 6, 7) }),
      { KA: 1.25 },
      { planet_mass: 2 },
      { pin_span: width },
      { friction: 0.04, friction23: 0.06 },
      { cutter_teeth: 25, root_radius3: 0.25 },
    ),
    ...random.some(
      0.06,
      { Kgamma: 1.1 },
      { reversing: "yes" },
      { regime: "II" },
      { peak: 2.2 },
      { load: "torque" },
      { Kv: 1.1, Kv23: 1.2 },
      { KHbeta12: 1.2 },
      { misalignment12: 8 },
      { YF2r: 1.3, YM2: 0.8 },
      { Ra: 0.8, Ra3: 1.6 },
      { sigma_Hlim3: 900, sigma_Flim2: 400 },
      { rim3: 3 * module },
      { spectrum: "1|0.2; 0.6|0.8" },
    ),
  };
}

function wanted(random) {
  const held = random.pick("ring", "ring", "sun", "carrier");
  const k = random.between(1.8, 7);
  return {
    ratio: random.rounded({ ring: 1 + k, sun: 1 + 1 / k, carrier: k }[held]),
    planets: random.pick(2, 3, 3, 4),
    held,
    count: 2,
    ...random.some(0.2, { helix: 15 }, { module: 2.5 }, { ratio_error: 0.5 }, { z_min: 18 }, { shifts: "only" }),
  };
}

export const PLANETARY_DESIGNS = {
  PLANETARY_GEOMETRY: set,
  PLANETARY_RATING: rated,
  PLANETARY_TEETH: wanted,
  PLANETARY_TABLE: (random) => {
    const { sun, planet, planets, module } = set(random);
    const table = [
      ["Sun", "Planet", "Ring", "Planets", "Module"],
      [sun, planet, sun + 2 * planet, planets, module],
    ];
    return { what: "ratio; aw; assembles", table };
  },
};
