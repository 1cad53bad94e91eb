import { wrongUnit } from "../cells/number-quantity.js";
import { InputError } from "../cells/problem.js";
import { isDefaultWord, isZeroWord } from "../cells/quantity.js";
import { quoted } from "../messages/phrase.js";
import { type Column, oddUnit } from "./column.js";
import { type Field, headerText, sampleOf, type Section } from "./field.js";
import { symbolKey } from "./header.js";
import { TABLE_MESSAGES } from "./messages.js";
import { type Recogniser, unitFor } from "./recognise.js";
import type { Role } from "./role.js";
import type { Setting } from "./table-options.js";

/** How a text may name a field, the surest first: by position, by its whole header, by one cell or the start of it. */
function testsFor(written: string): ((field: Field) => boolean)[] {
  return [
    (field) => `#${field.number}` === written,
    (field) => headerText(field) === written,
    (field) => field.alias === written,
    (field) => field.parts.includes(written),
    (field) =>
      [headerText(field), ...field.parts].some((part) => part.length < 40 && symbolKey(part) === symbolKey(written)),
    (field) => field.parts.some((part) => symbolKey(part.split(/[,([]/)[0] ?? "") === symbolKey(written)),
  ];
}

/** The columns that a list's field gives to the members of a design count as one. */
function findField(written: string, fields: readonly Field[]): Field | undefined {
  for (const test of testsFor(written)) {
    const [first, ...others] = fields.filter(test);
    if (first && others.some(({ members }) => !members || members !== first.members))
      throw new InputError(TABLE_MESSAGES.repeatedHeader, "options", { value: quoted(written), number: first.number });
    if (first) return first;
  }
  return undefined;
}

/** The fields that `options` gives a role, or leaves out if there is no role. */
export function statedFields(
  name: string | undefined,
  fields: readonly Field[],
  settings: readonly Setting[],
): Field[] {
  return settings
    .filter(({ role }) => role?.name === name)
    .flatMap((setting) => {
      const written = textOf(setting);
      const tests = [written, WITH_UNIT.exec(written)?.[1]].flatMap((each) => (each ? testsFor(each) : []));
      return tests.map((test) => fields.find(test)).find(Boolean) ?? [];
    });
}

/** In a list of parts, those of a column's members that a role is about. */
function membersFor(role: Role | undefined, field: Field, columns: readonly Column[]): readonly Field[] {
  const { members } = field;
  if (!members) return [field];
  if (!role) return columns.map((column) => column.field).filter((each) => each.members === members);
  if (role.joins === "least" && !role.gears?.some(Boolean)) return members;
  const member = role.member ?? role.gears?.find(Boolean);
  return [(member && members[member - 1]) || field];
}

const WITH_UNIT = /^(.{1,200}?) ?\[([^[\]]{0,40})\]$/;

const textOf = ({ cells }: Setting): string =>
  cells.length === 1 && typeof cells[0] === "string" ? cells[0].trim() : "";

/** The settings for one section, without those that name a column which only other sections have. */
export function settingsFor(section: Section, all: readonly Section[], settings: readonly Setting[]): Setting[] {
  return settings.filter((setting) => {
    const written = textOf(setting);
    const tests = [written, WITH_UNIT.exec(written)?.[1]].flatMap((name) => (name ? testsFor(name) : []));
    const hasColumn = ({ fields }: Section): boolean => tests.some((test) => fields.some(test));
    return hasColumn(section) || !all.some(hasColumn);
  });
}

/** A value from `options`, as a column of its own. */
function constantColumn(role: Role, { cells }: Setting, { lines, headerLine }: Section): Column {
  // One value for each line lies beside the table, so its last is beside the last line or below it.
  const [first = 0, last = 0] = [lines[0], lines.at(-1)];
  const start = cells.length === last - first + 1 ? first : headerLine + 1;
  if (cells.length > 1 && start + cells.length <= last) {
    throw new InputError(TABLE_MESSAGES.optionLengths, role.name, { value: cells.length, limit: last - headerLine });
  }
  const field: Field = {
    parts: ["options"],
    number: 0,
    shared: true,
    cell: (line) => cells[cells.length > 1 ? line - start : 0],
  };
  return { field, mapped: "", sample: cells.slice(0, 1), roles: [role], stated: true, results: [] };
}

/** Applies `options` to the columns, and gives one more column for each value that they hold. */
export function applySettings(
  settings: readonly Setting[],
  columns: readonly Column[],
  section: Section,
  recogniser: Recogniser,
): Column[] {
  return settings.flatMap((setting) => {
    const { role } = setting;
    const written = textOf(setting);
    const withUnit = WITH_UNIT.exec(written);
    const fields = columns.map(({ field }) => field);
    const whole = written ? findField(written, fields) : undefined;
    const named = whole ?? (withUnit?.[1] ? findField(withUnit[1], fields) : undefined);
    if (!named) {
      // A number that begins with a letter is a header gone astray.
      const isHeader =
        /^(?!iso|vg)[#@\p{L}]/iu.test(written) &&
        !isZeroWord(written) &&
        !isDefaultWord(written) &&
        !!role &&
        "range" in role.measure;
      if (!role || isHeader) throw new InputError(TABLE_MESSAGES.noSuchColumn, "options", { value: quoted(written) });
      return constantColumn(role, setting, section);
    }
    const writtenUnit = whole ? undefined : withUnit?.[2];
    const unit = role && writtenUnit !== undefined ? unitFor(role, writtenUnit) : undefined;
    if (role && writtenUnit !== undefined && !unit) throw wrongUnit({ ...role.measure, name: role.name }, writtenUnit);
    const column = columns[fields.indexOf(named)] as Column;
    return membersFor(role, named, columns).flatMap((field) => {
      const found = columns[fields.indexOf(field)];
      // One column may serve two roles, as a material does both gears.
      const target: Column =
        found && !found.stated ? found : { ...(found ?? column), field, sample: sampleOf(field, section.lines) };
      // A header of one word, such as the German "Rad", is the name of a count and not its unit.
      const isName = !role?.measure.unit && /^\p{L}+$/u.test(headerText(field));
      const own = role && !unit && !isName ? recogniser.unitIn(field.parts, role) : undefined;
      const keepsFault =
        own === "unsuitable" ||
        (!own && !unit && target.roles.length === 1 && target.roles[0] === role && target.fault);
      Object.assign(target, { roles: role ? [role] : [], stated: true, doubt: undefined, spare: false });
      target.unit = unit ?? (own === "unsuitable" ? undefined : own);
      target.fault = role && keepsFault ? oddUnit(target, role) : undefined;
      return target === found ? [] : target;
    });
  });
}
