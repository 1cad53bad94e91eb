import { Refusal } from "../findings.js";
import { isOneWay, type RadialBearing } from "./bearing.js";
import { axialFactors, checkBearing, readsShallowTable } from "./factors.js";
import { type BearingDuty, type RadialBearingRating, rateUnder } from "./rating.js";

// The two bearings of one shaft, with no preload.

/** A tapered bearing's induced thrust: 0.5·Fr/Y, the handbooks' 0.83·e·Fr, or NSK's 0.6·Fr/Y. */
export type InducedRule = "usual" | "handbook" | "nsk";

/** Which bearing resists a thrust: the one that it points to, the other, or one of them either way. */
export type BearingArrangement = "face_to_face" | "back_to_back" | "a_locates" | "b_locates";

export interface BearingPairLoad {
  readonly radialA: number;
  readonly radialB: number;
  /** Positive towards A. Beside a cylindrical roller bearing, the other takes it either way. */
  readonly thrust: number;
  /** Face to face unless given, so that A resists a positive thrust. */
  readonly arrangement?: BearingArrangement | undefined;
  /** The thrust may act either way: each bearing is rated for the way that is worse for it. */
  readonly reversing?: boolean | undefined;
  readonly induced?: InducedRule | undefined;
}

export interface PairedBearingRating extends RadialBearingRating {
  /** Under the rated load: the thrust that its own radial load induces, and all that it carries. */
  readonly induced: number;
  readonly axial: number;
}

export interface BearingPairRating {
  readonly a: PairedBearingRating;
  readonly b: PairedBearingRating;
  /** The shorter of the two. */
  readonly life: number;
  readonly passes: boolean;
}

/** e moves at most a fifth as fast as the load, so these leave only rounding. */
const ITERATIONS = 24;

/** S. At 12° and 15° it solves S = e(S)·Fr, which is unconfirmed. */
export function inducedThrust(bearing: RadialBearing, radial: number, rule: InducedRule = "usual"): number {
  const factors = isOneWay(bearing) ? axialFactors(bearing, 0) : undefined;
  if (!factors) return 0;
  if (bearing.type === "tapered")
    return radial * (rule === "handbook" ? 0.83 * factors.e : (rule === "nsk" ? 0.6 : 0.5) / factors.Y);
  let thrust = factors.e * radial;
  if (readsShallowTable(bearing))
    for (let count = 0; count < ITERATIONS; count++) thrust = (axialFactors(bearing, thrust)?.e ?? NaN) * radial;
  return thrust;
}

/** Whether A, and B, take no thrust at all. */
const floating = (a: RadialBearing, b: RadialBearing, arrangement?: BearingArrangement): [boolean, boolean] => [
  a.type === "cylindrical" || arrangement === "b_locates",
  b.type === "cylindrical" || arrangement === "a_locates",
];

/** Why these two can't hold a shaft under this thrust, if they can't. */
export function pairFault(
  a: RadialBearing,
  b: RadialBearing,
  thrust: number,
  arrangement?: BearingArrangement,
): "unopposed" | "unlocated" | undefined {
  const [freeA, freeB] = floating(a, b, arrangement);
  if ((freeA || freeB) && (isOneWay(a) || isOneWay(b))) return "unopposed";
  return freeA && freeB && thrust !== 0 ? "unlocated" : undefined;
}

export function rateBearingPair(
  a: RadialBearing,
  b: RadialBearing,
  load: BearingPairLoad,
  duty: BearingDuty,
): BearingPairRating {
  const { radialA, radialB, thrust, arrangement, reversing, induced: rule } = load;
  checkBearing(a);
  checkBearing(b);
  if (radialA === 0 && radialB === 0 && thrust === 0) throw new Refusal({ code: "pairUnloaded", quantity: "radial_a" });
  const fault = pairFault(a, b, thrust, arrangement);
  if (fault === "unopposed") throw new Refusal({ code: "bearingUnopposed", quantity: "bearing_b" });
  if (fault === "unlocated") throw new Refusal({ code: "shaftUnlocated", quantity: "bearing_a" });

  const [freeA, freeB] = floating(a, b, arrangement);
  const [inducedA, inducedB] = [inducedThrust(a, radialA, rule), inducedThrust(b, radialB, rule)];
  const onA = arrangement === "back_to_back" ? -thrust : thrust;
  const pushed = (resisted: number): number => (reversing || freeA || freeB ? Math.abs(resisted) : resisted);
  const rate = (own: RadialBearing, radial: number, induced: number, axial: number): PairedBearingRating => ({
    ...rateUnder(own, { radial, axial }, duty),
    induced,
    axial,
  });
  const first = rate(a, radialA, inducedA, freeA ? 0 : Math.max(inducedA, inducedB + pushed(onA)));
  const second = rate(b, radialB, inducedB, freeB ? 0 : Math.max(inducedB, inducedA + pushed(-onA)));
  return { a: first, b: second, life: Math.min(first.life, second.life), passes: first.passes && second.passes };
}
