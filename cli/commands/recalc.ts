import { forOffice } from "../../files/xlsx/for-office.js";
import { checkNativeSize, nativeCopy, nativeNotes } from "../../files/calculation/native/native-copy.js";
import { ADD_IN_PREFIX, withAddInPrefix } from "../../files/xlsx/formula-spelling.js";
import { readWorkbook, type XlsxWorkbook } from "../../files/xlsx/read.js";
import { valuesCopy } from "../../files/xlsx/values-copy.js";
import type { Language } from "../../functions/language.js";
import { say } from "../../functions/messages/phrase.js";
import { Failure } from "../failure.js";
import { officeFit, type OfficeOptions } from "../office-options.js";
import { namingFile, readInputFile } from "../read-file.js";
import { type Progress, recalculate } from "../recalc/recalculate.js";
import { brokenPrefixes, counted, explainedErrors, someOf, staleValues } from "../recalc/report.js";
import { writeResults } from "../recalc/write-results.js";
import { checkWorkbookName } from "../workbook-name.js";
import { isSameFile, writeFileSafely } from "../write-file.js";

export interface RecalcOptions extends OfficeOptions {
  readonly output?: string;
  readonly check?: boolean;
  readonly values?: boolean;
  readonly native?: boolean;
  readonly lang: Language;
}

function showProgress(): Progress {
  let due = performance.now() + 2000;
  return (done, total) => {
    if (performance.now() < due) return;
    due = performance.now() + 2000;
    console.error(`Calculated ${done} of ${total} formulas…`);
  };
}

async function checkOptions(file: string, { output, check, values, native }: RecalcOptions): Promise<void> {
  if (check) return;
  if (!output) throw new Failure("Say where to write the result with -o out.xlsx, or only report with --check.");
  if ((values ?? native) && (await isSameFile(file, output)))
    throw new Failure(
      `${values ? "--values" : "--native"} would take the formulas out of ${file} itself. Give -o another name.`,
    );
}

function brokenNames({ names }: XlsxWorkbook): string[] {
  return names
    .filter(({ formula }) => withAddInPrefix(formula, ADD_IN_PREFIX) !== formula)
    .map(({ name }) => `The name ${name} has a missing or corrupted prefix.`);
}

export async function recalcCommand(file: string, options: RecalcOptions): Promise<void> {
  await checkOptions(file, options);
  const original = await readInputFile(file);
  await namingFile(file, options.lang, async () => {
    const workbook = readWorkbook(original);
    if (options.output) checkWorkbookName(options.output, workbook);
    const fit = officeFit(options, workbook);
    if (options.native) checkNativeSize(workbook);
    const { results, leftAlone } = recalculate(workbook, options.lang, showProgress());
    const stale = staleValues(results);
    const broken = [...brokenPrefixes(results), ...brokenNames(workbook)];
    const calculated = `${counted(results.size, "formula")} calculated`;
    for (const line of someOf([...explainedErrors(results), ...leftAlone])) console.error(line);

    if (!options.output) {
      for (const line of someOf([...stale, ...broken])) console.log(line);
      if (stale.length + broken.length === 0) return console.log(`${file} is up to date: ${calculated}.`);
      const found = `${counted(stale.length, "stale result")} and ${counted(broken.length, "formula")} to repair`;
      throw new Failure(`${file} has ${found}. Run recalc with -o to mend it.`);
    }

    const updated = writeResults(workbook, results);
    if (options.native) {
      const native = nativeCopy(readWorkbook(updated), options.lang);
      for (const note of nativeNotes(native, (cells) => someOf(cells).join(", "))) console.log(say(note, options.lang));
      await writeFileSafely(options.output, native.bytes);
      const frozen = [...native.frozen.values()].flat().length;
      return console.log(
        `Wrote ${options.output}: ${counted(native.compiled, "formula")} made ordinary, ${frozen} replaced by values.`,
      );
    }
    const copy = options.values ? valuesCopy(readWorkbook(updated)) : undefined;
    await writeFileSafely(options.output, copy?.bytes ?? forOffice(updated, fit));
    const last = copy
      ? `${copy.replaced} replaced by values`
      : `${broken.length} repaired${broken.length > 0 ? " by restoring the add-in's prefix" : ""}`;
    if (!copy) for (const line of someOf(broken)) console.log(`Repaired: ${line}`);
    console.log(`Wrote ${options.output}: ${calculated}, ${counted(stale.length, "cell")} changed, ${last}.`);
  });
}
