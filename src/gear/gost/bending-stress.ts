import { Refusal } from "../../findings.js";
import { DEGREE } from "../../numerics/angles.js";
import { gostVirtualTeeth } from "../dimensions.js";
import { gearOf, type PairGeometry } from "../geometry.js";
import { hasFullOverlap } from "../rating/overlap.js";

/** YFS, for an external tooth cut by the standard rack. Some textbooks print 27.9 for the 29.7 (unconfirmed). */
export function gostFormFactor(geometry: PairGeometry, gear: 1 | 2): number {
  const which = gearOf(geometry, gear);
  const { x } = which;
  const YFS = 3.47 + (13.2 - 29.7 * x) / gostVirtualTeeth(geometry, which) + 0.092 * x ** 2;
  if (YFS > 2) return YFS;
  throw new Refusal({ code: "gostBeyondFormula", quantity: `x${gear}`, value: x, details: { factor: `YFS${gear}` } });
}

/** Yβ: table 13, item 7. */
export function gostHelixFactor({ beta, epsBeta }: PairGeometry): number {
  return Math.max(0.7, 1 - (epsBeta * beta) / (120 * DEGREE));
}

/** Yε: table 13, item 8. */
export function gostOverlapFactor({ beta, epsAlpha, epsBeta }: PairGeometry): number {
  if (beta === 0) return 1;
  return hasFullOverlap(epsBeta) ? 1 / epsAlpha : 0.2 + 0.8 / epsAlpha;
}
