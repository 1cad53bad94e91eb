import { highestLoadRatio } from "../durability/highest-load.js";
import { staticSafety, stepDamage, type StrengthCurve } from "../spectrum/curve.js";
import { harmOfSteps } from "../spectrum/equivalent.js";
import { asShares, type Fatigue, fatigueOf, type FatiguePart, type FatigueStep } from "../spectrum/fatigue.js";
import { heaviestLoad, loadedSteps, stepsOf, turnsIn } from "../spectrum/load.js";
import { loadReserve } from "../spectrum/reserve.js";
import { type GostCase, type GostGear, gostGearOf } from "./case.js";
import { allowedContact, type GostAllowedContact, lifeFactorRange, pairAllowedContact } from "./flank-strength.js";
import {
  CONTACT_EXPONENT,
  gearRatingOf,
  gostBendingMargin,
  type GostGearRating,
  gostMargin,
  type GostRating,
  gostRating,
  stressMargin,
} from "./rating.js";
import { highestYN, NF_LIM } from "./root-strength.js";

// Damage and life on the curves of the allowed stresses, so that a damage over 1 is a failed rating. The standard
// itself asks only for the equivalent cycles.

/** Where a chart of a curve ends. Past it the curve is level. */
const LAST_CYCLES = 1e14;

/** A curve through life factors at so many cycles, and level from the last. */
function curveOf(reference: number, ...knots: readonly (readonly [cycles: number, factor: number])[]): StrengthCurve {
  const curve = knots.map(([cycles, factor]) => ({ cycles, stress: reference * factor }));
  return [...curve, { cycles: LAST_CYCLES, stress: Math.min(...curve.map(({ stress }) => stress)) }];
}

function stepsOn(
  rating: GostRating,
  gear: GostGearRating,
  stress: number,
  exponent: number,
  power: number,
): FatigueStep[] {
  const { load } = rating.rated;
  const steps = loadedSteps(load);
  const shares = asShares(harmOfSteps(steps, exponent));
  const highest = heaviestLoad(load).torque / load.torque;
  const perTurn = gear.cycles / turnsIn(stepsOf(load));
  return steps.map((step, index) => ({
    row: step.row,
    stress: stress * (step.torque / highest) ** power,
    cycles: perTurn * turnsIn([step]),
    share: shares[index] ?? 0,
  }));
}

function rootFatigue(rating: GostRating, which: 1 | 2): FatiguePart {
  const gear = gearRatingOf(rating, which);
  const { sigmaF, cycles, muF } = gear;
  const { sigmaFP, YN, qF } = gear.bending;
  const given = gostGearOf(rating.rated.conditions, which);
  const hasCurve = (given.YN ?? given.sigmaFP) === undefined;
  const most = highestYN(qF);
  const curve = hasCurve ? curveOf(sigmaFP / YN, [NF_LIM / most ** qF, most], [NF_LIM, 1]) : curveOf(sigmaFP, [1, 1]);
  const equivalent = { stress: sigmaF, cycles: muF * cycles, curve };
  return {
    gear: which,
    place: "root",
    curve,
    safety: 1,
    steps: stepsOn(rating, gear, sigmaF, qF, 1),
    damage: hasCurve ? stepDamage(equivalent) : undefined,
    overstressed: staticSafety([equivalent]) < 1,
    margin: gostBendingMargin(gear),
  };
}

const hasFlankCurve = ({ ZN, sigmaHP }: GostGear): boolean => (ZN ?? sigmaHP) === undefined;

/** One gear's own σHP, and the pair's, if the life were so many times as long. */
function allowedAfter(rating: GostRating, which: 1 | 2, times: number): readonly [own: number, pair: number] {
  const { rated, mesh, muH, ZR, ZL } = rating;
  const of = (gear: 1 | 2): number =>
    allowedContact(rated, gear, times * muH * gearRatingOf(rating, gear).cycles, mesh.v, ZR * ZL).sigmaHP;
  return [of(which), pairAllowedContact(of(1), of(2), rated.geometry.beta > 0)];
}

function ownFlankCurve(
  { rated: { conditions } }: GostRating,
  which: 1 | 2,
  contact: GostAllowedContact,
): StrengthCurve {
  const given = gostGearOf(conditions, which);
  const { sigmaHP, ZN, NHlim } = contact;
  if (!hasFlankCurve(given)) return curveOf(sigmaHP, [1, 1]);
  const [least, most] = lifeFactorRange(conditions, given);
  const tail = least < 1 ? [[NHlim / least ** 20, least] as const] : [];
  return curveOf(sigmaHP / ZN, [NHlim / most ** 6, most], [NHlim, 1], ...tail);
}

/** Four to the decade, from 100 cycles to 10¹²: a helical pair's curve bends between the two gears' knots. */
const SAMPLED_CYCLES = Array.from({ length: 41 }, (_, index) => 10 ** (2 + index / 4));

function flankFatigue(rating: GostRating, which: 1 | 2): FatiguePart {
  const { sigmaH, sigmaHP, muH, rated } = rating;
  const gear = gearRatingOf(rating, which);
  const equivalent = { stress: sigmaH, cycles: muH * gear.cycles, curve: ownFlankCurve(rating, which, gear.contact) };
  const own: FatiguePart = {
    gear: which,
    place: "flank",
    curve: equivalent.curve,
    safety: 1,
    steps: stepsOn(rating, gear, sigmaH, CONTACT_EXPONENT, 0.5),
    damage:
      hasFlankCurve(rated.conditions.pinion) && hasFlankCurve(rated.conditions.wheel)
        ? stepDamage(equivalent)
        : undefined,
    overstressed: staticSafety([equivalent]) < 1,
    margin: stressMargin(sigmaH, Math.max(sigmaHP, gear.contact.sigmaHP)),
  };
  if (rated.geometry.beta === 0) return own;

  // A helical flank lasts as long as the pair's σHP allows, even where its own would not.
  const lives = highestLoadRatio((times) => Math.log(sigmaH / allowedAfter(rating, which, times)[1]));
  const knots = [...SAMPLED_CYCLES, ...own.curve.map(({ cycles }) => cycles)].sort((p, q) => p - q);
  return {
    ...own,
    curve: knots.map((cycles) => ({
      cycles,
      stress: Math.max(...allowedAfter(rating, which, cycles / equivalent.cycles)),
    })),
    damage: own.damage && Math.min(own.damage, 1 / lives),
    overstressed: lives === 0,
  };
}

/** The damage to each flank and root, the life, and the curves and steps for a chart. */
export function gostFatigue(rating: GostRating): Fatigue {
  const { pinion, wheel } = rating;
  // Both flanks of a helical pair may have its margin, and then the weaker is the worst.
  const flanks = pinion.contact.sigmaHP <= wheel.contact.sigmaHP ? ([1, 2] as const) : ([2, 1] as const);
  const parts = [...flanks.map((gear) => flankFatigue(rating, gear)), rootFatigue(rating, 1), rootFatigue(rating, 2)];
  return fatigueOf(parts, rating.rated.load);
}

/** The factor by which the load may grow before the pair fails. */
export const gostReserve = (rated: GostCase): number =>
  loadReserve(rated.load, (load) => gostMargin(gostRating({ ...rated, load })));
