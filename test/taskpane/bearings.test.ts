import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { outlineDxf } from "../../files/dxf.js";
import { wheelOutline } from "../../src/eccentric/outline.js";
import { openSite } from "../support/browser.js";
import { expectNear, value } from "../support/call.js";
import { openAddin } from "../support/excel.js";
import { figure, fill, inspect, openScreen, settled } from "../support/pane.js";

let site, page;
beforeAll(async () => {
  site = await openSite();
  page = await openAddin(site, { locale: "uk-UA", colorScheme: "dark" });
  page.on("console", (message) => message.type() === "error" && page.failures.push(message.text()));
});
afterAll(() => site.close());

const picker = () => page.locator(".pane select").first();
const summary = () => page.locator(".summary").innerText();

async function pick(label) {
  await picker().selectOption({ label });
  await settled(page);
}

test("a size's balls are said to be inferred, or not to be known", async () => {
  await openScreen(page, "thrust-bearing");
  await fill(page, { bearing: 8320 });
  await page.locator("[data-field=balls]").getByText("8320").waitFor();

  await fill(page, { bearing: 51211 });
  await fill(page, { load: "300 кгс", eccentricity: 0 });
  // Kuzmenko's second example, corrected.
  expectNear(await figure(page, "wear"), 0.01291, 5e-4);
  await page.getByText(/8211.*Koyo/).waitFor();

  await fill(page, { eccentricity: 30, hours: 20_000 });
  await inspect(page, "thrust-bearing-off-axis");
  await fill(page, { eccentricity: 40 });
  await page.locator("[data-field=eccentricity]").getByText("36,25").waitFor();
  expect(page.failures).toEqual([]);
});

test("a test's constants join the bearing already entered, and give back the test's groove", async () => {
  await openScreen(page, "thrust-bearing");
  await fill(page, {
    bearing: "",
    balls: 10,
    ball_diameter: 8,
    pitch_diameter: 40,
    load: 1000,
    eccentricity: 0,
    hours: 500,
  });
  const path = value("BEARING_RATING", "path", 1000, 10, 8, 1000, 500, 0.1, "E=190000");

  await openScreen(page, "wear-test");
  await page.locator(".form summary").click();
  const readings = { paths: `${path / 100}\n${path / 10}\n${path}`, half_widths: "0,25\n0,3\n0,36" };
  await fill(page, { ball_load: 100, ball_diameter: 8, E: 190_000, ...readings });
  await inspect(page, "wear-test-dark");
  await page.getByRole("button", { name: "Застосувати до підшипника" }).click();
  await page.locator("[data-figure=half_width]").waitFor();
  // kw is carried to four digits, and the groove goes as its sixth root or so.
  expectNear(await figure(page, "half_width"), 0.36, 1e-4);
  expect(await summary()).not.toMatch(/припрацювання/);
  expect(page.failures).toEqual([]);
});

test("the DXF is the outline on show, and a wheel that can't be driven fails", async () => {
  await openScreen(page, "eccentric-drive");
  await pick("подовжена");
  await inspect(page, "eccentric-drive-elongated");
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: /DXF/ }).click();
  const download = await downloading;
  const vertices = (drawing) =>
    drawing
      .split("LWPOLYLINE")[1]
      .match(/^[12]0\n.+$/gm)
      .map((group) => Number(group.slice(3)));
  const drive = { z: 11, radius: 40, throw: 5, rollerRadius: 3 };
  expect(download.suggestedFilename()).toBe("wheel-z11-R40-e5-r3.dxf");
  expect(vertices(readFileSync(await download.path(), "utf8"))).toEqual(
    vertices(outlineDxf(wheelOutline(drive, 0.001, Infinity), 0.001)).map((each) => expect.closeTo(each, 6)),
  );

  await fill(page, { throw: 7, roller_radius: 10 });
  expect(await summary()).toMatch(/жоден ролик не веде/);
  await inspect(page, "eccentric-drive-lost");
  expect(page.failures).toEqual([]);
});
