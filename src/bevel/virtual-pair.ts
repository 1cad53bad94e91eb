import { involute } from "../numerics/involute.js";
import type { BevelGear, BevelGeometry } from "./geometry.js";

// The helical pair that stands for a bevel pair at mid-face: ISO 10300-1, annex A.

export interface VirtualGear {
  readonly zv: number;
  readonly dv: number;
  /** The tangent of the transverse pressure angle at the tip. */
  readonly tipRoll: number;
  /** Its tip's part of the path of contact, and the most that its mate's tip may have. */
  readonly tipPath: number;
  readonly basePath: number;
  /** The spur gear of its normal section: its teeth, the pressure angle at its tip, and half the angle of that tip. */
  readonly zvn: number;
  readonly alphaTip: number;
  readonly halfTip: number;
  /** Normal. */
  readonly tipThickness: number;
}

export interface VirtualPair {
  readonly alphaT: number;
  readonly betaB: number;
  /** The transverse base pitch, and the path of contact. */
  readonly pitch: number;
  readonly path: number;
  readonly epsAlpha: number;
  readonly pinion: VirtualGear;
  readonly wheel: VirtualGear;
}

export function virtualPair(geometry: BevelGeometry): VirtualPair {
  const { mn } = geometry;
  const { alpha, spiral } = geometry.pair;
  const cosSpiral = Math.cos(spiral);
  const alphaT = Math.atan(Math.tan(alpha) / cosSpiral);
  const betaB = Math.asin(Math.sin(spiral) * Math.cos(alpha));

  function virtual({ z, delta, dm, ham, xhm, xsm }: BevelGear): VirtualGear {
    const zv = z / Math.cos(delta);
    const dv = dm / Math.cos(delta);
    const base = dv * Math.cos(alphaT);
    const tipRoll = Math.sqrt(Math.max(0, ((dv + 2 * ham) / base) ** 2 - 1));
    const basePath = (dv * Math.sin(alphaT)) / 2;
    const zvn = zv / (Math.cos(betaB) ** 2 * cosSpiral);
    const tip = zvn + (2 * ham) / mn;
    const alphaTip = Math.acos(Math.min(1, (zvn * Math.cos(alpha)) / tip));
    const halfTip = (Math.PI / 2 + 2 * (xhm * Math.tan(alpha) + xsm)) / zvn + involute(alpha) - involute(alphaTip);
    const tipPath = (base * tipRoll) / 2 - basePath;
    return { zv, dv, tipRoll, tipPath, basePath, zvn, alphaTip, halfTip, tipThickness: halfTip * tip * mn };
  }
  const pinion = virtual(geometry.pinion);
  const wheel = virtual(geometry.wheel);
  const pitch = (Math.PI * mn * Math.cos(alphaT)) / cosSpiral;
  const path = pinion.tipPath + wheel.tipPath;
  return { alphaT, betaB, pitch, path, epsAlpha: path / pitch, pinion, wheel };
}
