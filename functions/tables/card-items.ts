import type { Place } from "../cells/address.js";
import type { Matrix } from "../cells/cell.js";
import { type Block, type Entry, readBlocks, tidied, type Written } from "./card-entries.js";
import { isEmpty } from "./field.js";
import { FIT, type Match, type Recogniser } from "./recognise.js";
import { stageOf } from "./stages.js";
import { finality, followedBy, isImpossible, isNear, isRounding, type Item, replaced } from "./trials.js";

/** A value of a worksheet, with its label and the headings that it stands under. */
export interface CardItem extends Item, Place {
  readonly isInline: boolean;
  readonly block: number;
  /** The last heading that names a member of a design, such as "Pinion". */
  readonly member: string | undefined;
  /** The headings between it and the item before it in its block. */
  readonly headings: readonly string[];
  /** Its value stands in a column for one of the gears, or for the chosen values. */
  readonly inNamedColumn: boolean;
}

/** The values of some rows, block by block. A label that names an input is kept even without a value, which may be 0. */
export function readItems(rows: Matrix, recogniser: Recogniser): CardItem[] {
  return readBlocks(rows, recogniser).flatMap((block, index) => itemsOf(block, index, rows, recogniser));
}

function itemsOf({ entries }: Block, block: number, rows: Matrix, recogniser: Recogniser): CardItem[] {
  const items: CardItem[] = [];
  const inputsNamed = (parts: readonly string[]): readonly Match[] =>
    recogniser.matches(parts).filter(({ role }) => role.targets.length > 0);
  const valueColumns = new Set(
    entries.flatMap(({ values: [first], parts, isInline }) =>
      first && !isInline && inputsNamed(parts).length > 0 ? first.column : [],
    ),
  );
  const areTrials = holdsTrials(entries, recogniser);
  let gearColumns: Written<string>[] = [];
  let chosenColumn: number | undefined;
  let member: string | undefined;
  /** A quantity over labels that only name its owners: "Teeth" over "Pinion" and "Wheel". */
  let quantity: readonly string[] = [];
  let headings: string[] = [];

  function add(entry: Entry, parts: readonly string[], value: Written | undefined, inNamedColumn = false): void {
    const { row, column, isInline = false } = entry;
    const item = { row, column, parts, value, isInline, block, member, headings, inNamedColumn };
    const last = items.at(-1);
    const followed =
      last && row - (last.value?.row ?? -Infinity) <= 1 && headings.length === 0 && followedBy(last, item, recogniser);
    if (followed) items[items.length - 1] = followed;
    else if (parts.length > 0) items.push(item);
    if (value && !isEmpty(value.cell)) headings = [];
  }

  function addHeading(entry: Entry): void {
    const gears = entry.texts.filter(({ cell }) => recogniser.gearNamed(cell) && !stageOf(cell)?.isBare);
    const chosen = entry.texts.find(({ cell }) => finality(cell) > 0);
    if (chosen && entry.texts.some(({ cell }) => finality(cell) < 0)) chosenColumn = chosen.column;
    if (gears.length === 2 && new Set(gears.map(({ cell }) => recogniser.gearNamed(cell))).size === 2) {
      gearColumns = gears;
      headings = [...headings, ...entry.texts.filter((text) => !gears.includes(text)).map(({ cell }) => cell.trim())];
    } else if (gears.length !== 1 && inputsNamed(entry.parts).some(({ fit }) => fit > FIT.weak)) {
      quantity = entry.parts;
      // A count is never 0, so its name with no value is a heading, as "Sun" is.
      if (inputsNamed(entry.parts).every(({ role }) => "whole" in role.measure))
        headings = [...headings, ...entry.parts];
      const [column = -1] = valueColumns.size === 1 && gearColumns.length === 0 ? valueColumns : [];
      const cell = rows[entry.row]?.[column];
      const { row } = entry;
      const value = column > entry.column && isEmpty(cell) ? { row, column, cell } : undefined;
      items.push({ ...entry, value, isInline: false, block, member, headings: [], inNamedColumn: false });
    } else {
      if (gears.length === 1) member = gears[0]?.cell.trim();
      headings = [...headings, ...entry.parts];
      quantity = [];
    }
  }

  function addValues(entry: Entry, first: Written): void {
    const { values } = entry;
    const isOwner = entry.parts.length === 1 && recogniser.gearNamed(entry.parts[0] ?? "") > 0;
    if (!isOwner && entry.parts.length > 0) quantity = [];
    const parts = isOwner ? [...quantity, ...entry.parts] : entry.parts;
    const own = gearColumns.map(({ column }) => values.find((value) => value.column === column));
    const given = own.filter((value) => value !== undefined);
    // One value under either gear is the pair's, unless each gear has its own.
    const isWheelFirst = recogniser.gearNamed(gearColumns[0]?.cell ?? "") === 2;
    const isPerGear = inputsNamed(parts).some(
      ({ role: { gears }, gear }) => gear === 0 && gears && (isWheelFirst || gears[1] === 2),
    );
    const isOneValue = new Set(given.map(({ cell }) => tidied(cell, parts, recogniser))).size < 2;
    if (given.length > 0 && parts.length > 0 && !(isOneValue && !isPerGear && own[0])) {
      for (const [gear, { cell, column }] of gearColumns.entries())
        add(entry, [...parts, cell], own[gear] ?? { row: entry.row, column, cell: undefined }, true);
      return;
    }
    const chosen = values.find(({ column }) => column === chosenColumn);
    add(entry, parts, chosen ?? first, given.length > 0 || !!chosen);
    const [last, second] = [items.at(-1), besideOf(entry)];
    if (!chosen && second && last?.value === first && (areTrials || isRounding(first.cell, second.cell)))
      items[items.length - 1] = { ...replaced(last, second, recogniser), inNamedColumn: areTrials };
  }

  for (const entry of entries) {
    const [first] = entry.values;
    if (first) addValues(entry, first);
    else addHeading(entry);
  }
  return items;
}

/** An entry's second and last value. With a unit between them, they are one value in two units. */
function besideOf({ values: [first, second, third], texts }: Entry): Written | undefined {
  return first && second && !third && !texts.some(({ column }) => column > first.column && column < second.column)
    ? second
    : undefined;
}

/** A chosen count is within this factor of a whole trial. */
const NEXT_COUNT = 1.05;

/** Whether two columns of values are trials and choices, and not two designs: some of the first can't be built. */
function holdsTrials(entries: readonly Entry[], recogniser: Recogniser): boolean {
  const rows = entries.flatMap((entry) => {
    const [value, chosen] = [entry.values[0], besideOf(entry)];
    return chosen && recogniser.matches(entry.parts).length > 0 ? { parts: entry.parts, value, chosen } : [];
  });
  return (
    rows.some((row) => isImpossible(row, recogniser)) &&
    rows.every(
      ({ value, chosen }) => isRounding(value?.cell, chosen.cell) || isNear(value?.cell, chosen.cell, NEXT_COUNT),
    )
  );
}
