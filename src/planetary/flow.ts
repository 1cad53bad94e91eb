import type { RatedLoad } from "../gear/spectrum/load.js";
import type { PlanetarySet } from "./geometry.js";

// How a stage's members turn, and the torques on them without losses.

type Counts = Pick<PlanetarySet, "sun" | "planet" | "ring" | "held">;

export interface OfMembers {
  readonly sun: number;
  readonly ring: number;
  readonly carrier: number;
}

export interface PlanetaryFlow {
  /** rad/s, positive the way that the fast member turns. */
  readonly speeds: OfMembers;
  /** The sun's as the carrier sees it, and a planet's on its pin. Neither has a sign. */
  readonly rollingSpeed: number;
  readonly planetSpeed: number;
  /** N·mm, without signs. The carrier's balances the other two. */
  readonly torques: OfMembers;
}

/** By Willis's equation, ns + k·nr = (1 + k)·nc. The load is the fast member's: the ring's if the sun is held. */
export function planetaryFlow(set: Counts, { torque, speed }: Pick<RatedLoad, "torque" | "speed">): PlanetaryFlow {
  const k = Math.abs(set.ring) / set.sun;
  const speeds = {
    ring: { sun: speed, ring: 0, carrier: speed / (1 + k) },
    sun: { sun: 0, ring: speed, carrier: (speed * k) / (1 + k) },
    carrier: { sun: speed, ring: -speed / k, carrier: 0 },
  }[set.held];
  const sun = set.held === "sun" ? torque / k : torque;
  const rollingSpeed = Math.abs(speeds.sun - speeds.carrier);
  return {
    speeds,
    rollingSpeed,
    planetSpeed: (rollingSpeed * set.sun) / set.planet,
    torques: { sun, ring: k * sun, carrier: (1 + k) * sun },
  };
}

/** The share of the power that passes through the teeth. The rest is carried round with the planets, with no loss. */
export function rollingShare(set: Counts): number {
  const { torques, rollingSpeed } = planetaryFlow(set, { torque: 1, speed: 1 });
  return torques.sun * rollingSpeed;
}
