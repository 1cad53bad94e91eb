import type { Elasticity } from "../elasticity.js";
import { type Finding, Refusal } from "../findings.js";
import { circleRadius } from "../hertz.js";
import { TURN } from "../numerics/angles.js";
import { KGF } from "../units.js";

// Kuzmenko's calculation-and-test method for the races of thrust ball bearings.

export const BEARING_STEEL: Elasticity = { E: 2.1e4 * KGF, nu: 0.3 };

/** du/ds = kw·σ^m, with σ the method's own pressure measure in MPa. `kw` fits no other pressure model. */
export interface WearLaw {
  readonly m: number;
  readonly kw: number;
}

/** From run-in tests of bearing 8204 at 5–30 kgf a ball, so they overstate steady wear. */
export const RACE_WEAR_LAWS = {
  hardened: { m: 10, kw: 1.9e-23 / KGF ** 10 },
  unhardened: { m: 13.3, kw: 1.65e-23 / KGF ** 13.3 },
} as const satisfies Record<string, WearLaw>;

const TESTED_BALL_LOADS = { low: 5 * KGF, high: 30 * KGF };

export interface WearCase {
  /** On the most loaded ball. */
  readonly ballLoad: number;
  readonly balls: number;
  readonly ballRadius: number;
  /** Of the turning ring, rad/s. */
  readonly speed: number;
  /** Seconds. */
  readonly duration: number;
  /** The cage's lag behind half the ring's speed, as a fraction. */
  readonly slip: number;
  /** Hertz's η, 1/MPa. */
  readonly compliance: number;
  readonly law: WearLaw;
}

export interface RaceWear {
  /** The friction path of a point of the track. */
  readonly path: number;
  /** Half the width of the worn groove. */
  readonly halfWidth: number;
  /** Its depth, on one race. */
  readonly depth: number;
}

/** How far the cage lags behind half the ring's motion, as a fraction. Any one unit serves for both. */
export function cageSlip(ring: number, cage: number): number {
  const slip = 1 - (2 * cage) / ring;
  // Converting the two from different units may leave a rounding error.
  if (slip > -1e-12) return Math.max(0, slip);
  throw new Refusal({ code: "cageLeads", quantity: "cage", value: cage / ring });
}

/** s = 2·a·slip·z·turns: each passing ball slips over its contact circle. */
function frictionPath({ ballLoad, balls, ballRadius, speed, duration, slip, compliance }: WearCase): number {
  return (2 * circleRadius(ballLoad, ballRadius, compliance) * slip * balls * speed * duration) / TURN;
}

/** Q/(πB) with B = √((16π/3)·Q·η·R): the method's pressure in a groove of half-width a is this over √a. */
export function pressureScale(ballLoad: number, ballRadius: number, compliance: number): number {
  return ballLoad / (Math.PI * Math.sqrt(((16 * Math.PI) / 3) * ballLoad * compliance * ballRadius));
}

/** ln(a^(m/2+2)/s). In logarithms, since kw is 1e-33 or less and the pressure's power is its like the other way. */
function logGrowth({ ballLoad, ballRadius, compliance, law }: WearCase): number {
  const logLoad = law.m * Math.log(pressureScale(ballLoad, ballRadius, compliance));
  return logLoad + Math.log(law.kw) + Math.log(ballRadius * (law.m / 2 + 2));
}

/** The law integrated from a flat track: a^(m/2+2) = (Q/πB)^m·kw·R·(m/2+2)·s, and u = a²/2R. */
export function raceWear(wearCase: WearCase): RaceWear {
  const { ballRadius, law } = wearCase;
  const path = frictionPath(wearCase);
  const halfWidth = Math.exp((logGrowth(wearCase) + Math.log(path)) / (law.m / 2 + 2));
  if (halfWidth >= ballRadius) {
    throw new Refusal({ code: "wornThrough", quantity: "load", value: halfWidth, limit: ballRadius });
  }
  return { path, halfWidth, depth: halfWidth ** 2 / (2 * ballRadius) };
}

/** Refuses a depth at which the groove would be as wide as the ball. Such a limit is most often meant in µm. */
export function requireReachable({ ballRadius }: WearCase, depth: number): void {
  if (depth < ballRadius / 2) return;
  throw new Refusal({ code: "wearLimitPastBall", quantity: "wear_limit", value: depth, limit: ballRadius / 2 });
}

/** The half-width of a groove of this depth. */
export const grooveHalfWidth = ({ ballRadius }: WearCase, depth: number): number => Math.sqrt(2 * ballRadius * depth);

/** The seconds in which a race wears to a depth: the inverse of `raceWear`, whatever the case's own duration. */
export function timeToWear(wearCase: WearCase, depth: number): number {
  const { law, duration } = wearCase;
  requireReachable(wearCase, depth);
  const halfWidth = grooveHalfWidth(wearCase, depth);
  const path = Math.exp((law.m / 2 + 2) * Math.log(halfWidth) - logGrowth(wearCase));
  return (duration * path) / frictionPath(wearCase);
}

/** Past half the ball's radius the parabola a²/2R understates the groove's depth by over 7 %. */
export function grooveWarnings(halfWidth: number, ballRadius: number): Finding[] {
  return halfWidth > ballRadius / 2 ? [{ code: "wideWearGroove", value: halfWidth, limit: ballRadius / 2 }] : [];
}

export function wearWarnings(
  { ballLoad, ballRadius, law }: WearCase,
  { halfWidth }: Pick<RaceWear, "halfWidth">,
): Finding[] {
  const found = grooveWarnings(halfWidth, ballRadius);
  if (!Object.values<WearLaw>(RACE_WEAR_LAWS).includes(law)) return found;
  found.push({ code: "runInConstants" });
  if (ballLoad < TESTED_BALL_LOADS.low || ballLoad > TESTED_BALL_LOADS.high) {
    found.push({ code: "outsideTestedLoads", value: ballLoad, details: TESTED_BALL_LOADS });
  }
  return found;
}
