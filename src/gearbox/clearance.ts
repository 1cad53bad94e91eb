import { SLACK } from "../gear/design/teeth.js";
import type { Stretch } from "./frame.js";
import type { ShaftShape } from "./shaft-shape.js";

const overlap = ([from, to]: Stretch, [start, stop]: Stretch): boolean =>
  Math.min(to, stop) - Math.max(from, start) > SLACK;

/** The least room between two shafts with all that they carry, the teeth in mesh aside. */
function roomBetween(one: ShaftShape, other: ShaftShape): number {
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
