import { Refusal } from "../../findings.js";
import { raised } from "../../numerics/powers.js";
import { type PairGeometry, smallerGear } from "../geometry.js";
import type { IsoCase, IsoConditions, IsoFigures, IsoLayout } from "./case.js";
import { leadRunIn } from "./deviations.js";
import type { IsoMesh } from "./mesh.js";

// The face load factors of ISO 6336-1 clause 7, method C: the one that needs no model of the shafts.

/** K′ for a pinion that stiffens its shaft, and for one that doesn't: figure 13. */
export const SHAFT_CONSTANTS: Readonly<Record<IsoLayout, readonly [number, number]>> = {
  a: [0.48, 0.8],
  b: [-0.48, -0.8],
  c: [1.33, 1.33],
  d: [-0.36, -0.6],
  e: [-0.6, -1],
};

/** fsh, µm: the smaller gear's bending and twist under the line load Fm/b, (59) and (60). */
export function shaftMisalignment(geometry: PairGeometry, conditions: IsoConditions, lineLoad: number): number {
  const { b, halves } = geometry;
  const d = 2 * smallerGear(geometry).r;
  const twist = halves === 2 ? 1.5 : 1;
  return 0.023 * halves * lineLoad * (Math.abs(twist + offCentre(conditions, d) - 0.3) + 0.3) * (b / d) ** 2;
}

function offCentre({ offset, bearing_span: span, shaft_diameter: shaft, layout }: IsoConditions, d: number): number {
  if (!offset && layout !== "c") return 0;
  if (!offset || span === undefined || shaft === undefined) {
    throw new Refusal({ code: "isoShaftIncomplete", quantity: "offset" });
  }
  return ((SHAFT_CONSTANTS[layout][d / shaft >= 1.15 ? 0 : 1] * span * offset) / (d * d)) * (d / shaft) ** 4;
}

/** KHβ from the misalignment after running in, (41) and (43). Past 2, part of the face is unloaded. */
export function faceLoadFactor(misalignment: number, stiffness: number, lineLoad: number): number {
  const tilt = (misalignment * stiffness) / (2 * lineLoad);
  return tilt < 1 ? 1 + tilt : 2 * Math.sqrt(tilt);
}

/** NF, with which KFβ = KHβ^NF, (71) and (72): the root spreads a peak of load more than the flank does. */
export function rootSpreadExponent({ pinion, wheel, b }: PairGeometry): number {
  const slenderness = Math.max(3, b / Math.max(pinion.ra - pinion.rf, wheel.ra - wheel.rf));
  return slenderness ** 2 / (1 + slenderness + slenderness ** 2);
}

export type IsoFaceLoad = IsoFigures<"fsh" | "fma" | "B1" | "B2" | "Fbetax" | "yBeta" | "KHbeta" | "NF" | "KFbeta">;

/** `meanLoad` is Fm/b, the line load with Kv. Fβx and its least value are (54) and (58). */
export function isoFaceLoad({ geometry, conditions: given }: IsoCase, mesh: IsoMesh, meanLoad: number): IsoFaceLoad {
  const { pinion, wheel } = mesh;
  const fsh = given.fsh ?? shaftMisalignment(geometry, given, meanLoad);
  const fma = given.fma ?? Math.sqrt(pinion.fHbeta ** 2 + wheel.fHbeta ** 2);
  // Crowning of half a misalignment halves its effect (table 12).
  const B1 = given.B1 ?? (given.crowning > 0 && given.crowning >= (fma + fsh) / 2 ? 0.5 : 1);
  const B2 = given.B2 ?? (given.crowning > 0 && given.crowning >= fma / 2 ? 0.5 : 1);
  const leastMisalignment = Math.max(0.005 * meanLoad, 0.5 * Math.max(pinion.fHbeta, wheel.fHbeta));
  const Fbetax = Math.max(leastMisalignment, 1.33 * B1 * fsh + B2 * fma + Math.abs(given.misalignment));
  const yBeta = leadRunIn(mesh, Fbetax);
  const KHbeta = given.KHbeta ?? faceLoadFactor(Fbetax - yBeta, 0.85 * mesh.meshStiffness, meanLoad);
  const NF = rootSpreadExponent(geometry);
  return { fsh, fma, B1, B2, Fbetax, yBeta, KHbeta, NF, KFbeta: given.KFbeta ?? raised(KHbeta, NF) };
}
