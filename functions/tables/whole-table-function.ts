import { asksForAll, type Slot } from "../cells/asked-outputs.js";
import {
  type Arguments,
  columnCount,
  type Host,
  isCellError,
  isSingle,
  type ResultCell,
  type Results,
  transpose,
} from "../cells/cell.js";
import { checkResultSize, declare, type WorksheetFunction } from "../cells/declaration.js";
import { LIMITS } from "../cells/limits.js";
import { whatParameter } from "../cells/named-function.js";
import { errorCell, PassedError } from "../cells/problem.js";
import type { Quantity } from "../cells/quantity.js";
import { text } from "../language.js";
import { phrase } from "../messages/phrase.js";
import { mainSection } from "./best-reading.js";
import type { Family, TableOutput } from "./family.js";
import { lanesOf, resultLength, sectionName } from "./lanes.js";
import { mappingReport, outputList } from "./mapping-report.js";
import { Rating } from "./rating.js";
import { type MappedTable, readTable } from "./read-table.js";
import { asksForMapping, asksForWarnings, readSlots, slotHeader } from "./request.js";
import { decimal, ignore, trim } from "./table-options.js";

const table: Quantity<"table"> = {
  name: "table",
  required: true,
  takesZero: false,
  label: text("Your table, with its headers"),
  help: text('Ask for "mapping" to see how it was read; correct it in options, as "power=N".'),
  read: (cell) => cell,
};

const NOT_CLAIMED = text(
  "The sheet says that some designs are {designs}, and not this one. If it is, select it apart from them.",
);

/** The cells for each of the table's `length` lines: a header beside each header, and results beside each design. */
function resultLines(mapped: MappedTable, length: number, slots: readonly Slot<TableOutput>[], host: Host): Results {
  const { sections } = mapped;
  const lanes = lanesOf(sections);
  const count = Math.max(...lanes) + 1;
  checkResultSize(length * slots.length * count);
  const blank = new Array<ResultCell>(slots.length * count).fill("");
  const lines = new Array<ResultCell[]>(length).fill(blank);
  const main = mainSection(mapped);
  for (const [index, section] of sections.entries()) {
    const put = (line: number, cells: ResultCell[]): void => {
      const start = (lanes[index] ?? 0) * slots.length;
      if (line >= 0)
        lines[line] = count === 1 ? cells : (lines[line] ?? blank).map((cell, at) => cells[at - start] ?? cell);
    };
    const header = slots.map((slot) => (!slot.output && slot.error ? errorCell(slot.error, host) : slotHeader(slot)));
    if (count > 1 && typeof header[0] === "string") header[0] += `, ${sectionName(section, sections)}`;
    try {
      const rating = new Rating(mapped, section, slots, host);
      for (const line of section.designs) put(line, rating.cellsAt(line));
      if (typeof header[0] === "string" && !slots.some(asksForWarnings)) header[0] = rating.flagged(header[0]);
    } catch (error) {
      if (section === main) throw error;
      for (const line of section.designs)
        put(
          line,
          slots.map(() => errorCell(error, host)),
        );
    }
    put(section.headerLine, header);
  }
  return lines;
}

/** Where a sheet says that some of its designs are the family's, the others are not. */
function withOthersRefused(mapped: MappedTable): MappedTable {
  const { family, cells, sections } = mapped;
  const claimed = sections.map((section) => new Set(family.claims?.(section, cells)));
  if (claimed.every(({ size }) => size === 0)) return mapped;
  const fault = phrase(NOT_CLAIMED, { designs: family.label });
  const refused = sections.map((section, index) => {
    const others = section.designs.filter((line) => !claimed[index]?.has(line));
    return {
      ...section,
      faults: new Map([...(section.faults ?? []), ...others.map((line) => [line, fault] as const)]),
    };
  });
  return { ...mapped, sections: refused };
}

/** Declares a function that reads someone's whole table, and gives results lined up with it. */
export function wholeTableFunction(
  family: Family,
  { summary, example }: Pick<WorksheetFunction, "summary" | "example">,
): WorksheetFunction {
  const names = ["mapping", "warnings", ...family.outputs.map(({ name }) => name)];
  const declared = declare(
    { name: family.name, summary, parameters: [table], options: [ignore, decimal, trim], example },
    [whatParameter(names)],
  );

  function answer([what, given, options]: Arguments, host: Host): Results {
    if (asksForAll(what)) return outputList(family, host.language);
    const cells = given ?? [];
    const only = isSingle(cells) ? cells[0]?.[0] : undefined;
    if (isCellError(only)) throw new PassedError(only, table.name);
    const slots = asksForMapping(what) ? undefined : readSlots(family, what);
    const mapped = withOthersRefused(readTable(family, cells, options, host.decimalMark));
    if (!slots) return mappingReport(mapped, host.language);

    const needed = resultLength(mapped);
    const whole = Math.max(mapped.runs === "down" ? cells.length : columnCount(cells), needed);
    // Whole columns, A:J, end in a million blank rows that need no results.
    const length = mapped.isTrimmed || whole * slots.length > LIMITS.resultCells ? needed : whole;
    const lines = resultLines(mapped, length, slots, host);
    return mapped.runs === "down" ? lines : transpose(lines);
  }
  return { ...declared, answer };
}
