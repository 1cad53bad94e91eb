import { highestPoint } from "../../numerics/lowest-point.js";
import type { PairGeometry } from "../geometry.js";
import { pathPoint } from "../path.js";
import { buttressLength, followsIso, type LoadSharing } from "./load-sharing.js";

// The highest and the mean value of a quantity between A and E. The line load steps or bends wherever a
// pair of teeth enters or leaves, and the sliding changes sign at C, so each smooth stretch is taken alone.

/** A quantity as a function of ρ1. */
export type Profile = (rho1: number) => number;

export interface PathPeak {
  readonly value: number;
  readonly rho1: number;
}

/** Shares of the way from A to B. A relieved tip's load rises from nothing, and its humps crowd towards it. */
const NEAR_A_RELIEVED_TIP = [0.005, 0.02, 0.1];

/** ρ1 of A, E and every corner between them, in order. */
export function pathCorners(geometry: PairGeometry, sharing?: LoadSharing): number[] {
  const { entry, exit, pb, epsAlpha } = geometry;
  // A relief on a wide helical pair ends half-way to B and D.
  const insets = [buttressLength(geometry), ((epsAlpha - 1) * pb) / 2];
  if (followsIso(sharing) && sharing.relief > 0)
    insets.push(...NEAR_A_RELIEVED_TIP.map((share) => share * (epsAlpha - 1) * pb));
  for (let pitches = 1; pitches < epsAlpha; pitches++) insets.push(pitches * pb);
  const inner = [pathPoint(geometry, "C"), ...insets.flatMap((inset) => [entry + inset, exit - inset])];
  const corners = [entry];
  let last = entry;
  for (const rho1 of inner.sort((p, q) => p - q)) {
    if (rho1 - last > 1e-12 * pb && exit - rho1 > 1e-12 * pb) corners.push((last = rho1));
  }
  corners.push(exit);
  return corners;
}

/** Enough to tell a stretch's one hump from its ends. */
const SCAN_STEPS = 6;

export function peakAlong(corners: readonly number[], profile: Profile): PathPeak {
  let peak: PathPeak = { value: -Infinity, rho1: corners[0] ?? 0 };
  for (let i = 1; i < corners.length; i++) {
    const candidate = stretchPeak(profile, corners[i - 1] ?? 0, corners[i] ?? 0);
    if (candidate.value > peak.value) peak = candidate;
  }
  return peak;
}

function stretchPeak(profile: Profile, start: number, end: number): PathPeak {
  const step = (end - start) / SCAN_STEPS;
  let [rho1, value] = [start, profile(start)];
  for (let i = 1; i <= SCAN_STEPS; i++) {
    const at = i === SCAN_STEPS ? end : start + i * step;
    const there = profile(at);
    if (there > value) [rho1, value] = [at, there];
  }
  const inward = rho1 === start ? 1 : rho1 === end ? -1 : 0;
  if (inward !== 0 && profile(rho1 + inward * 1e-4 * step) <= value) return { value, rho1 };
  const hump = highestPoint(profile, Math.max(start, rho1 - step), Math.min(end, rho1 + step), 1);
  return hump.value > value ? { value: hump.value, rho1: hump.at } : { value, rho1 };
}

/** Gauss and Legendre's six points on 0…1: the distance of each pair from the middle, and its weight. */
const GAUSS = [
  [0.1193095930415985, 0.2339569672863455],
  [0.3306046932331323, 0.1803807865240693],
  [0.466234757101576, 0.0856622461895852],
] as const;

export function meanAlong(corners: readonly number[], profile: Profile): number {
  let [sum, length] = [0, 0];
  for (let i = 1; i < corners.length; i++) {
    const [start, end] = [corners[i - 1] ?? 0, corners[i] ?? 0];
    const [middle, span] = [(start + end) / 2, end - start];
    for (const [offset, weight] of GAUSS) {
      sum += weight * span * (profile(middle - offset * span) + profile(middle + offset * span));
    }
    length += span;
  }
  return sum / length;
}
