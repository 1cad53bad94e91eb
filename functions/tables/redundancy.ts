import { parseNumber } from "../cells/number-text.js";
import type { UnitSymbol } from "../cells/unit-table.js";
import { findUnit, type Unit, unitOf } from "../cells/units.js";
import { quoted } from "../messages/phrase.js";
import { about, type Column } from "./column.js";
import type { Check } from "./family.js";
import { headerText, numberIn } from "./field.js";
import { TABLE_MESSAGES } from "./messages.js";
import { narrowed } from "./settle.js";

// A sheet often gives more than it must. What follows from other columns is compared with them.

/** A column's figures, in the solver's units. */
export interface Figures {
  readonly column: Column;
  /** NaN where the cell has none, or one that might be read in two ways. */
  at(line: number): number;
}

function figuresOf(column: Column, usualUnit: Unit, stated: () => Unit | undefined): Figures {
  function at(line: number): number {
    const cell = column.field.cell(line);
    const unit = stated() ?? usualUnit;
    if (typeof cell === "number") return unit.kind === usualUnit.kind && cell !== 0 ? cell * unit.size : NaN;
    const typed = typeof cell === "string" ? parseNumber(cell) : undefined;
    const own = typed?.unit ? findUnit(typed.unit, usualUnit.kind) : unit;
    return typed && typed.grouped === undefined && own?.kind === usualUnit.kind ? typed.value * own.size || NaN : NaN;
  }
  return { column, at };
}

/** The table's own column in a role, even if another was preferred. None if `options` gives a value in its place. */
export function figuresIn(columns: readonly Column[], name: string): Figures | undefined {
  const named = columns.filter(
    ({ roles, fault, sample }) => roles.length === 1 && roles[0]?.name === name && !fault && sample.length > 0,
  );
  const [column] = narrowed(named, ({ spare }) => !spare);
  const role = column?.roles[0];
  if (!column || !role) return undefined;
  const isOverridden = columns.some(
    ({ field, roles }) => field.number === 0 && roles[0]?.targets.some((each) => role.targets.includes(each)),
  );
  return isOverridden ? undefined : figuresOf(column, unitOf(role.measure.unit), () => column.unit);
}

/** The column that is plainly headed as the user's own value of a result. */
export function ownFigures(columns: readonly Column[], name: string, unit: UnitSymbol): Figures | undefined {
  for (const column of columns.filter(({ stated, roles }) => !stated || roles.length > 0)) {
    const result = column.results.find((each) => each.name === name && each.isSure);
    if (result) return figuresOf(column, unitOf(unit), () => result.unit);
  }
  return undefined;
}

/** A column, and what the others make of it. */
export interface Relation {
  readonly given: Figures;
  readonly others: readonly Figures[];
  readonly wanted: (line: number) => number;
  /** Whether the given figure may be this many times the wanted one. */
  readonly allows: (share: number, line: number) => boolean;
}

/** Undefined where a figure is missing. */
export function agrees({ given, wanted, allows }: Relation, line: number): boolean | undefined {
  const share = Math.abs(given.at(line) / wanted(line));
  return Number.isFinite(share) ? allows(share, line) : undefined;
}

const TRIED_DESIGNS = 30;

/** Whether it holds for most of the first designs that have its figures. */
export function mostlyAgrees(relation: Relation, designs: readonly number[]): boolean {
  const verdicts = designs.slice(0, TRIED_DESIGNS).flatMap((line) => agrees(relation, line) ?? []);
  return verdicts.filter(Boolean).length * 2 > verdicts.length;
}

const headersOf = (all: readonly Figures[]): string =>
  all.map(({ column }) => quoted(headerText(column.field))).join(", ");

export function checkOf(relation: Relation): Check {
  const { given, others } = relation;
  return (line) => {
    if (agrees(relation, line) !== false) return undefined;
    const value = numberIn(given.column.field.cell(line)) ?? NaN;
    const wanted = Number(Math.abs((value * relation.wanted(line)) / given.at(line)).toPrecision(4));
    return about(given.column, TABLE_MESSAGES.disagreeing, { value, wanted, others: headersOf(others) });
  };
}

/** Gives a column that has no unit the first of these in which the relation holds. Returns whether one does. */
export function settleUnit(
  figures: Figures,
  units: readonly UnitSymbol[],
  relation: Relation,
  designs: readonly number[],
): boolean {
  const { column } = figures;
  const { unit: before, doubt } = column;
  if (before && doubt?.text !== TABLE_MESSAGES.assumedUnit) return false;
  for (const unit of units.map(unitOf)) {
    column.unit = unit;
    if (!mostlyAgrees(relation, designs)) continue;
    const others = headersOf([relation.given, ...relation.others].filter((each) => each.column !== column));
    column.doubt = about(column, TABLE_MESSAGES.unitFromOthers, { unit: unit.label, others });
    return true;
  }
  column.unit = before;
  return false;
}
