// Which further measurement tells two gears apart.

import type { Belief } from "../../numerics/gaussian-fit.js";
import type { MeasuredGear } from "./measured.js";
import { depthSpread, PRINT_SPREAD, spanSpread } from "./readings.js";
import { basePitchOf, depthOf, helixOf, spanOf, type SupposedGear, tipSlopeOf } from "./sizes.js";
import type { Supposition } from "./suppositions.js";

/** What each of two gears would read. `micrometer` is the two spans again, for their difference. */
export interface Settling {
  readonly measure: "span" | "next_span" | "tip_helix" | "depth" | "micrometer";
  readonly first: number;
  readonly second: number;
  /** For a span. */
  readonly teeth?: number;
}

/** How far a span micrometer's reading may be off. */
export const MICROMETER = 0.005;

/** In standard deviations: nearer than this, a measurement settles nothing. */
const LEAST_SEPARATION = 2;

/** The span that touches nearest the middle of the teeth's depth. */
export function usualSpanTeeth(gear: SupposedGear): number {
  const { teeth, secant, alpha, x, module } = gear;
  const base = teeth * secant * Math.cos(Math.atan(Math.tan(alpha) * secant));
  const cosBaseHelix = Math.sqrt(1 - (Math.sin(helixOf(gear)) * Math.cos(alpha)) ** 2);
  const atMidDepth = (module * Math.sqrt(Math.max(0, (teeth * secant + 2 * x) ** 2 - base ** 2))) / cosBaseHelix;
  return Math.max(2, Math.round(1 + (atMidDepth - spanOf(gear, "own", 1)) / basePitchOf(gear)));
}

/** Undefined where none of a shop's measurements of this gear would. */
export function settling(measured: MeasuredGear, first: Supposition, second: Supposition): Settling | undefined {
  const { span, spanTeeth, nextSpan, tipHelix, depth, precision } = measured;
  const { module } = first.gear;
  function trial(
    measure: Settling["measure"],
    size: (gear: SupposedGear) => number,
    noise: number,
    teeth?: number,
  ): Settling & { separation: number } {
    const [one, other]: [Belief, Belief] = [first.expect(size), second.expect(size)];
    const separation = Math.abs(one.mean - other.mean) / Math.hypot(noise, one.spread, other.spread);
    return { measure, first: one.mean, second: other.mean, separation, ...(teeth && { teeth }) };
  }
  const ofTwoSpans = (precision: number): number => Math.SQRT2 * spanSpread(precision, module);
  const trials = [
    // Two spans a tooth apart differ by the base pitch, whatever the shift, the helix and the wear.
    span === undefined && trial("span", basePitchOf, ofTwoSpans(precision), usualSpanTeeth(first.gear)),
    span !== undefined &&
      nextSpan === undefined &&
      trial("next_span", (gear) => span + basePitchOf(gear), ofTwoSpans(precision), (spanTeeth ?? 0) + 1),
    tipHelix === undefined &&
      trial("tip_helix", (gear) => Math.atan(Math.sqrt(Math.max(0, tipSlopeOf(gear)))), PRINT_SPREAD),
    depth === undefined && trial("depth", depthOf, depthSpread(precision, module)),
    nextSpan !== undefined && precision > MICROMETER && trial("micrometer", basePitchOf, ofTwoSpans(MICROMETER)),
  ].filter((each) => each !== false);
  const [best] = trials.sort((a, b) => b.separation - a.separation);
  return best && best.separation >= LEAST_SEPARATION ? best : undefined;
}
