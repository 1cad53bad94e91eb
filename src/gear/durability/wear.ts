import type { Finding } from "../../findings.js";
import { linePressure } from "../../hertz.js";
import { TURN } from "../../numerics/angles.js";
import { pathCorners, type PathPeak, peakAlong } from "./along-path.js";
import { contactSpot, type RunningPair } from "./spot.js";

export type FlankWearLaw =
  | { readonly kind: "archard" }
  | {
      readonly kind: "abrasive";
      /** The abrasive's share of the oil, in per cent, and the power in which it acts. */
      readonly percent: number;
      readonly exponent: number;
    };

export interface WearingPair extends RunningPair {
  readonly law: FlankWearLaw;
  /** The wheel's wear coefficient over the pinion's. */
  readonly wheelRatio: number;
}

/** The deepest wear found on one gear after a known time. */
export interface WearMeasurement {
  readonly gear: 1 | 2;
  readonly depth: number;
  readonly time: number;
}

/** The depth allowed on open gears, in modules. */
export const OPEN_GEAR_WEAR = 0.3;

/**
 * How fast a flank wears at the point ρ1, mm/s, when the pinion's coefficient is 1.
 *
 * Archard's law over one passage of the contact band removes k·q·|vs|/v, v being that flank's own rolling
 * speed. The abrasive law gives the pinion's rate outright, as c·Aⁿ·σ²·|vs| with σ in MPa. Under either,
 * a wheel's tooth meshes z1/z2 times as often as a pinion's.
 */
export function unitWearRate(pair: WearingPair, gear: 1 | 2, rho1: number): number {
  const { lineLoad, radius, rolling1, rolling2, compliance } = contactSpot(pair, rho1);
  const { law, speed, loaded, wheelRatio } = pair;
  const share = gear === 1 ? 1 : wheelRatio * Math.abs(loaded.geometry.pinion.z / loaded.geometry.wheel.z);
  const sliding = Math.abs(rolling1 - rolling2);
  if (law.kind === "abrasive") {
    return share * law.percent ** law.exponent * linePressure(lineLoad, radius, compliance) ** 2 * sliding;
  }
  return (share * (speed / TURN) * lineLoad * sliding) / (gear === 1 ? rolling1 : rolling2);
}

export interface FlankWear {
  /** The pinion's, mm²/N; under the abrasive law, also per MPa and per per cent. */
  readonly coefficient: number;
  /** Each gear's highest rate of wear, mm/s, and where on the path it is. */
  readonly pinion: PathPeak;
  readonly wheel: PathPeak;
}

/** Wear with a known coefficient, or with the one that explains a measurement on this pair at this load. */
export function flankWear(pair: WearingPair, known: number | WearMeasurement): FlankWear {
  const corners = pathCorners(pair.loaded.geometry, pair.sharing);
  const pinion = peakAlong(corners, (rho1) => unitWearRate(pair, 1, rho1));
  const wheel = peakAlong(corners, (rho1) => unitWearRate(pair, 2, rho1));
  const coefficient =
    typeof known === "number" ? known : known.depth / known.time / (known.gear === 1 ? pinion : wheel).value;
  return {
    coefficient,
    pinion: { value: coefficient * pinion.value, rho1: pinion.rho1 },
    wheel: { value: coefficient * wheel.value, rho1: wheel.rho1 },
  };
}

/** The time until either gear has worn to the given depth. */
export function flankWearLife({ pinion, wheel }: FlankWear, allowedDepth: number): number {
  return allowedDepth / Math.max(pinion.value, wheel.value);
}

/** The shares of abrasive, in per cent, for which the abrasive law was found. */
const TESTED_ABRASIVE = { lowest: 0.5, highest: 2 };

export function flankWearWarnings(law: FlankWearLaw, wear: FlankWear, time: number, allowedDepth: number): Finding[] {
  const warnings: Finding[] = [];
  const life = flankWearLife(wear, allowedDepth);
  if (time > life) {
    warnings.push({ code: "wornPastLimit", quantity: "hours", value: time, limit: life, details: { allowedDepth } });
  }
  if (law.kind === "abrasive" && (law.percent < TESTED_ABRASIVE.lowest || law.percent > TESTED_ABRASIVE.highest)) {
    warnings.push({ code: "abrasiveOutOfRange", quantity: "abrasive", value: law.percent, details: TESTED_ABRASIVE });
  }
  return warnings;
}
