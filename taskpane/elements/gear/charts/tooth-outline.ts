import { filletPoint, filletStart, type FlankPoint, formRadius } from "../../../../src/gear/fillet.js";
import { type Gear, gearOf, type PairGeometry } from "../../../../src/gear/geometry.js";
import { halfToothAngle } from "../../../../src/gear/tooth.js";
import type { Point } from "../../../charts/chart.js";
import { evenly } from "../../../charts/shapes.js";

// The transverse section about the pitch point, in mm: the pinion is below, and drives to the right. A ring's
// radii and angles are negative, which lets one set of formulas draw both kinds of wheel.

const FLANK_STEPS = 14;

/** Teeth drawn to either side of the one in contact. */
const REACH = 5;

const workingRadius = ({ alphaW }: PairGeometry, { rb }: Gear): number => rb / Math.cos(alphaW);

function place(geometry: PairGeometry, gear: 1 | 2, { radius, angle }: FlankPoint): Point {
  const height = radius * Math.cos(angle) - workingRadius(geometry, gearOf(geometry, gear));
  return { x: radius * Math.sin(angle), y: gear === 1 ? height : -height };
}

/** From the root to the tip. A ring's fillet depends on its cutter, and is left out. */
function flank(geometry: PairGeometry, gear: Gear): FlankPoint[] {
  const isRing = gear.z < 0;
  const slopes = isRing ? [] : evenly(Math.PI / 2, filletStart(geometry, gear), FLANK_STEPS);
  const radii = evenly(isRing ? gear.rf : formRadius(geometry, gear), gear.ra, FLANK_STEPS);
  const points = [
    ...slopes.map((slope) => filletPoint(geometry, gear, slope)),
    ...radii.map((radius) => ({ radius, angle: halfToothAngle(geometry, gear, radius) })),
  ];
  // A pointed tooth ends where its flanks cross, and two fillets end where they meet.
  return points
    .filter(({ radius, angle }) => radius <= gear.ra + 1e-9 && angle * gear.z >= 0)
    .map(({ radius, angle }) => ({ radius, angle: Math.min(angle * gear.z, Math.PI) / gear.z }));
}

/** A closed outline of the teeth near the mesh, at the instant when a pair touches at the pitch point. */
export function toothOutline(geometry: PairGeometry, gear: 1 | 2): Point[] {
  const own = gearOf(geometry, gear);
  const rising = flank(geometry, own);
  const inContact = (gear === 1 ? -1 : 1) * halfToothAngle(geometry, own, workingRadius(geometry, own));
  const count = Math.min(Math.abs(own.z), 2 * REACH + 1);
  const centres = Array.from(
    { length: count },
    (_, i) => inContact + (2 * Math.PI * (i - Math.floor(count / 2))) / own.z,
  );
  const teeth = centres.flatMap((centre) => [
    ...rising.map(({ radius, angle }) => ({ radius, angle: centre - angle })),
    ...rising.map(({ radius, angle }) => ({ radius, angle: centre + angle })).reverse(),
  ]);
  const behind = own.rf - 12 * geometry.pair.module;
  const back = centres.map((angle) => ({ radius: own.z > 0 ? Math.max(0, behind) : behind, angle })).reverse();
  return [...teeth, ...(count === own.z ? [] : back)].map((point) => place(geometry, gear, point));
}

/** The stretch of a gear's working circle that is near the mesh. */
export function workingArc(geometry: PairGeometry, gear: 1 | 2): Point[] {
  const own = gearOf(geometry, gear);
  const half = Math.min(Math.PI, (2 * Math.PI * REACH) / Math.abs(own.z));
  return evenly(-half, half, 60).map((angle) => place(geometry, gear, { radius: workingRadius(geometry, own), angle }));
}

/** The point ρ1 of the line of action. */
export function onLineOfAction({ pinion, alphaW }: PairGeometry, rho1: number): Point {
  const fromPitchPoint = rho1 - pinion.rb * Math.tan(alphaW);
  return { x: fromPitchPoint * Math.cos(alphaW), y: fromPitchPoint * Math.sin(alphaW) };
}
