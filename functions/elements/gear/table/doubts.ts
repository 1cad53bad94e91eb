import { DEGREE } from "../../../../src/numerics/angles.js";
import { INCH } from "../../../../src/units.js";
import { isBlank } from "../../../cells/cell.js";
import { unitOf } from "../../../cells/units.js";
import type { Text } from "../../../language.js";
import { remark, wholeWords } from "../../../languages/vocabulary.js";
import { type Phrase, phrase } from "../../../messages/phrase.js";
import { about, type Column, columnFor, firstNumber, mayBeInput, roleOf } from "../../../tables/column.js";
import type { Mentions } from "../../../tables/family.js";
import { headerText, isNumeric, numberIn } from "../../../tables/field.js";
import { TABLE_MESSAGES } from "../../../tables/messages.js";
import type { Role } from "../../../tables/role.js";
import { meaningOf } from "../../../tables/words.js";
import { GEAR_TABLE_MESSAGES } from "./messages.js";
import { settleLoads } from "./relations.js";
import { GEAR_ROLES } from "./roles.js";
import { doubtUnits } from "./units.js";

// What a table of gears says between its headers, and that would otherwise give a plausible wrong number.

export const SAYS_SPUR = remark("<spur>");
const SAYS_OTHER_TYPE = remark("<bevel>|<worm>|<hypoid>");
const SAYS_INTERNAL = remark("<internal>");
const SAYS_HERRINGBONE = remark("<herringbone>");

export const SAYS_PLANETARY = remark("<planetary>");
const SUN = wholeWords("<header.sun>|[zN]_?s(?:un)?");
const THIRD_GEAR = /(?<!\p{L})z_?[3₃]/iu;
const ORDINAL = /^\s*(?:\d ?(?:st|nd|rd|th|-?[яа])|[IV]{1,4}|R\p{L}*)\s*$/iu;

const absentRoles = (columns: readonly Column[], names: readonly string[]): Role[] =>
  GEAR_ROLES.filter((role) => names.includes(role.name) && !columns.some(({ roles }) => roles.includes(role)));

/** The user's own results may show that a missing input is not its default. */
function doubtDefaults(columns: readonly Column[]): void {
  const lacks = (...names: string[]): boolean => absentRoles(columns, names).length > 0;
  const helix = (firstNumber(columnFor(columns, "helix")) || 0) * DEGREE;
  for (const column of columns.filter(({ stated, sample }) => !stated && sample.length > 0)) {
    const holds = (result: string): boolean => column.results.some(({ name }) => name === result);
    const normalAngle = Math.atan(Math.tan(firstNumber(column) * DEGREE) * Math.cos(helix)) / DEGREE;
    if (holds("x_sum") && lacks("x1", "x2")) column.caution = about(column, GEAR_TABLE_MESSAGES.shiftSum);
    if (holds("alpha_t") && lacks("alpha") && Math.abs(normalAngle - 20) > 1)
      column.caution = about(column, GEAR_TABLE_MESSAGES.usualPressureAngle);
  }
}

/** Teeth are often headed by their gear alone. A missing helix or shift is 0, so a column like one mustn't pass unremarked. */
function doubtUnknown(columns: readonly Column[], mentions: Mentions): void {
  const absent = (...names: string[]): Role[] => absentRoles(columns, names);
  for (const column of columns.filter((each) => mayBeInput(each) && each.sample.length > 0)) {
    const values = column.sample.map((cell) => Math.abs(numberIn(cell) ?? NaN));
    const [least, most, areWhole] = [Math.min(...values), Math.max(...values), values.every(Number.isInteger)];
    const gear = meaningOf(headerText(column.field).toLowerCase());
    if (areWhole && least > 5 && (gear === "pinion" || gear === "wheel")) {
      column.roles = absent(gear === "pinion" ? "z1" : "z2");
      column.doubt = about(column, TABLE_MESSAGES.doubtful);
    } else if (most <= 1.2 && least < 0.7) {
      Object.assign(column, { roles: absent("x1", "x2").slice(0, 1), spare: true });
    } else if (!areWhole && least > 5 && most <= 45 && !mentions(SAYS_SPUR)) {
      Object.assign(column, { roles: absent("helix"), spare: true });
    }
  }
}

/**
 * A cell merged over several designs reaches a formula in the first of them only. Where a blank arrives as 0, the
 * sign of it is a helix or a shift that vanishes while the pair stays the same and its load changes.
 */
function doubtBlanks(columns: readonly Column[], designs: readonly number[]): void {
  const [pair = [], load = []] = [
    ["z1", "z2", "module"],
    ["power", "speed"],
  ].map((names) => columns.filter((column) => roleOf(column)?.targets.some((name) => names.includes(name))));
  for (const column of columns.filter(({ stated }) => !stated)) {
    const name = roleOf(column)?.name ?? "";
    if (!["helix", "x1", "x2"].includes(name)) continue;
    const mayBeMerged = (line: number, index: number): boolean => {
      const cell = column.field.cell(line);
      if (!isBlank(cell) || designs[index - 1] !== line - 1 || !numberIn(column.field.cell(line - 1))) return false;
      const changes = ({ field }: Column): boolean => field.cell(line) !== field.cell(line - 1);
      return (name === "helix" && cell !== 0) || (!pair.some(changes) && load.some(changes));
    };
    if (designs.some(mayBeMerged)) column.doubt = about(column, TABLE_MESSAGES.maybeMerged);
  }
}

/** Whether a figure in kW is what a table's torque, in N·m or N·mm, makes at its speed. */
function isTheirPower(figure: number, columns: readonly Column[]): boolean {
  const [torque = NaN, speed = NaN] = ["torque", "speed"].map((name) => firstNumber(columnFor(columns, name)));
  const kilowatts = (torque * speed * unitOf("rpm").size) / 1000;
  return [kilowatts, kilowatts / 1000].some((each) => Math.abs(figure / each - 1) < 0.03);
}

/** Beside a torque, P may be needed for nothing. It is the power if it isn't the module's pitch, or if the torque says so. */
export function doubtPitch(columns: readonly Column[]): void {
  const [module, pitch] = ["module", "diametral_pitch"].map((name) => columnFor(columns, name));
  if (!pitch || pitch.stated || !/^[PР]_?[1₁]?$/.test(headerText(pitch.field))) return;
  const isPitch = module
    ? Math.abs((firstNumber(module) * firstNumber(pitch)) / INCH - 1) < 0.01
    : !isTheirPower(firstNumber(pitch), columns);
  if (isPitch) return;
  Object.assign(pitch, { roles: GEAR_ROLES.filter(({ name }) => name === "power"), spare: true });
}

/** A gearbox's "speeds" are 1, 2, 3, and perhaps R. */
export function doubtSpeed(columns: readonly Column[]): void {
  for (const column of columns.filter((each) => roleOf(each)?.name === "speed" && !each.stated && !each.unit)) {
    const numbers = column.sample.filter(isNumeric).map(Number);
    const counted = new Set(numbers);
    const isOrdinal = column.sample.every((cell) => typeof cell === "string" && ORDINAL.test(cell));
    const isCount = counted.size > 1 && numbers.every((each) => Number.isInteger(each) && each <= counted.size + 1);
    if (!isCount && !(isOrdinal && column.sample.length > 1)) continue;
    Object.assign(column, { ruledOut: about(column, GEAR_TABLE_MESSAGES.gearNumber), roles: [], isOther: true });
  }
}

/** Sun, planet and ring must not be taken for a pinion and its wheel. */
export function refusal(columns: readonly Column[], mentions: Mentions): Phrase | undefined {
  const teeth = ["z1", "z2"].map((name) => columnFor(columns, name));
  if (teeth.some((column) => column?.stated)) return undefined;
  const headed = (words: RegExp): boolean =>
    columns.some(({ field, sample }) => sample.some(isNumeric) && words.test(headerText(field)));
  const isPlanetary = teeth.every(Boolean)
    ? headed(THIRD_GEAR) && !headed(/z_?[4₄]/i) && isPlanetarySet(columns, teeth, mentions)
    : headed(SUN);
  return isPlanetary ? phrase(GEAR_TABLE_MESSAGES.planetary) : undefined;
}

function isPlanetarySet(
  columns: readonly Column[],
  [first, second]: readonly (Column | undefined)[],
  mentions: Mentions,
): boolean {
  const ring = columns.find(({ field }) => THIRD_GEAR.test(headerText(field)));
  return mentions(SAYS_PLANETARY) || Math.abs(firstNumber(ring)) === firstNumber(first) + 2 * firstNumber(second);
}

export function reconsider(columns: readonly Column[], designs: readonly number[], mentions: Mentions): void {
  doubtSpeed(columns);
  doubtPitch(columns);
  doubtUnknown(columns, mentions);
  doubtDefaults(columns);
  doubtBlanks(columns, designs);
  // A value in `options` has the usual unit.
  doubtUnits(
    columns.filter(({ field }) => field.number > 0),
    mentions,
  );
  settleLoads(columns, designs);
}

/** Why a design of the type that a cell names can't be rated with these inputs. */
export function objectionTo(type: string, inputs: Readonly<Record<string, unknown>>): Text | undefined {
  if (SAYS_OTHER_TYPE.test(type)) return GEAR_TABLE_MESSAGES.notCylindrical;
  if (SAYS_INTERNAL.test(type) && Number(inputs.z2) > 0) return GEAR_TABLE_MESSAGES.saysInternal;
  const isSingleHelix = "herringbone" in inputs && !inputs.herringbone;
  return isSingleHelix && SAYS_HERRINGBONE.test(type) ? GEAR_TABLE_MESSAGES.saysHerringbone : undefined;
}
