// Each measurement as a fit takes it: what was read, how far that may be from the gear's true size, and that size.

import { DEGREE } from "../../numerics/angles.js";
import type { Belief } from "../../numerics/gaussian-fit.js";
import { acrossShare, type MeasuredGear } from "./measured.js";
import { centreOf, depthOf, type Member, spanOf, type SupposedGear, tipDiameterOf, tipSlopeOf } from "./sizes.js";

export interface Reading extends Belief {
  readonly of: (gear: SupposedGear) => number;
  /** Set for a length that the gear should match closely, and that counts in its residual. */
  readonly isExact?: boolean;
}

/** A reading is anywhere within its precision. */
const readingSpread = (precision: number): number => precision / Math.sqrt(3);

/** The teeth are also unevenly spaced and worn. */
export const spanSpread = (precision: number, module: number): number =>
  Math.hypot(readingSpread(precision), 0.003 * module);

/** Racks' clearances run from 0.157 to 0.4 modules. */
export const depthSpread = (precision: number, module: number): number =>
  Math.hypot(2 * readingSpread(precision), 0.08 * module);

/** Of a protractor on a print. */
export const PRINT_SPREAD = DEGREE;

/** `shortening` is the doubt, in modules, whether the tips were shortened. */
function tipReading(
  { across, precision }: MeasuredGear,
  member: Member,
  teeth: number,
  read: number,
  module: number,
  shortening: number,
): Reading {
  const mean = across ? read / acrossShare(teeth) : read;
  // Tips are turned to a wide tolerance, and wear. The lands' width makes the correction for odd teeth rough.
  const spread = Math.hypot(
    readingSpread(precision),
    0.04 + 0.015 * module + 0.0003 * read,
    2 * shortening * module,
    (mean - read) / 3,
  );
  return { mean, spread, of: (gear) => tipDiameterOf(gear, member), isExact: true };
}

export function readingsOf(measured: MeasuredGear, module: number, shortening: number): Reading[] {
  const { teeth, tipDiameter, span, spanTeeth = NaN, nextSpan, depth, tipHelix, mate, precision } = measured;
  const spanReading = (mean: number | undefined, member: Member, spanned: number): Reading[] =>
    mean === undefined
      ? []
      : [{ mean, spread: spanSpread(precision, module), of: (gear) => spanOf(gear, member, spanned), isExact: true }];
  const readings = [
    tipReading(measured, "own", teeth, tipDiameter, module, shortening),
    ...spanReading(span, "own", spanTeeth),
    ...spanReading(nextSpan, "own", spanTeeth + 1),
  ];
  if (depth !== undefined) readings.push({ mean: depth, spread: depthSpread(precision, module), of: depthOf });
  if (tipHelix !== undefined) {
    const slope = (angle: number): number => Math.tan(angle) ** 2;
    readings.push({ mean: slope(tipHelix), spread: slope(tipHelix + PRINT_SPREAD) - slope(tipHelix), of: tipSlopeOf });
  }
  if (!mate) return readings;
  // It is found from two bores and the metal between them.
  readings.push({ mean: mate.centre, spread: 2 * readingSpread(precision), of: centreOf, isExact: true });
  if (mate.tipDiameter !== undefined)
    readings.push(tipReading(measured, "mate", mate.teeth, mate.tipDiameter, module, shortening));
  return [...readings, ...spanReading(mate.span, "mate", mate.spanTeeth ?? NaN)];
}
