import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test } from "vitest";
import { JOBS } from "../../taskpane/elements/index.js";
import { openSite } from "../support/browser.js";
import { callInRuntime, HOSTED_OFFICE_JS, openAddin } from "../support/excel.js";
import { openScreen, settled } from "../support/pane.js";

// Excel starts the page unseen, for the functions' sake. The tests follow one such page, in order.

/** Words that survive minifying. */
const HEAVY = { React: "react.transitional.element", Fluent: "fui-", Plot: "plot-d6a7b5", KaTeX: "KaTeX parse error" };

let site, page;
beforeAll(async () => {
  site = await openSite();
  page = await openAddin(site, { hidden: true });
});
afterAll(() => site.close());

const loaded = () =>
  [...new Set(page.requested)]
    .filter((url) => url.startsWith(site.url))
    .map((url) => readFileSync(`dist/${url.slice(site.url.length)}`));
const libraries = () => Object.keys(HEAVY).filter((name) => loaded().some((file) => file.includes(HEAVY[name])));

test("under 400 kB gzipped loads before a formula answers, with no working and none of the pane's libraries", async () => {
  expect(await callInRuntime(page, "GEAR_PMAX", 23, 88, 10, 24.517, 100, 670, 800)).toEqual([
    true,
    [[expect.closeTo(918.1955, 3)]],
  ]);
  await page.waitForLoadState("networkidle");
  expect(libraries()).toEqual([]);
  expect(loaded().filter((file) => file.includes("YNT_share"))).toEqual([]);
  expect(loaded().reduce((sum, file) => sum + gzipSync(file).length, 0)).toBeLessThan(400_000);
});

test("if the pane can't be fetched it offers to try again", async () => {
  await page.route(`${site.url}web/**`, (route) => route.abort());
  await page.evaluate("window.host.showPane()");
  const retry = page.getByRole("button", { name: "could not be loaded" });
  await retry.waitFor();
  await page.unroute(`${site.url}web/**`);
  await retry.click();
  await expect.poll(() => page.locator("h1").allTextContents()).toEqual(["What do you need to do?"]);
});

test("React and the charts come with the pane, and KaTeX only with a report", async () => {
  await openScreen(page, JOBS[0].id);
  await settled(page);
  expect(libraries()).toEqual(["React", "Fluent", "Plot"]);
});

test("nothing was asked of any other site but Office.js", () => {
  expect(page.outside).toEqual([]);
  const isExpected = (url) => url.startsWith(site.url) || url.startsWith(HOSTED_OFFICE_JS);
  expect(page.requested.filter((url) => !isExpected(url))).toEqual([]);
});
