import { Refusal } from "../../findings.js";
import { linePressure } from "../../hertz.js";
import { type LoadedPair, normalForce } from "../pressure.js";
import { BESIDE, type SlicedPhase, type SliceEdge, sliceMesh } from "./slices.js";

/** Elastic teeth under load. Gaps and deflections are in µm, along the line of action. */
export interface MeshCase {
  readonly loaded: LoadedPair;
  /** c′, N/(mm·µm). */
  readonly stiffness: number;
  /** c′ under a share of the load, where it changes with the load. */
  readonly stiffnessAt?: ((loadShare: number) => number) | undefined;
  /** At both gears' tips, falling linearly to nothing. */
  readonly relief: number;
  /** 1 ends the relief at B and D. */
  readonly reliefLength: number;
  /** A parabola across the face, this deep at both ends. */
  readonly crowning: number;
  /** The gap across the face. Positive loads the end where a helical tooth enters. */
  readonly misalignment: number;
  /** Along a whole contact line, and also the number of phases in a pitch. */
  readonly slices: number;
}

/** The teeth's approach δ in one phase: the transmission error. */
export interface MeshPhase {
  readonly phase: number;
  readonly approach: number;
}

export interface LoadedMesh {
  readonly given: MeshCase;
  readonly phases: readonly MeshPhase[];
  /** The highest Hertz pressure, where it acts, and the load there in N/mm. */
  readonly pressure: number;
  readonly peak: Pick<SliceEdge, "path" | "face">;
  readonly peakLineLoad: number;
  /** Peak to peak of the transmission error. */
  readonly swing: number;
}

/** How far each tip's relief reaches along the path, in base pitches. */
export function reliefSpan({ loaded, reliefLength }: MeshCase): number {
  return Math.max(0, loaded.geometry.epsAlpha - 1) * reliefLength;
}

/** The same teeth, with the same gaps, under a share of the torque. */
export function underLoadShare(given: MeshCase, share: number): MeshCase {
  const { loaded, stiffness, stiffnessAt } = given;
  return {
    ...given,
    loaded: { ...loaded, torque: loaded.torque * share },
    stiffness: stiffnessAt?.(share) ?? stiffness,
    stiffnessAt: stiffnessAt && ((further) => stiffnessAt(share * further)),
  };
}

export function leadGap(misalignment: number, face: number): number {
  return misalignment * (misalignment < 0 ? face - 1 : face);
}

export function loadedMesh(given: MeshCase): LoadedMesh {
  const { geometry } = given.loaded;
  if (!(given.stiffness > 0)) throw new Refusal({ code: "isoNoStiffness", quantity: "stiffness" });
  if (given.relief > 0 && geometry.epsAlpha <= 1) {
    throw new Refusal({ code: "meshNoReliefZone", quantity: "relief", value: geometry.epsAlpha });
  }
  return loadSlices(given, sliceMesh(geometry, reliefSpan(given), given.slices));
}

/** The swing of the transmission error, µm, under each of some shares of the torque. */
export function swingAgainstLoad(given: MeshCase, shares: readonly number[]): number[] {
  const sliced = sliceMesh(given.loaded.geometry, reliefSpan(given), given.slices);
  return shares.map((share) => loadSlices(underLoadShare(given, share), sliced).swing);
}

/** Loads slices that were cut for this pair. A search cuts them once and loads them many times. */
export function loadSlices(given: MeshCase, sliced: readonly SlicedPhase[]): LoadedMesh {
  const { loaded, stiffness, relief, crowning, misalignment } = given;
  const squeeze = normalForce(loaded) / stiffness;
  const gaps = new Float64Array(sliced.reduce((most, { edges }) => Math.max(most, edges.length), 0));
  const phases: MeshPhase[] = [];
  let peak = { path: 0, face: 0, curvature: 0 };
  let peakDepth = 0;
  let least = Infinity;
  let most = 0;
  for (const { phase, edges } of sliced) {
    let index = 0;
    for (const edge of edges) {
      gaps[index++] = relief * edge.relief + crowning * edge.crowning + leadGap(misalignment, edge.face);
    }
    const approach = balance(edges, gaps, squeeze);
    index = 0;
    for (const edge of edges) {
      const depth = approach - (gaps[index++] ?? 0);
      if (depth * edge.curvature <= peakDepth * peak.curvature) continue;
      peak = edge;
      peakDepth = depth;
    }
    least = Math.min(least, approach);
    most = Math.max(most, approach);
    phases.push({ phase, approach });
  }
  const peakLineLoad = stiffness * peakDepth;
  const pressure = linePressure(peakLineLoad, 1 / peak.curvature, loaded.compliance);
  // What is left of an even approach by rounding is no swing.
  const swing = most - least < 1e-9 * most ? 0 : most - least;
  // A peak at the entry is found in the phase beside it.
  const place = { path: peak.path < 2 * BESIDE ? 0 : peak.path, face: peak.face };
  return { given, phases, pressure, peak: place, peakLineLoad, swing };
}

/**
 * The approach δ at which ∫ max(0, δ − gap) dl equals `squeeze`, with the gap linear within a slice. The
 * integral is convex in δ, so Newton's steps from above never overshoot.
 */
function balance(edges: readonly SliceEdge[], gaps: Float64Array, squeeze: number): number {
  let totalLength = 0;
  let totalGap = 0;
  let index = 0;
  for (const { length } of edges) {
    if (length > 0) totalGap += (length * ((gaps[index - 1] ?? 0) + (gaps[index] ?? 0))) / 2;
    totalLength += length;
    index++;
  }
  let approach = (squeeze + totalGap) / totalLength;
  for (let step = 0; step < 60; step++) {
    let carried = 0;
    let touching = 0;
    let before = 0;
    index = 0;
    for (const { length } of edges) {
      const depth = approach - (gaps[index++] ?? 0);
      if (depth > 0 && before > 0) {
        carried += (length * (depth + before)) / 2;
        touching += length;
      } else if (depth > 0 || before > 0) {
        const deeper = Math.max(depth, before);
        const part = (length * deeper) / Math.abs(depth - before);
        carried += (part * deeper) / 2;
        touching += part;
      }
      before = depth;
    }
    if (carried - squeeze <= 1e-10 * squeeze) break;
    approach -= (carried - squeeze) / touching;
  }
  return approach;
}
