import { type IsoConditions, type IsoGear, USUAL_ISO_CONDITIONS } from "../gear/iso/case.js";
import { type Given, USUAL_CONDITIONS } from "../gear/rating/conditions.js";
import { type BevelFlank, loadedFlank } from "./forces.js";
import type { BevelGeometry } from "./geometry.js";

/** One gear's steel and finish, as ISO 6336 takes them: complete it with `isoGear`. */
export interface RatedBevelGear extends IsoGear, Given<"YFa" | "YSa"> {
  /** Of the cutter's edge, in mean normal modules. */
  readonly rootRadius?: number | undefined;
}

/** The pair's conditions, and any of its factors that are not to be computed, under their worksheet names. */
export interface BevelConditions
  extends
    Pick<IsoConditions, "grade" | "quality" | "KA" | "oil" | "limited_pitting" | "reversing" | "SHmin">,
    Given<"SFmin" | "fpt" | "y_alpha" | "Kv" | "KHbeta_be" | "KHbeta" | "KF0" | "KFbeta" | "KHalpha" | "KFalpha">,
    Given<"ZE" | "ZMB" | "ZLS" | "ZKP" | "ZL" | "Zv" | "ZR" | "Yeps" | "YBS"> {
  /** How many of the gears stand outside their bearings. */
  readonly overhung: "neither" | "one" | "both";
  /** The contact pattern is checked on every set at one of these loads, or on a sample only. */
  readonly pattern_check: "full_load" | "light_load" | "sample";
  /** The share of the face that the pattern covers under load. */
  readonly pattern_width: number;
  readonly profile_crowning: "low" | "high";
  /** The pinion's loaded flank, or its hand and its rotation. With neither, it is the concave one. */
  readonly flank?: BevelFlank | undefined;
  readonly hand?: Parameters<typeof loadedFlank>[0] | undefined;
  readonly rotation?: Parameters<typeof loadedFlank>[1] | undefined;
}

/** All that a bevel pair's rating takes. The load is steady. */
export interface BevelCase {
  readonly geometry: BevelGeometry;
  /** The pinion's, N·mm and rad/s. */
  readonly torque: number;
  readonly speed: number;
  /** Seconds. */
  readonly life: number;
  readonly pinion: RatedBevelGear;
  readonly wheel: RatedBevelGear;
  readonly conditions: BevelConditions;
}

export const USUAL_BEVEL_CONDITIONS = {
  SHmin: 1,
  overhung: "one",
  pattern_check: "light_load",
  pattern_width: 0.85,
  profile_crowning: "low",
} as const;

export const USUAL_BEVEL_ROOT_RADIUS = 0.25;

/** Completes the conditions with the usual choices: an overhung pinion, and a steady one-way load. */
export function bevelConditions(given: Partial<BevelConditions> = {}): BevelConditions {
  const { grade, KA } = USUAL_CONDITIONS;
  const { quality, oil } = USUAL_ISO_CONDITIONS;
  return { grade, KA, quality, oil, limited_pitting: false, reversing: false, ...USUAL_BEVEL_CONDITIONS, ...given };
}

export const flankOf = ({ flank, hand, rotation }: BevelConditions): BevelFlank =>
  flank ?? (hand && rotation ? loadedFlank(hand, rotation) : "concave");
