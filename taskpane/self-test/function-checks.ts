import { ADD_IN_PREFIX } from "../../files/xlsx/formula-spelling.js";
import { nameOfStore } from "../../files/xlsx/add-in-store.js";
import { ownStore } from "../../files/xlsx/add-in.js";
import { readWorkbook } from "../../files/xlsx/read.js";
import { CATALOGUE } from "../../functions/catalogue.js";
import { areaAddress, type Place } from "../../functions/cells/address.js";
import { columnCount, type Matrix, plainHost, toMatrix, VALUE_ERROR } from "../../functions/cells/cell.js";
import { callFunction } from "../../functions/cells/declaration.js";
import { languageOf, text } from "../../functions/language.js";
import { phrase } from "../../functions/messages/phrase.js";
import { VERSION } from "../../functions/version.js";
import { JOBS } from "../elements/index.js";
import { explain } from "../explain/explanation.js";
import { readFormulaCell } from "../explain/read-cell.js";
import { blockOf } from "../insert/block.js";
import { entryOf, NAME, VALUE } from "../insert/layout.js";
import { fieldsOf, toTyped, typedGivens } from "../model/fields.js";
import type { Job } from "../model/job.js";
import { sectionsOf } from "../model/sections.js";
import { solveJob } from "../model/solve.js";
import type { Entry } from "../workbook/workbook.js";
import { type Check, expectSame, Mismatch } from "./check.js";
import { CORNER, type Scratch } from "./scratch.js";
import { FINDINGS } from "./words.js";

/** The manual's first example, in MPa. */
const PRESSURE = 918.1955;
const pmax = ({ z1 = "23", power = "670", more = "" } = {}): { formula: string } => ({
  formula: `=GEAR_PMAX(${z1},88,10,24.517,100,${power},800${more})`,
});
const B1: Place = { row: 0, column: 1 };

const MANY_ROWS = 5000;

/** If this fails, the other checks of this file are not tried. */
export const FIRST_CALL: Check = {
  title: text("A function answers under its bare name"),
  async run(scratch) {
    await scratch.write([[pmax(), { formula: "=GEARSHEET_VERSION()" }]]);
    await scratch.expect([[PRESSURE, VERSION]]);
  },
};

/** Each function's example: its arguments one under another, and then its formula. */
async function everyFunction(scratch: Scratch): Promise<void> {
  const host = plainHost(languageOf(Office.context.displayLanguage));
  const rows: Entry[][] = [];
  const awaited: { name: string; place: Place; results: Matrix }[] = [];
  for (const each of CATALOGUE) {
    const args = each.example.map((argument) => toMatrix(argument) as Matrix);
    const references = args.map((cells) => {
      const area = scratch.area({ row: rows.length, column: 0 }, cells.length, columnCount(cells));
      rows.push(...cells.map((line) => line.map(entryOf)));
      return areaAddress(area);
    });
    const results = callFunction(each, args, host);
    awaited.push({ name: each.name, place: { row: rows.length, column: 0 }, results });
    rows.push([{ formula: `=${each.name}(${references.join(",")})` }], ...results.map(() => []));
    // The pane shows its progress between functions.
    await new Promise((resolve) => setTimeout(resolve));
  }
  const width = Math.max(...rows.map(({ length }) => length));
  await scratch.write(rows.map((line) => Array.from({ length: width }, (_, i) => line[i] ?? null)));
  for (const { name, place, results } of awaited) {
    await scratch.expect(results, place).catch((error: unknown) => {
      throw error instanceof Mismatch
        ? new Mismatch(phrase(FINDINGS.inFunction, { name, problem: error.words }))
        : error;
    });
  }
}

async function insertedJob(scratch: Scratch): Promise<void> {
  const job = JOBS[0] as Job;
  const solved = solveJob(job, typedGivens(fieldsOf(job), toTyped(job.example, "en"), "en"), "en");
  const { area, entries, styles } = blockOf(solved, scratch.area(CORNER));
  await scratch.workbook.format(styles);
  await scratch.write(entries);
  const listed = sectionsOf(solved.steps).flatMap(({ steps }) => steps.flatMap(({ figures }) => figures));
  let row = 0;
  for (const { measure, value } of listed) {
    // Two steps may each have a result of one name, and an input may have it too.
    const after = row;
    row = entries.findIndex((line, i) => i > after && line[NAME] === measure.name && typeof line[VALUE] === "object");
    await scratch.expect([[value]], { row, column: VALUE });
  }
  await scratch.workbook.clear(area);
}

export const FUNCTION_CHECKS: readonly Check[] = [
  {
    title: text("A range spills, and a bad or blank row spoils no other"),
    async run(scratch) {
      const teeth = [23, null, 23.5, { formula: "=NA()" }, { formula: "=NoSuchName" }, 23];
      await scratch.write(teeth.map((z1, row) => [z1, row === 0 ? pmax({ z1: "A1:A6" }) : null]));
      await scratch.expect(
        [PRESSURE, "", VALUE_ERROR, "#N/A", VALUE_ERROR, PRESSURE].map((cell) => [cell]),
        B1,
      );
      expectSame(await scratch.workbook.spillAround(scratch.area({ row: 2, column: 1 })), scratch.area(B1, 6));
    },
  },
  {
    title: text("A blank takes the default, units are read, and an impossible design is refused"),
    async run(scratch) {
      await scratch.write([[null, "670,0 кВт", pmax({ more: ",,,A1" }), pmax({ power: "B1" }), pmax({ z1: "23.5" })]]);
      await scratch.expect([[PRESSURE, PRESSURE, VALUE_ERROR]], { row: 0, column: 2 });
    },
  },
  {
    title: text("A result follows its input, and the pane hears of it"),
    async run(scratch) {
      await scratch.write([[670, pmax({ power: "A1" })]]);
      await scratch.expect([[PRESSURE]], B1);
      let isHeard = false;
      const stop = scratch.workbook.watch("cells", () => (isHeard = true));
      try {
        // Four times the load doubles a Hertz pressure.
        await scratch.write([[4 * 670]]);
        await scratch.expect([[2 * PRESSURE]], B1);
        await scratch.eventually(() => expectSame(isHeard, true));
      } finally {
        stop();
      }
    },
  },
  { title: text("Every function gives in a cell what it gives in the pane"), run: everyFunction },
  {
    title: text("One formula rates 5,000 rows"),
    async run(scratch) {
      await scratch.write(Array.from({ length: MANY_ROWS }, () => [670]));
      const start = performance.now();
      await scratch.write([[pmax({ power: `A1:A${MANY_ROWS}` })]], B1);
      await scratch.expect([[PRESSURE]], { ...B1, row: MANY_ROWS - 1 });
      const seconds = Math.round((performance.now() - start) / 100) / 10;
      return { is: "passed", detail: phrase(FINDINGS.seconds, { seconds }) };
    },
  },
  { title: text("An inserted job shows the pane's figures"), run: insertedJob },
  {
    title: text("Explain reads a formula and its inputs"),
    async run(scratch) {
      await scratch.write([[670, pmax({ power: "A1" })]]);
      await scratch.expect([[PRESSURE]], B1);
      const cell = await readFormulaCell(scratch.workbook, scratch.area(B1), "en");
      const explained = cell.calls[0] && explain(cell.calls[0], cell, "en");
      expectSame(
        [cell.formula, explained?.solved?.givens.power?.cells, explained?.isStale],
        [pmax({ power: "A1" }).formula, [[670]], false],
      );
    },
  },
  {
    title: text("Excel stores a formula as Gearsheet writes it in files"),
    async run(scratch) {
      await scratch.write([[pmax()]]);
      await scratch.expect([[PRESSURE]]);
      const file = await scratch.workbook.files.current();
      if (!file) return { is: "skipped", detail: FINDINGS.noFile };
      const workbook = readWorkbook(file.bytes);
      const [stored] = workbook.sheets.find(({ name }) => name === scratch.sheet)?.formulas.values() ?? [];
      expectSame(stored?.text.split("(")[0], `${ADD_IN_PREFIX}GEAR_PMAX`);
      const store = ownStore(workbook);
      return { is: "passed", detail: store && phrase(FINDINGS.store, { store: nameOfStore(store) }) };
    },
  },
];
