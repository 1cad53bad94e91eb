import { minerSafety, staticSafety, type StrengthCurve, type StressStep } from "../spectrum/curve.js";
import { EVERY_PART, type Fatigue, fatigueOf, minerPart } from "../spectrum/fatigue.js";
import { heaviestLoad, isVarying, loadedSteps, loadOfStep, peakTorque } from "../spectrum/load.js";
import type { AgmaCase } from "./case.js";
import { type AgmaPlace, LIFE_KNOTS, MOST_CYCLES, stressCycleFactor } from "./life.js";
import { type AgmaFactors, agmaFactors, type AgmaGearStresses, type AgmaStresses, agmaStresses } from "./rating.js";

// A whole rating: under a steady load or one that varies, by Miner's rule, and under a peak.

/** Under a load that varies, the stresses are those of its highest torque, and the safety factors Miner's. */
export interface AgmaRating extends AgmaStresses {
  readonly rated: AgmaCase;
  readonly factors: AgmaFactors;
  /** Under the peak load, if there is one. */
  readonly peak: AgmaStresses | undefined;
  readonly passes: boolean;
}

export const agmaGearOf = <Gear>({ pinion, wheel }: { pinion: Gear; wheel: Gear }, gear: 1 | 2): Gear =>
  gear === 1 ? pinion : wheel;

/** One load cycle, against the level ends of the life curves: our own check. It takes no Ko, and no given life factor. */
export function agmaStaticStresses(rated: AgmaCase, factors: AgmaFactors, torque: number): AgmaStresses {
  const onCurves = { ZN: undefined, YN: undefined };
  const bare = {
    ...rated,
    pinion: { ...rated.pinion, ...onCurves },
    wheel: { ...rated.wheel, ...onCurves },
    conditions: { ...rated.conditions, Ko: 1 },
  };
  return agmaStresses(bare, factors, { torque, speed: heaviestLoad(rated).speed, life: 0 });
}

const givenLifeFactor = (rated: AgmaCase, gear: 1 | 2, place: AgmaPlace): number | undefined =>
  agmaGearOf(rated, gear)[place === "flank" ? "ZN" : "YN"];

function strengthCurve(rated: AgmaCase, factors: AgmaFactors, gear: 1 | 2, place: AgmaPlace): StrengthCurve {
  const { steel, strengths } = agmaGearOf(factors, gear);
  const { held, knee } = LIFE_KNOTS[place];
  const factorAt = (cycles: number): number =>
    givenLifeFactor(rated, gear, place) ?? stressCycleFactor(place, steel, cycles, rated.conditions.critical);
  // The printed formulas miss each other at the knee by a hair. The long-life one, which examples confirm, is kept exact.
  return [held, knee * (1 + 1e-12), MOST_CYCLES].map((cycles) => ({
    cycles,
    stress: strengths[place] * factorAt(cycles),
  }));
}

const stressesOfSteps = (rated: AgmaCase, factors: AgmaFactors): AgmaStresses[] =>
  loadedSteps(rated).map((step) => agmaStresses(rated, factors, loadOfStep(rated, step)));

const stressSteps = (
  steps: readonly AgmaStresses[],
  curve: StrengthCurve,
  gear: 1 | 2,
  place: AgmaPlace,
): StressStep[] =>
  steps.map((step) => agmaGearOf(step, gear)).map((own) => ({ stress: own[place].stress, cycles: own.cycles, curve }));

function inService(rated: AgmaCase, factors: AgmaFactors, heaviest: AgmaStresses): AgmaStresses {
  const steps = stressesOfSteps(rated, factors);
  const byMiner = (gear: 1 | 2): AgmaGearStresses => {
    const safetyOf = (place: AgmaPlace): number => {
      const [first, second] = steps;
      if (first && !second) return agmaGearOf(first, gear)[place].safety;
      const stresses = stressSteps(steps, strengthCurve(rated, factors, gear, place), gear, place);
      return Math.min(minerSafety(stresses), staticSafety(stresses));
    };
    const { cycles, flank, root } = agmaGearOf(heaviest, gear);
    return { cycles, flank: { ...flank, safety: safetyOf("flank") }, root: { ...root, safety: safetyOf("root") } };
  };
  return { ...heaviest, pinion: byMiner(1), wheel: byMiner(2) };
}

/** Pitting and root strength of an external steel pair to AGMA 2101. See also `agmaWarnings`. */
export function agmaRating(rated: AgmaCase): AgmaRating {
  const factors = agmaFactors(rated);
  const heaviest = agmaStresses(rated, factors, heaviestLoad(rated));
  const stresses = isVarying(rated) ? inService(rated, factors, heaviest) : heaviest;
  const highest = peakTorque(rated);
  const peak = highest === undefined ? undefined : agmaStaticStresses(rated, factors, highest);
  const { Ft, v, Kv, pinion, wheel } = stresses;
  const passes = marginUnder(rated, stresses) >= 0 && (!peak || marginUnder(rated, peak) >= 0);
  return { Ft, v, Kv, pinion, wheel, rated, factors, peak, passes };
}

export const leastSafety = ({ conditions }: AgmaCase, place: AgmaPlace): number =>
  place === "flank" ? conditions.SHmin : conditions.SFmin;

/** The share of the allowed stress that is left on the weaker flank, or in the weaker root. */
export const marginAt = (rated: AgmaCase, { pinion, wheel }: AgmaStresses, place: AgmaPlace): number =>
  1 - leastSafety(rated, place) / Math.min(pinion[place].safety, wheel[place].safety);

export const marginUnder = (rated: AgmaCase, stresses: AgmaStresses): number =>
  Math.min(marginAt(rated, stresses, "flank"), marginAt(rated, stresses, "root"));

/** The least of all the margins, the peak's included. The pair passes unless it is negative. */
export const agmaMargin = (rating: AgmaRating): number =>
  Math.min(marginUnder(rating.rated, rating), rating.peak ? marginUnder(rating.rated, rating.peak) : Infinity);

/** The factor by which the load may grow. No factor of AGMA's changes with the load, so it needs no search. */
export function agmaReserve(rating: AgmaRating): number {
  const reserveUnder = (stresses: AgmaStresses): number =>
    Math.min((1 - marginAt(rating.rated, stresses, "flank")) ** -2, 1 / (1 - marginAt(rating.rated, stresses, "root")));
  return Math.min(reserveUnder(rating), rating.peak ? reserveUnder(rating.peak) : Infinity);
}

/** The damage to each flank and root at the rating's reliability, the life, and the curves and steps for a chart. */
export function agmaFatigue(rating: AgmaRating): Fatigue {
  const { rated, factors } = rating;
  const steps = stressesOfSteps(rated, factors);
  const parts = EVERY_PART.map(([gear, place]) =>
    minerPart({
      gear,
      place,
      steps: stressSteps(steps, strengthCurve(rated, factors, gear, place), gear, place),
      rows: loadedSteps(rated).map(({ row }) => row),
      isOwnCurve: givenLifeFactor(rated, gear, place) === undefined,
      safety: leastSafety(rated, place),
      achieved: agmaGearOf(rating, gear)[place].safety,
    }),
  );
  return fatigueOf(parts, rated);
}
