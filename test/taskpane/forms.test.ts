import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { LOCOMOTIVE } from "../../taskpane/elements/gear/jobs/gear-groups.js";
import { GEAR_PAIR_JOB } from "../../taskpane/elements/gear/jobs/gear-pair.js";
import { openSite, screenshot } from "../support/browser.js";
import { call } from "../support/call.js";
import { expectAccessible, figure, fill, inspect, openExample, openScreen, settled } from "../support/pane.js";
import { openExcelBook } from "../support/workbooks.js";

// The form and Insert, under Office.js.

const NOMINAL = expect.closeTo(918.1955225, 5);

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

describe("in English", () => {
  let page, book, at;
  let sheets = 0;
  const field = (name) => page.locator(`[data-field=${name}]`);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const pmax = () => figure(page, "pmax");
  const rowOf = async (name) => (await book.cells()).find((row) => row[1]?.value === name);
  const inserted = (corner) => page.locator(".page-foot").getByText(`Inserted in ${corner}:`).waitFor();

  async function bind(name, address) {
    await book.select(at(address));
    await field(name).locator(".bind").click();
  }

  beforeAll(async () => {
    page = await openExcelBook(site);
    ({ book } = page);
    ({ at } = book);
  });
  beforeEach(async () => {
    await book.newSheet(`Sheet ${++sheets}`);
    await openExample(page, GEAR_PAIR_JOB.id);
  });
  afterEach(() => expect(page.failures).toEqual([]));
  afterAll(() => page.context().close());

  test("results follow typing, with a decimal comma or another unit", async () => {
    await fill(page, { helix: "24,517", width: "10 cm" });
    expect(await pmax()).toEqual(NOMINAL);
    // Hertz: four times the load gives twice the pressure.
    await fill(page, { power: 4 * 670 });
    expect((await pmax()) / 2).toEqual(NOMINAL);
  });

  test("the bar jumps to the charts, which are drawn on arrival and give values on hover", async () => {
    await press("Charts");
    await expect.poll(() => page.locator("[aria-current=location]").textContent()).toBe("Charts");
    const plot = page.locator(".chart", { hasText: "Pressure along" }).locator(".plot > svg");
    await plot.locator("circle").first().hover({ force: true });
    await expect.poll(() => plot.textContent()).toContain("918.2\u00a0MPa");
  });

  test("a torque is labelled as one", async () => {
    await fill(page, { power: "8000 Nm" });
    expect(await page.locator("[data-field=power] label").textContent()).toMatch(/^Pinion torque/);
  });

  test("a folded option is found by name, and is passed to the formulas", async () => {
    await page.getByText("More options").click();
    await page.getByRole("searchbox").fill("KH");
    await fill(page, { KH: 4 });
    expect((await pmax()) / 2).toEqual(NOMINAL);
    await inspect(page, "options");
    await press("Insert");
    await inserted("A1");
    await expect.poll(async () => (await rowOf("pmax"))[2].value / 2).toEqual(NOMINAL);
  });

  test("what is typed beside a list stands, unless an arrow key picks from the list", async () => {
    await openScreen(page, "wear-and-scuffing");
    async function type(name, typed, ...keys) {
      await page.locator(`[name=${name}]`).fill("");
      await page.keyboard.type(typed);
      for (const key of keys) await page.keyboard.press(key);
      return page.locator(`[name=${name}]`).inputValue();
    }
    expect(await type("oil", "10", "Tab")).toBe("10");
    expect(await type("oil", "15", "Enter")).toBe("15");
    expect(await type("material1", "45 improved", "Tab")).toBe("45 improved");
    expect(await type("oil", "15", "ArrowDown", "Enter")).toBe("220");
    await page.locator("[name=material1]").click();
    await screenshot(page, "pane-materials");
    await page.keyboard.press("Tab");
    expect(await page.locator("[name=material1]").inputValue()).toBe("45 improved");
  });

  test("a wrong field says why, holds Insert back, and is one click away", async () => {
    await fill(page, { z2: "88.5" });
    expect(await field("z2").locator(".message").textContent()).toBe("Wheel teeth = 88.5 must be a whole number.");
    expect(await page.locator("[aria-invalid=true]").count()).toBe(1);
    expect(await page.locator("[data-action=insert]").isDisabled()).toBe(true);
    await page.locator(".summary .message").getByRole("button").click();
    expect(await page.evaluate("document.activeElement.name")).toBe("z2");
    await inspect(page, "wrong-field");
  });

  test("a bound field follows its cell, and Insert refers to that cell", async () => {
    await book.write(at("A1"), [[4 * 670]]);
    await bind("power", "A1");
    await expect.poll(async () => (await pmax()) / 2).toEqual(NOMINAL);
    await book.write(at("A1"), [[670]]);
    await expect.poll(pmax).toEqual(NOMINAL);

    await press("Insert");
    await page.getByRole("alertdialog", { name: "holds a cell that a field follows" }).waitFor();
    expect(await page.getByRole("button", { name: "Replace" }).count()).toBe(0);
    await press("Insert below the data");
    await inserted("A3");
    await expect.poll(async () => (await rowOf("pmax"))[2].value).toEqual(NOMINAL);
    expect((await rowOf("power"))[2].formula).toBe("=$A$1");
  });

  test("a field takes one cell, not a range", async () => {
    await bind("power", "A1:A2");
    expect(await field("power").getByRole("alert").textContent()).toBe("Select one cell first.");
  });

  test("Insert asks before overwriting, and Cancel changes nothing", async () => {
    await book.write(at("C4"), [["mine"]]);
    await book.format([{ area: at("A1:C60"), numberFormat: "@" }]);
    const before = await book.cells();
    await press("Insert");
    await page.getByRole("alertdialog", { name: "is not empty" }).waitFor();
    await inspect(page, "overwrite");
    await press("Cancel");
    await page.getByRole("alertdialog").waitFor({ state: "detached" });
    expect(await book.cells()).toEqual(before);

    await press("Insert");
    await press("Replace");
    await inserted("A1");
    await expect.poll(async () => (await rowOf("pmax"))[2].value).toEqual(NOMINAL);
  });

  test("Excel's refusal is shown, and the form keeps its contents", async () => {
    await page.evaluate("window.host.book.sheets.at(-1).isProtected = true");
    await press("Insert");
    await page.getByText("It could not be inserted: The sheet is protected.").waitFor();
    expect(await pmax()).toEqual(NOMINAL);
  });

  test("a cell's text is shown as text", async () => {
    const markup = "<img src=x id=made>";
    await book.write(at("A1"), [[markup]]);
    await bind("width", "A1");
    await expect
      .poll(() => field("width").locator(".message").allTextContents())
      .toEqual([expect.stringContaining(markup)]);
    expect(await field("width").locator("input").inputValue()).toBe(markup);
    expect(await page.locator("#made").count()).toBe(0);
  });

  test("a cell's text is never written back as a formula", async () => {
    // Typed into Excel, this would become a formula.
    const steel = "+ carburised 60 HRC";
    await book.write(at("H190"), [[steel]]);
    await bind("material1", "H190");
    await expect.poll(() => field("material1").locator("input").inputValue()).toBe(steel);
    await field("material1").locator(".bind").click();
    await book.select(at("A1"));
    await press("Insert");
    await inserted("A1");
    expect((await rowOf("material1"))[2]).toEqual({ value: steel });
  });

  test("a chart with a table behind it goes in as Excel's own, on the spilled columns", async () => {
    const { title, native } = GEAR_PAIR_JOB.charts.find((chart) => chart.native);
    await press(`Insert the chart: ${title.en}`);
    await page.getByText("Inserted in A1:").waitFor();
    const [chart] = await page.evaluate("JSON.parse(JSON.stringify(window.host.book.sheets.at(-1).charts))");
    expect(chart).toMatchObject({ type: "XYScatterLinesNoMarkers", Title: { Text: title.en } });
    expect(chart.Series.items).toHaveLength(native.y.length);

    const [, ...rows] = call(native.table.name, ...Object.values(LOCOMOTIVE));
    const [{ x, y }] = chart.Series.items;
    for (const [area, name] of [
      [x, native.x],
      [y, native.y[0]],
    ]) {
      const column = native.table.columns.findIndex((each) => each.name === name);
      await expect.poll(() => book.read(area)).toEqual(rows.map((row) => [{ value: expect.closeTo(row[column], 9) }]));
    }
  });

  test("any other goes in as a picture, clear of the data and of the last picture", async () => {
    const { title } = GEAR_PAIR_JOB.charts.find((chart) => !chart.native);
    const pictures = () => page.evaluate("window.host.book.sheets.at(-1).pictures");
    await book.write(at("B2"), [[1, 2]]);
    for (const count of [1, 2]) {
      await press(`Insert the chart: ${title.en}`);
      await expect.poll(pictures).toHaveLength(count);
    }
    const [first, second] = await pictures();
    expect(first).toMatchObject({ AltTextDescription: title.en, Left: 4 * 48, Top: 0 });
    expect(Buffer.from(first.png, "base64").subarray(1, 4).toString()).toBe("PNG");
    expect(second.Top).toBeGreaterThanOrEqual(first.Height);
    await expect.poll(async () => 15 * (await book.selection()).row).toBe(second.Top);
  });

  test("the keyboard alone goes from the home screen to formulas in the sheet, and back", async () => {
    const isFocused = (selector) => page.evaluate((each) => document.activeElement.matches(each), selector);
    async function tabTo(selector, key = "Tab") {
      for (let presses = 0; presses < 150 && !(await isFocused(selector)); presses++) await page.keyboard.press(key);
    }
    await book.write(at("A1"), [["mine"]]);
    await tabTo("[data-action=back]", "Shift+Tab");
    await page.keyboard.press("Enter");
    expect(await isFocused(`[data-opens=${GEAR_PAIR_JOB.id}]`)).toBe(true);
    await page.keyboard.press("Enter");
    await tabTo("[name=power]");
    await page.keyboard.type("2680");
    await settled(page);
    await tabTo("[data-action=insert]");
    await page.keyboard.press("Enter");
    await page.getByRole("alertdialog").waitFor();
    await page.keyboard.press("Escape");
    await page.getByRole("alertdialog").waitFor({ state: "detached" });
    await page.keyboard.press("Enter");
    await page.getByRole("alertdialog").waitFor();
    await page.keyboard.press("Enter");
    await inserted("A3");
    await expect.poll(async () => (await rowOf("pmax"))[2].value / 2).toEqual(NOMINAL);
  });

  test("the pane follows the theme as it changes", async () => {
    const background = () =>
      page
        .locator(".fui-FluentProvider")
        .first()
        .evaluate((each) => getComputedStyle(each).backgroundColor);
    expect(await background()).toBe("rgb(255, 255, 255)");
    await page.emulateMedia({ colorScheme: "dark" });
    await expect.poll(background).toBe("rgb(41, 41, 41)");
    await page.locator("[data-action=back]").click();
    await expectAccessible(page);
  });
});

test("Office's theme comes before the system's", async () => {
  const page = await openExcelBook(site, { colorScheme: "light", theme: { bodyBackgroundColor: 0x262626 } });
  expect(await page.locator(".pane").evaluate((each) => each.style.colorScheme)).toBe("dark");
  await page.context().close();
});

test.each([
  ["uk-UA", "Перевірити зубчасту пару", "Число зубів колеса = 88,5 має бути цілим числом.", "40Х поліпшення 280 HB"],
  ["ru-RU", "Проверить зубчатую пару", "Число зубьев колеса = 88,5 должно быть целым числом.", "40Х улучшение 280 HB"],
])("in %s, the words, the decimal comma and the pickers follow Office", async (locale, title, message, material) => {
  const page = await openExcelBook(site, { locale });
  await page.locator(".home").waitFor();
  await inspect(page, `home-${locale.slice(0, 2)}`);
  await openScreen(page, GEAR_PAIR_JOB.id);
  expect(await page.locator("h1").textContent()).toBe(title);
  expect(await page.locator("[name=helix]").inputValue()).toBe("24,517");
  expect(await page.locator("[data-figure=pmax] strong").first().textContent()).toBe("918,2");
  await fill(page, { z2: "88,5" });
  expect(await page.locator("[data-field=z2] .message").textContent()).toBe(message);
  await fill(page, { z2: 88 });

  await openScreen(page, "wear-and-scuffing");
  for (const [name, choice] of Object.entries({ material1: material, oil: "460" })) {
    await page.locator(`[name=${name}]`).click();
    await page.getByRole("option", { name: choice }).click();
    expect(await page.locator(`[name=${name}]`).inputValue()).toBe(choice);
  }
  await settled(page);
  expect(await page.locator("[aria-invalid=true]").count()).toBe(0);
  await page.context().close();
});
