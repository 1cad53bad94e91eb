import { columnLetters } from "../../functions/cells/address.js";
import type { Asked } from "../../functions/cells/asked-outputs.js";
import type { Host } from "../../functions/cells/cell.js";
import { undefinedInputs } from "../../functions/tables/advice.js";
import { holdsDesigns } from "../../functions/tables/best-reading.js";
import type { TableOutput } from "../../functions/tables/family.js";
import type { FoundTable } from "../../functions/tables/find-designs.js";
import { lanesOf, sectionName } from "../../functions/tables/lanes.js";
import { Rating } from "../../functions/tables/rating.js";
import type { MappedSection } from "../../functions/tables/read-table.js";
import { readSlots } from "../../functions/tables/request.js";
import { Failure } from "../failure.js";
import { messageOf, sheetLabel, type SheetTable } from "./find-tables.js";

/** One header's designs, ready to be calculated. */
export interface Batch extends SheetTable {
  readonly section: MappedSection;
  readonly slots: readonly Asked<TableOutput>[];
  readonly rating: Rating;
}

export interface Plan {
  readonly batches: Batch[];
  /** Why each table that isn't rated was passed over. */
  readonly passedOver: string[];
}

/**
 * A batch for each header that has designs. One whose columns are unclear stops the run, so that none is missed. Notes,
 * and designs that have no such results, are passed over if there are others.
 */
export function planBatches(tables: readonly SheetTable[], what: string, host: Host): Plan {
  const plan: Plan = { batches: [], passedOver: [] };
  const failures: string[] = [];
  const spansSheets = new Set(tables.map(({ sheet }) => sheet)).size > 1;
  for (const found of tables) {
    const { sheet, table } = found;
    const passOver = (which: string, error: unknown, why = messageOf(error, host)): void => {
      failures.push(messageOf(error, host));
      plan.passedOver.push(`${which}${spansSheets ? ` on the sheet "${sheet.name}"` : ""} were passed over. ${why}`);
    };
    let slots: Asked<TableOutput>[];
    try {
      slots = readSlots(table.family, [[what]]).flatMap((slot) => (slot.output ? slot : []));
    } catch (error) {
      passOver(`The ${table.family.label.en}`, error);
      continue;
    }
    for (const section of table.sections.filter(({ designs }) => designs.length > 0)) {
      try {
        plan.batches.push({ ...found, section, slots, rating: new Rating(table, section, slots, host) });
      } catch (error) {
        if (holdsDesigns(table.family, section))
          throw new Failure((spansSheets ? sheetLabel(sheet) : "") + messageOf(error, host));
        const absent = section.refusal
          ? undefined
          : `They give no ${undefinedInputs(table.family, section.columns).join(", ")}.`;
        passOver(`The figures in ${placeName(found, section, section.designs[0] ?? 0)}`, error, absent);
      }
    }
  }
  if (plan.batches.length === 0 && failures[0]) throw new Failure(failures[0]);
  return plan;
}

/** Where a design is, in words: its row or its column, and its table if others share that. */
export function placeName({ table, area }: FoundTable, section: MappedSection, line: number): string {
  const place = table.runs === "down" ? `row ${area.row + line + 1}` : `column ${columnLetters(area.column + line)}`;
  return lanesOf(table.sections).some(Boolean) ? `${place} (${sectionName(section, table.sections)})` : place;
}
