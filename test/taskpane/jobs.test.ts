import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { everyColumn } from "../../functions/cells/table-function.js";
import { JOBS } from "../../taskpane/elements/index.js";
import { fieldsOf, toTyped, typedGivens } from "../../taskpane/model/fields.js";
import { solveJob } from "../../taskpane/model/solve.js";
import { keywordIn } from "../../taskpane/words.js";
import { openSite, screenshot } from "../support/browser.js";
import { openAddin } from "../support/excel.js";
import { figures, inspect, openExample } from "../support/pane.js";
import { openPreviewBook } from "../support/workbooks.js";

// Every job in the list is tested here. For one: npx vitest run test/taskpane/jobs -t JOB_ID
// Its pictures are then in screenshots/pane-JOB_ID-{en,uk}.png. Three pages serve all the jobs.

let site;
const pages = {};
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

/** Ukrainian has the longest labels, and decimal commas. */
const preview = () => (pages.preview ??= openPreviewBook(site, { locale: "uk-UA" }));

/** The pane alone is much lighter than the preview. */
async function addin(locale, colorScheme) {
  const page = await openAddin(site, { locale, colorScheme });
  page.on("console", (message) => message.type() === "error" && page.failures.push(message.text()));
  return page;
}

/** Runs in the page. Words may run on over empty cells, but a number has only its own. Warnings are as long as they are. */
function cutOff(rows) {
  const sheet = window.preview.api.getActiveWorkbook().getActiveSheet();
  const shown = sheet.getRange(0, 0, rows.length, rows[0].length).getDisplayValues();
  const pen = document.createElement("canvas").getContext("2d");
  return rows.flatMap((cells, row) =>
    cells.flatMap(({ value, formula }, column) => {
      if (value === null || formula?.includes('("warnings"')) return [];
      const next =
        typeof value === "number" ? column + 1 : cells.findIndex((each, i) => i > column && each.value !== null);
      let room = next < 0 ? Infinity : -6;
      for (let i = column; i < next; i++) room += sheet.getColumnWidth(i);
      pen.font = `${sheet.getRange(row, column).getCellStyleData()?.bl ? "bold " : ""}11pt Arial`;
      return pen.measureText(shown[row][column]).width > room ? shown[row][column] : [];
    }),
  );
}

/** Univer rounds a result's last digits. */
const about = (value) =>
  typeof value === "number"
    ? expect.closeTo(value, 9 - Math.ceil(Math.log10(Math.abs(value) || 1)))
    : (value.code ?? value);

describe.each(JOBS.map((job) => [job.id, job]))("%s", (id, job) => {
  const solved = solveJob(job, typedGivens(fieldsOf(job), toTyped(job.example, "uk"), "uk"), "uk");

  test("names only fields and outputs that exist, and its example solves", () => {
    const fields = fieldsOf(job).map(({ name }) => name);
    const named = [
      ...job.groups.flatMap((group) => group.fields),
      ...job.steps.flatMap((step) => step.needs?.flat() ?? []),
    ];
    expect(named.filter((name) => !fields.includes(name))).toEqual([]);
    for (const { calls, show = [], headline = [], details = [], rowAction } of job.steps) {
      const outputs = (calls.outputs ?? (calls.columns ? everyColumn(calls) : [calls.result])).map(({ name }) => name);
      expect([...show, ...headline, ...details].filter((name) => !outputs.includes(name))).toEqual([]);
      if (typeof rowAction?.opens === "string") expect(JOBS.map((each) => each.id)).toContain(rowAction.opens);
    }
    for (const { table, x, y } of job.charts.flatMap(({ native }) => native ?? [])) {
      expect(table.columns.map(({ name }) => name)).toEqual(expect.arrayContaining([x, ...y]));
      expect(solved.result(table).rows.length).toBeGreaterThan(1);
    }
    expect(solved.steps.flatMap(({ problem }) => problem ?? [])).toEqual([]);
  });

  test("has a translation for every word that its lists offer", () => {
    const words = fieldsOf(job).flatMap(({ choices = [] }) => choices.filter((choice) => /[a-z]{3}/.test(choice)));
    expect(words.filter((word) => keywordIn(word, "uk", job.keywords) === word)).toEqual([]);
  });

  test("inserts formulas whose cells equal the pane's figures, and can be read", async () => {
    const page = await preview();
    await page.book.newSheet(id);
    await openExample(page, id);
    await page.locator("[data-action=insert]").click();
    await page.getByText(/^Вставлено в A1:/).waitFor();

    const results = async () =>
      (await page.book.cells())
        .filter(([, name, cell]) => /^=\w+\(/.test(cell.formula) && name.value !== "warnings")
        .map(([, name, cell]) => [name.value, cell.value ?? ""]);
    await expect.poll(results).toEqual((await figures(page)).map(([name, value]) => [name, about(value)]));

    for (const { step, table } of solved.steps.filter((each) => each.table)) {
      const spilled = async () => {
        const rows = await page.book.cells();
        const siblings = solved.steps.map((each) => each.step).filter(({ calls }) => calls === step.calls);
        const starts = rows[1].flatMap(({ formula }, i) => (formula?.startsWith(`=${step.calls.name}(`) ? i : []));
        const left = starts[siblings.indexOf(step)] ?? -1;
        return rows
          .slice(2, 2 + table.cells.length)
          .map((row) => row.slice(left, left + table.columns.length).map(({ value }) => value ?? ""));
      };
      await expect.poll(spilled).toEqual(table.cells.map((row) => row.map(about)));
    }
    expect(await page.evaluate(cutOff, await page.book.cells())).toEqual([]);

    await page.locator("[data-action=insert-chart]").first().click();
    await page.getByRole("img", { name: job.charts[0].title.uk, exact: true }).and(page.locator("img")).waitFor();
    await screenshot(page, `sheet-${id}`);
    expect([...page.failures, ...page.outside]).toEqual([]);
  });

  test.each([
    ["en-US", "light"],
    ["uk-UA", "dark"],
  ])("fits 320 px, draws its charts and is accessible in %s, %s", async (locale, theme) => {
    const page = await (pages[locale] ??= addin(locale, theme));
    await openExample(page, id);
    await inspect(page, `${id}-${locale.slice(0, 2)}`);
    expect([...page.failures.splice(0), ...page.outside]).toEqual([]);
    expect(await page.locator(".chart[data-state=drawn]").count()).toBe(job.charts.length);
  });
});
