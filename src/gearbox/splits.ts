import { Refusal } from "../findings.js";
import { STAGE_RATIO, TOTAL_RATIO_RANGES } from "../gear/rules/proportions.js";
import type { Arrangement } from "./duty.js";

// The ways to share a ratio among stages that are worth sizing.

export const MOST_STAGES = 3;
/** Between these two, both one stage and two are tried. */
const HIGHEST_ALONE = 8;
const LOWEST_OF_TWO = STAGE_RATIO.usual;
/**
 * The first stage's ratio over an even share; the last is as much under it. A coaxial reducer's slow stage sets its
 * size, and so gains by a smaller share.
 */
const LEANS: Readonly<Record<Arrangement, readonly number[]>> = {
  inline: [0.92, 1, 1.12, 1.25],
  coaxial: [1, 1.12, 1.25, 1.4],
};
/** No stage leans past this, the next standard ratio over the usual limit. */
const HIGHEST_LEANING = 7.1;

/** The numbers of stages that suit a ratio. */
export function stageCounts(ratio: number): number[] {
  const [, [, twoTo], [threeFrom]] = TOTAL_RATIO_RANGES;
  const suits = [ratio <= HIGHEST_ALONE, ratio > LOWEST_OF_TWO && ratio <= twoTo, ratio >= threeFrom];
  return [1, 2, 3].filter((count) => suits[count - 1]);
}

/** Each stage's ratio, the fastest first, in a few ways that all multiply to `ratio`. */
export function ratioSplits(ratio: number, count: number, arrangement: Arrangement): number[][] {
  if (ratio > STAGE_RATIO.never ** count) {
    const limit = Math.ceil(Math.log10(ratio));
    throw new Refusal({ code: "tooFewStages", quantity: "stages", value: count, limit, details: { ratio } });
  }
  const even = ratio ** (1 / count);
  const fits = (lean: number): boolean =>
    even * Math.max(lean, 1 / lean) <= HIGHEST_LEANING && even / lean >= 1 && even * lean >= 1;
  const leans = LEANS[arrangement].filter((lean) => lean === 1 || (count > 1 && fits(lean)));
  return leans.map((lean) =>
    count === 1 ? [ratio] : [even * lean, ...(count === MOST_STAGES ? [even] : []), even / lean],
  );
}
