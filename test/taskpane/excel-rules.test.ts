import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { HOIST, sheet } from "../functions/tables/sheets.js";
import { openSite } from "../support/browser.js";
import { openAddin } from "../support/excel.js";
import { figure, fill, openExample, openScreen, press, settled, typedIn } from "../support/pane.js";
import { openExcelBook, openPreviewBook } from "../support/workbooks.js";

// What Microsoft's pages say that Excel does, played by the stand-in.

const TABLE = "z1 | z2 | m | helix | b | Power | Speed | x1\n19 | 76 | 4 | 0 | 50 | 11 | 960 | 0.3";
const HOIST_PMAX = expect.closeTo(HOIST, 4);

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

async function insert(page, action = "insert") {
  await settled(page);
  await press(page, action);
  await page.getByText("Inserted in").waitFor();
}

async function connect(page) {
  await page.book.select(page.book.at("A1"));
  await openScreen(page, "connect");
  await press(page, "read");
}

describe("a Table, which takes in what is written against it", () => {
  let page;
  const width = () => page.evaluate("window.host.book.tables[0].area.columns");
  beforeAll(async () => {
    page = await openExcelBook(site);
    await page.book.write(page.book.at("A1"), sheet(TABLE));
    const table = { name: "Gears", area: page.book.at("A1:H5"), columns: sheet(TABLE)[0] };
    await page.evaluate((only) => void (window.host.book.tables = [only]), table);
  });

  test("is left a column by Connect", async () => {
    await connect(page);
    await insert(page);
    await expect.poll(() => page.book.value("J2")).toEqual(HOIST_PMAX);
    expect(await width()).toBe(8);
  });

  test("is left a row by a job's block", async () => {
    await page.book.select(page.book.at("A6"));
    await openExample(page, "gear-pair");
    await press(page, "insert");
    await page.getByText("touches the table Gears").waitFor();
    expect(await page.locator("[data-action=replace]").count()).toBe(0);
    await insert(page, "below");
    expect(await page.evaluate("window.host.book.tables[0].area.rows")).toBe(5);
  });

  test("does spoil a spill that is put there", async () => {
    await page.book.write(page.book.at("I1"), [[{ formula: '=GEAR_TABLE("pmax",A1:H2)' }]]);
    await expect.poll(() => page.book.value("I1")).toBe("#SPILL!");
    expect(await width()).toBe(9);
  });
});

test("on the web, more than 5 MB of cells is written and read", async () => {
  const page = await openExcelBook(site, { platform: "Web" });
  const outcome = await page.evaluate(async () => {
    const area = { sheet: "Sheet1", row: 2, column: 1, rows: 25_000, columns: 1 };
    const notes = Array.from({ length: area.rows }, (_, row) => [`Примітка ${row} ${"я".repeat(140)}`]);
    await window.driven.write(area, notes);
    const cells = await window.driven.read(area);
    const atOnce = await window.Excel.run((context) => {
      context.workbook.worksheets.getItem("Sheet1").getRangeByIndexes(2, 1, area.rows, 1).load("values");
      return context.sync();
    }).catch(({ code }) => code);
    return [cells.length, cells.every(([{ value }], row) => value === notes[row][0]), atOnce];
  });
  expect(outcome).toEqual([25_000, true, "ResponsePayloadSizeLimitExceeded"]);
});

const UNDO_SIDES = {
  Excel: { open: () => openExcelBook(site, { sets: { ExcelApi: "1.20" } }), undo: "window.host.undo()" },
  "the preview": { open: () => openPreviewBook(site), undo: "window.preview.api.undo()" },
};

describe.each(Object.entries(UNDO_SIDES))("one Undo in %s", (_, { open, undo }) => {
  let page;
  const values = async () =>
    (await page.book.cells()).map((line) => line.map(({ value, formula }) => formula ?? value));
  beforeAll(async () => void (page = await open()));

  test("takes back Connect's results, and leaves the table connected", async () => {
    await page.book.newSheet("Table");
    await page.book.write(page.book.at("A1"), sheet(TABLE));
    await connect(page);
    await insert(page);
    await expect.poll(() => page.book.value("I2")).toEqual(HOIST_PMAX);
    await page.evaluate(undo);
    await expect.poll(values).toEqual(sheet(TABLE));
    await page.book.select(page.book.at("A2"));
    await openScreen(page, "connect");
    await page.getByText("Designs calculated: 1 of 1.").waitFor();
  });

  test("puts back a block that was replaced, and the design keeps its values", async () => {
    await page.book.newSheet("Block");
    await openExample(page, "gear-pair");
    await insert(page);
    const [first, marks] = [await values(), await page.book.marks()];
    await fill(page, { E: 170_000 });
    const [pmax, z1] = [await figure(page, "pmax"), await typedIn(page, "z1")];
    await press(page, "update");
    await expect.poll(async () => Object.keys(await page.book.marks()).some((id) => !(id in marks))).toBe(true);
    await page.locator(".differs").waitFor({ state: "detached" });
    expect(await values()).not.toEqual(first);

    await page.evaluate(undo);
    await expect.poll(values).toEqual(first);
    expect(await page.book.marks()).toEqual(marks);
    await openScreen(page, "gear-pair");
    await settled(page);
    expect([await figure(page, "pmax"), await typedIn(page, "z1")]).toEqual([pmax, z1]);
    expect(page.failures).toEqual([]);
  });
});

test("an Excel that refuses to merge the steps still gets the whole block", async () => {
  const page = await UNDO_SIDES.Excel.open();
  await page.evaluate("window.host.refusesMerging = true");
  await openExample(page, "gear-pair");
  await insert(page);
  const shown = async () => (await page.book.cells()).find((line) => line[1].value === "pmax")[2].value;
  await expect.poll(shown).toBeCloseTo(await figure(page, "pmax"), 6);
});

test("the cell's menu opens a pane that was never shown at Explain, and later brings it back there", async () => {
  const [, command] = /ContextMenuCell[^]*<FunctionName>(\w+)</.exec(readFileSync("manifest.xml", "utf8"));
  const page = await openExcelBook(site, { hidden: true });
  await page.book.write(page.book.at("A1"), [[{ formula: "=GEAR_PMAX(23.5,88,10,24.517,100,670,800)" }]]);
  for (let times = 0; times < 2; times++) {
    expect(await page.evaluate((name) => window.host.command(name), command)).toBe(0);
    await page.getByText("23.5 must be a whole number").first().waitFor();
    await openScreen(page, "share");
  }
});

test("a browser with no lookbehind is told what to update", async () => {
  const page = await openAddin(site, { hidden: true, locale: "ru-RU" });
  await page.addInitScript(() => {
    window.RegExp = new Proxy(RegExp, {
      construct: (real, args) => new real(...(String(args[0]).includes("(?<=") ? ["("] : args)),
    });
  });
  await page.reload();
  await expect.poll(() => page.locator("#pane").innerText()).toMatch(/слишком стар.*16\.4/);
});
