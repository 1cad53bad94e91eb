import { Refusal } from "../../findings.js";
import { DEGREE } from "../../numerics/angles.js";
import { interpolateTable } from "../../numerics/interpolate.js";
import { raised } from "../../numerics/powers.js";
import { faceWidth, gearOf } from "../geometry.js";
import type { IsoCase, IsoFigures, IsoStrengthCase, RootFactor } from "./case.js";
import type { SteelFamily } from "./classes.js";
import { atLife, enduranceShare, lifeFactor, ROOT_LIFE_CURVES } from "./life.js";
import type { IsoLoad } from "./load-factors.js";
import { RZ_PER_RA } from "./pitting.js";
import { loadSharingFactor, type RootForm, rootForm, virtualContactRatio } from "./root-form.js";
import { hasHardCase, type IsoSteel } from "./steels.js";

// Tooth root strength: ISO 6336-3, method B.

/** What the two roots share. */
export type IsoBending = IsoFigures<"epsAlphaN" | "fEps" | "Ybeta" | "YDT">;

/** One root. The factors of its strength are those at its life. */
export interface IsoRoot extends IsoFigures<RootFactor | "sigmaF0" | "sigmaF" | "sigmaFP" | "SF"> {
  readonly form: RootForm;
}

/** The stress correction factor YST, and the notch parameter, of the test gears behind σFlim. */
const TEST_GEAR = { YS: 2, qs: 2.5 };

/** YM for a tooth that is bent both ways in every cycle. */
export const REVERSED = 0.7;

export function isoBending({ geometry, conditions: given }: IsoCase, overlap: number): IsoBending {
  const epsAlphaN = virtualContactRatio(geometry);
  const beta = Math.min(geometry.beta, 30 * DEGREE);
  const isDeep = epsAlphaN > 2.05 && given.grade <= 4 && given.relief > 0;
  return {
    epsAlphaN,
    fEps: loadSharingFactor(epsAlphaN, overlap),
    Ybeta: given.Ybeta ?? (1 - (overlap * beta) / (120 * DEGREE)) / raised(Math.cos(beta), 3),
    YDT: given.YDT ?? (isDeep ? Math.max(0.7, 2.366 - 0.666 * epsAlphaN) : 1),
  };
}

/** YB, among (68) to (74). The rim under the root is measured in tooth depths, or for a ring in modules. */
function rimFactor({ geometry }: IsoCase, gear: 1 | 2, rim: number | undefined): number {
  if (rim === undefined) return 1;
  const { z, ra, rf } = gearOf(geometry, gear);
  const backup = rim / (z < 0 ? geometry.pair.module : ra - rf);
  const thinnest = z < 0 ? 1.75 : 0.5;
  if (backup <= thinnest) {
    throw new Refusal({ code: "isoRimTooThin", quantity: `rim${gear}`, value: rim, limit: (rim * thinnest) / backup });
  }
  if (z < 0) return backup >= 3.5 ? 1 : 1.15 * Math.log(8.324 / backup);
  return backup >= 1.2 ? 1 : 1.6 * Math.log(2.242 / backup);
}

/** Yield strengths in MPa, and the slip layer's thickness ρ′ at each, in mm. */
export const SLIP_LAYERS: Readonly<Record<SteelFamily, { strengths: readonly number[]; layers: readonly number[] }>> = {
  normalised: { strengths: [300, 400], layers: [0.0833, 0.0445] },
  tempered: { strengths: [500, 600, 800, 1000], layers: [0.0281, 0.0194, 0.0064, 0.0014] },
  cased: { strengths: [0], layers: [0.003] },
  nitrided: { strengths: [0], layers: [0.1005] },
  nitrocarburised: { strengths: [0], layers: [0.1005] },
  iron: { strengths: [0], layers: [0.31] },
};

function slipLayer({ class: { family }, yieldStrength = 0 }: IsoSteel): number {
  const { strengths, layers } = SLIP_LAYERS[family];
  return interpolateTable(yieldStrength, strengths, layers);
}

/** YδrelT at the endurance limit, (75) to (81) and table 4. A root whose form is unknown counts as the test gear's. */
function notchSensitivity(steel: IsoSteel, qs: number): number {
  const layer = slipLayer(steel) / 5;
  return (1 + Math.sqrt(layer * (1 + 2 * (qs || TEST_GEAR.qs)))) / (1 + Math.sqrt(layer * (1 + 2 * TEST_GEAR.qs)));
}

function staticNotchSensitivity({ class: { family }, yieldStrength }: IsoSteel, YS: number): number {
  if (family === "iron") return 1;
  if (yieldStrength === undefined) return family === "cased" ? 0.44 * YS + 0.12 : 0.2 * YS + 0.6;
  const yielding =
    family === "normalised" ? 0.93 * raised(200 / yieldStrength, 0.25) : 0.82 * raised(300 / yieldStrength, 0.25);
  return (1 + yielding * (YS - 1)) / (1 + yielding);
}

/** YRrelT at the endurance limit, (84) to (90). */
function surfaceFactor(family: SteelFamily, Rz: number): number {
  if (family === "normalised") return Rz < 1 ? 1.07 : 5.306 - 4.203 * raised(Rz + 1, 0.01);
  if (family === "tempered" || family === "cased") return Rz < 1 ? 1.12 : 1.674 - 0.529 * raised(Rz + 1, 0.1);
  return Rz < 1 ? 1.025 : 4.299 - 3.259 * raised(Rz + 1, 0.005);
}

/** YX at the endurance limit, table 5. */
function sizeFactor(steel: IsoSteel, module: number): number {
  if (steel.class.family === "iron") return Math.min(1, Math.max(0.7, 1.075 - 0.015 * module));
  return Math.min(1, hasHardCase(steel) ? Math.max(0.8, 1.05 - 0.01 * module) : Math.max(0.85, 1.03 - 0.006 * module));
}

/** `limit` is the bending stress that the root bears for its life. */
export type RootStrength = IsoFigures<Exclude<RootFactor, "YB"> | "limit">;

export function rootStrength(
  rated: IsoStrengthCase,
  gear: 1 | 2,
  steel: IsoSteel,
  cycles: number,
  module: number,
  YS: number,
  qs: number,
): RootStrength {
  const given = gear === 1 ? rated.pinion : rated.wheel;
  const { family } = steel.class;
  const onCurve = lifeFactor(ROOT_LIFE_CURVES[family], cycles);
  const share = enduranceShare(ROOT_LIFE_CURVES[family], onCurve);
  const YNT = given.YNT ?? onCurve;
  const YdeltarelT = given.YdeltarelT ?? atLife(staticNotchSensitivity(steel, YS), notchSensitivity(steel, qs), share);
  const YRrelT = given.YRrelT ?? atLife(1, surfaceFactor(family, RZ_PER_RA * given.RaRoot), share);
  const YX = given.YX ?? atLife(1, sizeFactor(steel, module), share);
  const YM = given.YM ?? (rated.conditions.reversing ? REVERSED : 1);
  const limit = steel.sigmaFlim * TEST_GEAR.YS * YNT * YdeltarelT * YRrelT * YX * YM;
  return { YNT, YdeltarelT, YRrelT, YX, YM, limit };
}

export function isoRoot(
  rated: IsoCase,
  gear: 1 | 2,
  steel: IsoSteel,
  cycles: number,
  load: IsoLoad,
  bending: IsoBending,
): IsoRoot {
  const { KA, Kgamma, SFmin } = rated.conditions;
  const { b, pair } = rated.geometry;
  const given = gear === 1 ? rated.pinion : rated.wheel;
  const form = rootForm(rated, gear, bending.epsAlphaN, bending.fEps);
  const YB = given.YB ?? rimFactor(rated, gear, given.rim);
  // A wider gear's root carries for up to a module past each end of the contact: (4).
  const width = Math.min(faceWidth(rated.geometry, gear), b + 2 * pair.module);
  const sigmaF0 = (load.Ft / (width * pair.module)) * form.YF * form.YS * bending.Ybeta * YB * bending.YDT;
  const sigmaF = sigmaF0 * KA * Kgamma * load.Kv * load.KFbeta * load.KFalpha;
  const { YNT, YdeltarelT, YRrelT, YX, YM, limit } = rootStrength(
    rated,
    gear,
    steel,
    cycles,
    pair.module,
    form.YS,
    form.qs,
  );
  return { form, YB, sigmaF0, sigmaF, YNT, YdeltarelT, YRrelT, YX, YM, sigmaFP: limit / SFmin, SF: limit / sigmaF };
}
