import { type Cell, isCellError } from "../cells/cell.js";
import { parseNumber } from "../cells/number-text.js";
import type { Quantity } from "../cells/quantity.js";
import { unitOf } from "../cells/units.js";
import { remark } from "../languages/vocabulary.js";
import { quoted } from "../messages/phrase.js";
import { about, assumedUnit, type Column, mappedName, oddUnit, roleOf } from "./column.js";
import type { Family } from "./family.js";
import { headerText, sampleOf, type Section, withUnit } from "./field.js";
import { fieldMatches } from "./field-matches.js";
import { TABLE_MESSAGES } from "./messages.js";
import { FIT, type Match, type Recogniser } from "./recognise.js";
import type { Role } from "./role.js";
import { type Candidates, narrowed, settle } from "./settle.js";
import { applySettings } from "./stated.js";
import type { Setting } from "./table-options.js";
import { finality } from "./trials.js";

/** Settles what each column of a section is, from its header, its cells, the other columns and `options`. */
export function mapColumns(
  family: Family,
  section: Section,
  settings: readonly Setting[],
  recogniser: Recogniser,
): Column[] {
  const { fields, lines } = section;
  const candidates: Candidates = new Map();
  const columns = fields.map((field) => {
    const matches = fieldMatches(field, fields, recogniser);
    const sample = sampleOf(field, lines);
    const results = matches.flatMap(({ role, unit, fit }) =>
      role.targets.length === 0 && fit > FIT.badUnit ? { name: role.name, unit, isSure: fit === FIT.exact } : [],
    );
    const named = narrowed(
      matches,
      ({ role }) => !!role.words && role.name.length > 3 && role.name === headerText(field).toLowerCase(),
    );
    const inputs = likelyInputs(named, sample);
    const meanings = field.parts.flatMap((part) => recogniser.tokens(part).map(({ meaning }) => meaning));
    const column: Column = {
      field,
      mapped: mappedName(field, fields),
      sample,
      roles: [],
      results,
      isOther: meanings.includes("other") || meanings.includes("sum"),
      isType: meanings.includes("designation") || (meanings.length > 0 && meanings.every((each) => each === "filler")),
    };
    candidates.set(column, inputs);
    adopt(column, inputs);
    return column;
  });
  const added = applySettings(settings, columns, section, recogniser);
  const stated = [...columns, ...added].filter((column) => column.stated);
  for (const column of stated) candidates.delete(column);

  settle(candidates, stated, family.usual);
  for (const [column, matches] of candidates) adopt(column, matches);
  for (const column of candidates.keys()) if (isOutranked(column, candidates, stated)) column.spare = true;
  for (const column of candidates.keys()) findRival(column, columns);
  return [...columns, ...added];
}

export function reads({ role, unit }: Pick<Match, "role" | "unit">, cell: Cell): boolean {
  const { read } = role.quantity ?? (role.measure as Partial<Quantity>);
  const written = unit ? withUnit(cell, unit.symbol) : cell;
  try {
    if (written !== null && typeof written !== "object") read?.(written ?? 0, { decimalMark: () => "." });
    return true;
  } catch {
    return false;
  }
}

/** Whether cells count 1, 2, 3, as those of a column headed N may. */
function isSerial(sample: readonly Cell[]): boolean {
  const start = Number(sample[0]);
  return sample.length > (start === 1 ? 1 : 3) && sample.every((cell, index) => Number(cell) === start + index);
}

function likelyInputs(matches: readonly Match[], sample: readonly Cell[]): readonly Match[] {
  // d1 is the reference diameter, a result, although a measuring pin has that symbol too.
  const results = matches.flatMap(({ role }) => (role.targets.length === 0 ? role.name : []));
  const isRareNamesake = ({ words, symbols, name }: Role): boolean =>
    !words &&
    !symbols &&
    results.some((each) => each !== name && !matches.some(({ role }) => role.targets.includes(each)));
  const inputs = narrowed(
    matches.filter(({ role }) => role.targets.length > 0 && !isRareNamesake(role)),
    ({ role }) => !!role.words,
  );
  if (inputs.length < 2) return inputs;
  if (isSerial(sample) && inputs.some(({ role }) => role.name === "speed")) return [];
  const typedWithUnit = sample.filter((cell) => typeof cell === "string" && parseNumber(cell)?.unit);
  const byCells = narrowed(inputs, (match) => sample.filter((cell) => reads(match, cell)).length * 2 > sample.length);
  // The power and the module also read a torque and a pitch that bear their units, so one role serves a mixed column.
  const direct = byCells.filter(({ role }) => !role.derive);
  return typedWithUnit.length === sample.length && sample.length > 0 && direct.length === 1 ? direct : byCells;
}

/** Where commas are decimal, a speed typed as 1,450 arrives as 1.45 rpm. */
function mayBeThousands(cell: Cell, { unit }: Match): boolean {
  const value = typeof cell === "number" ? cell : 0;
  return (unit?.symbol ?? "rpm") === "rpm" && value > 1 && value < 10 && !Number.isInteger(value);
}

function adopt(column: Column, matches: readonly Match[]): void {
  const [first, second] = matches;
  column.roles = matches.map(({ role }) => role);
  column.unit = second ? undefined : first?.unit;
  column.fault = column.doubt = undefined;
  if (!first) return;
  const { role, fit, gear } = first;
  const isLegible = column.sample.some((cell) => isCellError(cell) || reads(first, cell));
  // A rare input's name may head something else, as "Model" does: its cells tell.
  const isNamesake =
    !role.words && !isLegible && !("range" in role.measure && column.sample.some((cell) => typeof cell === "number"));
  // Drawings give the addendum ha in mm, and mark its coefficient with a star.
  const mayBeLength =
    !role.words &&
    role.measure.unit === "modules" &&
    !first.unit &&
    !remark(String.raw`\*|<factor>`).test(headerText(column.field));
  const isIllegible = !column.sample.some((cell) => matches.some((match) => reads(match, cell)));
  column.spare =
    (column.sample.length > 0 && (isNamesake || (isIllegible && (mayBeLength || !!second)))) ||
    (column.sample.length === 0 && !!second) ||
    ((!!second || !role.words) && fit < FIT.fair);
  if (second)
    column.fault = about(column, TABLE_MESSAGES.ambiguousColumn, {
      choices: column.roles.map(({ name }) => name).join(" / "),
    });
  else if (fit === FIT.badUnit) column.fault = oddUnit(column, role);
  else if (column.field.doubt) column.doubt = about(column, column.field.doubt);
  else if (fit === FIT.weak || mayBeLength || column.field.shared)
    column.doubt = about(column, TABLE_MESSAGES.doubtful);
  // The words that we don't know may be its unit.
  else if (fit === FIT.fair && !column.unit && role.measure.unit && role.measure.unit !== "modules")
    column.doubt = assumedUnit(column, unitOf(role.measure.unit));
  else if (role.name === "speed" && column.sample.some((cell) => mayBeThousands(cell, first)))
    column.doubt = about(column, TABLE_MESSAGES.maybeThousands);
  else if (gear === 0 && role.doubtWithoutGear) column.doubt = about(column, role.doubtWithoutGear);
}

const compete = (p: Role, q: Role): boolean => (p.joins ? p === q : p.targets.some((name) => q.targets.includes(name)));

/** Whether `options`, or a column with a clearer header, supplies the same input. */
function isOutranked(column: Column, candidates: Candidates, stated: readonly Column[]): boolean {
  const [own, second] = candidates.get(column) ?? [];
  if (!own || second) return false;
  const isOverridden = (role: Role): boolean =>
    compete(own.role, role) || (role.joins === "least" && own.role.joins === "least");
  if (stated.some(({ roles }) => roles.some(isOverridden))) return true;
  const rank = ({ field, sample }: Column, { fit, usualCase }: Match): number =>
    sample.length === 0 ? -2 : field.shared ? 0.5 : fit + (usualCase ? 0.5 : 0);
  return [...candidates].some(([other, [match, more]]) => {
    if (!match || more || other === column || match.role.usuallyResult) return false;
    if (match.role === own.role) {
      const later = finality(headerText(other.field)) - finality(headerText(column.field));
      const areOwn = [column, other].every(({ sample, field }) => sample.length > 0 && !field.shared);
      if (later !== 0 && areOwn && Math.min(match.fit, own.fit) >= FIT.fair) return later > 0;
      const isCaseAlone =
        match.fit === own.fit && headerText(other.field).toLowerCase() !== headerText(column.field).toLowerCase();
      return rank(other, match) > rank(column, own) + (isCaseAlone && !column.field.shared ? 0.5 : 0);
    }
    return isOverridden(match.role) && rank(column, own) < FIT.fair && rank(other, match) >= FIT.fair;
  });
}

/** Two columns in one role are an error, unless they say the same thing, perhaps in two units. */
function findRival(column: Column, columns: readonly Column[]): void {
  const role = roleOf(column);
  const rival = columns
    .slice(columns.indexOf(column) + 1)
    .find((other) => role && !other.stated && roleOf(other) === role);
  if (!rival) return;
  const sizeOf = ({ sample, unit }: Column, index: number): number => Number(sample[index]) * (unit?.size ?? 1);
  const agree = column.sample.every((cell, index) =>
    column.unit === rival.unit
      ? cell === rival.sample[index]
      : Math.abs(sizeOf(column, index) / sizeOf(rival, index) - 1) < 0.02,
  );
  rival.spare = true;
  if (!agree) column.fault = about(column, TABLE_MESSAGES.rivalColumns, { other: quoted(headerText(rival.field)) });
}
