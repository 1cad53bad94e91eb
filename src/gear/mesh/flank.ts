import type { Finding } from "../../findings.js";
import { linePressure } from "../../hertz.js";
import { interpolate } from "../../numerics/interpolate.js";
import { type MethodStep, stepWarnings } from "../../steps.js";
import { reducedRadius } from "../path.js";
import { normalForce } from "../pressure.js";
import { CONTACT_STEPS } from "../rigid-teeth.js";
import { leadGap, type LoadedMesh, type MeshCase, type MeshPhase, reliefSpan } from "./loaded-mesh.js";
import { crowningShape, ontoPath, overhangShare, reliefShape, SLIGHT_OVERLAP } from "./slices.js";

// What follows from a solved mesh. `path` is in base pitches past A, and `face` from 0 to 1.

function gapAt(given: MeshCase, path: number, face: number): number {
  const relief = given.relief * reliefShape(given.loaded.geometry, reliefSpan(given), path);
  return relief + given.crowning * crowningShape(face) + leadGap(given.misalignment, face);
}

/** Calls `visit` with each two neighbouring phases. */
function eachInterval({ phases }: LoadedMesh, visit: (from: MeshPhase, to: MeshPhase) => void): void {
  phases.reduce((from, to) => {
    visit(from, to);
    return to;
  });
}

function approachBetween(from: MeshPhase, to: MeshPhase, phase: number): number {
  return interpolate(phase, from.phase, from.approach, to.phase, to.approach);
}

/** The Hertz pressure that a point of the flank meets as the contact line passes over it. */
export function flankPressure({ given, phases }: LoadedMesh, path: number, face: number): number {
  const { geometry, compliance } = given.loaded;
  const phase = (path + geometry.epsBeta * face) % 1;
  const next = phases.findIndex((each) => each.phase >= phase);
  const [from, to] = [phases[next - 1], phases.at(next)];
  const approach = from && to ? approachBetween(from, to, phase) : (to?.approach ?? 0);
  const lineLoad = given.stiffness * Math.max(0, approach - gapAt(given, path, face));
  return linePressure(lineLoad, reducedRadius(geometry, geometry.entry + path * geometry.pb), compliance);
}

/** The teeth's overlap at one place across the face, summed over a stretch of the path. */
function depthAlong(mesh: LoadedMesh, face: number, low: number, high: number): number {
  const { given } = mesh;
  const { geometry } = given.loaded;
  const lag = (geometry.epsBeta * face) % 1;
  let sum = 0;
  eachInterval(mesh, (from, to) => {
    for (let offset = -lag; from.phase + offset < high; offset++) {
      const start = Math.max(from.phase, low - offset);
      const end = Math.min(to.phase, high - offset);
      if (end <= start) continue;
      const middle = (start + end) / 2;
      const gap = gapAt(given, ontoPath(geometry, middle + offset), face);
      sum += (end - start) * Math.max(0, approachBetween(from, to, middle) - gap);
    }
  });
  return sum;
}

/** The load at one place across the face, averaged over a pitch, as a multiple of its mean across the face. */
export function faceLoadAt(mesh: LoadedMesh, face: number): number {
  const { loaded, stiffness } = mesh.given;
  const { epsAlpha, epsBeta, b, betaB } = loaded.geometry;
  let depth = depthAlong(mesh, face, 0, epsAlpha);
  const overhang = epsBeta > 0 ? overhangShare(loaded.geometry) : 0;
  if (overhang > 0)
    depth += overhang * (depthAlong(mesh, face, -epsBeta * face, epsAlpha + epsBeta * (1 - face)) - depth);
  return (stiffness * depth * b) / (Math.cos(betaB) * normalForce(loaded));
}

/** KHβ: the peak over the mean of the load across the face, summed over a pitch. */
export function meshFaceLoadFactor(mesh: LoadedMesh): number {
  const { slices, crowning, misalignment } = mesh.given;
  // Where crowning and misalignment together leave the least gap: a narrow contact may fall between slices.
  const closest = crowning > 0 ? Math.min(1, Math.max(0, 0.5 - misalignment / (8 * crowning))) : 0;
  let peak = Math.max(1, faceLoadAt(mesh, closest));
  for (let step = 0; step <= slices; step++) peak = Math.max(peak, faceLoadAt(mesh, step / slices));
  return peak;
}

/** The mean of the transmission error over a pitch, µm. */
export function meanApproach(mesh: LoadedMesh): number {
  let sum = 0;
  eachInterval(mesh, (from, to) => (sum += ((to.phase - from.phase) * (from.approach + to.approach)) / 2));
  return sum;
}

/** The whole mesh's load per unit width over its mean approach, N/(mm·µm). */
export function meanMeshStiffness(mesh: LoadedMesh): number {
  const { loaded } = mesh.given;
  return (normalForce(loaded) * Math.cos(loaded.geometry.betaB)) / (loaded.geometry.b * meanApproach(mesh));
}

/** For nearly straight teeth, whose overhang counts as contact. */
export const MESH_STEPS: readonly MethodStep[] = CONTACT_STEPS.map((step) => ({
  ...step,
  figure: "eps_gamma",
  result: "pmax",
}));

export function meshWarnings(mesh: LoadedMesh): Finding[] {
  const { given, peak } = mesh;
  const { epsAlpha, epsBeta } = given.loaded.geometry;
  const warnings = epsBeta < SLIGHT_OVERLAP ? MESH_STEPS.flatMap((step) => stepWarnings(step, epsAlpha + epsBeta)) : [];
  if (Math.min(peak.path, epsAlpha - peak.path) < 1e-6) {
    warnings.push({ code: "meshTipContact", quantity: "relief", value: given.relief });
  }
  if (given.misalignment !== 0 && faceLoadAt(mesh, given.misalignment > 0 ? 1 : 0) === 0) {
    warnings.push({ code: "meshFaceUnloaded", quantity: "misalignment", value: given.misalignment });
  }
  return warnings;
}
