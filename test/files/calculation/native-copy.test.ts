import { describe, expect, test } from "vitest";
import { nativeCopy } from "../../../files/calculation/native/native-copy.js";
import { gearsheetFunctionsIn } from "../../../files/xlsx/formula-spelling.js";
import { formulaEdits, newWorkbook, patchWorkbook, readWorkbook } from "../../../files/xlsx/index.js";
import { readStyles } from "../../../files/xlsx/read-styles.js";
import { columnLetters, parsePlace } from "../../../functions/cells/address.js";
import { COMPILED, seededCases } from "../../support/calculation-sheets.js";
import { call, column, expectNear, value } from "../../support/call.js";
import { needLibreOffice, shownByLibreOffice, withoutStoredValues } from "../../support/libreoffice.js";
import { argumentsFor } from "../../support/seeded/index.js";

const ROWS = [
  [23, 88, 10, 24.517, 100, 670, 800],
  [20, 60, 3, 0, 30, 10, 1000],
  [19, 77, 4, 12, 50, "300 Nm", 960],
];
const pmax = (row) => `GEAR_PMAX(${[..."ABCDEFG"].map((letter) => letter + row).join(",")})`;

/** `formulas` are by address, each with its results. */
function copyOf(rows, formulas, names = []) {
  const cells = Object.entries(formulas).flatMap(([address, [typed, results]]) =>
    formulaEdits(parsePlace(address), typed, results),
  );
  return nativeCopy(readWorkbook(newWorkbook([{ name: "My gears", rows, cells }], { names })), "en");
}

/** The first sheet in LibreOffice, once some cells are typed over. */
function afterTyping({ bytes }, changes) {
  const workbook = readWorkbook(bytes);
  const edits = Object.entries(changes).map(([address, typed]) => ({ ...parsePlace(address), value: typed }));
  const { book } = shownByLibreOffice({
    book: withoutStoredValues(patchWorkbook(workbook, new Map([[workbook.sheets[0], edits]]))),
  });
  return (address) => book[parsePlace(address).row][parsePlace(address).column];
}

const filledDown = () =>
  Object.fromEntries(
    [...ROWS, []].map((row, i) => [`H${i + 1}`, [pmax(i + 1), row.length > 0 ? call("GEAR_PMAX", ...row) : [[""]]]]),
  );

test("a register stays live, with nothing of the add-in left in it", (context) => {
  const copy = copyOf(ROWS, {
    ...filledDown(),
    I1: ["MAX(H1:H3)", [[0]]],
    J1: [`IFERROR(ROUND(${pmax(2)},0),"check")`, [[0]]],
  });
  const { sheets, parts } = readWorkbook(copy.bytes);
  expect(
    sheets.flatMap(({ formulas }) => [...formulas.values()].flatMap(({ text }) => gearsheetFunctionsIn(text))),
  ).toEqual([]);
  expect([...parts.keys()].filter((name) => name.includes("webextension"))).toEqual([]);
  expect([copy.compiled, [...copy.frozen], copy.readOnce]).toEqual([5, [], ["'My gears'!F3"]]);
  expectNear(sheets[0].values[1][7], value("GEAR_PMAX", ...ROWS[1]));

  needLibreOffice(context);
  const fourth = Object.fromEntries([31, 90, 5, 9, 60, 55, 730].map((typed, i) => [`${columnLetters(i)}4`, typed]));
  const shown = afterTyping(copy, { D1: 0, A2: 9, E3: 70, ...fourth });
  expectNear(Number(shown("H1")), value("GEAR_PMAX", ...ROWS[0].with(3, 0)));
  expect([shown("H2"), shown("J1")]).toEqual(["#VALUE!", "check"]);
  expectNear(Number(shown("H3")), value("GEAR_PMAX", ...ROWS[2].with(4, 70)));
  expectNear(Number(shown("H4")), value("GEAR_PMAX", 31, 90, 5, 9, 60, 55, 730));
});

test("a result is withdrawn when a text that it read changes, and an unused row stays empty", (context) => {
  needLibreOffice(context);
  const shown = afterTyping(copyOf(ROWS, filledDown()), { F3: "400 Nm" });
  expect([shown("H3"), shown("H4")]).toEqual(["#VALUE!", ""]);
});

test("a spill, headers, units, names, an options range and a unit joined to a number all follow their cells", (context) => {
  needLibreOffice(context);
  const rows = [
    [20, 60, 8, "alpha", 25, "d1 [in]", "eps_alpha"],
    [31, 45, null, "shorten", "no"],
  ];
  const spilled = (z1, pitch, alpha) =>
    call(
      "GEAR_GEOMETRY",
      [["d1 [in]", "eps_alpha"]],
      column(z1, 31),
      column(60, 45),
      `${pitch} DP`,
      10,
      30,
      0,
      0,
      `alpha=${alpha}`,
    );
  const typed = 'GEAR_GEOMETRY(F1:G1,A1:A2,B1:B2,Pitch&" DP",2*5,30,,,D1:E2)';
  const copy = copyOf(rows, { F2: [typed, spilled(20, 8, 25)], I1: ["SUM(F2#)", [[0]]] }, [
    { name: "Pitch", formula: "'My gears'!$C$1" },
  ]);
  const shown = afterTyping(copy, { A1: 24, C1: 6, E1: 22 });
  const expected = spilled(24, 6, 22).flat();
  ["F2", "G2", "F3", "G3"].forEach((address, i) => expectNear(Number(shown(address)), expected[i]));
  expectNear(
    Number(shown("I1")),
    expected.reduce((sum, each) => sum + each),
  );
});

test("what can't be compiled becomes its value, is shaded, and is listed", () => {
  const copy = copyOf(ROWS, {
    H1: ['GEAR_MESH("te_pp",A1,B1,C1,D1,E1,F1,G1)', [[1.5]]],
    H2: ["GEAR_PMAX(VLOOKUP(20,A1:B3,1,FALSE),B2,C2,D2,E2,F2,G2)", [[900]]],
    J1: ["GEAR_STAGES(A1)", [["stage"], [1]]],
  });
  const workbook = readWorkbook(copy.bytes);
  const [sheet, ...added] = workbook.sheets;
  expect([sheet.formulas.size, added, sheet.values[0][7], sheet.values[1][9]]).toEqual([0, [], 1.5, 1]);
  expect(readStyles(workbook)[sheet.styles[1][7]].fill).toBe("FCD9B0");
  expect(Object.fromEntries(copy.frozen)).toEqual({
    search: ["'My gears'!H1"],
    argument: ["'My gears'!H2"],
    table: ["'My gears'!J1"],
  });
});

test("too many designs are refused", () => {
  const spill = { H1: ["GEAR_PMAX(A1:A40000,60,3,0,30,10,1000)", Array(40_000).fill([""])] };
  expect(() => copyOf(ROWS, spill)).toThrow(/too large for a workbook/);
});

const MAIN_RESULTS = {
  GOST_RATING: "sigma_H; sigma_F1",
  ISO_RATING: "sigma_H; SF2",
  AGMA_RATING: "SH1; SF2",
  WORM_RATING: "efficiency",
  RADIAL_BEARING: "L10h",
  KEY_CHECK: "pressure",
  BEVEL_RATING: "SH1",
  PLANETARY_RATING: "pin_load; verdict",
};

describe.each(
  COMPILED.filter(
    ({ name }) => name in MAIN_RESULTS || /^(?:GOST_SIGMAH|BEARING_(?:WEAR|RELIABILITY|LIFE))$/.test(name),
  ),
)("$name", (tried) => {
  test("a register of seeded designs is compiled, and LibreOffice gives the add-in's results", (context) => {
    const { name, working } = tried;
    const isSteady = ({ spectrum, regime, peak }) => !spectrum && !regime && !peak;
    const designs = seededCases(tried, 80)
      .filter(({ design, refused }) => !refused && isSteady(design))
      .slice(0, 20);
    const rows = designs.map(({ design }) =>
      argumentsFor(working.calls, { ...(name in MAIN_RESULTS && { what: MAIN_RESULTS[name] }), ...design }),
    );
    const answers = rows.map((row) => call(name, ...row));
    const typed = (row, i) =>
      `${name}(${row.map((each, place) => (each === null ? "" : `${columnLetters(place)}${i + 1}`)).join(",")})`;
    const copy = copyOf(rows, Object.fromEntries(rows.map((row, i) => [`U${i + 1}`, [typed(row, i), answers[i]]])));
    expect(copy.compiled).toBeGreaterThanOrEqual(0.7 * rows.length);
    needLibreOffice(context);
    const shown = afterTyping(copy, {});
    answers.forEach(([[first]], i) => typeof first === "number" && expectNear(Number(shown(`U${i + 1}`)), first, 1e-6));
  });
});
