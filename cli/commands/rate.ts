import { extname } from "node:path";
import { csvBytes, writeCsv } from "../../files/csv/write-csv.js";
import { FAMILIES } from "../../functions/catalogue.js";
import { columnLetters } from "../../functions/cells/address.js";
import { type Asked, asksForAll } from "../../functions/cells/asked-outputs.js";
import { type Host, type Matrix, plainHost } from "../../functions/cells/cell.js";
import type { Language } from "../../functions/language.js";
import { say } from "../../functions/messages/phrase.js";
import type { Family, TableOutput } from "../../functions/tables/family.js";
import { mappingReport, outputList } from "../../functions/tables/mapping-report.js";
import { asksForMapping, readSlots } from "../../functions/tables/request.js";
import { Failure } from "../failure.js";
import { calculate, type RatedBatch } from "../rate/calculate.js";
import { chooseSheets, findTables, type FoundTable, messageOf, planBatches } from "../rate/find-tables.js";
import { readSource, type Source } from "../rate/source.js";
import { failureOf, jsonText, resultRows } from "../rate/text-output.js";
import { ratedWorkbook } from "../rate/workbook-output.js";
import { namingFile, readInputFile } from "../read-file.js";
import { checkWorkbookName } from "../workbook-name.js";
import { writeFileSafely } from "../write-file.js";

export interface RateOptions {
  readonly what?: string;
  readonly options?: string;
  readonly sheet?: string;
  readonly encoding?: string;
  readonly mapping?: boolean;
  readonly json?: boolean;
  readonly output?: string;
  readonly lang: Language;
}

/** Calculates every design in a file. A design that fails is reported; the command fails if they all do. */
export async function rateCommand(path: string, given: RateOptions): Promise<void> {
  const { output, lang } = given;
  const format = output === undefined ? undefined : extname(output).toLowerCase();
  if (format !== undefined && ![".xlsx", ".xlsm", ".csv", ".txt", ".json"].includes(format)) {
    throw new Failure(`-o ${output}: end the name with .xlsx, .csv or .json.`);
  }
  const bytes = await readInputFile(path);
  const source = await namingFile(path, lang, () => readSource(path, bytes, given.encoding));
  try {
    await rateSource(path, source, given, format);
  } catch (error) {
    const guessed = given.encoding === undefined && source.csv?.encoding;
    if (!(error instanceof Failure) || !guessed || guessed.startsWith("utf") || !error.message.includes("options"))
      throw error;
    throw new Failure(
      `${error.message} The file was read as ${guessed}: if its headers look garbled, give --encoding.`,
    );
  }
}

async function rateSource(path: string, source: Source, given: RateOptions, format: string | undefined): Promise<void> {
  const { options, output, lang } = given;
  const host = { ...plainHost(lang), decimalMark: source.csv?.decimalMark };
  const tables = findTables(chooseSheets(source, given.sheet), FAMILIES, options, host);
  const family = tables[0]?.table.family ?? FAMILIES[0];
  if (!family) throw new Failure("No kind of table is known.");
  const what = given.what ?? family.usualOutputs[0] ?? "";
  if (asksForAll([[what]])) return printTable(outputList(family, lang));
  if (given.mapping || asksForMapping([[what]])) return printMappings(tables, lang, given.json);

  const slots = slotsOf(family, what, host);
  const batches = planBatches(tables, slots, host);
  if (batches.length === 0) throw new Failure(`${path} has headers, but no designs under them.`);
  const warnings = batches.flatMap(({ rating }) => rating.warnings.map((words) => say(words, lang)));
  for (const warning of new Set(warnings)) console.error(`Warning: ${warning}`);
  const rated = calculate(batches);

  if (given.json) process.stdout.write(jsonText(rated, slots));
  if (output === undefined) {
    if (!given.json) printTable(resultRows(rated, slots));
  } else if (format === ".json") await writeFileSafely(output, jsonText(rated, slots));
  else if (format === ".csv" || format === ".txt") {
    // The file goes back to the spreadsheet that it came from, in that one's style.
    const style = source.csv && !source.csv.separator.startsWith(" ") ? source.csv : {};
    const parts = partsOf(resultRows(rated, slots)).map((part) => csvBytes(part, style));
    await writeFileSafely(output, Buffer.concat(parts.map((part, index) => part.subarray(index > 0 ? BOM_BYTES : 0))));
  } else {
    checkWorkbookName(output, source.workbook);
    await writeFileSafely(
      output,
      await namingFile(path, lang, () => ratedWorkbook(source, rated, slots, options, host)),
    );
  }
  reportFailures(rated);
}

function slotsOf(family: Family, what: string, host: Host): Asked<TableOutput>[] {
  try {
    return readSlots(family, [[what]]).flatMap((slot) => (slot.output ? slot : []));
  } catch (error) {
    throw new Failure(messageOf(error, host));
  }
}

/** The text of a long table, made all at once, takes several times the memory of its cells. */
const ROWS_IN_PART = 2000;
const BOM_BYTES = 3;

const partsOf = (rows: Matrix): Matrix[] =>
  Array.from({ length: Math.ceil(rows.length / ROWS_IN_PART) }, (_, part) =>
    rows.slice(part * ROWS_IN_PART, (part + 1) * ROWS_IN_PART),
  );

function printTable(rows: Matrix): void {
  for (const part of partsOf(rows)) process.stdout.write(Buffer.from(writeCsv(part)));
}

function printMappings(tables: readonly FoundTable[], language: Language, asJson = false): void {
  const reports = tables.map(({ sheet, table }) => ({ sheet: sheet.name, rows: mappingReport(table, language) }));
  const rows = reports.flatMap(({ sheet, rows: [, ...own] }) => own.map((row) => [sheet, ...row]));
  if (!asJson)
    return printTable(
      [["sheet", ...(reports[0]?.rows[0] ?? [])], ...rows].map((row) => row.slice(tables.length > 1 ? 0 : 1)),
    );
  const objects = rows.map(([sheet, position, header, input, unit, note]) => ({
    sheet,
    position,
    header,
    input,
    unit,
    note,
  }));
  console.log(JSON.stringify(objects, undefined, 2));
}

function reportFailures(batches: readonly RatedBatch[]): void {
  const designs = batches.flatMap(({ results }) => results);
  const failed = designs.filter(failureOf).length;
  for (const { results, section, table } of batches) {
    const design = results.findIndex(failureOf);
    if (design < 0) continue;
    const line = section.designs[design] ?? 0;
    const place = table.runs === "down" ? `row ${line + 1}` : `column ${columnLetters(line)}`;
    console.error(
      `${failed} of ${designs.length} designs failed. The first is in ${place}: ${failureOf(results[design] ?? [])}`,
    );
    break;
  }
  if (designs.every((cells) => cells.every((cell) => typeof cell === "object"))) process.exitCode = 1;
}
