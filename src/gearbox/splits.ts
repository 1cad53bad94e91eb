import { Refusal } from "../findings.js";
import { STAGE_RATIO, TOTAL_RATIO_RANGES } from "../gear/rules/proportions.js";
import type { Arrangement } from "./duty.js";
import type { StageKind } from "./stage.js";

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

type Range = readonly [least: number, most: number];

interface Practice {
  /** The ratios that one, two and three stages are tried for. */
  readonly totals: readonly Range[];
  /** The first stage's own, and what it is tried with. */
  readonly first: Range;
  readonly shares: (ratio: number, count: number) => number[];
}

const leaning =
  (...leans: number[]): Practice["shares"] =>
  (ratio, count) =>
    leans.map((lean) => lean * ratio ** (1 / count));

/** By the kind of the first stage, as the handbooks advise (unconfirmed). */
const PRACTICES: Readonly<Record<Exclude<StageKind, "cylindrical">, Practice>> = {
  // prettier-ignore
  bevel: { totals: [[1, 5], [4.5, 31.5], [25, 1000]], first: [1, 5], shares: leaning(0.75, 0.88, 1) },
  worm: {
    // prettier-ignore
    totals: [[1, 80], [63, 400], [400, 1000]],
    first: [8, 80],
    shares: (ratio, count) => [3.15, 4, 5].map((each) => ratio / each ** (count - 1)),
  },
  // prettier-ignore
  planetary: { totals: [[1, 10], [9.5, 80], [63, 1000]], first: [3.15, 10], shares: leaning(1, 1.12, 1.25) },
};

/** The numbers of stages that suit a ratio. */
export function stageCounts(ratio: number, first: StageKind): number[] {
  if (first !== "cylindrical")
    return PRACTICES[first].totals.flatMap(([least, most], index) =>
      ratio >= least && ratio <= most ? index + 1 : [],
    );
  const [, [, twoTo], [threeFrom]] = TOTAL_RATIO_RANGES;
  const suits = [ratio <= HIGHEST_ALONE, ratio > LOWEST_OF_TWO && ratio <= twoTo, ratio >= threeFrom];
  return [1, 2, 3].filter((count) => suits[count - 1]);
}

/** What one stage of each kind can give at all, with the teeth that its search tries. */
const REACH: Readonly<Record<StageKind, Range>> = {
  cylindrical: [1, STAGE_RATIO.never],
  bevel: [1, 6.3],
  worm: [7, 80],
  planetary: [2.8, 12.5],
};

function splitsAfter(first: Exclude<StageKind, "cylindrical">, ratio: number, count: number): number[][] {
  const later = REACH[first === "planetary" ? first : "cylindrical"];
  const [least, most] = [REACH[first][0] * later[0] ** (count - 1), REACH[first][1] * later[1] ** (count - 1)];
  if (ratio < least || ratio > most)
    throw new Refusal({ code: "ratioOutOfReach", quantity: "ratio", value: ratio, details: { count, least, most } });
  if (count === 1) return [[ratio]];
  const { first: usual, shares } = PRACTICES[first];
  const rest = later.map((each) => ratio / each ** (count - 1));
  const within = (share: number, [low, high]: readonly number[]): number =>
    Math.min(high ?? share, Math.max(low ?? share, share));
  const firsts = shares(ratio, count).map((share) => within(within(share, usual), [...rest].reverse()));
  return [...new Set(firsts)].map((share) => [
    share,
    ...Array<number>(count - 1).fill((ratio / share) ** (1 / (count - 1))),
  ]);
}

/** Each stage's ratio, the fastest first, in a few ways that all multiply to `ratio`. */
export function ratioSplits(ratio: number, count: number, arrangement: Arrangement, first: StageKind): number[][] {
  if (first !== "cylindrical") return splitsAfter(first, ratio, count);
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
