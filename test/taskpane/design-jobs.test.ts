import { describe, expect, test } from "vitest";
import { GOST_RATING } from "../../functions/elements/gear/gost/gost-rating.js";
import { say } from "../../functions/messages/phrase.js";
import { LIGHT } from "../../taskpane/charts/colours.js";
import { GEAR_PAIR_JOB } from "../../taskpane/elements/gear/jobs/gear-pair.js";
import { QUIETER_JOB } from "../../taskpane/elements/gear/jobs/quieter.js";
import { strengthAfter } from "../../src/gear/spectrum/curve.js";
import { GEAR_SIZE } from "../../functions/elements/gear/design/gear-size.js";
import { SPECTRUM_CHART } from "../../taskpane/elements/gear/charts/spectrum.js";
import { hasNoEffect, optionalFieldsSet } from "../../taskpane/model/no-effect.js";
import { isMet, usageOf } from "../../taskpane/model/verdict.js";
import { SIZE_JOB } from "../../taskpane/elements/gear/jobs/size.js";
import { expectNear } from "../support/call.js";
import { solve, solveFields } from "../support/jobs.js";

const verdictOf = ({ verdict }) => `${verdict.tone}: ${say(verdict.words, "en")}`;

/** The fields that the button on a row of the first table sets. */
function press(solved, row) {
  const { step, table } = solved.steps.find((each) => each.table);
  return step.rowAction.values(table.rows[row], solved);
}

describe("making a pair quieter", () => {
  const DUTY = {
    power: 150,
    speed: 2000,
    hours: 3000,
    material1: "25ХГМ nitrocarburised",
    material2: "25ХГМ nitrocarburised",
  };
  const notes = (values) => QUIETER_JOB.notes(solve(QUIETER_JOB, values)).map((note) => say(note, "en"));

  test.each([
    [{}, /^pass: Best: z\s=\s33\/61, m\s=\s3, β\s=\s28\.211°/],
    [{ "present.sigma_H": 900 }, /^advice: Overstressed/],
    [{ "present.sigma_H": 1000 }, /^fail: No redesign/],
    [{ width: 26.2 }, /: The overlap is already whole/],
    [
      {
        ...DUTY,
        "present.sigma_H": "",
        "present.sigma_HP": "",
        "present.sigma_F": "",
        "present.sigma_FP": "",
        factors: "formula",
      },
      /^pass: Best/,
    ],
  ])("%j has its verdict", (values, verdict) => expect(verdictOf(solve(QUIETER_JOB, values))).toMatch(verdict));

  test("the notes judge the width alone, and say when a duty goes unused", () => {
    expect(notes({})[0]).toMatch(/26\.2 mm alone won't do\. The contact stress/);
    expect(notes({ "present.sigma_H": 600 })[0]).toMatch(/26\.2 mm alone would do/);
    expect(notes({ "present.sigma_H": 730 })[0]).toMatch(/26\.2 mm alone would overstress the teeth by 3\.2 %/);
    expect(notes(DUTY)[1]).toMatch(/Your own stresses are used/);
    expect(notes({ x1: 0.2, x2: -0.2 })[1]).toMatch(/the other redesigns have none/);
  });

  test("the chart's line swings before, and is level after", () => {
    const { lines } = QUIETER_JOB.charts[0].draw({ solved: solve(QUIETER_JOB, {}), language: "en", colours: LIGHT });
    const [before, after] = lines
      .map(({ points }) => points.map(({ y }) => y))
      .map((y) => Math.max(...y) / Math.min(...y));
    expect(before).toBeGreaterThan(1.2);
    expectNear(after, 1, 1e-6);
  });
});

describe("sizing a new pair", () => {
  test("a design, once opened for checking, has the stress that it was listed with", () => {
    const sized = solve(SIZE_JOB, { standard: "gost", "size.helix": 0, KA: 1.25 });
    const checked = solveFields(GEAR_PAIR_JOB, { ...SIZE_JOB.example, standard: "gost", KA: 1.25, ...press(sized, 0) });
    expectNear(
      checked.result(GOST_RATING).rating.sigmaH,
      sized.steps[0].table.rows[0].assessments[0].rating.sigmaH,
      1e-7,
    );
  });

  test.each(["gost", "iso"])(
    "to %s it heeds the spectrum and the peak, and its check has the listed margin",
    (standard) => {
      const duty = { standard, spectrum: "1|0.02\n0.3|0.98", peak: 2.2, scheme: 3 };
      const sized = solve(SIZE_JOB, duty);
      const [steady, varying] = [
        solve(SIZE_JOB, { standard, scheme: 3, hours: 2000 }),
        solve(SIZE_JOB, { ...duty, hours: 2000 }),
      ].map((each) => each.result(GEAR_SIZE).rows[0].geometry.aw);
      expect(varying).toBeLessThan(steady);
      const checked = solveFields(GEAR_PAIR_JOB, { ...SIZE_JOB.example, ...duty, ...press(sized, 0) });
      const usages = ({ verdict }) => verdict.criteria.map((each) => [each.measure.name, usageOf(each).toFixed(6)]);
      expect(usages(checked)).toEqual(usages(sized));
      expect(checked.verdict.criteria.filter(isMet).map(({ measure }) => measure.name)).toContain("sigma_Fmax2");
    },
  );

  test.each(["gost", "iso"])(
    "to %s, the chart's load crosses the allowed curve just where the pair fails",
    (standard) => {
      const crosses = (power) => {
        const solved = solve(GEAR_PAIR_JOB, { standard, power });
        const { lines } = SPECTRUM_CHART.draw({ solved, language: "en", colours: LIGHT, figure: String });
        const [allowed, end] = [lines.at(-2).points, lines.at(-1).points.at(-2)];
        return (
          end.y >
          strengthAfter(
            allowed.map(({ x, y }) => ({ cycles: x, stress: y })),
            end.x,
          )
        );
      };
      const { value } = solve(GEAR_PAIR_JOB, { standard }).steps[0].figures.find(
        ({ measure }) => measure.name === "allowed_power",
      );
      expect([0.98, 1.02].map((share) => crosses(share * value))).toEqual([false, true]);
    },
  );

  test("the notes say what a verified contact pattern and the other standard would give", () => {
    const first = (values) => solve(SIZE_JOB, values).result(GEAR_SIZE).rows[0].geometry.aw.toFixed(0);
    const duty = { standard: "iso", grade: 8, power: 45, speed: 980, material1: "20ХН3А", material2: "20ХН3А" };
    const [pattern, other] = SIZE_JOB.notes(solve(SIZE_JOB, { ...duty, pattern: "" })).map((note) => say(note, "en"));
    expect(pattern).toContain(`aw = ${first(duty)} mm will do`);
    expect(other).toContain(`To GOST 21354 the smallest has aw = ${first({ ...duty, standard: "gost" })} mm`);
  });

  test("a scheme that is also the default has an effect, and ISO says that it can't heed one", () => {
    const withScheme = (standard) => solve(SIZE_JOB, { standard, supports: "", scheme: 4 });
    const gost = withScheme("gost");
    const unused = optionalFieldsSet(gost).filter((field) => hasNoEffect(field, gost));
    expect(unused.map(({ name }) => name)).toEqual([]);
    expect(SIZE_JOB.warnings(gost)).toEqual([]);
    expect(say(SIZE_JOB.warnings(withScheme("iso"))[0], "en")).toMatch(/allows for no tilt/);
  });

  test("a ratio too high for one stage is split, and each stage takes its own speed and torque", () => {
    const reducer = { ratio: 20, power: "100 Nm" };
    expect(verdictOf(solve(SIZE_JOB, reducer))).toMatch(/^fail: Too much for one stage/);
    const split = solve(SIZE_JOB, { ...reducer, stages: 2 });
    expect(verdictOf(split)).toMatch(/^advice: Choose a stage/);
    const first = press(split, 0).ratio;
    const slow = press(split, 1);
    // The fields get five digits.
    expectNear(slow.speed, 1460 / first, 5e-5);
    expectNear(slow.power, 100 * first, 5e-5);
    expect(verdictOf(solve(SIZE_JOB, slow))).toMatch(/^pass: aw = /);
  });
});
