import { describe, expect, test } from "vitest";
import { findFunction } from "../../../../../functions/catalogue.js";
import { toMatrix } from "../../../../../functions/cells/cell.js";
import { Designs } from "../../../../../functions/cells/designs.js";
import { cumulativeSteps, cyclesToFailure, gostFatigue, isoFatigue } from "../../../../../src/index.js";
import { call, column, expectNear } from "../../../../support/call.js";
import { argumentsFor, seededDesigns } from "../../../../support/seeded/index.js";

const CASED = "carburised 60 HRC";
const USUAL = {
  ...{ z1: 25, z2: 75, module: 4, helix: 0, width: 50, power: "1200 Nm", speed: 1000, hours: 100 },
  ...{ material1: CASED, material2: CASED, x1: 0, x2: 0, options: "grade=6", spectrum: null },
};
const STEPS = [
  [1, 0.1],
  [0.7, 0.4],
  [0.3, 0.5],
];
const DAMAGES = "damage_H1; damage_H2; damage_F1; damage_F2";
const RESULTS = "margin; sigma_H; sigma_HP1; sigma_HP2; sigma_F1; sigma_FP1; sigma_FP2; cycles1; reserve; life";
const argumentsOf = (changes) => Object.values({ ...USUAL, ...changes });
const expectAllNear = (got, want, tolerance = 1e-7) => want.forEach((each, i) => expectNear(got[i], each, tolerance));

describe.each(["GOST_RATING", "ISO_RATING"])("%s", (name) => {
  const rate = (what, changes) => call(name, what, ...argumentsOf(changes))[0];
  const one = (what, changes) => rate(what, changes)[0];
  const expectAlike = (first, second) =>
    expectAllNear(rate(`${RESULTS}; ${DAMAGES}`, first), rate(`${RESULTS}; ${DAMAGES}`, second));

  test.each([
    [{ spectrum: [[1, 1]] }, {}],
    [{ spectrum: [[1, 100]], options: "KA=1.2" }, { options: "KA=1.2" }],
    [{ spectrum: [["1000 Nm", 100, 700]] }, { power: "1000 Nm", speed: 700 }],
    [
      {
        spectrum: [
          [1, 0.25],
          [1, 0.75],
        ],
      },
      {},
    ],
    [
      {
        spectrum: [
          [1, 0.25],
          [1, 0.75],
        ],
        helix: 15,
        hours: 30_000,
      },
      { helix: 15, hours: 30_000 },
    ],
    [
      {
        spectrum: [
          [1, 1],
          [5, 0],
        ],
      },
      {},
    ],
    [{ options: "grade=6; regime=0" }, {}],
    [{ options: "grade=6; load_scale=1.15" }, { power: "1380 Nm" }],
  ])("%j is the plain rating of %j", expectAlike);

  test("idle time does no damage", () => {
    expectAllNear(
      rate(`margin; ${DAMAGES}`, {
        spectrum: [
          [1, 0.5],
          [0, 0.5],
        ],
        hours: 200,
      }),
      rate(`margin; ${DAMAGES}`),
    );
  });

  test.each([
    [
      [
        [0.3, 0.5],
        [1, 0.1],
        [0.7, 0.15],
        [0.7, 0.25],
      ],
    ],
    [
      [
        [1, 10],
        [0.7, 40],
        [0.3, 50],
      ],
    ],
    [
      [
        ["100%", "6 min"],
        ["70%", "24 min"],
        ["30%", "30 min"],
      ],
    ],
    [
      [
        ["Torque, N·m", "Time, %"],
        [1200, 10],
        [840, 40],
        [360, 50],
        [null, null],
      ],
    ],
    [
      [
        ["Час, год", "Навантаження", "n"],
        [10, 1, 1000],
        [40, "0,7", 0],
        [50, "0,3", 1000],
      ],
    ],
    [[["Мощность, кВт", "Доля"], ...STEPS.map(([load, time]) => [load * 40 * Math.PI, time])]],
    ["1|0,1; 0,7|0,4; 0,3|0,5"],
    ["1|0.1 / 0.7|0.4 / 0.3|0.5"],
  ])("%j is the same spectrum", (spectrum) => expectAlike({ spectrum }, { spectrum: STEPS }));

  test("at another speed, a share is of what power is, unless its header says otherwise", () => {
    const kilowatts = { power: 40 * Math.PI };
    expectAlike({ spectrum: [[0.5, 1, 500]] }, { power: "600 Nm", speed: 500 });
    const figures = "margin; sigma_H; cycles1";
    expectAllNear(rate(figures, { ...kilowatts, spectrum: [[0.5, 1, 500]] }), rate(figures, { speed: 500 }));
    expectAllNear(
      rate(figures, {
        ...kilowatts,
        spectrum: [
          ["torque", "time", "speed"],
          [0.5, 1, 500],
        ],
      }),
      rate(figures, { power: "600 Nm", speed: 500 }),
    );
  });

  test("twice the hours do twice the damage, and leave the life alone", () => {
    const heavy = { spectrum: STEPS, power: "2000 Nm" };
    const [life, ...damages] = rate(`life; ${DAMAGES}`, heavy);
    expect(Math.min(...damages)).toBeGreaterThan(0);
    expectNear(life, 100 / Math.max(...damages));
    expectAllNear(rate(`life; ${DAMAGES}`, { ...heavy, hours: 200 }), [life, ...damages.map((each) => 2 * each)]);
  });

  test.each([
    {},
    { helix: 15, material2: "40Х induction-hardened 50 HRC" },
    { helix: 15, material2: "improved 300 HB", power: "500 Nm" },
  ])("a pair rated for its own life has no margin left: %j", (pair) => {
    // ISO's life is that of the strength itself.
    const options = name === "ISO_RATING" ? "grade=6; SHmin=1; SFmin=1" : "grade=6";
    const design = { power: "1600 Nm", ...pair, spectrum: STEPS, options };
    const hours = one("life", design);
    expect(hours).toBeLessThan(1e9);
    expect(one("margin", { ...design, hours })).toBeCloseTo(0, 5);
  });

  test("lighter regimes leave more margin", () => {
    const margins = ["0", "I", "II", "III", "IV", "V"].map((regime) =>
      one("margin", { hours: 30, options: `regime=${regime}` }),
    );
    expect(margins).toEqual([...new Set(margins)].sort((p, q) => p - q));
  });

  test("the row that does the harm is the long one, until the short one is heavy enough", () => {
    const worst = (top) =>
      one("worst_row", {
        spectrum: [
          ["load", "time"],
          [top, 0.01],
          [1, 0.5],
          [0.2, 0.49],
        ],
      });
    expect([worst(1.05), worst(5)]).toEqual([2, 1]);
  });

  test("no life is told past the static end of the curve, or of a curve that was replaced", () => {
    expect(
      rate("verdict; life", {
        spectrum: [
          [9, 1e-6],
          [0.1, 1],
        ],
      }),
    ).toEqual(["fail", expect.objectContaining({ message: expect.stringMatching(/static end/) })]);
    expect(one("damage_H1", { options: name === "ISO_RATING" ? "ZNT=1" : "ZN=1" }).message).toMatch(
      /left to the method/,
    );
  });

  test("one spectrum serves a column of designs", () => {
    const margins = call(name, "margin", ...argumentsOf({ width: column(40, 50, 60), spectrum: STEPS })).flat();
    expect(margins).toEqual([40, 50, 60].map((width) => one("margin", { width, spectrum: STEPS })));
  });

  test("the allowed power just passes, whatever the load that it was found from", () => {
    const declared = findFunction(name);
    const of = (what, design) => call(name, ...argumentsFor(declared, { ...design, what }))[0];
    const designs = seededDesigns(name, 60, "reserve").filter((design) => typeof of("reserve", design)[0] === "number");
    expect(designs.length).toBeGreaterThan(35);
    for (const design of designs) {
      const [verdict, reserve] = of("verdict; reserve", design);
      expect(verdict, JSON.stringify(design)).toBe(reserve >= 1 ? "pass" : "fail");
      const load_scale = (design.load_scale ?? 1) * reserve;
      if (load_scale < 2e-3 || load_scale > 500) continue;
      const verdicts = [1, 1.0001].map((times) => of("verdict", { ...design, load_scale: load_scale * times })[0]);
      expect(verdicts, JSON.stringify(design)).toEqual(["pass", "fail"]);
    }
    const [power, torque, reserve] = rate("allowed_power; allowed_torque; reserve");
    expectAllNear([power, torque], [40 * Math.PI * reserve, 1200 * reserve]);
    expectAllNear(rate("allowed_power; reserve", { options: "grade=6; load_scale=2" }), [power, reserve / 2]);
  });

  test("a register says which pairs a larger motor overloads", () => {
    const prefix = name.split("_")[0].toLowerCase();
    const [allowed] = rate("allowed_torque", { spectrum: STEPS });
    const header = ["z1", "z2", "module", "helix", "width", "T1, Nm", "rpm", "hours", "material1", "material2"];
    const register = [header, ...[1.1, 1.2].map((spare) => argumentsOf({ power: allowed / spare }).slice(0, 10))];
    const options = "grade=6; load_scale=1.15; spectrum=1|0.1 / 0.7|0.4 / 0.3|0.5";
    const [, ...rows] = call("GEAR_TABLE", `${prefix}.verdict; ${prefix}.reserve`, register, options);
    expect(rows).toEqual([
      ["fail", expect.closeTo(1.1 / 1.15, 6)],
      ["pass", expect.closeTo(1.2 / 1.15, 6)],
    ]);
  });

  test("a chart's steps and curve give the damage, or for GOST its equivalent cycles", () => {
    const declared = findFunction(name);
    const args = argumentsOf({ spectrum: STEPS, power: "2000 Nm" }).map(toMatrix);
    const solved = declared.solve(new Designs(declared.plan, args).at(0, 0));
    const { parts } = name === "ISO_RATING" ? isoFatigue(solved) : gostFatigue(solved.rating);
    expect(parts.map(({ place, gear }) => place + gear).sort()).toEqual(["flank1", "flank2", "root1", "root2"]);
    for (const part of parts) {
      const [top] = part.steps;
      const byRow = part.steps.reduce(
        (sum, { stress, cycles }) => sum + cycles / cyclesToFailure(part.curve, stress),
        0,
      );
      expectNear(
        name === "ISO_RATING" ? byRow : top.cycles / cyclesToFailure(part.curve, top.stress) / top.share,
        part.damage,
      );
      expectNear(cumulativeSteps(part).at(-1).cycles, part.gear === 1 ? 6e6 : 2e6);
    }
  });

  test.each([
    [{ spectrum: [[500, 1]] }, /row 1: 500 is too much for a share/],
    [
      {
        spectrum: [
          [1, 0.5],
          [-0.5, 0.5],
        ],
      },
      /row 2.*reversing=yes/,
    ],
    [
      {
        spectrum: [
          ["500 Nm", 0.5],
          [0.5, 0.5],
        ],
      },
      /mixes kinds of load/,
    ],
    [
      {
        spectrum: [
          [1, "50%"],
          [0.5, "3 h"],
        ],
      },
      /mixes shares of the time/,
    ],
    [{ spectrum: [["5 mm", 1]] }, /row 1/],
    [{ spectrum: column(1, 0.5) }, /no row with both a load and a time/],
    [{ spectrum: STEPS, options: "regime=II" }, /one or the other/],
    [{ options: "regime=VI" }, /0, I, II, III, IV, V/],
  ])("%j is refused", (changes, message) => {
    expect(one("margin", changes)).toEqual({ code: "#VALUE!", message: expect.stringMatching(message) });
  });

  test.each([
    [
      [
        [1, 0.3],
        [0.5, 0.3],
      ],
      /add up to 60 %/,
    ],
    [
      [
        [1, 3],
        [0.5, 5],
      ],
      /8 h, and it was repeated to fill hours = 100 h/,
    ],
    [
      [
        [1, 300],
        [0.5, 500],
      ],
      /rated for the longer time/,
    ],
    [
      [
        [1, 1],
        [2, 0],
      ],
      /Row 2 of spectrum has a load but no time/,
    ],
    [[[7.5, 1]], /7.5 times power/],
  ])("%j is warned of", (spectrum, message) => expect(one("warnings", { spectrum })).toMatch(message));
});

describe("GOST_RATING alone", () => {
  const rate = (what, changes) => call("GOST_RATING", what, ...argumentsOf(changes))[0];

  test("only the cycles in the life factors change", () => {
    const [muH, muF, ZN, YN] = rate("muH; muF1; ZN1; YN1", { spectrum: STEPS });
    expectAllNear([ZN, YN], [rate("ZN1", { hours: 100 * muH })[0], rate("YN1", { hours: 100 * muF })[0]]);
  });

  test("the life of a lightly loaded pair has no limit", () => {
    expect(rate(`life; ${DAMAGES}`, { power: "100 Nm", options: "scheme=6" })).toEqual([1e9, 0, 0, 0, 0]);
  });

  test.each([
    [
      [
        [2, 0.001],
        [1, 0.999],
      ],
      /lasts only 6000 cycles.*peak/,
    ],
    [
      [
        [1, 0.9, 1000],
        [0.98, 0.1, 4000],
      ],
      /Row 2 of spectrum is faster/,
    ],
  ])("%j is warned of", (spectrum, message) => expect(rate("warnings", { spectrum })[0]).toMatch(message));
});

describe("ISO_RATING alone", () => {
  const rate = (what, changes) => call("ISO_RATING", what, ...argumentsOf(changes))[0];

  test("the damage is the sum of the rows', each rated alone with its own load factors", () => {
    const rows = [
      ["2000 Nm", 10, 500],
      ["1500 Nm", 40, 1000],
      ["1300 Nm", 50, 3000],
    ];
    const alone = rows.map(([power, hours, speed]) => rate(DAMAGES, { power, hours, speed }));
    expectAllNear(
      rate(DAMAGES, { spectrum: rows }),
      alone.reduce((sum, each) => sum.map((part, i) => part + each[i])),
    );
  });

  test("the peak has the stresses of a rating at that torque without KA, against the static strengths", () => {
    const peak = rate("sigma_Hmax; sigma_Fmax1; sigma_HPmax; sigma_FPmax1", {
      options: "KA=1.5; peak=2.5; ZNT=1; YNT=1",
    });
    expectAllNear(
      peak,
      rate("sigma_H; sigma_F1; sigma_HP1; sigma_FP1", { power: "3000 Nm", hours: 0.001, options: "" }),
    );
    expectNear(peak[2], (1500 * 1.6) / 1.1);
    expect([2, 9].map((times) => rate("verdict", { options: `grade=6; peak=${times}` })[0])).toEqual(["pass", "fail"]);
  });

  test("a long steady load amounts to its own size", () => {
    expectNear(rate("KA_equivalent", { spectrum: [[1.3, 1]], hours: 10_000 })[0], 1.3);
  });

  test.each([
    [{ spectrum: STEPS, options: "KA=1.25" }, /multiplies every step/],
    [
      {
        spectrum: [
          [1, 0.5],
          [0.8, 0.5, rate("resonance")[0]],
        ],
      },
      /Row 2 of spectrum runs in the mesh's resonance/,
    ],
    [{ material1: "improved 250 HB", material2: "improved 250 HB", hours: 10_000 }, /allowed_power may be far too low/],
  ])("%j is warned of", (changes, message) => expect(rate("warnings", changes)[0]).toMatch(message));
});

test("in a register, the bare names life and allowed_power stay those of wear and of the power limits", () => {
  const names = call("GEAR_TABLE", "all", 0).map(([name]) => name);
  expect(names).toEqual(expect.arrayContaining(["life", "allowed_power", "gost.life", "iso.allowed_power"]));
  expect(names).not.toEqual(expect.arrayContaining(["wear.life"]));
  expect(names).not.toEqual(expect.arrayContaining(["limits.allowed_power"]));
});
