import { type Cell, isCellError, type ResultCell } from "../../functions/cells/cell.js";
import { type Column, isLabelling } from "../../functions/tables/column.js";
import { headerText } from "../../functions/tables/field.js";
import { definingPlaces, onSheet } from "../../functions/tables/find-designs.js";
import { groupsOf } from "../../functions/tables/grouping.js";
import { lanesOf, sectionName } from "../../functions/tables/lanes.js";
import { slotHeader } from "../../functions/tables/request.js";
import type { RatedBatch } from "./calculate.js";

/** Why a design has no result, or none for some of its outputs. */
export function failureOf(cells: readonly ResultCell[]): string | undefined {
  if (!cells.some(isCellError)) return undefined;
  return [
    ...new Set(cells.filter(isCellError).map(({ message, code }) => message ?? `An input cell shows ${code}.`)),
  ].join(" ");
}

const spansSheets = (batches: readonly RatedBatch[]): boolean => new Set(batches.map(({ sheet }) => sheet)).size > 1;

/** Each design, by its batch and its place there. Families that share a sheet's list keep that list's order. */
function* inOrder(batches: readonly RatedBatch[]): Generator<[batch: RatedBatch, design: number]> {
  for (const own of groupsOf(batches, ({ sheet }) => sheet)) {
    if (own.every(({ table }) => table === own[0]?.table)) {
      for (const batch of own) for (const design of batch.results.keys()) yield [batch, design];
      continue;
    }
    const designs = own.flatMap((batch) =>
      batch.section.designs.map((line, design) => ({
        batch,
        design,
        place: definingPlaces(batch.table, batch.section, line)[0] ?? batch.area,
      })),
    );
    designs.sort((p, q) => p.place.row - q.place.row || p.place.column - q.place.column);
    for (const { batch, design } of designs) yield [batch, design];
  }
}

/** An array with an object for each design, one to a line. */
export function jsonText(batches: readonly RatedBatch[]): string {
  const slots = batches[0]?.slots ?? [];
  const names = slots.map(({ output }) => output.name);
  const keys = slots.map((slot, index) =>
    names.indexOf(names[index] ?? "") === index ? names[index] : slotHeader(slot),
  );
  const namesSheets = spansSheets(batches);
  const objects = Array.from(inOrder(batches), ([{ sheet, results }, design]) => {
    const cells = results[design] ?? [];
    const values: Record<string, unknown> = namesSheets ? { sheet: sheet.name } : {};
    for (const [index, cell] of cells.entries()) values[keys[index] ?? ""] = isCellError(cell) ? null : cell;
    values.error = failureOf(cells);
    return JSON.stringify(values);
  });
  return `[\n${objects.join(",\n")}\n]\n`;
}

/** A column's cells. A label or a date is given as the sheet shows it, and not as the number that it holds. */
function cellsOf(column: Column, batch: RatedBatch): (line: number) => Cell {
  const { field } = column;
  if (!isLabelling(column)) return (line) => field.cell(line);
  return (line) => {
    const cell = field.cell(line);
    const place = typeof cell === "number" ? field.place?.(line) : undefined;
    return (place && batch.sheet.written(onSheet(batch, place))) ?? cell;
  };
}

/** A header, and a row for each design, whichever way the table ran: its own columns, the results, and any error. */
export function* resultRows(batches: readonly RatedBatch[]): Generator<Cell[]> {
  const namesSheets = spansSheets(batches);
  const namesTables = groupsOf(batches, ({ table }) => table).some(([first]) =>
    lanesOf(first?.table.sections ?? []).some(Boolean),
  );
  const anyFailed = batches.some(({ results }) => results.some(failureOf));
  // Tables with different columns share those that have the same header; a header that repeats keeps each place.
  const keyed = batches.map((batch) => {
    const columns = groupsOf(batch.section.columns, ({ field }) => (field.number > 0 ? field : undefined)).map(
      ([first]) => first as Column,
    );
    const headers = columns.map(({ field }) => headerText(field));
    const keyAt = (index: number): string =>
      `${headers.slice(0, index).filter((each) => each === headers[index]).length} ${headers[index]}`;
    return new Map(columns.map((column, index) => [keyAt(index), cellsOf(column, batch)]));
  });
  const keys = [...new Set(keyed.flatMap((fields) => [...fields.keys()]))];
  const own = keys.map((key) => key.slice(key.indexOf(" ") + 1));
  const results = batches[0]?.slots.map(slotHeader) ?? [];
  yield [
    ...(namesSheets ? ["sheet"] : []),
    ...(namesTables ? ["table"] : []),
    ...own,
    ...results,
    ...(anyFailed ? ["error"] : []),
  ];
  const readers = new Map(batches.map((batch, index) => [batch, keys.map((key) => keyed[index]?.get(key))]));
  for (const [batch, design] of inOrder(batches)) {
    const { sheet, table, section } = batch;
    const [line = 0, cells = []] = [section.designs[design], batch.results[design]];
    const row: Cell[] = namesSheets ? [sheet.name] : [];
    if (namesTables) row.push(sectionName(section, table.sections));
    for (const read of readers.get(batch) ?? []) row.push(read?.(line));
    for (const cell of cells) row.push(isCellError(cell) ? "" : cell);
    if (anyFailed) row.push(failureOf(cells));
    yield row;
  }
}
