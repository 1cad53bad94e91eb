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

export const PLANETARY_DESIGNS = {
  PLANETARY_GEOMETRY: set,
  PLANETARY_TABLE: (random) => {
    const { sun, planet, planets, module } = set(random);
    const table = [
      ["Sun", "Planet", "Ring", "Planets", "Module"],
      [sun, planet, sun + 2 * planet, planets, module],
    ];
    return { what: "ratio; aw; assembles", table };
  },
};
