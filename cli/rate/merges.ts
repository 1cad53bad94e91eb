import { type Area, areaAt, cellAddress, overlap, type Place } from "../../functions/cells/address.js";
import { type Column, roleOf } from "../../functions/tables/column.js";
import { isEmpty } from "../../functions/tables/field.js";
import { type FoundTable, onSheet } from "../../functions/tables/find-designs.js";
import type { SourceSheet } from "./source.js";

/** Gives a value that is merged over several designs to each of them. */
export function fillMerges({ rows, merges }: SourceSheet, tables: readonly FoundTable[]): Map<string, string> {
  const filled = new Map<string, string>();
  const fills: [Place, Area][] = [];
  const byFirstCell = new Map(merges.map((merge) => [cellAddress(merge), merge]));
  for (const found of merges.length > 0 ? tables : []) {
    for (const { columns, designs } of found.table.sections) {
      const inputs = columns.filter(({ roles }) => roles.length > 0);
      const isGiven = ({ roles: [role] }: Column, line: number): boolean =>
        inputs.some(
          (other) =>
            !isEmpty(other.field.cell(line)) && roleOf(other)?.targets.some((name) => role?.targets.includes(name)),
        );
      for (const column of inputs) {
        let merge: Area | undefined;
        for (const line of designs) {
          // In a list of parts, it may begin on the line of another member.
          for (const field of [...(column.field.members ?? []), column.field]) {
            const first = field.place?.(line);
            merge = (first && byFirstCell.get(cellAddress(onSheet(found, first)))) ?? merge;
          }
          const own = column.field.place?.(line);
          const place = own && onSheet(found, own);
          if (!merge || !place || !overlap(merge, areaAt(place)) || isEmpty(rows[merge.row]?.[merge.column])) continue;
          if (isEmpty(column.field.cell(line)) && !isGiven(column, line)) fills.push([place, merge]);
        }
      }
    }
  }
  for (const [place, merge] of fills) {
    rows[place.row] = Object.assign([], rows[place.row], { [place.column]: rows[merge.row]?.[merge.column] });
    filled.set(cellAddress(place), cellAddress(merge));
  }
  return filled;
}
