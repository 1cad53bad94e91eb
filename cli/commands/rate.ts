import { extname } from "node:path";
import { csvWithCells } from "../../files/csv/edit-csv.js";
import { csvBytes, writeCsv } from "../../files/csv/write-csv.js";
import { forOffice } from "../../files/xlsx/for-office.js";
import { FAMILIES } from "../../functions/catalogue.js";
import { asksForAll } from "../../functions/cells/asked-outputs.js";
import { type Cell, type Host, type Matrix, plainHost } from "../../functions/cells/cell.js";
import type { Language } from "../../functions/language.js";
import { say } from "../../functions/messages/phrase.js";
import { hasDesigns } from "../../functions/tables/best-reading.js";
import { mappingReport, outputList } from "../../functions/tables/mapping-report.js";
import { asksForMapping } from "../../functions/tables/request.js";
import { Failure } from "../failure.js";
import { officeFit, type OfficeOptions } from "../office-options.js";
import { print } from "../print.js";
import { planBatches } from "../rate/batches.js";
import { calculate, type RatedBatch } from "../rate/calculate.js";
import { chooseSheets, findTables, readRange, type SheetTable } from "../rate/find-tables.js";
import { reportDoubts, reportFailures } from "../rate/report.js";
import { resultValues } from "../rate/result-places.js";
import { readSource, type Source } from "../rate/source.js";
import { jsonText, resultRows } from "../rate/text-output.js";
import { ratedWorkbook } from "../rate/workbook-output.js";
import { namingFile, readInputFile } from "../read-file.js";
import { checkWorkbookName } from "../workbook-name.js";
import { isSameFile, writeFileSafely } from "../write-file.js";

export interface RateOptions extends OfficeOptions {
  readonly what?: string;
  readonly options?: string;
  readonly sheet?: string;
  readonly range?: string;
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
  const { output, lang } = given;
  const host = { ...plainHost(lang), decimalMark: source.csv?.decimalMark };
  const { sheet = given.sheet, range } = given.range === undefined ? {} : readRange(given.range);
  const search = { range, options: given.options, decimalMark: host.decimalMark };
  const tables = findTables(chooseSheets(source, sheet), FAMILIES, search, host);
  const { family } = ((tables.find(({ table }) => hasDesigns(table)) ?? tables[0]) as SheetTable).table;
  const what = given.what ?? family.usualOutputs[0] ?? "";
  if (asksForAll([[what]])) return printTable(outputList(family, lang));
  if (given.mapping || asksForMapping([[what]])) return printMappings(tables, lang, given.json);

  const { batches, passedOver } = planBatches(tables, what, host);
  if (batches.length === 0) throw new Failure(`${path} has headers, but no designs under them.`);
  const warnings = batches.flatMap(({ rating }) => rating.warnings.map((words) => say(words, lang)));
  for (const warning of new Set([...passedOver, ...warnings])) console.error(`Warning: ${warning}`);
  const rated = calculate(batches);

  // The file comes first, since whatever reads the output may stop the command by closing its pipe.
  if (output !== undefined)
    await writeFileSafely(output, await fileContent(path, output, format, source, rated, host, given));
  reportDoubts(rated, lang);
  reportFailures(rated);
  if (given.json) print(jsonText(rated));
  else if (output === undefined) printTable(resultRows(rated));
}

async function fileContent(
  path: string,
  output: string,
  format: string | undefined,
  source: Source,
  rated: readonly RatedBatch[],
  host: Host,
  office: OfficeOptions,
): Promise<string | Uint8Array> {
  const { csv, workbook } = source;
  const isText = format === ".csv" || format === ".txt";
  if ((isText || format === ".json") && (await isSameFile(path, output))) {
    const edited = csv && isText ? csvWithCells(csv, resultValues(rated)) : undefined;
    if (!edited)
      throw new Failure(`${output} can't take the results without losing some of what it holds. Give -o another name.`);
    return edited;
  }
  if (format === ".json") return jsonText(rated);
  if (isText) {
    // The file goes back to the spreadsheet that it came from, in that one's style.
    const style = csv && !csv.separator.startsWith(" ") ? csv : {};
    const parts = Array.from(partsOf(resultRows(rated)), (part) => csvBytes(part, style));
    return Buffer.concat(parts.map((part, index) => part.subarray(index > 0 ? BOM_BYTES : 0)));
  }
  checkWorkbookName(output, workbook);
  return namingFile(path, host.language, () =>
    forOffice(ratedWorkbook(source, rated, host), officeFit(office, workbook)),
  );
}

/** The text of a long table, made all at once, takes several times the memory of its cells. */
const ROWS_IN_PART = 2000;
const BOM_BYTES = 3;

function* partsOf(rows: Iterable<readonly Cell[]>): Generator<Matrix> {
  let part: (readonly Cell[])[] = [];
  for (const row of rows) {
    if (part.push(row) < ROWS_IN_PART) continue;
    yield part;
    part = [];
  }
  if (part.length > 0) yield part;
}

function printTable(rows: Iterable<readonly Cell[]>): void {
  for (const part of partsOf(rows)) print(Buffer.from(writeCsv(part)));
}

function printMappings(tables: readonly SheetTable[], language: Language, asJson = false): void {
  const reports = tables.map(({ sheet, table }) => ({ sheet: sheet.name, rows: mappingReport(table, language) }));
  const rows = reports.flatMap(({ sheet, rows: [, ...own] }) => own.map((row) => [sheet, ...row]));
  if (!asJson)
    return printTable(
      [["sheet", ...(reports[0]?.rows[0] ?? [])], ...rows].map((row) =>
        row.slice(new Set(reports.map(({ sheet }) => sheet)).size > 1 ? 0 : 1),
      ),
    );
  const objects = rows.map(([sheet, position, header, input, unit, note]) => ({
    sheet,
    position,
    header,
    input,
    unit,
    note,
  }));
  print(`${JSON.stringify(objects, undefined, 2)}\n`);
}
