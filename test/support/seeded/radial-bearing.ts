// Radial bearings, by the names and in the units of the worksheet functions.

const sizeCode = (random) => random.pick("05", "06", "07", "08", "10", "12", "16");

const listed = (random, ...series) => random.pick(...series).replace("#", sizeCode(random));

const ratings = (random) => ({ C: random.spread(20e3, 90e3), C0: random.spread(12e3, 70e3) });

/** A bearing, and the options that describe it. `oneWay` says whether it induces a thrust. */
function bearing(random, oneWay) {
  const own = (type, more) => ({ bearing: type, ...ratings(random), ...more });
  if (!oneWay) {
    return random.pick(
      () => ({ bearing: listed(random, "60#", "62#", "63#", "2#", "3#"), ...random.some(0.1, { C: 30_000 }) }),
      () => own("deep groove", random.some(0.3, { f0: 13 }, { e: 0.25, Y: 1.8 })),
      () => ({ bearing: listed(random, "72#B"), paired: "yes" }),
    )();
  }
  return random.pick(
    () => ({ bearing: listed(random, "302#", "303#", "ISO 322#", "72#А", "72#B", "362#", "462#") }),
    () => own("tapered", random.pick({ e: 0.37 }, { Y: 1.6 }, { contact_angle: 14 }, { e: 0.4, Y: 1.5 })),
    () => own("angular", { contact_angle: random.pick(12, 15, 15, 25, 32, 40) }),
  )();
}

function lubrication(random) {
  const film = random.pick(
    { oil: random.pick(32, 68, 220), oil_temperature: random.whole(40, 90) },
    { viscosity: random.spread(8, 200) },
    { kappa: random.spread(0.09, 5) },
  );
  const dirt = random.pick(
    {},
    { eC: random.between(0.2, 1) },
    { cleanliness: random.pick("high", "normal", "slight") },
  );
  return { ...film, ...dirt };
}

const duty = (random) => ({
  speed: random.spread(30, 8000),
  ...random.pick({}, { a23: 0.7 }, lubrication(random), lubrication(random)),
  ...random.pick({}, {}, { regime: random.pick("I", "II", "IV") }, { KE: 0.8 }, { spectrum: "1.2|1;0.7|3|400;0.3|2" }),
  ...random.some(0.3, { Kb: 1.3 }, { V: 1.2 }, { KT: 1.05 }, { reliability: 0.99 }, { peak: 2.2 }),
  ...random.some(0.3, { induced_rule: random.pick("handbook", "nsk") }),
});

const force = (random, chanceOfNone) => (random.chance(chanceOfNone) ? 0 : random.spread(200, 20_000));

const shared = (random) => ({
  ...duty(random),
  ...random.some(0.7, { hours: 10_000 }),
  ...random.some(0.9, { bore: 50, outer: random.pick(90, 110, 170) }),
  ...random.some(0.05, { X: 0.5 }, { Y0: 0.8 }),
});

const ofSide = (described, side) =>
  Object.fromEntries(Object.entries(described).map(([name, value]) => [`${name}_${side}`, value]));

function pair(random) {
  const oneWay = random.chance(0.55);
  const floating = oneWay ? undefined : random.pick("a", "b", undefined, undefined);
  const side = (name) =>
    ofSide(name === floating ? { bearing: listed(random, "NU2#") } : bearing(random, oneWay), name);
  return {
    ...side("a"),
    ...side("b"),
    radial_a: force(random, 0.15),
    radial_b: force(random, 0.15),
    thrust: force(random, 0.15) * random.pick(1, -1),
    ...random.some(0.2, { reversing: "yes" }, { arrangement: "back_to_back" }),
    ...random.some(0.08, { arrangement: random.pick("a_locates", "b_locates") }),
    ...shared(random),
  };
}

export const RADIAL_BEARING_DESIGNS = {
  RADIAL_BEARING: (random) => ({
    ...(random.chance(0.1)
      ? { bearing: listed(random, "NU2#", "GOST 322#"), axial: force(random, 0.9) }
      : { ...bearing(random, random.chance(0.6)), axial: force(random, 0.15) }),
    radial: force(random, 0.05),
    ...shared(random),
  }),
  BEARING_PAIR: pair,
  BEARING_SELECT: (random) => ({
    bore: 5 * random.whole(5, 16),
    radial: random.spread(500, 8000),
    axial: random.pick(0, random.spread(200, 3000)),
    speed: random.spread(50, 3000),
    hours: random.spread(2000, 30_000),
    ...random.some(0.3, { system: "gost" }, { Kb: 1.3 }, { radial_b: random.spread(500, 8000) }, { bore_max: 90 }),
  }),
};
