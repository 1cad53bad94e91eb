import { readFileSync } from "node:fs";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { CONVEYOR, HOIST, sheet } from "../functions/tables/sheets.js";
import { openSite, screenshot } from "../support/browser.js";
import { value } from "../support/call.js";
import { figure, inspect, openScreen, press, settled } from "../support/pane.js";
import { cellFormula, cellValue, chooseFile, whenReady } from "../support/preview.js";
import { openExcelBook, openPreviewBook } from "../support/workbooks.js";
import { relationships, xlsx } from "../support/xlsx.js";

let site, page;
let sheets = 0;
beforeAll(async () => {
  site = await openSite();
  page = await openPreviewBook(site);
});
afterEach(() => expect(page.failures).toEqual([]));
afterAll(() => site.close());

const expectCell = (address, wanted) => expect.poll(() => cellValue(page, address)).toBeCloseTo(wanted, 4);
const onSheet = (code) => page.evaluate(`void window.preview.api.getActiveWorkbook().getActiveSheet().${code}`);
const write = (address, written) => page.book.write(page.book.at(address), sheet(written));
const counted = (count, on = page) => on.getByText(`Designs calculated: ${count} of ${count}.`).waitFor();

async function read(on = page) {
  await openScreen(on, "connect");
  await press(on, "read");
  await on.locator("[data-source]").waitFor();
}

async function put(written) {
  await page.book.newSheet(`Table${++sheets}`);
  await write("A1", written);
}

async function insert(range, on = page) {
  await settled(on);
  await press(on, "insert");
  await expect.poll(() => on.locator(".outcome").innerText()).toContain(`Inserted in ${range}.`);
}

async function point(cells) {
  for (const [input, address] of Object.entries(cells)) {
    const row = page.locator(`.connect-pointing [data-input=${input}]`);
    if (!(await row.count())) await page.locator("[name=another-input]").selectOption(input);
    await page.book.select(page.book.at(address));
    await row.locator("button").click();
    await row.locator("[aria-pressed=true]").waitFor();
  }
}

async function openFile(name, bytes) {
  await chooseFile(page, name, bytes);
  const [replace, opened] = [
    page.getByRole("button", { name: "Replace it" }),
    page.locator("#name", { hasText: name }),
  ];
  await replace.or(opened).waitFor();
  if (await replace.count()) await replace.click();
  await page.locator("#files button:not([aria-disabled])").first().waitFor();
}

const HOIST_CENTRE = value("GEAR_GEOMETRY", "aw", 19, 76, 4, 0, 50, 0.3, 0);

const PLAIN = `
  z1 | z2 | m | β | b | P, kW | n, rpm | x1
  19 | 76 | 4 | 0 | 50 | 11 | 960 | 0.3
  25 | 99 | 2.5 | 12.5 | 63 | 7.5 | 1450 | 0`;

test("where headers say nothing, the user points at each input", async () => {
  await put(`
    Leistung | 11
    |
    Ritzel | Rad | Größe | Schräge | Breite | Drehzahl | Versatz
    19 | 76 | 4 | 0 | 50 | 960 | 0.3
    19 | 76 | 4 | 0 | 200 | 960 | 0.3`);
  await read();
  await page.getByText("No column gives z1").waitFor();
  await point({
    z1: "A3",
    z2: "B3",
    module: "C4:C5",
    helix: "D3",
    width: "E4",
    power: "A1",
    speed: "F1:F1000",
    x1: "G3",
  });
  await counted(2);
  await inspect(page, "connect-pointing-en");
  await insert("H1:H5");
  await expectCell("H4", HOIST);
});

test("the formula follows inserted rows and columns and takes in a new row by itself, and is explained", async () => {
  // A spur pair's pressure goes as the root of its power over its width.
  await openScreen(page, "explain");
  for (const [edit, moved] of [
    ["insertColumnBefore(1)", "I4"],
    ["insertRowBefore(1)", "I5"],
    ["insertRowBefore(0)", "I6"],
  ]) {
    await onSheet(edit);
    await page.evaluate("window.preview.api.getFormula().onCalculationResultApplied()");
    await expectCell(moved, HOIST);
  }
  await write("A8", "19 | | 76 | 4 | 0 | 12.5 | 960 | 0.3");
  await write("C2", "44");
  await expectCell("I6", 2 * HOIST);
  await expectCell("I8", 4 * HOIST);
  await page.book.select(page.book.at("I8"));
  await expect.poll(() => figure(page, "pmax")).toBeCloseTo(4 * HOIST, 4);
});

test("the choices outlive a reload, and inserting again replaces the results", async () => {
  await page.reload();
  await whenReady(page);
  await page.evaluate("void (window.driven = window.preview.workbook)");
  await page.book.select(page.book.at("D6"));
  await openScreen(page, "connect");
  await counted(3);
  expect(await page.getByText("Insert again").count()).toBe(0);
  await page.locator("[name=aw]").check();
  await page.getByText("Insert again to replace them.").waitFor();
  await insert("I2:J8");
  await expectCell("J8", HOIST_CENTRE);
});

test("a row above the table drops no design, and a sign-off under it adds none", async () => {
  await put(`${PLAIN}\n|\nChecked | 41703`);
  await read();
  await counted(2);
  await onSheet("insertRowBefore(0)");
  await page.locator("[data-source]", { hasText: "A2:H6" }).waitFor();
  await counted(2);
  await insert("I2:I4");
  await expectCell("I4", CONVEYOR);
  // Our own results are no part of the table, and are replaced.
  await page.book.select(page.book.at("A2:Z20"));
  await read();
  await page.locator("[data-source]", { hasText: "A2:H6" }).waitFor();
  await insert("I2:I4");
  expect(await cellValue(page, "J2")).toBeNull();
});

test("results that were there before it was connected are replaced only if the user agrees", async () => {
  await put(PLAIN);
  await page.book.write(page.book.at("I1"), [[{ formula: '=GEAR_TABLE("aw",$A$1:$H$3)' }]]);
  await expectCell("I2", HOIST_CENTRE);
  await read();
  await settled(page);
  await press(page, "insert");
  await page.getByText("I1:I3 already holds results").waitFor();
  await press(page, "replace");
  await expectCell("I2", HOIST);
});

const cellsOf = (written, top) =>
  Object.fromEntries(
    sheet(written).flatMap((line, row) => line.map((cell, at) => [`${"ABCDEFGH"[at]}${row + top}`, cell])),
  );

test("results keep clear of a merged title, a chart and stray cells", async () => {
  const corner = (name, column, row) => `<${name}><col>${column}</col><row>${row}</row></${name}>`;
  const cells = {
    A1: "Drives",
    ...cellsOf(PLAIN, 2),
    Z20000: "x",
    after: '<mergeCells><mergeCell ref="A1:J1"/></mergeCells>',
  };
  const parts = {
    "xl/worksheets/_rels/sheet1.xml.rels": relationships([["drawing", "../drawings/d.xml"]]),
    "xl/drawings/d.xml": `<wsDr><twoCellAnchor>${corner("from", 10, 2)}${corner("to", 11, 12)}</twoCellAnchor></wsDr>`,
  };
  await openFile("chart.xlsx", xlsx({ S: cells }, { parts }));
  await page.getByText("A chart or a picture of the file lies here.").waitFor();
  await screenshot(page, "preview-drawing");
  await read();
  await insert("M1:M4");
  await expectCell("M3", HOIST);
  expect(await cellFormula(page, "M1")).toContain("$A$1:$H$104");
});

test("a connection that was saved in a file opens as it was left", async () => {
  await openFile("connection-1.xlsx", readFileSync("test/fixtures/saved/connection-1.xlsx"));
  await openScreen(page, "connect");
  await page.locator("[data-action=reopen]").click();
  await counted(3);
  expect(await page.locator(".connect-pointing [data-input=power]").innerText()).toContain("C2, for all designs");
  expect(await page.locator("[name=aw]").isChecked()).toBe(true);
});

test("in Excel too, results keep clear of a picture and are replaced", async () => {
  const excel = await openExcelBook(site);
  const { book } = excel;
  await book.write(book.at("A1"), sheet(PLAIN));
  await book.addPicture(book.at("I2"), { title: "Logo", png: "", width: 100, height: 50 });
  await book.select(book.at("A1"));
  await read(excel);
  await counted(2, excel);
  await insert("K1:K3", excel);
  await excel.locator("[name=aw]").check();
  await insert("K1:L3", excel);
  expect(excel.failures).toEqual([]);
});
