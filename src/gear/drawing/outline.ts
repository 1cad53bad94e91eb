// A gear's transverse section as it is cut.

import { Refusal } from "../../findings.js";
import { TURN } from "../../numerics/angles.js";
import { findRoot } from "../../numerics/roots.js";
import { thinnedGear } from "../accuracy/thinning.js";
import { filletPoint, filletStart, type FlankPoint, formRadius, fullRootRadius } from "../fillet.js";
import { curvatureRadius, type Gear, gearOf, type PairGeometry } from "../geometry.js";
import { halfToothAngle, tipThickness } from "../tooth.js";

export interface SectionPoint {
  readonly x: number;
  readonly y: number;
}

/** A stretch of the outline, from 0 to 1. Radii and angles are positive, for a ring too. */
type Curve = (along: number) => FlankPoint;

const between = (from: number, to: number, along: number): number => from + (to - from) * along;

/** With the tooth's centre line along y. */
const toPlane = ({ radius, angle }: FlankPoint): SectionPoint => ({
  x: radius * Math.sin(angle),
  y: radius * Math.cos(angle),
});

const arc =
  (radius: number, from: number, to: number): Curve =>
  (along) => ({ radius, angle: between(from, to, along) });

/** From the tip to a radius, evenly in the radius of curvature, which stays smooth down to the base circle. */
function involuteFlank(geometry: PairGeometry, gear: Gear, end: number): Curve {
  return (along) => {
    const radius = Math.hypot(
      gear.rb,
      between(curvatureRadius(gear.ra, gear.rb), curvatureRadius(end, gear.rb), along),
    );
    return { radius, angle: Math.abs(halfToothAngle(geometry, gear, radius)) };
  };
}

/** The involute, and the trochoid that the tool's tip round leaves. */
function hobbedFlank(geometry: PairGeometry, gear: Gear): Curve[] {
  const start = filletStart(geometry, gear);
  const fillet: Curve = (along) => filletPoint(geometry, gear, between(start, Math.PI / 2, along));
  return [involuteFlank(geometry, gear, fillet(0).radius), fillet];
}

/** A ring's fillet depends on its cutter. This is the largest round, up to the rack's, that spares the working flank. */
function ringFlank(geometry: PairGeometry, gear: Gear): Curve[] {
  const [root, base, form] = [-gear.rf, -gear.rb, -formRadius(geometry, gear)];
  const centreOf = (round: number): FlankPoint => ({
    radius: root - round,
    angle: -halfToothAngle(geometry, gear, root - round) + round / base,
  });
  const touchesAt = (round: number): number => Math.hypot(base, curvatureRadius(root - round, base) + round);
  const room = (round: number): number => Math.min(-Math.PI / gear.z - centreOf(round).angle, touchesAt(round) - form);
  const largest = gear.rack.rootRadius * geometry.pair.module;
  const round = room(largest) >= 0 ? largest : room(0) > 0 ? findRoot(room, 0, largest) : 0;
  const centre = centreOf(round);
  // Seen from the round's centre, the flank lies this far round from the root.
  const sweep = Math.asin(base / centre.radius);
  const fillet: Curve = (along) => {
    const [across, out] = [
      -round * Math.sin(sweep * (1 - along)),
      centre.radius + round * Math.cos(sweep * (1 - along)),
    ];
    return { radius: Math.hypot(across, out), angle: centre.angle + Math.atan2(across, out) };
  };
  return [involuteFlank(geometry, gear, touchesAt(round)), fillet];
}

/** Points of a curve, but for its start, whose chords stay within a tolerance of it. */
function sample(curve: Curve, tolerance: number, from = 0, to = 1): FlankPoint[] {
  const [a, b] = [toPlane(curve(from)), toPlane(curve(to))];
  const chord = Math.hypot(b.x - a.x, b.y - a.y);
  if (chord < 1e-9) return [];
  const strays = (share: number): boolean => {
    const { x, y } = toPlane(curve(between(from, to, share)));
    // Between the points that are tried it may stray a little further.
    return Math.abs((x - a.x) * (b.y - a.y) - (y - a.y) * (b.x - a.x)) > 0.9 * tolerance * chord;
  };
  if (![0.25, 0.5, 0.75].some(strays)) return [curve(to)];
  const middle = (from + to) / 2;
  return [...sample(curve, tolerance, from, middle), ...sample(curve, tolerance, middle, to)];
}

export interface OutlineRequest {
  /** On the tooth's thickness, in µm: negative thins it. */
  readonly allowance: number;
  /** The farthest that a chord may lie from the true outline. */
  readonly tolerance: number;
}

/** From the corner of a tooth's tip to the foot of its fillet. */
export function cutFlank(geometry: PairGeometry, gear: 1 | 2, { allowance, tolerance }: OutlineRequest): FlankPoint[] {
  const thinned = thinnedGear(geometry, gearOf(geometry, gear), allowance);
  const refused = { quantity: `x${gear}`, details: { gear } };
  const fullRound = fullRootRadius(thinned.rack);
  if (fullRound < 0) throw new Refusal({ code: "noToolTip", ...refused, quantity: "alpha" });
  // No tool has a round larger than its tip holds.
  const own = { ...thinned, rack: { ...thinned.rack, rootRadius: Math.min(thinned.rack.rootRadius, fullRound) } };
  if (own.z > 0 && own.rf <= 0) throw new Refusal({ code: "noRoot", ...refused, value: gearOf(geometry, gear).x });
  if (formRadius(geometry, own) >= own.ra) throw new Refusal({ code: "flankCutAway", ...refused });
  const tip = tipThickness(geometry, own);
  if (tip <= 0) throw new Refusal({ code: "pointedTip", ...refused, value: tip });

  const corner = { radius: Math.abs(own.ra), angle: Math.abs(halfToothAngle(geometry, own, own.ra)) };
  const curves = own.z > 0 ? hobbedFlank(geometry, own) : ringFlank(geometry, own);
  const flank = [corner, ...curves.flatMap((curve) => sample(curve, tolerance))];
  if (flank.some(({ angle }) => angle <= 0)) throw new Refusal({ code: "flankCutAway", ...refused });
  if (flank.some(({ angle }) => angle * Math.abs(own.z) > Math.PI + 1e-9))
    throw new Refusal({ code: "noToolTip", ...refused, quantity: "alpha" });
  return flank;
}

/** One pitch of the outline, which ends at the corner where the next tooth's starts. */
function cutPitch(geometry: PairGeometry, gear: 1 | 2, request: OutlineRequest): FlankPoint[] {
  const pitch = TURN / Math.abs(gearOf(geometry, gear).z);
  const falling = cutFlank(geometry, gear, request);
  const rising = falling.map(({ radius, angle }) => ({ radius, angle: pitch - angle })).reverse();
  const [corner, foot] = [falling[0], falling.at(-1)] as [FlankPoint, FlankPoint];
  return [
    ...sample(arc(corner.radius, -corner.angle, corner.angle), request.tolerance),
    ...falling.slice(1),
    ...sample(arc(foot.radius, foot.angle, pitch - foot.angle), request.tolerance),
    ...rising.slice(1),
  ];
}

/** The closed outline about the gear's axis, clockwise, with a tooth on the y axis. The first point is not repeated. */
export function cutOutline(geometry: PairGeometry, gear: 1 | 2, request: OutlineRequest): SectionPoint[] {
  const teeth = Math.abs(gearOf(geometry, gear).z);
  const points = cutPitch(geometry, gear, request);
  return Array.from({ length: teeth }, (_, tooth) =>
    points.map(({ radius, angle }) => toPlane({ radius, angle: angle + (TURN * tooth) / teeth })),
  ).flat();
}
