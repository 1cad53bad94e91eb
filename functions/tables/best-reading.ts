import type { DecimalMark, Matrix } from "../cells/cell.js";
import { undefinedInputs } from "./advice.js";
import type { Family } from "./family.js";
import { type MappedSection, type MappedTable, mentionsIn, readTable } from "./read-table.js";

/** How many of its family's usual inputs a table has. */
export function usualInputs({ family, sections }: MappedTable): number {
  const columns = sections[0]?.columns.filter(({ field, fault }) => field.number > 0 && !fault) ?? [];
  const targets = columns.flatMap(({ roles }) => roles.flatMap((role) => role.targets));
  return [...new Set([...family.usual, ...family.defining])].filter((name) => targets.includes(name)).length;
}

/** Whether a section has designs, and a column for all that makes one. If not, it may be notes about something else. */
export const holdsDesigns = (family: Family, { refusal, designs, columns }: MappedSection): boolean =>
  !refusal && designs.length > 0 && undefinedInputs(family, columns).length === 0;

/** The section whose failure is that of the whole table. */
export const mainSection = ({ family, sections }: MappedTable): MappedSection =>
  sections.find((section) => holdsDesigns(family, section)) ?? (sections[0] as MappedSection);

export const hasDesigns = ({ family, sections }: MappedTable): boolean =>
  sections.some((section) => holdsDesigns(family, section));

/** Higher for a table that is more surely of its family. */
export const fitOf = (table: MappedTable): number => usualInputs(table) + (hasDesigns(table) ? 0.5 : 0);

/** A table with only the designs that its family claims. Undefined if it claims none. */
export function claimedPart(table: MappedTable): MappedTable | undefined {
  const { family, cells } = table;
  if (!family.claims) return table;
  const sections = table.sections
    .map((section) => ({ ...section, designs: family.claims?.(section, cells) ?? [] }))
    .filter(({ designs }) => designs.length > 0);
  return sections.length > 0 ? { ...table, sections } : undefined;
}

/** Reads a table as one of the family that it has the most inputs for. */
export function bestReading(
  families: readonly Family[],
  table: Matrix,
  options?: Matrix,
  knownMark?: DecimalMark,
): MappedTable {
  let best: MappedTable | undefined;
  const errors: unknown[] = [];
  const mentions = mentionsIn(table);
  const signed = families.filter(({ signs }) => signs && mentions(signs));
  for (const family of [...signed, ...families.filter(({ signs }) => !signs)]) {
    try {
      const mapped = claimedPart(readTable(family, table, options, knownMark));
      if (!mapped) continue;
      if (family.claims || (family.signs && hasDesigns(mapped))) return mapped;
      // A family refuses the tables of its signed kin, whose own message then says what is missing.
      const isKin = best?.family.signs && best.family.group === family.group;
      if (!best || (isKin ? !mapped.sections[0]?.refusal || usualInputs(best) < 3 : fitOf(mapped) > fitOf(best)))
        best = mapped;
      if (!family.signs && usualInputs(mapped) >= family.usual.length - 2) break;
    } catch (error) {
      // Options that suit no other family have a fault of their own to report.
      if (options && bestReading(families, table).family === family) throw error;
      errors.push(error);
    }
  }
  if (best) return best;
  throw errors[signed.length] ?? errors[0];
}
