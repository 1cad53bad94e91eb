import { reducedRadius } from "../path.js";
import type { LoadedPair } from "../pressure.js";
import { flankSpeeds } from "../sliding.js";
import { flankLineLoad, type LoadSharing } from "./load-sharing.js";

/** A loaded pair whose pinion turns at `speed`, rad/s. */
export interface RunningPair {
  readonly loaded: LoadedPair;
  readonly speed: number;
  /** Even sharing unless given. */
  readonly sharing?: LoadSharing | undefined;
}

/** The contact at one point of the path, as two rollers that stand in for the flanks. */
export interface ContactSpot {
  /** N/mm. */
  readonly lineLoad: number;
  /** Reduced, in the normal section. */
  readonly radius: number;
  /** Each flank's speed through the contact, mm/s. It is square to the contact line at any helix angle. */
  readonly rolling1: number;
  readonly rolling2: number;
  readonly compliance: number;
}

export function contactSpot({ loaded, speed, sharing }: RunningPair, rho1: number): ContactSpot {
  const { geometry, compliance } = loaded;
  const { rolling1, sliding } = flankSpeeds(geometry, rho1, speed);
  // At the pitch point rounding leaves a trace of sliding, which a table would show as 1e-15 K.
  const rolling2 = Math.abs(sliding) < 1e-12 * rolling1 ? rolling1 : rolling1 - sliding;
  return {
    lineLoad: flankLineLoad(loaded, sharing, rho1),
    radius: reducedRadius(geometry, rho1),
    rolling1,
    rolling2,
    compliance,
  };
}

/** The same spot under so many times the load, at so many times the speed. */
export function scaledSpot(spot: ContactSpot, loadRatio: number, speedRatio: number): ContactSpot {
  return {
    lineLoad: spot.lineLoad * loadRatio,
    radius: spot.radius,
    rolling1: spot.rolling1 * speedRatio,
    rolling2: spot.rolling2 * speedRatio,
    compliance: spot.compliance,
  };
}
