import { Refusal } from "../../findings.js";
import { gearOf } from "../geometry.js";
import { contactLoadTerm, zoneFactor } from "../pitch-point.js";
import { requireSteel } from "../rating/material.js";
import { equivalenceFactor } from "../spectrum/equivalent.js";
import { heaviestLoad, peakTorque, turnsOf } from "../spectrum/load.js";
import { gostFormFactor, gostHelixFactor, gostOverlapFactor } from "./bending-stress.js";
import { type GostCase, type GostConditions, gostGearOf } from "./case.js";
import { STEEL_ZE } from "./contact-stress.js";
import {
  allowedContact,
  type GostAllowedContact,
  gostRoughnessFactor,
  pairAllowedContact,
  rougherFlank,
} from "./flank-strength.js";
import { handbookContactStress, handbookHelixFactor, handbookOverlapFactor } from "./handbook.js";
import { type GostLoadFactors, gostLoadFactors } from "./load-factors.js";
import { factorsOf } from "./method.js";
import { allowedPeakBending, allowedPeakContact, type GostPeakStresses, peakStresses } from "./peak.js";
import { allowedBending, fatigueExponent, type GostAllowedBending } from "./root-strength.js";

export interface GostGearRating {
  /** Of all the load's steps. */
  readonly cycles: number;
  /** The share of them that counts in bending. */
  readonly muF: number;
  readonly YFS: number;
  readonly sigmaF: number;
  readonly contact: GostAllowedContact;
  readonly bending: GostAllowedBending;
}

/** Stresses are in MPa. Under a varying load they are those of its highest torque. */
export interface GostRating extends GostLoadFactors {
  readonly rated: GostCase;
  /** The share of the cycles that counts in contact. */
  readonly muH: number;
  readonly ZE: number;
  readonly ZH: number;
  readonly ZR: number;
  readonly ZL: number;
  readonly Ybeta: number;
  readonly Yeps: number;
  /** The lesser of the two gears'. */
  readonly Ydelta: number;
  readonly sigmaH0: number;
  readonly sigmaH: number;
  readonly sigmaHP: number;
  readonly pinion: GostGearRating;
  readonly wheel: GostGearRating;
  /** Only where the load has a peak. */
  readonly peak?: GostPeakStresses | undefined;
}

/** The cycles to failure in contact go as this power of the torque. */
export const CONTACT_EXPONENT = 3;

/** Rates an external steel pair for contact and bending fatigue to GOST 21354-87. See also `gostWarnings`. */
export function gostRating(rated: GostCase): GostRating {
  const { geometry, conditions } = rated;
  const load = heaviestLoad(rated.load);
  const muH = equivalenceFactor(rated.load, CONTACT_EXPONENT);
  const { given } = conditions;
  const { b, pair } = geometry;
  if (pair.z2 < 0) throw new Refusal({ code: "gostInternalPair", quantity: "z2", value: pair.z2 });
  requireSteel(conditions.pinion.material, conditions.wheel.material);
  const { Ft, mesh, face, transverse, KH, KF } = gostLoadFactors(rated, load.torque, load.speed, conditions.KA);
  const isHandbook = factorsOf(conditions) === "handbook";

  const ZE = given.ZE ?? STEEL_ZE;
  const ZH = given.ZH ?? zoneFactor(geometry);
  const ZR = given.ZR ?? gostRoughnessFactor(rougherFlank(conditions));
  const ZL = given.ZL ?? 1;
  const Ybeta = given.Ybeta ?? (isHandbook ? handbookHelixFactor(geometry) : gostHelixFactor(geometry));
  const Yeps =
    given.Yeps ?? (isHandbook ? handbookOverlapFactor(geometry, conditions.grade) : gostOverlapFactor(geometry));

  const perForm = (Ft * KF * Ybeta * Yeps) / (b * pair.module);
  const rateGear = (which: 1 | 2): GostGearRating => {
    const gear = gostGearOf(conditions, which);
    const cycles = (turnsOf(load) * geometry.pinion.z) / gearOf(geometry, which).z;
    const muF = equivalenceFactor(rated.load, fatigueExponent(gear, conditions.groundRoot));
    const YFS = gear.YFS ?? gostFormFactor(geometry, which);
    const contact = allowedContact(rated, which, muH * cycles, mesh.v, ZR * ZL);
    return { cycles, muF, YFS, sigmaF: perForm * YFS, contact, bending: allowedBending(rated, which, muF * cycles) };
  };
  const [pinion, wheel] = [rateGear(1), rateGear(2)];
  const Ydelta = Math.min(pinion.bending.Ydelta, wheel.bending.Ydelta);
  const sigmaH0 = usesShortFormula(conditions)
    ? (ZE / STEEL_ZE) * handbookContactStress(geometry, load.torque)
    : ZE * ZH * mesh.Zeps * contactLoadTerm(geometry, Ft);
  const sigmaH = sigmaH0 * Math.sqrt(KH);
  const sigmaHP = pairAllowedContact(pinion.contact.sigmaHP, wheel.contact.sigmaHP, geometry.beta > 0);
  // prettier-ignore
  const rating = {
    rated, Ft, mesh, face, transverse, KH, KF, muH, ZE, ZH, ZR, ZL, Ybeta, Yeps, Ydelta,
    sigmaH0, sigmaH, sigmaHP, pinion, wheel,
  };
  const highest = peakTorque(rated.load);
  return highest === undefined ? rating : { ...rating, peak: peakStresses(rating, highest, load.speed) };
}

/** The handbook's formula for σH has no place for ZH and Zε, so giving either brings back the standard's. */
export const usesShortFormula = (conditions: GostConditions): boolean =>
  factorsOf(conditions) === "handbook" && (conditions.given.ZH ?? conditions.given.Zeps) === undefined;

export const gearRatingOf = ({ pinion, wheel }: GostRating, gear: 1 | 2): GostGearRating =>
  gear === 1 ? pinion : wheel;

/** The share of an allowed stress that is left; negative when it is exceeded. */
export const stressMargin = (stress: number, allowed: number): number => 1 - stress / allowed;

export const gostContactMargin = ({ sigmaH, sigmaHP }: GostRating): number => stressMargin(sigmaH, sigmaHP);

export const gostBendingMargin = ({ sigmaF, bending }: GostGearRating): number => stressMargin(sigmaF, bending.sigmaFP);

/** The gear that is nearer to breaking. */
export const gostWeakerGear = ({ pinion, wheel }: GostRating): GostGearRating =>
  gostBendingMargin(pinion) <= gostBendingMargin(wheel) ? pinion : wheel;

/** The least of the three margins under the peak load, if there is one. */
export function gostPeakMargin({ rated: { conditions }, peak, pinion, wheel }: GostRating): number | undefined {
  return (
    peak &&
    Math.min(
      stressMargin(peak.sigmaH, allowedPeakContact(conditions)),
      stressMargin(peak.sigmaF1, allowedPeakBending(conditions.pinion, pinion.bending)),
      stressMargin(peak.sigmaF2, allowedPeakBending(conditions.wheel, wheel.bending)),
    )
  );
}

/** The least of all the margins. The pair passes unless it is negative. */
export const gostMargin = (rating: GostRating): number =>
  Math.min(gostContactMargin(rating), gostBendingMargin(gostWeakerGear(rating)), gostPeakMargin(rating) ?? Infinity);
