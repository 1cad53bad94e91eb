import { interpolateTable } from "../../numerics/interpolate.js";
import { type AgmaSteel, reaches } from "./steels.js";

// The stress cycle factors ZN and YN of AGMA 2101, and its reliability factor.

/** A stretch of a curve: the factor is `scale`·N^−`exponent`. */
export type Stretch = Readonly<Record<"scale" | "exponent", number>>;

const stretch = (scale: number, exponent: number): Stretch => ({ scale, exponent });

/** Only `long` is confirmed by a published example, for the flank and for the root. */
export const FLANK_STRETCHES = {
  short: stretch(2.466, 0.056),
  nitrided: stretch(1.249, 0.0138),
  long: stretch(1.4488, 0.023),
};

export const ROOT_STRETCHES = {
  HB160: stretch(2.3194, 0.0538),
  HB250: stretch(4.9404, 0.1045),
  HB400: stretch(9.4518, 0.148),
  cased: stretch(6.1514, 0.1192),
  nitrided: stretch(3.517, 0.0817),
  long: stretch(1.3558, 0.0178),
  critical: stretch(1.6831, 0.0323),
};

/** The cycles under which a factor is held, and those at which its curve turns. */
export const LIFE_KNOTS = { flank: { held: 1e4, knee: 1e7 }, root: { held: 1e3, knee: 3e6 } };

/** Where the standard's curves end. */
export const MOST_CYCLES = 1e10;

export type AgmaPlace = keyof typeof LIFE_KNOTS;

/** Between two hardnesses the softer one's curve is taken, since transcriptions interpolate differently. */
function shortRootStretch({ class: kind, hasHardRoot, rootHB }: AgmaSteel): Stretch {
  if (hasHardRoot) return kind === "nitrided" ? ROOT_STRETCHES.nitrided : ROOT_STRETCHES.cased;
  return reaches(rootHB, 400)
    ? ROOT_STRETCHES.HB400
    : reaches(rootHB, 250)
      ? ROOT_STRETCHES.HB250
      : ROOT_STRETCHES.HB160;
}

function stretchOf(place: AgmaPlace, steel: AgmaSteel, isShort: boolean, critical: boolean): Stretch {
  if (place === "root")
    return isShort ? shortRootStretch(steel) : critical ? ROOT_STRETCHES.critical : ROOT_STRETCHES.long;
  if (isShort && steel.class === "nitrided") return FLANK_STRETCHES.nitrided;
  return isShort || critical ? FLANK_STRETCHES.short : FLANK_STRETCHES.long;
}

/** ZN of a flank, or YN of a root. */
export function stressCycleFactor(place: AgmaPlace, steel: AgmaSteel, cycles: number, critical: boolean): number {
  const { held, knee } = LIFE_KNOTS[place];
  const { scale, exponent } = stretchOf(place, steel, cycles <= knee, critical);
  return scale * Math.max(cycles, held) ** -exponent;
}

/** YZ against −lg(1 − R), for 50, 90, 99, 99.9 and 99.99 %. To interpolate on that scale is our own choice. */
export const RELIABILITY_FACTORS = { nines: [Math.log10(2), 1, 2, 3, 4], YZ: [0.7, 0.85, 1, 1.25, 1.5] };

export const reliabilityFactor = (reliability: number): number =>
  interpolateTable(-Math.log10(1 - reliability), RELIABILITY_FACTORS.nines, RELIABILITY_FACTORS.YZ);
