import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { calculate } from "../../cli/engine.js";
import { CATALOGUE } from "../../functions/catalogue.js";
import { DEVELOPMENT_ORIGIN } from "../../functions/metadata.js";
import { calculatedCell } from "../../functions/univer/cells.js";
import { GENERATED_PAGES } from "../../scripts/manual/generated-pages.js";
import { anchorOf } from "../../scripts/manual/help-pages.js";

const read = (path) => readFileSync(path, "utf8");
const PAGES = readdirSync("docs")
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

test.each(Object.keys(GENERATED_PAGES))("%s is current: if not, run `npm run docs`", (path) => {
  expect(read(path)).toBe(GENERATED_PAGES[path]());
});

test("every formula that the manual sets on a line of its own calculates in a sheet", async () => {
  const formulas = ["README.md", ...PAGES]
    .flatMap((path) => read(path).match(/(?<=^ {4})=[A-Z_]+\(.*\)$/gm) ?? [])
    .filter((formula) => !/…|\b[A-Z]\d+:[A-Z]/.test(formula));
  expect(formulas.length).toBeGreaterThanOrEqual(CATALOGUE.length);
  const sheets = formulas.map((f, i) => ({
    id: `s${i}`,
    name: `s${i}`,
    rowCount: 11_000,
    columnCount: 100,
    cellData: { 0: { 0: { f } } },
  }));
  const data = {
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
  };
  const firstCells = await calculate(data, "en", (workbook, univer) =>
    workbook.getSheets().map((sheet) => calculatedCell(univer, sheet.getSheet(), 0, 0)?.v),
  );
  expect(formulas.filter((_, i) => firstCells[i] === undefined || String(firstCells[i]).startsWith("#"))).toEqual([]);
});

test("each function's helpUrl opens its entry in the built site", () => {
  for (const { helpUrl, name } of JSON.parse(read("dist/functions.json")).functions) {
    const [path, anchor] = helpUrl.replace(DEVELOPMENT_ORIGIN, "dist").split("#");
    expect(read(path).includes(`<h2 id="${anchor}">${name}</h2>`), helpUrl).toBe(true);
  }
});

test.each(["README.md", ...PAGES])("the links of %s lead somewhere", (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target)) return true;
    return anchor && !(read(target).match(/(?<=^#+ ).*/gm) ?? []).map(anchorOf).includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(PAGES.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
