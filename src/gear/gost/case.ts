import type { PairGeometry } from "../geometry.js";
import { type Given, USUAL_CONDITIONS } from "../rating/conditions.js";
import type { Material } from "../rating/material.js";
import type { RatedLoad } from "../spectrum/load.js";
import type { GostFactors } from "./method.js";

// As in the standard, roughness, deviations and relief are in µm, and the pitch-line speed is in m/s.

/** One gear's steel and finish, and any of its figures that are given in place of the computed ones. */
export interface GostGear
  extends
    Given<"Ra" | "RaRoot" | "fpb" | "yieldStrength" | "sigmaFSt" | "sigmaFPmax">,
    Given<"sigmaHlim" | "NHlim" | "ZN" | "Zv" | "ZX" | "SH" | "sigmaHP">,
    Given<"YFS" | "sigmaFlim" | "YN" | "Ydelta" | "YR" | "YX" | "YT" | "YZ" | "Yg" | "YA" | "SF" | "sigmaFP"> {
  readonly material: Material;
}

/** The pair's figures that can be given in place of the computed ones. */
export type GostGiven = Given<"deltaH" | "deltaF" | "g0" | "wMax" | "KHv" | "KFv" | "stiffness" | "cGamma"> &
  Given<"Fbeta" | "fky" | "K0" | "KHw" | "KHbeta" | "KFbeta" | "yAlpha" | "KHalpha" | "KFalpha" | "KH" | "KF"> &
  Given<"ZE" | "ZH" | "Zeps" | "ZR" | "ZL" | "Ybeta" | "Yeps" | "Ydelta" | "sigmaHPmax">;

/** All that a rating needs beyond the pair's shape and its load, so that a search can keep it. */
export interface GostConditions {
  readonly pinion: GostGear;
  readonly wheel: GostGear;
  /** To GOST 1643. */
  readonly grade: number;
  readonly KA: number;
  readonly relief: number;
  /** The gap across the face that the shafts and bearings open under load. */
  readonly misalignment: number;
  /** Whether the pinion sits on the side of its shaft where the torque comes in. */
  readonly torqueSide: boolean;
  readonly reversing: boolean;
  readonly groundRoot: boolean;
  /** Whether the grinding of the root is sure to leave no burns, cracks or sharp step. */
  readonly assuredGrinding?: boolean | undefined;
  /** `charts` if a scheme is given, and otherwise `formula`. */
  readonly factors?: GostFactors | undefined;
  /** The gears' place on their shafts, 1 to 7: see `GOST_SCHEMES`. Without it, that of the supports. */
  readonly scheme?: number | undefined;
  readonly supports?: "symmetric" | "asymmetric" | "overhung" | undefined;
  readonly given: GostGiven;
}

export type GostLoad = RatedLoad;

export interface GostCase {
  /** Of a pair that can run: see `ratedGeometry`. */
  readonly geometry: PairGeometry;
  readonly load: GostLoad;
  readonly conditions: GostConditions;
}

/** Completes the conditions with the usual choices: grade 8, a steady one-way load, and no relief. */
export function gostConditions(
  given: Pick<GostConditions, "pinion" | "wheel"> & Partial<GostConditions>,
): GostConditions {
  const { grade, KA } = USUAL_CONDITIONS;
  const usual = { grade, KA, relief: 0, misalignment: 0, torqueSide: true, reversing: false, groundRoot: false };
  return { ...usual, given: {}, ...given };
}

/** The standard's "soft": a flank that runs in. Its limit is in HV, so it is lower than that of `isSoft`. */
export const runsIn = ({ material }: GostGear): boolean => material.HV <= 350;

export const eitherRunsIn = ({ pinion, wheel }: GostConditions): boolean => runsIn(pinion) || runsIn(wheel);

export const gostGearOf = ({ pinion, wheel }: GostConditions, gear: 1 | 2): GostGear => (gear === 1 ? pinion : wheel);
