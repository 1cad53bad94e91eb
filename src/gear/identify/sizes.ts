// The sizes that a supposed gear would have. These are geometry.ts's and inspection.ts's formulas over again, in a form
// that never refuses and stays smooth past a helix of 0, as a fit needs.

import { inverseInvolute, involute } from "../../numerics/involute.js";
import type { ToothSystem } from "./tooth-systems.js";

/** A gear of some tooth system, and its mate if it has one. */
export interface SupposedGear extends ToothSystem {
  readonly teeth: number;
  readonly mateTeeth: number | undefined;
  /** 1/cos β, in which the sizes are nearly linear. */
  readonly secant: number;
  readonly x: number;
  readonly shiftSum: number;
  /** What backlash and wear have taken off each gear's span. */
  readonly thinning: number;
  readonly mateThinning: number;
}

export type Member = "own" | "mate";

const teethOf = (gear: SupposedGear, member: Member): number =>
  member === "own" ? gear.teeth : (gear.mateTeeth ?? NaN);
const shiftOf = ({ x, shiftSum }: SupposedGear, member: Member): number => (member === "own" ? x : shiftSum - x);
const transverseAngle = ({ alpha, secant }: SupposedGear): number => Math.atan(Math.tan(alpha) * secant);

/** Negative for an internal pair. */
const referenceCentre = (gear: SupposedGear): number =>
  (gear.module * gear.secant * (gear.teeth + teethOf(gear, "mate"))) / 2;

const involutePerShift = (gear: SupposedGear): number =>
  (2 * Math.tan(gear.alpha)) / (gear.teeth + teethOf(gear, "mate"));

export const helixOf = ({ secant }: SupposedGear): number => Math.acos(1 / Math.max(1, secant));

/** With no backlash. NaN where the shifts leave no working pressure angle. */
export function centreOf(gear: SupposedGear): number {
  const reference = Math.abs(referenceCentre(gear));
  if (gear.shiftSum === 0) return reference;
  const alphaT = transverseAngle(gear);
  const working = involute(alphaT) + involutePerShift(gear) * gear.shiftSum;
  return working > 0 ? (reference * Math.cos(alphaT)) / Math.cos(inverseInvolute(working)) : NaN;
}

export function shiftSumFor(gear: SupposedGear, centre: number): number {
  const alphaT = transverseAngle(gear);
  const alphaW = Math.acos((Math.abs(referenceCentre(gear)) * Math.cos(alphaT)) / centre);
  return (involute(alphaW) - involute(alphaT)) / involutePerShift(gear);
}

/** In modules, off each tip of a shifted external pair. */
export function shorteningOf(gear: SupposedGear): number {
  if (gear.shiftSum === 0 || !(teethOf(gear, "mate") > 0)) return 0;
  return gear.shiftSum - (centreOf(gear) - referenceCentre(gear)) / gear.module;
}

export function tipDiameterOf(gear: SupposedGear, member: Member): number {
  const { module, secant, addendum } = gear;
  return (
    module * Math.abs(teethOf(gear, member) * secant + 2 * (addendum + shiftOf(gear, member) - shorteningOf(gear)))
  );
}

export const basePitchOf = ({ module, alpha }: ToothSystem): number => Math.PI * module * Math.cos(alpha);

/** As worn. */
export function spanOf(gear: SupposedGear, member: Member, spanned: number): number {
  const teeth = teethOf(gear, member);
  const thickening =
    2 * shiftOf(gear, member) * gear.module * Math.sin(gear.alpha) -
    (member === "own" ? gear.thinning : gear.mateThinning);
  return (
    basePitchOf(gear) * (spanned - 0.5 + (Math.abs(teeth) * involute(transverseAngle(gear))) / Math.PI) +
    Math.sign(teeth) * thickening
  );
}

/** With the usual clearance of a quarter of a module. */
export const depthOf = (gear: SupposedGear): number => gear.module * (2 * gear.addendum + 0.25 - shorteningOf(gear));

/** tan² of the helix angle at the tips. */
export const tipSlopeOf = (gear: SupposedGear): number =>
  (gear.secant ** 2 - 1) * (tipDiameterOf(gear, "own") / (gear.module * gear.teeth * gear.secant)) ** 2;
