import {
  type Area,
  areaAddress,
  areaAt,
  cellCount,
  columnLetters,
  lastCell,
  overlap,
  overlapOf,
  parseArea,
  type Place,
  placesIn,
} from "../cells/address.js";
import type { Cell, Matrix } from "../cells/cell.js";
import { InputError } from "../cells/problem.js";
import type { UnitSymbol } from "../cells/unit-table.js";
import { quoted } from "../messages/phrase.js";
import type { Family } from "./family.js";
import { type Field, isLabel, isNumeric, type Runs, type Section } from "./field.js";
import { isUnit } from "./header.js";
import type { Layout } from "./layout.js";
import { TABLE_MESSAGES } from "./messages.js";
import type { Reader } from "./parts.js";
import type { Setting } from "./table-options.js";

// Where reading fails, the user points: `z1=@C5` at a cell, and `z1=@C2:C9` or `z1=@C:C` at a column of them.

/** The user's own mapping: for each input, by its name in `options`, a cell, a column of cells or a row of them. */
export type Pointing = Readonly<Record<string, Area & { readonly unit?: UnitSymbol }>>;

const POINTER =
  /@(R\d{0,7}C\d{1,5}(?::R\d{1,7}C\d{1,5})?|\$?[A-Z]{1,3}\$?\d{0,7}(?::\$?[A-Z]{1,3}\$?\d{0,7})?)(?![\p{L}\d])/giu;

/** Also by numbers, which a formula can count for itself: R5C3 is C5, and RC3 is all of column C. */
function pointedArea(address: string): Area | undefined {
  const lettered = address.replace(/R(\d*)C(\d+)/gi, (_, row: string, column: string) => {
    const letters = Number(column) > 0 ? columnLetters(Number(column) - 1) : "?";
    return row ? letters + row : `${letters}:${letters}`;
  });
  return parseArea(lettered);
}

/** A mapping as the text of `options`. */
export const pointingOptions = (pointing: Pointing): string =>
  Object.entries(pointing)
    .map(([name, area]) => `${name}=@${areaAddress(area)}${area.unit ? ` [${area.unit}]` : ""}`)
    .join("; ");

/** `options` for a range, whose first cell is A1 to a formula, from options that point at the sheet's own cells. */
export function optionsWithin(options: string, range: Area): string {
  return options.replace(POINTER, (whole, address: string) => {
    const area = pointedArea(address);
    const inside = area && overlapOf(area, range);
    if (!inside) throw new InputError(TABLE_MESSAGES.badPointer, "options", { value: quoted(whole) });
    return `@${areaAddress({ ...inside, row: inside.row - range.row, column: inside.column - range.column })}`;
  });
}

interface Pointer {
  readonly written: string;
  readonly area: Area;
  readonly targets: readonly string[];
}

function pointersIn(settings: readonly Setting[], table: Matrix): Pointer[] {
  return settings.flatMap(({ role, cells: [cell] }) => {
    const [found] = typeof cell === "string" ? cell.trim().matchAll(POINTER) : [];
    if (found?.index !== 0) return [];
    const width = table.reduce((most, row) => Math.max(most, row.length), 0);
    const whole = pointedArea(found[1] ?? "");
    const area = whole && overlapOf(whole, { row: 0, column: 0, rows: table.length, columns: width });
    if (!area || Math.min(area.rows, area.columns) > 1)
      throw new InputError(TABLE_MESSAGES.badPointer, "options", { value: quoted(found[0]) });
    return { written: found[0], area, targets: role?.targets ?? [] };
  });
}

/** Where one column is pointed at for the teeth of both gears, the table is a list. Its columns are then named by their headers. */
export function withListNamed(settings: readonly Setting[], table: Matrix, family: Family): readonly Setting[] {
  const columnOf = (setting: Setting): Pointer | undefined =>
    pointersIn([setting], table).find(({ area }) => area.rows > 1);
  const own = settings
    .filter(({ role }) => role?.targets.some((name) => family.defining.includes(name)))
    .flatMap((setting) => columnOf(setting)?.area ?? []);
  if (!family.parts || own.every((area, index) => own.slice(0, index).every((other) => !overlap(area, other))))
    return settings;
  return settings.map((setting) => {
    const pointer = columnOf(setting);
    if (!pointer) return setting;
    const cells = table.map((line) => line[pointer.area.column]);
    const first = cells.findIndex((cell, row) => row >= pointer.area.row && isNumeric(cell));
    const header = cells
      .slice(0, Math.max(first, 0))
      .filter(isLabel)
      .findLast((label) => label.length === 1 || !isUnit(label));
    if (!header) throw new InputError(TABLE_MESSAGES.unheadedList, "options", { value: quoted(pointer.written) });
    return { ...setting, cells: [(setting.cells[0] as string).replace(pointer.written, () => header)] };
  });
}

/** A table of nothing but what is pointed at, if that is enough to make a design. */
export function pointedLayout(table: Matrix, { settings, family }: Reader): Layout | undefined {
  const pointers = pointersIn(settings, table);
  const own = pointers.filter(({ targets }) => targets.some((name) => family.defining.includes(name)));
  const isValue = ({ cells: [cell] }: Setting): boolean => isNumeric(cell);
  const given = [...own, ...settings.filter(isValue).map(({ role }) => role)].flatMap((each) => each?.targets ?? []);
  const [first] = own;
  if (!first || !family.defining.every((name) => given.includes(name))) return undefined;
  const long = [...own, ...pointers].find(({ area }) => cellCount(area) > 1)?.area;
  const runs = long?.columns === 1 ? "down" : "across";
  const places = long ? [...placesIn(long)] : [{ ...first.area, column: Math.max(first.area.column, 1) }];
  // A whole column begins with its header.
  const start = Math.max(
    places.findIndex(({ row, column }) => isNumeric(table[row]?.[column])),
    0,
  );
  const lines = places.slice(start).map((place) => lineOf(place, runs));
  const section = { fields: [], headerLine: (lines[0] ?? 0) - 1, lines };
  const fields = pointers.map((pointer, index) => ({
    ...pointedField(pointer, section, table, runs, long),
    number: index + 1,
  }));
  return {
    runs,
    sections: [{ ...section, fields: fields.map((field) => (long ? field : { ...field, shared: false })) }],
  };
}

/** A layout in which `options` can name what it points at. */
export function withPointers({ runs, sections }: Layout, table: Matrix, settings: readonly Setting[]): Layout {
  let pointed = sections;
  for (const pointer of pointersIn(settings, table)) {
    const { area, written } = pointer;
    const isCell = cellCount(area) === 1;
    const holds = (field: Field, { lines }: Section): boolean => {
      const places = lines.slice(0, 2).flatMap((line) => field.place?.(line) ?? []);
      return places.length > 0 && places.every((place) => overlap(areaAt(place), area));
    };
    const isKnown = pointed.some((section) => section.fields.some((field) => holds(field, section)));
    pointed = pointed.map((section) => {
      const { fields, lines } = section;
      if (isKnown)
        return {
          ...section,
          fields: fields.map((field) => (holds(field, section) ? { ...field, alias: written } : field)),
        };
      const [from, to] = [lineOf(area, runs), lineOf(lastCell(area), runs)];
      if (!isCell && !lines.some((line) => line >= from && line <= to)) return section;
      const number = Math.max(0, ...fields.map((field) => field.number)) + 1;
      return { ...section, fields: [...fields, { ...pointedField(pointer, section, table, runs), number }] };
    });
  }
  return { runs, sections: pointed };
}

export const lineOf = ({ row, column }: Place, runs: Runs): number => (runs === "down" ? row : column);

/** Its cells go with as many of `lead` in their order, or else with the designs on their own lines. */
function pointedField(
  { area, written }: Pointer,
  { lines }: Section,
  table: Matrix,
  runs: Runs,
  lead = area,
): Omit<Field, "number"> {
  const isCell = cellCount(area) === 1;
  if (!isCell && (area.columns === 1) !== (runs === "down"))
    throw new InputError(TABLE_MESSAGES.badPointer, "options", { value: quoted(written) });
  function place(line: number): Place | undefined {
    const step = isCell ? 0 : line - lineOf(cellCount(lead) === cellCount(area) ? lead : area, runs);
    if (step < 0 || step >= cellCount(area)) return undefined;
    return runs === "down"
      ? { row: area.row + step, column: area.column }
      : { row: area.row, column: area.column + step };
  }
  const cellAt = (at: Place | undefined): Cell => at && table[at.row]?.[at.column];
  // The words beside it may give its unit.
  const { row, column } = place(lines[0] ?? 0) ?? area;
  const isHeaded = !isCell && runs === "down";
  const before = [1, 2, 3].map((back) =>
    cellAt(isHeaded ? { row: row - back, column } : { row, column: column - back }),
  );
  const end = before.findIndex(isNumeric);
  const after = isCell ? cellAt({ row, column: column + 1 }) : undefined;
  const labels = before
    .slice(0, end < 0 ? 3 : end)
    .filter(isLabel)
    .reverse();
  const parts = isLabel(after) && isUnit(after) && after.length > 1 ? [...labels, after] : labels;
  return { parts, alias: written, shared: isCell, place, cell: (line) => cellAt(place(line)) };
}
