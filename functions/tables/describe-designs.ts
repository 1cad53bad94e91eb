import type { Place } from "../cells/address.js";
import type { Cell } from "../cells/cell.js";
import { type Unit, unitOf } from "../cells/units.js";
import type { Phrase } from "../messages/phrase.js";
import { inputRole } from "./column.js";
import { headerText } from "./field.js";
import { type FoundTable, onSheet } from "./find-designs.js";
import type { MappedSection } from "./read-table.js";

/** `stated` by the user; `sure` from its header; `doubtful` if something was assumed; `unclear` if it can't be used yet. */
export type Sureness = "stated" | "sure" | "doubtful" | "unclear";

export interface FoundInput {
  /** As `options` and a `Pointing` name it. */
  readonly name: string;
  /** The inputs of the functions that it gives. */
  readonly targets: readonly string[];
  readonly header: string;
  /** On the sheet. A value from `options` has none. */
  readonly place: Place | undefined;
  readonly cell: Cell;
  readonly unit: Unit;
  readonly sureness: Sureness;
  /** Why it isn't sure. */
  readonly note: Phrase | undefined;
}

export interface FoundDesign {
  readonly section: MappedSection;
  /** As a `Rating` takes it. */
  readonly line: number;
  readonly inputs: readonly FoundInput[];
  /** The family's usual inputs that nothing gives. A result may not need them. */
  readonly absent: readonly string[];
  /** Why it is no design at all, as a gear with no mate is not. */
  readonly fault: Phrase | undefined;
  /** What was assumed in making it up, and which of its figures disagree. */
  readonly doubts: readonly Phrase[];
}

/** Each design of a table, with the cell behind each input. They are made as they are asked for. */
export function* describeDesigns(found: FoundTable): Generator<FoundDesign> {
  const { family, sections } = found.table;
  for (const section of sections) {
    const { columns } = section;
    const read = columns.flatMap((column) => {
      const role = column.fault && !column.spare ? column.roles[0] : inputRole(column, columns);
      return role ? { column, role } : [];
    });
    const absent = family.usual.filter((name) => !read.some(({ role }) => role.targets.includes(name)));
    for (const line of section.designs) {
      const inputs = read.map(({ column: { field, unit, stated, fault, doubt }, role }): FoundInput => {
        const place = field.place?.(line);
        return {
          name: role.name,
          targets: role.targets,
          header: headerText(field),
          place: place && onSheet(found, place),
          cell: field.cell(line),
          unit: unit ?? unitOf(role.measure.unit),
          sureness: fault ? "unclear" : doubt ? "doubtful" : stated ? "stated" : "sure",
          note: fault ?? doubt,
        };
      });
      const doubts = [section.doubt, ...section.checks.map((check) => check(line))].filter(
        (each) => each !== undefined,
      );
      yield { section, line, inputs, absent, fault: section.faults?.get(line) ?? section.refusal, doubts };
    }
  }
}
