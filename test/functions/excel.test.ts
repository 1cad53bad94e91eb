import { afterAll, beforeAll, expect, test } from "vitest";
import { VERSION } from "../../functions/version.js";
import { openSite } from "../support/browser.js";
import { column } from "../support/call.js";
import { callInRuntime, openAddin } from "../support/excel.js";

const PAIR = [23, 88, 10, 24.517, 100, 670, 800];
const NOMINAL = expect.closeTo(918.1955225, 5);
const VALUE_ERROR = 7;

let site, page;
beforeAll(async () => {
  site = await openSite();
  page = await openAddin(site);
});
afterAll(() => site.close());

const pmax = (...args) => callInRuntime(page, "GEAR_PMAX", ...args);

test("a value, with omitted arguments sent as null or not sent at all", async () => {
  expect(await pmax(...PAIR, null, null, null, null)).toEqual([true, [[NOMINAL]]]);
  expect(await pmax(...PAIR)).toEqual([true, [[NOMINAL]]]);
  expect(await callInRuntime(page, "GEARSHEET_VERSION")).toEqual([true, [[VERSION]]]);
});

test("a range, in which a bad row keeps its message and an unused one is empty", async () => {
  expect(await pmax(column(23, 23.5, 0), ...PAIR.slice(1))).toEqual([
    true,
    column(NOMINAL, expect.objectContaining({ code: "#VALUE!", message: "z1 = 23.5 must be a whole number." }), ""),
  ]);
});

test("a blank cell, as the desktop and the web send it", async () => {
  expect(await pmax(...PAIR, 0, 0, 0, 0)).toEqual([true, [[NOMINAL]]]);
  expect(await pmax(...PAIR, [[null]], [[null]], [[null]], [[null]])).toEqual([true, [[NOMINAL]]]);
});

test("an error, with its message", async () => {
  expect(await pmax(8, 40, 3, 0, 30, 2, 960)).toEqual([
    false,
    expect.stringMatching(/^z1 = 8 interferes.*Use x1 ≥/),
    VALUE_ERROR,
  ]);
});

test("an error in an input cell passes through", async () => {
  const sent = { type: "CustomFunctionError", code: "#DIV/0!" };
  expect(await pmax(sent, ...PAIR.slice(1))).toEqual([true, [[expect.objectContaining({ code: "#DIV/0!" })]]]);
});

test.each(["#REF!", "#NAME?", "#SPILL!"])(
  "%s, which a function may not return, is named in a #VALUE!",
  async (code) => {
    const sent = { type: "CustomFunctionError", code };
    const message = `z1 refers to a cell that shows ${code}. Mend that cell.`;
    expect(await pmax(sent, ...PAIR.slice(1))).toEqual([false, message, VALUE_ERROR]);
    expect(await pmax(column(23, sent), ...PAIR.slice(1))).toEqual([
      true,
      column(NOMINAL, expect.objectContaining({ code: "#VALUE!", message })),
    ]);
  },
);

test("on the web, a result that would never arrive is refused in words", async () => {
  const web = await openAddin(site, { platform: "Web" });
  // Only the result's height leaves the page.
  const grid = (on, side) =>
    on.evaluate(async (length) => {
      const sweep = Array.from({ length }, (_, i) => 600 + i);
      const args = [[[23]], [[88]], [[10]], [[24.517]], [[100]], sweep.map((power) => [power]), [sweep]];
      const [[succeeded, result]] = await window.host.callAll([["GEAR_PMAX", args]]);
      return succeeded ? result.length : result;
    }, side);
  expect(await grid(web, 550)).toMatch(/5\.\d MB.*Split the range/);
  expect([await grid(web, 500), await grid(page, 550)]).toEqual([500, 550]);
});

test("messages follow Office's language", async () => {
  const ukrainian = await openAddin(site, { locale: "uk-UA" });
  expect(await callInRuntime(ukrainian, "GEAR_PMAX", 23.5, ...PAIR.slice(1))).toEqual([
    false,
    "z1 = 23,5 має бути цілим числом.",
    VALUE_ERROR,
  ]);
});
