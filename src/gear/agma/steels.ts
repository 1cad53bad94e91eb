import { isSurfaceHardened, type Material } from "../rating/material.js";
import type { AgmaConditions, AgmaGear } from "./case.js";

// AGMA's own allowable stress numbers, MPa. Only grade 1 through-hardened and grade 2 carburised steel are confirmed
// by a published example.

export type AgmaClass = "through-hardened" | "induction-hardened" | "carburised" | "nitrided";

/** The least flank hardness of each class, and of its next step. 458 HV stands for 83.5 HR15N (from memory). */
export const LEAST_HARDNESS = {
  inductionHRC: 50,
  harderInductionHRC: 54,
  carburisedHRC: 55,
  betterCarburisedHRC: 58,
  nitridedHV: 458,
};

/** The hardness for which the lines of through-hardened steel hold, and that of a nitrided gear's core. */
export const THROUGH_HB = { lowest: 180, highest: 400 };
export const NITRIDED_CORE_HB = { lowest: 270, highest: 340 };

/** A strength is its first figure, plus its second for each HB. */
type Strength = Readonly<Record<"flank" | "flankPerHB" | "root" | "rootPerHB", number>>;

const strength = (flank: number, flankPerHB: number, root: number, rootPerHB: number): Strength => ({
  flank,
  flankPerHB,
  root,
  rootPerHB,
});

/** From grade 1 up. A nitrided root has no figure for grade 3, and keeps that of grade 2. */
export const AGMA_STRENGTHS: Readonly<Record<AgmaClass, readonly [Strength, ...Strength[]]>> = {
  "through-hardened": [strength(200, 2.22, 88.3, 0.533), strength(237, 2.41, 113, 0.703)],
  "induction-hardened": [strength(1170, 0, 310, 0), strength(1310, 0, 380, 0)],
  carburised: [strength(1240, 0, 380, 0), strength(1550, 0, 450, 0), strength(1895, 0, 515, 0)],
  nitrided: [strength(1035, 0, 83.8, 0.568), strength(1125, 0, 110, 0.749), strength(1205, 0, 110, 0.749)],
};

/** What an induction-hardened flank gains from 54 HRC on, and what its root has if the hardening stops short of it. */
export const INDUCTION = { harderFlank: 35, softRoot: 150 };

export interface AgmaSteel {
  /** A case too soft for its own class counts as through-hardened steel. */
  readonly class: AgmaClass;
  /** The grade that is asked for, or the highest that this steel can have. */
  readonly grade: number;
  /** The hardness on which the root's strength rests. */
  readonly rootHB: number;
  /** Whether the root has a hard case of its own. */
  readonly hasHardRoot: boolean;
  readonly sigmaHlim: number;
  readonly sigmaFlim: number;
}

/** A conversion between scales may leave a round hardness a hair short. */
export const reaches = (hardness: number, least: number): boolean => hardness >= least - 1e-6;

function classOf({ treatment, HRC, HV }: Material): AgmaClass {
  if (treatment === "induction-hardened" && reaches(HRC, LEAST_HARDNESS.inductionHRC)) return treatment;
  if (treatment === "nitrided" && reaches(HV, LEAST_HARDNESS.nitridedHV)) return treatment;
  const isCarburised = treatment === "carburised" || treatment === "nitrocarburised";
  return isCarburised && reaches(HRC, LEAST_HARDNESS.carburisedHRC) ? "carburised" : "through-hardened";
}

function highestGrade(kind: AgmaClass, { treatment, HRC }: Material): number {
  const isLesserCase = treatment === "nitrocarburised" || !reaches(HRC, LEAST_HARDNESS.betterCarburisedHRC);
  return kind === "carburised" && isLesserCase ? 1 : AGMA_STRENGTHS[kind].length;
}

export function agmaSteel(gear: AgmaGear, { hardening }: AgmaConditions): AgmaSteel {
  const { material } = gear;
  const kind = classOf(material);
  const grade = Math.min(gear.materialGrade, highestGrade(kind, material));
  const line = AGMA_STRENGTHS[kind][grade - 1] ?? AGMA_STRENGTHS[kind][0];
  const rootHB = Math.min(material.core.HB, (kind === "nitrided" ? NITRIDED_CORE_HB : THROUGH_HB).highest);
  const isHarder = kind === "induction-hardened" && reaches(material.HRC, LEAST_HARDNESS.harderInductionHRC);
  const flankHB = Math.min(material.HB, THROUGH_HB.highest);
  const flank = line.flank + line.flankPerHB * flankHB + (isHarder ? INDUCTION.harderFlank : 0);
  const stopsShort = material.treatment === "induction-hardened" && hardening === "flanks";
  return {
    class: kind,
    grade,
    rootHB,
    hasHardRoot: kind !== "through-hardened" && !stopsShort,
    sigmaHlim: gear.sigmaHlim ?? flank,
    sigmaFlim: gear.sigmaFlim ?? (stopsShort ? INDUCTION.softRoot : line.root + line.rootPerHB * rootHB),
  };
}

/** A pinion of this HRC or more polishes a soft wheel, if its Ra in µm is no more than this. */
export const WORK_HARDENING = { leastHRC: 48, roughest: 1.6 };

/** The wheel's hardness ratio factor ZW: a harder pinion work-hardens it. */
export function hardnessRatioFactor(pinion: AgmaGear, { material: wheel }: AgmaGear, u: number): number {
  if (isSurfaceHardened(wheel) || !reaches(wheel.HB, THROUGH_HB.lowest) || !reaches(THROUGH_HB.highest, wheel.HB))
    return 1;
  if (reaches(pinion.material.HRC, WORK_HARDENING.leastHRC))
    return pinion.Ra <= WORK_HARDENING.roughest ? 1 + 0.00075 * Math.exp(-0.448 * pinion.Ra) * (450 - wheel.HB) : 1;
  const ratio = pinion.material.HB / wheel.HB;
  if (isSurfaceHardened(pinion.material) || !reaches(ratio, 1.2)) return 1;
  return 1 + Math.min(0.00698, 0.00898 * ratio - 0.00829) * (u - 1);
}
