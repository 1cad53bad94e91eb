import { describe, expect, test } from "vitest";
import { GEARBOX_CHECK } from "../../../../functions/elements/gearbox/gearbox-check.js";
import { CHECK_GEARBOX_JOB } from "../../../../taskpane/elements/gearbox/jobs.js";
import { solveParts } from "../../../../taskpane/model/solve.js";
import { call, expectNear, value } from "../../../support/call.js";
import { solveFields } from "../../../support/jobs.js";
import { gearboxDuty } from "../../../support/seeded/gearbox.js";
import { argumentsFor } from "../../../support/seeded/index.js";
import { randomStream } from "../../../support/seeded/random.js";
import { findFunction } from "../../../../functions/catalogue.js";
import { pairOf, rowsOf } from "../gear/design/rows.js";

// What must hold of every gearbox that is listed, over the whole range of duties.

const random = randomStream(`gearboxes${process.env.SEED ?? ""}`);
const DUTIES = Array.from({ length: Number(process.env.RUNS ?? 16) }, () => {
  const ratio = random.spread(2, 200);
  const isCoaxial = ratio > 8 && ratio < 40 && random.chance(0.4);
  return {
    ratio,
    duty: {
      standard: "gost",
      ...gearboxDuty(random, random.spread(0.5, 500)),
      ...(isCoaxial && { arrangement: "coaxial" }),
    },
    search: random.some(0.15, { helix: 0 }),
  };
});

const args = (name, design) => argumentsFor(findFunction(name), design);
const table = (name, design) => rowsOf(name, ...args(name, design));
const sum = (values) => values.reduce((total, each) => total + each, 0);

function expectGearsPass(stages, { standard, material1, material2, hours, spectrum, ...duty }) {
  const rating = standard === "iso" ? "ISO_RATING" : "GOST_RATING";
  const { grade, KA, peak, regime } = duty;
  const given = Object.entries({ grade, KA, peak, regime }).filter(([, each]) => each);
  for (const stage of stages) {
    const mounting = standard === "iso" ? ["misalignment", stage.misalignment] : ["scheme", stage.scheme];
    const load = [`${stage.torque} Nm`, stage.speed, hours, material1, material2, stage.x1, stage.x2];
    const [[verdict, margin]] = call(
      rating,
      "verdict; margin",
      ...pairOf(stage),
      ...load,
      [...given, mounting],
      spectrum ?? null,
    );
    expect(verdict).toBe("pass");
    expectNear(margin, stage.margin, 1e-5);
    const supports = stages.length === 1 ? "symmetric" : "asymmetric";
    const rules = `material1=${material1}; material2=${material2}; supports=${supports}; duty=varying`;
    expect(
      rowsOf("GEAR_CHECK", ...pairOf(stage), stage.x1, stage.x2, rules).filter(({ verdict }) => verdict === "fail"),
    ).toEqual([]);
  }
}

function expectRoom(stages, shafts, isCoaxial) {
  const tipRadius = (stage) => value("GEAR_GEOMETRY", "da2", ...pairOf(stage), stage.x1, stage.x2) / 2;
  if (isCoaxial) return expect(stages[0].aw).toBe(stages[1].aw);
  for (const [index, next] of stages.slice(1).entries())
    expect(next.aw - tipRadius(stages[index]) - shafts[index + 2].seat / 2).toBeGreaterThanOrEqual(4.99);
}

/** The housing takes what the shafts' ends put in, and nothing else. The meshes' losses leave a little over. */
function expectBalance(fields) {
  const still = { ...fields, rotation: "cw", input_force: 0, output_force: 0, bearing_efficiency: 1 };
  const { shafts } = solveFields(CHECK_GEARBOX_JOB, still).result(GEARBOX_CHECK).gearbox;
  const reactions = shafts.flatMap(({ rating: { a, b, shaft }, shape: { axis, steps } }) => [
    { ...a, axis, z: steps[0].stretch[0] + shaft.supportA },
    { ...b, axis, z: steps[0].stretch[0] + shaft.supportB },
  ]);
  const expectNone = (terms) => expect(Math.abs(sum(terms))).toBeLessThanOrEqual(0.02 * sum(terms.map(Math.abs)));
  const [first, last] = [shafts[0], shafts.at(-1)].map(({ rating }) => rating.shaft.loads[0].torque);
  expectNone(reactions.map(({ x }) => x));
  expectNone(reactions.map(({ y }) => y));
  expectNone(shafts.map(({ rating }) => rating.thrust));
  expectNone(reactions.map(({ y, z }) => y * z));
  expectNone([
    ...reactions.map(({ x, z }) => x * z),
    ...shafts.map(({ rating, shape }) => -rating.thrust * shape.axis),
  ]);
  // The input turns anticlockwise seen from the output's side, and the load holds the output back.
  expectNone([...reactions.map(({ y, axis }) => y * axis), first, shafts.length % 2 === 0 ? last : -last]);
  for (const { rating } of shafts.slice(1, -1))
    expectNear(Math.abs(rating.thrust), Math.abs(rating.gears[0].axial - rating.gears[1].axial), 1e-6);
}

describe.each(DUTIES)("$duty.power kW, ratio $ratio", ({ ratio, duty, search }) => {
  test("every part of every listed gearbox passes its own function, or the duty is beyond any key", () => {
    const design = { ...duty, ...search, ratio };
    const [header, ...cells] = call("GEARBOX_DESIGN", ...args("GEARBOX_DESIGN", design));
    const inputTorque = (30_000 * duty.power) / (Math.PI * duty.speed);
    if (cells.length === 0) {
      expect(header[0].message).toMatch(/^Shaft \d\. No standard key passes/);
      return expect((duty.KA ?? 1) * inputTorque * ratio).toBeGreaterThan(45_000);
    }
    const rows = cells.map((row) => Object.fromEntries(row.map((cell, i) => [header[i].split(" ")[0], cell])));
    expect(rows.map(({ mass }) => mass)).toEqual(rows.map(({ mass }) => mass).sort((p, q) => p - q));
    for (const row of rows) {
      const given = { ...duty, gears: row.gears, shafts: row.shafts };
      const [stages, shafts] = [table("GEARBOX_GEARS", given), table("GEARBOX_SHAFTS", given)];
      expectNear(row.ratio, ratio, 0.04 + 1e-9);
      expectNear(
        row.ratio,
        stages.reduce((all, { z1, z2 }) => (all * z2) / z1, 1),
      );
      expectNear(row.output_torque, inputTorque * row.ratio * row.efficiency);
      expect(shafts.at(-1).torque).toBe(row.output_torque);
      expectGearsPass(stages, duty);
      expectRoom(stages, shafts, duty.arrangement === "coaxial");
      expectBalance(given);

      const solved = solveFields(CHECK_GEARBOX_JOB, given);
      const figure = (step, name) => step.figures.find(({ measure }) => measure.name === name)?.value;
      expect([figure(solved.steps[0], "verdict"), figure(solved.steps[0], "mass")]).toEqual(["pass", row.mass]);
      const parts = solveParts(solved);
      const of = (name) => parts.filter(({ step }) => step.calls.name === name);
      expect(parts.flatMap(({ problem }) => problem ?? [])).toEqual([]);
      expect(parts.flatMap((part) => figure(part, "verdict") ?? [])).toEqual(Array(4 * stages.length + 4).fill("pass"));
      for (const [index, shaft] of shafts.entries()) {
        const pair = of("BEARING_PAIR")[index];
        expectNear(figure(of("SHAFT_CHECK")[index], "safety"), shaft.safety, 1e-4);
        expectNear(Math.min(figure(pair, "life_a"), figure(pair, "life_b")), shaft.life, 1e-4);
      }
    }
  }, 120_000);
});
