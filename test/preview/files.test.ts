import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { nameOfStore, storeNamed } from "../../files/xlsx/add-in-store.js";
import { ownStore } from "../../files/xlsx/add-in.js";
import { forOffice } from "../../files/xlsx/for-office.js";
import { readWorkbook } from "../../files/xlsx/index.js";
import { readStyles } from "../../files/xlsx/read-styles.js";
import { exampleWorkbooks } from "../../scripts/examples/index.js";
import { openSite, screenshot } from "../support/browser.js";
import { needLibreOffice, shownByLibreOffice } from "../support/libreoffice.js";
import {
  cellFormula,
  cellValue,
  chooseFile,
  clickCell,
  downloadedBy,
  openPreview,
  typeInCell,
  whenReady,
} from "../support/preview.js";
import { cellsOf, changedParts, definedNames, MAIN, partsOf, relationships, xlsx } from "../support/xlsx.js";

/** The locomotive pair at 670 kW. Hertz pressure goes as the square root of power. */
const NOMINAL = 918.1955225;
const pmax = (power) => `_xldudf_GEAR_PMAX(23,88,10,24.517,100,${power},800)`;
const near = (value) => expect.closeTo(value, 4);

let site, page;
beforeAll(async () => {
  site = await openSite();
  page = await openPreview(site);
});
afterEach(() => expect([page.failures, page.outside]).toEqual([[], []]));
afterAll(() => site.close());

const button = (name) => page.getByRole("button", { name, exact: true });
const dialog = () => page.locator("dialog.question");
const expectCell = (address, want) =>
  expect.poll(() => cellValue(page, address)).toEqual(typeof want === "number" ? near(want) : want);
const onSheet = (code) => page.evaluate(`void window.preview.api.getActiveWorkbook().getActiveSheet().${code}`);

/** Opens a file whatever was open, and gives what the preview says about it. */
async function open(name, content) {
  await chooseFile(page, name, content);
  const idle = page.locator("#files button:not([aria-disabled])");
  let said = "";
  for (;;) {
    await dialog().or(idle).first().waitFor();
    if (!(await dialog().count())) return said;
    const replaces = await button("Replace it").count();
    if (!replaces) said = await dialog().innerText();
    const shown = await dialog().elementHandle();
    await button(replaces ? "Replace it" : "Close").click();
    await page.waitForFunction((element) => !element.isConnected, shown);
  }
}

const save = (label = "Save as .xlsx") => downloadedBy(page, () => button(label).click());

async function saveWarned(label = "Save as .xlsx", picture?) {
  await button(label).click();
  const warning = await dialog().innerText();
  if (picture) await screenshot(page, picture);
  return { warning, ...(await save("Save anyway")) };
}

test("the example is saved with its formulas, results and formats, and LibreOffice shows them", async (context) => {
  await expectCell("L3", NOMINAL);
  const { name, bytes } = await save();
  const { value, formula } = cellsOf(bytes);
  expect([name, value("L3"), value("G6")]).toEqual(["Gearsheet.xlsx", near(NOMINAL), "302 Nm"]);
  expect(formula("L3").text).toMatch(/^_xldudf_GEAR_PMAX\(B3,/);
  const workbook = readWorkbook(bytes);
  const style = readStyles(workbook)[workbook.sheets[0].styles[2][11]];
  expect(style).toMatchObject({ numberFormat: "0.0", bold: true, fill: "F1F8EE" });
  needLibreOffice(context);
  expect(Number(shownByLibreOffice({ bytes }).bytes[2][11])).toEqual(near(NOMINAL));
});

test("unsaved work is replaced only if the user agrees", async () => {
  await typeInCell(page, "G3", "2680");
  await chooseFile(page, "other.xlsx", xlsx({ S: { A1: 1 } }));
  expect(await dialog().innerText()).toMatch(/Replace the open workbook/);
  await page.keyboard.press("Enter");
  await expectCell("L3", 2 * NOMINAL);
});

test.each([
  ["cut.xlsx", xlsx({ S: { A1: 1 } }).slice(0, 700), /cut short/],
  ["old.xls", Buffer.from("d0cf11e0a1b11ae1", "hex"), /\.xls file.*Save As/],
  ["<b>empty.csv", "", /<b>empty\.csv can't be opened\s+It holds no table/],
  ["picture.png", readFileSync("assets/icon-32.png"), /holds no table/],
])("%s is refused, and the open workbook stays", async (name, content, message) => {
  expect(await open(name, content)).toMatch(message);
  await expectCell("L3", 2 * NOMINAL);
});

describe("an office's workbook", () => {
  const office = xlsx(
    {
      Gears: {
        A1: 670,
        A2: 167.5,
        B1: { f: pmax("power"), v: 1 },
        C1: { f: pmax("A1:A2").replace("_xl", "[2]!_xl"), v: "#NAME?", spill: "C1:C2" },
        D1: { f: "_xldudf_ACME_COST(A1)", v: 55 },
        E1: { f: "SUM(_xlfn.ANCHORARRAY(C1))" },
        F2: { f: "powers*2", v: 335 },
        G1: { xml: '<c r="G1" s="1" t="inlineStr"><is><t>=1+1</t></is></c>' },
        G2: "007",
        G3: { xml: '<c r="G3" t="b"><v>1</v></c><c t="e"><v>#N/A</v></c>' },
        A5: "gone",
        after: '<mergeCells><mergeCell ref="A7:C7"/></mergeCells><conditionalFormatting sqref="A1"/>',
      },
      Нотатки: { A1: { f: "Gears!A1+1", v: 671 } },
      Still: { A1: { f: "2+2", v: 4 } },
    },
    {
      workbook: definedNames({ power: "Gears!$A$1", powers: "Gears!$A$1:$A$2" }),
      related: {
        styles: `<styleSheet xmlns="${MAIN}"><fonts><font><sz val="10"/><name val="Arial"/></font><font><b/><color indexed="10"/></font></fonts><fills><fill/></fills><borders><border/></borders><cellXfs><xf/><xf fontId="1"/></cellXfs></styleSheet>`,
      },
      parts: {
        "xl/worksheets/_rels/sheet1.xml.rels": relationships([["drawing", "../drawings/d.xml"]]),
        "xl/drawings/d.xml": "<chart/>",
      },
    },
  );

  test("opens calculated, and says which results changed and which it can't keep up", async () => {
    const said = await open("office.xlsx", office);
    expect(said).toMatch(/can't keep.*Gears!D1, Gears!E1\.[^]*differ.*Gears!B1, Gears!C1\./);
    const expected = {
      B1: NOMINAL,
      C2: NOMINAL / 2,
      D1: 55,
      E1: 1.5 * NOMINAL,
      F2: 335,
      F3: null,
      G1: "=1+1",
      G2: "007",
    };
    for (const [address, value] of Object.entries(expected)) await expectCell(address, value);
    expect(await cellFormula(page, "B1")).toContain(",power,");
    expect(await page.locator("#name").innerText()).toBe("office.xlsx");
  });

  test("is saved with only its changed cells rewritten", async () => {
    await typeInCell(page, "A1", "2680");
    await onSheet('getRange("A5").clear()');
    await onSheet('getRange("A2").setFontWeight("bold")');
    const { name, bytes, warning } = await saveWarned();
    expect(warning).toMatch(/Fresh results for Gears!D1/);
    expect(warning).not.toMatch(/Charts/);
    expect(name).toBe("office.xlsx");
    const { value, formula } = cellsOf(bytes);
    expect(["B1", "C2", "D1", "A5"].map(value)).toEqual([near(2 * NOMINAL), near(NOMINAL / 2), 55, undefined]);
    expect(["C1", "D1", "E1", "F2"].map((address) => formula(address).text)).toEqual([
      pmax("A1:A2"),
      "_xldudf_ACME_COST(A1)",
      "SUM(_xlfn.ANCHORARRAY(C1))",
      "powers*2",
    ]);
    expect(cellsOf(bytes, 1).value("A1")).toBe(2681);
    expect(changedParts(office, bytes).filter((part) => /sheet|drawing/.test(part))).toEqual([
      "xl/worksheets/sheet1.xml",
      "xl/worksheets/sheet2.xml",
    ]);
    expect(partsOf(bytes)["xl/worksheets/sheet1.xml"]).toMatch(/<c r="A2" s="2">.*<conditionalFormatting/);
  });

  test("keeps its chart and its rules through an inserted row, a wider column, a new sheet and a reload", async () => {
    await onSheet("insertRowBefore(0)");
    await onSheet("deleteRow(1)");
    await page.evaluate("window.preview.api.undo()");
    await onSheet("setColumnWidth(2, 140)");
    await page.evaluate('void window.preview.api.getActiveWorkbook().insertSheet("More").getRange("A1").setValue(5)');
    await page.evaluate(
      'void window.preview.api.getActiveWorkbook().getSheetByName("Still").setName("Calm").activate()',
    );
    await page.reload();
    await whenReady(page);
    await expectCell("A1", 4);
    const { bytes, warning } = await saveWarned();
    expect(warning).toMatch(/everything\s+Fresh results for Gears!D2, Gears!E2,[^\n]*\s+Cancel/);
    expect(partsOf(bytes)["xl/drawings/d.xml"]).toBe("<chart/>");
    expect(partsOf(bytes)["xl/worksheets/sheet1.xml"]).toContain('<conditionalFormatting sqref="A2"/>');
    const { value, formula } = cellsOf(bytes);
    expect([value("B2"), formula("D2").text]).toEqual([near(2 * NOMINAL), "_xldudf_ACME_COST(A2)"]);
    const { sheets } = readWorkbook(bytes);
    expect(sheets.map(({ name }) => name)).toEqual(["Gears", "Нотатки", "Calm", "More"]);
    expect([sheets[0].columns, cellsOf(bytes, 3).value("A1")]).toMatchObject([[{ first: 2, width: 20 }], 5]);
    await page.evaluate(() => {
      const workbook = window.preview.api.getActiveWorkbook();
      workbook.deleteSheet(workbook.getSheetByName("More"));
      workbook.getSheetByName("Calm").setName("Still");
      workbook.getSheetByName("Gears").activate();
    });
  });

  test("says at once what an edit puts beyond a save, until that is undone", async () => {
    const doubts = () => page.locator("#doubts").innerText();
    const moveRow = () => onSheet('moveRows(preview.api.getActiveSheet().worksheet.getRange("20:20"), 25)');
    await moveRow();
    await expect.poll(doubts).toMatch(/can't follow this change.*Charts.*Conditional formats/);
    await page.evaluate("window.preview.api.undo()");
    await expect.poll(doubts).not.toMatch(/can't follow/);
    await moveRow();
  });

  test("then lists what a save would lose, and keeps the rest", async () => {
    const { bytes, warning } = await saveWarned("Save as .xlsx", "preview-losses");
    expect(warning).toMatch(/original formulas of Gears!D1[^]*Charts[^]*Conditional formats/);
    const { value, formula } = cellsOf(bytes);
    expect(["B2", "C3", "D2", "G2", "G3", "G4", "H4"].map(value)).toEqual([
      ...[near(2 * NOMINAL), near(NOMINAL / 2), 55],
      ...["=1+1", "007", true, { code: "#N/A" }],
    ]);
    expect([formula("C2").kind, formula("G2"), formula("F3").text]).toEqual([
      "dynamic",
      undefined,
      "_xlfn.SINGLE($A$2:$A$3)*2",
    ]);
    const workbook = readWorkbook(bytes);
    expect(workbook.sheets.map(({ name }) => name)).toEqual(["Gears", "Нотатки", "Still"]);
    expect(workbook.names[0]).toEqual({ name: "power", formula: "Gears!$A$2" });
    expect(workbook.sheets[0].merges).toEqual([{ row: 7, column: 0, rows: 1, columns: 3 }]);
    expect(readStyles(workbook)[workbook.sheets[0].styles[1][6]]).toMatchObject({ bold: true, color: "FF0000" });
  });

  test("is still there after a reload, with its warnings", async () => {
    await page.reload();
    await whenReady(page);
    await expectCell("B2", 2 * NOMINAL);
    expect(await page.locator("#doubts").innerText()).toMatch(/can't keep these formulas up to date/);
    expect((await saveWarned()).warning).toMatch(/Charts/);
  });

  test("as CSV is one sheet's values, with text that stays text", async () => {
    const { name, bytes, warning } = await saveWarned("Save as CSV");
    expect(warning).toMatch(/Formulas[^]*Every sheet but "Gears"[^]*Formatting/);
    expect([name, new TextDecoder().decode(bytes)]).toEqual([
      "office.csv",
      expect.stringMatching(/\r\n2680,1836\.39\d+,1836\.39\d+,55,.*,'=1\+1,\r\n/),
    ]);
  });
});

test("formulas that were filled down, and a spill that has grown, are saved whole", async () => {
  await open(
    "fill.xlsx",
    xlsx({ S: { A1: 670, A2: 2680, A3: 167.5, B1: { f: pmax("A1") }, C1: { f: pmax("A1:A3") } } }),
  );
  await page.evaluate(async () => {
    const sheet = window.preview.api.getActiveWorkbook().getActiveSheet();
    await sheet.getRange("B1").autoFill(sheet.getRange("B1:B3"));
  });
  const { value, formula } = cellsOf((await save()).bytes);
  expect([formula("B3").text, formula("C1").area.rows]).toEqual([pmax("A3"), 3]);
  expect(["B2", "C3"].map(value)).toEqual([near(2 * NOMINAL), near(NOMINAL / 2)]);
});

test("a long number is shown rounded, but keeps its digits when it is edited, copied or filled", async () => {
  const long = 1836.391044978;
  await open("long.xlsx", xlsx({ S: { A1: long } }));
  const shown = "window.preview.api.getActiveWorkbook().getActiveSheet().getSheet().getCell(0, 0).v";
  expect(String(await page.evaluate(shown))).toMatch(/^1836\.\d{1,5}$/);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await clickCell(page, "A1");
  for (const key of ["Control+c", "ArrowRight", "Control+v"]) await page.keyboard.press(key, { delay: 300 });
  await expect.poll(() => cellValue(page, "B1")).toBe(long);
  await clickCell(page, "A1");
  for (const key of ["Escape", "F2", "End", "5", "Enter"]) await page.keyboard.press(key, { delay: 300 });
  await expect.poll(() => cellValue(page, "A1")).toBe(1836.3910449785);
  await onSheet('getRange("B1").autoFill(preview.api.getActiveSheet().worksheet.getRange("B1:B2"), "COPY")');
  await expect.poll(() => cellValue(page, "B2")).toBe(long);
});

test("the built examples open with the results that they store", async () => {
  for (const [name, bytes] of Object.entries(exampleWorkbooks())) {
    expect(await open(`${name}.xlsx`, bytes)).toBe("");
    await screenshot(page, `preview-${name}`);
    expect(changedParts(bytes, (await save()).bytes)).toEqual([]);
  }
});

test("a saved workbook keeps its own store, and otherwise names that of the office's site", async () => {
  const storeOfSaved = async () => nameOfStore(ownStore(readWorkbook((await save()).bytes)));
  const bare = xlsx({ S: { A1: { f: pmax(670), v: NOMINAL } }, Spare: {} });
  await page.evaluate(
    `document.head.insertAdjacentHTML("beforeend", '<meta name="gearsheet-store" content="central">')`,
  );
  await open("bare.xlsx", bare);
  expect(await storeOfSaved()).toBe("central");
  await open("trial.xlsx", forOffice(bare, { store: storeNamed("\\\\files\\addins") }));
  expect(await storeOfSaved()).toBe("\\\\files\\addins");
  // Without one of its sheets, the workbook is written anew.
  await page.evaluate(() => {
    const workbook = window.preview.api.getActiveWorkbook();
    workbook.deleteSheet(workbook.getSheetByName("Spare"));
  });
  expect(await storeOfSaved()).toBe("\\\\files\\addins");
});

test("a notice goes when its cause does", async () => {
  await open("other.xlsx", xlsx({ S: { A1: { f: "_xldudf_ACME_COST(1)", v: 55 } } }));
  await saveWarned("Save as CSV");
  await page.locator("#notice", { hasText: "other.csv" }).waitFor();
  await typeInCell(page, "A1", "56");
  await expect.poll(() => page.locator("#notice, #doubts").allInnerTexts()).toEqual(["", ""]);
});

test("a CSV file's columns fit their headers, and one of whole numbers and semicolons is saved with decimal commas", async () => {
  await open("whole.csv", "Number of the pinion's teeth;z2\n20;61\n");
  expect(await page.evaluate("window.preview.api.getActiveSheet().worksheet.getColumnWidth(0)")).toBeGreaterThan(180);
  await typeInCell(page, "C2", "=B2/A2");
  await expectCell("C2", 3.05);
  expect(new TextDecoder().decode((await saveWarned("Save as CSV")).bytes)).toContain("20;61;3,05");
});

test("a circular reference is pointed out", async () => {
  expect(await open("cycle.xlsx", xlsx({ S: { A1: { f: "B1+1" }, B1: { f: "A1+1" } } }))).toMatch(/circular.*S![AB]1/);
  // The grid's own alert lies over B1, and would take a click.
  await onSheet('getRange("B1").setValue({ v: 1, f: null })');
  await expect.poll(() => page.locator("#doubts").innerText()).toBe("");
});

test("a CSV file in a Windows code page opens, and is saved with its own separator and decimal mark", async () => {
  const original = readFileSync("test/fixtures/tables/gears-uk-cp1251.csv");
  expect(await open("передачі.csv", original)).toBe("");
  await screenshot(page, "preview-csv");
  const saved = await save("Save as CSV");
  const fields = (text) => text.split(/[;\r\n]+/).filter(Boolean);
  expect(fields(new TextDecoder().decode(saved.bytes))).toEqual(fields(new TextDecoder("cp1251").decode(original)));
  expect(cellsOf((await save()).bytes).formula("A1")).toBeUndefined();
});

test("text in a CSV file never becomes a formula", async () => {
  await open("text.csv", 'name,z1\n"=GEAR_PMAX(1)",23\n#N/A,24.5\n');
  expect([await cellFormula(page, "A2"), await cellValue(page, "B3")]).toEqual(["", 24.5]);
  const { value, formula } = cellsOf((await save()).bytes);
  expect([value("A2"), formula("A2"), value("A3")]).toEqual(["=GEAR_PMAX(1)", undefined, "#N/A"]);
});
