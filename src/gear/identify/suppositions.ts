// Within one tooth system a gear may be spur or helical, shifted or not, and little or badly worn. Each combination is
// fitted to the readings, and weighed by how likely it makes them. One that needs no free shift or helix to explain them
// is the likelier for it.

import { DEGREE } from "../../numerics/angles.js";
import { type Belief, expectation, type GaussianFit, gaussianFit } from "../../numerics/gaussian-fit.js";
import { normalProbability } from "../../numerics/normal.js";
import type { MeasuredGear } from "./measured.js";
import { readingsOf } from "./readings.js";
import { helixOf, shiftSumFor, shorteningOf, type SupposedGear } from "./sizes.js";
import type { ToothSystem } from "./tooth-systems.js";

export interface Supposition {
  readonly gear: SupposedGear;
  /** In proportion to its probability. */
  readonly weight: number;
  /** χ². */
  readonly misfit: number;
  /** The largest difference between a length that was read and the gear's own. */
  readonly residual: number;
  readonly expect: (size: (gear: SupposedGear) => number) => Belief;
}

type Choice = Belief & { readonly share: number };

const exactly = (mean: number, share: number): Choice => ({ mean, spread: 0, share });

/** Of 1/cos β: spur teeth, a reducer's 8° to 20°, and the steeper teeth of gearboxes and herringbones. */
const SECANTS: readonly Choice[] = [
  exactly(1, 0.6),
  { mean: 1.03, spread: 0.022, share: 0.25 },
  { mean: 1.15, spread: 0.11, share: 0.15 },
];

/** 1/cos 5°: a lesser helix would only be a way to explain a spur gear's errors. */
const LEAST_SECANT = 1.0038;

const MOST_SHIFT = 1.6;

/** Past this χ², a gear is no explanation at all. */
const MOST_MISFIT = 50;

/** The gear's own shift, the pair's sum, and the doubt, in modules, whether the tips were shortened. */
interface Shifts {
  readonly x: Belief;
  readonly sum: Belief;
  readonly shortening: number;
  readonly share: number;
}

const NONE: Belief = { mean: 0, spread: 0 };

function shiftChoices({ teeth, mate }: MeasuredGear): Shifts[] {
  // A pinion is usually shifted outward.
  const x = { mean: teeth < 30 ? 0.3 : 0, spread: 0.35 };
  const shortening = 0.05;
  const unshifted = { x: NONE, sum: NONE, shortening: 0, share: 0.5 };
  // With no mate to go by, a shifted gear's tips may have been shortened by any small amount.
  if (!mate) return [unshifted, { ...unshifted, x, share: 0.3 }, { ...unshifted, x, shortening, share: 0.2 }];
  const sum = { mean: Math.sign(mate.teeth) * 0.3, spread: 0.55 };
  return [
    unshifted,
    { ...unshifted, x, share: 0.13 },
    { x: NONE, sum, shortening, share: 0.07 },
    { x, sum, shortening, share: 0.3 },
  ];
}

/** Off a span: an allowance for backlash with slight wear, or heavy wear too. */
const thinningChoices = ({ span, mate }: MeasuredGear, module: number): Choice[] =>
  (span ?? mate?.span) === undefined
    ? [exactly(0, 1)]
    : [
        { mean: 0.06 + 0.02 * module, spread: 0.07 + 0.025 * module, share: 0.8 },
        { mean: 0.1 + 0.1 * module, spread: 0.1 + 0.1 * module, share: 0.2 },
      ];

/** The share of a belief that lies above a bound. */
const shareAbove = ({ mean, spread }: Belief, bound: number): number =>
  spread === 0 ? 1 : normalProbability((mean - bound) / spread);

/** To more places than any reading bears out, and to few enough that every computer gives the same. */
function asStated(gear: SupposedGear, secant: Belief): SupposedGear {
  const rounded = (value: number): number => Number(value.toFixed(3)) + 0;
  return {
    ...gear,
    secant: secant.spread > 0 ? 1 / Math.cos(rounded(helixOf(gear) / DEGREE) * DEGREE) : gear.secant,
    x: rounded(gear.x),
    thinning: rounded(gear.thinning),
    mateThinning: rounded(gear.mateThinning),
  };
}

/** A replacement must fit the housing, so whatever is free is set to give the centre distance exactly. */
function fittedToHousing(gear: SupposedGear, { mate }: MeasuredGear, secant: Belief, sum: Belief): SupposedGear {
  if (mate && sum.spread > 0) return { ...gear, shiftSum: shiftSumFor(gear, mate.centre) };
  return mate && secant.spread > 0
    ? { ...gear, secant: (2 * mate.centre) / (gear.module * Math.abs(gear.teeth + mate.teeth)) }
    : gear;
}

function suppose(
  measured: MeasuredGear,
  system: ToothSystem,
  choices: readonly [Choice, Shifts, Choice],
): Supposition | undefined {
  const [secant, { x, sum, shortening }, thinning] = choices;
  const { teeth, mate } = measured;
  const { module, diametralPitch, alpha, addendum } = system;
  const gearAt = (unknowns: readonly number[]): SupposedGear => ({
    module,
    diametralPitch,
    alpha,
    addendum,
    teeth,
    mateTeeth: mate?.teeth,
    secant: unknowns[0] ?? NaN,
    x: unknowns[1] ?? NaN,
    shiftSum: unknowns[2] ?? NaN,
    thinning: unknowns[3] ?? NaN,
    mateThinning: unknowns[4] ?? NaN,
  });
  const beliefs = [secant, x, sum, thinning, mate?.span === undefined ? NONE : thinning];
  const fitWith = (shortening: number): GaussianFit | undefined =>
    gaussianFit(
      beliefs,
      readingsOf(measured, module, shortening).map(({ mean, spread, of }) => ({
        mean,
        spread,
        predict: (unknowns) => of(gearAt(unknowns)),
      })),
    );
  let fit = fitWith(shortening);
  // The shift sum says by how much, but not every maker shortens the tips.
  if (fit && fit.misfit < MOST_MISFIT && sum.spread > 0) fit = fitWith(shorteningOf(gearAt(fit.unknowns)) / 2);
  if (!fit || fit.misfit > MOST_MISFIT) return undefined;

  const found = fit;
  const gear = fittedToHousing(asStated(gearAt(found.unknowns), secant), measured, secant, sum);
  const isPossible =
    Math.abs(gear.x) < MOST_SHIFT &&
    Math.abs(gear.shiftSum - gear.x) < 2 * MOST_SHIFT &&
    (secant.spread === 0 || gear.secant > LEAST_SECANT);
  if (!isPossible) return undefined;
  const expect: Supposition["expect"] = (size) => expectation(found, (unknowns) => size(gearAt(unknowns)));
  // No tooth is thicker than its nominal size, and no secant is under 1: the beliefs' tails beyond don't count.
  const bounded =
    (shareAbove(
      expect(({ secant }) => secant),
      LEAST_SECANT,
    ) /
      shareAbove(secant, LEAST_SECANT)) *
    (shareAbove(
      expect(({ thinning }) => thinning),
      -measured.precision,
    ) /
      shareAbove(thinning, -measured.precision));
  const misses = readingsOf(measured, module, 0).map(({ mean, of, isExact }) =>
    isExact ? Math.abs(mean - of(gear)) : 0,
  );
  const weight = choices.reduce((product, { share }) => product * share, bounded * Math.exp(found.logEvidence));
  return weight > 0 ? { gear, weight, misfit: found.misfit, residual: Math.max(...misses), expect } : undefined;
}

/** Whether a gear of this kind could be near the measured size at all. Most can't, and need no fit. */
function isWithinReach(
  { teeth, tipDiameter, precision }: MeasuredGear,
  { module, addendum }: ToothSystem,
  secant: Belief,
  { x }: Shifts,
): boolean {
  const expected = teeth * secant.mean + 2 * (addendum + x.mean);
  const least = Math.max(teeth * (secant.mean - 4 * secant.spread), teeth) + 2 * (addendum + x.mean - 4 * x.spread);
  const most = expected + 4 * Math.hypot(teeth * secant.spread, 2 * x.spread);
  // In modules: for shortened tips, their wear and the reading's error.
  const slack = 0.5 + (0.3 + 0.002 * tipDiameter + 4 * precision) / module;
  return tipDiameter / module > least - slack && tipDiameter / module < most + slack;
}

/** Those that could explain the readings. */
export function suppositions(measured: MeasuredGear, system: ToothSystem): Supposition[] {
  const helix = measured.known?.helix;
  const secants = helix === undefined ? SECANTS : [exactly(1 / Math.cos(helix), 1)];
  const thinnings = thinningChoices(measured, system.module);
  return secants.flatMap((secant) =>
    shiftChoices(measured)
      .filter((shifts) => isWithinReach(measured, system, secant, shifts))
      .flatMap((shifts) =>
        thinnings.flatMap((thinning) => suppose(measured, system, [secant, shifts, thinning]) ?? []),
      ),
  );
}
