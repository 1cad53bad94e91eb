import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openSite, screenshot } from "../support/browser.js";
import { cellFormula, cellValue, clickCell, openPreview, typeInCell, whenReady } from "../support/preview.js";

const NOMINAL = 918.1955225;

let site, page;
beforeAll(async () => {
  site = await openSite();
  page = await openPreview(site);
});
afterAll(() => site.close());

const expectCell = (address, want) =>
  expect.poll(() => cellValue(page, address)).toEqual(typeof want === "number" ? expect.closeTo(want, 4) : want);

test("it opens on gear pairs and bearings, calculated", async () => {
  await expectCell("L3", NOMINAL);
  await expectCell("I12", 0.8480015932);
  await screenshot(page, "preview");
});

test("a cell with an error shows its message", async () => {
  await clickCell(page, "L7");
  await expect.poll(() => page.getByText(/z1 = 8 interferes with the wheel's tip/).isVisible()).toBe(true);
  await screenshot(page, "preview-error");
});

test("typing offers the functions, then help on their arguments", async () => {
  await clickCell(page, "B16");
  await page.keyboard.type("=GEAR_PM", { delay: 20 });
  await expect
    .poll(() =>
      page
        .getByText(/The highest Hertz pressure anywhere/)
        .first()
        .isVisible(),
    )
    .toBe(true);
  await page.keyboard.type("AX(23,", { delay: 20 });
  await expect
    .poll(() =>
      page
        .getByText(/Negative for an internal wheel/)
        .first()
        .isVisible(),
    )
    .toBe(true);
  await screenshot(page, "preview-help");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
});

test("a typed formula follows its input", async () => {
  await typeInCell(page, "B18", "=GEAR_PMAX(B3,C3,D3,E3,F3,G3,H3,,,Z1)");
  await expectCell("B18", NOMINAL);
  await typeInCell(page, "G3", "167,5");
  await expectCell("B18", NOMINAL / 2);
  await expectCell("L3", NOMINAL / 2);
  await screenshot(page, "preview-typed");
});

test("a range spills", async () => {
  await typeInCell(page, "D18", "=GEAR_PMAX(B4,C4,D4,E4,F4,G4,H4,I3:I4,J3:J4,1.5)");
  await expectCell("D18", 1124.555257);
  await expectCell("D19", 974.2727977);
});

test("a number with two readings is left for the function to refuse", async () => {
  await typeInCell(page, "H5", "1,500");
  await expectCell("L5", "#VALUE!");
});

test("a formula may be typed with semicolons and decimal commas", async () => {
  await typeInCell(page, "F18", "=GEAR_PMAX(23;88;10;24,517;100;670;800)+0,05");
  await expectCell("F18", NOMINAL + 0.05);
  await typeInCell(page, "F19", "=2,5*2");
  await expectCell("F19", 5);
});

describe("the clipboard", () => {
  const keys = async (...pressed) => {
    for (const key of pressed) await page.keyboard.press(key, { delay: 300 });
  };
  const copied = () => page.evaluate("navigator.clipboard.readText()");
  async function paste(address, content) {
    await page.evaluate(
      (types) => {
        const blobs = Object.entries(types).map(([type, text]) => [type, new Blob([text], { type })]);
        return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
      },
      typeof content === "string" ? { "text/plain": content } : content,
    );
    await clickCell(page, address);
    await keys("Control+v");
  }
  beforeAll(() => page.context().grantPermissions(["clipboard-read", "clipboard-write"]));

  test("never takes a decimal comma for thousands", async () => {
    await paste("B21", "24,517");
    await expectCell("B21", "24,517");
    await paste("B22", "1,500\t20\n");
    await expectCell("B22", "1,500");
    await paste("B23", "24,517\t2,5\n");
    await expectCell("B23", 24.517);
    const fromExcel = String.raw`<style>table {mso-displayed-decimal-separator:"\,";} .a {mso-number-format:"0\.000";}</style>`;
    await paste("B24", {
      "text/html": `${fromExcel}<table><tr><td class=a>1,500</td></tr></table>`,
      "text/plain": "1,500",
    });
    await expectCell("B24", 1.5);
  });

  test("keeps every digit of a narrow column", async () => {
    await page.evaluate("void window.preview.api.getActiveSheet().worksheet.setColumnWidth(4, 30)");
    await clickCell(page, "E3");
    await keys("Control+c");
    await expect.poll(copied).toBe("24.517");
    await clickCell(page, "E21");
    await keys("Control+Shift+v");
    await expectCell("E21", 24.517);
  });

  test("copies spilled results: as values, or as the formula that spills them", async () => {
    await page.evaluate('void window.preview.api.getActiveSheet().worksheet.getRange("H18").setFormula("={1;2}/3")');
    await expectCell("H19", 2 / 3);
    await clickCell(page, "H18");
    await keys("Shift+ArrowDown", "Control+c");
    await expect.poll(copied).toMatch(/^0\.3333\d+\r?\n0\.6666\d+$/);
    for (const [column, key] of [
      ["I", "Control+v"],
      ["J", "Control+Shift+v"],
    ]) {
      await clickCell(page, `${column}18`);
      await keys(key);
      await expectCell(`${column}19`, 2 / 3);
      await expectCell(`${column}18`, 1 / 3);
    }
    expect([await cellFormula(page, "I18"), await cellFormula(page, "J18")]).toEqual(["={1;2}/3", ""]);
    await keys("Escape");
  });
});

test("a spill makes the sheet as long as it needs", async () => {
  await page.evaluate('void window.preview.api.getActiveSheet().worksheet.getRange("K1000").setFormula("={1;2;3}")');
  await expect
    .poll(() => page.evaluate("window.preview.api.getActiveSheet().worksheet.getMaxRows()"))
    .toBeGreaterThan(1002);
  await expectCell("K1002", 3);
});

test("in Russian the grid's menus are Russian, a point still makes a number, and the example fits 1280 px", async () => {
  const russian = await openPreview(site, { locale: "ru-RU", viewport: { width: 1280, height: 720 } });
  await typeInCell(russian, "E5", "24.5");
  await expect.poll(() => cellValue(russian, "E5")).toBe(24.5);
  await russian
    .locator("#grid")
    .getByText(/[а-я]{5}/)
    .first()
    .waitFor();
  const spare = await russian.evaluate(() => {
    const { endX } = window.preview.api.getActiveSheet().worksheet.getRange("M3").getCell();
    return document.querySelector("canvas[id^=univer-sheet-main-canvas]").clientWidth - endX;
  });
  expect(spare).toBeGreaterThan(12);
  await screenshot(russian, "preview-ru");
  await russian.context().close();
});

test("a reload keeps the work, even straight after an edit", async () => {
  await typeInCell(page, "G3", "2680");
  await page.reload();
  await whenReady(page);
  await expectCell("B18", NOMINAL * 2);
  await expectCell("D19", 974.2727977);
  expect(page.failures).toEqual([]);
});
