import { describe, expect, test } from "vitest";
import { sheetDxf } from "../../files/dxf-sheet.js";
import { gearSheetOf } from "../../functions/elements/gear/drawing/sheet.js";
import { call } from "../support/call.js";
import { readDxf } from "../support/dxf.js";

const drawn = (args, language = "en") => readDxf(sheetDxf(gearSheetOf(args, language)));
const radians = (degrees) => (degrees * Math.PI) / 180;
const radiusOf = ({ x, y }) => Math.hypot(x, y);

/** The least of a function with several dips: on a grid, then on finer grids round each dip. */
function least(f, from, to, steps = 400, rounds = 4) {
  const step = (to - from) / steps;
  const values = Array.from({ length: steps + 1 }, (_, i) => f(from + i * step));
  if (rounds === 0) return Math.min(...values);
  const dips = values.flatMap((value, i) =>
    value < (values[i - 1] ?? Infinity) && value <= (values[i + 1] ?? Infinity) ? from + i * step : [],
  );
  return Math.min(...dips.map((at) => least(f, at - step, at + step, 16, rounds - 1)));
}

/**
 * Rolls a rack cutter past the blank, and gives the least distance from a point to its teeth: 0 on the surface that it
 * cuts, and negative in what it takes away. It knows nothing of involutes or trochoids.
 */
function cutterGap({ z, m, helix, alpha, x, round, thinning }, point) {
  const r = (m * z) / (2 * Math.cos(helix));
  const datum = r + x * m + thinning / (2 * Math.tan(alpha));
  // The cutter's tooth is a sharp one, grown all round by the radius of its tip.
  const corner = {
    across: (Math.PI * m) / 4 - (1.25 - round) * m * Math.tan(alpha) - (round * m) / Math.cos(alpha),
    up: datum - (1.25 - round) * m,
  };
  const gapAt = (turn) => {
    const along = (point.x * Math.cos(turn) + point.y * Math.sin(turn) - r * turn) * Math.cos(helix);
    const up = point.y * Math.cos(turn) - point.x * Math.sin(turn) - corner.up;
    const across = Math.abs(along - Math.PI * m * (Math.floor(along / (Math.PI * m)) + 0.5)) - corner.across;
    const isPastCorner = across > 0 && across * Math.sin(alpha) + up * Math.cos(alpha) < 0;
    return (
      (isPastCorner ? Math.hypot(across, up) : Math.max(-up, across * Math.cos(alpha) - up * Math.sin(alpha))) -
      round * m
    );
  };
  const reach = Math.min(1.5, (8 * m) / r);
  return least(gapAt, -reach, reach);
}

describe.each([
  ["a plain spur gear", { z: 25, m: 4, helix: 0, x: 0 }],
  ["an undercut pinion", { z: 9, m: 5, helix: 0, x: 0 }],
  ["one that only its thinning undercuts", { z: 17, m: 2, helix: 0, x: 0.02 }],
  ["a shifted helical pinion", { z: 14, m: 3, helix: 30, x: 0.5 }],
  ["an undercut helical one", { z: 10, m: 3, helix: 20, x: -0.2 }],
  ["a wheel whose cutter's round is above the rolling line", { z: 80, m: 2, helix: 0, x: 1.1 }],
  ["a 25° gear with a full round", { z: 20, m: 6, helix: 0, x: 0, alpha: 25, round: 0.317_882 }],
])("%s", (_, { z, m, helix, x, alpha = 20, round = 0.38 }) => {
  const { outline, on } = drawn([
    1,
    z,
    null,
    m,
    helix,
    60,
    "none",
    x,
    0,
    `alpha=${alpha}; As_upper=-100; As_lower=-200`,
  ]);
  const cutter = { z, m, x, round, helix: radians(helix), alpha: radians(alpha), thinning: -0.15 };
  const tip = (m * z) / (2 * Math.cos(radians(helix))) + m * (1 + x);
  const pitch = outline.slice(0, outline.length / z + 1);
  const offSurface = (point) => Math.abs(Math.min(cutterGap(cutter, point), tip - radiusOf(point)));

  test("is one closed line, with every point on what a rolling cutter leaves", () => {
    expect(on("OUTLINE").map(({ type, shape }) => [type, shape])).toEqual([["LWPOLYLINE", true]]);
    expect(Math.max(...pitch.map(offSurface))).toBeLessThan(2e-5);
  });

  test("and with every chord within a micrometre of it", () => {
    const middles = pitch.slice(1).map(({ x, y }, i) => ({ x: (x + pitch[i].x) / 2, y: (y + pitch[i].y) / 2 }));
    expect(Math.max(...middles.map(offSurface))).toBeLessThan(0.001);
  });
});

const rowOf = (args, key) => call("GEAR_DRAWING", ...args).find((row) => row[4] === key);

test.each([
  ["thickest", 6],
  ["thinnest", 7],
])("a caliper over the %s outline reads the table's limit of the span", (thickness, end) => {
  const args = [1, 25, 76, 6, 0, 44, "ISO 6 cd25", 0.25, -0.1, `span_teeth=3; thickness=${thickness}`];
  const threeTeeth = drawn(args).outline.filter(
    (point) => Math.abs(Math.atan2(point.x, point.y)) < (3 * Math.PI) / 25 && radiusOf(point) > 73,
  );
  const row = rowOf(args, "span");
  expect(2 * Math.max(...threeTeeth.map(({ x }) => x))).toBeCloseTo(row[5] + row[end] / 1000, 2.4);
});

function distanceTo(outline, { x, y }) {
  const toChord = (a, i) => {
    const b = outline.at(i - 1);
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const share = Math.min(1, Math.max(0, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy)));
    return Math.hypot(a.x + share * dx - x, a.y + share * dy - y);
  };
  return Math.min(...outline.map(toChord));
}

test.each([
  ["over a wheel", 60, "thinnest", 7],
  ["in a ring", -60, "thinnest", 6],
  ["in a ring", -60, "thickest", 7],
])("pins %s at the table's limit just touch the outline", (_, z2, thickness, end) => {
  const args = [2, 24, z2, 3, 0, 30, "8-B", 0.3, -0.3, `pin=5; thickness=${thickness}`];
  const row = rowOf(args, "pins");
  const centre = (row[5] + row[end] / 1000 - Math.sign(z2) * 5) / 2;
  const space = { x: centre * Math.sin(Math.PI / 60), y: centre * Math.cos(Math.PI / 60) };
  expect(Math.abs(distanceTo(drawn(args).outline, space) - 2.5)).toBeLessThan(0.001);
});

test("a ring's fillet joins its flank and its root with no corner", () => {
  const { outline } = drawn([2, 24, -60, 3, 0, 30, "none", 0.3, -0.3, "outline_tolerance=0.0001"]);
  const heading = (i) => Math.atan2(outline.at(i).y - outline.at(i - 1).y, outline.at(i).x - outline.at(i - 1).x);
  const corners = outline.filter(
    (_, i) => Math.cos(heading(i + 1 - outline.length) - heading(i)) < Math.cos(radians(3)),
  );
  expect(corners.map(radiusOf)).toEqual(Array(120).fill(expect.closeTo(90 - 3 * 0.7, 6)));
  expect(Math.max(...outline.map(radiusOf))).toBeCloseTo(90 + 3 * 1.55, 6);
});

test("the table is in mm, 110 wide, clear of the gear, and has the function's words", () => {
  const args = [1, 41, 90, 3, 10.5, 80, "8-8-7-By", 0, 0, "hand=left"];
  const { header, on, texts, outline } = drawn(args, "uk");
  expect(header.$INSUNITS).toBe(4);
  const rules = on("TABLE").flatMap(({ vertices }) => (vertices ? [vertices] : []));
  const uprights = rules.filter(([from, to]) => from.x === to.x).map(([{ x }]) => x);
  expect(uprights.map((x) => x - uprights[0])).toEqual([0, 65, 75, 110]);
  expect(uprights[0]).toBeGreaterThan(Math.max(...outline.map(({ x }) => x)));
  expect(texts.join(" ")).toContain("Напрям лінії зуба — Лівий");
  expect(texts.join(" ")).toContain("W 41,662 −0,14 −0,42");
  expect(on("AXES").find(({ type }) => type === "CIRCLE").radius).toBeCloseTo(125.095 / 2, 3);
});

test("a drawing number stays text", () => {
  const options = [["drawing2", "A\n0\nEOF %%c\\P^J"]];
  const { texts } = drawn([1, 20, 40, 3, 0, 30, "8-B", 0, 0, options]);
  expect(texts.join(" ")).toContain("A 0 EOF %%037%%037c%%092P%%094J");
});
