import { InputError } from "../../functions/cells/problem.js";
import type { Text } from "../../functions/language.js";
import { newId } from "../designs/design.js";
import { detailOf } from "../words.js";
import type { Workbook } from "../workbook/workbook.js";
import { type Check, Mismatch, type Outcome } from "./check.js";
import { FIRST_CALL, FUNCTION_CHECKS } from "./function-checks.js";
import { CORNER, Scratch } from "./scratch.js";
import { SHEET_CHECKS } from "./sheet-checks.js";
import { FINDINGS, WORDS } from "./words.js";

export interface Result extends Outcome {
  readonly title: Text;
}

export const CHECKS: readonly Check[] = [FIRST_CALL, ...FUNCTION_CHECKS, ...SHEET_CHECKS];

/** A call that Excel never answers must not keep the sheet in the workbook, nor the report from the user. */
const LONGEST_CHECK_MILLISECONDS = 180_000;

const givenUp = (): Promise<Outcome> =>
  new Promise((resolve) =>
    setTimeout(resolve, LONGEST_CHECK_MILLISECONDS, { is: "failed", detail: FINDINGS.noAnswer }),
  );

async function outcomeOf(check: Check, scratch: Scratch): Promise<Outcome> {
  try {
    const outcome = scratch.empty().then(() => check.run(scratch));
    return (await Promise.race([outcome, givenUp()])) ?? { is: "passed" };
  } catch (error) {
    return { is: "failed", detail: error instanceof Mismatch ? error.words : detailOf(error) };
  }
}

const changeSheets = (
  change: (sheets: Excel.WorksheetCollection) => void,
  failure: Text,
  sheet: string,
): Promise<void> =>
  Excel.run(async (context) => {
    change(context.workbook.worksheets);
    await context.sync();
  }).catch((error: unknown) => {
    throw new InputError(failure, undefined, { sheet, detail: detailOf(error) });
  });

/** Runs every check on a sheet of its own, which it removes. Throws only if that can't be added or removed. */
export async function runChecks(workbook: Workbook, onResult: (result: Result) => void): Promise<void> {
  // The space makes Excel quote the name, as it does most sheets' names.
  const sheet = `Gearsheet ${newId()}`;
  // Excel has no selected range while a chart is selected, and then there is nothing to go back to.
  const selection = await workbook.selection().catch(() => undefined);
  await changeSheets((sheets) => sheets.add(sheet), WORDS.noSheet, sheet);
  try {
    const scratch = new Scratch(workbook, sheet);
    await workbook.select(scratch.area(CORNER)).catch(() => undefined);
    let hasFunctions = true;
    for (const check of CHECKS) {
      const isPointless: boolean = !hasFunctions && FUNCTION_CHECKS.includes(check);
      const outcome: Outcome = isPointless
        ? { is: "skipped", detail: FINDINGS.noFunctions }
        : await outcomeOf(check, scratch);
      if (check === FIRST_CALL) hasFunctions = outcome.is === "passed";
      onResult({ title: check.title, ...outcome });
    }
  } finally {
    await changeSheets((sheets) => sheets.getItem(sheet).delete(), WORDS.sheetLeft, sheet);
    if (selection) await workbook.select(selection).catch(() => undefined);
  }
}
