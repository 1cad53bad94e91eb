import { type Finding, Refusal } from "../findings.js";
import { involute } from "../numerics/involute.js";
import { leastShift } from "./fillet.js";
import { type Gear, gearOf, pairGeometry, type PairGeometry, tipClearance } from "./geometry.js";
import { interference, interferes } from "./interference.js";
import type { GearPair } from "./pair.js";
import { halfToothAngle, involuteAt, tipThickness } from "./tooth.js";
import { isCutShort, shortenedPath, strikesUndercut, tipReach } from "./undercut.js";

type Check = (geometry: PairGeometry) => Finding | undefined;

/** In the order of cause and effect: an earlier fault often brings the later ones with it. */
const CHECKS: readonly Check[] = [
  (geometry) => missingFlank(geometry.pinion, 1) ?? missingFlank(geometry.wheel, 2),
  interference,
  (geometry) => tipInUndercut(geometry, 1) ?? tipInUndercut(geometry, 2),
  (geometry) => pointedTip(geometry, geometry.pinion, 1),
  (geometry) => pointedTip(geometry, geometry.wheel, 2),
  tipOnRoot,
  tipFouling,
  lostContact,
];

/** Every reason why the pair can't run. */
export function meshFaults(geometry: PairGeometry): Finding[] {
  return CHECKS.flatMap((check) => check(geometry) ?? []);
}

/** For searches: it spends no time on finding a cure for interference. */
export function canRun(geometry: PairGeometry): boolean {
  return !interferes(geometry) && CHECKS.every((check) => !check(geometry));
}

function running(geometry: PairGeometry): PairGeometry {
  for (const check of CHECKS) {
    const fault = check(geometry);
    if (fault) throw new Refusal(fault);
  }
  return geometry;
}

/** The geometry of a pair that can run with its path from tip circle to tip circle; any other is refused. */
export const workingGeometry = (pair: GearPair): PairGeometry => running(pairGeometry(pair));

/** The geometry of a hobbed pair that can run, on the path that any undercut leaves. Ratings start here. */
export const ratedGeometry = (pair: GearPair): PairGeometry => running(shortenedPath(pairGeometry(pair)));

/** Whether a pair whose involutes would interfere runs all the same, once it is hobbed. */
export const runsByUndercut = (geometry: PairGeometry): boolean =>
  interferes(geometry) && canRun(shortenedPath(geometry));

/** `workingGeometry` for a result that can't warn. Where undercut would make room, the refusal says so. */
export function uncutGeometry(pair: GearPair): PairGeometry {
  const geometry = pairGeometry(pair);
  const fault = runsByUndercut(geometry) ? interference(geometry) : undefined;
  if (fault?.code === "pinionInterference") throw new Refusal({ ...fault, code: "pinionNeedsUndercut" });
  if (fault?.code === "wheelInterference") throw new Refusal({ ...fault, code: "wheelNeedsUndercut" });
  return running(geometry);
}

/** Interference that the undercut doesn't cure. */
function tipInUndercut(geometry: PairGeometry, gear: 1 | 2): Finding | undefined {
  const { uncut } = geometry;
  return uncut && tipReach(uncut, gear) <= 0 && strikesUndercut(geometry, gear) ? interference(uncut) : undefined;
}

function missingFlank({ z, x, ra, rb, rf }: Gear, gear: 1 | 2): Finding | undefined {
  if (z < 0) return undefined;
  if (rf <= 0) return { code: "noRoot", quantity: `x${gear}`, value: x, details: { gear } };
  if (ra > Math.max(rb, rf)) return undefined;
  return {
    code: "tipInsideBaseCircle",
    quantity: `da${gear}`,
    value: 2 * ra,
    limit: 2 * Math.max(rb, rf),
    details: { gear },
  };
}

function pointedTip(geometry: PairGeometry, which: Gear, gear: 1 | 2): Finding | undefined {
  if (which.ra * halfToothAngle(geometry, which, which.ra) > 0) return undefined;
  return { code: "pointedTip", quantity: `x${gear}`, value: tipThickness(geometry, which), details: { gear } };
}

function tipOnRoot(geometry: PairGeometry): Finding | undefined {
  const { pinion, wheel, pair } = geometry;
  const atPinionTip = tipClearance(geometry, 1);
  const least = Math.min(atPinionTip, tipClearance(geometry, 2));
  // A rack with no clearance leaves exactly none, give or take rounding.
  if (least > -1e-9 * pair.module) return undefined;
  const [gear, { ra }] = least === atPinionTip ? [1, pinion] : [2, wheel];
  return {
    code: "noTipClearance",
    quantity: `da${gear}`,
    value: -least,
    limit: 2 * Math.abs(ra + least),
    details: { gear },
  };
}

/**
 * Follows an internal pair's two tip corners out of the mesh: the ring's must pass the crossing of the
 * tip circles before the pinion's gets there.
 */
function tipFouling({ pinion, wheel, aw, alphaW }: PairGeometry): Finding | undefined {
  if (wheel.z > 0) return undefined;
  const [a, ra1, ra2] = [-aw, pinion.ra, -wheel.ra];
  if (a + ra1 <= ra2) return undefined;
  const crossingOnPinion = Math.acos((ra2 ** 2 - ra1 ** 2 - a ** 2) / (2 * a * ra1));
  const crossingOnRing = Math.acos((ra2 ** 2 - ra1 ** 2 + a ** 2) / (2 * a * ra2));
  const pinionTurn = crossingOnPinion + involuteAt(ra1, pinion) - involute(alphaW);
  const ringCorner = (pinionTurn * pinion.z) / -wheel.z + involute(alphaW) - involuteAt(ra2, wheel);
  // Tip circles that never cross give NaN, and foul all the way round.
  return ringCorner >= crossingOnRing ? undefined : { code: "tipFouling", quantity: "z2", value: wheel.z };
}

function lostContact(geometry: PairGeometry): Finding | undefined {
  const { epsAlpha, epsBeta, pair } = geometry;
  if (epsAlpha > 0 && epsAlpha + epsBeta > 1) return undefined;
  const value = epsAlpha > 0 ? epsAlpha + epsBeta : 0;
  if (!geometry.uncut)
    return { code: "contactLost", quantity: pair.centre === undefined ? "x1" : "centre", value, limit: 1 };
  const gear = isCutShort(geometry, 1) ? 1 : 2;
  const limit = leastShift(geometry, gearOf(geometry, gear));
  return { code: "undercutLosesContact", quantity: `x${gear}`, value, limit, details: { gear } };
}
