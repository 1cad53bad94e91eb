import type { Finding } from "../findings.js";
import { involute } from "../numerics/involute.js";
import { filletPoint, filletStart, FORM_TOLERANCE, formRadius, leastShift, straightFlank } from "./fillet.js";
import { curvatureRadius, type Gear, gearOf, type PairGeometry } from "./geometry.js";
import { halfToothAngle, involuteAt } from "./tooth.js";

// A hob's undercut takes away the foot of the involute. That shortens the path of contact, and makes room for a tip
// that would otherwise interfere.

/** A gear's radius of curvature where its mate's tip circle crosses the line of action; negative past its base circle. */
export const tipReach = ({ entry, exit, lineOfAction }: PairGeometry, gear: 1 | 2): number =>
  gear === 1 ? entry : lineOfAction - exit;

/** The length of the path of contact that a gear's undercut takes away. */
export function lostPath(geometry: PairGeometry, gear: 1 | 2): number {
  const own = gearOf(geometry, gear);
  if (own.z < 0 || own.rf <= 0 || own.x >= leastShift(geometry, own)) return 0;
  return Math.max(0, curvatureRadius(formRadius(geometry, own), own.rb) - tipReach(geometry, gear));
}

/** The pair with its contact starting and ending on the involutes that the undercut leaves. */
export function shortenedPath(geometry: PairGeometry): PairGeometry {
  const [atEntry, atExit] = [lostPath(geometry, 1), lostPath(geometry, 2)];
  if (atEntry === 0 && atExit === 0) return geometry;
  const [entry, exit] = [geometry.entry + atEntry, geometry.exit - atExit];
  return { ...geometry, entry, exit, epsAlpha: (exit - entry) / geometry.pb, uncut: geometry };
}

/** Whether a gear's undercut has moved its end of the path. */
export const isCutShort = (geometry: PairGeometry, gear: 1 | 2): boolean =>
  !!geometry.uncut && tipReach(geometry, gear) > tipReach(geometry.uncut, gear);

/** The radius, signed like the gear, at which its contact ends: at its tip, unless its mate is undercut. */
export function activeTipRadius(geometry: PairGeometry, gear: 1 | 2): number {
  const { z, ra, rb } = gearOf(geometry, gear);
  const mate = gear === 1 ? 2 : 1;
  if (!isCutShort(geometry, mate)) return ra - geometry.pair.rounding * geometry.pair.module;
  return Math.sign(z) * Math.hypot(rb, geometry.lineOfAction - tipReach(geometry, mate));
}

const FILLET_POINTS = 60;

/** The least gap between an undercut gear's fillet and the corner of its mate's tip, on the corner's way past it. */
export function tipGap(geometry: PairGeometry, gear: 1 | 2): number {
  const { aw, alphaW, pair } = geometry;
  const [own, mate] = [gearOf(geometry, gear), gearOf(geometry, gear === 1 ? 2 : 1)];
  const tip = mate.ra - pair.rounding * pair.module;
  const ratio = mate.z / own.z;
  // From the tooth's centre line, when the corner is on the line of centres.
  const deepest =
    (involuteAt(tip, mate) - involute(alphaW)) * ratio + halfToothAngle(geometry, own, own.rb / Math.cos(alphaW));
  const start = filletStart(geometry, own);
  let least = Infinity;
  for (let point = 0; point <= FILLET_POINTS; point++) {
    const { radius, angle } = filletPoint(geometry, own, start + ((Math.PI / 2 - start) * point) / FILLET_POINTS);
    if (radius <= aw - tip) break;
    // The corner's angles from the line of centres, seen from each axis, as it crosses this radius.
    const fromOwn = Math.acos((radius ** 2 + aw ** 2 - tip ** 2) / (2 * aw * radius));
    const fromMate = Math.acos((tip ** 2 + aw ** 2 - radius ** 2) / (2 * aw * tip));
    least = Math.min(least, radius * (deepest - Math.abs(fromMate * Math.abs(ratio) - fromOwn) - angle));
  }
  return least;
}

/**
 * An external mate lies within the rack of the working angle. So it stays in the room that the hob made, if that angle
 * is no less than the hob's and its tip goes no deeper than the hob's straight flank.
 */
function isWithinHob({ aw, alphaT, alphaW, pair }: PairGeometry, own: Gear, mate: Gear): boolean {
  const depth = own.x + (own.r + mate.ra - aw) / pair.module - pair.rounding;
  return mate.z > 0 && alphaW >= alphaT - 1e-9 && depth <= straightFlank(own.rack) + FORM_TOLERANCE;
}

/** Whether, on a shortened path, the mate's tip strikes the fillet that undercuts a gear. */
export function strikesUndercut(geometry: PairGeometry, gear: 1 | 2): boolean {
  if (!isCutShort(geometry, gear)) return false;
  if (isWithinHob(geometry, gearOf(geometry, gear), gearOf(geometry, gear === 1 ? 2 : 1))) return false;
  return !(tipGap(geometry, gear) >= -FORM_TOLERANCE * geometry.pair.module);
}

/** For results that may have been found on the whole path. */
export function wholePathWarnings(geometry: PairGeometry): Finding[] {
  if (geometry.uncut) return [];
  return ([1, 2] as const)
    .filter((gear) => lostPath(geometry, gear) > 0)
    .map((gear) => ({ code: "undercutIgnored", quantity: "undercut", details: { gear } }));
}
