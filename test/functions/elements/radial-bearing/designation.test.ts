import fc from "fast-check";
import { expect, test } from "vitest";
import { listedBearing, RADIAL_BEARING_SIZES } from "../../../../src/index.js";
import { call, column, refusal, value } from "../../../support/call.js";

const described = (what, name) => call("RADIAL_BEARING", what, name, 1000, 0, 1000)[0];

test("the bore is the one that the designation's last two digits stand for, and both names read back", () => {
  expect(RADIAL_BEARING_SIZES).toHaveLength(217);
  for (const size of RADIAL_BEARING_SIZES) {
    for (const system of ["iso", "gost"]) {
      const { designation, C } = listedBearing(size, system);
      const code = Number(/(\d\d)\D*$/.exec(designation)[1]);
      const bore = [10, 12, 15, 17][code] ?? 5 * code;
      expect(described("bore; type; C", designation), designation).toEqual([bore, size.type, C]);
    }
  }
});

test.each([
  ["6208", [6208, " 6208-2RS ", "6208 ZZ", "6208-2Z/C3", "iso 6208"]],
  ["208", [208, "180208", "80208", "6-208", "ГОСТ 208"]],
  ["7208А", ["7208A", "7208 а", "6-7208А"]],
  ["7208B", ["7208В", "7208 BEP", "7208becbp"]],
  ["NU208", ["nu 208", "NU208ECP", "NU 208 E"]],
  ["ISO 32208", ["32208 ISO", "32208 (ISO)", "32208J"]],
])("%s in its other spellings", (name, others) => {
  for (const other of others) expect(described("type; C; C0", other), other).toEqual(described("type; C; C0", name));
});

test("a name that is only near one in the catalogue says so", () => {
  expect(described("warnings", "GOST 7208")[0]).toMatch(/no 7208.*those of 7208А/);
  expect(described("warnings", 66208)[0]).toMatch(/no 66208.*those of 7208B/);
  expect(described("warnings", "7508А")[0]).toMatch(/no GOST ratings/);
  expect(refusal("RADIAL_BEARING", "C", "NJ208", 1000, 0, 1000)).toMatch(/not in the catalogue/);
});

test("any text is refused, or is read as a bearing with the bore that it names", () => {
  const piece = fc.constantFrom(
    "",
    "",
    "",
    "",
    " ",
    "-",
    "GOST ",
    "ISO",
    "NU",
    "А",
    "B",
    "2RS",
    "6-",
    "/",
    "\u0000",
    "(",
  );
  const digits = fc.stringMatching(/^(?:6[0-4]|[1-4]|7[2-5]|3[0-26][23]|[46]6[23]|180[23])[0-2]\d$/);
  let read = 0;
  fc.assert(
    fc.property(piece, digits, piece, (before, number, after) => {
      const [bore] = described("bore", before + number + after);
      const code = Number(number.slice(-2));
      if (typeof bore === "number") {
        read++;
        expect(bore).toBe([10, 12, 15, 17][code] ?? 5 * code);
      } else expect(bore.message).toMatch(/not in the catalogue|one bearing in GOST/);
    }),
    { numRuns: 1500 },
  );
  expect(read).toBeGreaterThan(100);
});

test("a designation of over 100 characters is refused, and not read by its beginning", () => {
  expect(described("bore", `6208${" ".repeat(100)}9`)[0].message).toMatch(/not in the catalogue/);
});

test("a column of bearings gives a column, in which a bad name spoils only its own row", () => {
  const lives = call("RADIAL_BEARING", "L10", column(6208, "nothing", "", 6308), 2910, 0, 1000).flat();
  expect(lives).toEqual([expect.closeTo(1000), expect.objectContaining({ code: "#VALUE!" }), "", expect.any(Number)]);
  expect(value("RADIAL_BEARING", "P", "кульковий", "100 кгс", 0, "1000 об/хв", "C=2,5 кН")).toBeCloseTo(980.665);
});
