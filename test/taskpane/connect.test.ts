import { afterAll, beforeAll, expect, test } from "vitest";
import { CONVEYOR, HOIST, sheet } from "../functions/tables/sheets.js";
import { openSite } from "../support/browser.js";
import { value } from "../support/call.js";
import { fill, inspect, openScreen, settled } from "../support/pane.js";
import { cellFormula, cellValue, openPreview } from "../support/preview.js";

let site, page;
beforeAll(async () => {
  site = await openSite();
  page = await openPreview(site);
});
afterAll(() => site.close());

/** Puts a table on a new sheet at B2, selects it or its first cell, and reads it in the pane. */
async function readTable(target, name, written, { whole = true } = {}) {
  await target.evaluate(
    async ([sheetName, cells, selectsAll]) => {
      const { api, workbook } = window.preview;
      api.getActiveWorkbook().insertSheet(sheetName).activate();
      const area = { sheet: sheetName, row: 1, column: 1, rows: cells.length, columns: cells[0].length };
      await workbook.write(area, cells);
      await workbook.select(selectsAll ? area : { ...area, rows: 1, columns: 1 });
    },
    [name, sheet(written), whole],
  );
  await openScreen(target, "connect");
  await target.locator("[data-action=read]").click();
}

const write = (sheetName, row, column, entry) =>
  page.evaluate(
    ([anchor, cell]) => window.preview.workbook.write(anchor, [[cell]]),
    [{ sheet: sheetName, row, column }, entry],
  );
const choices = (header) => page.locator(`[data-column="${header}"] select`);
const insert = () => page.locator("[data-action=insert]").click();
const expectCell = (address, wanted) => expect.poll(() => cellValue(page, address)).toBeCloseTo(wanted, 4);

// The user's own stress is right for the hoist, and 20% low for the conveyor.
const REGISTER = `
  Drive | z1 | z2 | m | β | Width of the blank | N | Drehzahl | x1 | σH, kgf/mm²
  Hoist | 19 | 76 | 4 | 0 | 5 | 11 | 960 | 0.3 | 41.2
  Conveyor | 25 | 99 | 2.5 | 12.5 | 6.3 | 7.5 | 1450 | 0 | 20.3
  Mixer | 25 | 99 | see drawing | 0 | 6 | 4 | 1450`;

test("corrects a mapping, lists the rows that differ, and inserts live results", async () => {
  await readTable(page, "Register", REGISTER);
  await settled(page);
  expect(await page.locator('[data-column="N"]').innerText()).toContain('could be "Power" / "Pinion speed"');
  expect(await page.locator("[data-action=insert]").isDisabled()).toBe(true);
  await inspect(page, "connect-unclear-en");

  await choices("Drehzahl").first().selectOption({ label: "Pinion speed" });
  await choices("Width of the blank").last().selectOption("cm");
  await page.getByText("differences in 1 of 2").waitFor();
  expect(await choices("N").first().inputValue()).toBe("input power");
  expect(await page.locator("[data-differences] tbody").innerText()).toMatch(/^Row 4\s+20.3\s+25.37\s+−20%$/);
  await page.getByText(/Row 5: module = "see drawing"/).waitFor();
  await page.getByRole("button", { name: "Row 4" }).click();
  await expect.poll(() => page.evaluate("window.preview.workbook.selection()")).toMatchObject({ row: 3, rows: 1 });

  await insert();
  await page.getByText("Inserted in L2:M5.").waitFor();
  await inspect(page, "connect-en");
  expect(await cellFormula(page, "L2")).toBe(
    '=GEAR_TABLE("pmax; sigma_H",$B$2:$K$105,"speed=Drehzahl; width=Width of the blank [cm]; trim=yes")',
  );
  await expectCell("L3", HOIST);
  await expectCell("L4", CONVEYOR);

  // Four times the power doubles a Hertz pressure, in the sheet and in the pane's comparison.
  await write("Register", 2, 7, 44);
  await expectCell("L3", 2 * HOIST);
  await page.getByText("differences in 2 of 2").waitFor();
  await fill(page, { tolerance: 60 });
  await page.getByText("no differences in 2").waitFor();

  await page.getByLabel("Find another result").fill("Fr");
  await page.locator("[name=Fr]").check();
  await settled(page);
  await insert();
  await page.getByText("Inserted in L2:N5.").waitFor();
  await expectCell("N4", value("GEAR_CONTACT", "Fr", 25, 99, 2.5, 12.5, 63, 7.5, 1450));
  expect(page.failures).toEqual([]);
});

test("takes a typed value for a missing input, and overwrites nothing", async () => {
  await readTable(page, "Sideways", "z1 | 25\nz2 | 99\nModule | 2.5\nHelix | 12.5\nWidth | 63\nPower | 7.5");
  await page.getByText("No column gives speed").waitFor();
  await write("Sideways", 7, 1, "Checked in May");
  await fill(page, { speed: 1450 });
  await page.getByText("Designs calculated: 1 of 1.").waitFor();
  await insert();
  await expectCell("C9", CONVEYOR);
  expect(await cellValue(page, "B8")).toBe("Checked in May");
});

test("says so when the selection holds no table", async () => {
  await readTable(page, "Notes", "Call the foundry | Monday");
  await expect.poll(() => page.locator(".pane").innerText()).toContain("No headers were recognised.");
});

test("finds a table of bearings from one cell, in Ukrainian and in the dark", async () => {
  const dark = await openPreview(site, { locale: "uk-UA", colorScheme: "dark" });
  const written = `
    Осьове навантаження, кгс | Кількість кульок | Діаметр кульки | Частота обертання стенда | Час роботи, год | Знос, мкм
    180 | 12 | 7.14 | 1000 | 1000 | 35`;
  await readTable(dark, "Стенд", written, { whole: false });
  await dark.getByText("розбіжностей 1 із 1").waitFor();
  await inspect(dark, "connect-uk");
  await dark.getByRole("button", { name: "Так і є" }).click();
  await dark.getByRole("button", { name: "Так і є" }).waitFor({ state: "detached" });
  await settled(dark);
  await dark.locator("[data-action=insert]").click();
  await expect.poll(() => cellValue(dark, "H3")).toBeCloseTo(value("BEARING_WEAR", "180 kgf", 12, 7.14, 1000, 1000), 8);
  expect(await cellValue(dark, "H2")).toBe("wear [mm]");
});
