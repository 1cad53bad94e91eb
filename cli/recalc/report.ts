import { qualifiedAddress } from "../../files/xlsx/names.js";
import { cellAddress } from "../../functions/cells/address.js";
import { type Cell, isCellError } from "../../functions/cells/cell.js";
import { quoted } from "../../functions/messages/phrase.js";
import { type FormulaCell, nameOf } from "./formula-cell.js";
import type { Result } from "./pass.js";

type Results = ReadonlyMap<FormulaCell, Result>;

const MOST_LINES = 50;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function someOf(lines: readonly string[]): readonly string[] {
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), `…and ${lines.length - MOST_LINES} more.`] : lines;
}

function show(value: Cell): string {
  if (value === undefined || value === null) return "nothing";
  if (typeof value === "number") return String(Number(value.toPrecision(13)));
  return typeof value === "string" ? quoted(value) : isCellError(value) ? value.code : String(value).toUpperCase();
}

/** A line for each cell whose stored value is not what its formula gives. */
export function staleValues(results: Results): string[] {
  return [...results].flatMap(([{ sheet }, { changes }]) =>
    changes.map(
      (change) =>
        `${qualifiedAddress(sheet, cellAddress(change))} holds ${show(change.before)}, but should hold ${show(change.value)}.`,
    ),
  );
}

export function brokenPrefixes(results: Results): string[] {
  return [...results.keys()]
    .filter(({ formula, repaired }) => repaired !== formula.text)
    .map((cell) => `${nameOf(cell)} has a missing or corrupted prefix, so Excel shows #NAME?.`);
}

/** The errors that have a message: designs that Gearsheet refused, and blocked spills. */
export function explainedErrors(results: Results): string[] {
  return [...results].flatMap(([{ sheet }, { area, values }]) =>
    values.flatMap((line, down) =>
      line.flatMap((value, across) => {
        if (!isCellError(value) || !value.message) return [];
        const address = cellAddress({ row: area.row + down, column: area.column + across });
        return `${qualifiedAddress(sheet, address)}: ${value.code} ${value.message}`;
      }),
    ),
  );
}
