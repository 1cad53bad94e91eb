import { InputError } from "../cells/problem.js";
import { phrase, type Phrase } from "../messages/phrase.js";
import { about, type Column } from "./column.js";
import type { Family, RowFunction } from "./family.js";
import { TableInputs } from "./inputs.js";
import { reads } from "./mapping.js";
import { TABLE_MESSAGES } from "./messages.js";
import type { MappedSection, MappedTable } from "./read-table.js";
import type { Role } from "./role.js";

// An option is suggested only if following it gives designs that hold together.

type Table = Pick<MappedTable, "family" | "mentions" | "reading">;

/** The inputs that a family's test of plausibility needs, if the section has them. */
export function inputsIfAny(
  table: Table,
  section: MappedSection,
  calculation: RowFunction | undefined,
): TableInputs | undefined {
  try {
    return calculation && new TableInputs(table, section, calculation);
  } catch {
    return undefined;
  }
}

/** The inputs that make a design, and that no column gives or may give. */
export function undefinedInputs({ defining, roles }: Family, columns: readonly Column[]): string[] {
  const given = columns.filter(({ spare }) => !spare).map((column) => column.roles.flatMap(({ targets }) => targets));
  const isExcused = (name: string): boolean =>
    roles.some((role) => role.name === name && role.excusedBy) ||
    roles.some((role) => role.excusedBy === name && given.flat().includes(role.name));
  const absent = defining.filter((name) => !given.flat().includes(name) && !isExcused(name));
  // One column of teeth may be either gear's, but not both gears'.
  const giving = given.filter((names) => names.some((name) => defining.includes(name)));
  const needed = defining.filter((name) => !isExcused(name));
  return absent.length > 0 || giving.length >= needed.length ? absent : needed.slice(giving.length);
}

function attempt(work: () => unknown): unknown {
  try {
    return work() && undefined;
  } catch (error) {
    return error;
  }
}

/** Whether a section that was `before` holds together `after` a column of it is put in a role. */
export function holdsTogether(
  table: Table,
  before: MappedSection,
  after: MappedSection,
  { sample }: Column,
  role: Role,
): boolean {
  const { family } = table;
  const isDefining = role.targets.some((name) => family.defining.includes(name));
  if (isDefining && undefinedInputs(family, after.columns).length > 0) return false;
  if (!sample.some((cell) => reads({ role, unit: undefined }, cell))) return false;
  const { plausibility } = family;
  const calculation = plausibility?.of ?? family.calculations[0];
  const [old, now] = [before, after].map((section) =>
    inputsIfAny(table, { ...section, admits: () => true }, calculation),
  );
  const shape = inputsIfAny(
    table,
    after,
    family.calculations.find(({ name }) => name === family.warner),
  );
  const failure = (inputs: TableInputs, line: number): unknown => attempt(() => calculation?.solve(inputs.at(line)));
  const passes = (line: number): boolean => {
    if (after.checks.some((check) => check(line))) return false;
    if (isDefining && shape && attempt(() => shape.at(line))) return false;
    if (!now) return true;
    // A pair that the solver refuses may be the user's own all the same, unless it was sound before.
    const error = failure(now, line);
    if (error instanceof InputError || (error && old && !failure(old, line))) return false;
    return !plausibility?.doubt(now.values as never);
  };
  return after.designs.filter(passes).length * 2 >= after.designs.length;
}

/** Takes out of each unclear column's message the advice that would not help. */
export function checkAdvice(section: MappedSection): void {
  for (const column of section.columns) {
    const { fault, roles, spare } = column;
    const plain = fault && WITHOUT_ADVICE.get(fault.text);
    if (!plain || spare) continue;
    const role = roles.find((each) => section.admits(column, each));
    column.fault = role ? phrase(fault.text, { ...fault.values, name: role.name }) : phrase(plain, fault.values);
  }
}

const WITHOUT_ADVICE = new Map([
  [TABLE_MESSAGES.ambiguousColumn, TABLE_MESSAGES.noReadingHolds],
  [TABLE_MESSAGES.rivalColumns, TABLE_MESSAGES.noRivalHolds],
]);

/** That a column looks like an input but isn't used, and how to use it if that would hold. */
export function unusedColumn(column: Column, section: MappedSection): Phrase {
  const helps = column.roles[0] && section.admits(column, column.roles[0]);
  return about(column, helps ? TABLE_MESSAGES.unused : TABLE_MESSAGES.unusable);
}
