import { faceWidth, gearOf } from "../geometry.js";
import type { IsoCase, IsoFigures, IsoGear } from "./case.js";
import { hasHardCase, type IsoSteel } from "./steels.js";
import { helixSlopeTolerance, profileFormTolerance, singlePitchTolerance } from "./tolerances.js";

// How far the teeth are from true, and how much of that running in wears off. All in µm.

export type Deviations = IsoFigures<"fpt" | "fpb" | "ffa" | "fHbeta">;

export function deviationsOf({ geometry, conditions }: IsoCase, gear: 1 | 2, given: IsoGear): Deviations {
  const { grade } = conditions;
  const { module } = geometry.pair;
  const d = 2 * Math.abs(gearOf(geometry, gear).r);
  const fpt = given.fpt ?? singlePitchTolerance(grade, module, d);
  return {
    fpt,
    fpb: given.fpb ?? fpt * Math.cos(geometry.alphaT),
    ffa: given.ffa ?? profileFormTolerance(grade, module),
    fHbeta: given.fHbeta ?? helixSlopeTolerance(grade, d, faceWidth(geometry, gear)),
  };
}

/** The two steels, at the pitch-line speed `v` in m/s. */
export interface RunningIn {
  readonly steel1: IsoSteel;
  readonly steel2: IsoSteel;
  readonly v: number;
}

function wornOff(steel: IsoSteel, deviation: number, v: number, times: 1 | 2): number {
  if (hasHardCase(steel)) return times * Math.min(0.075 * deviation, 3);
  if (steel.class.family === "iron") return times * Math.min(0.275 * deviation, v > 10 ? 11 : v > 5 ? 22 : Infinity);
  const most = v > 10 ? 40 : v > 5 ? 80 : Infinity;
  return Math.min(deviation, (times * 160 * Math.min(deviation, most)) / steel.sigmaHlim);
}

/** yα or yf, off a deviation of the pitch or the profile: ISO 6336-1, (77) to (80). */
export const profileRunIn = ({ steel1, steel2, v }: RunningIn, deviation: number): number =>
  (wornOff(steel1, deviation, v, 1) + wornOff(steel2, deviation, v, 1)) / 2;

/** yβ, off a misalignment: ISO 6336-1, (46) to (52). */
export const leadRunIn = ({ steel1, steel2, v }: RunningIn, misalignment: number): number =>
  (wornOff(steel1, misalignment, v, 2) + wornOff(steel2, misalignment, v, 2)) / 2;
