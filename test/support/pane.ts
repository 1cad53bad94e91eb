import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { screenshot } from "./browser.js";

// Drives the pane, in the preview or under Office.js.

/** Opens a job or a screen by its id, from wherever the pane is. */
export async function openScreen(page, id) {
  await page.locator(".pane").waitFor();
  const back = page.locator("[data-action=back], [data-action=home]");
  if (await back.count()) await back.last().click();
  await page.locator(`[data-opens="${id}"]`).click();
}

/** Waits until the results are those of what is in the fields. */
export const settled = (page) => page.locator("[data-settled=true]").waitFor();

export async function fill(page, values) {
  for (const [name, value] of Object.entries(values)) {
    await settledIfNew(page, name);
    const box = page.locator(`.pane [name="${name}"]`).first();
    const kind = await box.evaluate((element) => element.type);
    if (kind === "radio") await page.locator(`.pane [name="${name}"][value="${value}"]`).check();
    else if (kind === "select-one")
      await box.selectOption((await box.locator(`[value="${value}"]`).count()) ? String(value) : "");
    else await box.fill(String(value));
  }
  await settled(page);
}

/** A field that isn't on show comes with another's choice, or is among the folded options. */
async function settledIfNew(page, name) {
  const isShown = () => page.locator(`.pane [name="${name}"]`).count();
  if (await isShown()) return;
  await settled(page);
  if (await isShown()) return;
  if (!(await page.locator(".form details[open]").count())) await page.locator(".form summary").click();
  if (await page.locator(".form .find").count()) await page.locator(".form .find input").fill(name);
}

export const press = (page, action) => page.locator(`[data-action=${action}]`).first().click();

async function fromMenu(page, action) {
  await press(page, "designs");
  await page.locator(`[role=menuitem][data-action=${action}]`).click();
  await page.getByRole("menu").waitFor({ state: "detached" });
}

/** Opens a job on a new design that holds just these values. */
export async function startDesign(page, id, values = {}) {
  await openScreen(page, id);
  await fromMenu(page, "new-design");
  await fill(page, values);
}

/** Opens a job on its own example, whatever design was in hand. */
export async function openExample(page, id) {
  await openScreen(page, id);
  await settled(page);
  if (await page.locator(".design-bar[data-untouched=false]").count()) await fromMenu(page, "open-example");
  await settled(page);
}

export const typedIn = (page, name) => page.locator(`.pane [name="${name}"]`).inputValue();

/** The colour and the words of what stands under the form. */
export async function verdict(page) {
  await settled(page);
  const summary = page.locator(".summary");
  return { tone: await summary.getAttribute("data-tone"), words: await summary.textContent() };
}

export async function savedReport(page) {
  await press(page, "report");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "save-report")]);
  const html = readFileSync(await download.path(), "utf8");
  return { name: download.suggestedFilename(), html, words: html.replace(/<style.*?<\/style>|<.*?>/gs, "") };
}

/** [name, unrounded value] for each figure that the pane shows. */
export function figures(page) {
  return page
    .locator("[data-figure]")
    .evaluateAll((rows) => rows.map(({ dataset }) => [dataset.figure, JSON.parse(dataset.value)]));
}

export const figure = async (page, name) => (await figures(page)).find(([each]) => each === name)?.[1];

export async function expectAccessible(page) {
  if (!(await page.evaluate("'axe' in window"))) await page.addScriptTag({ path: "node_modules/axe-core/axe.min.js" });
  const { violations } = await page.evaluate("axe.run('.pane', { resultTypes: ['violations'] })");
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}

/** Makes the window tall enough for the whole screen, checks it, and saves screenshots/pane-NAME.png. */
export async function inspect(page, name) {
  const usual = page.viewportSize();
  const body = page.locator(".page-body").first();
  const spare = () => body.evaluate((element) => element.scrollHeight - element.clientHeight);
  let height = usual.height;
  do {
    height += await spare();
    await page.setViewportSize({ ...usual, height });
    await expect.poll(() => page.locator(".chart[data-state=waiting]").count()).toBe(0);
  } while ((await spare()) > 0);
  await page.mouse.move(0, 0);
  await screenshot(page.locator(".pane"), `pane-${name}`);
  const overflows = await body
    .or(page.locator(".result-table"))
    .evaluateAll((all) => all.map((element) => element.scrollWidth - element.clientWidth));
  expect(Math.max(...overflows), "sideways overflow").toBe(0);
  await expectAccessible(page);
  await page.setViewportSize(usual);
}
