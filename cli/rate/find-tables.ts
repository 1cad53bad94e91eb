import { type Area, parseArea } from "../../functions/cells/address.js";
import type { Host } from "../../functions/cells/cell.js";
import { problemOf } from "../../functions/cells/problem.js";
import { say } from "../../functions/messages/phrase.js";
import { fitOf, hasDesigns, usualInputs } from "../../functions/tables/best-reading.js";
import type { Family } from "../../functions/tables/family.js";
import { findDesigns, type FoundTable, type Search } from "../../functions/tables/find-designs.js";
import { Failure } from "../failure.js";
import { fillMerges } from "./merges.js";
import type { Source, SourceSheet } from "./source.js";

export interface SheetTable extends FoundTable {
  readonly sheet: SourceSheet;
  /** By the address of each input that a merged cell covers, where its value is. A formula sees a blank there. */
  readonly mergedFrom: ReadonlyMap<string, string>;
}

export const messageOf = (error: unknown, host: Host): string => say(problemOf(error).words, host.language);

export const sheetLabel = ({ name }: SourceSheet): string => `Sheet "${name}" (--sheet picks another): `;

export function chooseSheets({ sheets }: Source, name: string | undefined): readonly SourceSheet[] {
  if (name === undefined) return sheets.filter(({ hidden }) => !hidden);
  const named = sheets.find((sheet) => sheet.name.trim().toLowerCase() === name.trim().toLowerCase());
  if (named) return [named];
  throw new Failure(`There is no sheet "${name}". The sheets are: ${sheets.map((sheet) => sheet.name).join(", ")}.`);
}

/** "A1:D9", "A:D" or "'Stage 2'!A1:D9". */
export function readRange(written: string): { sheet: string | undefined; range: Area } {
  const [, sheet, address = ""] = /^(?:(.+)!)?([^!]*)$/.exec(written.trim()) ?? [];
  const range = parseArea(address);
  if (!range) throw new Failure(`--range ${written} is not a range. Write it as A1:D9, A:D or Sheet1!A1:D9.`);
  return { sheet: sheet?.replace(/^'(.*)'$/, "$1").replaceAll("''", "'"), range };
}

/** A table with fewer of the usual inputs is about something else, unless it is all that there is. */
const FEWEST_INPUTS = 3;

function hasTable({ rows }: SourceSheet, families: readonly Family[], { range }: Search): boolean {
  try {
    return findDesigns(families, rows, { range }).some(({ table }) => hasDesigns(table));
  } catch {
    return false;
  }
}

/** The tables of one group of families on the sheets, the likeliest family's first on each. Throws if there are none. */
export function findTables(
  sheets: readonly SourceSheet[],
  families: readonly Family[],
  search: Search,
  host: Host,
): SheetTable[] {
  const failures: unknown[] = [];
  const found = sheets.flatMap((sheet) => {
    try {
      const tables = findDesigns(families, sheet.rows, search);
      const mergedFrom = fillMerges(sheet, tables);
      return (mergedFrom.size > 0 ? findDesigns(families, sheet.rows, search) : tables).map((each) => ({
        ...each,
        sheet,
        mergedFrom,
      }));
    } catch (error) {
      // A table that the options don't suit must not be passed over as a sheet of notes is.
      if (sheets.length > 1 && hasTable(sheet, families, search))
        throw new Failure(sheetLabel(sheet) + messageOf(error, host));
      failures.push(error);
      return [];
    }
  });
  const isWhole = ({ table }: FoundTable): number => Number(hasDesigns(table));
  const [best] = [...found].sort((p, q) => isWhole(q) - isWhole(p) || fitOf(q.table) - fitOf(p.table));
  if (!best) {
    // A fault in the options says more than "no table" does.
    const failure = failures.find((error) => problemOf(error).quantity !== "table") ?? failures[0];
    throw new Failure(sheets.length === 0 ? "Every sheet is hidden. Name one with --sheet." : messageOf(failure, host));
  }
  const isKin = ({ table }: FoundTable): boolean => table.family.group === best.table.family.group;
  const mayHoldDesigns = ({ table }: FoundTable): boolean =>
    usualInputs(table) >= FEWEST_INPUTS || !!table.sections[0]?.refusal;
  return found.filter((each) => each === best || (isKin(each) && mayHoldDesigns(each)));
}
