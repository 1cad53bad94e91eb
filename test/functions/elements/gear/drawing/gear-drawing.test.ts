import { expect, test } from "vitest";
import { degreesMinutesSeconds } from "../../../../../functions/elements/gear/drawing/notation.js";
import { call, callIn, refusal } from "../../../../support/call.js";

const rowsOf = (...args) =>
  Object.fromEntries(
    call("GEAR_DRAWING", ...args)
      .slice(1)
      .map((row) => [row[4], row[2]]),
  );
const warningsOf = (...args) =>
  call("GEAR_DRAWING", ...args)
    .slice(1)
    .map((row) => row.at(-1))
    .join(" ");

const HELICAL = [41, 90, 3, 10.5, 80];
const RING = [24, -70, 3, 12, 30];

// By hand: d = 123/cos 10.5°, W = 3·cos 20°·(4.5π + 41·inv 20.313°), and the lead is πd/tan 10.5°.
test("GOST 2.403's table, in its order", () => {
  const table = callIn("ru", "GEAR_DRAWING", 1, ...HELICAL, "8-8-7-Ву", 0, 0, "hand=левое; drawing2=РЦ.01.002");
  expect(table.slice(1).map((row) => row.slice(0, 4).join(" | "))).toEqual([
    "Модуль | m | 3 | main",
    "Число зубьев | z | 41 | main",
    "Угол наклона зубьев | β | 10°30′00″ | main",
    "Направление линии зуба | — | Левое | main",
    "Нормальный исходный контур | — | ГОСТ 13755 | main",
    "Коэффициент смещения | x | 0 | main",
    "Степень точности по ГОСТ 1643-81 | — | 8-8-7-By | main",
    "Длина общей нормали | W | 41,662 −0,14/−0,42 | inspection",
    "Число зубьев в общей нормали | k | 5 | inspection",
    "Делительный диаметр | d | 125,095 | reference",
    "Диаметр вершин | da | 131,095 | reference",
    "Высота зуба | h | 6,75 | reference",
    "Ширина венца | b | 80 | reference",
    "Ход зуба | pz | 2120,42 | reference",
    "Межосевое расстояние | aw | 199,846 | reference",
    "Число зубьев сопряжённого колеса | z2 | 90 | reference",
    "Обозначение чертежа сопряжённого зубчатого колеса | — | РЦ.01.002 | reference",
  ]);
});

test("ISO's style has the span and the limits of KISSsoft's NREL stage 3", () => {
  const rows = rowsOf(1, 24, 95, 14, 10, 360, "ISO 6 cd25 js6", 0.48, 0.6691, "centre=861");
  expect(rows).toMatchObject({
    x: "+0.48",
    accuracy: "6",
    thickness: "25 cd",
    span: "154.167 −0.122/−0.179",
    aw: "861 ±0.028",
  });
});

test("an external wheel has the other hand, and a ring the same", () => {
  const hands = (pair, options) => [1, 2].map((gear) => rowsOf(gear, ...pair, "8-B", 0, 0, options).hand);
  expect(hands(HELICAL, "hand=left")).toEqual(["Left-hand", "Right-hand"]);
  expect(hands(HELICAL.with(3, -10.5), null)).toEqual(["Left-hand", "Right-hand"]);
  expect(hands(RING, "hand=right")).toEqual(["Right-hand", "Right-hand"]);
  expect(hands(HELICAL, "herringbone=yes")).toEqual(["Double helical", "Double helical"]);
  expect(hands(HELICAL.with(3, 0), "hand=left")).toEqual([undefined, undefined]);
  expect(warningsOf(1, ...HELICAL, "8-B")).toContain("no hand is given");
});

test("a ring's shift has each standard's own sign, and its size between balls grows", () => {
  expect(rowsOf(2, ...RING, "8-B", 0.2, -0.4)).toMatchObject({
    x: "+0.4",
    pins: expect.stringMatching(/ \+0\.\d+\/\+0\.\d+$/),
  });
  expect(rowsOf(2, ...RING, "ISO 7 cd25", 0.2, -0.4).x).toBe("−0.4");
});

test("a face too narrow for the span gets another gauge, and a span that is asked for is refused", () => {
  const narrow = [2, 23, 88, 10, 24.517, 100];
  // 1.387·m and 0.748·m, as handbooks table them.
  expect(rowsOf(...narrow, "8-B")).toMatchObject({ constant_chord: "13.87 −0.35/−0.57", height: "7.476" });
  expect(rowsOf(...narrow, "ISO 7 cd25")).toHaveProperty("pins");
  expect(refusal("GEAR_DRAWING", ...narrow, "8-B", 0, 0, "gauge=span")).toContain("needs a face over");
});

test("another rack is spelt out, with a diametral pitch and the round that a tool can have", () => {
  const rows = rowsOf(1, 20, 41, "8 DP", 0, 30, "ISO 8 b26", 0, 0, "alpha=25; style=gost");
  expect(rows).toMatchObject({ module: "3.175", dp: "8", alpha: "25°", ha: "1", c: "0.25", root_radius: "0.318" });
});

test("a gear with no mate has a table, and a pair that can't run has none", () => {
  const alone = rowsOf(1, 12, null, 3, 0, 30, "8-B", 0.4);
  expect([alone.da, alone.aw]).toEqual(["44.4", undefined]);
  expect(refusal("GEAR_DRAWING", 2, 12, null, 3, 0, 30, "8-B")).toContain("Give z2");
  expect(refusal("GEAR_DRAWING", 1, 12, null, 3, 0, 30, "8-B", 0.8)).toContain("pointed");
  expect(refusal("GEAR_DRAWING", 1, 20, 40, 3, 0, 30, "8-B", 0, 0, "centre=94")).toContain("lose contact");
});

test("teeth with no allowance are warned of", () => {
  expect(warningsOf(1, 20, 40, 0.3, 0, 3, "none")).toContain("nominal thickness");
});

test("the table keeps a language that is asked for", () => {
  expect(rowsOf(1, ...HELICAL, "8-B", 0, 0, "language=uk")).toMatchObject({ hand: "Правий", h: "6,75" });
});

test.each([
  [24.517, "24°31′01″"],
  [8.1094, "8°06′34″"],
  [14.99999, "15°"],
  [12.49999, "12°30′00″"],
])("%d° is %s", (angle, written) => expect(degreesMinutesSeconds((angle * Math.PI) / 180)).toBe(written));
