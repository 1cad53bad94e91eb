import { afterAll, beforeAll, expect, test } from "vitest";
import { openSite } from "../support/browser.js";
import { openAddin } from "../support/excel.js";
import { figure, fill, inspect, openScreen, settled } from "../support/pane.js";

let site;
let page;
beforeAll(async () => {
  site = await openSite();
  page = await openAddin(site, { locale: "en-US" });
  await openScreen(page, "shifts");
  await settled(page);
});
afterAll(() => site.close());

const field = async (name) => Number(await page.locator(`.pane [name="${name}"]`).inputValue());

/** Where shifts are on the map, by the scales that Plot leaves on its SVG. */
async function placeOnMap(x1, x2) {
  await page.locator(".chart", { hasText: "Map of the shifts" }).scrollIntoViewIfNeeded();
  // It is drawn again once it is in view.
  await page.evaluate(
    "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done, 100))))",
  );
  const map = page.locator(".pickable > svg");
  const position = await map.evaluate(
    (svg, [x, y]) => ({ x: svg.scale("x").apply(x), y: svg.scale("y").apply(y) }),
    [x1, x2],
  );
  return { map, position };
}

async function clickMap(x1, x2) {
  const { map, position } = await placeOnMap(x1, x2);
  await map.click({ position });
  await expect.poll(() => field("x1")).toBeCloseTo(x1, 1);
  await settled(page);
}

test("a click near the dashed line keeps the centre distance, and one elsewhere says what it gives", async () => {
  await clickMap(0.7, -0.12);
  await expect.poll(() => figure(page, "aw")).toBeCloseTo(615.222, 3);
  await clickMap(0.3, 1);
  expect(await field("x2")).toBeCloseTo(1, 1);
  await page.getByText(/^Your shifts give 62\d/).waitFor();
});

test("the map stays when the chosen shifts can't run, so that others can be chosen", async () => {
  await fill(page, { x1: 1.9, x2: -1 });
  await page.getByText("Check this field:").waitFor();
  await clickMap(0.4, 0.14);
  await page.getByText("Your shifts keep the limits").waitFor();
});

test("the map names what forbids a place, and a ring's shifts that can't mesh at all are interference", async () => {
  const hover = async (x1, x2) => {
    const { map, position } = await placeOnMap(x1, x2);
    await map.hover({ position });
    return map;
  };
  await (await hover(-0.9, 0.5)).getByText("Undercut").nth(1).waitFor();
  await fill(page, { z2: -60, "aim.centre": 204, x2: -0.5 });
  await expect.poll(() => figure(page, "aw")).toBeLessThan(210);
  await (await hover(1.5, 0.8)).getByText("Interference").nth(1).waitFor();
  await fill(page, { z2: 88, "aim.centre": 615.222, x1: 0.2, x2: 0.33592 });
  await expect.poll(() => figure(page, "aw")).toBeGreaterThan(615);
});

test("taking the calculated shifts lowers the pressure at the same centre distance", async () => {
  const before = await figure(page, "pmax");
  await page.getByRole("button", { name: "Take the calculated shifts" }).click();
  await expect.poll(() => figure(page, "pmax")).toBeLessThan(before);
  expect(await figure(page, "aw")).toBeCloseTo(615.222, 3);
  await page.getByText("Your shifts keep the limits").waitFor();
});

test.each([
  ["spur", { z1: 12, z2: 30, module: 3, helix: 0, width: 30, "aim.centre": 64, x1: 0.2, x2: 0.15, power: 5 }],
  ["internal", { z1: 20, z2: -45, module: 3, helix: 0, width: 30, "aim.centre": 38, x1: 0.3, x2: -0.48, power: 5 }],
])("every chart draws for a %s pair", async (name, pair) => {
  await fill(page, pair);
  await inspect(page, `shifts-${name}`);
  expect(await page.locator(".chart[data-state=drawn]").count()).toBe(4);
  expect(page.failures).toEqual([]);
});
