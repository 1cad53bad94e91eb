import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { readWorkbook } from "../../files/xlsx/index.js";
import { openSite } from "../support/browser.js";
import { expectNear, value } from "../support/call.js";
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
import { downloadedBy } from "../support/preview.js";
import { openPreviewBook } from "../support/workbooks.js";

// An American office's day: size a pair to AGMA, check it, put it in the sheet and send it out, with no millimetre typed.

const STEELS = { material1: "carburised 58 HRC", material2: "carburised 58 HRC" };
const DUTY = { power: 40, speed: 1750, hours: 20000, ...STEELS };
const asFormula = (what, width) =>
  value("AGMA_RATING", what, 21, 67, "8 DP", 15, `${width} in`, "40 hp", 1750, 20000, ...Object.values(STEELS));

let site, page;
beforeAll(async () => {
  site = await openSite();
  page = await openPreviewBook(site);
  await page.book.newSheet("Inches");
});
afterEach(() => expect(page.failures).toEqual([]));
afterAll(() => site.close());

const rowNamed = async (name) => {
  const rows = await page.book.cells();
  const at = rows.findIndex((row) => row[1]?.value === name);
  return { label: rows[at][0].value, value: rows[at][2].value, at: `C${at + 1}` };
};

test("a pair is sized over the usual pitches, and its row opens in inches", async () => {
  await startDesign(page, "size", { standard: "agma", series: "inch", ...DUTY, ratio: 3.2 });
  expect((await verdict(page)).words).toMatch(/\(\d(?:\.5)?\sin\): z\s=\s\d+\/\d+, (?:8|10|12|16)\sDP/);
  await inspect(page, "inch-sizing");
  await page.locator(".row-action button").first().click();
  await page.locator('.pane [name="module"]').waitFor();
  expect(await typedIn(page, "module")).toMatch(/^(?:8|10|12|16)$/);
  expect(await typedIn(page, "power")).toBe("40");
});

test("plain numbers are inches, pitch and horsepower, and the results are in psi", async () => {
  await startDesign(page, "gear-pair", { z1: 21, z2: 67, module: 8, helix: 15, width: 2, ...DUTY });
  expectNear(await figure(page, "sigma_H"), asFormula("sigma_H [psi]", 2));
  expect(await page.locator("[data-field=module]").innerText()).toMatch(/Normal diametral pitch/);
  await inspect(page, "inch-pair");
});

test("going metric and back changes no value", async () => {
  await fill(page, { series: "metric" });
  expect(await typedIn(page, "width")).toBe("2 in");
  expectNear(await figure(page, "sigma_H"), asFormula("sigma_H", 2));
  await fill(page, { series: "inch" });
  expect(await typedIn(page, "width")).toBe("2");
});

test("the report is in the same units", async () => {
  const { words } = await savedReport(page);
  expect(words).toMatch(/Normal diametral pitch.{0,30}8 DP/);
  expect(words).toContain(`${Math.round(asFormula("sigma_H [psi]", 2))}\u00a0psi`);
});

test("the calculation sheet has the same design", async () => {
  const { bytes } = await downloadedBy(page, () => press(page, "calculation-sheet"));
  const rows = readWorkbook(bytes).sheets[0].values;
  expectNear(rows.findLast((row) => row?.[6] === "SH1")[3], asFormula("SH1", 2));
});

test("Insert writes inches and psi, and a number typed over an input is inches too", async () => {
  await press(page, "insert");
  await page.getByText("Inserted in A1:").waitFor();
  const width = await rowNamed("width");
  expect(width).toMatchObject({ label: "Face width, in", value: 2 });
  await page.book.write(page.book.at(width.at), [[2.5]]);
  await expect.poll(async () => (await rowNamed("sigma_H")).value).toBeCloseTo(asFormula("sigma_H [psi]", 2.5), 3);
  await expect.poll(() => typedIn(page, "width")).toBe("2.5");
  await settled(page);
});

test("Share makes that block a copy with ordinary formulas, and first lists what isn't live", async () => {
  await openScreen(page, "share");
  await press(page, "copy-native");
  await expect
    .poll(() => page.locator(".share").innerText())
    .toMatch(/Not all of the copy would be live:[^]*read once/);
  await inspect(page, "share-native");
  const { name, bytes } = await downloadedBy(page, () => press(page, "copy-anyway"));
  const { values, formulas } = readWorkbook(bytes).sheets.find((sheet) => sheet.name === "Inches");
  const row = values.findIndex((each) => each?.[1] === "sigma_H");
  expect(name).toMatch(/\(ordinary formulas\)\.xlsx$/);
  expect([...formulas.values()].find((each) => each.row === row).text).toMatch(/^AGMA_RATING!/);
  expectNear(values[row][2], asFormula("sigma_H [psi]", 2.5));
});
