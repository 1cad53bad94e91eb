import { compliance } from "../../elasticity.js";
import { raised } from "../../numerics/powers.js";
import type { PairGeometry } from "../geometry.js";
import { pathPoint, reducedRadius } from "../path.js";
import { contactLoadTerm, elasticityFactor, zoneFactor } from "../pitch-point.js";
import type { FlankFactor, IsoCase, IsoFigures, IsoStrengthCase } from "./case.js";
import { atLife, enduranceShare, flankLifeCurve, lifeFactor } from "./life.js";
import type { IsoLoad } from "./load-factors.js";
import { hasHardCase, type IsoSteel } from "./steels.js";

// Surface durability: ISO 6336-2, method B. The stresses are its (3) to (6), and ZL, Zv and ZR its (42) to (56).

/**
 * What the two flanks share. ZL, Zv and ZR are at the endurance limit; `rhoRed` is transverse, at the pitch point,
 * and `vw` is the speed there, m/s.
 */
export type IsoContact = IsoFigures<
  "ZH" | "ZE" | "Zeps" | "Zbeta" | "fZCa" | "ZL" | "Zv" | "ZR" | "rhoRed" | "vw" | "sigmaH0"
>;

/** One flank. ZBD is its ZB or ZD, and ZLvR is ZL·Zv·ZR at its life. */
export type IsoFlank = IsoFigures<FlankFactor | "ZLvR" | "sigmaH" | "sigmaHP" | "SH">;

export const RZ_PER_RA = 6;

/** fZCa for helical flanks with no modification. It is 1 for those whose modification is optimised. */
const UNMODIFIED = 1.2;

/** A thicker oil, in mm²/s, gains nothing more. */
const THICKEST_OIL = 500;

export type OilFilm = Pick<IsoContact, "ZL" | "Zv" | "ZR" | "rhoRed" | "vw">;

export function oilFilm(rated: IsoStrengthCase, weakerLimit: number, vw: number, rhoRed: number): OilFilm {
  const { conditions: given, pinion, wheel } = rated;
  const CZL = weakerLimit < 850 ? 0.83 : weakerLimit > 1200 ? 0.91 : weakerLimit / 4375 + 0.6357;
  const CZv = CZL + 0.02;
  const CZR = Math.min(0.15, Math.max(0.08, 0.32 - 0.0002 * weakerLimit));
  const Rz10 = ((RZ_PER_RA * (pinion.Ra + wheel.Ra)) / 2) * Math.cbrt(10 / rhoRed);
  return {
    ZL: given.ZL ?? CZL + (4 * (1 - CZL)) / (1.2 + 134 / Math.min(given.oil, THICKEST_OIL)) ** 2,
    Zv: given.Zv ?? CZv + (2 * (1 - CZv)) / Math.sqrt(0.8 + 32 / vw),
    ZR: given.ZR ?? raised(3 / Rz10, CZR),
    rhoRed,
    vw,
  };
}

export function isoContact(rated: IsoCase, load: IsoLoad, weakerLimit: number, Zeps: number): IsoContact {
  const { geometry, conditions: given, pinion, wheel } = rated;
  const ZH = given.ZH ?? zoneFactor(geometry);
  const ZE = given.ZE ?? elasticityFactor(compliance(pinion.elasticity, wheel.elasticity));
  const Zbeta = given.Zbeta ?? 1 / Math.sqrt(Math.cos(geometry.beta));
  const rhoRed = reducedRadius(geometry, pathPoint(geometry, "C")) * Math.cos(geometry.betaB);
  const vw = (load.v * Math.cos(geometry.alphaT)) / Math.cos(geometry.alphaW);
  const { ZL, Zv, ZR } = oilFilm(rated, weakerLimit, vw, rhoRed);
  return {
    ZH,
    ZE,
    Zeps,
    Zbeta,
    fZCa: given.fZCa ?? (given.relief > 0 ? 1 : UNMODIFIED),
    ZL,
    Zv,
    ZR,
    rhoRed,
    vw,
    sigmaH0: ZH * ZE * Zeps * Zbeta * contactLoadTerm(geometry, load.Ft),
  };
}

/** ZB or ZD, (17) to (23): from the pitch point to the lowest point of the gear's flank at which the fewest pairs carry. */
function singlePairFactor(geometry: PairGeometry, gear: 1 | 2, overlap: number, fZCa: number): number {
  const { entry, exit, pb, epsAlpha, wheel } = geometry;
  if (gear === 2 && wheel.z < 0) return 1;
  const pitchPoint = pathPoint(geometry, "C");
  const atPitchPoint = reducedRadius(geometry, pitchPoint);
  // A pitch point off the path gives way to the nearer end of it, where that is the more curved.
  const nearest = reducedRadius(geometry, Math.min(exit, Math.max(entry, pitchPoint)));
  const helical = Math.sqrt(fZCa * Math.max(1, atPitchPoint / nearest));
  if (overlap === 1) return helical;
  const wholePitches = Math.floor(epsAlpha) * pb;
  const inner = reducedRadius(geometry, gear === 1 ? exit - wholePitches : entry + wholePitches);
  const M = Math.max(1, Math.sqrt(atPitchPoint / inner));
  return M + overlap * (helical - M);
}

/** ZW, (58) to (68), of the larger gear, whose steel a harder steel works. `share` is from `enduranceShare`. */
function workHardening(
  rated: IsoStrengthCase,
  gear: 1 | 2,
  u: number,
  mateHasCase: boolean,
  { vw: v, rhoRed }: OilFilm,
  share: number,
): number {
  const ratio = gear === 2 ? u : 1 / u;
  if (ratio < 1) return 1;
  const own = gear === 1 ? rated.pinion : rated.wheel;
  const mate = gear === 1 ? rated.wheel : rated.pinion;
  if (own.material.iron || mate.material.iron) return 1;
  if (!mateHasCase) {
    const harder = mate.material.HB / own.material.HB;
    const gain = harder < 1.2 ? 0 : Math.min(0.00698, 0.00898 * harder - 0.00829);
    return atLife(1, 1 + gain * (Math.min(ratio, 20) - 1), share);
  }
  const pastSoftest = Math.min(470, Math.max(130, own.material.HB)) - 130;
  const film = (rated.conditions.oil * v) / 1500;
  const RzH = RZ_PER_RA * mate.Ra * raised(((10 / rhoRed) * (mate.Ra / own.Ra) ** 2) / film, 0.33);
  const reference = (1.2 - pastSoftest / 1700) * raised(3 / Math.min(16, Math.max(3, RzH)), 0.15);
  return atLife(1.05 - pastSoftest / 6800, Math.max(1, reference), share);
}

/** `limit` is the contact stress that the flank bears for its life. */
export type FlankStrength = IsoFigures<"ZNT" | "ZLvR" | "ZW" | "ZX" | "limit">;

export function flankStrength(
  rated: IsoStrengthCase,
  gear: 1 | 2,
  u: number,
  steel: IsoSteel,
  mate: IsoSteel,
  cycles: number,
  film: OilFilm,
): FlankStrength {
  const given = gear === 1 ? rated.pinion : rated.wheel;
  const curve = flankLifeCurve(steel.class.family, rated.conditions.limited_pitting);
  const onCurve = lifeFactor(curve, cycles);
  const share = enduranceShare(curve, onCurve);
  const ZNT = given.ZNT ?? onCurve;
  const ZLvR = atLife(1, film.ZL * film.Zv * film.ZR, share);
  const ZW = given.ZW ?? (hasHardCase(steel) ? 1 : workHardening(rated, gear, u, hasHardCase(mate), film, share));
  const ZX = given.ZX ?? 1;
  return { ZNT, ZLvR, ZW, ZX, limit: steel.sigmaHlim * ZNT * ZLvR * ZW * ZX };
}

export function isoFlank(
  rated: IsoCase,
  gear: 1 | 2,
  steel: IsoSteel,
  mate: IsoSteel,
  cycles: number,
  overlap: number,
  load: IsoLoad,
  contact: IsoContact,
): IsoFlank {
  const { KA, Kgamma, SHmin } = rated.conditions;
  const given = gear === 1 ? rated.pinion : rated.wheel;
  const ZBD = given.ZBD ?? singlePairFactor(rated.geometry, gear, overlap, contact.fZCa);
  const sigmaH = ZBD * contact.sigmaH0 * Math.sqrt(KA * Kgamma * load.Kv * load.KHbeta * load.KHalpha);
  const u = Math.abs(rated.geometry.pair.z2 / rated.geometry.pair.z1);
  const { ZNT, ZLvR, ZW, ZX, limit } = flankStrength(rated, gear, u, steel, mate, cycles, contact);
  return { ZBD, ZNT, ZLvR, ZW, ZX, sigmaH, sigmaHP: limit / SHmin, SH: limit / sigmaH };
}
