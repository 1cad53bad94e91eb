import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { beforeAll, describe, expect, test } from "vitest";
import { GEAR_IDENTIFY } from "../../../../../functions/elements/gear/identify/gear-identify.js";
import { call } from "../../../../support/call.js";
import { argumentsFor } from "../../../../support/seeded/index.js";
import { randomStream } from "../../../../support/seeded/random.js";
import { wornGear } from "../../../../support/seeded/worn-gears.js";

const random = randomStream("worn gears");
const GEARS = Array.from({ length: 2000 }, () => wornGear(random));

function identify(readings) {
  const [header, ...rows] = call("GEAR_IDENTIFY", ...argumentsFor(GEAR_IDENTIFY, readings));
  return rows.map((row) => Object.fromEntries(row.map((cell, i) => [header[i].split(" ")[0], cell])));
}

const isTrue = (row, truth) =>
  !!row &&
  Math.abs(row.module - truth.module) < 1e-9 &&
  Math.abs(row.alpha - truth.alpha) < 1e-6 &&
  row.ha === truth.ha &&
  row.helix > 0 === truth.helix > 0;

const share = (all, holds) => all.filter(holds).length / all.length;
const percent = (all, holds) => (all.length > 0 ? `${(100 * share(all, holds)).toFixed(1)} %` : "—");
const mostly = (errors) => errors.map(Math.abs).sort((a, b) => a - b)[Math.floor(0.95 * errors.length)];

describe.each([
  ["tips", "the tip diameter alone", 200],
  ["oneSpan", "and one span", 200],
  ["twoSpans", "and the next span", 2000],
  ["alone", "and the depth and the teeth's slope", 2000],
  ["housed", "and the mate's teeth and the centre distance", 300],
  ["both", "and the mate's tip diameter and span", 300],
])("%s", (kind, words, count) => {
  const trials = [];
  beforeAll(async () => {
    for (const { truth, readings } of GEARS.slice(0, count)) {
      const rows = identify(readings[kind]);
      trials.push({
        truth,
        first: rows[0],
        isFirst: isTrue(rows[0], truth),
        isListed: rows.some((row) => isTrue(row, truth)),
      });
      await setImmediate();
    }
  }, 600_000);
  const found = () => trials.filter(({ isFirst }) => isFirst);
  const settled = () => trials.filter(({ first }) => first?.measure === "");

  test("the manual states how often the true gear comes first", () => {
    const helical = found().filter(({ truth }) => truth.helix > 0);
    const cells = [
      words,
      count,
      percent(trials, ({ isFirst }) => isFirst),
      percent(trials, ({ isListed }) => isListed),
      percent(trials, ({ first }) => first?.measure === ""),
      percent(settled(), ({ isFirst }) => isFirst),
      `±${mostly(found().map(({ first, truth }) => first.x - truth.x)).toFixed(2)}`,
      `±${mostly(helical.map(({ first, truth }) => first.helix - truth.helix)).toFixed(1)}°`,
    ];
    expect(
      readFileSync("docs/identify.md", "utf8")
        .split("\n")
        .find((line) => line.startsWith(`| ${words} |`)),
    ).toBe(`| ${cells.join(" | ")} |`);
  });

  test("it is as sure as it should be", () => {
    expect(settled().filter(({ isFirst }) => !isFirst).length).toBeLessThanOrEqual(0.05 * settled().length);
    expect(share(found(), ({ first, truth }) => Math.abs(first.x - truth.x) <= first.x_error + 1e-9)).toBeGreaterThan(
      0.9,
    );
  });
});
