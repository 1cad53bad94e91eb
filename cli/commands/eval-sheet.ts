import { calculationSheet } from "../../files/calculation/calculation-sheet.js";
import { fedBy } from "../../files/calculation/native/arguments.js";
import { valuesIn } from "../../files/calculation/native/feeds.js";
import { NotCompiled } from "../../files/calculation/native/words.js";
import type { SolvedCall } from "../../files/calculation/part.js";
import { callsIn, tokensOf } from "../../files/xlsx/formula-calls.js";
import { asksForAll, outputFinder, readRequest } from "../../functions/cells/asked-outputs.js";
import { isCalculation } from "../../functions/cells/calculation.js";
import { Designs } from "../../functions/cells/designs.js";
import { NameIndex } from "../../functions/cells/names.js";
import { problemOf } from "../../functions/cells/problem.js";
import type { Language } from "../../functions/language.js";
import { say } from "../../functions/messages/phrase.js";
import { Failure } from "../failure.js";
import { checkWorkbookName } from "../workbook-name.js";
import { writeFileSafely } from "../write-file.js";

function solvedCall(formula: string, language: Language): SolvedCall {
  const [only, more] = callsIn(tokensOf(formula));
  if (!only?.isWhole || more)
    throw new Failure("--sheet needs a formula that is one call of a Gearsheet function, and nothing else.");
  const { calls } = only;
  if (!isCalculation(calls)) throw new Failure(`${calls.name} has no equations to put in a sheet.`);
  try {
    const cells = only.args.map((tokens) => fedBy(tokens, () => undefined)).map((fed) => fed && valuesIn(fed));
    const [what, ...args] = calls.kind === "named" ? cells : [undefined, ...cells];
    const designs = new Designs(calls.plan, args);
    designs.requireSingle();
    const input = designs.at(0, 0);
    const asked =
      calls.kind === "named" && !asksForAll(what)
        ? readRequest(what, outputFinder(calls.name, new NameIndex(calls.outputs)), "")
        : undefined;
    const show = asked?.slots.flatMap(({ output }) => output?.name ?? []);
    return { title: calls.name, calls, input, result: calls.solve(input), show };
  } catch (error) {
    if (error instanceof NotCompiled)
      throw new Failure("With --sheet, each argument must be a constant or plain arithmetic.");
    throw new Failure(say(problemOf(error).words, language));
  }
}

/** Writes the calculation sheet of a formula that is in English syntax. */
export async function writeCalculationSheet(formula: string, file: string, language: Language): Promise<void> {
  checkWorkbookName(file, undefined);
  const solved = solvedCall(formula, language);
  const bytes = calculationSheet([solved], language);
  if (!bytes) throw new Failure(`${solved.calls.name} has no equations to put in a sheet.`);
  await writeFileSafely(file, bytes);
  console.error(`Wrote ${file}.`);
}
