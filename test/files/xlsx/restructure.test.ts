import { describe, expect, test } from "vitest";
import { Draft } from "../../../files/xlsx/draft.js";
import { movedFormula } from "../../../files/xlsx/moves.js";
import { addSheet, patchLayout } from "../../../files/xlsx/patch-layout.js";
import { readWorkbook } from "../../../files/xlsx/read.js";
import { CutThrough, restructured } from "../../../files/xlsx/restructure.js";
import { needLibreOffice, shownByLibreOffice } from "../../support/libreoffice.js";
import { cellsOf, definedNames, partsOf, relationships, sheetXml, xlsx } from "../../support/xlsx.js";

const rows = (at, count) => ({ axis: "row", at, count });
const columns = (at, count) => ({ axis: "column", at, count });
const changing = (moves, name?) => new Map([["s", { moves, name }]]);

test.each([
  ["A1+$B$3+SUM(B2:B4)", [rows(2, 2)], "A1+$B$5+SUM(B2:B6)"],
  ["B3+SUM(B2:B4)+SUM(B3:B9)", [rows(2, -1)], "#REF!+SUM(B2:B3)+SUM(B3:B8)"],
  ["SUM(B:C)+SUM(2:3)+T!B2+s!B2", [columns(0, 1), rows(0, 1)], "SUM(C:D)+SUM(3:4)+T!B2+s!C3"],
  ['"B2"&LOG10(B2)&[1]S!B2', [rows(0, 1)], '"B2"&LOG10(B3)&[1]S!B2'],
  ["SUM(A5:A1048576)", [rows(0, 3)], "SUM(A8:A1048576)"],
])("%s follows its cells", (formula, moves, wanted) => {
  expect(movedFormula(formula, changing(moves), "S")).toBe(wanted);
});

const corner = (name, column, row) =>
  `<xdr:${name}><xdr:col>${column}</xdr:col><xdr:row>${row}</xdr:row></xdr:${name}>`;
const note = (row) =>
  `<v:shape id="n${row}"><br><x:Anchor>2, 15, ${row}, 2, 4, 15, ${row + 3}, 16</x:Anchor><x:Row>${row}</x:Row><x:Column>1</x:Column></v:shape>`;

const OFFICE = xlsx(
  {
    S: sheetXml({
      ...{ A1: "z", A2: 20, A3: 30, A4: 40 },
      B2: { f: "A2*2", v: 40, of: 't="shared" ref="B2:B4" si="0"' },
      B3: { f: "", v: 60, of: 't="shared" si="0"' },
      B4: { f: "", v: 80, of: 't="shared" si="0"' },
      after:
        '<mergeCells count="2"><mergeCell ref="D2:E2"/><mergeCell ref="D6:E6"/></mergeCells>' +
        '<conditionalFormatting sqref="B2:B4"><cfRule type="expression" priority="1"><formula>B2&gt;$A$4</formula></cfRule></conditionalFormatting>' +
        '<dataValidations count="1"><dataValidation sqref="A2"><formula1>0</formula1></dataValidation></dataValidations>',
    }).replace("<sheetData>", '<cols><col min="1" max="3" width="20" style="0"/></cols><sheetData>'),
    T: { A1: { f: "SUM(S!B2:B4)+A4" } },
  },
  {
    workbook: definedNames({ last: "S!$A$4" }),
    parts: {
      "xl/worksheets/_rels/sheet1.xml.rels": relationships([
        ["drawing", "../d.xml"],
        ["comments", "../notes.xml"],
        ["vmlDrawing", "../notes.vml"],
        ["table", "../table.xml"],
      ]),
      "xl/d.xml": `<xdr:wsDr xmlns:xdr="x"><xdr:twoCellAnchor>${corner("from", 5, 0)}${corner("to", 9, 9)}</xdr:twoCellAnchor></xdr:wsDr>`,
      "xl/_rels/d.xml.rels": relationships([["chart", "chart.xml"]]),
      "xl/chart.xml": "<chartSpace><f>S!$B$2:$B$4</f><f>T!$B$2</f></chartSpace>",
      "xl/notes.xml": '<comments><commentList><comment ref="B2"/><comment ref="B4"/></commentList></comments>',
      "xl/notes.vml": `<xml>${note(1)}${note(3)}</xml>`,
      "xl/table.xml": '<table ref="A1:B4"><autoFilter ref="A1:B4"/></table>',
    },
  },
);
const changed = (moves, name?) => restructured(readWorkbook(OFFICE), changing(moves, name)).toBytes();

describe("a deleted row, a new column and a new name", () => {
  const bytes = changed([rows(1, -1), columns(0, 1)], "Gear's");
  const parts = partsOf(bytes);

  test("reach every cell, formula and name", () => {
    const { value, formula } = cellsOf(bytes);
    expect([value("B2"), formula("C3").text, value("B4")]).toEqual([30, "B3*2", undefined]);
    expect(cellsOf(bytes, 1).formula("A1").text).toBe("SUM('Gear''s'!C2:C3)+A4");
    expect(readWorkbook(bytes).names[0].formula).toBe("'Gear''s'!$B$3");
  });

  test("and the rules, merges, widths, chart, comments and table", () => {
    expect(parts["xl/worksheets/sheet1.xml"]).toMatch(
      /<col (?=[^>]*min="2")[^>]*max="4".*count="1"><mergeCell ref="E5:F5"\/><\/m.*sqref="C2:C3".*>C2&gt;\$B\$3<.*Formatting><\/worksheet>/,
    );
    expect(parts["xl/d.xml"]).toContain(corner("from", 6, 0) + corner("to", 10, 8));
    expect(parts["xl/chart.xml"]).toContain("<f>'Gear''s'!$C$2:$C$3</f><f>T!$B$2</f>");
    expect(parts["xl/notes.xml"]).toContain('<commentList><comment ref="C3"/></commentList>');
    expect(parts["xl/notes.vml"]).toMatch(/^<xml><v:shape id="n3">.*>3, 15, 2, 2, 5, 15, 5, 16<.*Row>2<.*Column>2</);
    expect(parts["xl/table.xml"]).toBe('<table ref="B1:C3"><autoFilter ref="B1:C3"/></table>');
  });

  test("and LibreOffice calculates the same from them", (context) => {
    needLibreOffice(context);
    expect(
      shownByLibreOffice({ bytes })
        .bytes.slice(1, 3)
        .map((line) => line[2]),
    ).toEqual(["60", "80"]);
  });
});

test("a column inside a table, or the loss of its header, is refused", () => {
  for (const move of [columns(1, 1), rows(0, -1), rows(1, -3)]) expect(() => changed([move])).toThrow(CutThrough);
});

test("sizes, merges, frozen panes and a new sheet go into the file", () => {
  const workbook = readWorkbook(OFFICE);
  const draft = new Draft(workbook.parts);
  const merges = [{ row: 7, column: 0, rows: 1, columns: 2 }];
  const frozen = { rows: 1, columns: 0 };
  const edit = {
    columns: new Map([[1, { size: 30 }]]),
    rows: new Map([[9, { size: 40, hidden: true }]]),
    merges,
    frozen,
  };
  for (const { part } of workbook.sheets) patchLayout(draft, part, edit);
  addSheet(draft, workbook.part, "New");
  const [first, second, third] = readWorkbook(draft.toBytes()).sheets;
  expect(first.columns.map(({ first: column, width }) => [column, width])).toEqual([
    [0, 20],
    [1, 30],
    [2, 20],
  ]);
  for (const each of [first, second])
    expect(each).toMatchObject({ merges, frozen, rowHeights: new Map([[9, 40]]), hiddenRows: new Set([9]) });
  expect([[...second.features], third.name]).toEqual([
    ["dimension", "sheetViews", "cols", "sheetData", "mergeCells"],
    "New",
  ]);
});
