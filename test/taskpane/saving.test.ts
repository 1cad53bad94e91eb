import { zipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fileIn } from "../../taskpane/saving/link.js";
import { openSite, screenshot } from "../support/browser.js";
import { openAddin } from "../support/excel.js";
import { inspect, openExample, press } from "../support/pane.js";
import { downloadedBy } from "../support/preview.js";

// Excel for Mac ignores a download from a pane, and so does the stand-in when it plays one.

let site, mac, browser;
beforeAll(async () => {
  site = await openSite();
  mac = await openAddin(site, { platform: "Mac", locale: "uk-UA", permissions: ["clipboard-read", "clipboard-write"] });
  browser = await mac.context().newPage();
  await openExample(mac, "eccentric-drive");
});
afterAll(() => site.close());

async function passedBy(action) {
  await action();
  await mac.waitForFunction("window.host.browsed.length > 0");
  return mac.evaluate("window.host.browsed.pop()");
}

async function savedInBrowser() {
  const { name, bytes } = await downloadedBy(browser, () => browser.getByRole("button", { name: "Зберегти" }).click());
  return { name, content: Buffer.from(bytes).toString() };
}

test("on a Mac a DXF is saved through the user's browser, and the server never sees it", async () => {
  await browser.goto(await passedBy(() => mac.getByRole("button", { name: "DXF" }).click()));
  await screenshot(browser, "save-page");
  expect(await savedInBrowser()).toEqual({
    name: expect.stringMatching(/^wheel-.*\.dxf$/),
    content: expect.stringMatching(/^999\nGearsheet outline[^]*LWPOLYLINE[^]*EOF\s*$/),
  });
  expect(mac.requested.filter((url) => url.length > 200)).toEqual([]);
});

test("so is a report; and a link that was cut short gives no file until the copied one is pasted", async () => {
  await mac.bringToFront();
  await press(mac, "report");
  const link = await passedBy(() => press(mac, "save-report"));
  await inspect(mac, "saved-on-a-mac");
  await mac.locator(".page-foot [data-action=copy-text]").click();
  await mac.getByRole("button", { name: "Скопійовано" }).waitFor();

  await browser.goto(link.slice(0, -40));
  await browser.getByRole("textbox", { name: "немає цілого файлу" }).press("Control+V");
  expect(await savedInBrowser()).toEqual({
    name: "gearsheet-eccentric-drive.html",
    content: expect.stringMatching(/Звіт[^]*<\/html>\s*$/),
  });
  expect(mac.failures).toEqual([]);
});

test("a link gives only the kinds of file that the pane makes", () => {
  const linked = (name) => fileIn(`#${Buffer.from(zipSync({ [name]: new Uint8Array(3) })).toString("base64url")}`);
  expect(["a.dxf", "a.exe", "a.dxf.app"].map((name) => linked(name)?.name)).toEqual(["a.dxf", undefined, undefined]);
});
