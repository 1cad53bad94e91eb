import { Refusal } from "../../findings.js";
import { DEGREE } from "../../numerics/angles.js";
import { gearOf, type PairGeometry } from "../geometry.js";
import { interferes } from "../interference.js";
import { hasFullOverlap } from "../rating/overlap.js";
import { leastShift } from "../fillet.js";
import { isCutShort } from "../undercut.js";
import type { AgmaCase } from "./case.js";

/** Degrees. */
export const STEEPEST_HELIX = 50;

/** AGMA 908's own tables rate pairs that lose up to about this share of a base pitch to undercut. */
export const MOST_PATH_LOST = 0.1;

/** The pair with its whole path of contact, as AGMA 908 takes it. One that the standard doesn't cover is refused. */
export function agmaGeometry({ geometry: cut, pinion, wheel }: AgmaCase): PairGeometry {
  const geometry = cut.uncut ?? cut;
  const { pair, epsAlpha, epsBeta, beta } = geometry;
  if (pair.z2 < 0) throw new Refusal({ code: "agmaInternalPair", quantity: "z2" });
  if (pair.z2 < pair.z1) throw new Refusal({ code: "agmaPinionLarger", quantity: "z2" });
  if (pinion.material.iron ?? wheel.material.iron)
    throw new Refusal({ code: "agmaIron", quantity: `material${pinion.material.iron ? 1 : 2}` });
  if (beta > (STEEPEST_HELIX + 1e-9) * DEGREE)
    throw new Refusal({ code: "agmaSteepHelix", quantity: "helix", value: beta / DEGREE, limit: STEEPEST_HELIX });
  if (cut.uncut && (interferes(geometry) || epsAlpha - cut.epsAlpha > MOST_PATH_LOST)) {
    const gear = isCutShort(cut, 1) ? 1 : 2;
    const limit = leastShift(cut, gearOf(cut, gear));
    throw new Refusal({ code: "agmaUndercut", quantity: `x${gear}`, limit, details: { gear } });
  }
  if (epsAlpha > 2) throw new Refusal({ code: "agmaHighContactRatio", quantity: "ha", value: epsAlpha });
  if (epsAlpha < 1 && !hasFullOverlap(epsBeta))
    throw new Refusal({ code: "agmaLowContactRatio", quantity: "x1", value: epsAlpha });
  return geometry;
}
