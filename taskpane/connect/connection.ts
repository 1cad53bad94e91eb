import type { Area } from "../../functions/cells/address.js";
import type { Asked } from "../../functions/cells/asked-outputs.js";
import type { Cell, Host } from "../../functions/cells/cell.js";
import { errorCell, type Problem, problemOf } from "../../functions/cells/problem.js";
import type { Quantity } from "../../functions/cells/quantity.js";
import { unitOf } from "../../functions/cells/units.js";
import { mainSection } from "../../functions/tables/best-reading.js";
import { type Column, inputRole } from "../../functions/tables/column.js";
import type { Family, TableOutput } from "../../functions/tables/family.js";
import { headerText } from "../../functions/tables/field.js";
import { Rating } from "../../functions/tables/rating.js";
import { type MappedSection, type MappedTable, readTable } from "../../functions/tables/read-table.js";
import { attempt } from "../model/attempt.js";
import type { Choices, Correction, Pointer } from "./kept.js";
import { type Piece, plainText, pointerNames } from "./pointers.js";
import type { Source } from "./source.js";

/** A column as the pane lists it. */
export interface Reading extends Correction {
  readonly column: Column;
  /** Set where the user's choice for it is kept by its cells, and not by its header. */
  readonly pointer?: Pointer | undefined;
  /** Its cells in the first few designs. */
  readonly examples: readonly Cell[];
  /** An earlier section has the same column. */
  readonly isRepeat?: boolean;
}

/** A table with the user's choices applied. */
export interface Connection {
  readonly table: MappedTable;
  /** The formula's last argument. */
  optionsFor(range: Area): Piece[];
  readonly slots: readonly Asked<TableOutput>[];
  readonly readings: readonly Reading[];
  /** The inputs that the results need and no column gives. */
  readonly absent: readonly Quantity[];
  /** None while there is a problem. */
  readonly ratings: readonly {
    readonly section: MappedSection;
    readonly rating: Pick<Rating, "cellsAt" | "assumptions" | "columnWarnings" | "doubts">;
  }[];
  readonly problem?: Problem;
}

/** The output with which a column of the user's own results would be compared. */
export function ownResult(family: Family, column: Column): Correction {
  const [first] = column.results;
  const output = family.outputs.find(({ source }) => source && source.output.name === first?.name);
  return output ? { result: output.name, unit: first?.unit?.symbol } : {};
}

const setting = (name: readonly Piece[], { input = "ignore", unit }: Correction): Piece[] => [
  `${input}=`,
  ...name,
  unit && input !== "ignore" ? ` [${unit}]` : "",
];

const joined = (settings: readonly (readonly Piece[])[]): Piece[] =>
  settings.filter((each) => each.some(Boolean)).flatMap((each, index) => (index > 0 ? ["; ", ...each] : each));

function absentInputs({ sections }: MappedTable, slots: Connection["slots"]): Quantity[] {
  const needed = slots.flatMap(({ output }) => output.source?.calculation.parameters ?? []);
  const isGiven = (name: string): boolean =>
    sections.every(({ columns }) =>
      columns.some(({ roles, spare }) => !spare && roles.some(({ targets }) => targets.includes(name))),
    );
  const absent = needed.filter(({ name, required, mayBeBlank }) => required && !mayBeBlank && !isGiven(name));
  return [...new Map(absent.map((quantity) => [quantity.name, quantity])).values()];
}

/** Throws only if the cells hold no table, even with what the user has pointed at. */
export function connect(family: Family, source: Source, choices: Choices, host: Host): Connection {
  const { area, cells } = source;
  // A later release may have ticked a result that this one lacks.
  const slots = choices.outputs
    .flatMap((name) => attempt(() => family.findOutput(name)) ?? [])
    .map((output) => ({ output, unit: unitOf(output.unit) }));
  const pointed = (range: Area): Piece[][] =>
    [...pointerNames(choices.pointers, source, range)].map(([pointer, name]) => setting(name, pointer));
  const read = (settings: readonly Piece[][]): MappedTable =>
    readTable(family, cells, [[plainText(joined([...pointed(area), ...settings]), area)]]);
  const more = [choices.more.trim()];
  const bare = attempt(() => read([]));
  let table = bare ?? read([more]);
  let absent: Quantity[] = [];
  let settings: Piece[][] = [];
  const outcome = (): Omit<Connection, "ratings"> => ({
    table,
    slots,
    absent,
    readings: readingsOf(table, source, choices),
    optionsFor: (range) => joined([...pointed(range), ...settings]),
  });
  try {
    // A correction lapses when its header is edited away.
    const names = new Set(table.sections.flatMap(({ columns }) => columns.map(({ mapped }) => mapped)));
    const mapping = Object.entries(choices.corrections)
      .filter(([name]) => names.has(name))
      .map(([name, correction]) => setting([name], correction));
    table = read(bare ? mapping : [...mapping, more]);
    absent = absentInputs(table, slots);
    const values = absent.flatMap(({ name }) =>
      choices.values[name]?.trim() ? [[`${name}=${choices.values[name].trim()}`]] : [],
    );
    settings = [...mapping, ...values, more];
    table = read(settings);
    return { ...outcome(), ratings: ratingsOf(table, slots, host) };
  } catch (error) {
    return { ...outcome(), ratings: [], problem: problemOf(error) };
  }
}

/** As in the formula, a block of notes fails alone, and doesn't stop the main table. */
function ratingsOf(table: MappedTable, slots: Connection["slots"], host: Host): Connection["ratings"] {
  return table.sections.map((section) => {
    try {
      return { section, rating: new Rating(table, section, slots, host) };
    } catch (error) {
      if (section === mainSection(table)) throw error;
      const cells = slots.map(() => errorCell(error, host));
      return {
        section,
        rating: { cellsAt: () => cells, assumptions: [], columnWarnings: new Map(), doubts: new Map() },
      };
    }
  });
}

function readingsOf({ sections, family }: MappedTable, source: Source, { corrections, pointers }: Choices): Reading[] {
  const { area } = source;
  const named = [...pointerNames(pointers, source, area)].map(([pointer, name]) => ({
    pointer,
    name: plainText(name, area),
  }));
  const readings = sections.flatMap(({ columns, designs }) =>
    columns
      .filter(({ field }) => field.number > 0)
      .map((column): Reading => {
        const role = inputRole(column, columns);
        const { field, mapped } = column;
        const pointer = named.find(
          ({ name, pointer: { input } }) =>
            [field.alias, mapped].includes(name) && (!input || !role || input === role.name),
        )?.pointer;
        const examples = designs.slice(0, field.shared ? 1 : 3).map((line) => field.cell(line) ?? "–");
        if (role) return { column, pointer, examples, input: role.name, unit: column.unit?.symbol };
        const { result, unit } =
          pointer ??
          (Object.hasOwn(corrections, mapped) ? corrections[mapped] : undefined) ??
          ownResult(family, column);
        return { column, pointer, examples, result, unit };
      }),
  );
  // A header that is repeated further down is corrected once.
  const said = ({ column, input, result }: Reading): string =>
    `${column.mapped}|${headerText(column.field)}|${input ?? result}`;
  return readings.map((each, index) => ({
    ...each,
    isRepeat: readings.findIndex((other) => said(other) === said(each)) < index,
  }));
}
