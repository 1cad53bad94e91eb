import { findUnit, fromSolver } from "../cells/units.js";
import { formatNumber, type Language } from "../language.js";

// A number in a message. `{name:rpm}` shows a value in the solver's units in that unit; `{name:up}` and `{name:down}`
// round a limit to the side that meets it; `{name:fine}` is a size to be typed back, which is never shortened.

const USUAL_DIGITS = 4;
const MOST_DIGITS = 6;

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));
const isClose = (one: number, other: number): boolean => Math.abs(one - other) <= 1e-9 * Math.abs(one);

/** More than usual for a figure that someone typed, or that would else pass for a round limit or for another figure. */
function digitsFor(shown: number, value: number, others: readonly unknown[]): number {
  if (isClose(shown, rounded(shown, MOST_DIGITS))) return MOST_DIGITS;
  const isMistaken = (digits: number): boolean =>
    rounded(shown, digits) === rounded(shown, 2) ||
    others.some(
      (other) => typeof other === "number" && other !== value && rounded(other, digits) === rounded(value, digits),
    );
  let digits = Math.max(USUAL_DIGITS, Math.min(MOST_DIGITS, Math.ceil(Math.log10(Math.abs(shown)))));
  while (digits < MOST_DIGITS && isMistaken(digits)) digits++;
  return digits;
}

function roundToward(value: number, direction: 1 | -1, digits: number): number {
  if (value === 0) return 0;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
  return direction * Math.ceil((direction * value) / step - 1e-6) * step;
}

/** With `others`, the message's values, it is shortened as far as it stays distinct from them. */
export function figureIn(
  value: number,
  formats: readonly string[],
  others: readonly unknown[] | undefined,
  language: Language,
): string {
  let shown = value;
  for (const format of formats.filter((each) => !["up", "down", "fine"].includes(each))) {
    const unit = findUnit(format);
    if (!unit) throw new Error(`Unknown format "${format}" in a message`);
    shown = fromSolver(shown, unit);
  }
  if (!Number.isFinite(shown)) return "∞";
  const digits = !others || formats.includes("fine") ? MOST_DIGITS : digitsFor(shown, value, others);
  const direction = formats.includes("up") ? 1 : formats.includes("down") ? -1 : undefined;
  return formatNumber(direction ? roundToward(shown, direction, digits) : shown, language, digits);
}
