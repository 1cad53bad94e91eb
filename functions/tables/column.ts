import type { Cell } from "../cells/cell.js";
import type { Quantity } from "../cells/quantity.js";
import { type Unit, unitOf } from "../cells/units.js";
import type { Text } from "../language.js";
import { type Phrase, phrase, quoted } from "../messages/phrase.js";
import { TABLE_MESSAGES } from "./messages.js";
import { type Field, headerText, numberIn } from "./field.js";
import type { Role } from "./role.js";

/** A field of the table, and what has been made of it. */
export interface Column {
  readonly field: Field;
  /** How `options` names it: by its header where that is safe, else by its position. */
  readonly mapped: string;
  /** The first few cells that hold something. */
  readonly sample: readonly Cell[];
  /** The roles that it may have. With exactly one, and no `fault`, it is an input. */
  roles: readonly Role[];
  /** The unit of its plain numbers, where the header or `options` gives one. */
  unit?: Unit | undefined;
  /** Whether `options` settled its role. */
  stated?: boolean;
  /** Why it can't be used until `options` says more. */
  fault?: Phrase | undefined;
  /** What was assumed in order to use it. */
  doubt?: Phrase | undefined;
  /** What is lost by not using it, where it has no role. */
  caution?: Phrase;
  /** Why it is not the input that it is headed as, which the message has as its `name`. */
  ruledOut?: Phrase;
  /** It looks like an input, but another column or its own cells rule it out. */
  spare?: boolean;
  /** It agrees with the columns from which it follows, so nothing is lost if it isn't used. */
  isConfirmed?: boolean;
  /** Its header is about something else, such as a mass. */
  readonly isOther?: boolean;
  /** Its header may be that of the design's type. */
  readonly isType?: boolean;
  /** The results of which it may hold the user's own values. */
  readonly results: readonly { readonly name: string; readonly unit: Unit | undefined; readonly isSure: boolean }[];
}

/** The role in which a column is an input. */
export const roleOf = ({ roles, fault, spare }: Column): Role | undefined =>
  roles.length === 1 && !fault && !spare ? roles[0] : undefined;

/** A column that usually holds a result is meant as an input only if `options` or its very header says so. */
export const isMeantAs = ({ stated, field }: Column, role: Role): boolean =>
  !role.usuallyResult || !!stated || headerText(field) === role.name;

/** The role in which a column is read. One that usually holds a result is read only if it must be, or is asked for. */
export function inputRole(column: Column, all: readonly Column[]): Role | undefined {
  const role = roleOf(column);
  if (!role || isMeantAs(column, role)) return role;
  const isSupplied = all.some(
    (other) => other !== column && roleOf(other)?.targets.some((name) => role.targets.includes(name)),
  );
  return !isSupplied && (role.measure as Partial<Quantity>).required ? role : undefined;
}

export const columnFor = (columns: readonly Column[], name: string): Column | undefined =>
  columns.find((column) => roleOf(column)?.name === name);

export const firstNumber = (column: Column | undefined): number => numberIn(column?.sample[0]) ?? NaN;

/** Whether nothing at all has been made of a column. */
export const isUnknown = ({ roles, results, stated }: Column): boolean =>
  !stated && roles.length + results.length === 0;

/** The symbols of efficiencies, width ratios and the ratings' factors. */
const FACTOR = /[α-ω]|^[KКYZf](?!\p{Ll}{3})/u;

/** Whether a column may be an input under a header that we don't know. */
export const mayBeInput = (column: Column): boolean =>
  isUnknown(column) && !column.isOther && !FACTOR.test(headerText(column.field));

/** A message about a column. */
export function about(column: Column, message: Text, values: Phrase["values"] = {}): Phrase {
  const { field, mapped, roles } = column;
  return phrase(message, { header: quoted(headerText(field) || mapped), mapped, name: roles[0]?.name, ...values });
}

export const oddUnit = (column: Column, { name, measure }: Role): Phrase =>
  about(column, TABLE_MESSAGES.oddUnit, { name, unit: unitOf(measure.unit).symbol || "-" });

export const assumedUnit = (column: Column, { label }: Unit): Phrase =>
  about(column, TABLE_MESSAGES.assumedUnit, { unit: label });

export function mappedName(field: Field, all: readonly Field[]): string {
  const header = headerText(field);
  const isUnique = all.every((other) => other === field || headerText(other) !== header);
  return isUnique && /^[^;="[\]#]{1,40}$/.test(header) ? header : `#${field.number}`;
}

/** Whether a column is only the user's own: a name, a position, a date. */
export const isLabelling = ({ roles, spare, results }: Column): boolean =>
  (roles.length === 0 || !!spare) && results.length === 0;
