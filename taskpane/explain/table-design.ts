import type { Place } from "../../functions/cells/address.js";
import { asksForAll } from "../../functions/cells/asked-outputs.js";
import { plainHost, type ResultCell } from "../../functions/cells/cell.js";
import { errorCell } from "../../functions/cells/problem.js";
import { type Language, text, type Text } from "../../functions/language.js";
import { type Phrase, say } from "../../functions/messages/phrase.js";
import { mainSection } from "../../functions/tables/best-reading.js";
import { designEntries, type DesignEntry } from "../../functions/tables/design-entries.js";
import type { Family, RowFunction } from "../../functions/tables/family.js";
import { lanesOf } from "../../functions/tables/lanes.js";
import { Rating } from "../../functions/tables/rating.js";
import { readTable } from "../../functions/tables/read-table.js";
import { asksForMapping, readSlots } from "../../functions/tables/request.js";
import type { Given, Givens } from "../model/fields.js";
import type { Figure } from "../model/solve-step.js";
import { cellAt, type SheetArea } from "../workbook/workbook.js";
import type { ReadCall } from "./read-cell.js";

// The design behind one cell of a whole-table function's result.

const WORDS = {
  noDesign: text("This cell belongs to no design. Select a result beside one."),
};

/** What the reader made of one design. */
export interface TableDesign {
  readonly index: number;
  readonly count: number;
  /** Every input that the table has for it, whichever function takes it. */
  readonly givens: Givens;
  /** The functions behind its results, the selected cell's first. Each comes with the results asked of it. */
  readonly asked: readonly { readonly calls: RowFunction; readonly figures: readonly Figure[] }[];
  /** What those functions say of it, their errors included. */
  readonly warnings: readonly string[];
}

export interface TableCell {
  /** What the cell should now hold. */
  readonly now?: ResultCell | undefined;
  /** About how the table was read. */
  readonly doubts: readonly string[];
  readonly note?: Text;
  readonly design?: TableDesign;
}

function givensOf(entries: ReadonlyMap<string, DesignEntry>, table: SheetArea | undefined): Givens {
  const given = ({ cell, place, unit, headers }: DesignEntry): Given => {
    const source =
      table && place && cellAt({ ...table, row: table.row + place.row, column: table.column + place.column });
    return source ? { cells: [[cell]], source, unit } : { cells: [[cell]], from: headers?.join(", ") };
  };
  return Object.fromEntries([...entries].map(([name, entry]) => [name, given(entry)]));
}

/** Throws what the function would. */
export function tableCellAt(family: Family, { operands }: ReadCall, offset: Place, language: Language): TableCell {
  const [what, range, options] = operands;
  if (asksForAll(what?.cells)) return { doubts: [] };
  const table = readTable(family, range?.cells ?? [], options?.cells);
  if (asksForMapping(what?.cells)) return { doubts: [] };
  const slots = readSlots(family, what?.cells);
  const [line, across] = table.runs === "down" ? [offset.row, offset.column] : [offset.column, offset.row];
  const lanes = lanesOf(table.sections);
  const inLane = table.sections.filter((_, index) => lanes[index] === Math.floor(across / slots.length));
  const section = inLane.find(({ designs, headerLine }) => line === headerLine || designs.includes(line));
  // An error of the whole table stands in the formula's own cell, which may be beside a title.
  const rating = new Rating(table, section ?? mainSection(table), slots, plainHost(language));
  const said = (phrases: readonly Phrase[]): string[] => phrases.map((words) => say(words, language));
  const selected = slots[across % slots.length];
  if (!section?.designs.includes(line)) {
    const isMisspelt = section && selected && !selected.output && selected.error;
    const now = isMisspelt ? errorCell(selected.error, plainHost(language)) : undefined;
    return { now, doubts: said(rating.warnings), note: WORDS.noDesign };
  }

  const warnings: string[] = [];
  const cells = rating.cellsAt(line, warnings);
  const figuresOf = (calls: RowFunction): Figure[] =>
    slots.flatMap((slot, index) => {
      if (!slot.output || slot.output.source?.calculation !== calls) return [];
      return { measure: { ...slot.output.source.output, unit: slot.unit.symbol }, value: cells[index] ?? "" };
    });
  const calculations = new Set([selected?.output?.source?.calculation ?? [], ...rating.inputs.keys()].flat());
  const all = table.sections.flatMap((each) => each.designs.map((own) => each === section && own === line));
  return {
    now: cells[across % slots.length],
    doubts: said([...rating.warnings, ...(rating.doubts.get(line) ?? [])]),
    design: {
      index: all.indexOf(true) + 1,
      count: all.length,
      givens: givensOf(designEntries(table, section, line), range?.source),
      asked: [...calculations].map((calls) => ({ calls, figures: figuresOf(calls) })),
      warnings: [...new Set(warnings)],
    },
  };
}
