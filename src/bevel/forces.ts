import type { BevelGeometry } from "./geometry.js";

/** A flank of the pinion's spiral teeth. The wheel is loaded on the other. */
export type BevelFlank = "concave" | "convex";

/** What pushes on one gear at mid-face. `Fa` is positive away from the apex, and `Fr` toward the gear's own axis. */
export interface BevelThrust {
  readonly Fa: number;
  readonly Fr: number;
}

export interface BevelForces {
  /** Against the pinion's turning, and with the wheel's. */
  readonly Ft: number;
  readonly pinion: BevelThrust;
  readonly wheel: BevelThrust;
}

/** Of a driving pinion. Its rotation is as seen from its back, looking toward the apex. */
export const loadedFlank = (hand: "left" | "right", rotation: "cw" | "ccw"): BevelFlank =>
  (hand === "left") === (rotation === "cw") ? "concave" : "convex";

export const otherFlank = (flank: BevelFlank): BevelFlank => (flank === "concave" ? "convex" : "concave");

/** Under the pinion's torque, N·mm, with no friction. No published example confirms the spiral's terms. */
export function bevelForces({ pair, pinion, wheel }: BevelGeometry, torque: number, flank: BevelFlank): BevelForces {
  const Ft = (2 * torque) / pinion.dm;
  const apart = (Ft * Math.tan(pair.alpha)) / Math.cos(pair.spiral);
  const toHeel = (flank === "concave" ? Ft : -Ft) * Math.tan(pair.spiral);
  const thrust = (delta: number, along: number): BevelThrust => ({
    Fa: apart * Math.sin(delta) + along * Math.cos(delta),
    Fr: apart * Math.cos(delta) - along * Math.sin(delta),
  });
  return { Ft, pinion: thrust(pinion.delta, toHeel), wheel: thrust(wheel.delta, -toHeel) };
}
