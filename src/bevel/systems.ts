import { Refusal } from "../findings.js";
import type { BevelPair } from "./pair.js";

/** In modules. The smaller gear's shift is `shift`·(1 − 1/ua²), and by GOST 19624 that over √z. */
export const BEVEL_SYSTEMS = {
  plain: { ha: 1, c: 0.25, shift: 0 },
  gleason: { ha: 1, c: 0.188, shift: 0.46 },
  /** Unconfirmed. */
  gleason_spiral: { ha: 0.85, c: 0.188, shift: 0.39 },
  /** Unconfirmed. */
  gost: { ha: 1, c: 0.2, shift: 2 },
  /** The shift is unconfirmed, though it gives that of ISO 23509's example. */
  iso: { ha: 1, c: 0.25, shift: 0.58 },
} as const;

export interface BevelProportions {
  readonly addendum: number;
  readonly clearance: number;
  readonly x1: number;
}

/** `virtualRatio` is ua², the ratio of the virtual gears. */
export function bevelProportions(pair: BevelPair, virtualRatio: number): BevelProportions {
  const { system, spiral, z1, z2 } = pair;
  const isGost = system === "gost";
  if (isGost && spiral > 0) throw new Refusal({ code: "bevelGostSpiral", quantity: "system" });
  if (isGost && pair.x1 === undefined && Math.abs(Math.cos(pair.shaftAngle)) > 1e-9)
    throw new Refusal({ code: "bevelGostShift", quantity: "x1" });

  const { ha, c, shift } = BEVEL_SYSTEMS[system === "gleason" && spiral > 0 ? "gleason_spiral" : system];
  const imbalance = z2 >= z1 ? 1 - 1 / virtualRatio : virtualRatio - 1;
  const { addendum = ha, clearance = c, x1 = (shift * imbalance) / (isGost ? Math.sqrt(Math.min(z1, z2)) : 1) } = pair;
  if (Math.abs(x1) >= addendum) throw new Refusal({ code: "bevelShift", quantity: "x1", value: x1, limit: addendum });
  return { addendum, clearance, x1 };
}
