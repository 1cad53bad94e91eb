import { Refusal } from "../../findings.js";
import { raised } from "../../numerics/powers.js";
import { faceWidth, type PairGeometry, smallerGear } from "../geometry.js";
import type { IsoCase, IsoConditions, IsoFigures, IsoLayout, LeadModification } from "./case.js";
import { crownedFaceLoad, guideCrowning } from "./crowning.js";
import { leadRunIn } from "./deviations.js";
import type { IsoMesh } from "./mesh.js";
import { helixSlopeTolerance } from "./tolerances.js";

// The face load factors of ISO 6336-1 clause 7, method C: the one that needs no model of the shafts.

/** K′ for a pinion that stiffens its shaft, and for one that doesn't: figure 13. */
export const SHAFT_CONSTANTS: Readonly<Record<IsoLayout, readonly [number, number]>> = {
  a: [0.48, 0.8],
  b: [-0.48, -0.8],
  c: [1.33, 1.33],
  d: [-0.36, -0.6],
  e: [-0.6, -1],
};

/** From this diameter over its shaft's, a pinion stiffens the shaft. */
export const STIFFENING_PINION = 1.15;

/** fsh, µm: the smaller gear's bending and twist under the line load Fm/b, (59) and (60). */
export function shaftMisalignment(geometry: PairGeometry, conditions: IsoConditions, lineLoad: number): number {
  const { b, halves } = geometry;
  const d = 2 * smallerGear(geometry).r;
  const twist = halves === 2 ? 1.5 : 1;
  return 0.023 * halves * lineLoad * (Math.abs(twist + offCentre(conditions, d) - 0.3) + 0.3) * (b / d) ** 2;
}

function offCentre(conditions: IsoConditions, d: number): number {
  const { offset, bearing_span: span, shaft_diameter: shaft, layout, keyed } = conditions;
  if (!offset && layout !== "c") return 0;
  if (!offset || span === undefined || shaft === undefined) {
    throw new Refusal({ code: "isoShaftIncomplete", quantity: "offset" });
  }
  return (
    ((SHAFT_CONSTANTS[layout][d / shaft >= STIFFENING_PINION && !keyed ? 0 : 1] * span * offset) / (d * d)) *
    (d / shaft) ** 4
  );
}

/** KHβ from the misalignment after running in, (41) and (43). Past 2, part of the face is unloaded. */
export function faceLoadFactor(misalignment: number, stiffness: number, lineLoad: number): number {
  const tilt = (misalignment * stiffness) / (2 * lineLoad);
  return tilt < 1 ? 1 + tilt : 2 * Math.sqrt(tilt);
}

/** NF, with which KFβ = KHβ^NF, (71) and (72): the root spreads a peak of load more than the flank does. */
export function rootSpreadExponent(geometry: PairGeometry): number {
  const { pinion, wheel } = geometry;
  const stubbier = Math.min(
    faceWidth(geometry, 1) / (pinion.ra - pinion.rf),
    faceWidth(geometry, 2) / (wheel.ra - wheel.rf),
  );
  const slenderness = Math.max(3, stubbier);
  return slenderness ** 2 / (1 + slenderness + slenderness ** 2);
}

/** B1 and B2, the shares of fsh and of fma that each modification leaves: table 12. */
export const LEAD_MODIFICATIONS: Readonly<Record<LeadModification, IsoFigures<"B1" | "B2">>> = {
  none: { B1: 1, B2: 1 },
  adjusted: { B1: 1, B2: 0.5 },
  end_relief: { B1: 0.7, B2: 0.7 },
  crowned: { B1: 0.5, B2: 0.5 },
  corrected: { B1: 0.1, B2: 1 },
  corrected_crowned: { B1: 0.1, B2: 0.5 },
};

/** Whether the helix is corrected for the deflection under this load. */
export const isHelixCorrected = ({ lead_modification: kind }: IsoConditions): boolean =>
  kind === "corrected" || kind === "corrected_crowned";

/** Fβx before `misalignment` and its least value: (54), (55) and (57). `deflection` and `manufacture` have B1 and B2. */
function patternMisalignment({ geometry, conditions }: IsoCase, deflection: number, manufacture: number): number {
  switch (conditions.pattern ?? "unknown") {
    case "unknown":
      return deflection + manufacture;
    case "favourable": {
      const larger = geometry.pinion.z > Math.abs(geometry.wheel.z) ? geometry.pinion : geometry.wheel;
      return Math.abs(deflection - helixSlopeTolerance(5, 2 * Math.abs(larger.r), geometry.b));
    }
    case "optimal":
      return 0;
  }
}

export interface IsoFaceLoad extends IsoFigures<
  "fsh" | "fma" | "B1" | "B2" | "Fbetax" | "yBeta" | "KHbeta" | "NF" | "KFbeta"
> {
  /** The deepest crowning that table 12 covers, µm. */
  readonly deepestCrowning: number;
}

/** `meanLoad` is Fm/b, the line load with Kv. The least Fβx is (58). */
export function isoFaceLoad(rated: IsoCase, mesh: IsoMesh, meanLoad: number): IsoFaceLoad {
  const { geometry, conditions: given } = rated;
  const { pinion, wheel } = mesh;
  const { crowning } = given;
  const added = Math.abs(given.misalignment);
  const fHbeta = Math.max(pinion.fHbeta, wheel.fHbeta);
  const fsh = given.fsh ?? shaftMisalignment(geometry, given, meanLoad);
  const fma = given.fma ?? Math.sqrt(pinion.fHbeta ** 2 + wheel.fHbeta ** 2);
  // Crowning of half a misalignment halves its effect (table 12).
  const named = LEAD_MODIFICATIONS[given.lead_modification ?? "none"];
  const B1 = given.B1 ?? Math.min(named.B1, crowning > 0 && crowning >= (fma + fsh) / 2 ? 0.5 : 1);
  const B2 = given.B2 ?? Math.min(named.B2, crowning > 0 && crowning >= fma / 2 ? 0.5 : 1);
  const least = Math.max(0.005 * meanLoad, 0.5 * fHbeta);
  const Fbetax = given.Fbetax ?? Math.max(least, patternMisalignment(rated, 1.33 * B1 * fsh, B2 * fma) + added);
  const yBeta = leadRunIn(mesh, Fbetax);

  const stiffness = 0.85 * mesh.meshStiffness;
  const deflection = meanLoad / stiffness;
  const deepestCrowning = Math.max(guideCrowning(fsh + 1.5 * fHbeta), (fsh + fma + added) / 2);
  const uncrowned = 1.33 * (isHelixCorrected(given) ? 0.1 : 1) * fsh + fma + added;
  const crowned = crowning > deepestCrowning ? crownedFaceLoad(crowning / deflection, uncrowned / deflection) : 1;
  const KHbeta = given.KHbeta ?? Math.max(crowned, faceLoadFactor(Fbetax - yBeta, stiffness, meanLoad));
  const NF = rootSpreadExponent(geometry);
  const KFbeta = given.KFbeta ?? raised(KHbeta, NF);
  return { fsh, fma, B1, B2, Fbetax, yBeta, deepestCrowning, KHbeta, NF, KFbeta };
}
