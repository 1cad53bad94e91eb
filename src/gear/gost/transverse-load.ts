import type { Gear, PairGeometry } from "../geometry.js";
import { isSurfaceHardened } from "../rating/material.js";
import { transverseLoadFactor } from "../rating/transverse-load.js";
import { eitherRunsIn, type GostCase, type GostGear } from "./case.js";
import type { GostMesh } from "./dynamics.js";
import { type GostFaceLoad, gradeScale } from "./face-load.js";
import { contactLimit } from "./flank-strength.js";
import { handbookTransverseFactor } from "./handbook.js";
import { chosenFactor, factorsOf } from "./method.js";

export interface GostTransverseLoad {
  readonly fpb1: number;
  readonly fpb2: number;
  readonly yAlpha: number;
  readonly KHalpha: number;
  readonly KFalpha: number;
}

function basePitchTolerance({ pair }: PairGeometry, { r }: Gear, grade: number): number {
  return 0.94 * (1.25 * pair.module + 0.31 * Math.sqrt(2 * r) + 16) * gradeScale(grade);
}

function runningIn(gear: GostGear, fpb: number): number {
  return isSurfaceHardened(gear.material) ? Math.min(3, 0.075 * fpb) : (160 * fpb) / contactLimit(gear);
}

/** How the load spreads between the teeth in mesh. */
export function gostTransverseLoad(
  { geometry, conditions }: GostCase,
  { Zeps, dynamics }: GostMesh,
  face: GostFaceLoad,
): GostTransverseLoad {
  const { given, pinion, wheel, grade } = conditions;
  const fpb1 = pinion.fpb ?? basePitchTolerance(geometry, geometry.pinion, grade);
  const fpb2 = wheel.fpb ?? basePitchTolerance(geometry, geometry.wheel, grade);
  const yAlpha = given.yAlpha ?? (runningIn(pinion, fpb1) + runningIn(wheel, fpb2)) / 2;
  const helical = geometry.beta > 0;
  if (!helical && factorsOf(conditions) !== "handbook") {
    return { fpb1, fpb2, yAlpha, KHalpha: given.KHalpha ?? 1, KFalpha: given.KFalpha ?? 1 };
  }
  const epsGamma = geometry.epsAlpha + geometry.epsBeta;
  const error = Math.sqrt(fpb1 ** 2 + fpb2 ** 2);
  const perError = (0.4 * dynamics.cGamma) / dynamics.formulaLoad;
  const contactError = Math.max(0, (eitherRunsIn(conditions) ? 0.2 : 0.3) * error - yAlpha);
  const contact = (perError * contactError) / (dynamics.KHv * face.KHbeta);
  const bending = (perError * 0.4 * error) / (dynamics.KFv * face.KFbeta);
  const KHalpha = transverseLoadFactor(contact, epsGamma, epsGamma / (geometry.epsAlpha * Zeps ** 2));
  const KFalpha = transverseLoadFactor(bending, epsGamma, epsGamma);
  const tabulated = handbookTransverseFactor(conditions, helical);
  return {
    fpb1,
    fpb2,
    yAlpha,
    KHalpha: given.KHalpha ?? chosenFactor(conditions, KHalpha, 1 + (tabulated - 1) * face.KHw),
    KFalpha: given.KFalpha ?? chosenFactor(conditions, KFalpha, tabulated),
  };
}
