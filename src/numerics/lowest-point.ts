import { goldenSection, type Sample } from "./golden-section.js";

/** These leave a billionth of the interval. */
const NARROWINGS = 45;

/**
 * The lowest point of a function that may have corners, steps and several dips: a scan, then a golden-section
 * search in each dip. The answer is always a point that was tried, so at a step it lies on the low side.
 */
export function lowestPoint(f: (x: number) => number, low: number, high: number, steps: number): Sample {
  let best = { at: low, value: Infinity };
  const tried = (at: number): number => {
    const value = f(at);
    if (value < best.value) best = { at, value };
    return value;
  };
  const place = (step: number): number => (step >= steps ? high : low + ((high - low) * Math.max(0, step)) / steps);
  const scan = Array.from({ length: steps + 1 }, (_, step) => tried(place(step)));
  scan.forEach((value, step) => {
    const isDip = value < (scan[step - 1] ?? Infinity) && value <= (scan[step + 1] ?? Infinity);
    if (isDip) goldenSection(tried, place(step - 1), place(step + 1), NARROWINGS);
  });
  return best;
}

/** The highest point, found in the same way. */
export function highestPoint(f: (x: number) => number, low: number, high: number, steps: number): Sample {
  const { at, value } = lowestPoint((x) => -f(x), low, high, steps);
  return { at, value: -value };
}
