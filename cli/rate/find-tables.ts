import { cellAddress, lastCell } from "../../functions/cells/address.js";
import type { Slot } from "../../functions/cells/asked-outputs.js";
import type { Host } from "../../functions/cells/cell.js";
import { problemOf } from "../../functions/cells/problem.js";
import { say } from "../../functions/messages/phrase.js";
import { bestReading, usualInputs } from "../../functions/tables/best-reading.js";
import type { Family, TableOutput } from "../../functions/tables/family.js";
import { Rating } from "../../functions/tables/rating.js";
import { type MappedSection, type MappedTable, readTable } from "../../functions/tables/read-table.js";
import { Failure } from "../failure.js";
import type { Source, SourceSheet } from "./source.js";

export interface FoundTable {
  readonly sheet: SourceSheet;
  readonly table: MappedTable;
  /** By the address of each input that a merged cell covers, where its value is. A formula sees a blank there. */
  readonly mergedFrom: ReadonlyMap<string, string>;
}

/** One header's designs, ready to be calculated. */
export interface Batch extends FoundTable {
  readonly section: MappedSection;
  readonly rating: Rating;
}

export const messageOf = (error: unknown, host: Host): string => say(problemOf(error).words, host.language);

export function chooseSheets({ sheets }: Source, name: string | undefined): readonly SourceSheet[] {
  if (name === undefined) return sheets.filter(({ hidden }) => !hidden);
  const named = sheets.find((sheet) => sheet.name.trim().toLowerCase() === name.trim().toLowerCase());
  if (named) return [named];
  throw new Failure(`There is no sheet "${name}". The sheets are: ${sheets.map((sheet) => sheet.name).join(", ")}.`);
}

/** A table with fewer of the usual inputs is about something else, unless it is all that there is. */
const FEWEST_INPUTS = 3;

const onSheet = ({ name }: SourceSheet): string => `Sheet "${name}" (--sheet picks another): `;

function holdsDesigns({ rows }: SourceSheet, families: readonly Family[]): boolean {
  try {
    return usualInputs(bestReading(families, rows)) >= FEWEST_INPUTS;
  } catch {
    return false;
  }
}

/** The tables of one family on the sheets. Throws what is wrong if there are none. */
export function findTables(
  sheets: readonly SourceSheet[],
  families: readonly Family[],
  options: string | undefined,
  host: Host,
): FoundTable[] {
  const settings = options === undefined ? undefined : [[options]];
  const failures: unknown[] = [];
  const found = sheets.flatMap((sheet) => {
    try {
      return { sheet, table: bestReading(families, sheet.rows, settings, host.decimalMark) };
    } catch (error) {
      // A table that the options don't suit must not be passed over as a sheet of notes is.
      if (sheets.length > 1 && holdsDesigns(sheet, families))
        throw new Failure(onSheet(sheet) + messageOf(error, host));
      failures.push(error);
      return [];
    }
  });
  const [best] = [...found].sort((p, q) => usualInputs(q.table) - usualInputs(p.table));
  if (!best) {
    // A fault in the options says more than "no table" does.
    const failure = failures.find((error) => problemOf(error).quantity !== "table") ?? failures[0];
    throw new Failure(sheets.length === 0 ? "Every sheet is hidden. Name one with --sheet." : messageOf(failure, host));
  }
  const { family } = best.table;
  return found
    .filter((each) => each === best || (each.table.family === family && usualInputs(each.table) >= FEWEST_INPUTS))
    .map(({ sheet, table }) => {
      const mergedFrom = fillMerges(sheet, table);
      return {
        sheet,
        mergedFrom,
        table: mergedFrom.size > 0 ? readTable(family, sheet.rows, settings, host.decimalMark) : table,
      };
    });
}

/** Gives a value that is merged over several designs to each of them. */
function fillMerges({ rows, merges }: SourceSheet, { runs, sections }: MappedTable): Map<string, string> {
  const filled = new Map<string, string>();
  if (merges.length === 0) return filled;
  const designs = new Set(sections.flatMap((section) => section.designs));
  const inputs = new Set(
    sections.flatMap(({ columns }) =>
      columns.filter(({ roles }) => roles.length > 0).map(({ field }) => field.number - 1),
    ),
  );
  for (const merge of merges) {
    const [{ row: top, column: left }, { row: bottom, column: right }] = [merge, lastCell(merge)];
    const [first, last, place] = runs === "down" ? [top, Math.min(bottom, rows.length), left] : [left, right, top];
    if (!designs.has(first) || !inputs.has(place)) continue;
    for (let line = first + 1; line <= last; line++) {
      const [row, column] = runs === "down" ? [line, left] : [top, line];
      if (!designs.has(line)) continue;
      rows[row] = Object.assign([], rows[row], { [column]: rows[top]?.[left] });
      filled.set(cellAddress({ row, column }), cellAddress({ row: top, column: left }));
    }
  }
  return filled;
}

/** A batch for each header that has designs. One whose columns are unclear stops the run, so that none is missed. */
export function planBatches(tables: readonly FoundTable[], slots: readonly Slot<TableOutput>[], host: Host): Batch[] {
  return tables.flatMap((found) =>
    found.table.sections
      .filter(({ designs }) => designs.length > 0)
      .map((section) => {
        try {
          return { ...found, section, rating: new Rating(found.table, section, slots, host) };
        } catch (error) {
          const where = tables.length > 1 ? onSheet(found.sheet) : "";
          throw new Failure(where + messageOf(error, host));
        }
      }),
  );
}
