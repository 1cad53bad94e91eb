import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { recalculate } from "../../cli/recalc/recalculate.js";
import { brokenPrefixes, staleValues } from "../../cli/recalc/report.js";
import { readWorkbook } from "../../files/xlsx/index.js";
import { SHEET_KEY } from "../../preview/saved-sheet.js";
import { openSite } from "../support/browser.js";
import { cellValue, chooseFile, typeInCell, whenReady } from "../support/preview.js";

// One file for each format that a release has saved. They are never made again: a new format adds a new file.
// Each holds a power in A1, which has a name; pressures in B1 and in the spill C1:C2; and text that looks like a formula.

const saved = (name) => readFileSync(`test/fixtures/saved/${name}`);
const NOMINAL = 918.1955225;

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

async function expectLive(page) {
  const expectCell = (address, value) => expect.poll(() => cellValue(page, address)).toBeCloseTo(value, 4);
  await expectCell("B1", NOMINAL);
  await expectCell("C2", NOMINAL / 2);
  expect(await cellValue(page, "D1")).toBe("=текст");
  await typeInCell(page, "A1", "2680");
  await expectCell("B1", 2 * NOMINAL);
  expect(page.failures).toEqual([]);
  await page.close();
}

test.each(["sheet-1.json.gz", "sheet-2.json.gz"])("the preview takes up its saved %s", async (name) => {
  const page = await site.newPage();
  await page.addInitScript(
    ([key, item]) => localStorage.setItem(key, item),
    [SHEET_KEY, saved(name).toString("latin1")],
  );
  await page.goto(site.url);
  await whenReady(page);
  await expectLive(page);
});

test.each(["workbook-1.xlsx"])("%s is up to date for recalc, and live in the preview", async (name) => {
  const { results } = recalculate(readWorkbook(saved(name)), "en");
  expect([results.size, staleValues(results), brokenPrefixes(results)]).toEqual([2, [], []]);

  const page = await site.newPage();
  await page.goto(site.url);
  await whenReady(page);
  await chooseFile(page, name, saved(name));
  await expectLive(page);
});
