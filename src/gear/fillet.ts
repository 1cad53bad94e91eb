import { findRoot } from "../numerics/roots.js";
import { curvatureRadius, type Gear, gearOf, type PairGeometry } from "./geometry.js";
import type { Rack } from "./pair.js";
import { halfToothAngle } from "./tooth.js";

// The foot of a tooth, as a hob or rack cutter of the basic rack's shape leaves it.

/** A point of a flank in the transverse section; the angle is from the tooth's centre line. */
export interface FlankPoint {
  readonly radius: number;
  readonly angle: number;
}

/** hl, how far the tool's straight flank reaches below its datum line, in modules. */
export function straightFlank({ addendum, clearance, rootRadius, alpha }: Rack): number {
  return addendum + clearance - rootRadius * (1 - Math.sin(alpha));
}

/** How far, in modules, contact may pass the form circle: the fillet leaves the involute on a tangent. */
export const FORM_TOLERANCE = 0.002;

/** The root radius at which the rack's two fillets meet in one full round, in modules. */
export function fullRootRadius({ addendum, clearance, alpha }: Rack): number {
  return ((Math.PI / 4 - (addendum + clearance) * Math.tan(alpha)) * Math.cos(alpha)) / (1 - Math.sin(alpha));
}

/** The shift that each further tooth saves an external gear before it is undercut. */
function shiftPerTooth({ alphaT, beta }: PairGeometry): number {
  return Math.sin(alphaT) ** 2 / (2 * Math.cos(beta));
}

/** x_min, the least shift at which an external gear is cut without undercut. */
export function leastShift(geometry: PairGeometry, { z, rack }: Gear): number {
  return straightFlank(rack) - z * shiftPerTooth(geometry);
}

/** z_min, the fewest teeth that are cut without undercut at the gear's shift; not rounded. */
export function leastTeeth(geometry: PairGeometry, { x, rack }: Gear): number {
  return Math.max(0, (straightFlank(rack) - x) / shiftPerTooth(geometry));
}

/**
 * The point of an external gear's fillet that the tool's tip round cuts where its normal makes the angle
 * `slope` with the datum line: from the pressure angle at the flank to a right angle at the root.
 */
export function filletPoint({ pair, beta }: PairGeometry, { r, x, rack }: Gear, slope: number): FlankPoint {
  const { addendum, clearance, rootRadius, alpha } = rack;
  const centreDepth = addendum + clearance - rootRadius;
  const centreAcross = Math.PI / 4 + centreDepth * Math.tan(alpha) + rootRadius / Math.cos(alpha);
  const across = ((centreAcross - rootRadius * Math.cos(slope)) * pair.module) / Math.cos(beta);
  const height = (x - centreDepth - rootRadius * Math.sin(slope)) * pair.module;
  // The tool cuts at the instant when this normal passes through the pitch point.
  const fromPitchPoint = (height * Math.cos(beta)) / Math.tan(slope);
  return {
    radius: Math.hypot(fromPitchPoint, r + height),
    angle: Math.atan2(fromPitchPoint, r + height) + (across - fromPitchPoint) / r,
  };
}

/** The `slope` at which the fillet meets the involute. On an undercut gear it cuts across it. */
export function filletStart(geometry: PairGeometry, gear: Gear): number {
  const { alpha } = geometry.pair.rack;
  if (gear.x >= leastShift(geometry, gear)) return alpha;
  const cutsInto = (slope: number): number => {
    const { radius, angle } = filletPoint(geometry, gear, slope);
    return radius < gear.rb || angle < halfToothAngle(geometry, gear, radius) ? 1 : -1;
  };
  return findRoot((slope) => (slope === alpha ? -1 : cutsInto(slope)), alpha, Math.PI / 2, 1e-14);
}

/**
 * The radius at which the involute gives way to the fillet, signed like the gear. A ring's depends on its
 * shaper cutter, so it is taken at the depth of the rack's straight flank.
 */
export function formRadius(geometry: PairGeometry, gear: Gear): number {
  if (gear.z < 0) return gear.r - (straightFlank(gear.rack) - gear.x) * geometry.pair.module;
  return filletPoint(geometry, gear, filletStart(geometry, gear)).radius;
}

/** The radius nearest the root that the mate's tip touches, signed like the gear. */
export function activeRootRadius({ pinion, wheel, entry, exit, lineOfAction }: PairGeometry, gear: 1 | 2): number {
  if (gear === 1) return Math.hypot(pinion.rb, Math.max(0, entry));
  const side = Math.sign(wheel.z);
  return side * Math.hypot(wheel.rb, Math.max(0, side * (lineOfAction - exit)));
}

/** How far above a gear's form circle its contact ends, in modules; negative on the fillet. */
export function filletMargin(geometry: PairGeometry, gear: 1 | 2): number {
  return (activeRootRadius(geometry, gear) - formRadius(geometry, gearOf(geometry, gear))) / geometry.pair.module;
}

/** The mate's tip diameter at which contact would start exactly on the gear's form circle. */
export function clearingTipDiameter(geometry: PairGeometry, gear: Gear, mate: Gear): number {
  const { lineOfAction, pair } = geometry;
  const form = Math.sign(gear.z) * curvatureRadius(formRadius(geometry, gear), gear.rb);
  return 2 * Math.abs(Math.sign(mate.z) * Math.hypot(mate.rb, lineOfAction - form) + pair.rounding * pair.module);
}
