import { SLACK } from "../gear/design/teeth.js";
import type { Stretch } from "./frame.js";
import { type Body, runsAcross, type ShaftShape } from "./shape.js";

const overlap = ([from, to]: Stretch, [start, stop]: Stretch): boolean =>
  Math.min(to, stop) - Math.max(from, start) > SLACK;

/** A body on a shaft that runs across the others is taken as the box that holds it. */
function roomAcross({ axis, height = 0 }: ShaftShape, crossing: Body, other: ShaftShape, disc: Body): number {
  const { radius, stretch } = crossing;
  const isMesh = crossing.stage !== undefined && crossing.stage === disc.stage && disc.kind === "wheel";
  if (isMesh || !overlap([axis - radius, axis + radius], disc.stretch)) return Infinity;
  const along = Math.max(0, stretch[0] - other.axis, other.axis - stretch[1]);
  return Math.hypot(along, Math.max(0, Math.abs(height) - radius)) - disc.radius;
}

/** The least room between two shafts with all that they carry, the teeth in mesh aside. */
function roomBetween(one: ShaftShape, other: ShaftShape): number {
  if (runsAcross(one))
    return Math.min(...one.bodies.flatMap((first) => other.bodies.map((each) => roomAcross(one, first, other, each))));
  const distance = Math.abs(one.axis - other.axis);
  let least = Infinity;
  for (const first of one.bodies) {
    for (const second of other.bodies) {
      const isMesh = first.stage !== undefined && first.stage === second.stage;
      if (!isMesh && overlap(first.stretch, second.stretch))
        least = Math.min(least, distance - first.radius - second.radius);
    }
  }
  return least;
}

/** For each stage, the least room between its wheel's shaft and any shaft before it. A larger stage would give more. */
export function clearances(shapes: readonly ShaftShape[]): number[] {
  return shapes
    .slice(1)
    .map((shape, index) => Math.min(...shapes.slice(0, index + 1).map((each) => roomBetween(each, shape))));
}
