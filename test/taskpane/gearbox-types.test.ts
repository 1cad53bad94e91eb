import { afterAll, beforeAll, expect, test } from "vitest";
import { openSite } from "../support/browser.js";
import { openAddin } from "../support/excel.js";
import { figure, fill, inspect, openExample, savedReport, settled, verdict } from "../support/pane.js";

let site;
let page;
beforeAll(async () => {
  site = await openSite();
  page = await openAddin(site, { locale: "en-US" });
});
afterAll(() => site.close());

test.each([
  ["bevel", { ratio: 14, count: 1 }, "Strength to ISO 10300", "spiral"],
  ["worm", { power: 2.2, ratio: 31.5, material2: "БрО10Ф1 chill" }, "Stage 1: Rating", "q"],
  ["planetary", { ratio: 25, grade: 6, count: 1 }, "Planet (1) and ring (2)", "planets"],
])(
  "a %s reducer is sized, drawn and reported, and its stage opens in its own job",
  async (type, duty, heading, field) => {
    await openExample(page, "gearbox");
    await fill(page, { type, ...duty });
    expect((await verdict(page)).words).toContain("Every part passes");
    await inspect(page, `gearbox-${type}`);
    expect(await page.locator(".chart[data-state=drawn]").count()).toBe(4);

    const { words } = await savedReport(page);
    expect(words).toContain(heading);
    expect(words).not.toMatch(/NaN|undefined/);

    await page.getByRole("button", { name: /^Check this stage.*\(1\)/ }).click();
    await page.locator(`[name="${field}"]`).waitFor();
    await settled(page);
    expect(await figure(page, "verdict")).toBe("pass");
    expect([...page.failures, ...page.outside]).toEqual([]);
  },
);
