import { formatNumber, inEveryLanguage, type Language } from "../language.js";
import { INPUT_MESSAGES } from "../messages/input.js";
import type { CellValue } from "./cell.js";
import { type Measure, sheetValue, solverValue } from "./measure.js";
import { parseNumber, type TypedNumber } from "./number-text.js";
import { InputError, shownCell } from "./problem.js";
import { isRequired, type Presence, type Quantity, type Range, type Reading, type ValueOf } from "./quantity.js";
import type { UnitKind, UnitSymbol } from "./unit-table.js";
import { findUnit, fromSolver, toSolver, type Unit, unitOf, unitsOfKind } from "./units.js";

export interface NumberSpec extends Measure, Presence, Pick<Quantity, "synonyms" | "defining" | "emptyIsZero"> {
  readonly range: Range;
  /** The range holds for the magnitude, and either sign is taken. */
  readonly signed?: true;
  readonly whole?: true;
  /** Units of this kind give the reciprocal, as a diametral pitch does of a module. */
  readonly reciprocalKind?: UnitKind;
  readonly needsUnit?: LikelySlip;
}

/** A plain number between these bounds was probably meant in another unit. */
interface LikelySlip {
  readonly above: number;
  readonly below: number;
  readonly meant: UnitSymbol;
}

/** Declares a quantity that is a number, with or without a unit. */
export function number<const Spec extends NumberSpec>(spec: Spec): Quantity<Spec["name"], ValueOf<Spec, number>> {
  const isPossible = rangeTest(spec);
  const scale = solverValue(spec, 1) - solverValue(spec, 0);
  const zero = solverValue(spec, 0);
  const slip = spec.needsUnit;

  function read(cell: CellValue, reading: Reading): number {
    if (typeof cell !== "number") return readText(spec, isPossible, cell, reading);
    if (!isPossible(cell)) throw impossible(spec, cell, cell);
    if (slip) refuseSlip(spec, slip, cell);
    return cell * scale + zero;
  }
  const [above, below] = bounds(spec.range);
  read.plain = slip ? undefined : { above, below, whole: spec.whole === true, scale, zero };
  const own = unitOf(spec.unit);
  read.inUnit = (value: number, unit: Unit): number | undefined => {
    const converted = unit === own ? value : sheetValue(spec, solverValue(spec, value, unit));
    return unit.kind === own.kind && isPossible(converted) ? solverValue(spec, converted, own) : undefined;
  };
  return { ...spec, required: isRequired(spec), takesZero: isPossible(0), read };
}

const bounds = (range: Range): [low: number, high: number] => [
  "min" in range ? range.min : range.above,
  "max" in range ? range.max : range.below,
];

function rangeTest({ range, signed, whole }: NumberSpec): (value: number) => boolean {
  const [low, high] = bounds(range);
  const [takesLow, takesHigh] = ["min" in range, "max" in range];
  return (value) => {
    const size = signed ? Math.abs(value) : value;
    const inRange = (size > low || (takesLow && size === low)) && (size < high || (takesHigh && size === high));
    return inRange && (!whole || Number.isInteger(value));
  };
}

function readText(
  spec: NumberSpec,
  isPossible: (value: number) => boolean,
  cell: string | boolean,
  reading: Reading,
): number {
  const typed = typeof cell === "string" ? parseNumber(cell) : undefined;
  if (!typed) throw new InputError(INPUT_MESSAGES.notANumber, spec.name, { value: shownCell(cell) });
  const inOwnUnit = converter(spec, typed.unit, cell);
  const value = inOwnUnit(chooseReading(spec, typed, (each) => isPossible(inOwnUnit(each)), cell, reading));
  if (!isPossible(value)) throw impossible(spec, value, cell);
  if (typed.unit === "" && spec.needsUnit) refuseSlip(spec, spec.needsUnit, value);
  return solverValue(spec, value);
}

/** Settles "1,500": the only possible reading, else the one that the other cells use. */
function chooseReading(
  { name }: NumberSpec,
  { value, grouped, mark }: TypedNumber,
  isPossible: (value: number) => boolean,
  cell: CellValue,
  reading: Reading,
): number {
  if (grouped === undefined || !isPossible(grouped)) return value;
  const usual = reading.decimalMark();
  // A dot is a decimal point unless the other cells use commas; even then it may be a slip of the hand.
  if (mark === "." && usual !== ",") return value;
  if (!isPossible(value)) return grouped;
  if (mark === "," && usual) return usual === "," ? value : grouped;
  const decimal = String(value)
    .replace(".", mark ?? ".")
    .replace(/[.,]\d{3}$/, "$&0");
  throw new InputError(INPUT_MESSAGES.ambiguous, name, { value: shownCell(cell), decimal, grouped });
}

/** From the written unit to the quantity's own. */
function converter(spec: NumberSpec, written: string, cell: CellValue): (value: number) => number {
  const own = unitOf(spec.unit);
  const unit = written === "" ? own : findUnit(written, own.kind);
  if (unit) return (value) => (unit === own ? value : sheetValue(spec, solverValue(spec, value, unit)));
  const reciprocal = spec.reciprocalKind && findUnit(written, spec.reciprocalKind);
  if (reciprocal) return (value) => fromSolver(1 / toSolver(value, reciprocal), own);
  if (!/^[\p{L}°%"]/u.test(written) && !findUnit(written)) {
    throw new InputError(INPUT_MESSAGES.notANumber, spec.name, { value: shownCell(cell) });
  }
  throw wrongUnit(spec, cell, spec.reciprocalKind);
}

export function wrongUnit({ name, unit }: Measure, cell: CellValue, otherKind?: UnitKind): InputError {
  const { kind } = unitOf(unit);
  if (kind === "number") return new InputError(INPUT_MESSAGES.takesNoUnit, name, { value: shownCell(cell) });
  const suitable = [...unitsOfKind(kind), ...(otherKind ? unitsOfKind(otherKind) : [])];
  const units = inEveryLanguage((language) => suitable.map(({ label }) => label[language]).join(", "));
  return new InputError(INPUT_MESSAGES.wrongUnit, name, { value: shownCell(cell), units });
}

function refuseSlip({ name, unit }: NumberSpec, { above, below, meant }: LikelySlip, value: number): void {
  if (value <= above || value >= below) return;
  throw new InputError(INPUT_MESSAGES.needsUnit, name, { value, unit: unitOf(unit).label, meant: unitOf(meant).label });
}

function impossible(spec: NumberSpec, value: number, cell: CellValue): InputError {
  const values = { value: shownCell(cell) };
  if (spec.whole && Number.isFinite(value) && !Number.isInteger(value)) {
    return new InputError(INPUT_MESSAGES.notWhole, spec.name, values);
  }
  const range = inEveryLanguage((language) => describeRange({ ...spec, name: `\`${spec.name}\`` }, language));
  return new InputError(INPUT_MESSAGES.outOfRange, spec.name, { ...values, range });
}

/** "0.01 ≤ module ≤ 100 mm". */
export function describeRange(
  { name, unit, range, signed }: Pick<NumberSpec, "name" | "unit" | "range" | "signed">,
  language: Language,
): string {
  const [least, most] = bounds(range);
  const low = `${formatNumber(least, language)} ${"min" in range ? "≤" : "<"}`;
  const high = `${"max" in range ? "≤" : "<"} ${formatNumber(most, language)}`;
  return `${low} ${signed ? `|${name}|` : name} ${high} ${unitOf(unit).label[language]}`.trim().replace(" °", "°");
}
