import { describe, expect, test } from "vitest";
import { findFunction } from "../../../../functions/catalogue.js";
import { GEARBOX_CHECK } from "../../../../functions/elements/gearbox/gearbox-check.js";
import { rollerRating } from "../../../../src/gearbox/planetary.js";
import { RADIAL_BEARING_SIZES } from "../../../../src/radial-bearing/catalogue.js";
import { CHECK_GEARBOX_JOB } from "../../../../taskpane/elements/gearbox/jobs.js";
import { solveParts } from "../../../../taskpane/model/solve.js";
import { call, expectNear, refusal, value } from "../../../support/call.js";
import { solveFields } from "../../../support/jobs.js";
import { argumentsFor } from "../../../support/seeded/index.js";
import { rowsOf } from "../gear/design/rows.js";

// Reducers with a worm, a bevel or planetary stages.

const HARD = "25ХГМ carburised 58 HRC";
const BRONZE = "БрО10Ф1 chill";
const COMMON = { speed: 1460, hours: 10_000, material1: HARD, material2: HARD, standard: "gost" };
const table = (name, design) => rowsOf(name, ...argumentsFor(findFunction(name), design));
const sum = (values) => values.reduce((total, each) => total + each, 0);
const figure = (step, name) => step.figures.find(({ measure }) => measure.name === name)?.value;

const DUTIES = [
  [
    { type: "worm", ratio: 31.5 },
    { power: 2.2, material2: BRONZE },
  ],
  [
    { type: "worm", ratio: 10 },
    { power: "300 Nm", load_at: "output", material2: "БрА9Ж3Л chill", speed: 730, regime: "II" },
  ],
  [
    { type: "worm", ratio: 140, count: 1 },
    { power: 1.5, material2: BRONZE, lubricant: "PAG", KA: 1.25, reversing: "yes" },
  ],
  [
    { type: "bevel", ratio: 3.15 },
    { power: 11, rotation: "ccw" },
  ],
  [
    { type: "bevel", ratio: 2, helix: 0 },
    { power: 4, material1: "40Х improved 285 HB", material2: "45 improved 250 HB" },
  ],
  [
    { type: "bevel", ratio: 16, count: 2 },
    { power: 22, spectrum: "1|20%;0.7|50%;0.4|30%", grade: 7 },
  ],
  [
    { type: "bevel", ratio: 80, count: 1 },
    { power: 5.5, reversing: "yes" },
  ],
  [
    { type: "planetary", ratio: 6.3 },
    { power: 30, grade: 6, pattern: "favourable", peak: 2.2 },
  ],
  [
    { type: "planetary", ratio: 28, planets: 4, count: 1 },
    { power: "3000 Nm", load_at: "output", regime: "II" },
  ],
  [
    { type: "planetary", ratio: 160, count: 1 },
    { power: 4, ring_material: "40Х induction-hardened 48 HRC" },
  ],
];

test.each(DUTIES)(
  "every part of every listed reducer passes its own function: %j",
  (search, own) => {
    const duty = { ...COMMON, ...own };
    const rows = table("GEARBOX_DESIGN", { ...duty, ...search });
    expect(rows.length).toBeGreaterThan(0);
    for (const row of rows) {
      expectNear(row.ratio, search.ratio, 0.04 + 1e-9);
      const given = { ...duty, gears: row.gears, shafts: row.shafts };
      const solved = solveFields(CHECK_GEARBOX_JOB, given);
      expect([figure(solved.steps[0], "verdict"), figure(solved.steps[0], "mass")]).toEqual(["pass", row.mass]);
      const parts = solveParts(solved);
      const of = (name) => parts.filter(({ step }) => name.test(step.calls.name));
      expect(parts.flatMap(({ problem }) => problem ?? [])).toEqual([]);
      expect([...new Set(parts.flatMap((part) => figure(part, "verdict") ?? []))]).toEqual(["pass"]);

      const [first] = of(new RegExp(search.type, "i"));
      const checks = Object.fromEntries(table("GEARBOX_PARTS", given).map((each) => [each.part, each]));
      if (checks.stage1_wear) expectNear(figure(first, "Ft2_allowed"), checks.stage1_wear.limit, 1e-5);
      else if (search.type !== "planetary") expectNear(figure(first, "sigma_H"), checks.stage1_contact.value, 1e-5);
      else {
        const margins = [checks.stage1_contact, checks.stage1_bending, checks.stage1_peak].map(
          (each) => each?.margin ?? 100,
        );
        expect(figure(first, "margin")).toBeCloseTo(Math.min(...margins), 3);
      }
      if (search.type !== "bevel")
        expectNear(figure(first, "efficiency"), solved.result(GEARBOX_CHECK).gearbox.stages[0].stage.efficiency, 1e-6);
      for (const [index, shaft] of table("GEARBOX_SHAFTS", given).entries()) {
        const pair = of(/BEARING_PAIR/)[index];
        expectNear(figure(of(/SHAFT_CHECK/)[index], "safety"), shaft.safety, 1e-4);
        expectNear(Math.min(figure(pair, "life_a"), figure(pair, "life_b")), shaft.life, 1e-4);
      }
    }
  },
  120_000,
);

const WORM = (hand) => `2|40|6.3|||||${hand}||||worm|10`;
const BEVEL = (hand) => `18|55|3.5|35||||${hand}||||bevel`;
const HELICAL = "20|80|5|12|70";
const SET = "21|30|2.5||34|||||||planetary||81";

const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** In the housing's axes: the input runs along x, and its own x is the others' −z. */
function reactionsOf({ rating: { a, b, shaft, thrust }, shape: { axis, height, steps } }) {
  const start = steps[0].stretch[0];
  const supports = [
    [a, shaft.supportA, thrust],
    [b, shaft.supportB, 0],
  ];
  return supports.map(([{ x, y }, at, along]) =>
    height === undefined
      ? { place: [axis, 0, start + at], force: [x, y, along] }
      : { place: [start + at, height, axis], force: [along, y, -x] },
  );
}

test.each(
  [WORM, BEVEL].flatMap((first) =>
    ["left", "right"].flatMap((hand) =>
      ["cw", "ccw"].flatMap((rotation) => [first(hand), `${first(hand)};${HELICAL}`].map((gears) => [gears, rotation])),
    ),
  ),
)("the housing takes what the shafts' ends put in, and nothing else: %s, %s", (gears, rotation) => {
  const material2 = gears.includes("worm") ? BRONZE : HARD;
  const still = {
    ...COMMON,
    material2,
    power: 4,
    gears,
    rotation,
    input_force: 0,
    output_force: 0,
    bearing_efficiency: 1,
  };
  const { shafts } = solveFields(CHECK_GEARBOX_JOB, still).result(GEARBOX_CHECK).gearbox;
  const reactions = shafts.flatMap(reactionsOf);
  const [input, output] = [shafts[0], shafts.at(-1)].map(
    ({ rating: { shaft } }) => shaft.loads[0].torque * (shaft.rotation === "ccw" ? 1 : -1),
  );
  const moments = [...reactions.map(({ place, force }) => cross(place, force)), [input, 0, -output]];
  // A bevel's and a helical mesh's losses leave a little over.
  for (const vectors of [reactions.map(({ force }) => force), moments]) {
    const size = sum(vectors.map((each) => Math.hypot(...each)));
    for (const axis of [0, 1, 2]) expect(Math.abs(sum(vectors.map((each) => each[axis])))).toBeLessThan(0.012 * size);
  }
});

describe("GEARBOX_CHECK", () => {
  const args = (gears, material2 = HARD, shafts = null, options = null) => [
    4,
    1460,
    10_000,
    HARD,
    material2,
    gears,
    shafts,
    options,
  ];

  test("each shaft takes the thrust that its stage's own function gives", () => {
    const [Ft1, Ft2] = call("WORM_RATING", "Ft1; Ft2", 2, 40, 6.3, 10, 50, 4, 1460, BRONZE)[0];
    const ofWorm = rowsOf("GEARBOX_SHAFTS", ...args(WORM(""), BRONZE, null, "bearing_efficiency=1"));
    expectNear(ofWorm[0].thrust, Ft2);
    expectNear(ofWorm[1].thrust, Ft1);
    const Fa1 = value("BEVEL_RATING", "Fa1", 18, 55, 3.5, 35, 28, 4, 1460, 10_000, HARD, HARD);
    expectNear(rowsOf("GEARBOX_SHAFTS", ...args(BEVEL(""), HARD, null, "rotation=ccw"))[0].thrust, Fa1);
  });

  test.each([
    [WORM(""), BRONZE],
    [BEVEL(""), HARD],
  ])("the helical pinion after %s opposes its wheel's thrust", (first, material2) => {
    for (const rotation of ["cw", "ccw"]) {
      const thrustWith = (hand) =>
        Math.abs(
          rowsOf("GEARBOX_SHAFTS", ...args(`${first};${HELICAL}|||${hand}`, material2, null, `rotation=${rotation}`))[1]
            .thrust,
        );
      expect(thrustWith("")).toBe(Math.min(thrustWith("left"), thrustWith("right")));
    }
  });

  test("with either rotation, a spiral bevel's bearings have the life of the worse one", () => {
    const lives = (rotation) =>
      rowsOf("GEARBOX_SHAFTS", ...args(BEVEL("left"), HARD, "1|30207;2|30208", `rotation=${rotation}`)).map(
        ({ life }) => life,
      );
    const [either, cw, ccw] = ["either", "cw", "ccw"].map(lives);
    expect(either).toEqual(cw.map((life, shaft) => Math.min(life, ccw[shaft])));
  });

  test.each([
    [`${HELICAL};${BEVEL("")}`, HARD, null, null, /^Stage 2\. .*can only be the first/],
    [`${SET};${HELICAL}`, HARD, null, null, /can't share a reducer/],
    [WORM(""), HARD, null, null, /needs a bronze/],
    [HELICAL, BRONZE, null, null, /material2 is a bronze/],
    ["2|40|6.3|||||||||worm", BRONZE, null, null, /needs q/],
    ["21|30|2.5|10|34|||||||planetary||81", HARD, null, null, /takes no helix/],
    ["2|40|6.3", HARD, null, null, /z1 of 3 or more/],
    [BEVEL(""), HARD, null, "arrangement=coaxial", /can't be coaxial/],
    [`${SET};${SET}`, HARD, "2|6208", null, /float with no bearings/],
    [`${SET}|6`, HARD, null, null, /^Stage 1\. Neighbouring planets overlap/],
    ["21|30|2.5||34|1.6||||||planetary||81", HARD, null, null, /^Stage 1\. Sun and planet\. /],
  ])("it refuses %s", (gears, material2, shafts, options, words) => {
    expect(refusal("GEARBOX_CHECK", "verdict", ...args(gears, material2, shafts, options))).toMatch(words);
  });

  test("a worm's teeth under a peak are said to be unchecked", () => {
    expect(value("GEARBOX_CHECK", "warnings", ...args(WORM(""), BRONZE, null, "peak=2"))).toMatch(
      /not checked under peak/,
    );
  });
});

test("a worm reducer that runs hot is listed with a larger one that doesn't", () => {
  const rows = table("GEARBOX_DESIGN", { ...COMMON, type: "worm", ratio: 31.5, power: 2.2, material2: BRONZE });
  expect(rows.map(({ temperature_rise: rise }) => rise > 70)).toEqual([true, false]);
});

test("a ratio that a type can't give is refused with the range that it can", () => {
  expect(refusal("GEARBOX_DESIGN", 4, 1460, 4, 10_000, HARD, BRONZE, "type=worm")).toMatch(/outside 7 to 80/);
});

test("the rollers in a planet have about the rating of a catalogue's bearings of their size", () => {
  // A bearing's outer ring takes about 12 % of its diameter, and its rollers about 58 % of its width.
  const shares = RADIAL_BEARING_SIZES.filter(({ type }) => type === "cylindrical").map(
    ({ outer, width, C }) => rollerRating(0.88 * outer, (0.58 * width) / 0.38) / C,
  );
  expectNear(sum(shares) / shares.length, 1, 0.3);
});
