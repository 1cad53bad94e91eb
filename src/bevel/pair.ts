import { DEGREE } from "../numerics/angles.js";

/** Whose proportions the teeth have. `iso` gives the depths at mid-face, and the others at the heel. */
export type BevelSystem = "plain" | "gleason" | "gost" | "iso";

/** How the depth runs along the face: to the apex, not at all, or so that the slot's width is constant. */
export type BevelTaper = "standard" | "uniform" | "slot";

/** Straight or face-milled spiral bevel gears, with x2 = −x1. Gear 1 drives. */
export interface BevelPair {
  readonly z1: number;
  readonly z2: number;
  /** Transverse, at the heel. */
  readonly module: number;
  /** At mid-face; 0 for straight teeth. */
  readonly spiral: number;
  readonly width: number;
  readonly shaftAngle: number;
  /** Between the axes. Any but 0 makes a hypoid pair, which is refused. */
  readonly offset: number;
  /** Normal. */
  readonly alpha: number;
  readonly system: BevelSystem;
  readonly taper: BevelTaper;
  /** Each of these four is the system's own unless given. The first three are in its module. */
  readonly x1?: number | undefined;
  readonly addendum?: number | undefined;
  readonly clearance?: number | undefined;
  readonly constantClearance?: boolean | undefined;
  /** The thickness that the pinion's teeth gain from the wheel's, in modules. It is twice ISO's xsmn. */
  readonly xt: number;
  /** Normal, at the heel. */
  readonly backlash: number;
  readonly cutterRadius?: number | undefined;
}

/** Completes a pair with the usual choices: straight teeth of Gleason's proportions, on shafts at 90°. */
export function bevelPair(given: Pick<BevelPair, "z1" | "z2" | "module" | "width"> & Partial<BevelPair>): BevelPair {
  const angles = { spiral: 0, shaftAngle: 90 * DEGREE, alpha: 20 * DEGREE };
  return { ...angles, offset: 0, system: "gleason", taper: "standard", xt: 0, backlash: 0, ...given };
}
