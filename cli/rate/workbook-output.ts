import { type CellEdit, formulaEdits, newWorkbook, patchWorkbook } from "../../files/xlsx/index.js";
import { areaAddress, lastCell, type Place } from "../../functions/cells/address.js";
import type { Asked } from "../../functions/cells/asked-outputs.js";
import { type Host, isBlank, type ResultCell, transpose } from "../../functions/cells/cell.js";
import { formulaLiteral } from "../../functions/help.js";
import type { TableOutput } from "../../functions/tables/family.js";
import { asksForWarnings, slotHeader } from "../../functions/tables/request.js";
import { Failure } from "../failure.js";
import type { RatedBatch } from "./calculate.js";
import { designFormula } from "./design-formula.js";
import type { Source } from "./source.js";

// A formula in each cell shows its stored value in any spreadsheet, and a spill only in Excel. But tens of thousands
// of calls hang Excel, and so do some hundreds that each read the whole table.
const MOST_FORMULAS = 20_000;
const MOST_TABLE_READERS = 200;

const HEADING = { bold: true };

/** The source file with a live formula and its value added for each result. */
export function ratedWorkbook(
  source: Source,
  batches: readonly RatedBatch[],
  slots: readonly Asked<TableOutput>[],
  options: string | undefined,
  host: Host,
): Uint8Array {
  const editsOf = (index: number): CellEdit[] => {
    const own = batches.filter(({ sheet }) => sheet === source.sheets[index]);
    return slots.flatMap((slot, position) => resultEdits(own, slot, position, withDecimalMark(options, host)));
  };
  const { workbook } = source;
  if (workbook) return patchWorkbook(workbook, new Map(workbook.sheets.map((sheet, index) => [sheet, editsOf(index)])));
  return newWorkbook(source.sheets.map(({ name, rows }, index) => ({ name, rows, cells: editsOf(index) })));
}

/** A text file's decimal mark is lost once its numbers are numbers, and the cells left as text may need it. */
function withDecimalMark(options: string | undefined, { decimalMark }: Host): string | undefined {
  const mark =
    decimalMark && !/decimal\s*=/i.test(options ?? "") && `decimal=${decimalMark === "," ? "comma" : "point"}`;
  return [options, mark].filter(Boolean).join("; ") || undefined;
}

/** One result for the designs of one sheet: a column after its last, or a row under its last. */
function resultEdits(
  batches: readonly RatedBatch[],
  slot: Asked<TableOutput>,
  position: number,
  options: string | undefined,
): CellEdit[] {
  const [first] = batches;
  if (!first) return [];
  const { sheet, table } = first;
  const isDown = table.runs === "down";
  const isFilled = (cell: ResultCell | boolean | null | undefined): boolean => cell === 0 || !isBlank(cell);
  const lastOf = (cells: readonly boolean[]): number => cells.lastIndexOf(true);
  const right = sheet.merges.reduce(
    (most, merge) => Math.max(most, lastCell(merge).column),
    sheet.rows.reduce((most, row) => Math.max(most, lastOf(row.map(isFilled))), 0),
  );
  const bottom = sheet.merges.reduce(
    (most, merge) => Math.max(most, lastCell(merge).row),
    lastOf(sheet.rows.map((row) => row.some(isFilled))),
  );
  const placeOf = (line: number): Place =>
    isDown ? { row: line, column: right + 1 + position } : { row: bottom + 2 + position, column: line };
  const fixed = (address: string): string => address.replace(/([A-Z]+)(\d+)/g, "$$$1$$$2");
  const range = fixed(areaAddress({ row: 0, column: 0, rows: bottom + 1, columns: right + 1 }));
  const header = slotHeader(slot);
  const call = `${table.family.name}(${[formulaLiteral(header), range, ...(options ? [formulaLiteral(options)] : [])].join(",")})`;

  const count = batches.reduce((sum, { results }) => sum + results.length, 0);
  const formulas = batches.map((batch) => (count <= MOST_FORMULAS ? designFormula(slot, batch) : undefined));
  if (first.mergedFrom.size > 0 && formulas.includes(undefined)) {
    throw new Failure(
      `Sheet "${sheet.name}" has an input merged over several designs, and the formula for ${header} would see blanks there. Unmerge it and fill each cell, or write a .csv file.`,
    );
  }
  const valueAt = ({ results }: RatedBatch, design: number): ResultCell => results[design]?.[position] ?? "";
  if (count > MOST_TABLE_READERS && formulas.includes(undefined)) {
    const lines = Array.from({ length: (isDown ? bottom : right) + 1 }, (): ResultCell[] => [""]);
    for (const batch of batches) {
      lines[batch.section.headerLine] = [asksForWarnings(slot) ? header : batch.rating.flagged(header)];
      for (const [design, line] of batch.section.designs.entries()) lines[line] = [valueAt(batch, design)];
    }
    return formulaEdits(placeOf(0), `=${call}`, isDown ? lines : transpose(lines));
  }
  // Counting its own place keeps each formula on its design when rows are inserted.
  const picked = (line: number): string => {
    const span = areaAddress({
      row: 0,
      column: 0,
      rows: isDown ? line + 1 : 1,
      columns: isDown ? 1 : line + 1,
    }).replace("A1", "$A$1");
    return isDown ? `=INDEX(${call},ROWS(${span}),1)` : `=INDEX(${call},1,COLUMNS(${span}))`;
  };
  return batches.flatMap((batch, index) => [
    { ...placeOf(batch.section.headerLine), value: header, style: HEADING },
    ...batch.section.designs.flatMap((line, design) =>
      formulaEdits(placeOf(line), (formulas[index] ?? picked)(line), [[valueAt(batch, design)]]),
    ),
  ]);
}
