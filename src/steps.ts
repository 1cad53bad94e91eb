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
