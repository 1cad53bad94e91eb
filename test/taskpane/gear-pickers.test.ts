import { afterAll, beforeAll, expect, test } from "vitest";
import { openSite } from "../support/browser.js";
import { openAddin } from "../support/excel.js";
import { figure, fill, inspect, openExample, openScreen, settled } from "../support/pane.js";

let site;
let page;
beforeAll(async () => {
  site = await openSite();
  page = await openAddin(site, { locale: "uk-UA", colorScheme: "dark" });
});
afterAll(() => site.close());

async function pick(field, option) {
  await page.locator(`.pane [name="${field}"]`).click();
  await page.getByRole("option", { name: option, exact: true }).click();
  await settled(page);
}

test("a softer wheel from the list fails the pair, and a ring is rated to ISO alone", async () => {
  await openScreen(page, "gear-pair");
  await page.getByText("Міцність за ГОСТ 21354 достатня.").waitFor();
  await pick("material2", "45 нормалізація 190 HB");
  await page.getByText("Міцність за ГОСТ 21354 недостатня.").waitFor();
  await fill(page, { z2: -88, x2: -0.3 });
  await page.getByText("За ГОСТ 21354 не розраховано.").waitFor();
  await fill(page, { standard: "iso" });
  await page.getByText("Міцність за ISO 6336 недостатня.").waitFor();
  expect(await page.locator("[data-action=insert]").isEnabled()).toBe(true);
  await inspect(page, "gear-pair-ring-dark");
  expect(await page.locator(".chart[data-state=drawn]").count()).toBe(5);
});

test("a checked pair goes on to the choice of its shifts, at its own centre distance", async () => {
  await fill(page, { z2: 88, x1: 0.4, x2: 0.26 });
  await page.getByRole("button", { name: "Обрати зміщення" }).click();
  await expect.poll(() => figure(page, "x_sum")).toBeCloseTo(0.66, 3);
  await inspect(page, "shifts-dark");
});

test("a thicker oil from the list gives a thicker film", async () => {
  await openExample(page, "wear-and-scuffing");
  const before = await figure(page, "film");
  await pick("oil", "460");
  await expect.poll(() => figure(page, "film")).toBeGreaterThan(1.2 * before);
  await fill(page, { helix: 0 });
  await inspect(page, "wear-and-scuffing-spur-dark");
  expect(await page.locator(".chart[data-state=drawn]").count()).toBe(4);
  expect(page.failures).toEqual([]);
});
