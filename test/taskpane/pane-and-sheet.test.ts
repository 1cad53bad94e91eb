import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { openSite, screenshot } from "../support/browser.js";
import {
  figure,
  fill,
  inspect,
  openScreen,
  press,
  savedReport,
  settled,
  startDesign,
  typedIn,
  verdict,
} from "../support/pane.js";
import { chooseFile, downloadedBy, whenReady } from "../support/preview.js";
import { openExcelBook, openPreviewBook } from "../support/workbooks.js";

// After Insert, the pane and the sheet are one. In the preview, whose grid moves rows and calculates as Excel does.

const PAIR = {
  ...{ standard: "gost", z1: 24, z2: 83, module: 2.5, helix: 12, width: 56, power: 6, speed: 1450, hours: 20000 },
  ...{ material1: "40Х improved 285 HB", material2: "40Х improved 250 HB" },
};
const BEARING = { bearing: 8204, load: "180 kgf", speed: 1000, hours: 1000, wear_limit: 0.1, probability: 0.9 };

let site, page, book;
let sheets = 0;
beforeAll(async () => {
  site = await openSite();
  page = await openPreviewBook(site);
  ({ book } = page);
});
beforeEach(async () => {
  await book.newSheet(`S${++sheets}`);
  // Every sheet that is left would be calculated and saved again by each later test.
  await page.evaluate(() => {
    const workbook = window.preview.api.getActiveWorkbook();
    for (const sheet of workbook.getSheets().slice(0, -1)) workbook.deleteSheet(sheet);
  });
});
afterEach(() => expect(page.failures).toEqual([]));
afterAll(() => site.close());

const inGrid = (script) => page.evaluate(`void window.preview.api.getActiveWorkbook().getActiveSheet().${script}`);
const rowsNamed = async (name) =>
  (await book.cells()).flatMap((row, i) =>
    row[1]?.value === name ? { label: row[0].value, ...row[2], at: `C${i + 1}` } : [],
  );
const row = async (name) => (await rowsNamed(name))[0];
const type = async (name, entry) => book.write(book.at((await row(name)).at), [[entry]]);
const expectField = (name, text) => expect.poll(() => typedIn(page, name)).toBe(text);
const expectAgreement = (name) =>
  expect.poll(async () => (await row(name)).value / (await figure(page, name))).toBeCloseTo(1, 9);

async function insert(id, values) {
  await startDesign(page, id, values);
  await press(page, "insert");
  await page.getByText("Inserted in A1:").waitFor();
  await page.locator(".field .source").first().waitFor();
}

test("the fields follow the inserted cells, through new rows and a new name, into the report", async () => {
  await insert("gear-pair", { ...PAIR, power: 11 });
  expect((await verdict(page)).words).toContain("Strong enough");
  await inGrid("insertRowsBefore(0, 3)");
  await inGrid("setName('Лист 2')");
  const { row: top } = (await book.usedAreas()).at(-1);
  await book.write({ sheet: "Лист 2", row: top + 5, column: 2 }, [[25]]);
  await expectField("width", "25");
  expect(await page.locator("[data-field=width] .source").textContent()).toContain("Лист 2!C9");
  expect((await verdict(page)).tone).toBe("fail");
  expect((await savedReport(page)).words).toMatch(/Too weak to GOST.*Face width b25\smm/s);
  await screenshot(page, "sheet-followed");
});

test("another value can be tried, and is then written to the sheet or dropped", async () => {
  await insert("gear-pair", PAIR);
  const before = await figure(page, "sigma_H");
  for (const answer of ["revert", "update"]) {
    await page.locator("[data-field=width] [data-action=try]").click();
    await fill(page, { width: 40 });
    expect(await figure(page, "sigma_H")).toBeGreaterThan(before);
    expect((await row("width")).value).toBe(56);
    expect(await page.locator("[data-action=report]").isDisabled()).toBe(true);
    if (answer === "update") await inspect(page, "trial");
    await press(page, answer);
    await page.locator(".differs").waitFor({ state: "detached" });
    await expectField("width", answer === "update" ? "40" : "56");
  }
  await expectAgreement("sigma_H");
});

test("a user's formula in an input's cell is never written over, and outlives a new block", async () => {
  await insert("gear-pair", PAIR);
  await type("width", { formula: `=20*${(await row("module")).at}` });
  await expectField("width", "50");
  await page.locator("[data-field=width] [data-action=try]").click();
  await fill(page, { width: 40 });
  await press(page, "update");
  await page.getByText("holds a formula").waitFor();
  await press(page, "revert");

  await fill(page, { Ra: 0.8 });
  await press(page, "update");
  await expect.poll(() => row("Ra")).toMatchObject({ value: 0.8 });
  expect((await row("width")).formula).toBe(`=20*${(await row("module")).at}`);
  await expectAgreement("sigma_HP");
});

test("a user's formula on a result is asked about before its row moves", async () => {
  await insert("gear-pair", PAIR);
  await book.write(book.at("P1"), [[{ formula: `=2*${(await row("pmax")).at}` }]]);
  await fill(page, { Ra: 0.8 });
  await press(page, "update");
  await page.getByRole("alertdialog", { name: `formulas refer to them: S${sheets}!P1` }).waitFor();
  await press(page, "cancel");
  expect(await rowsNamed("Ra")).toEqual([]);
});

test("any cell of a block reopens the whole design", async () => {
  await insert("gear-pair", { ...PAIR, supports: "overhung", duty: "varying", width: 70 });
  const red = await verdict(page);
  expect(red.tone).toBe("fail");
  await startDesign(page, "gear-pair", { z1: 11 });
  for (const [screen, address] of [
    ["explain", (await row("verdict")).at],
    ["home", "A3"],
  ]) {
    await book.select(book.at(address));
    await (screen === "home" ? press(page, "home") : openScreen(page, screen));
    await page.getByRole("button", { name: /^Open ".*" in the form/ }).click();
    expect(await verdict(page)).toEqual(red);
  }
});

test("so does a copy of a block, which has no marks", async () => {
  await insert("thrust-bearing", BEARING);
  const wear = await figure(page, "wear");
  const cells = await book.cells();
  await book.newSheet("Copy");
  await book.write(
    book.at("A1"),
    cells.map((line) => line.map(({ formula, value }) => (formula ? { formula } : value))),
  );
  await book.select(book.at("B4"));
  await press(page, "back");
  await press(page, "open-in-form");
  await expectField("load", "180 kgf");
  expect([await figure(page, "wear"), await page.locator(".differs").count()]).toEqual([wear, 0]);
  await type("hours", 10);
  await expectAgreement("wear");
});

test("a short block replaces the whole of a long one, whose design keeps its values", async () => {
  await insert("gear-pair", PAIR);
  const name = await page.locator(".design-name").textContent();
  await type("width", 61);
  await startDesign(page, "thrust-bearing", BEARING);
  await press(page, "insert");
  await press(page, "replace");
  await expect.poll(() => rowsNamed("wear")).toHaveLength(1);
  expect(JSON.stringify(await book.cells())).not.toMatch(/GEAR_|GOST_|z1/);
  await press(page, "back");
  await page.locator(`[data-design="${name}"]`).click();
  await expectField("width", "61");
  expect(await page.locator(".field .source, .field .message").count()).toBe(0);
});

test("a second job's block refers to the first's, also after that one is written again", async () => {
  await insert("gear-pair", PAIR);
  await openScreen(page, "loaded-mesh");
  await book.select(book.at("A150"));
  await press(page, "insert");
  await page.getByText("Inserted in A150:").waitFor();
  await fill(page, { KH: 1.3 });
  await press(page, "update");
  await page.locator(".differs").waitFor({ state: "detached" });
  const inputs = async () => (await rowsNamed("KH")).filter(({ formula = "" }) => !formula.includes("("));
  const own = (await inputs()).find(({ formula }) => !formula);
  await book.write(book.at(own.at), [[1.7]]);
  await expectField("KH", "1.7");
  await expect.poll(async () => [...new Set((await inputs()).map(({ value }) => value))]).toEqual([1.7]);

  expect((await rowsNamed("width")).map(({ value }) => value)).toEqual([56, 56]);

  // A number typed over the cell that only repeats it would make the blocks differ.
  await book.write(book.at((await rowsNamed("width"))[1].at), [[30]]);
  await page.getByText("or has other values").waitFor();
  await press(page, "update");
  await page.locator(".differs").waitFor({ state: "detached" });
  const width = Number(await typedIn(page, "width"));
  await expect.poll(async () => (await rowsNamed("width")).map(({ value }) => value)).toEqual([width, width]);
  await expectAgreement("te_pp");
});

test("a double click inserts once, and asks nothing", async () => {
  await startDesign(page, "thrust-bearing", BEARING);
  await page.locator("[data-action=insert]").dblclick({ delay: 120 });
  await page.getByText("Inserted in A1:").waitFor();
  await settled(page);
  expect([await page.getByRole("alertdialog").count(), (await rowsNamed("wear")).length]).toEqual([0, 1]);
});

test("a row keeps the unit that was typed, and so does a number typed over it", async () => {
  await insert("thrust-bearing", BEARING);
  expect(await row("load")).toMatchObject({ label: expect.stringMatching(/kgf$/), value: 180 });
  await type("load", 200);
  await expectField("load", "200 kgf");
  await expect.poll(async () => (await row("ball_load")).value).toBeCloseTo((200 * 9.80665) / 12, 6);
  await expectAgreement("wear");
});

test("so do a torque in place of a power, a pitch and an option in inches", async () => {
  await insert("gear-pair", { ...PAIR, power: "50 Nm", module: "10 DP", da1: "2.6 in" });
  expect((await row("power")).label).toBe("Pinion torque, N·m");
  await type("power", 60);
  await expectField("power", "60 N·m");
  await expectAgreement("sigma_H");
  await expect.poll(async () => (await rowsNamed("da1")).at(-1).value).toBeCloseTo(2.6 * 25.4, 9);
});

test("a block that is cleared lets its fields go, with their last values", async () => {
  await insert("thrust-bearing", BEARING);
  await type("hours", 2500);
  await expectField("hours", "2500");
  await book.clear(book.at("A1:C60"));
  await book.write(
    book.at("C1"),
    Array.from({ length: 12 }, () => [7]),
  );
  await page.getByText("Its cell is gone").first().waitFor();
  await expectField("hours", "2500");
});

test("so does one whose sheet is deleted", async () => {
  await insert("thrust-bearing", BEARING);
  await press(page, "back");
  await book.newSheet("Other");
  await page.evaluate(
    `void window.preview.api.getActiveWorkbook().deleteSheet(window.preview.api.getActiveWorkbook().getSheetByName("S${sheets}"))`,
  );
  await openScreen(page, "thrust-bearing");
  await page.getByText("Its cell is gone").first().waitFor();
  await expectField("hours", "1000");
});

test("readings may be selected with their heading", async () => {
  await book.write(book.at("A1"), [["Path, mm"], [3e3], [1e5], [1e6]]);
  await startDesign(page, "wear-test", { ball_load: 147, ball_diameter: 7.144, half_widths: "0.16\n0.275\n0.375" });
  await book.select(book.at("A1:A4"));
  await page.locator("[data-field=paths] .bind").click();
  await expect.poll(() => figure(page, "r2")).toBeGreaterThan(0.99);
});

test("designs survive a reload, and travel in the file to a colleague who works in another language", async () => {
  await insert("gear-pair", { ...PAIR, module: 2.25 });
  await fill(page, { "aim.centre": 123.5 });
  const stress = await figure(page, "sigma_H");
  await page.reload();
  await whenReady(page);
  await page.evaluate("void (window.driven = window.preview.workbook)");
  await openScreen(page, "gear-pair");
  await expectField("module", "2.25");
  const { name, bytes } = await downloadedBy(page, () => page.getByRole("button", { name: /Save.*xlsx/ }).click());

  const colleague = await openPreviewBook(site, { locale: "uk-UA" });
  await chooseFile(colleague, name, bytes);
  await colleague.locator("[data-design]").first().waitFor();
  // It lists the sentences in cells, which are now in Ukrainian.
  await colleague.addLocatorHandler(colleague.locator("dialog[open]"), () => colleague.keyboard.press("Escape"));
  await openScreen(colleague, "gear-pair");
  await settled(colleague);
  expect([await typedIn(colleague, "aim.centre"), await figure(colleague, "sigma_H")]).toEqual(["123,5", stress]);
  await colleague.book.write({ sheet: `S${sheets}`, row: 5, column: 2 }, [[33]]);
  await expect.poll(() => typedIn(colleague, "width")).toBe("33");
  await colleague.context().close();
});

test("under Office.js, what the pane keeps is the workbook's own, and a later release's is left alone", async () => {
  const excel = await openExcelBook(site);
  await startDesign(excel, "thrust-bearing", { ...BEARING, load: 1765 });
  await press(excel, "insert");
  await excel.locator(".field .source").first().waitFor();
  expect(JSON.parse(await excel.book.kept()).format).toBe(1);
  await excel.book.write(
    excel.book.at(`C${(await excel.book.cells()).findIndex((line) => line[1].value === "load") + 1}`),
    [[900]],
  );
  await expect.poll(() => typedIn(excel, "load")).toBe("900");

  const later = JSON.stringify({ format: 2, anything: "<&>" });
  await excel.book.keep(later);
  await excel.locator("[data-field=load] [data-action=try]").click();
  await excel.getByText("saved by a later Gearsheet").waitFor();
  expect(await excel.book.kept()).toBe(later);
  await excel.context().close();
});
