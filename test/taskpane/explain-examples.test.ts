import { expect, test } from "vitest";
import { CATALOGUE } from "../../functions/catalogue.js";
import { exampleFormula } from "../../functions/help.js";
import { explain } from "../../taskpane/explain/explanation.js";
import { readFormulaCell } from "../../taskpane/explain/read-cell.js";
import { fieldsOf } from "../../taskpane/model/fields.js";
import { call } from "../support/call.js";

async function explainCell(formula, value) {
  const workbook = { read: async () => [[{ formula, value }]] };
  const cell = await readFormulaCell(workbook, { sheet: "Sheet1", row: 0, column: 0 }, "en");
  return explain(cell.calls[0], cell, "en");
}

test.each(CATALOGUE.map((each) => [each.name, each]))("explains the example of %s", async (name, declared) => {
  const [[value]] = call(name, ...declared.example);
  const { calls, error, isStale, solved, job } = await explainCell(exampleFormula(declared), value);
  expect([calls, error, isStale ?? false]).toEqual([declared, undefined, false]);
  if (typeof value === "number" && solved) expect(solved.steps[0].figures[0].value).toBe(value);
  if (!job) return;

  // The form that takes the design over must have a place for all of it.
  expect(fieldsOf(job).map((field) => field.name)).toEqual(expect.arrayContaining(Object.keys(solved.givens)));
});

test("notices a cell that no longer holds what its inputs give", async () => {
  expect(await explainCell("=GEAR_PMAX(23,88,10,24.517,100,670,800)", 900)).toMatchObject({ isStale: true });
});

test("names the options that the form would leave out of a rating", async () => {
  const rating = (options) => `=GOST_RATING("margin",21,75,3,0,30,5,1450,1000,"40Х","40Х",0,0,"${options}")`;
  expect((await explainCell(rating("grade=7"), 0)).leftOut).toEqual([]);
  expect((await explainCell(rating("grade=7; KH=2; sigma_Flim=300"), 0)).leftOut.sort()).toEqual(["KH", "sigma_Flim"]);
});
