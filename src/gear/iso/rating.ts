import { Refusal } from "../../findings.js";
import { TURN } from "../../numerics/angles.js";
import { contactRatioFactor } from "../pitch-point.js";
import { cappedOverlap } from "../rating/overlap.js";
import type { IsoCase } from "./case.js";
import type { IsoDuty } from "./duty.js";
import { type IsoLoad, isoLoad } from "./load-factors.js";
import { type IsoContact, isoContact, type IsoFlank, isoFlank } from "./pitting.js";
import { type IsoBending, isoBending, type IsoRoot, isoRoot } from "./root-strength.js";
import { type IsoSteel, isoSteel } from "./steels.js";

export interface IsoGearRating {
  readonly steel: IsoSteel;
  readonly cycles: number;
  readonly flank: IsoFlank;
  readonly root: IsoRoot;
}

export interface IsoRating {
  readonly rated: IsoCase;
  readonly load: IsoLoad;
  readonly contact: IsoContact;
  readonly bending: IsoBending;
  readonly pinion: IsoGearRating;
  readonly wheel: IsoGearRating;
  readonly passes: boolean;
  /** Only under a load that varies or has a peak. `rated` is then its heaviest step. */
  readonly duty?: IsoDuty | undefined;
}

/** The rating under a case's torque and speed, held for its whole life. `isoRating` adds the spectrum and the peak. */
export function isoSteadyRating(rated: IsoCase): IsoRating {
  const { geometry, conditions } = rated;
  const { epsAlpha, epsBeta, pair } = geometry;
  if (epsAlpha < 1) throw new Refusal({ code: "isoContactRatio", quantity: "x1", value: epsAlpha });
  const overlap = cappedOverlap(epsBeta);
  const Zeps = conditions.Zeps ?? contactRatioFactor(epsAlpha, overlap);
  const steel1 = isoSteel(rated.pinion, conditions.quality);
  const steel2 = isoSteel(rated.wheel, conditions.quality);
  const load = isoLoad(rated, steel1, steel2, Zeps);
  const contact = isoContact(rated, load, Math.min(steel1.sigmaHlim, steel2.sigmaHlim), Zeps);
  const bending = isoBending(rated, overlap);

  const rateGear = (gear: 1 | 2, steel: IsoSteel, mate: IsoSteel, cycles: number): IsoGearRating => ({
    steel,
    cycles,
    flank: isoFlank(rated, gear, steel, mate, cycles, overlap, load, contact),
    root: isoRoot(rated, gear, steel, cycles, load, bending),
  });
  const turns = (rated.speed * rated.life) / TURN;
  const pinion = rateGear(1, steel1, steel2, turns * (rated.pinion.contacts ?? 1));
  const wheel = rateGear(2, steel2, steel1, turns * Math.abs(pair.z1 / pair.z2) * (rated.wheel.contacts ?? 1));
  const passes =
    Math.min(pinion.flank.SH, wheel.flank.SH) >= conditions.SHmin &&
    Math.min(pinion.root.SF, wheel.root.SF) >= conditions.SFmin;
  return { rated, load, contact, bending, pinion, wheel, passes };
}
