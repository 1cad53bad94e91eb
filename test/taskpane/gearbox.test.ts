import { afterAll, beforeAll, expect, test } from "vitest";
import { openSite } from "../support/browser.js";
import { figure, fill, openExample, savedReport, settled, verdict } from "../support/pane.js";
import { openAddin } from "../support/excel.js";

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

test("a duty leads to a design, to a change of it, to one report, and to a stage's own check", async () => {
  const page = await openAddin(site, { locale: "uk-UA" });
  const take = (name) => page.getByRole("button", { name }).click();
  await openExample(page, "gearbox");
  await page.getByRole("button", { name: /^Взяти цей варіант.*\(1\)/ }).click();
  await page.locator('[name="gears.0.z1"]').waitFor();
  expect((await verdict(page)).tone).toBe("pass");

  await fill(page, { "shafts.1.bearing": "209" });
  expect(await verdict(page)).toEqual({ tone: "fail", words: expect.stringContaining("Вал 2, ресурс підшипників") });
  await take("Підібрати вали заново");
  await expect.poll(() => figure(page, "verdict")).toBe("pass");

  const { words } = await savedReport(page);
  for (const heading of ["Частоти обертання, потужності та моменти", "Ступінь 2: ", "Вал 3: Шпонка колеса"])
    expect(words).toContain(heading);
  expect(words).not.toMatch(/NaN|undefined/);

  const margin = await figure(page, "margin");
  await take(/^Перевірити цей ступінь.*\(2\)/);
  await page.locator('[name="z1"]').waitFor();
  await settled(page);
  expect(await figure(page, "verdict")).toBe("pass");
  expect(await figure(page, "margin")).toBeGreaterThanOrEqual(margin - 1e-3);
  expect([...page.failures, ...page.outside]).toEqual([]);
});
