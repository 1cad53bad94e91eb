// A pair's backlash, in µm. It is theoretical: heat, runout and skewed axes are left out.

import type { Finding } from "../../findings.js";
import { normalBacklash } from "../dimensions.js";
import type { PairGeometry } from "../geometry.js";
import type { Accuracy } from "./accuracy.js";
import { asDrawn, cellAt, lastBand } from "./band-table.js";
import { SMALLEST_CENTRE, STANDARD_TOLERANCE } from "./din-tables.js";
import { type GearTolerances, gearTolerances, type OwnAllowances } from "./gear-tolerances.js";
import type { MatingType } from "./gost-tables.js";
import { MICRONS_PER_MM } from "./thinning.js";

export interface ToleranceRequest {
  readonly accuracy: Accuracy;
  readonly allowances1?: OwnAllowances | undefined;
  readonly allowances2?: OwnAllowances | undefined;
  /** The centre distance's ± limit, in place of a js field. */
  readonly centreTolerance?: number | undefined;
}

/** jwt, along the working circle. */
export interface Backlash {
  readonly min: number;
  readonly max: number;
}

export interface PairTolerances {
  readonly geometry: PairGeometry;
  readonly accuracy: Accuracy;
  readonly gears: Readonly<Record<1 | 2, GearTolerances>>;
  /** The ± limit. Undefined outside ISO 286's table, unless it is given. */
  readonly centreTolerance: number | undefined;
  /** Undefined unless both gears' thickness and the centre distance have limits. */
  readonly backlash: Backlash | undefined;
  readonly warnings: readonly Finding[];
}

export const USUAL_JS = 7;

/** GOST's own ±fa is about half the guaranteed backlash, which is the standard tolerance of these grades. */
export const JS_OF_MATING: Readonly<Record<MatingType, number>> = { H: 7, E: 7, D: 8, C: 9, B: 10, A: 11 };

const jsGrade = (accuracy: Accuracy): number =>
  accuracy.js ?? (accuracy.system === "gost" ? JS_OF_MATING[accuracy.mating] : USUAL_JS);

/** The centre distance's ± limit, with a warning where nothing states it. */
export function centreLimit(
  { aw }: PairGeometry,
  { accuracy, centreTolerance }: ToleranceRequest,
): { limit?: number; warnings: Finding[] } {
  if (centreTolerance !== undefined) return { limit: centreTolerance, warnings: [] };
  const [size, grade] = [asDrawn(aw), jsGrade(accuracy)];
  if (size <= SMALLEST_CENTRE || size > lastBand(STANDARD_TOLERANCE)) return { warnings: [] };
  const limit = cellAt(STANDARD_TOLERANCE, size, grade) / 2;
  const assumed: Finding = { code: "centreToleranceAssumed", quantity: "fa", value: limit, details: { grade } };
  return { limit, warnings: accuracy.js === undefined ? [assumed] : [] };
}

/** The gap that a feeler gauge sees, for a backlash along the working circle. */
export const normalGap = ({ alphaW, betaB }: PairGeometry, backlash: number): number =>
  backlash * Math.cos(alphaW) * Math.cos(betaB);

/** How far the axes could close before the teeth jam. */
export const radialPlay = ({ alphaW }: PairGeometry, backlash: number): number => backlash / (2 * Math.tan(alphaW));

/** For the sum of both gears' allowances, with the axes moved by `opening` the way that loosens the mesh. */
function backlashAt(geometry: PairGeometry, allowances: number, opening: number): number {
  const { alphaT, alphaW, beta } = geometry;
  const ofCentre = (MICRONS_PER_MM * normalBacklash(geometry)) / normalGap(geometry, 1);
  return (
    ofCentre - (allowances * Math.cos(alphaT)) / (Math.cos(alphaW) * Math.cos(beta)) + 2 * opening * Math.tan(alphaW)
  );
}

export function pairTolerances(geometry: PairGeometry, request: ToleranceRequest): PairTolerances {
  const { accuracy } = request;
  const gears = {
    1: gearTolerances(geometry, 1, accuracy, request.allowances1),
    2: gearTolerances(geometry, 2, accuracy, request.allowances2),
  };
  const { limit, warnings: ofCentre } = centreLimit(geometry, request);
  const [first, second] = [gears[1].thickness?.allowances, gears[2].thickness?.allowances];
  const backlash =
    first && second && limit !== undefined
      ? {
          min: backlashAt(geometry, first.upper + second.upper, -limit),
          max: backlashAt(geometry, first.lower + second.lower, limit),
        }
      : undefined;
  const jams: Finding[] =
    backlash && backlash.min <= 0 ? [{ code: "noBacklash", quantity: "accuracy", value: backlash.min }] : [];
  const ofWheel = gears[2].warnings.filter(
    ({ code, details }) => details ?? !gears[1].warnings.some((each) => each.code === code),
  );
  const warnings = [...jams, ...gears[1].warnings, ...ofWheel, ...ofCentre];
  return { geometry, accuracy, gears, centreTolerance: limit, backlash, warnings };
}
