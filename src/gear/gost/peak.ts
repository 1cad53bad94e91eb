import { isSurfaceHardened } from "../rating/material.js";
import type { GostConditions, GostGear } from "./case.js";
import { gostLoadFactors } from "./load-factors.js";
import type { GostRating } from "./rating.js";
import { type GostAllowedBending, gostYield, isTempered } from "./root-strength.js";

// The checks against static damage under the highest load: lasting dents in a flank, and a broken tooth.

export interface GostPeakStresses {
  /** The load factor at the peak, which has no KA. */
  readonly KH: number;
  readonly sigmaH: number;
  readonly sigmaF1: number;
  readonly sigmaF2: number;
}

/** The stresses under a pinion torque in N·mm at the rating's speed, from those that the rating found at its own. */
export function peakStresses(rating: Omit<GostRating, "peak">, torque: number, speed: number): GostPeakStresses {
  const { rated } = rating;
  const { given, KA } = rated.conditions;
  const { Ft, KH } = gostLoadFactors(rated, torque, speed, 1);
  const times = Ft / rating.Ft;
  const bending = given.KF === undefined ? times / KA : times;
  return {
    KH,
    sigmaH: rating.sigmaH0 * Math.sqrt(times * KH),
    sigmaF1: rating.pinion.sigmaF * bending,
    sigmaF2: rating.wheel.sigmaF * bending,
  };
}

function staticContact(gear: GostGear): number {
  const { material } = gear;
  if (material.treatment === "nitrided") return 3 * material.HV;
  return isSurfaceHardened(material) ? 44 * material.HRC : 2.8 * gostYield(gear);
}

/** σHPmax, MPa: the weaker flank's. */
export const allowedPeakContact = ({ given, pinion, wheel }: GostConditions): number =>
  given.sigmaHPmax ?? Math.min(staticContact(pinion), staticContact(wheel));

/**
 * σFSt, MPa. The standard gives 6.5·HB from 200 to 350 HB. It is kept outside that range too, where the general
 * formula would credit a softer steel with more.
 */
export function staticBending(gear: GostGear, { sigmaFlim, YT, Yg, qF }: GostAllowedBending): number {
  if (gear.sigmaFSt !== undefined) return gear.sigmaFSt;
  return isTempered(gear.material) ? 6.5 * gear.material.HB : (qF === 9 ? 3 : 5.2) * sigmaFlim * YT * Yg;
}

/** σFPmax, MPa. */
export const allowedPeakBending = (gear: GostGear, bending: GostAllowedBending): number =>
  gear.sigmaFPmax ?? (staticBending(gear, bending) * bending.YX * bending.YZ) / 1.75;
