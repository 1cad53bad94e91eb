import { Refusal } from "../findings.js";
import { DEGREE } from "../numerics/angles.js";
import type { BevelPair } from "./pair.js";
import { type BevelProportions, bevelProportions } from "./systems.js";

// The blanks of a bevel pair, in the symbols of ISO 23509: e is the heel, m mid-face and i the toe.

/** The pitch cones, which don't depend on the teeth's proportions. */
export interface BevelCones {
  readonly pair: BevelPair;
  readonly u: number;
  readonly delta1: number;
  readonly delta2: number;
  /** From the apex, along the pitch cone. */
  readonly Re: number;
  readonly Rm: number;
  /** The normal module at mid-face. */
  readonly mn: number;
}

export interface BevelGear {
  readonly z: number;
  readonly delta: number;
  readonly de: number;
  readonly dm: number;
  /** Of the tip's cone and of the root's, to the pitch cone. */
  readonly thetaA: number;
  readonly thetaF: number;
  readonly hae: number;
  readonly hfe: number;
  readonly ham: number;
  readonly hfm: number;
  readonly dae: number;
  readonly dfe: number;
  /** At mid-face, in normal modules: the profile shift, and half the change of thickness, with the backlash. */
  readonly xhm: number;
  readonly xsm: number;
}

export interface BevelGeometry extends BevelCones {
  readonly proportions: BevelProportions;
  /** The spiral angle at the heel and at the toe. Only a cutter's radius gives them. */
  readonly betaE: number | undefined;
  readonly betaI: number | undefined;
  readonly pinion: BevelGear;
  readonly wheel: BevelGear;
}

/** A face may be no more than this share of the cone distance. */
export const WIDEST_BEVEL_FACE = 0.5;

function bevelCones(pair: BevelPair): BevelCones {
  const { z1, z2, module, spiral, width, shaftAngle, offset } = pair;
  if (offset !== 0) throw new Refusal({ code: "bevelHypoid", quantity: "offset", value: offset });
  const u = z2 / z1;
  const delta1 = Math.atan2(Math.sin(shaftAngle), u + Math.cos(shaftAngle));
  const delta2 = shaftAngle - delta1;
  const flatter = Math.max(delta1, delta2);
  if (flatter >= (90 - 1e-9) * DEGREE)
    throw new Refusal({ code: "bevelCrownWheel", quantity: "shaft_angle", value: flatter });
  const Re = (module * z1) / (2 * Math.sin(delta1));
  if (width > WIDEST_BEVEL_FACE * Re)
    throw new Refusal({ code: "bevelFaceTooWide", quantity: "width", value: width, limit: Re });
  const Rm = Re - width / 2;
  return { pair, u, delta1, delta2, Re, Rm, mn: (module * Math.cos(spiral) * Rm) / Re };
}

/** Where a face mill's circle crosses the cone distance `R`. */
function spiralAt({ pair: { spiral, cutterRadius }, Rm }: BevelCones, R: number): number | undefined {
  if (cutterRadius === undefined) return undefined;
  const sine = (2 * Rm * cutterRadius * Math.sin(spiral) - Rm * Rm + R * R) / (2 * R * cutterRadius);
  if (Math.abs(sine) >= 1) throw new Refusal({ code: "bevelCutter", quantity: "cutter_radius", value: cutterRadius });
  return Math.asin(sine);
}

/** The sum of the dedendum angles that keeps the slots' width constant. */
function slotTaper({ pair: { module, spiral, alpha, cutterRadius }, Re, Rm }: BevelCones): number {
  if (spiral > 0 && cutterRadius === undefined) throw new Refusal({ code: "bevelNoCutter", quantity: "cutter_radius" });
  const left = cutterRadius ? 1 - (Rm * Math.sin(spiral)) / cutterRadius : 1;
  const sum = (90 * DEGREE * module * left) / (Re * Math.tan(alpha) * Math.cos(spiral));
  if (sum < 0) throw new Refusal({ code: "bevelCutter", quantity: "cutter_radius", value: cutterRadius ?? 0 });
  return sum;
}

export function bevelGeometry(pair: BevelPair): BevelGeometry {
  const { module, spiral, alpha, system, taper, xt, backlash, width, constantClearance = system !== "plain" } = pair;
  const cones = bevelCones(pair);
  const { u, delta1, delta2, Re, Rm, mn } = cones;
  const proportions = bevelProportions(pair, (u * Math.cos(delta1)) / Math.cos(delta2));
  const { addendum, clearance, x1 } = proportions;
  const betaE = spiralAt(cones, Re);
  const betaI = spiralAt(cones, Re - width);
  const thinning = (backlash * Rm * Math.cos(spiral)) / (4 * mn * Re * Math.cos(alpha) * Math.cos(betaE ?? spiral));

  // The system gives the depths at the cone distance R, in the module m.
  const R = system === "iso" ? Rm : Re;
  const m = system === "iso" ? mn : module;
  const angleSum = taper === "slot" ? slotTaper(cones) : 0;
  const dedendumAngle = (x: number): number =>
    taper === "standard"
      ? Math.atan(((addendum + clearance - x) * m) / R)
      : (angleSum * (addendum - x)) / (2 * addendum);
  const addendumAngle = (x: number): number =>
    taper === "standard" && !constantClearance ? Math.atan(((addendum + x) * m) / R) : dedendumAngle(-x);
  const meanAddendum = (x: number): number => (addendum + x) * m - (R - Rm) * Math.tan(addendumAngle(x));
  const meanShift = (meanAddendum(x1) - meanAddendum(-x1)) / (2 * mn);

  function gear(z: number, delta: number, sign: 1 | -1): BevelGear {
    const x = sign * x1;
    const thetaA = addendumAngle(x);
    const thetaF = dedendumAngle(x);
    const hae = (addendum + x) * m + (Re - R) * Math.tan(thetaA);
    const hfe = (addendum + clearance - x) * m + (Re - R) * Math.tan(thetaF);
    const de = module * z;
    const dfe = de - 2 * hfe * Math.cos(delta);
    if (dfe <= 0 || hae + hfe <= width * (Math.tan(thetaA) + Math.tan(thetaF)))
      throw new Refusal({ code: "bevelNoTooth", quantity: "x1", details: { gear: sign > 0 ? 1 : 2 } });
    return {
      z,
      delta,
      de,
      dm: (de * Rm) / Re,
      thetaA,
      thetaF,
      hae,
      hfe,
      ham: meanAddendum(x),
      hfm: hfe - (width / 2) * Math.tan(thetaF),
      dae: de + 2 * hae * Math.cos(delta),
      dfe,
      xhm: sign * meanShift,
      xsm: (sign * xt) / 2 - thinning,
    };
  }
  const pinion = gear(pair.z1, delta1, 1);
  const wheel = gear(pair.z2, delta2, -1);
  return { pair, u, delta1, delta2, Re, Rm, mn, proportions, betaE, betaI, pinion, wheel };
}

/** Along the axis, from the pitch cone's apex to the tip's edge at the heel. */
export const crownDistance = ({ Re }: BevelCones, { delta, hae }: BevelGear): number =>
  Re * Math.cos(delta) - hae * Math.sin(delta);

export function toeTipDiameter({ pair: { width }, Re }: BevelCones, { de, hae, thetaA, delta }: BevelGear): number {
  return de * (1 - width / Re) + 2 * (hae - width * Math.tan(thetaA)) * Math.cos(delta);
}

/** smn: normal, on the pitch cone at mid-face. */
export const meanThickness = ({ pair, mn }: BevelCones, { xhm, xsm }: BevelGear): number =>
  mn * (Math.PI / 2 + 2 * (xsm + xhm * Math.tan(pair.alpha)));

export interface HeelThickness {
  /** On the pitch cone. */
  readonly arc: number;
  /** The constant chord, and its depth under the tip. */
  readonly chord: number;
  readonly height: number;
}

/** Of straight teeth, which grow in proportion from the apex. */
export function heelThickness(cones: BevelCones, gear: BevelGear): HeelThickness | undefined {
  const { spiral, alpha } = cones.pair;
  if (spiral > 0) return undefined;
  const arc = (meanThickness(cones, gear) * cones.Re) / cones.Rm;
  return { arc, chord: arc * Math.cos(alpha) ** 2, height: gear.hae - (arc * Math.sin(2 * alpha)) / 4 };
}
