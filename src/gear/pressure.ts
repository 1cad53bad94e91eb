import { linePressure } from "../hertz.js";
import { leastLineLength, lineLengthAt } from "./contact-lines.js";
import type { PairGeometry } from "./geometry.js";
import { reducedRadius } from "./path.js";

/** Rigid, unrelieved teeth under load, which they spread evenly over their contact lines. */
export interface LoadedPair {
  readonly geometry: PairGeometry;
  /** On the pinion, N·mm, before `loadFactor`. */
  readonly torque: number;
  /** KH. */
  readonly loadFactor: number;
  /** Hertz's η, 1/MPa. */
  readonly compliance: number;
  /**
   * Set only for Chernets and Yarema's published form, which shares the load over this many times Lmin.
   * Lmin already counts every line in contact, so with 2 it reads about 30 % low.
   */
  readonly publishedPairs?: number | undefined;
}

export interface PeakPressure {
  readonly pressure: number;
  /** Where on the path it acts. */
  readonly rho1: number;
}

/** The force normal to the flanks, on one half of a herringbone. */
export function normalForce({ geometry, torque, loadFactor, publishedPairs }: LoadedPair): number {
  const transverse = (loadFactor * torque) / (geometry.pinion.rb * geometry.halves);
  return publishedPairs === undefined ? transverse / Math.cos(geometry.betaB) : transverse;
}

/** The length of contact line that carries the load while the point ρ1 is in contact. */
export function carryingLength({ geometry, publishedPairs }: LoadedPair, rho1: number): number {
  const sharesTwice = publishedPairs !== undefined && geometry.epsBeta > 0;
  return sharesTwice ? publishedPairs * leastLineLength(geometry) : lineLengthAt(geometry, rho1);
}

/** N/mm. */
export function lineLoadAt(loaded: LoadedPair, rho1: number): number {
  return normalForce(loaded) / carryingLength(loaded, rho1);
}

export function pressureAt(loaded: LoadedPair, rho1: number): number {
  return linePressure(lineLoadAt(loaded, rho1), reducedRadius(loaded.geometry, rho1), loaded.compliance);
}

/**
 * The highest Hertz pressure on the path, exactly. The reduced radius is log-concave along the path, so
 * over any stretch it is least at one end. A helical tooth meets the least line length at both A and E,
 * which leaves only those two; a spur pair adds the outermost points with the fewer teeth in contact.
 */
export function peakPressure(loaded: LoadedPair): PeakPressure {
  const { geometry } = loaded;
  const { entry, exit, pb, epsAlpha, epsBeta } = geometry;
  const end = sharperPoint(geometry, entry, exit);
  const atEnd = { pressure: pressureAt(loaded, end), rho1: end };
  if (epsBeta > 0) return atEnd;
  const wholePitches = Math.floor(epsAlpha) * pb;
  const inner = sharperPoint(geometry, exit - wholePitches, entry + wholePitches);
  const pressure = pressureAt(loaded, inner);
  return pressure > atEnd.pressure ? { pressure, rho1: inner } : atEnd;
}

/** Two like gears tie, and then the first is taken, however the rounding falls. */
function sharperPoint({ lineOfAction }: PairGeometry, first: number, second: number): number {
  return first * (1 - first / lineOfAction) <= second * (1 - second / lineOfAction) * (1 + 1e-12) ? first : second;
}
