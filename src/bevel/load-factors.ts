import type { IsoFigures } from "../gear/iso/case.js";
import { profileRunIn } from "../gear/iso/deviations.js";
import type { IsoSteel } from "../gear/iso/steels.js";
import { transverseLoadFactor } from "../gear/rating/transverse-load.js";
import { TURN } from "../numerics/angles.js";
import type { BevelCase } from "./case.js";
import type { BevelContact } from "./contact.js";
import type { BevelGeometry } from "./geometry.js";

// The load factors of ISO 10300-1: Kv and KHα by method B, and KHβ by method C. Deviations are in µm.

/** `v` is at mid-face, m/s; `lineLoad` is KA·Ft/b; `N` is the speed over that of resonance. */
export type BevelLoad = IsoFigures<
  | ("Ft" | "v" | "lineLoad" | "fpt" | "y_alpha" | "N")
  | ("Kv" | "KHbeta_be" | "KHbeta" | "KF0" | "KFbeta" | "KHalpha" | "KFalpha")
>;

/** KHβ-be, by how the pattern is checked and how many gears are overhung. An example confirms only 1.1. */
export const MOUNTING_FACTORS = {
  full_load: { neither: 1, one: 1, both: 1 },
  light_load: { neither: 1.05, one: 1.1, both: 1.25 },
  sample: { neither: 1.2, one: 1.32, both: 1.5 },
} as const;

/** N/mm. Under this the teeth are less stiff. */
export const FULL_BEVEL_LOAD = 85;

/** Kv's formula holds up to this share of the speed of resonance. */
export const HIGHEST_BEVEL_SPEED = 0.75;

/** The larger gear's single pitch tolerance, unrounded: ISO 17485 (unconfirmed). */
const pitchTolerance = ({ pinion, wheel, mn }: BevelGeometry, grade: number): number =>
  (0.003 * Math.max(pinion.dm, wheel.dm) + 0.3 * mn + 5) * 2 ** ((grade - 4) / 2);

/** KF0: a small cutter's teeth keep their pattern better under load. */
function curvatureFactor({ pair: { spiral, cutterRadius }, Rm }: BevelGeometry): number {
  if (spiral === 0 || cutterRadius === undefined) return 1;
  return Math.min(1.15, Math.max(1, 0.211 * (cutterRadius / Rm) ** (0.279 / Math.log10(Math.sin(spiral))) + 0.789));
}

export function bevelLoad(rated: BevelCase, contact: BevelContact, steel1: IsoSteel, steel2: IsoSteel): BevelLoad {
  const { geometry, torque, speed, conditions: given } = rated;
  const { pinion, wheel, pair } = geometry;
  const { epsGamma, ZLS, Yeps } = contact;
  const Ft = (2 * torque) / pinion.dm;
  const v = (speed * pinion.dm) / 2000;
  const lineLoad = (Ft * given.KA) / pair.width;
  const CF = Math.min(1, lineLoad / FULL_BEVEL_LOAD);
  const { fpt = pitchTolerance(geometry, given.grade), y_alpha = profileRunIn({ steel1, steel2, v }, fpt) } = given;
  const deviation = (CF * Math.max(0, fpt - y_alpha)) / lineLoad;

  // Solid steel cylinders of the mean diameters, kg/mm.
  const mred = (7.86e-6 * Math.PI) / (8 * Math.cos(pair.alpha) ** 2 * (1 / pinion.dm ** 2 + 1 / wheel.dm ** 2));
  const N = (Math.PI * pair.z1 * speed * 60) / (TURN * 30_000 * Math.sqrt((20 * CF) / mred));
  const c12 = epsGamma > 2 ? 0.32 + 0.57 / (epsGamma - 0.3) : 0.66;
  const c3 = epsGamma > 2 ? 0.096 / (epsGamma - 1.56) : 0.23;
  const {
    Kv = 1 + N * (14 * deviation * c12 + c3),
    KHbeta_be = MOUNTING_FACTORS[given.pattern_check][given.overhung],
    KHbeta = 1.5 * KHbeta_be,
    KF0 = curvatureFactor(geometry),
    KFbeta = Math.max(1, KHbeta / KF0),
  } = given;

  const unevenness = (8 * deviation) / (Kv * KHbeta);
  const pairs = epsGamma / contact.virtual.epsAlpha;
  const {
    KHalpha = transverseLoadFactor(unevenness, epsGamma, pairs / ZLS ** 2),
    KFalpha = transverseLoadFactor(unevenness, epsGamma, pairs / Yeps),
  } = given;
  return { Ft, v, lineLoad, fpt, y_alpha, N, Kv, KHbeta_be, KHbeta, KF0, KFbeta, KHalpha, KFalpha };
}
