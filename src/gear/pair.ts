import type { Elasticity } from "../elasticity.js";
import { DEGREE } from "../numerics/angles.js";

/** The basic rack (ISO 53, GOST 13755). Lengths are in modules. */
export interface Rack {
  /** Normal pressure angle. */
  readonly alpha: number;
  readonly addendum: number;
  readonly clearance: number;
  readonly rootRadius: number;
}

/** A cylindrical involute pair as its drawing gives it. Gear 1 is the driving pinion. */
export interface GearPair {
  readonly z1: number;
  /** Negative for an internal wheel. */
  readonly z2: number;
  /** Normal module. */
  readonly module: number;
  /** Helix angle at the reference circle; its sign, the hand, changes no result. */
  readonly helix: number;
  /** Face width in contact: both halves together for a herringbone. */
  readonly width: number;
  readonly x1: number;
  /** With ISO's sign: negative moves a ring's teeth outward. */
  readonly x2: number;
  readonly rack: Rack;
  /** A gear's own rack, where it differs from the pair's. It has the same pressure angle. */
  readonly rack1?: Rack | undefined;
  readonly rack2?: Rack | undefined;
  /** A gear's own face width, where it is wider than that in contact. */
  readonly width1?: number | undefined;
  readonly width2?: number | undefined;
  /** Whether an external pair's tips are shortened to keep the rack's clearance. */
  readonly shorten: boolean;
  /** Taken off each active tip radius, in modules. */
  readonly rounding: number;
  readonly herringbone: boolean;
  /** Real tip diameters and centre distance, all positive, where they differ from the calculated ones. */
  readonly da1?: number | undefined;
  readonly da2?: number | undefined;
  readonly centre?: number | undefined;
}

export const STANDARD_RACK: Rack = { alpha: 20 * DEGREE, addendum: 1, clearance: 0.25, rootRadius: 0.38 };

export const GEAR_STEEL: Elasticity = { E: 206_000, nu: 0.3 };

/** Completes a pair with the usual choices: a spur pair on the standard rack, with no shift. */
export function gearPair(given: Pick<GearPair, "z1" | "z2" | "module" | "width"> & Partial<GearPair>): GearPair {
  return { helix: 0, x1: 0, x2: 0, rack: STANDARD_RACK, shorten: true, rounding: 0, herringbone: false, ...given };
}
