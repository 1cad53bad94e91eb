import { expect, test } from "vitest";
import { CATALOGUE } from "../../functions/catalogue.js";
import { exampleFormula } from "../../functions/help.js";
import { GEAR_PAIR_JOB } from "../../taskpane/elements/gear/jobs/gear-pair.js";
import { explain } from "../../taskpane/explain/explanation.js";
import { readFormulaCell } from "../../taskpane/explain/read-cell.js";
import { fieldsOf, ownName } from "../../taskpane/model/fields.js";
import { call } from "../support/call.js";
import { solveFields } from "../support/jobs.js";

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
  expect(fieldsOf(job).map((field) => ownName(field.name))).toEqual(expect.arrayContaining(Object.keys(solved.givens)));
});

test("notices a cell that no longer holds what its inputs give", async () => {
  expect(await explainCell("=GEAR_PMAX(23,88,10,24.517,100,670,800)", 900)).toMatchObject({ isStale: true });
});

test("names the options that the form would leave out", async () => {
  const mesh = (options) => `=GEAR_MESH("pmax",21,75,3,0,30,5,1450,0,0,1,"${options}")`;
  expect((await explainCell(mesh("relief=7"), 0)).leftOut).toEqual([]);
  expect((await explainCell(mesh("relief=7; method=chernets"), 0)).leftOut).toEqual(["method"]);
});

test("a one-number function has the warnings that the form gives", async () => {
  const { solved } = await explainCell("=GEAR_PMAX(20,60,3,0,30,15,1450)", 0);
  const form = solveFields(GEAR_PAIR_JOB, { z1: 20, z2: 60, module: 3, width: 30, power: 15, speed: 1450 });
  const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
  const contact = form.steps.find(({ step }) => step.id === "contact");
  expect(codesOf(contact)).not.toEqual([]);
  expect(codesOf(solved.steps[0])).toEqual(codesOf(contact));
});
