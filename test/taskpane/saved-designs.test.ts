import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openSite } from "../support/browser.js";
import { figure, openScreen, settled, typedIn } from "../support/pane.js";
import { chooseFile } from "../support/preview.js";
import { openPreviewBook } from "../support/workbooks.js";

// One workbook for each format of the pane's designs. They are never made again: a new format adds a new file.
// Each has a pair, typed in Russian and inserted, with a torque in kgf·m, a spectrum, and a value that only the pane has.

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

test.each(["designs-1.xlsx"])("the design in %s opens whole, and follows its cells", async (name) => {
  const page = await openPreviewBook(site, { locale: "ru-RU" });
  await chooseFile(page, name, readFileSync(`test/fixtures/saved/${name}`));
  await page.locator('[data-design="Зубчатая пара 1"]').waitFor();
  // A later release may word a result differently, and then says so.
  await page.addLocatorHandler(page.locator("dialog[open]"), () => page.keyboard.press("Escape"));
  await openScreen(page, "gear-pair");
  await settled(page);
  const fields = {
    standard: "gost",
    module: "2,5",
    power: "4,9 кгс·м",
    "aim.centre": "136,7",
    "spectrum.1.time": "0,8",
  };
  for (const [field, text] of Object.entries(fields))
    expect([field, await typedIn(page, field)]).toEqual([field, text]);

  const force = await figure(page, "Ft");
  await page.book.write({ sheet: "Редуктор", row: 8, column: 2 }, [[9.8]]);
  await expect.poll(() => figure(page, "Ft")).toBeCloseTo(2 * force, 6);
  expect(page.failures).toEqual([]);
});
