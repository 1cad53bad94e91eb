import type { Measure } from "../../functions/cells/measure.js";
import { unitOf } from "../../functions/cells/units.js";
import { formatNumber, type Language } from "../../functions/language.js";
import { CONVENTIONS } from "../../functions/languages/index.js";

// How many digits a result shows, in the pane and in the cells that it inserts.

type WithUnit = Pick<Measure, "unit">;

const SIGNIFICANT = 4;
/** In mm. Anything longer is a distance travelled, not the size of a part. */
const LARGEST_SIZE = 20_000;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const needsExponent = (value: number): boolean => value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e7);

/** Four significant digits; but sizes go to the micrometre, and a probability just under 1 never shows as 1. */
function decimalsOf(value: number, { unit }: WithUnit): number {
  const usual = Math.max(0, SIGNIFICANT - 1 - Math.floor(Math.log10(Math.abs(value))));
  if ((unit === "mm" || unit === "°") && Math.abs(value) < LARGEST_SIZE) return Math.max(usual, 3);
  if (!unit && value > 0.99 && value < 1) return Math.min(9, Math.max(usual, 1 - Math.floor(Math.log10(1 - value))));
  return usual;
}

function withExponent(value: number, language: Language): string {
  const [mantissa = "", exponent = ""] = value.toExponential(SIGNIFICANT - 1).split("e");
  const raised = String(Number(exponent)).replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? "⁻");
  return `${Number(mantissa) === 1 ? "" : `${formatNumber(Number(mantissa), language)}·`}10${raised}`;
}

/** The largest of a column's fractions, whose decimals the others take; 0 if all are whole. */
export const largestFraction = (cells: readonly unknown[]): number =>
  Math.max(0, ...cells.map((each) => (typeof each === "number" && !Number.isInteger(each) ? Math.abs(each) : 0)));

/** A result as the pane shows it. In a column it takes the decimals of `largest`, unless that would round it away. */
export function showNumber(value: number, language: Language, measure: WithUnit = {}, largest = 0): string {
  if (!Number.isFinite(value)) return "—";
  if (needsExponent(value)) return withExponent(value, language).replace("-", "−");
  const own = Number.isInteger(value) ? 0 : decimalsOf(value, measure);
  const shared = largest > 0 && !needsExponent(largest) ? decimalsOf(largest, measure) : own;
  const keepsTwoDigits = value === 0 || Math.abs(value) >= 10 ** (1 - shared);
  const fixed = value.toFixed(keepsTwoDigits ? shared : own);
  return fixed.replace(".", CONVENTIONS[language].decimalMark).replace("-", "−");
}

/** A mark on an axis, where there is room for five digits. */
export function showTick(value: number, language: Language): string {
  const isLong = value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e5);
  return (isLong ? withExponent(value, language) : formatNumber(value, language)).replace("-", "−");
}

/** A unit as it stands beside a number. A coefficient in modules goes without. */
export function unitLabel({ unit }: WithUnit, language: Language): string {
  return unit === "modules" ? "" : unitOf(unit).label[language];
}

/** "918,2 МПа". */
export function withUnit(value: number, measure: WithUnit, language: Language): string {
  const unit = unitLabel(measure, language);
  return `${showNumber(value, language, measure)}${unit === "" || unit === "°" ? "" : "\u00a0"}${unit}`;
}

/** The number format that shows a cell as `showNumber` does. */
export function numberFormat(value: number, measure: WithUnit): string {
  if (needsExponent(value)) return "0.000E+00";
  if (Number.isInteger(value)) return "General";
  const decimals = decimalsOf(value, measure);
  return decimals === 0 ? "0" : `0.${"0".repeat(decimals)}`;
}

/** A column shares the decimals of its largest figure, unless it mixes such things as hours and safety factors. */
export function columnFormat(cells: readonly unknown[], measure: WithUnit): string {
  const largest = largestFraction(cells);
  const numbers = cells.filter((each) => typeof each === "number");
  const isMixed =
    !measure.unit &&
    largest >= 100 &&
    Math.min(...numbers) >= 0 &&
    numbers.some((each) => each < 10 && !Number.isInteger(each));
  return isMixed ? "[>=100]0;[>=1]0.00;0.00000" : numberFormat(largest, measure);
}

/** Whether what was typed has a unit of its own, as "8 DP" has, and so is not in the usual one. */
export const hasOwnUnit = (typed: string): boolean => /[^\d\s.,;+\-−eE]/.test(typed);
