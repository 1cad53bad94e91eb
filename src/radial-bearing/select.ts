import type { RadialBearingType } from "./bearing.js";
import {
  type BearingSystem,
  isOnlyNearest,
  type ListedBearing,
  listedBearing,
  RADIAL_BEARING_SIZES,
  radialBearingMass,
} from "./catalogue.js";
import { type BearingPairLoad, pairFault, rateBearingPair } from "./pair.js";
import { type BearingDuty, type BearingLoad, type RadialBearingRating, rateRadialBearing } from "./rating.js";

export interface BearingChoice {
  readonly bore: number;
  /** Bores from `bore` up to this one are tried. */
  readonly largestBore?: number | undefined;
  readonly largestOuter?: number | undefined;
  readonly type?: RadialBearingType | undefined;
  /** Whose names, and with them whose ratings. With neither, ISO's, and the types that only GOST has. */
  readonly system?: BearingSystem | undefined;
}

export interface SelectedBearing {
  readonly bearing: ListedBearing;
  /** Of a pair: that of the bearing with the shorter life. */
  readonly rating: RadialBearingRating;
  /** Of a pair: the lower of the two. */
  readonly staticSafety: number;
  readonly passes: boolean;
}

/** A bore that was converted from inches, or summed, may be off by this much. */
const SAME_BORE = 0.01;

/** The catalogue's bearings that fit, lightest first. */
export function bearingsThatFit(choice: BearingChoice): ListedBearing[] {
  const { bore, largestBore = bore, largestOuter = Infinity, type, system } = choice;
  return RADIAL_BEARING_SIZES.filter(
    (size) =>
      size.bore > bore - SAME_BORE &&
      size.bore < largestBore + SAME_BORE &&
      size.outer <= largestOuter &&
      (type === undefined || size.type === type) &&
      (system === "gost" ? !isOnlyNearest(size) : system === undefined || size.iso !== undefined),
  )
    .sort((p, q) => radialBearingMass(p) - radialBearingMass(q))
    .map((size) => listedBearing(size, system ?? "iso"));
}

/** Rates each that fits and can take such a load, lightest first: as one bearing, or as both of a shaft's. */
export function tryBearings(
  choice: BearingChoice,
  load: BearingLoad | BearingPairLoad,
  duty: BearingDuty,
): SelectedBearing[] {
  return bearingsThatFit(choice).flatMap((bearing): SelectedBearing | [] => {
    const [thrust, arrangement] = "thrust" in load ? [load.thrust, load.arrangement] : [load.axial];
    if (pairFault(bearing, bearing, thrust, arrangement)) return [];
    if (!("thrust" in load)) {
      const rating = rateRadialBearing(bearing, load, duty);
      return { bearing, rating, staticSafety: rating.staticSafety ?? NaN, passes: rating.passes };
    }
    const { a, b, passes } = rateBearingPair(bearing, bearing, load, duty);
    const staticSafety = Math.min(a.staticSafety ?? NaN, b.staticSafety ?? NaN);
    return { bearing, rating: a.life <= b.life ? a : b, staticSafety, passes };
  });
}

/** Those that last for the duty's wanted life and have its static safety, lightest first. */
export const selectBearings = (...args: Parameters<typeof tryBearings>): SelectedBearing[] =>
  tryBearings(...args).filter(({ passes }) => passes);
