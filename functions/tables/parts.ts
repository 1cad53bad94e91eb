import { type Cell, type CellValue, isCellError } from "../cells/cell.js";
import type { Family, Mentions } from "./family.js";
import { type Field, headerText, isEmpty, isNumeric, numberIn, type Runs, type Section } from "./field.js";
import type { Recogniser } from "./recognise.js";
import type { End } from "./role.js";
import type { Setting } from "./table-options.js";

// A design may take a line for each of its parts. Its element says which belong together.

/** What is known while a sheet's designs are being looked for. */
export interface Reader {
  readonly family: Family;
  readonly recogniser: Recogniser;
  readonly mentions: Mentions;
  readonly settings: readonly Setting[];
}

export interface PartsSpec {
  /** Whether a header is that of a part's count, such as its teeth: of any `part`, or of a named `member` of a design. */
  counts(header: readonly string[], recogniser: Recogniser): "part" | "member" | undefined;
  /** The section itself, or if it lists parts, sections of the designs that they make up. */
  designsIn(section: Section, reader: Reader): Section[];
}

export interface Joining {
  /** By each design's line, the lines of its members, in the order of `members`. */
  readonly designs: ReadonlyMap<number, readonly number[]>;
  /** What is added to a header to make it each member's own. */
  readonly members: readonly string[];
  /** The header that a field has for each member, if each has a value of its own there. */
  headersOf(field: Field): (readonly string[])[] | undefined;
  /** The fields whose texts are joined, so that a design shows all its parts' names. */
  readonly names: readonly Field[];
}

/** A list's fields as those of a table with a design to a line. */
export function joinParts(fields: readonly Field[], joining: Joining): Field[] {
  const { designs, names } = joining;
  return fields.flatMap((field) => {
    if (field.shared) return field;
    const headers = joining.headersOf(field);
    const members: Field[] = [];
    for (const [index, name] of joining.members.entries()) {
      const at = <Value>(line: number, get: (own: number) => Value): Value | undefined => {
        const own = designs.get(line)?.[index];
        return own === undefined ? undefined : get(own);
      };
      members.push({
        ...field,
        parts: headers?.[index] ?? [...field.parts, name],
        alias: headerText(field),
        members,
        cell: (line) => at(line, (own) => field.cell(own)),
        place: (line) => at(line, (own) => field.place?.(own)),
      });
    }
    if (headers) return members;
    const giver = (line: number): Field | undefined =>
      members.find((member) => !isEmpty(member.cell(line))) ?? members[0];
    function cell(line: number): Cell {
      const given = members.map((member) => member.cell(line)).filter((each) => !isEmpty(each));
      const sizes = given.map((each) => (names.includes(field) ? each : Math.abs(numberIn(each) ?? 0))).filter(Boolean);
      // What the members must share, and don't, becomes a text that no quantity reads.
      const differ = new Set(sizes).size > 1 && !given.some(isCellError);
      return differ ? (given as CellValue[]).join(" / ") : (given.find(isCellError) ?? giver(line)?.cell(line));
    }
    return { ...field, members, cell, place: (line: number) => giver(line)?.place?.(line) };
  });
}

/** One of a section's designs as a section of its own, on the line of the sheet where its first figure is. */
export function standingAlone(section: Section, line: number, runs: Runs, title = section.title): Section {
  const first = section.fields.find((field) => !field.shared && isNumeric(field.cell(line)) && field.place?.(line));
  const at = Math.max(first?.place?.(line)?.[runs === "down" ? "row" : "column"] ?? 1, 1);
  const pinned = new Map<readonly Field[], Field[]>();
  function pin(field: Field): Field {
    const { members } = field;
    if (members && !pinned.has(members)) {
      const copies: Field[] = [];
      pinned.set(members, copies);
      copies.push(...members.map(pin));
    }
    const copies = members && pinned.get(members);
    const { reaches } = field;
    const own = {
      ...field,
      cell: () => field.cell(line),
      place: () => field.place?.(line),
      reaches: reaches && ((end: End) => reaches(end, line)),
    };
    return copies?.[members?.indexOf(field) ?? -1] ?? (copies ? { ...own, members: copies } : own);
  }
  const fault = section.faults?.get(line);
  return {
    ...section,
    title,
    fields: section.fields.map(pin),
    headerLine: at - 1,
    lines: [at],
    faults: new Map(fault ? [[at, fault]] : []),
  };
}
