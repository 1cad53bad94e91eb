import { createCipheriv } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openSite } from "../support/browser.js";
import { offerFile } from "../support/excel.js";
import { inspect, openScreen } from "../support/pane.js";
import { downloadedBy } from "../support/preview.js";
import { openExcelBook, openPreviewBook } from "../support/workbooks.js";
import { cellsOf, changedParts, xlsx } from "../support/xlsx.js";

const NOMINAL = expect.closeTo(918.1955225, 4);
const PMAX = "GEAR_PMAX(23,88,10,24.517,100,670,800)";

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

const press = (page, action) => page.locator(`[data-action=${action}]`).click();
const expectSaid = (page, words) => expect.poll(() => page.locator(".share").innerText()).toMatch(words);

describe("in the preview", () => {
  let page;
  beforeAll(async () => {
    page = await openPreviewBook(site);
    await page.book.newSheet("Mine");
    await openScreen(page, "share");
  });

  test("a copy waits for a word when a formula has no result", async () => {
    const entries = [`=_xldudf_${PMAX}`, `=_xldudf_${PMAX}*2`, "=A1+1", `=${PMAX}+tpyo`, "=NOSUCH(1)"];
    await page.book.write(
      page.book.at("A1"),
      entries.map((formula) => [{ formula }]),
    );
    await press(page, "copy");
    await expectSaid(page, /would lack:\s+Results for Mine!A1, Mine!A2, Mine!A4\./);
    await inspect(page, "share-asks");
  });

  test("stuck formulas are re-entered, and one that is misspelt is named", async () => {
    await press(page, "reenter");
    await expectSaid(page, /re-entered: 3\.\s+Still #NAME\?: Mine!A4\./);
    expect((await page.book.cells())[0]).toEqual([{ formula: `=${PMAX}`, value: NOMINAL }]);
  });

  test("the copy has values, and the sheet keeps its formulas", async () => {
    await page.book.write(page.book.at("A4"), [[null]]);
    const before = await page.book.cells();
    const { name, bytes } = await downloadedBy(page, () => press(page, "copy"));
    const { value, formula } = cellsOf(bytes, 1);
    expect([name, value("A1"), formula("A1"), formula("A3").text]).toEqual([
      "Gearsheet (values).xlsx",
      NOMINAL,
      undefined,
      "A1+1",
    ]);
    expect(await page.book.cells()).toEqual(before);
    expect(page.failures).toEqual([]);
  });
});

async function openedCopy(page) {
  await expectSaid(page, /open as a new workbook|як нову книгу/);
  const opened = await page.evaluate("window.host.opened");
  expect(opened).toHaveLength(1);
  return Buffer.from(opened[0], "base64");
}

describe("in Excel", () => {
  let page;
  const cells = { A1: { f: `_xldudf_${PMAX}`, v: 918.1955225 }, A2: { f: "A1*2", v: 1836.391045 } };
  beforeAll(async () => {
    page = await openExcelBook(site, { locale: "uk-UA", colorScheme: "dark" });
    await openScreen(page, "share");
  });

  test("the copy is made from the file, slice by slice, and opens as a new workbook", async () => {
    // Bytes that don't pack, so that the file takes two slices.
    const picture = createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(4_300_000));
    const file = xlsx({ S: cells }, { parts: { "xl/media/a.png": picture } });
    await offerFile(page, file);
    await press(page, "copy");
    const copy = await openedCopy(page);
    const { value, formula } = cellsOf(copy);
    expect([value("A1"), formula("A1"), formula("A2").text]).toEqual([NOMINAL, undefined, "A1*2"]);
    expect(changedParts(file, copy)).toEqual(["xl/worksheets/sheet1.xml"]);
    expect(await page.evaluate("window.host.held")).toBe(0);
  });

  test("a copy that Excel won't open is downloaded", async () => {
    await offerFile(page, xlsx({ S: cells }), { opens: false });
    const { bytes } = await downloadedBy(page, () => press(page, "copy"));
    expect(cellsOf(bytes).formula("A1")).toBeUndefined();
  });

  test("where Excel gives out no file, the copy is of bare values, after a warning", async () => {
    await page.book.write(page.book.at("B2"), [[{ formula: `=${PMAX}` }, "=text"]]);
    await expect.poll(() => page.book.value("B2")).toEqual(NOMINAL);
    await offerFile(page);
    await press(page, "copy");
    await expectSaid(page, /Усе форматування/);
    await inspect(page, "share-uk-dark");
    expect(await page.evaluate("window.host.opened")).toEqual([]);
    await press(page, "copy-anyway");
    const { value, formula } = cellsOf(await openedCopy(page));
    expect([value("B2"), formula("B2"), value("C2"), formula("C2")]).toEqual([NOMINAL, undefined, "=text", undefined]);
  });

  test("stuck formulas are re-entered, also in Russian Excel, but not on a protected sheet", async () => {
    await page.evaluate((call) => {
      const { book } = window.host;
      book.addSheet("Locked");
      const stick = (sheet, row, formula, code) =>
        sheet.cells.set(`${row},0`, { row, column: 0, formula, value: { code } });
      stick(book.sheets[0], 4, `=[2]!_xldudf_${call}`, "#NAME?");
      stick(book.sheets[0], 5, `=${call}`, "#ИМЯ?");
      stick(book.sheets[1], 0, `=${call}`, "#NAME?");
      book.sheets[1].isProtected = true;
    }, PMAX);
    await press(page, "reenter");
    await expectSaid(page, /формул: 2\.\s+Не вдалося записати: Locked!A1\. The sheet is protected/);
    const mended = [{ formula: `=${PMAX}`, value: NOMINAL }];
    await expect.poll(() => page.book.read(page.book.at("A5:A6"))).toEqual([mended, mended]);
    expect(page.failures).toEqual([]);
  });
});
