import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { call, refusal } from "../../support/call.js";
import { isSound } from "../../support/spoiled-calls.js";

const CASED = "carburised 60 HRC";
const PAIR = [25, 75, 4, 0, 50, "1200 Nm", 1000, 20_000, CASED, CASED, 0, 0, "grade=6"];
const TAKERS = {
  GOST_RATING: (spectrum) => ["damage_H1", ...PAIR, spectrum],
  ISO_RATING: (spectrum) => ["damage_F1", ...PAIR, spectrum],
  RADIAL_BEARING: (spectrum) => ["L10h", "6208", 2500, 1000, 900, null, spectrum],
};

const PIECES = [
  "1",
  "0,5",
  "0.25",
  "80%",
  "500 Nm",
  "3 kW",
  "100 h",
  "30 min",
  "-",
  "0",
  "1e9",
  "load",
  "time",
  "n",
  "",
];
const jumbled = fc
  .array(fc.array(fc.constantFrom(...PIECES, "1", "0,5", "0.25"), { minLength: 1, maxLength: 4 }), { maxLength: 3 })
  .chain((rows) =>
    fc.constantFrom(";", "\n", " / ", " ", "|").map((mark) => rows.map((row) => row.join("|")).join(mark)),
  );

const steps = fc.array(fc.tuple(fc.integer({ min: 60, max: 120 }), fc.integer({ min: 2, max: 900 })), {
  minLength: 1,
  maxLength: 5,
});

describe.each(Object.entries(TAKERS))("the spectrum of %s", (name, argumentsWith) => {
  const answer = (spectrum) => call(name, ...argumentsWith(spectrum))[0][0];

  test("is calculated or refused in words, whatever is typed", () => {
    let answered = 0;
    fc.assert(
      fc.property(jumbled, (written) => {
        const cell = answer(written);
        answered += Number(written !== "" && typeof cell === "number");
        expect(isSound(cell), JSON.stringify(cell)).toBe(true);
      }),
      { numRuns: 1000 },
    );
    expect(answered).toBeGreaterThan(10);
  });

  test("means the same as a range, as text with decimal commas, and under a header in another order", () => {
    fc.assert(
      fc.property(steps, (rows) => {
        const plain = answer(rows.map(([percent, hours]) => [percent / 100, hours]));
        const typed = rows.map(([percent, hours]) => `${String(percent / 100).replace(".", ",")} | ${hours} h`);
        const headed = [
          ["Time, min", "Load"],
          ...rows.map(([percent, hours]) => [60 * hours, `${percent}%`]).reverse(),
        ];
        expect(plain).toBeTypeOf("number");
        for (const other of [typed.join("; "), headed])
          expect(Math.abs(answer(other) - plain)).toBeLessThanOrEqual(1e-9 * plain);
      }),
      { numRuns: 60 },
    );
  });

  test("is refused with shares among its hours, or with more than 200 rows", () => {
    expect(refusal(name, ...argumentsWith("1|20%; 0.5|100 h"))).toMatch(/mixes shares of the time with hours/);
    expect(answer(Array(200).fill([1, 1]))).toBeTypeOf("number");
    expect(refusal(name, ...argumentsWith(Array(201).fill([1, 1])))).toMatch(/201 rows, and takes at most 200/);
  });
});
