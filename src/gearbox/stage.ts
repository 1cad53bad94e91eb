import type { Finding } from "../findings.js";
import type { Material } from "../gear/rating/material.js";
import type { RatedLoad } from "../gear/spectrum/load.js";
import type { ShaftLoad } from "../shaft/shaft.js";
import type { Check } from "./checks.js";

// What a gearbox needs to know of a stage, whatever its kind.

/** A gear as a body on its shaft. */
export interface StageGear {
  readonly tipRadius: number;
  readonly rootRadius: number;
  readonly width: number;
  /** The least metal between its roots and a keyway in its bore. */
  readonly leastRim: number;
  /** Where it is a steel or an iron that a shaft or a key must suit. */
  readonly material?: Material | undefined;
}

/** How a stage sits in its gearbox. */
export interface Mounting {
  /** Where its gears are between their bearings, as GOST 21354's charts number it. */
  readonly scheme: number;
  /** The angle between its shafts at the mesh, under load. */
  readonly tilt: number;
}

export interface StageRating {
  readonly checks: readonly Check[];
  /** The least among those of its strength and life. */
  readonly margin: number;
  /** The gap across the face that it was rated with, in whole µm. */
  readonly misalignment?: number | undefined;
  warnings(): Finding[];
}

export type Hand = "left" | "right";

export const STAGE_KINDS = ["cylindrical", "bevel", "worm", "planetary"] as const;
export type StageKind = (typeof STAGE_KINDS)[number];

/** What a gear's forces depend on. `torque` is on its own shaft, and `turning` is that shaft's: 1 is anticlockwise. */
export interface MeshDrive {
  readonly torque: number;
  readonly turning: 1 | -1;
  /** The pinion's. */
  readonly hand: Hand;
}

export interface Stage {
  readonly kind: StageKind;
  readonly ratio: number;
  /** For a bevel stage, the wheel's outer pitch diameter stands in its place. */
  readonly centre: number;
  /** Of the mesh alone. */
  readonly efficiency: number;
  /** The mean number of teeth in contact. The more, the quieter. */
  readonly contactRatio: number;
  /** Whether its teeth push along their shafts, and so have a hand. */
  readonly hasThrust: boolean;
  readonly pinion: StageGear;
  readonly wheel: StageGear;
  /** A planetary stage's: each cheek's thickness and its radius, and the metal in the whole stage, mm³. */
  readonly carrier?: { readonly cheek: number; readonly radius: number; readonly volume: number };
  /** 1 if the next shaft turns the same way, each as seen from its right end. */
  sense(hand: Hand): 1 | -1;
  /** The load on the pinion's shaft, or on the wheel's. Unless it says otherwise it is a gear's, whose mate is beside it. */
  meshOn(gear: 1 | 2, drive: MeshDrive): Partial<Omit<ShaftLoad, "at" | "torque">>;
  /** `load` is the pinion's. Throws a `Refusal` for a stage outside a standard's scope. */
  rate(load: RatedLoad, mounting: Mounting): StageRating;
}

/** What a search makes the most of. */
export type Aim = "light" | "short" | "quiet";

/** A stage that is wanted at one centre distance. */
export interface StageNeed {
  readonly load: RatedLoad;
  readonly mounting: Mounting;
  readonly centre: number;
  readonly ratio: number;
  /** The fraction by which it may miss that. */
  readonly ratioError: number;
  /** The pinion is cut in its shaft, so its roots can be no nearer the axis than this. */
  readonly leastRoot: number;
  readonly aim: Aim;
  /** Where the output's load is the one that is given: the torque that its wheel must give. */
  readonly passedOn?: number | undefined;
}

/** A stage that meets a need, or else what stood in the way. */
export type StageOffer<Kind extends Stage> =
  | { readonly stage: Kind }
  | {
      readonly obstacle: Finding;
      /** No centre distance under this is worth trying. */
      readonly hopefulCentre: number;
    };

/** A kind of stage, as a search sees it. */
export type StageSizer<Kind extends Stage> = (need: StageNeed) => StageOffer<Kind>;

export const opposite = (hand: Hand): Hand => (hand === "left" ? "right" : "left");

/** Such a stage can only be the first, so that every other shaft is parallel. */
export const isRightAngle = ({ kind }: Pick<Stage, "kind">): boolean => kind === "bevel" || kind === "worm";

/** Of a bevel gear, at mid-face. */
export const meanRadius = (stage: Stage, gear: 1 | 2): number =>
  (stage.meshOn(gear, { torque: 0, turning: 1, hand: "left" }).diameter ?? 0) / 2;

/** For a stage whose method has no static check. */
export const uncheckedPeak = ({ peak = 1 }: RatedLoad): Finding[] =>
  peak > 1 ? [{ code: "peakUnchecked", quantity: "peak" }] : [];
