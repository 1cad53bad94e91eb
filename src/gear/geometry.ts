import { Refusal } from "../findings.js";
import { inverseInvolute } from "../numerics/involute.js";
import type { GearPair, Rack } from "./pair.js";

/** One gear of a pair. As in ISO 21771, an internal gear's tooth number and radii are negative. */
export interface Gear {
  readonly z: number;
  readonly x: number;
  /** Reference, base, tip and root radii. */
  readonly r: number;
  readonly rb: number;
  readonly ra: number;
  readonly rf: number;
  /** The one that it is cut to. */
  readonly rack: Rack;
}

/**
 * A pair in mesh. A point of the path of contact is named by the pinion's transverse radius of
 * curvature there, ρ1; the wheel's is `lineOfAction` − ρ1.
 */
export interface PairGeometry {
  readonly pair: GearPair;
  readonly pinion: Gear;
  readonly wheel: Gear;
  /** Helix angles at the reference and base circles, never negative. */
  readonly beta: number;
  readonly betaB: number;
  /** Transverse pressure angles at the reference and working circles. */
  readonly alphaT: number;
  readonly alphaW: number;
  /** Working centre distance; negative for an internal pair, like `lineOfAction`. */
  readonly aw: number;
  /** The distance between the line of action's two points of tangency with the base circles. */
  readonly lineOfAction: number;
  /** Transverse base pitch. */
  readonly pb: number;
  /** ρ1 where the teeth enter (A) and leave (E) the mesh. */
  readonly entry: number;
  readonly exit: number;
  /** 2 for a herringbone, which is rated as one half under half the load; otherwise 1. */
  readonly halves: number;
  /** The width of one half. */
  readonly b: number;
  readonly epsAlpha: number;
  readonly epsBeta: number;
  /** Where undercut has shortened the path of contact, the same pair with its path from tip circle to tip circle. */
  readonly uncut?: PairGeometry;
}

/** How far, in modules, a drawing's rounded centre distance may squeeze the teeth. */
const CENTRE_TOLERANCE = 0.005;

/** Geometry to ISO 21771 and GOST 16532. It describes a faulty pair too: see `meshFaults`. */
export function pairGeometry(pair: GearPair): PairGeometry {
  const { z1, z2, module, x1, x2, rack } = pair;
  if (z2 < 0 && -z2 <= z1) throw new Refusal({ code: "ringTooSmall", quantity: "z2", value: z2, limit: z1 });

  const beta = Math.abs(pair.helix);
  const cosBeta = Math.cos(beta);
  const tanAlphaT = Math.tan(rack.alpha) / cosBeta;
  const alphaT = Math.atan(tanAlphaT);
  const cosAlphaT = 1 / Math.sqrt(1 + tanAlphaT ** 2);
  const radiusPerTooth = module / (2 * cosBeta);
  const a = radiusPerTooth * (z1 + z2);
  const baseSum = a * cosAlphaT;

  const tightAngle = x1 + x2 === 0 ? alphaT : backlashFreeAngle(pair, tanAlphaT - alphaT);
  const tightCentre = x1 + x2 === 0 ? a : baseSum / Math.cos(tightAngle);
  const aw = pair.centre === undefined ? tightCentre : realCentre(pair.centre, tightCentre, baseSum, module);
  const alphaW = pair.centre === undefined ? tightAngle : Math.acos(baseSum / aw);

  const shortening = pair.shorten && z2 > 0 ? x1 + x2 - (tightCentre - a) / module : 0;
  const pinion = cutGear(module, pair.rack1 ?? rack, z1, x1, pair.da1, radiusPerTooth, cosAlphaT, shortening);
  const wheel = cutGear(module, pair.rack2 ?? rack, z2, x2, pair.da2, radiusPerTooth, cosAlphaT, shortening);

  const lineOfAction = aw * Math.sin(alphaW);
  const rounding = pair.rounding * module;
  const entry = lineOfAction - Math.sign(z2) * curvatureRadius(wheel.ra - rounding, wheel.rb);
  const exit = curvatureRadius(pinion.ra - rounding, pinion.rb);
  const pb = 2 * Math.PI * radiusPerTooth * cosAlphaT;
  const halves = pair.herringbone ? 2 : 1;
  const b = pair.width / halves;
  const sinBeta = Math.sin(beta);
  return {
    pair,
    pinion,
    wheel,
    beta,
    betaB: Math.atan((sinBeta / cosBeta) * cosAlphaT),
    alphaT,
    alphaW,
    aw,
    lineOfAction,
    pb,
    entry,
    exit,
    halves,
    b,
    epsAlpha: (exit - entry) / pb,
    epsBeta: (b * sinBeta) / (Math.PI * module),
  };
}

export const gearOf = ({ pinion, wheel }: PairGeometry, gear: 1 | 2): Gear => (gear === 1 ? pinion : wheel);

/** The gear with fewer teeth, whichever drives: the standards' pinion. */
export const smallerGear = ({ pinion, wheel }: PairGeometry): Gear => (pinion.z <= Math.abs(wheel.z) ? pinion : wheel);

/** A gear's own face width, or that of one half of a herringbone. */
export function faceWidth({ pair, halves }: PairGeometry, gear: 1 | 2): number {
  return Math.max(pair.width, (gear === 1 ? pair.width1 : pair.width2) ?? 0) / halves;
}

/** The radial gap between a gear's tips and its mate's root. */
export function tipClearance({ aw, pinion, wheel }: PairGeometry, gear: 1 | 2): number {
  return gear === 1 ? aw - pinion.ra - wheel.rf : aw - wheel.ra - pinion.rf;
}

/** The involute's radius of curvature at a radius; 0 inside the base circle, where there is no involute. */
export function curvatureRadius(radius: number, baseRadius: number): number {
  return Math.sqrt(Math.max(0, radius ** 2 - baseRadius ** 2));
}

function backlashFreeAngle({ z1, z2, x1, x2, rack }: GearPair, involuteT: number): number {
  const involutePerShift = (2 * Math.tan(rack.alpha)) / (z1 + z2);
  const involuteW = involuteT + involutePerShift * (x1 + x2);
  if (involuteW > 0) return inverseInvolute(involuteW);
  const code = z2 > 0 ? "shiftSumTooLow" : "shiftSumTooHigh";
  throw new Refusal({ code, quantity: "x2", value: x1 + x2, limit: -involuteT / involutePerShift });
}

function realCentre(centre: number, tightCentre: number, baseSum: number, module: number): number {
  const signed = Math.sign(tightCentre) * centre;
  if (signed < tightCentre - CENTRE_TOLERANCE * module) {
    const code = signed > 0 ? "centreTooSmall" : "centreTooLarge";
    throw new Refusal({ code, quantity: "centre", value: centre, limit: Math.abs(tightCentre) });
  }
  if (centre <= Math.abs(baseSum)) {
    throw new Refusal({
      code: "centreInsideBaseCircles",
      quantity: "centre",
      value: centre,
      limit: Math.abs(tightCentre),
    });
  }
  return signed;
}

function cutGear(
  module: number,
  rack: Rack,
  z: number,
  x: number,
  tipDiameter: number | undefined,
  radiusPerTooth: number,
  cosAlphaT: number,
  shortening: number,
): Gear {
  const r = radiusPerTooth * z;
  return {
    z,
    x,
    r,
    rb: r * cosAlphaT,
    ra: tipDiameter === undefined ? r + (rack.addendum + x - shortening) * module : (Math.sign(z) * tipDiameter) / 2,
    rf: r - (rack.addendum + rack.clearance - x) * module,
    rack,
  };
}
