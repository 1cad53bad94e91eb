import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { poModule } from "../../scripts/translations/compile.js";
import { parseArea } from "../../files/xlsx/area.js";
import { openAddin } from "./excel.js";
import { openPreview } from "./preview.js";

// Either side of the Workbook interface, behind one driver. `page.book` has the interface's methods, and `at`.

let excelSide;

const poFiles = {
  name: "po",
  setup: (bundle) =>
    bundle.onLoad({ filter: /\.po$/ }, ({ path }) => ({ contents: poModule(readFileSync(path, "utf8")) })),
};

function drive(page, newSheet) {
  let sheet = "Sheet1";
  const extras = {
    /** The area at an address on the newest sheet. */
    at(address) {
      return { sheet, ...parseArea(address) };
    },
    /** Adds an empty sheet, with A1 selected. */
    newSheet: (name) => page.evaluate(newSheet, (sheet = name)),
    /** Every cell from A1 to the last that is used. */
    async cells() {
      const used = (await page.book.usedAreas()).find((area) => area.sheet === sheet);
      if (!used) return [];
      return page.book.read({
        sheet,
        row: 0,
        column: 0,
        rows: used.row + used.rows,
        columns: used.column + used.columns,
      });
    },
    value: async (address) => (await page.book.read(extras.at(address)))[0][0].value,
  };
  const remote =
    (method) =>
    (...args) =>
      page.evaluate(([name, sent]) => window.driven[name](...sent), [method, args]);
  page.book = new Proxy(extras, { get: (own, name) => own[name] ?? remote(name) });
  return page;
}

/** The add-in under Office.js. The built pane keeps its Workbook to itself, so the tests get a second from the source. */
export async function openExcelBook(site, options) {
  const page = await openAddin(site, options);
  excelSide ??= build({
    entryPoints: ["taskpane/workbook/excel-workbook.ts"],
    bundle: true,
    write: false,
    globalName: "side",
    plugins: [poFiles],
  });
  await page.addScriptTag({ content: `${(await excelSide).outputFiles[0].text}; window.driven = side.excelWorkbook;` });
  return drive(page, (name) => window.host.book.addSheet(name));
}

export async function openPreviewBook(site, options) {
  const page = await openPreview(site, options);
  await page.evaluate("void (window.driven = window.preview.workbook)");
  return drive(page, (name) => void window.preview.api.getActiveWorkbook().insertSheet(name).activate());
}
