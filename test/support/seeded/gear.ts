// Designs of cylindrical pairs, by the names and in the units of the worksheet functions.

const SOFT = [
  ...["45 normalised 190 HB", "45Л normalised 180 HB", "45 improved 200 HB", "45 250 HB", "45Л improved 200 HB"],
  ...["40Х improved 280 HB", "42CrMo4 improved 320 HB", "40Х improved 345 HB", "cast alloy improved 250 HB"],
];
const HARD = [
  ...["40Х through-hardened 45 HRC", "42CrMo4 induction-hardened 52 HRC", "carburised 60 HRC", "carburised 56 HRC"],
  ...["18CrNiMo7-6 carburised 61 HRC, core 34 HRC", "25ХГМ nitrocarburised 58 HRC", "nitrocarburised 52 HRC"],
  ...["31CrMoV9 nitrided 800 HV", "38Х2МЮА nitrided 900 HV", "42CrMo4 nitrided 550 HV", "rolled carburised 58 HRC"],
];

/** Steels that leave something unsaid, or whose hardness the options give. */
const RESTATED = [
  ...["improved", "carburised", "nitrided", "nitrided 800 HV", "improved 280 HB"].map((material1) => ({ material1 })),
  ...[{ HB1: 300 }, { HRC1: 35 }, { HV1: 380 }, { HV1: 270 }].map((each) => ({ material1: "40Х 250 HB", ...each })),
  ...[{ HRC2: 61 }, { HB2: 500 }].map((each) => ({ material2: "carburised 60 HRC", ...each })),
  { material2: "nitrided", HV2: 700 },
];

function teeth(random, ringChance) {
  const z1 = random.whole(13, 45);
  const module = random.pick(1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 12, 20, 32);
  const mate = random.chance(0.12) ? random.whole(18, 45) : random.whole(z1, 5 * z1);
  return {
    z1,
    z2: random.chance(ringChance) ? -random.whole(z1 + 35, z1 + 120) : mate,
    module,
    helix: random.pick(0, 0, random.between(3, 12), random.between(8, 22), random.between(20, 36)),
    width: random.rounded(z1 * module * random.between(0.25, 1.2)),
  };
}

function form(random, { helix }) {
  return {
    ...random.some(0.08, { alpha: 25, root_radius: 0.3 }, { shorten: "no" }, { rounding: 0.05 }, { c: 0.35 }),
    ...random.some(0.1, { ha: 1.35, alpha: 17.5, root_radius: 0.25, c: 0.25 }),
    ...(helix > 20 && random.some(0.3, { herringbone: "yes" })),
  };
}

/** A spur, helical, herringbone or internal pair, with or without shifts. A few can't run. */
export function pair(random, ringChance = 0.12) {
  const given = teeth(random, ringChance);
  const { z1, z2, module, helix } = given;
  const isShifted = z1 < 18 || random.chance(0.5);
  const shifts = isShifted ? { x1: random.between(z1 < 18 ? 0.25 : -0.2, 0.6), x2: random.between(-0.4, 0.4) } : {};
  const perTooth = module / Math.cos((helix * Math.PI) / 180);
  const real = random.some(
    isShifted ? 0 : 0.15,
    { centre: Math.abs((perTooth * (z1 + z2)) / 2 + 0.1 * module) },
    { da1: perTooth * z1 + 1.9 * module },
    { da2: Math.abs(perTooth * z2 + 1.8 * module) },
  );
  const own = random.some(
    0.05,
    { width1: random.rounded(given.width * random.between(0.9, 1.3)) },
    { width2: random.rounded(given.width + module) },
    { c1: 0.4, root_radius1: 0.3 },
    { ha2: 0.9, c2: 0.35, root_radius2: 0.25 },
  );
  if (random.chance(0.1)) return { ...given, ...undercutTeeth(random, z2) };
  return { ...given, ...shifts, ...real, ...form(random, given), ...own };
}

/** An undercut pinion, wheel or both. Some interfere but for the undercut. */
function undercutTeeth(random, z2) {
  const few = () => random.whole(12, 15);
  const kinds = [
    { z1: few() },
    { z1: few(), x2: -0.3 },
    { z1: 40, z2: few() },
    { z1: 13, z2: 14, x1: -0.05, x2: -0.05 },
  ];
  const teeth = z2 < 0 ? { z1: few(), z2: -90, ha2: 0.85, c2: 0.4 } : random.pick(...kinds);
  return { helix: random.pick(0, 0, 10), ...teeth, ...random.some(0.6, { undercut: "yes" }) };
}

/** From nearly idle to overloaded, and from a crawl to past the resonance. */
function load(random, { z1, module, width }, fastest = 25) {
  const diameter = z1 * module;
  const speed = random.rounded((60_000 * random.spread(0.3, fastest)) / (Math.PI * diameter));
  const torque = random.rounded((random.spread(4, 200) * module * width * diameter) / 2000);
  const power = random.rounded((torque * speed) / 9549);
  return random.chance(0.15) ? { power: torque, speed, load: "torque" } : { power, speed };
}

const elasticity = (random) => random.some(0.08, { E: 210_000 }, { E2: 170_000, nu2: 0.27 });

function loadedPair(random) {
  const given = pair(random);
  return {
    ...given,
    ...load(random, given),
    ...elasticity(random),
    ...random.some(0.3, { KH: random.between(1, 2) }),
  };
}

const pressureCase = (random) => ({
  ...loadedPair(random),
  ...random.some(0.1, { method: "chernets", ...random.some(0.5, { pairs: 1 }) }),
});

export function steels(random) {
  const [first, second] = random.pick([SOFT, SOFT], [HARD, HARD], [HARD, SOFT], [HARD, HARD], [SOFT, HARD]);
  const restated = () => random.pick(...RESTATED);
  const given = { material1: random.pick(...first), material2: random.pick(...second), ...random.some(0.12, restated) };
  return { hours: random.spread(0.1, 100_000), ...given };
}

const conditions = (random) =>
  random.some(
    0.25,
    { grade: random.whole(4, 10) },
    { KA: random.between(1, 2) },
    { Ra: random.pick(0.4, 0.8, 3.2) },
    { Ra_root: random.pick(0.1, 1.6, 6.3) },
    { relief: random.whole(5, 50) },
    { misalignment: random.whole(2, 40) },
    { reversing: "yes" },
  );

/** A spectrum in each way of writing one, a regime, or neither. */
function varyingLoad(random, { power, speed, load, hours }) {
  const torque = load === "torque" ? power : (9549 * power) / speed;
  const loadOf = random.pick(
    (share) => share,
    (share) => share,
    (share) => `${random.rounded(share * torque)} Nm`,
    (share) => `${random.rounded((share * torque * speed) / 9549)} kW`,
  );
  const whole = random.pick(1, 1, 0.8, hours, 8, 2 * hours);
  const hasSpeeds = random.chance(0.5);
  const rowOf = (share, time) => [
    loadOf(share),
    (time * whole).toFixed(6),
    hasSpeeds && random.chance(0.8) ? random.rounded(speed * random.between(0.5, 1.3)) : "",
  ];
  const rows = [
    rowOf(random.pick(1, 1, 1.4, 3.5), 0.02),
    rowOf(random.between(0.5, 1), 0.38),
    rowOf(random.pick(0, 0.3), 0.6),
  ];
  const spectrum = rows.map((row) => row.join("|")).join("; ");
  return {
    ...random.pick({}, {}, { spectrum }, { spectrum }, { regime: random.pick("I", "II", "III", "IV", "V") }),
    ...random.some(0.15, { load_scale: random.between(0.7, 1.5) }),
    ...random.some(0.4, { peak: random.between(1, 4) }),
  };
}

const withVaryingLoad = (maker) => (random) => {
  const design = maker(random);
  return { ...design, ...varyingLoad(random, design) };
};

const gostMethod = (random) => ({
  ...random.some(
    0.35,
    { scheme: random.whole(1, 7) },
    { factors: random.pick("charts", "handbook", "handbook", "formula") },
  ),
  ...random.some(0.15, { supports: random.pick("symmetric", "asymmetric", "overhung") }),
});

function gostCase(random) {
  const given = pair(random, 0.01);
  return {
    ...given,
    ...load(random, given),
    ...steels(random),
    ...conditions(random),
    ...elasticity(random),
    ...random.some(0.1, { ground_root: "yes" }, { torque_side: "no" }, { KHbeta: random.between(1, 1.5) }),
    ...random.some(
      0.04,
      { K0: 1.3 },
      { fpt: 20 },
      { fHbeta: 15 },
      { fHbeta1: 12 },
      { fHbeta2: 18 },
      { sigma_Hlim1: 900 },
      { ZN: 1 },
      { SHmin: 1.3 },
    ),
    ...random.some(0.01, { material1: "45 normalised 110 HB", KHbeta: 1.2, speed: 10 }),
    ...random.some(0.04, { KHv: 1.1, KFv: 1.2 }, { YFS2: 3.6 }, { SFmin: 2 }, { core_HRC: 28 }, { KH: 1.4, KF: 1.5 }),
    ...random.some(given.module > 12 ? 0.6 : 0, { material2: "40Х induction-hardened 48 HRC" }),
    ...gostMethod(random),
    ...random.some(
      0.05,
      { ground_root: "yes", assured_grinding: "yes" },
      { core_HRC1: 47 },
      { Ra: 1.27 },
      { Ra_root: 12.5 },
      { yield: 500 },
    ),
  };
}

const RARE_MATERIALS = [
  ...["СЧ20", "grey iron 220 HB", "ВЧ50", "EN-GJS-700-2 260 HB", "carburised 60 HRC, core 22 HRC", "nitrided 800 HV"],
  ...["cast carburised 66 HRC", "45 induction-hardened 50 HRC"],
];

/** What only ISO 6336 asks about. */
function isoDetails(random, { module, width }) {
  const leads = ["adjusted", "end_relief", "crowned", "corrected", "corrected_crowned"];
  const rare = () => random.pick(...RARE_MATERIALS);
  return {
    ...random.some(0.15, { material2: rare() }, { material1: rare(), material2: rare() }),
    ...random.some(
      0.15,
      { pattern: random.pick("favourable", "optimal") },
      { lead_modification: random.pick(...leads) },
    ),
    ...random.some(0.1, { keyed: "yes" }, { suitable_relief: "yes" }, { load_floor: "yes" }, { jominy: 30 }),
    ...random.some(0.08, { crowning: random.whole(15, 90) }, { pattern: "favourable", grade: 5 }),
    ...random.some(0.05, { protuberance: 0.03 }, { web2: random.rounded(0.3 * width), rim2: 4 * module }),
    ...random.some(0.02, { z1: 40, z2: 90, ha: 1.35, alpha: 17.5, root_radius: 0.25, grade: 4, relief: 20 }),
    ...random.some(
      0.03,
      { Fbetax: 12 },
      { pattern: "favourable", module: 0.4, width: 2, power: 0.05 },
      { oil: 15 },
      { z1: 60, z2: 120, helix: 15, x1: -1.3, x2: 1.3 },
    ),
    ...random.some(
      0.03,
      { z1: 30, z2: -110, helix: 15, x1: 1.1, x2: -1.1 },
      { crowning: 60, lead_modification: "corrected" },
    ),
  };
}

function isoCase(random) {
  const given = pair(random);
  const { z1, module, width } = given;
  const shaft = () => ({
    layout: random.pick("a", "b", "c", "d", "e"),
    offset: random.rounded(width * random.between(0.2, 1)),
    bearing_span: random.rounded(4 * width),
    shaft_diameter: random.rounded(z1 * module * random.between(0.6, 1)),
  });
  return {
    ...given,
    ...load(random, given, 150),
    ...steels(random),
    ...conditions(random),
    ...elasticity(random),
    ...random.some(0.15, shaft, { crowning: random.whole(3, 30) }, { quality: random.pick("ML", "ME") }),
    ...random.some(0.12, { limited_pitting: "yes" }, { oil: random.pick(46, 100, 680) }, { Kgamma: 1.1 }),
    ...random.some(0.1, { rim2: random.rounded(module * random.between(1.8, 5)) }, { grade: 4, relief: 20 }),
    ...random.some(0.04, { xE1: (given.x1 ?? 0) - 0.04 }, { fpb: 8, ffa: 10 }, { KHbeta: 1.2 }, { ZNT: 1, YNT: 1 }),
    ...random.some(0.04, { sigma_Hlim2: 1000 }, { yield: 700 }, { cutter_teeth: 25 }, { Kv: 1.1 }, { y_alpha: 2 }),
    ...isoDetails(random, given),
  };
}

const AGMA_STEELS = [
  "40Х induction-hardened 48 HRC",
  "induction-hardened 56 HRC",
  "nitrided 420 HV",
  "through-hardened 50 HRC",
  "improved 410 HB",
];

function agmaCase(random) {
  const any = pair(random, 0.01);
  const given = { ...any, ...(any.z2 > 0 && any.z2 < any.z1 && random.chance(0.9) && { z2: any.z1 + any.z2 }) };
  const rare = () => random.pick(...AGMA_STEELS);
  const lead = () => ({ lead_modification: random.pick("adjusted", "end_relief", "crowned") });
  return {
    ...given,
    ...load(random, given),
    ...steels(random),
    ...elasticity(random),
    ...random.some(0.15, { material1: rare() }, { material2: rare() }, { hardening: random.pick("root", "flanks") }),
    ...random.some(0.25, random.pick({ Av: random.whole(4, 12) }, { Qv: random.whole(5, 12) }, { grade: 7 }), lead),
    ...random.some(0.2, { Ko: 1.25 }, { KA: 1.5 }, { material_grade: random.whole(2, 3) }, { critical: "yes" }),
    ...random.some(
      0.2,
      { gearbox: random.pick("open", "precision", "extra_precision") },
      { Ra: random.pick(0.8, 3.2) },
    ),
    ...random.some(0.15, { reliability: random.pick(0.9, 0.95, 0.999) }, { reversing: "yes" }, { tip_loaded: "yes" }),
    ...random.some(
      0.1,
      { supports: random.pick("symmetric", "asymmetric") },
      { scheme: random.whole(2, 7) },
      { thinning: 0.05 },
    ),
    ...random.some(
      0.1,
      { rim2: random.rounded(given.module * random.between(1.1, 4)) },
      { Ks1: 1.1 },
      { oil_temperature: 130 },
    ),
    ...random.some(
      0.04,
      { KH: 1.3, supports: "overhung" },
      { Kv: 1.2 },
      { J1: 0.4, I: 0.1 },
      { ZN: 1, YN: 1 },
      { sigma_Hlim2: 900 },
    ),
    ...random.some(0.02, { material2: "СЧ20" }, { Av: 13 }, { speed: 20_000 }, { SHmin: 1.2, SFmin: 1.5 }),
    ...random.some(0.1, { module_plane: "transverse" }),
  };
}

const sharing = (random) =>
  random.some(0.4, { sharing: "iso" }, { grade: random.whole(5, 11) }, { relief: random.whole(2, 40) });

function wearCase(random) {
  const measured = { measured: 0.05, measured_hours: 2000, ...random.some(0.5, { measured_on: "wheel" }) };
  return {
    ...loadedPair(random),
    hours: random.spread(100, 20_000),
    ...(random.chance(0.3) ? measured : { coefficient: random.spread(1e-14, 1e-11) }),
    ...random.some(0.2, { wear_limit: 0.4 }, { wear_ratio: 2 }, { law: "abrasive", abrasive: 1 }),
    ...random.some(0.05, { method: "chernets" }),
    ...sharing(random),
  };
}

const oil = (random) => ({
  oil: random.pick(46, 100, 220, 460),
  oil_temperature: random.whole(30, 100),
  ...random.some(0.2, { fzg: random.whole(6, 13) }, { lubrication: "spray" }, { film_model: "grubin" }, { Ra: 0.4 }),
  ...random.some(0.1, { friction: 0.05 }, { VI: 150 }, { bulk_temperature: 110 }, { Rq2: 0.5 }, { XW: 1.5 }),
  ...sharing(random),
});

const scuffingCase = (random) => ({ ...pressureCase(random), ...oil(random) });

function limitsCase(random) {
  const given = pair(random, 0);
  return {
    ...given,
    ...load(random, given),
    ...steels(random),
    ...oil(random),
    ...random.some(0.3, { KA: 1.25 }, { oil_load: "rated" }, { film_limit: "yes" }, { Ra: 0.05 }),
  };
}

function shiftCase(random) {
  const given = teeth(random, 0.1);
  const { z1, z2, module, helix } = given;
  const unshifted = (module * Math.abs(z1 + z2)) / (2 * Math.cos((helix * Math.PI) / 180));
  return {
    ...given,
    centre: Number((unshifted + module * random.between(-0.4, 0.9)).toFixed(2)),
    ...random.some(0.8, { split: random.pick("inverse", "direct", "equal", "pinion", "pressure", "sliding") }),
  };
}

export const GEAR_DESIGNS = {
  GEAR_PMAX: pressureCase,
  GEAR_PRESSURE: (random) => ({ ...pressureCase(random), at: random.pick(..."ABCDE", random.between(1, 12)) }),
  GEAR_CONTACT: (random) => ({
    ...pressureCase(random),
    ...random.some(0.7, { at: random.pick(..."ABCDE", random.between(1, 12)) }),
  }),
  GEAR_PATH: pressureCase,
  GEAR_GEOMETRY: (random) => {
    const given = pair(random);
    return {
      ...given,
      ...random.some(0.1, { span_teeth1: 3 }, { pin: random.rounded(random.pick(1.75, 1.75, 1, 4) * given.module) }),
    };
  },
  GEAR_SHIFT: shiftCase,
  GOST_SIGMAH: (random) => ({ ...loadedPair(random), edition: random.pick("87", "87", "75", "handbook") }),
  GOST_RATING: withVaryingLoad(gostCase),
  ISO_RATING: withVaryingLoad(isoCase),
  AGMA_RATING: withVaryingLoad(agmaCase),
  GEAR_CHECK: (random) => ({
    ...pair(random),
    ...random.some(0.5, { material1: random.pick(...SOFT, ...HARD), material2: random.pick(...SOFT, ...HARD) }),
    ...random.some(0.5, { supports: random.pick("symmetric", "asymmetric", "overhung"), duty: "steady" }),
    ...random.some(0.3, { drive: random.pick("fast", "truck", "open", "hand") }, { service: "heavy" }, { rim: 8 }),
  }),
  GEAR_SMOOTH: (random) => {
    const given = { ...teeth(random, 0), helix: random.between(12, 28), count: 5 };
    const stated = { sigma_H: random.whole(600, 900), sigma_HP: 950, sigma_F: random.whole(150, 300), sigma_FP: 360 };
    const rated = { ...load(random, given), hours: 1000, material1: HARD[2], material2: HARD[2] };
    return { ...given, ...(random.chance(0.8) ? stated : rated) };
  },
  GEAR_ESTIMATE: (random) => ({
    output_torque: random.spread(200, 9000),
    vehicle: random.pick("truck", "car"),
    ...random.some(0.2, { ka: 9 }),
  }),
  GEAR_SIZE: (random) => ({
    power: random.spread(0.5, 400),
    speed: random.pick(100, 730, 980, 1460, 2900),
    ratio: random.between(1.2, 6.3),
    ...steels(random),
    hours: random.spread(2000, 50_000),
    count: 2,
    ...random.some(0.2, { helix: 0 }, { supports: "symmetric" }, { KA: 1.25 }, { grade: 7 }),
  }),
  GEAR_STAGES: (random) => ({
    ratio: random.spread(2, 300),
    ...random.some(0.25, { stages: random.whole(2, 3) }, { centre_step: 1.4 }, { width_step: 1.25 }),
  }),
  GEAR_MESH: (random) => ({
    ...loadedPair(random),
    slices: 10,
    ...random.some(0.5, { relief: random.whole(5, 40) }, { crowning: 8 }, { misalignment: random.whole(2, 30) }),
  }),
  GEAR_WEAR: wearCase,
  GEAR_WEAR_PATH: wearCase,
  GEAR_SCUFFING: scuffingCase,
  GEAR_SCUFFING_PATH: scuffingCase,
  GEAR_LIMITS: limitsCase,
  GEAR_LIMITS_CURVE: (random) => ({ ...limitsCase(random), points: 3 }),
  GEAR_TABLE: (random) => {
    const given = teeth(random, 0.1);
    const row = [...Object.values(given), random.spread(1, 300), random.whole(100, 3000)];
    return { what: "pmax; sigma_H; aw", table: [["z1", "z2", "Module", "Helix", "Width", "kW", "rpm"], row] };
  },
};
