import { type CellEdit, formulaEdits, newWorkbook, patchWorkbook } from "../../files/xlsx/index.js";
import { findFunction } from "../../functions/catalogue.js";
import { absoluteAddress, type Area, areaAt, cellAddress, type Place } from "../../functions/cells/address.js";
import type { Asked } from "../../functions/cells/asked-outputs.js";
import { type Host, type Matrix, type ResultCell, transpose } from "../../functions/cells/cell.js";
import { callFunction, type WorksheetFunction } from "../../functions/cells/declaration.js";
import { formulaLiteral } from "../../functions/help.js";
import { isLabelling } from "../../functions/tables/column.js";
import { designFormula } from "../../functions/tables/design-formula.js";
import type { TableOutput } from "../../functions/tables/family.js";
import { onSheet } from "../../functions/tables/find-designs.js";
import { asksForWarnings, slotHeader } from "../../functions/tables/request.js";
import { Failure } from "../failure.js";
import type { RatedBatch } from "./calculate.js";
import { type Placed, placeResults } from "./result-places.js";
import type { Source } from "./source.js";

// A formula in each cell shows its stored value in any spreadsheet, and a spill only in Excel. But tens of thousands
// of calls hang Excel, and so do some hundreds that each read the whole table.
const MOST_FORMULAS = 20_000;
const MOST_TABLE_READERS = 200;

const HEADING = { bold: true };

/** The source file with a live formula and its value added for each result. */
export function ratedWorkbook(source: Source, batches: readonly RatedBatch[], host: Host): Uint8Array {
  const batchesOn = (index: number): RatedBatch[] => batches.filter(({ sheet }) => sheet === source.sheets[index]);
  const editsOf = (index: number): CellEdit[] =>
    placeResults(batchesOn(index)).flatMap(
      (placed) => placed.batches[0]?.slots.flatMap((_, position) => resultEdits(placed, position, host)) ?? [],
    );
  const { workbook } = source;
  if (workbook) return patchWorkbook(workbook, new Map(workbook.sheets.map((sheet, index) => [sheet, editsOf(index)])));
  return newWorkbook(
    source.sheets.map(({ name, rows }, index) => ({
      name,
      rows,
      cells: batchesOn(index).flatMap(writtenLabels).concat(editsOf(index)),
    })),
  );
}

/** A text file's label such as 1.10 stays as it was written, where a number would lose its last digit. */
function writtenLabels(batch: RatedBatch): CellEdit[] {
  const labels = batch.section.columns.filter(isLabelling).slice(0, 1);
  return labels.flatMap(({ field }) =>
    batch.section.designs.flatMap((line) => {
      const own = field.place?.(line);
      const place = own && onSheet(batch, own);
      const value = place && batch.sheet.written(place);
      return place && value ? { ...place, value } : [];
    }),
  );
}

/** A text file's decimal mark is lost once its numbers are numbers, and the cells left as text may need it. */
function withDecimalMark(options: string | undefined, { decimalMark }: Host): string | undefined {
  const mark =
    decimalMark && !/decimal\s*=/i.test(options ?? "") && `decimal=${decimalMark === "," ? "comma" : "point"}`;
  return [options, mark].filter(Boolean).join("; ") || undefined;
}

/** One result for the designs of one table. */
function resultEdits(placed: Placed, position: number, host: Host): CellEdit[] {
  const { batches, lanes } = placed;
  const first = batches[0] as RatedBatch;
  const { sheet, table, area, mergedFrom } = first;
  const slot = first.slots[position] as Asked<TableOutput>;
  const isDown = table.runs === "down";
  const options = withDecimalMark(first.options, host);
  const args = [formulaLiteral(slotHeader(slot)), absoluteAddress(area), ...(options ? [formulaLiteral(options)] : [])];
  const call = `${table.family.name}(${args.join(",")})`;

  const referenceTo = (place: Place): string => {
    const address = cellAddress(onSheet(first, place));
    return mergedFrom.get(address) ?? address;
  };
  const count = batches.reduce((sum, { results }) => sum + results.length, 0);
  const formulas = batches.map((batch) => {
    const formula = count <= MOST_FORMULAS ? designFormula(slot, { ...batch, referenceTo }) : undefined;
    return batch.section.designs.map((line) => formula?.(line));
  });
  const readers = formulas.flat().filter((formula) => !formula).length;
  if (mergedFrom.size > 0 && readers > 0) {
    throw new Failure(
      `Sheet "${sheet.name}" has an input merged over several designs, and the formula for ${slotHeader(slot)} would see blanks there. Unmerge it and fill each cell, or write a .csv file.`,
    );
  }
  if (readers > MOST_TABLE_READERS) {
    // What spills must be just what the function gives, beside every line of the table.
    const declared = findFunction(table.family.name) as WorksheetFunction;
    const spilled =
      lanes === 1 && batches.length === table.sections.length && batches.every(({ section }) => !section.faults)
        ? spillOf(batches, position)
        : callFunction(
            declared,
            [[[slotHeader(slot)]], rectangle(table.cells, area), options ? [[options]] : null],
            host,
          );
    return formulaEdits(placed.placeOf(0, position, 0), `=${call}`, spilled);
  }
  // Counting its own place keeps each formula on its design when rows are inserted.
  const picked = (line: number, lane: number): string => {
    const last = cellAddress(onSheet(first, isDown ? { row: line, column: 0 } : { row: 0, column: line }));
    const span = `${absoluteAddress(areaAt(area))}:${last}`;
    return isDown ? `=INDEX(${call},ROWS(${span}),${lane + 1})` : `=INDEX(${call},${lane + 1},COLUMNS(${span}))`;
  };
  return batches.flatMap((batch, index) => {
    const lane = placed.laneOf(batch);
    const { headerLine, designs } = batch.section;
    const header = {
      ...placed.placeOf(headerLine, position, lane),
      value: placed.headerOf(batch, position),
      style: HEADING,
    };
    const results = designs.flatMap((line, design) =>
      formulaEdits(placed.placeOf(line, position, lane), formulas[index]?.[design] ?? picked(line, lane), [
        [batch.results[design]?.[position] ?? ""],
      ]),
    );
    return headerLine < 0 ? results : [header, ...results];
  });
}

const rectangle = (cells: Matrix, { rows, columns }: Area): Matrix =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cells[row]?.[column]));

/** The function's answer, from the results that are already calculated. */
function spillOf(batches: readonly RatedBatch[], position: number): Matrix {
  const { table, area, slots } = batches[0] as RatedBatch;
  const slot = slots[position] as Asked<TableOutput>;
  const isDown = table.runs === "down";
  const lines = Array.from({ length: isDown ? area.rows : area.columns }, (): ResultCell[] => [""]);
  for (const { section, rating, results } of batches) {
    lines[section.headerLine] = [asksForWarnings(slot) ? slotHeader(slot) : rating.flagged(slotHeader(slot))];
    for (const [design, line] of section.designs.entries()) lines[line] = [results[design]?.[position] ?? ""];
  }
  return isDown ? lines : transpose(lines);
}
