import fc from "fast-check";
import { expect, test } from "vitest";
import { call } from "../../../support/call.js";

const bore = (written) => call("BEARING_DATA", "bore", written)[0][0];

test("any text is refused in words, or is a number whose last digits give its bore", () => {
  const around = fc.constantFrom("", "", "", " ", "Н", "h", "0", ".", "e", "-", "+", "0x", "1");
  let read = 0;
  fc.assert(
    fc.property(around, fc.constantFrom("81", "82", "512"), fc.nat(12), around, (before, series, code, after) => {
      const written = `${before}${series}${String(code).padStart(2, "0")}${after}`;
      const found = bore(written);
      if (typeof found !== "number") return void expect(found.message).toMatch(/^designation/);
      read++;
      expect(written).toMatch(/^[\d ]+[Нh]?$/);
      expect(found).toBe([10, 12, 15, 17][code] ?? 5 * code);
    }),
    { numRuns: 1000 },
  );
  expect(read).toBeGreaterThan(50);
});

test.each(["0x200C", "8.204e3", "+8204"])("%s is no designation, though JavaScript reads it as 8204", (written) => {
  expect(bore(written)).toMatchObject({ code: "#VALUE!" });
});
