import type { ShaftSeat } from "../shaft/shaft.js";
import type { Stretch } from "./frame.js";
import type { ShaftSizes } from "./shaft-sizes.js";
import type { StageGear } from "./stage.js";

// A shaft's steps and all that turns with it, by their places along it.

export interface PlacedStep {
  readonly stretch: Stretch;
  readonly diameter: number;
  readonly seat: ShaftSeat | undefined;
}

/** A ring or a disc on a shaft's axis. */
export interface Body {
  readonly kind: "shaft" | "pinion" | "wheel" | "hub" | "bearing";
  readonly stretch: Stretch;
  readonly radius: number;
  /** The stage that it belongs to. Two bodies of one stage are meant to meet. */
  readonly stage?: number | undefined;
}

/** A step, and the stage whose pinion is cut in it. */
export type InnerStep = PlacedStep & Pick<Body, "stage">;

/** It runs along the frame's z, at x = `axis`. A worm's or a bevel pinion's runs along x, at z = `axis`. */
export interface ShaftShape {
  readonly axis: number;
  /** Set for one that runs along x: how far it is above the others. */
  readonly height?: number | undefined;
  readonly steps: readonly PlacedStep[];
  readonly bearings: readonly [Stretch, Stretch];
  /** Both bearings are to one side of its gear, and back to back. Otherwise they are face to face. */
  readonly isOverhung?: boolean | undefined;
  /** The input's or the output's. */
  readonly end: Stretch | undefined;
  /** Where it is driven by the stage before it, and where it drives its own. */
  readonly wheelAt?: number | undefined;
  readonly pinionAt?: number | undefined;
  readonly bodies: readonly Body[];
}

export const runsAcross = ({ height }: ShaftShape): boolean => height !== undefined;

/** The journal goes on past the bearing, through the cover and its seal. */
export const sealLength = (journal: number): number => Math.max(25, Math.round(0.6 * journal));

export const rootDiameter = ({ rootRadius }: StageGear): number => Math.floor(20 * rootRadius) / 10;

export const around = (middle: number, length: number): Stretch => [middle - length / 2, middle + length / 2];
export const spanOf = (places: readonly number[]): Stretch => [Math.min(...places), Math.max(...places)];
export const middleOf = ([from, to]: Stretch): number => (from + to) / 2;
export const lengthOf = ([from, to]: Stretch): number => to - from;

export const shaftBodies = (steps: readonly InnerStep[], bearings: readonly Stretch[], sizes: ShaftSizes): Body[] => [
  ...steps.map(({ stretch, diameter, stage }): Body => ({ kind: "shaft", stretch, radius: diameter / 2, stage })),
  ...bearings.map((stretch): Body => ({ kind: "bearing", stretch, radius: sizes.bearing.outer / 2 })),
];
