import { findings } from "./finding-words.js";
import type { Finding } from "./findings.js";

// Some methods change formula at a boundary, and their results jump there though the machine does not. A jump that
// is ours gets mended. One that is the method's own stays, and a design near it is told so, in these words.

export const STEP_FINDINGS = findings({
  nearStep:
    "`{figure}` = {value} is near {limit}, where the method changes formula and `{result}` jumps. The real part doesn't: calculate both sides, and design for the worse.",
});

export interface MethodStep {
  /** The input or result that decides the formula, by its worksheet name. */
  readonly figure: string;
  /** Its value at the step, in the unit of the sheet. */
  readonly at: number;
  /** How far to each side is near. */
  readonly within: number;
  /** The result that jumps, by its worksheet name. */
  readonly result: string;
}

/** `value` is the design's own `figure`. The working's twin is `stepWarning`. */
export function stepWarnings({ figure, at, within, result }: MethodStep, value: number): Finding[] {
  return Math.abs(value - at) < within ? [{ code: "nearStep", value, limit: at, details: { figure, result } }] : [];
}

/** A smaller change is no step. */
const LEAST_STEP = 0.015;

/** These leave a thousandth of the stretch. */
const HALVINGS = 10;

/**
 * For a method whose steps no formula places: where a positive result steps, within a share `reach` of `value`. The
 * result is NaN where there is none.
 */
export function stepNear(result: (value: number) => number, value: number, reach: number): number | undefined {
  const change = (from: number, to: number): number => Math.abs(Math.log(to / from));
  const own = result(value);
  for (const side of [-1, 1]) {
    let [near, atNear, far, atFar] = [value, own, value * (1 + side * reach), result(value * (1 + side * reach))];
    for (let halvings = 0; change(atNear, atFar) > LEAST_STEP; halvings++) {
      const middle = (near + far) / 2;
      if (halvings === HALVINGS) return middle;
      const atMiddle = result(middle);
      if (change(atNear, atMiddle) > change(atMiddle, atFar)) [far, atFar] = [middle, atMiddle];
      else [near, atNear] = [middle, atMiddle];
    }
  }
  return undefined;
}
