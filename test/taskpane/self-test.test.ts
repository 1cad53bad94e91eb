import { afterAll, beforeAll, expect, test } from "vitest";
import { forOffice } from "../../files/xlsx/for-office.js";
import { storeNamed } from "../../files/xlsx/add-in-store.js";
import { openSite } from "../support/browser.js";
import { HOSTED_OFFICE_JS, offerFile } from "../support/excel.js";
import { inspect, openScreen, press } from "../support/pane.js";
import { openExcelBook } from "../support/workbooks.js";
import { xlsx } from "../support/xlsx.js";

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

async function opened(options) {
  const page = await openExcelBook(site, { permissions: ["clipboard-read", "clipboard-write"], ...options });
  await openScreen(page, "self-test");
  return page;
}

/** Runs the checks in an Excel whose file stores a call under this name, and gives the copied report. */
async function report(page, storedAs) {
  await press(page, "run-checks");
  const sheet = await (await page.waitForFunction("window.host.book.sheets[1]?.name")).jsonValue();
  const file =
    storedAs && forOffice(xlsx({ [sheet]: { A1: { f: `${storedAs}(1)`, v: 1 } } }), { store: storeNamed("central") });
  await offerFile(page, file);
  await page.locator("[data-tally]").waitFor({ timeout: 240_000 });
  await press(page, "copy-text");
  return page.evaluate("navigator.clipboard.readText()");
}

const workbookState = (page) =>
  page.evaluate(() => {
    const { sheets, names, customXml, selection } = window.host.book;
    return [sheets.map(({ name, cells }) => [name, [...cells]]), names, customXml, selection.sheet.name, selection.row];
  });

test("every check passes, and the workbook is left as it was", { timeout: 300_000 }, async () => {
  const page = await opened({ locale: "uk-UA", sets: { ExcelApi: "1.20" } });
  await page.book.write(page.book.at("B3"), [["mine"]]);
  await page.book.select(page.book.at("B3"));
  const before = await workbookState(page);
  const copied = await report(page, "_xldudf_GEAR_PMAX");
  expect(copied).toMatch(/ExcelApi 1\.20\nDisplay uk-UA[^]*--store central[^]*Failed: 0\. Not checked: 0\.$/);
  await inspect(page, "self-test-uk");
  expect(await workbookState(page)).toEqual(before);
  expect(page.requested.filter((url) => !url.startsWith(site.url) && !url.startsWith(HOSTED_OFFICE_JS))).toEqual([]);
  expect(page.failures).toEqual([]);
});

test("an Excel that differs is found out, check by check", { timeout: 300_000 }, async () => {
  const page = await opened();
  await page.evaluate(() => {
    const { host } = window;
    const [{ callAll }, { write }] = [host, host.book];
    // It is wrong in one function, and drops the apostrophe that keeps text as text.
    host.callAll = async (calls) => (calls[0][0] === "ECC_FORCE" ? [[true, [[1]]]] : callAll(calls));
    host.book.write = (area, typed) =>
      write(
        area,
        typed.map((line) => line.map((each) => (each === "'007" ? 7 : each))),
      );
  });
  const copied = await report(page, "_xldudf__GEAR_PMAX");
  expect(copied.split("\n").filter((line) => /^(FAILED|skipped)/.test(line))).toEqual([
    expect.stringMatching(/^FAILED: Every function.*ECC_FORCE: A\d+ holds 1, and should hold \d/),
    expect.stringMatching(/^FAILED: Excel stores.*"_xldudf__GEAR_PMAX", and not "_xldudf_GEAR_PMAX"/),
    expect.stringMatching(/^FAILED: Text stays text. C1 holds 7, and should hold "007"/),
    expect.stringMatching(/^skipped: Excel accepts an insertion as one step/),
  ]);
  await inspect(page, "self-test-failed");
  expect(await page.evaluate("window.host.book.sheets.length")).toBe(1);
});

test("a workbook that takes no new sheet is not written to", async () => {
  const page = await opened();
  await page.evaluate("window.host.book.isProtected = true");
  await press(page, "run-checks");
  await page.getByText("could not be added: The workbook is protected. Try it in a new workbook.").waitFor();
  expect(await page.book.usedAreas()).toEqual([]);
});
