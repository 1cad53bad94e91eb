// Gearboxes and their duties, by the names and in the units of the worksheet functions.

const STEELS = [
  ["25ХГМ carburised 58 HRC", "25ХГМ carburised 58 HRC"],
  ["40Х improved 285 HB", "45 improved 250 HB"],
  ["40Х induction-hardened 48 HRC", "40Х improved 280 HB"],
];

export function gearboxDuty(random, power) {
  const [material1, material2] = random.pick(...STEELS);
  return {
    power,
    speed: random.pick(730, 970, 1460, 2900),
    hours: random.pick(5000, 20_000, 40_000),
    material1,
    material2,
    ...random.some(
      0.15,
      { standard: "iso", grade: 6 },
      { KA: 1.25 },
      { peak: 2.2 },
      { rotation: "cw" },
      { output_force: 500 },
      () => random.pick({ regime: "II" }, { spectrum: "1|20%;0.7|50%;0.4|30%" }),
    ),
  };
}

const HELICAL = ["22|77|3|12|42", "20|66|4.5|14|63"];
const SETS = ["21|30|1.5||22", "21|30|2.5||34", "21|30|4||55"].map((set) => `${set}|||||||planetary||81`);

/** The stages of a reducer that is not all spur and helical. */
const otherStages = (random) =>
  random.pick(
    { gears: [`${random.whole(15, 22)}|55|3.5|${random.pick(0, 35)}||||||||bevel`, ...HELICAL] },
    { gears: [`2|${random.whole(36, 44)}|6.3|||||||||worm|10`, "20|80|5|12|70"], material2: "БрО10Ф1 chill" },
    { gears: SETS },
  );

function givenGearbox(random) {
  if (random.chance(0.3)) {
    const { gears, ...materials } = otherStages(random);
    const stages = gears.slice(0, random.whole(1, 3)).join(";");
    return { ...gearboxDuty(random, random.spread(1, 4)), ...materials, gears: stages };
  }
  const stages = Array.from({ length: random.whole(1, 3) }, (_, stage) => {
    const [z1, module] = [random.whole(19, 26), [2, 3, 4.5][stage]];
    return [z1, Math.round(z1 * random.between(2.5, 4.5)), module, random.pick(0, 12, 14), 14 * module].join("|");
  });
  const atOutput = random.chance(0.3);
  const load = random.chance(0.3)
    ? `${random.spread(20, 70) * (atOutput ? 3 ** stages.length : 1)} Nm`
    : random.spread(2, 10);
  return {
    ...gearboxDuty(random, load),
    gears: stages.join(";"),
    ...(atOutput && { load_at: "output" }),
    ...random.some(0.2, { shafts: "1|6207" }),
  };
}

export const GEARBOX_DESIGNS = {
  // Most have one stage, which is many times quicker to search.
  GEARBOX_DESIGN: (random) => ({
    ...gearboxDuty(random, random.spread(0.5, 60)),
    ratio: random.chance(0.9) ? random.between(2, 6) : random.spread(9, 90),
  }),
  GEARBOX_CHECK: givenGearbox,
  GEARBOX_GEARS: givenGearbox,
  GEARBOX_SHAFTS: givenGearbox,
  GEARBOX_PARTS: givenGearbox,
};
