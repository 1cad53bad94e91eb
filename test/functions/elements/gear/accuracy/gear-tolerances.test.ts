import { expect, test } from "vitest";
import { STANDARD_TOLERANCE } from "../../../../../src/gear/accuracy/din-tables.js";
import * as GOST from "../../../../../src/gear/accuracy/gost-tables.js";
import { GRADE_FIVE } from "../../../../../src/gear/iso/tolerances.js";
import { call, column, expectNear, value } from "../../../../support/call.js";

const ALPHA = Math.PI / 9;

test("the unrounded tolerances are those of gearkit's tests", () => {
  const [m, d, b] = [0.5, 50, 10];
  const { singlePitch, cumulativePitch, profileSlope, profileForm, helixSlope, helixForm } = GRADE_FIVE;
  const ours = [
    singlePitch(m, d),
    cumulativePitch(m, d),
    profileSlope(m, d),
    profileForm(m),
    helixSlope(d, b),
    helixForm(d, b),
  ];
  [5.25, 16.339087, 4.25, 5.275, 5.460351, 5.918].forEach((figure, i) => expectNear(ours[i], figure, 1e-6));
});

test("GOST's tables of span and chord follow the rack's, but for the cells that are warned of", () => {
  const outOfLine = (table, rack, factor) =>
    table.bands.flatMap((band, i) =>
      table.columns.flatMap((key, j) =>
        Math.abs(table.cells[i][j] / (factor * rack.cells[i][j]) - 1) <= 0.125 ? [] : [[band, key]],
      ),
    );
  const [span, chord] = [2 * Math.sin(ALPHA), 2 * Math.tan(ALPHA)];
  expect(outOfLine(GOST.LEAST_SPAN_DEVIATION, GOST.LEAST_RACK_SHIFT, span)).toEqual(GOST.DOUBTFUL_SPANS);
  expect(outOfLine(GOST.LEAST_CHORD_DEVIATION, GOST.LEAST_RACK_SHIFT, chord)).toEqual([]);
  expect(outOfLine(GOST.SPAN_TOLERANCE, GOST.RACK_SHIFT_TOLERANCE, span)).toEqual([]);
  expect(outOfLine(GOST.CHORD_TOLERANCE, GOST.RACK_SHIFT_TOLERANCE, chord)).toEqual(GOST.DOUBTFUL_CHORDS);
});

test("the finest columns of types E to A are IT7 to IT11", () => {
  const { columns, cells } = GOST.LEAST_RACK_SHIFT;
  const finest = cells.map((row) => [..."EDCBA"].map((type) => row[columns.indexOf(`${type}6`)]));
  expect(finest).toEqual(STANDARD_TOLERANCE.cells.slice(4, 16).map((row) => row.slice(2)));
});

// GEAR_GEOMETRY finds the play from the involutes themselves, for thinned teeth at a moved centre distance.
test.each([
  ["spur", [20, 55, 4, 0, 40], 0.3, 0.1],
  ["helical", [23, 88, 10, 24.517, 100], 0.4, 0.26],
  ["internal", [24, -70, 3, 12, 30], 0.2, -0.4],
])("the backlash of a %s pair is that of its thinned teeth at the limits of the centre distance", (_, pair, x1, x2) => {
  const tight = value("GEAR_GEOMETRY", "aw", ...pair, x1, x2);
  const opening = Math.sign(pair[1]);
  const centre = tight + 0.05 * opening;
  const design = [...pair, "ISO 7 c26 js8", x1, x2, `centre=${centre}`];
  for (const [end, limit, side] of [
    ["upper", "min", -1],
    ["lower", "max", 1],
  ]) {
    const [[gap, fa, ...shifts]] = call(
      "GEAR_TOLERANCES",
      `normal_backlash_${limit}; centre_tolerance; xE_${end}1; xE_${end}2`,
      ...design,
    );
    const moved = `centre=${centre + (side * opening * fa) / 1000}`;
    expectNear(gap, value("GEAR_GEOMETRY", "backlash [µm]", ...pair, ...shifts, moved), 0.003);
  }
});

test("it takes a column of codes, and a bad one spoils its own row alone", () => {
  const results = call("GEAR_TOLERANCES", "span_upper1 [mm]", 25, 75, 4, 0, 40, column("8-B", "8-Q", "7-C"));
  expect(results).toEqual([
    [expect.closeTo(-0.11, 9)],
    [expect.objectContaining({ code: "#VALUE!" })],
    [expect.closeTo(-0.07, 9)],
  ]);
});
