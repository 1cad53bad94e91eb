import type { Cell } from "../cells/cell.js";
import { readOptionCell } from "../cells/options.js";
import { InputError } from "../cells/problem.js";
import { missing, type Quantity, readCell, type Reading } from "../cells/quantity.js";
import { type Phrase, phrase, quoted } from "../messages/phrase.js";
import { about, type Column, isMeantAs, isUnknown, mayBeInput, roleOf } from "./column.js";
import { type Family, inputsOf, type RowFunction } from "./family.js";
import { headerText, isEmpty, isNumeric, withUnit } from "./field.js";
import { TABLE_MESSAGES } from "./messages.js";
import type { MappedSection, MappedTable } from "./read-table.js";
import type { Role } from "./role.js";

export interface Source {
  readonly column: Column;
  readonly role: Role;
}

/** An input that a design lacks, and that only some of the function's results depend on. */
export interface Lack {
  readonly name: string;
  readonly error: unknown;
  readonly standIns: readonly [unknown, unknown];
}

/** One function's inputs, drawn from a table's columns. */
export class TableInputs {
  /** The columns that it reads. Those of one input are in order of preference. */
  readonly sources = new Map<Quantity, readonly Source[]>();
  readonly assumptions: Phrase[] = [];
  /** The last design's inputs. Those that no column gives never change. */
  readonly values: Record<string, unknown>;
  /** What every design lacks. */
  readonly absent: Lack[] = [];
  /** What the last design lacks. */
  lacks: readonly Lack[] = this.absent;
  private readonly typeColumns: readonly Column[];
  private lastLine: number | undefined;
  private readonly family: Family;
  private readonly reading: Reading;

  /** Throws if a column that the function needs is missing or unclear. */
  constructor(
    { family, mentions, reading }: Pick<MappedTable, "family" | "mentions" | "reading">,
    private readonly section: MappedSection,
    private readonly calculation: RowFunction,
  ) {
    const { columns, refusal } = section;
    if (refusal) throw new InputError(refusal.text, "table", refusal.values);
    this.family = family;
    this.reading = reading;
    this.values = { ...calculation.plan.defaults };
    this.typeColumns = columns.filter((column) => column.isType && isUnknown(column));
    const quantities = inputsOf(calculation);
    for (const quantity of quantities) {
      const sources = sourcesOf(quantity, columns, family);
      if (sources.length > 0) this.sources.set(quantity, sources);
    }
    const rolesFor = (name: string): string[] => this.find(name)?.[1].map(({ role }) => role.name) ?? [];
    for (const { fault, roles, spare } of columns) {
      if (!fault || spare || roles[0]?.usuallyResult) continue;
      for (const quantity of quantities.filter(({ name }) => roles.some(({ targets }) => targets.includes(name)))) {
        this.sources.delete(quantity);
        this.absent.push(this.lackOf(quantity, new InputError(fault.text, roles[0]?.name, fault.values)));
      }
    }
    for (const quantity of quantities.filter((each) => !this.sources.has(each))) {
      if (this.absent.some(({ name }) => name === quantity.name)) continue;
      const assumed = family.assume(quantity.name, { calculation, rolesFor, mentions });
      if (assumed?.warning) this.assumptions.push(phrase(assumed.warning));
      if (!quantity.required) continue;
      if (!assumed && (!quantity.mayBeBlank || family.usual.includes(quantity.name)))
        this.absent.push(this.lackOf(quantity, missingColumn(quantity, section, family)));
      this.values[quantity.name] = assumed?.value;
    }
  }

  /** The inputs of the design on a line, in the solver's units, but for its `lacks`. The next call overwrites them. */
  at(line: number): Record<string, unknown> {
    if (line === this.lastLine) return this.values;
    this.lastLine = undefined;
    const fault = this.section.faults?.get(line);
    if (fault) throw new InputError(fault.text, "table", fault.values);
    this.lacks = this.absent;
    for (const [quantity, sources] of this.sources) {
      try {
        this.values[quantity.name] = this.read(quantity, sources, line);
      } catch (error) {
        this.lacks = [...this.lacks, this.lackOf(quantity, error)];
      }
    }
    for (const column of this.typeColumns) {
      const type = column.field.cell(line);
      const objection = typeof type === "string" && this.family.objectionTo?.(type, this.values);
      if (objection) throw new InputError(objection, "table", about(column, objection, { value: quoted(type) }).values);
    }
    this.lastLine = line;
    return this.values;
  }

  /** The last design's inputs, with the first or the second stand-in for each that it lacks. */
  withStandIns(which: 0 | 1): unknown {
    return { ...this.values, ...Object.fromEntries(this.lacks.map(({ name, standIns }) => [name, standIns[which]])) };
  }

  /** Throws the error, unless some results can do without the input. */
  private lackOf({ name }: Quantity, error: unknown): Lack {
    const standIns = this.family.standIns?.(name, this.calculation);
    if (!standIns) throw error;
    return { name, error, standIns };
  }

  private find(name: string): [Quantity, readonly Source[]] | undefined {
    return [...this.sources].find(([quantity]) => quantity.name === name);
  }

  private valueOf(name: string, line: number): unknown {
    const found = this.find(name);
    return found ? this.read(...found, line) : this.values[name];
  }

  private read(quantity: Quantity, sources: readonly Source[], line: number): unknown {
    if (sources[0]?.role.joins === "text") return readCell(quantity, joinedText(sources, line), this.reading);
    let value: unknown;
    for (const source of sources) {
      const cell = source.column.field.cell(line);
      if (isEmpty(cell)) continue;
      const own = this.readSource(quantity, source, cell, line);
      if (source.role.joins !== "least") return own;
      value = Math.min(own as number, (value as number | undefined) ?? Infinity);
    }
    if (value !== undefined) return value;
    const isOption = this.calculation.options.includes(quantity);
    return (isOption ? readOptionCell : readCell)(quantity, null, this.reading);
  }

  private readSource(quantity: Quantity, source: Source, cell: Cell, line: number): unknown {
    const { role } = source;
    const { unit } = source.column;
    const tidy = tidyCell(source, cell);
    // A plain power may be read as a torque, so its unit is never left off.
    const isPlain = !unit || (unit.symbol === role.measure.unit && unit.kind !== "power");
    try {
      const reader = role.quantity ?? quantity;
      const converted =
        !isPlain && typeof tidy === "number" && tidy !== 0 ? reader.read.inUnit?.(tidy, unit) : undefined;
      const value = converted ?? readCell(reader, isPlain ? tidy : withUnit(tidy, unit.symbol), this.reading);
      if (value === undefined && role.quantity) throw missing(quantity);
      return role.derive ? role.derive(value, (name) => this.valueOf(name, line) as number) : value;
    } catch (error) {
      if (role.excusedBy && !quantity.required && this.valueOf(role.excusedBy, line) !== undefined) return undefined;
      throw error;
    }
  }
}

export const tidyCell = ({ column, role }: Source, cell: Cell): Cell =>
  typeof cell === "string" && role.tidy ? role.tidy(cell, headerText(column.field)) : cell;

export function sourcesOf(quantity: Quantity, columns: readonly Column[], family: Family): Source[] {
  const all = columns
    .flatMap((column) => {
      const role = roleOf(column);
      return role?.targets.includes(quantity.name) ? { column, role } : [];
    })
    .sort((p, q) => family.roles.indexOf(p.role) - family.roles.indexOf(q.role));
  const meant = all.filter(({ column, role }) => isMeantAs(column, role));
  return meant.length === 0 && quantity.required ? all : meant;
}

/** A material from its several columns. What a later one only repeats is left out. */
export function joinedText(sources: readonly Source[], line: number): Cell {
  let joined = "";
  for (const { column, role } of sources) {
    const cell = column.field.cell(line);
    if (typeof cell === "object" && cell !== null) return cell;
    if (isEmpty(cell) || (joined !== "" && role.tidy && joined.includes(String(cell)))) continue;
    joined += `${joined && ", "}${role.tidy?.(String(cell), headerText(column.field)) ?? String(cell)}`;
  }
  return joined;
}

function missingColumn({ name, label }: Quantity, section: MappedSection, { roles }: Family): InputError {
  const why = section.columns.find(({ ruledOut }) => ruledOut?.values.name === name)?.ruledOut;
  if (why) return new InputError(why.text, name, why.values);
  const [only, other] = section.columns.filter((column) => mayBeInput(column) && column.sample.some(isNumeric));
  const role = roles.find((each) => each.name === name);
  const mapped =
    only && !other && !only.isType && role && section.admits(only, role) ? only.mapped : TABLE_MESSAGES.itsHeader;
  return new InputError(TABLE_MESSAGES.missingColumn, name, { label, mapped });
}
