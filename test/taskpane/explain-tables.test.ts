import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { CONVEYOR, HOIST, sheet } from "../functions/tables/sheets.js";
import { openSite } from "../support/browser.js";
import { value } from "../support/call.js";
import { figure, inspect, openScreen, press, settled, typedIn } from "../support/pane.js";
import { openPreviewBook } from "../support/workbooks.js";

let site, page;
let sheets = 0;
beforeAll(async () => {
  site = await openSite();
  page = await openPreviewBook(site);
});
afterEach(() => expect(page.failures).toEqual([]));
afterAll(() => site.close());

const messages = (tone) => page.locator(`.message.${tone}`).allTextContents();
const input = (name) => page.locator(`[data-input=${name}]`).textContent();
const expectFigure = (name, wanted) => expect.poll(() => figure(page, name)).toBeCloseTo(wanted, 4);

async function put(written, formulas = {}) {
  const { book } = page;
  await book.newSheet(`Table${++sheets}`);
  await book.write(book.at("A1"), sheet(written));
  for (const [address, formula] of Object.entries(formulas)) await book.write(book.at(address), [[{ formula }]]);
}

async function explain(address) {
  const area = page.book.at(address);
  await expect.poll(() => page.book.value(address)).not.toBeNull();
  await page.book.select(area);
  if (!(await page.locator("code.formula").count())) await openScreen(page, "explain");
  await page.getByRole("heading", { name: `${area.sheet}!${address}` }).waitFor();
}

const DRIVES = `
  Drive | z1 | z2 | m | β | b, cm | P, kW | n, rpm | x1 | Material
  Hoist | 19 | 76 | 4 | 0 | 5 | 11 | 960 | 0.3 | 40X 280 HB
  Winch | 14 | 20 | 4 | 0 | 5 | 11000 | 960 | 0 | 40X 280 HB
  Mixer | 25 | 99 | ? | 0 | 6 | 4 | 1450`;

test("a row of GEAR_TABLE has its inputs and warnings, and opens in the form on its own cells", async () => {
  await put(DRIVES, { L1: '=GEAR_TABLE("pmax; aw",A1:J4)' });
  await explain("L3");
  await page.getByText("Design 2 of 3.").waitFor();
  expect((await messages("advice")).join()).toMatch(/MPa[^]*undercut/);
  await explain("L4");
  expect(await messages("fail")).toEqual([expect.stringContaining('module = "?"')]);
  expect(await page.locator(".faulty").getAttribute("data-input")).toBe("module");
  await explain("L1");
  expect(await messages("note")).toEqual([expect.stringContaining("belongs to no design")]);

  await explain("L2");
  await expectFigure("pmax", HOIST);
  expect([await input("z1"), await input("width")]).toEqual([
    expect.stringMatching(/B2.*19/),
    expect.stringMatching(/F2.*5 cm/),
  ]);
  expect(await input("helix")).toMatch(/E2.*0/);
  await inspect(page, "explain-table-en");
  await press(page, "open-in-form");
  await expectFigure("pmax", HOIST);
  expect(await typedIn(page, "material2")).toBe("40X 280 HB");
  // Four times the width halves a spur pair's Hertz pressure. The cell is still in centimetres.
  await page.book.write(page.book.at("F2"), [[20]]);
  await expectFigure("pmax", HOIST / 2);
});

test("a result of Connect does too, with a value that was typed for all", async () => {
  await put("z1 | 25\nz2 | 99\nModule | 2.5\nHelix | 12.5\nWidth | 63\nPower | 7.5");
  await openScreen(page, "connect");
  await press(page, "read");
  await page.locator("[name=speed]").fill("1450");
  await page.getByText("Designs calculated: 1 of 1.").waitFor();
  await settled(page);
  await press(page, "insert");
  await explain("B7");
  await expectFigure("pmax", CONVEYOR);
  expect(await input("speed")).toContain("1450");
  await press(page, "open-in-form");
  await page.locator("[data-field=power] .source").waitFor();
  await expectFigure("pmax", CONVEYOR);
});

test("so do a pair from a list that has no width, a formula of `rate`, and a bearing", async () => {
  const picked = '=INDEX(GEAR_TABLE("aw",$A$1:$C$5),ROWS($A$1:A4),1)';
  await put("Stage | z | m\n1 | 24 | 4\n1 | 72 | 4\n2 | 20 | 3\n2 | 60 | 3", { E4: picked });
  await explain("E4");
  await expectFigure("aw", (3 * (20 + 60)) / 2);
  expect([await input("z2"), await messages("fail")]).toEqual([expect.stringMatching(/B5.*60/), []]);
  expect((await messages("advice")).join()).toContain("taken as spur");

  await put("Load, kgf | Balls | Ball diameter | rpm | Hours\n180 | 12 | 7.14 | 1000 | 1000", {
    G1: '=BEARING_TABLE("wear",A1:E2)',
  });
  await explain("G2");
  const wear = value("BEARING_WEAR", "180 kgf", 12, 7.14, 1000, 1000);
  await expectFigure("wear", wear);
  await press(page, "open-in-form");
  await expect.poll(() => typedIn(page, "load")).toBe("180 kgf");
});
