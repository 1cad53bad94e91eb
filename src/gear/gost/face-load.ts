import { Refusal } from "../../findings.js";
import { type PairGeometry, smallerGear } from "../geometry.js";
import { isOver } from "../rules/rule.js";
import { eitherRunsIn, type GostCase, type GostConditions } from "./case.js";
import { chartFaceFactors, faceChart } from "./charts.js";
import type { GostMesh } from "./dynamics.js";
import { handbookK0, handbookRunningIn } from "./handbook.js";
import { factorsOf, schemeOf } from "./method.js";

export interface GostFaceLoad {
  /** The deviations that the standard's formula takes. */
  readonly Fbeta: number;
  readonly fky: number;
  /** KHβ before running-in. The charts have no further running-in, so theirs is KHβ. */
  readonly K0: number;
  readonly KHw: number;
  readonly KHbeta: number;
  readonly KFbeta: number;
}

/** The highest b/d1 for which the standard gives K0 by formula. */
export const GOST_WIDEST = 1.3;

/** GOST 1643's tolerances grow by about this much from one grade to the next. */
export const gradeScale = (grade: number): number => 1.4 ** (grade - 8);

/** ψbd: the whole width over the smaller gear's diameter. */
export const faceAspect = (geometry: PairGeometry): number => geometry.pair.width / (2 * smallerGear(geometry).r);

/** Whether the designer's own figure stands in for the method's KHβ. */
export const isFaceGiven = (conditions: GostConditions): boolean =>
  conditions.given.KHbeta !== undefined || (conditions.given.K0 !== undefined && factorsOf(conditions) !== "charts");

/** The highest b/d1 for which the method has a face load factor. */
export function widestAspect(conditions: GostConditions): number {
  if (isFaceGiven(conditions)) return Infinity;
  return factorsOf(conditions) === "formula" ? GOST_WIDEST : faceChart(conditions).widest;
}

/** How the load spreads across the face. */
export function gostFaceLoad(rated: GostCase, mesh: GostMesh): GostFaceLoad {
  const { geometry, conditions } = rated;
  const { given } = conditions;
  const Fbeta = given.Fbeta ?? (2 * Math.sqrt(geometry.b) + 10) * gradeScale(conditions.grade);
  const fky = given.fky ?? conditions.misalignment + (eitherRunsIn(conditions) ? 0.3 : 0.5) * Fbeta;
  const { K0, KHw, KHbeta, KFbeta } =
    factorsOf(conditions) === "formula" ? faceByFormula(rated, mesh, fky) : faceByScheme(rated, mesh.v);
  return { Fbeta, fky, K0, KHw, KHbeta, KFbeta: given.KFbeta ?? KFbeta };
}

type FaceFactors = Omit<GostFaceLoad, "Fbeta" | "fky">;

function faceByScheme({ geometry, conditions }: GostCase, v: number): FaceFactors {
  const { given } = conditions;
  const chart = faceChart(conditions);
  const aspect = faceAspect(geometry);
  if (isOver(aspect, widestAspect(conditions))) {
    const { width } = geometry.pair;
    const details = { scheme: schemeOf(conditions), widest: chart.widest };
    const limit = (width * chart.widest) / aspect;
    throw new Refusal({ code: "gostFaceOffChart", quantity: "width", value: width, limit, details });
  }
  const psi = Math.min(aspect, chart.widest);
  const KHw = given.KHw ?? handbookRunningIn(conditions, v);
  if (factorsOf(conditions) === "charts") {
    const { KHbeta, KFbeta } = chartFaceFactors(chart, psi, given.KHbeta);
    return { K0: KHbeta, KHw, KHbeta, KFbeta };
  }
  const K0 = given.K0 ?? beforeRunningIn(handbookK0(conditions, psi), given.KHbeta, KHw);
  return { K0, KHw, KHbeta: given.KHbeta ?? 1 + (K0 - 1) * KHw, KFbeta: 0.18 + 0.82 * K0 };
}

function faceByFormula({ geometry, conditions }: GostCase, mesh: GostMesh, fky: number): FaceFactors {
  const { given } = conditions;
  const { b } = geometry;
  const d1 = 2 * smallerGear(geometry).r;
  if (b > widestAspect(conditions) * d1) {
    const limit = GOST_WIDEST * d1 * geometry.halves;
    throw new Refusal({ code: "gostFaceTooWide", quantity: "width", value: geometry.pair.width, limit });
  }
  const { stiffness, KHv, KFv, formulaLoad } = mesh.dynamics;
  const skew = (0.4 * fky * stiffness * Math.cos(geometry.alphaT)) / (formulaLoad * KHv * mesh.Zeps ** 2);
  const twist = (conditions.torqueSide ? 0.14 : -0.08) * (b / d1) ** 2;
  const softer = Math.min(conditions.pinion.material.HV, conditions.wheel.material.HV);
  // The formula falls below 0 for very soft, slow gears, which can do no more than run in fully.
  const KHw = given.KHw ?? Math.max(0, 1 - 20 / ((0.01 * softer + 2) ** 2 * (mesh.v + 4) ** 0.25));
  const K0 = given.K0 ?? beforeRunningIn(Math.max(1, 1 + skew + twist), given.KHbeta, KHw);
  const NF = bendingExponent(geometry);
  const held = Math.max(1, 1 + twist + bendingSkew(skew, 1 + twist, NF, KFv / KHv));
  const KFbeta = (given.K0 ?? beforeRunningIn(held, given.KHbeta, KHw)) ** NF;
  return { K0, KHw, KHbeta: given.KHbeta ?? 1 + (K0 - 1) * KHw, KFbeta };
}

/**
 * K0, which KFβ follows. A given KHβ has its running-in undone, but no further than the computed K0: with soft
 * flanks that would magnify it without bound.
 */
function beforeRunningIn(computed: number, KHbeta: number | undefined, KHw: number): number {
  if (KHbeta === undefined) return computed;
  const highest = Math.max(KHbeta, computed);
  return KHw > 0 ? Math.min(highest, 1 + (KHbeta - 1) / KHw) : highest;
}

/**
 * On a nearly idle pair K0^NF falls faster than the load rises, so the bending stress would ease with load. So
 * under the load at which that stress is least, K0's skew term keeps the value that it has there.
 */
function bendingSkew(skew: number, rest: number, NF: number, dynamicRatio: number): number {
  if (skew * (NF * dynamicRatio - 1) <= rest) return skew;
  // With y the load Ft·KA·KHv over its present value: rest·y² + skew·(1 − NF)·y − NF·skew·(KFv/KHv − 1) = 0.
  const half = (skew * (1 - NF)) / 2;
  return (skew * rest) / (Math.sqrt(half ** 2 + rest * NF * skew * (dynamicRatio - 1)) - half);
}

/** NF. */
function bendingExponent({ b, beta, epsAlpha, pair }: PairGeometry): number {
  const r = b / (beta > 0 ? 2 * pair.module : (2 * pair.module) / epsAlpha);
  return r ** 2 / (r ** 2 + r + 1);
}
