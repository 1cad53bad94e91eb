import { readFileSync } from "node:fs";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { INPUT_FILL, NOTE_COLOUR } from "../../../taskpane/workbook/workbook.js";
import { openSite } from "../../support/browser.js";
import { openExcelBook, openPreviewBook } from "../../support/workbooks.js";

// What the pane relies on, asked of both sides. Each side says only how to see what the interface can't read back.

const SIDES = {
  "Excel, under Office.js": {
    open: openExcelBook,
    defineName: ([name, formula]) => void (window.host.book.names[name] = formula),
    looks({ row, column }) {
      const { formats, widths } = window.host.book.sheets.at(-1);
      const { NumberFormat, Bold = false, Fill, Colour } = formats.get(`${row},${column}`);
      return { format: NumberFormat, bold: Bold, fill: Fill, colour: Colour, width: widths[column] / 0.75 };
    },
    pictures: () => window.host.book.sheets.at(-1).pictures.map((each) => [each.AltTextDescription, each.Width / 0.75]),
  },
  "the preview": {
    open: openPreviewBook,
    defineName: ([name, formula]) =>
      void window.preview.api.getActiveWorkbook().insertDefinedName(name, formula.slice(1)),
    looks({ row, column }) {
      const sheet = window.preview.api.getActiveWorkbook().getActiveSheet();
      const { n, bl, bg, cl } = sheet.getRange(row, column).getCellStyleData();
      return {
        format: n?.pattern,
        bold: bl === 1,
        fill: bg?.rgb,
        colour: cl?.rgb,
        width: sheet.getColumnWidth(column),
      };
    },
    pictures: () =>
      [...document.querySelectorAll(".pictures img")].map((each) => [each.alt, each.parentNode.offsetWidth]),
  },
};

const PAIR = "88,10,24.517,100,670,800";
const NOMINAL = expect.closeTo(918.1955225, 5);

let site;
beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

describe.each(Object.entries(SIDES))("%s", (_, side) => {
  let page, book, at;
  let sheets = 0;
  beforeAll(async () => {
    page = await side.open(site);
    ({ book } = page);
    ({ at } = book);
  });
  beforeEach(() => book.newSheet(`Bob's ${++sheets}`));
  afterAll(() => page.context().close());

  test("reads back numbers, text and blanks, and null clears a cell", async () => {
    await book.write(at("B2"), [
      [1.5, "Шестерня"],
      [0, 7],
    ]);
    await book.write(at("C3"), [[null]]);
    expect(await book.read(at("B2:C3"))).toEqual([
      [{ value: 1.5 }, { value: "Шестерня" }],
      [{ value: 0 }, { value: null }],
    ]);
  });

  test("text stays text, whatever it looks like", async () => {
    const texts = ["=1+1", "+A1", "-A1", "@SUM(A1)", "007", "1,5", "TRUE", "'quoted", "1/2", "50%", "<b>bold</b>"];
    await book.write(at("A1"), [texts]);
    expect(await book.cells()).toEqual([texts.map((value) => ({ value }))]);
  });

  test("a formula is live, and an error is read as its code", async () => {
    const formula = `=GEAR_PMAX(A1,${PAIR})`;
    await book.write(at("A1"), [[23, { formula }]]);
    await expect.poll(() => book.read(at("B1"))).toEqual([[{ formula, value: NOMINAL }]]);
    await book.write(at("A1"), [[23.5]]);
    await expect.poll(() => book.value("B1")).toBe("#VALUE!");
  });

  test("finds a spill from its corner or from within, and counts it as used", async () => {
    expect((await book.usedAreas()).map(({ sheet }) => sheet)).not.toContain(at("A1").sheet);
    await book.write(at("B2"), [[{ formula: `=GEAR_PATH(23,${PAIR},0,0,0,"points=3")` }]]);
    await expect.poll(() => book.spillAround(at("C4"))).toMatchObject({ row: 1, column: 1 });
    const spill = await book.spillAround(at("C4"));
    expect(await book.spillAround(at("B2"))).toEqual(spill);
    expect(await book.spillAround(at("A1"))).toBeUndefined();
    expect(await book.read(at("C4"))).toEqual([[{ value: expect.any(Number) }]]);
    expect((await book.usedAreas()).at(-1)).toEqual(spill);
  });

  test("selects an area, on another sheet too", async () => {
    const earlier = at("C5:D9");
    await book.newSheet("Later");
    await book.select(earlier);
    expect(await book.selection()).toEqual(earlier);
  });

  test("looks up a defined name in any case", async () => {
    await page.evaluate(side.defineName, ["Teeth", "=Later!$A$1"]);
    expect(await book.definitionOf("TEETH", at("A1").sheet)).toBe("=Later!$A$1");
    expect(await book.definitionOf("Tooth", at("A1").sheet)).toBeUndefined();
  });

  test("formats cells, and widens a column but never narrows it", async () => {
    await book.format([
      { area: at("A1:A2"), numberFormat: "0.000", look: "input", width: 200 },
      { area: at("A2"), look: "heading", width: 120 },
      { area: at("A2"), look: "note" },
    ]);
    await book.format([{ area: at("A1"), width: 100 }]);
    expect(await page.evaluate(side.looks, at("A2"))).toEqual({
      format: "0.000",
      bold: true,
      fill: INPUT_FILL,
      colour: NOTE_COLOUR,
      width: 200,
    });
  });

  test("floats a picture, and leaves the cells alone", async () => {
    await book.write(at("B2"), [[5]]);
    const png = readFileSync("assets/icon-64.png", "base64");
    await book.addPicture(at("B2"), { title: "Pressure", png, width: 64, height: 64 });
    await expect.poll(() => page.evaluate(side.pictures)).toEqual([["Pressure", 64]]);
    expect(await book.value("B2")).toBe(5);
  });

  test.each([
    ["cells", (n) => book.write(at("A1"), [[n]])],
    ["selection", (n) => book.select(at(`B${n}`))],
  ])("reports changes of the %s to each watcher until it stops", async (event, change) => {
    await page.evaluate((name) => {
      window.heard = [0, 0];
      window.stops = [0, 1].map((i) => window.driven.watch(name, () => window.heard[i]++));
    }, event);
    await book.selection();
    await change(1);
    await page.waitForFunction("window.heard.every((count) => count > 0)");
    await page.evaluate("window.stops[0](); window.heard = [0, 0]");
    await change(2);
    await page.waitForFunction("window.heard[1] > 0");
    expect(await page.evaluate("window.stops[1](); window.heard[0]")).toBe(0);
  });

  test("clears an area, and no more", async () => {
    await book.write(at("A1"), [[1, { formula: "=A1+1" }, 3]]);
    await book.clear(at("A1:B1"));
    expect(await book.read(at("A1:C1"))).toEqual([[{ value: null }, { value: null }, { value: 3 }]]);
  });

  test("a spill that is cleared while it is being calculated leaves nothing behind", async () => {
    const formula = `=GEAR_PATH(23,${PAIR},0,0,0,"points=3")`;
    await page.evaluate(
      async ([first, second, entries]) => {
        const started = new Promise(
          (resolve) => window.preview?.api.getFormula().calculationStart(resolve) ?? resolve(),
        );
        await window.driven.write(first, entries);
        await started;
        await window.driven.clear(first);
        await window.driven.write(second, entries);
      },
      [at("A1"), at("A9"), [[{ formula }]]],
    );
    await expect.poll(() => book.value("B10")).toBeTypeOf("number");
    expect(await book.read(at("A1:B2"))).toEqual(Array(2).fill([{ value: null }, { value: null }]));
  });

  test("keeps the pane's text as it is, and only the latest", async () => {
    for (const kept of ['{"name":"<Шестерня> & ]]> \\"x\\""}', "{}"]) {
      await book.keep(kept);
      expect(await book.kept()).toBe(kept);
    }
  });

  test("marks areas, moves a mark, and removes one", async () => {
    await book.mark({ mone: at("B2"), mtwo: at("C3:D9") });
    expect(await book.marks()).toEqual({ mone: at("B2"), mtwo: at("C3:D9") });
    await book.mark({ mone: null, mtwo: at("A1") });
    expect(await book.marks()).toEqual({ mtwo: at("A1") });
  });

  test("a sheet that is gone is a rejection", async () => {
    await expect(book.read({ ...at("A1"), sheet: "Gone" })).rejects.toThrow("Gone");
    expect(page.failures).toEqual([]);
  });
});
