import { compliance } from "../elasticity.js";
import { Refusal } from "../findings.js";
import { highestLoadRatio } from "../gear/durability/highest-load.js";
import type { IsoFigures } from "../gear/iso/case.js";
import { type FlankStrength, flankStrength, type OilFilm, oilFilm } from "../gear/iso/pitting.js";
import { type RootStrength, rootStrength } from "../gear/iso/root-strength.js";
import { type IsoSteel, isoSteel } from "../gear/iso/steels.js";
import { elasticityFactor } from "../gear/pitch-point.js";
import { turnsOf } from "../gear/spectrum/load.js";
import { DEGREE } from "../numerics/angles.js";
import type { BevelCase } from "./case.js";
import { type BevelContact, bevelContact } from "./contact.js";
import { type BevelLoad, bevelLoad, HIGHEST_BEVEL_SPEED } from "./load-factors.js";
import { type BevelRootForm, bevelRootForm } from "./root-form.js";

// Pitting and root strength to ISO 10300:2023, method B1. The strengths and their factors are those of ISO 6336.

export interface BevelGearRating extends IsoFigures<
  "cycles" | "sigmaHP" | "SH" | "sigmaF0" | "sigmaF" | "sigmaFP" | "SF"
> {
  readonly steel: IsoSteel;
  readonly flank: FlankStrength;
  readonly form: BevelRootForm;
  readonly root: RootStrength;
}

export interface BevelRating extends IsoFigures<"ZE" | "ZKP" | "Fn" | "sigmaH0" | "sigmaH" | "SFmin"> {
  readonly rated: BevelCase;
  readonly contact: BevelContact;
  readonly load: BevelLoad;
  readonly film: OilFilm;
  readonly pinion: BevelGearRating;
  readonly wheel: BevelGearRating;
  /** The highest of the stresses over its allowed one. The pair passes up to 1. */
  readonly usage: number;
}

/** Degrees. Up to this spiral angle the root needs a safety of 1.5, and past it 1.3 (unconfirmed). */
export const NEARLY_STRAIGHT = 5;

function ratingAtAnySpeed(rated: BevelCase): BevelRating {
  const { geometry, conditions: given } = rated;
  const { pair, mn, u } = geometry;
  const contact = bevelContact(rated);
  const { ZMB, ZLS, Yeps, YBS, lm, rho } = contact;
  const steel1 = isoSteel(rated.pinion, given.quality);
  const steel2 = isoSteel(rated.wheel, given.quality);
  const load = bevelLoad(rated, contact, steel1, steel2);
  const film = oilFilm(rated, Math.min(steel1.sigmaHlim, steel2.sigmaHlim), load.v, rho);
  const {
    ZE = elasticityFactor(compliance(rated.pinion.elasticity, rated.wheel.elasticity)),
    ZKP = 1.2,
    SFmin = pair.spiral > NEARLY_STRAIGHT * DEGREE ? 1.3 : 1.5,
  } = given;
  const Fn = load.Ft / (Math.cos(pair.alpha) * Math.cos(pair.spiral));
  const sigmaH0 = ZE * ZMB * ZLS * Math.sqrt(Fn / (lm * rho));
  const sigmaH = sigmaH0 * Math.sqrt(given.KA * load.Kv * load.KHbeta * load.KHalpha);

  function rateGear(gear: 1 | 2, steel: IsoSteel, mate: IsoSteel, cycles: number): BevelGearRating {
    const flank = flankStrength(rated, gear, u, steel, mate, cycles, film);
    const form = bevelRootForm(rated, contact.virtual, gear);
    const root = rootStrength(rated, gear, steel, cycles, mn, form.YSa, form.qs);
    const sigmaF0 = (load.Ft * form.YFa * form.YSa * Yeps * YBS * ZLS ** 2) / (pair.width * mn);
    const sigmaF = sigmaF0 * given.KA * load.Kv * load.KFbeta * load.KFalpha;
    return {
      steel,
      cycles,
      flank,
      form,
      root,
      sigmaHP: (ZKP * flank.limit) / given.SHmin,
      SH: (ZKP * flank.limit) / sigmaH,
      sigmaF0,
      sigmaF,
      sigmaFP: root.limit / SFmin,
      SF: root.limit / sigmaF,
    };
  }
  const pinion = rateGear(1, steel1, steel2, turnsOf(rated));
  const wheel = rateGear(2, steel2, steel1, turnsOf(rated) / u);
  const usage = Math.max(given.SHmin / Math.min(pinion.SH, wheel.SH), SFmin / Math.min(pinion.SF, wheel.SF));
  return { rated, contact, load, film, ZE, ZKP, Fn, sigmaH0, sigmaH, SFmin, pinion, wheel, usage };
}

export function bevelRating(rated: BevelCase): BevelRating {
  const rating = ratingAtAnySpeed(rated);
  const { N } = rating.load;
  if (N > HIGHEST_BEVEL_SPEED && rated.conditions.Kv === undefined)
    throw new Refusal({ code: "bevelResonance", quantity: "Kv", value: N, limit: HIGHEST_BEVEL_SPEED });
  return rating;
}

/** The factor by which the load may grow and still pass. The load factors change with it, so each trial is a rating. */
export function bevelReserve(rated: BevelCase): number {
  const times = (ratio: number): BevelCase => ({ ...rated, torque: ratio * rated.torque });
  const reserve = highestLoadRatio((ratio) => Math.log(ratingAtAnySpeed(times(ratio)).usage));
  // A lighter load lowers the resonance, and the answer must itself be one that the method covers.
  bevelRating(times(reserve));
  return reserve;
}
