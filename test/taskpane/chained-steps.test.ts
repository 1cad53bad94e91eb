import { expect, test } from "vitest";
import { BEARING_CONTACT } from "../../functions/elements/bearing/bearing-contact.js";
import { GEAR_CONTACT } from "../../functions/elements/gear/gear-contact.js";
import { verbatim } from "../../functions/language.js";
import { blockOf } from "../../taskpane/insert/block.js";
import { faultyField } from "../../taskpane/model/solve.js";
import { solve } from "../support/jobs.js";

// Two stages and a thrust bearing in one job: one function twice, a step fed by another, and two meanings of `load`.

const stage = (key) => ({ key, title: verbatim(key) });
const from = (step, result) => ({ step, result });

const JOB = {
  id: "chain",
  subject: { id: "chain" },
  title: verbatim("Chain"),
  groups: [],
  charts: [],
  example: {
    ...{ "fast.z1": 20, "fast.z2": 80, "fast.module": 2, "fast.helix": 12, "fast.width": 40 },
    ...{ "fast.power": 100, "fast.load": "torque", "fast.speed": 1500 },
    ...{ "slow.z1": 25, "slow.z2": 75, "slow.module": 4, "slow.width": 70, "slow.speed": 375, "slow.alpha": 25 },
    ...{ "thrust.balls": 12, "thrust.ball_diameter": 7.144 },
  },
  steps: [
    { id: "fast", calls: GEAR_CONTACT, part: stage("fast"), show: ["T1", "Fa", "pmax"] },
    {
      id: "slow",
      calls: GEAR_CONTACT,
      part: stage("slow"),
      inputs: { power: from("fast", "T1"), load: { value: "torque" } },
      show: ["Ft"],
    },
    {
      id: "thrust",
      calls: BEARING_CONTACT,
      part: stage("thrust"),
      inputs: { load: from("fast", "Fa") },
      show: ["ball_load"],
    },
  ],
};

const THRUST = (2000 * 100 * Math.sin((12 * Math.PI) / 180)) / (2 * 20);

test("each step takes its own fields and the results before it", () => {
  const [, slow, thrust] = solve(JOB, {}).steps;
  expect(slow.figures[0].value).toBeCloseTo((2000 * 100) / (4 * 25), 9);
  expect(thrust.figures[0].value).toBeCloseTo(THRUST / 12, 9);
});

test("a fault points to its own part's field, and the steps that rest on it wait", () => {
  expect(solve(JOB, { "slow.z1": 2.5 }).steps.map(faultyField)).toEqual([undefined, "slow.z1", undefined]);
  expect(solve(JOB, { "fast.z1": 2.5 }).steps.map(({ step }) => step.id)).toEqual(["fast"]);
});

test("Insert chains the formulas through the results' cells", () => {
  const { entries } = blockOf(solve(JOB, {}), { sheet: "S", row: 0, column: 0 });
  const rowOf = (name) => entries.findIndex((row) => row[1] === name);
  expect(entries[rowOf("ball_load")][2].formula).toContain(`("ball_load",C${rowOf("Fa") + 1},`);
  expect(entries[rowOf("Ft")][2].formula).toContain(`,C${rowOf("T1") + 1},`);
});
