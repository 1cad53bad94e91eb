import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { JOBS } from "../../../taskpane/elements/index.js";
import { openSite, screenshot } from "../../support/browser.js";
import { openAddin } from "../../support/excel.js";
import { expectAccessible, figure, fill, openScreen, savedReport, startDesign, settled } from "../../support/pane.js";

// The printed pages are left in screenshots/report-JOB_ID-{en,uk}.pdf.

/** A4 within the report's margins, in pixels. */
const PAGE = { width: 665, height: 990 };

let site;
const panes = {};
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

async function choose(page, action) {
  await page.locator("[data-action=report]").click();
  await page.locator(`[data-action=${action}]`).click();
}

test("KaTeX comes only when a report is asked for, and the printed report is that of the form", async () => {
  const page = await openAddin(site);
  const hasKatex = async () => {
    const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    const scripts = loaded.filter((name) => name.startsWith(site.url) && name.endsWith(".js"));
    return scripts.some((name) => readFileSync(name.replace(site.url, "dist/"), "utf8").includes("KaTeX parse error"));
  };
  await openScreen(page, "loaded-mesh");
  await fill(page, { width: 123 });
  expect(await hasKatex()).toBe(false);

  await page
    .context()
    .addInitScript(() => addEventListener("beforeprint", () => (parent.printed = document.body.textContent)));
  await choose(page, "print-report");
  await expect.poll(() => page.evaluate("window.printed")).toMatch(/Face width b123\smm/);
  expect(await page.evaluate("window.printed")).toContain((await figure(page, "KHbeta")).toFixed(3));
  expect(await hasKatex()).toBe(true);
  expect([...page.failures, ...page.outside]).toEqual([]);
});

test("a host that ignores printing gets a message, and a form with no results has no report", async () => {
  const page = await openAddin(site, { locale: "uk-UA" });
  await page.context().addInitScript(() => (window.print = () => undefined));
  await openScreen(page, "loaded-mesh");
  await choose(page, "print-report");
  await page.getByRole("alert").getByText("Діалог друку не відкрився").waitFor();
  await screenshot(page, "pane-report-blocked-uk");
  await expectAccessible(page);
  await fill(page, { z1: "" });
  expect(await page.locator("[data-action=report]").isDisabled()).toBe(true);
});

async function onPaper(html) {
  const page = await (panes.paper ??= site.newPage({ viewport: PAGE }));
  await page.emulateMedia({ media: "print" });
  await page.setContent(html);
  return page;
}

const summaryHeight = (page) => page.locator(".first-page").evaluate((each) => each.getBoundingClientRect().bottom);

test("the summary keeps to its page with many inputs, criteria and warnings", async () => {
  const pane = await openAddin(site, { locale: "uk-UA" });
  await startDesign(pane, "gear-pair", {
    ...{ standard: "iso", z1: 15, z2: 121, module: 2, helix: 28, width: 64, x1: 0, x2: 0, power: 2, speed: 975 },
    ...{ hours: 15000, KA: 1.25, material1: "40Х 280 HB", material2: "45 250 HB", grade: 9, supports: "overhung" },
    ...{ pattern: "favourable", load_floor: "no", regime: "II", peak: 2.2, drive: "truck", duty: "varying" },
  });
  const { html, words } = await savedReport(pane);
  expect(words).toMatch(/ще \d+/i);
  expect(await summaryHeight(await onPaper(html))).toBeLessThan(PAGE.height);
  await pane.context().close();
});

test.each(JOBS.flatMap((job) => ["en-US", "uk-UA"].map((locale) => [job.id, locale, job])))(
  "the report of %s in %s stands alone, has its charts and fits A4",
  async (id, locale, job) => {
    const pane = await (panes[locale] ??= openAddin(site, { locale, colorScheme: "dark" }));
    await openScreen(pane, id);
    await settled(pane);
    const { name, html } = await savedReport(pane);
    expect(name).toBe(`gearsheet-${id}.html`);

    const page = await onPaper(html);
    await page.pdf({ path: `screenshots/report-${id}-${locale.slice(0, 2)}.pdf`, format: "A4" });
    expect(await page.locator("figure > div > svg").count()).toBe(job.charts.length);
    const pastMargin = await page
      .locator("math, table, dd")
      .evaluateAll((all) =>
        all.filter((each) => each.getBoundingClientRect().right > innerWidth + 1).map((each) => each.textContent),
      );
    expect(pastMargin).toEqual([]);
    expect(await summaryHeight(page)).toBeLessThan(PAGE.height);
    expect([...pane.failures, ...page.failures, ...page.outside]).toEqual([]);
  },
);
