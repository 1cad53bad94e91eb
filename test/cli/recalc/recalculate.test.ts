import { describe, expect, it } from "vitest";
import { recalculate } from "../../../cli/recalc/recalculate.js";
import { explainedErrors } from "../../../cli/recalc/report.js";
import { writeResults } from "../../../cli/recalc/write-results.js";
import { readWorkbook } from "../../../files/xlsx/index.js";
import { areaAddress } from "../../../functions/cells/address.js";
import { call } from "../../support/call.js";
import { cellsOf, changedParts, definedNames, MAIN, partsOf, relationships, xlsx } from "../../support/xlsx.js";

/** The locomotive pair at some power, as a formula and as the function itself gives it. */
const pmax = (power, prefix = "_xldudf_") => `${prefix}GEAR_PMAX(23,88,10,24.517,100,${power},800)`;
const at = (power) => call("GEAR_PMAX", 23, 88, 10, 24.517, 100, power, 800)[0][0];
const near = (value) => expect.closeTo(value, 7);

function recalc(before) {
  const workbook = readWorkbook(before);
  const { results, leftAlone } = recalculate(workbook, "en");
  const bytes = writeResults(workbook, results);
  return { bytes, results, leftAlone, changed: changedParts(before, bytes), ...cellsOf(bytes) };
}
const run = (cells, options?) => recalc(xlsx({ S: cells }, options));

describe("what is calculated", () => {
  it("is Gearsheet's formulas and their dependents, in any order and on any sheet", () => {
    const sheets = {
      "It's (A)": {
        A1: { f: "Вхід!B1*2", v: 1 },
        A2: { f: 'IF(A1>1000,"high","low")', v: "low" },
        A3: { f: "1+1", v: 3 },
      },
      Вхід: { A1: 670, B1: { f: pmax("A1"), v: 1 }, C1: { f: "'It''s (A)'!A1+SUM(A:A)", v: 0 } },
      Other: { A1: { f: "NOSUCH(A2)", v: 5 }, A2: { f: "A1", v: 5 } },
    };
    const { bytes, value, changed } = recalc(xlsx(sheets));
    expect(["A1", "A2", "A3"].map(value)).toEqual([near(2 * at(670)), "high", 3]);
    expect(cellsOf(bytes, 1).value("C1")).toEqual(near(2 * at(670) + 670));
    expect(changed).toEqual(["xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml"]);
    expect(recalc(bytes).changed).toEqual([]);
  });

  it("includes formulas with no stored value, or with a library's 0", () => {
    const cells = {
      A1: { f: "600+70" },
      A2: { f: "A1/2", v: 0 },
      A3: { f: pmax("A2"), v: 0 },
      A4: { f: "NOSUCH()", v: 0 },
    };
    const { value } = run(cells, { workbook: '<calcPr fullCalcOnLoad="1"/>' });
    expect(["A1", "A2", "A3"].map(value)).toEqual([670, 335, near(at(335))]);
  });

  it("follows a chain thousands of cells long", () => {
    const cells = { A3001: { f: pmax(670) } };
    for (let row = 1; row <= 3000; row++) cells[`A${row}`] = { f: `A${row + 1}+1`, v: 0 };
    expect(run(cells).value("A1")).toEqual(near(at(670) + 3000));
  });

  it("keeps shared formulas shared", () => {
    const shared = (f, ref = "") => ({ f, v: 0, of: `t="shared" ${ref} si="0"` });
    const { value, bytes } = run({ A1: 100, A2: 200, B1: shared(pmax("A1"), 'ref="B1:B2"'), B2: shared("") });
    expect(value("B2")).toEqual(near(at(200)));
    expect(partsOf(bytes)["xl/worksheets/sheet1.xml"].match(/t="shared"/g)).toHaveLength(2);
  });

  it("passes text with units, and reports a refused design without failing", () => {
    const { value, results } = run({
      A1: "670,0 кВт",
      B1: { f: pmax("A1") },
      B2: { f: pmax(-1) },
      B3: { f: "IFERROR(B2,7)" },
    });
    expect(["B1", "B2", "B3"].map(value)).toEqual([near(at(670)), { code: "#VALUE!" }, 7]);
    expect(explainedErrors(results)).toEqual([expect.stringMatching(/^S!B2: #VALUE! .*power/)]);
  });

  it.each([
    ["a name", "stress", 1],
    ["a name of the sheet before the workbook's", "stress*k", 3],
    ["a name that is an expression", "stress*sum_of", 5],
    ["a relative name", "left_cell", 1],
    ["a named LAMBDA", "twice(A2)", 2],
    ["LET", "_xlfn.LET(_xlpm.z1,A2,_xlpm.z1*4)", 4],
    ["INDIRECT", 'INDIRECT("S!A"&2)', 1],
    ["OFFSET", "SUM(OFFSET(A1,1,0))", 1],
    ["a range that ends in INDEX", "SUM(A1:INDEX(A3:A9,1))", 1],
    ["a run of sheets", "SUM(S:T!A2)", 1],
    ["its own position", "A2*ROW(B2)", 2],
    ["implicit intersection", "A1:A3*6", 6],
    ["implicit intersection of a range that IF chose", "ABS(IF(1>0,CHOOSE(1,A1:A3)))*7", 7],
    ["a whole range that IF chose", "MAX(IF(1>0,A1:A3))+MAX(IF(1>0,A3:A4))", 1],
    ["a sum range that SUMIF stretches", 'SUMIF(C1:C3,"<>x",A1)', 1],
    ["@", "_xlfn.SINGLE(A1:A3)", 1],
    ["an array inside SUMPRODUCT", "SUMPRODUCT(A1:A3*2)", 2],
    ["a lookup", "VLOOKUP(MAX(A:A),A1:A3,1,FALSE)", 1],
    ["a percentage and a sign", "-A2*-50%", 0.5],
    ["a subtotal", "SUBTOTAL(9,A1:A3)", 1],
  ])("reaches through %s", (_, f, times) => {
    const workbook = definedNames({
      stress: "S!$A$2",
      k: "2",
      "k@0": "3",
      sum_of: "k+2",
      left_cell: "S!XFD1",
      twice: "_xlfn.LAMBDA(_xlpm.x,_xlpm.x*2)",
    });
    const bytes = xlsx({ S: { B2: { f, v: -1 }, A2: { f: pmax(670), v: 1 } }, T: {} }, { workbook });
    expect(recalc(bytes).value("B2")).toEqual(near(times * at(670)));
  });

  it("reads structured references", () => {
    const parts = {
      "xl/worksheets/_rels/sheet1.xml.rels": relationships([["table", "../tables/t.xml"]]),
      "xl/tables/t.xml": `<table xmlns="${MAIN}" displayName="Gears" ref="A1:B4" totalsRowCount="1"><tableColumns><tableColumn name="P, [kW]"/><tableColumn name="p"/></tableColumns></table>`,
    };
    const f = pmax("Gears[[#This Row],[P, '[kW']]]");
    const { value } = run(
      { A2: 100, A3: 200, B2: { f }, B3: { f }, B4: { f: "SUBTOTAL(109,Gears[p])", v: 0 } },
      { parts },
    );
    expect(value("B4")).toEqual(near(at(100) + at(200)));
  });
});

it("reports its progress after each formula", () => {
  const steps = [];
  recalculate(readWorkbook(xlsx({ S: { A1: { f: pmax(1) }, A2: { f: "A1", v: 0 } } })), "en", (...step) =>
    steps.push(step),
  );
  expect(steps).toEqual([
    [1, 2],
    [2, 2],
  ]);
});

describe("spills", () => {
  const powers = { A1: 100, A2: 200, A3: 300 };

  it("grow, and reach the formulas that read the new cells", () => {
    const readers = { C1: { f: "B3*2", v: 0 }, C2: { f: "SUM(_xlfn.ANCHORARRAY(B1))", v: 0 } };
    const { value, formula } = run({ ...powers, ...readers, B1: { f: pmax("A1:A3"), v: 1, spill: "B1:B2" }, B2: 1 });
    expect(areaAddress(formula("B1").area)).toBe("B1:B3");
    expect(["C1", "C2"].map(value)).toEqual([near(2 * at(300)), near(at(100) + at(200) + at(300))]);
  });

  it("shrink, and leave nothing behind", () => {
    const { value, formula } = run({
      ...powers,
      B1: { f: pmax("A1:A2"), v: 1, spill: "B1:B3" },
      B2: 1,
      B3: 1,
      C1: { f: "B3+1", v: 2 },
    });
    expect(areaAddress(formula("B1").area)).toBe("B1:B2");
    expect(["B3", "C1"].map(value)).toEqual([undefined, 1]);
  });

  it("take the cells that another spill gives up", () => {
    const { value } = run({
      ...powers,
      C1: { f: pmax("A1:A3"), v: 1, spill: "C1" },
      B2: { f: pmax(1), v: 1, spill: "B2:C2" },
      C2: 1,
    });
    expect(value("C2")).toEqual(near(at(200)));
  });

  it.each([
    ["a value", { B3: "mine" }, /B3 is in the way/],
    ["a formula", { B3: { f: '"mine"', v: "mine" } }, /B3 is in the way/],
    ["merged cells", { after: '<mergeCells><mergeCell ref="B3:C3"/></mergeCells>' }, /merged/],
  ])("are blocked by %s, which is kept", (_, obstacle, message) => {
    const { value, results, bytes } = run({
      ...powers,
      B1: { f: pmax("A1:A3"), v: 1, spill: "B1:B2" },
      B2: 1,
      ...obstacle,
    });
    expect(["B1", "B2", "B3"].map(value)).toEqual([{ code: "#VALUE!" }, undefined, obstacle.B3 && "mine"]);
    expect(explainedErrors(results)[0]).toMatch(message);
    expect(recalc(bytes).changed).toEqual([]);
  });

  it("start from a formula that a script wrote, but not from one with Excel's @", () => {
    const { value, formula } = run({ ...powers, B1: { f: pmax("A1:A3") }, C1: { f: pmax("A1:A3"), v: 1 } });
    expect(formula("B1").kind).toBe("dynamic");
    expect(["B3", "C1", "C2"].map(value)).toEqual([near(at(300)), near(at(100)), undefined]);
  });

  it("keep their size if entered with Ctrl+Shift+Enter", () => {
    const { value } = run({ ...powers, B1: { f: pmax("A1:A2"), v: 1, array: "B1:B3" } });
    expect(["B2", "B3"].map(value)).toEqual([near(at(200)), { code: "#N/A" }]);
  });
});

it.each(["", "[2]!_xldudf_", "_xll.", "_xludf.", "_xldudf__xldudf_", "'C:\\Add-ins\\a.xlam'!_xldudf_"])(
  "repairs the prefix %j",
  (prefix) => {
    const { value, formula } = run({ A1: { f: `${pmax(670, prefix)}+LEN("GEAR_PMAX(")`, v: "#NAME?" } });
    expect([formula("A1").text, value("A1")]).toEqual([`${pmax(670)}+LEN("GEAR_PMAX(")`, near(at(670) + 10)]);
  },
);

describe("another add-in's cells", () => {
  const other = (input, v?) => ({ f: `_xldudf_ACME_POWER(${input})`, v });

  it("serve as inputs", () => {
    const { value, formula } = run({ A1: other(1, 670), B1: { f: pmax("A1") } });
    expect([formula("A1").text, value("A1"), value("B1")]).toEqual([other(1).f, 670, near(at(670))]);
  });

  it("are left alone, with a note, when their inputs change", () => {
    const { value, leftAlone } = run({
      A1: { f: pmax(670), v: 1 },
      B1: other("A1", 5),
      C1: other(1),
      D1: { f: "C1+1" },
    });
    expect(["B1", "C1", "D1"].map(value)).toEqual([5, undefined, undefined]);
    expect(leftAlone.join()).toMatch(/S!C1 is left alone.*S!B1 is left alone/);
  });

  it("stop the chain if their stale value would be used", () => {
    expect(() => run({ A1: { f: pmax(670), v: 1 }, B1: other("A1", 5), C1: { f: "B1*2", v: 10 } })).toThrow(
      /S!B1.*another add-in/,
    );
  });
});

it.each([
  ["a cycle", { A1: { f: pmax("B1"), v: 1 }, B1: { f: "A1+1", v: 2 } }, /S!B1 → S!A1 → S!B1/],
  ["a formula that reads itself", { A1: { f: pmax("SUM(A:A)") } }, /S!A1 is in a circular/],
  [
    "a cycle through a spill",
    { A1: 1, A2: { f: "B2+1", v: 1 }, B1: { f: pmax("A1:A2"), v: 1, spill: "B1" } },
    /circular/,
  ],
  ["a cycle through INDIRECT", { A1: { f: pmax("B1"), v: 1 }, B1: { f: 'INDIRECT("A1")', v: 1 } }, /circular/],
  [
    "an unknown function",
    { A1: { f: pmax(1) }, B1: { f: "IFERROR(MACRO(A1),0)", v: 1 } },
    /S!B1.*MACRO is not supported/,
  ],
  ["an unknown input", { A1: { f: "MACRO()" }, B1: { f: pmax("A1") } }, /S!A1.*MACRO/],
  ["another workbook", { A1: { f: pmax("[1]Data!A1"), v: 1 } }, /S!A1.*\[1\]Data!A1/],
  ["an unknown name", { A1: { f: pmax("power"), v: 1 } }, /S!A1.*power is not defined/],
  ["a union", { A1: { f: pmax("IFERROR(SUM((B1,B3)),1)") } }, /S!A1.*union/],
  ["an intersection", { A1: { f: pmax("IFERROR(B1:C2 C:C,1)") } }, /S!A1.*intersection/],
  ["a broken formula", { A1: { f: `(${pmax(1)}` } }, /S!A1.*brackets/],
])("names the cell of %s", (_, cells, message) => expect(() => run(cells)).toThrow(message));

describe("long ranges", () => {
  const ROWS = 100;
  const filled = (cellsAt) => Object.assign({}, ...Array.from({ length: ROWS }, (_, index) => cellsAt(index + 1)));

  it("are read only once all their formulas are calculated, whichever comes first in the file", () => {
    const { value } = run(
      filled((row) => ({
        [`A${row}`]: { f: `ROWS(F$1:F$${ROWS})+ROW(F${row})` },
        [`B${row}`]: { f: `SUM(F$1:F${row})` },
        [`C${row}`]: { f: `SUM(F${row}:F$${ROWS})&" "&MAX(F:F)&" "&MIN(F${row}:F$${ROWS})&" "&COUNT(F$1:F${row})` },
        [`D${row}`]: { f: `MATCH(${row},F:F,0)+VLOOKUP(${row},F:G,2,FALSE)` },
        [`F${row}`]: { f: `G${row}/2` },
        [`G${row}`]: { f: `2*ROW()` },
      })),
    );
    for (const row of [1, 32, 33, 34, 64, 99, 100]) {
      const sums = [(row * (row + 1)) / 2, 5050 - (row * (row - 1)) / 2];
      expect([..."ABCD"].map((column) => value(column + row))).toEqual([
        ROWS + row,
        sums[0],
        `${sums[1]} 100 ${row} ${row}`,
        3 * row,
      ]);
    }
  });

  it("give a lookup the first of equal keys, in any case, and tell a number from its text", () => {
    const cells = filled((row) => ({ [`A${row}`]: row > 60 ? "Вал" : row > 50 ? "7" : row % 25, [`B${row}`]: row }));
    const keys = ['"вАЛ"', '"7"', "7", '"Ва*"', "99", '"8"'];
    const lookups = keys.map((key, index) => [
      `D${index + 1}`,
      { f: `IFERROR(VLOOKUP(${key},A:B,2,0),-1)&" "&IFERROR(MATCH(${key},A:A,0),-1)` },
    ]);
    const { value } = run({ ...cells, ...Object.fromEntries(lookups) });
    expect(lookups.map(([address]) => value(address))).toEqual(["61 61", "51 51", "7 7", "61 61", "-1 -1", "-1 -1"]);
  });

  it("hand on a cycle, or a formula that can't be calculated, from anywhere within them", () => {
    const column = filled((row) => ({ [`A${row}`]: { f: "1+1" } }));
    const total = { B1: { f: pmax("SUM(A:A)"), v: 1 } };
    expect(() => run({ ...column, ...total, A37: { f: "B1" } })).toThrow(/A37 → S!B1 → S!A37|B1 → S!A37 → S!B1/);
    expect(() =>
      run({ ...column, ...total, A37: { f: "NOSUCH()", v: 0 } }, { workbook: '<calcPr fullCalcOnLoad="1"/>' }),
    ).toThrow(/A37 can't be calculated/);
  });

  it("are cut to the rows in use where they are whole columns in one of our functions", () => {
    const { results, value } = run({ A1: 670, A2: 335, A4: 100, C1: { f: pmax("A:A") }, E900: 1 });
    expect([...results.values()].map(({ area }) => areaAddress(area))).toEqual(["C1:C4"]);
    expect(["C1", "C2", "C4"].map(value)).toEqual([near(at(670)), near(at(335)), near(at(100))]);
  });
});
