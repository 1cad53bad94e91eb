import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { valueOf } from "../../../files/calculation/calculate.js";
import { calculationSheet } from "../../../files/calculation/calculation-sheet.js";
import { formulaText, minus, op } from "../../../files/calculation/terms.js";
import { patchWorkbook, readWorkbook } from "../../../files/xlsx/index.js";
import { findFunction } from "../../../functions/catalogue.js";
import { cellAddress } from "../../../functions/cells/address.js";
import { toMatrix } from "../../../functions/cells/cell.js";
import { Designs } from "../../../functions/cells/designs.js";
import { sheetFile } from "../../../taskpane/calculation/sheet-file.js";
import { JOBS } from "../../../taskpane/elements/index.js";
import { expectNear, value } from "../../support/call.js";
import { ALL_SEARCH, solve } from "../../support/jobs.js";
import { goalSeek, needLibreOffice, shownByLibreOffice, withoutStoredValues } from "../../support/libreoffice.js";

const STEELS = ["carburised 60 HRC", "carburised 60 HRC"];
const pairOf = (width) => [21, 67, 3, 12, width, 30, 1460, 20_000, ...STEELS];

function sheetFor(name, args, show, title) {
  const calls = findFunction(name);
  const input = new Designs(calls.plan, args.map(toMatrix)).at(0, 0);
  return calculationSheet([{ title: name, calls, input, result: calls.solve(input), show }], "en", title);
}

/** The cell of an input or a result, by the name beside it. */
const placeOf = ({ values }, name) => ({ row: values.findIndex((row) => row?.[6] === name), column: 3 });

/** The first sheet's rows, as LibreOffice calculates them once some inputs are typed over. */
function afterTyping(bytes, changes) {
  const workbook = readWorkbook(bytes);
  const [sheet] = workbook.sheets;
  const typed = changes.map((change) =>
    Object.entries(change).map(([name, typedValue]) => ({ ...placeOf(sheet, name), value: typedValue })),
  );
  const books = typed.map((edits, i) => [
    `book${i}`,
    withoutStoredValues(patchWorkbook(workbook, new Map([[sheet, edits]]))),
  ]);
  return Object.values(shownByLibreOffice(Object.fromEntries(books)));
}
const shown = (rows, name) => rows.findLast((row) => row[6] === name)[3];
const refusalIn = (rows) => rows[rows.findIndex(([label]) => label === "Results") + 1][0];

test.each([
  [minus(op(3, "^", 2)), "-(3^2)", -9],
  [op(-3, "^", 2), "(-3)^2", 9],
  [op(2, "^", op(3, "^", 2)), "2^(3^2)", 512],
  [op(2, "^", minus(1)), "2^(-1)", 0.5],
  [op(8, "/", op(4, "/", 2)), "8/(4/2)", 4],
  [op(8, "-", op(4, "-", 2)), "8-(4-2)", 6],
])("a formula is bracketed as Excel needs: %#", (term, written, result) => {
  expect([formulaText(term, () => ""), valueOf(term)]).toEqual([written, result]);
});

describe.each(JOBS.filter(({ id }) => id !== ALL_SEARCH))("the job $id", (job) => {
  test("gives a sheet of Excel 2007's functions, with every value stored and no error in sight", () => {
    const file = sheetFile({ solved: solve(job, {}), name: undefined });
    const { sheets } = readWorkbook(file.content);
    const formulas = sheets.flatMap((sheet) => [...sheet.formulas.values()].map((formula) => ({ sheet, ...formula })));
    expect(formulas.length).toBeGreaterThan(5);
    expect(formulas.filter(({ text, kind }) => kind !== "plain" || /_xl|LAMBDA|LET\(/.test(text))).toEqual([]);
    const unsound = formulas.filter(
      ({ sheet, row, column }) => !["number", "string", "boolean"].includes(typeof sheet.values[row][column]),
    );
    expect(unsound.map(({ sheet, row }) => `${sheet.name}: ${sheet.values[row][0]} ${sheet.values[row][1]}`)).toEqual(
      [],
    );
  });
});

test("the steps of a job share their inputs", () => {
  const job = JOBS.find(({ id }) => id === "gear-pair");
  const [first, second] = readWorkbook(sheetFile({ solved: solve(job, {}), name: undefined }).content).sheets;
  const { row } = placeOf(second, "width");
  expect([...second.formulas.values()].find((each) => each.row === row && each.column === 3).text).toContain(
    `'${first.name}'!${cellAddress(placeOf(first, "width"))}`,
  );
});

test("a choice has a drop-down list, and a design's name stays text", () => {
  const bytes = sheetFor("AGMA_RATING", pairOf(40), undefined, '=1+1 <b>"');
  const [sheet] = readWorkbook(bytes).sheets;
  const xml = strFromU8(unzipSync(bytes)[sheet.part]);
  expect(xml).toContain(
    `sqref="${cellAddress(placeOf(sheet, "gearbox"))}"><formula1>&quot;open,commercial,precision,extra_precision`,
  );
  expect(sheet.values[1][0]).toMatch(/^=1\+1 <b>" · /);
  expect([...sheet.formulas.values()].filter(({ row }) => row === 1)).toEqual([]);
});

test("a negative figure prints with its sign, and a large one with an exponent", (context) => {
  needLibreOffice(context);
  const { book } = shownByLibreOffice({ book: sheetFor("GOST_RATING", pairOf(40)) }, { isFormatted: true });
  const printed = (label) => book.findLast((row) => row[0] === label)[3];
  // 1 − 67·sin²(20.4103°)/(2·cos 12°), and 60·1460·20,000.
  expect(printed("Least shift with no undercut, wheel")).toMatch(/^-3\.165\d?$/);
  expect(printed("Load cycles, pinion")).toBe("1.752E+09");
});

test("bad input shows a message that names it, and no number", (context) => {
  needLibreOffice(context);
  const changes = [
    { z1: 20.5 },
    { width: "wide" },
    { module: null },
    { helix: 75 },
    { gearbox: "cheap" },
    { "material1.hardness": 20 },
  ];
  afterTyping(sheetFor("AGMA_RATING", pairOf(40), ["SH1", "verdict"]), changes).forEach((rows, i) => {
    expect(refusalIn(rows)).toMatch(
      [/z1 must be a whole/, /width must/, /module must/, /helix/, /gearbox must be one of/, /hardness/][i],
    );
    expect([shown(rows, "SH1"), shown(rows, "verdict")]).toEqual(["—", "—"]);
  });
});

test("a searched figure is marked, and is withdrawn when an input changes", (context) => {
  needLibreOffice(context);
  const [same, wider] = afterTyping(sheetFor("ISO_RATING", pairOf(40), ["SH1", "reserve"]), [{}, { width: 50 }]);
  expect(same.findLast((row) => row[6] === "reserve")[2]).toMatch(/^‡/);
  expectNear(Number(shown(same, "reserve")), value("ISO_RATING", "reserve", ...pairOf(40)));
  expect(shown(wider, "reserve")).toBe("add-in");
  expectNear(Number(shown(wider, "SH1")), value("ISO_RATING", "SH1", ...pairOf(50)));
});

test.for(["ISO_RATING", "AGMA_RATING"])("Goal Seek finds the face width for a safety factor in %s", (name, context) => {
  needLibreOffice(context);
  const bytes = sheetFor(name, pairOf(50), ["SF1"]);
  const [sheet] = readWorkbook(bytes).sheets;
  const target = (1.1 * value(name, "SF1", ...pairOf(50))).toFixed(2);
  const width = goalSeek(bytes, {
    formula: cellAddress(placeOf(sheet, "SF1")),
    target,
    changing: cellAddress(placeOf(sheet, "width")),
  });
  expectNear(value(name, "SF1", ...pairOf(width)), Number(target), 1e-5);
});
