// Thrust ball bearings and their tests, by the names and in the units of the worksheet functions.

const DESIGNATIONS = [8100, 8104, 8110, 8116, 8204, 8206, 8210, 8211, 8218, 8306, 8310, 8320, 51107, 51208, 51312];

function bearing(random) {
  const balls = random.whole(8, 30);
  const ball_diameter = random.spread(4, 35);
  const pitch_diameter = random.rounded((balls * ball_diameter) / random.between(2, 2.9));
  const load = random.rounded(balls * ball_diameter ** 2 * random.spread(0.3, 15));
  const offCentre = { eccentricity: random.rounded(pitch_diameter * random.between(0.02, 0.48)) };
  if (random.chance(0.15)) return { load: random.spread(300, 9000), bearing: random.pick(...DESIGNATIONS) };
  return { load, balls, ball_diameter, pitch_diameter, ...random.some(0.35, offCentre) };
}

const steel = (random) => random.some(0.1, { E: 207_000, nu: 0.29 });

const wearing = (random) => ({
  ...bearing(random),
  speed: random.spread(20, 3000),
  ...steel(random),
  ...random.some(0.2, { race: "unhardened" }, { slip: 0.03 }, { m: random.between(1.5, 4), kw: 1e-15 }),
});

const scatter = (random) => ({
  ...random.some(0.3, { vQ: 0.2 }, { vk: 0.1, vs: 0.2 }, { v_limit: 0.1 }, { distribution: "lognormal" }),
  ...random.some(0.03, { vQ: 0, vk: 0, vs: 0 }),
});

const served = (random) => ({ ...wearing(random), hours: random.spread(50, 20_000) });
const limited = (random) => ({ ...scatter(random), wear_limit: random.spread(0.02, 0.5) });

function contact(random) {
  const given = bearing(random);
  const radial = { ring: random.pick("inner", "outer"), ...random.some(0.5, { race_radius: random.between(40, 120) }) };
  return {
    ...given,
    ...steel(random),
    ...random.some(0.5, { model: random.pick("flat", "reduced", "quasi", "conformal") }),
    ...random.some(0.25, { groove: random.between(0.51, 0.6) }, radial),
  };
}

function wearTest(random) {
  const paths = [3e3, 1e4, 3e4, 3e5, 3e6].slice(random.whole(0, 2));
  const [first, exponent] = [random.between(0.15, 0.3), random.between(0.1, 0.17)];
  const width = (path) => random.rounded(first * (path / 3e3) ** exponent * random.between(0.97, 1.03));
  return {
    paths: paths.map((path) => [path]),
    half_widths: paths.map((path) => [width(path)]),
    ball_load: random.whole(50, 200),
    ball_diameter: random.between(6, 10),
    ...random.some(0.2, { confidence: 0.9 }),
    ...random.some(0.1, { ball_diameter: null, bearing: 8204 }, { ball_diameter: 1.5 }),
  };
}

export const BEARING_DESIGNS = {
  BEARING_WEAR: served,
  BEARING_RELIABILITY: (random) => ({ ...served(random), ...limited(random) }),
  BEARING_LIFE: (random) => ({ ...wearing(random), ...limited(random), probability: random.between(0.2, 0.995) }),
  BEARING_RATING: (random) => ({
    ...served(random),
    ...limited(random),
    ...random.some(0.1, { C: 30_000 }, { groove: 0.56 }),
  }),
  BEARING_DATA: (random) => ({ designation: random.pick(8100, 8200, 8300, 51100, 51200) + random.whole(0, 20) }),
  BEARING_CONTACT: contact,
  BEARING_BALLS: contact,
  BEARING_SLIP: (random) => {
    const ring = random.whole(100, 3000);
    return { ring, cage: random.rounded(ring * random.between(0.45, 0.5)) };
  },
  BEARING_FIT: wearTest,
  BEARING_FATIGUE: (random) => ({
    ...bearing(random),
    speed: random.spread(20, 3000),
    ...random.some(0.25, { reliability: random.between(0.9, 0.999) }, { wanted_life: 10_000 }, { groove: 0.53 }),
    ...random.some(0.1, { C: 30_000, C0: 60_000 }),
  }),
  WEAR_RELIABILITY: (random) => ({
    wear: random.between(0.05, 0.3),
    wear_limit: random.between(0.1, 0.5),
    variation: random.between(0.1, 0.7),
    ...random.some(0.3, { v_limit: 0.1 }, { distribution: "lognormal" }),
  }),
  BEARING_TABLE: (random) => {
    const row = [random.whole(50, 500), random.whole(9, 20), random.between(6, 12), 1000, random.whole(100, 9000)];
    return { what: "wear", table: [["Load, kgf", "Balls", "Ball diameter", "rpm", "Hours"], row] };
  },
};
