import { type Finding, Refusal } from "../findings.js";
import { pairGeometry, type PairGeometry } from "./geometry.js";
import type { GearPair } from "./pair.js";

/** No cure is sought beyond this shift. */
const LARGEST_SHIFT = 3;

const clearsPinion = ({ entry, wheel }: PairGeometry): boolean => entry > 0 && (wheel.z > 0 || wheel.ra < wheel.rb);

const clearsWheel = ({ exit, lineOfAction, wheel }: PairGeometry): boolean => wheel.z < 0 || exit < lineOfAction;

export const interferes = (geometry: PairGeometry): boolean => !clearsPinion(geometry) || !clearsWheel(geometry);

/** Contact that would start or end inside a base circle, with the least change of shift that cures it. */
export function interference(geometry: PairGeometry): Finding | undefined {
  const { pair } = geometry;
  if (!clearsPinion(geometry)) {
    if (pair.z2 < 0) return ringInterference(pair);
    const cure = cureBy(pair, "x1", 1, clearsPinion);
    return cure ? { code: "pinionInterference", ...cure } : incurable(pair, "x1");
  }
  if (clearsWheel(geometry)) return undefined;
  const cure = cureBy(pair, "x2", 1, clearsWheel);
  return cure ? { code: "wheelInterference", ...cure } : incurable(pair, "x2");
}

/** Either shift may cure it. The pinion's usually needs far less, but can't lift a ring's tip out of its base circle. */
function ringInterference(pair: GearPair): Finding {
  const byRing = cureBy(pair, "x2", -1, clearsPinion);
  const byPinion = cureBy(pair, "x1", 1, clearsPinion);
  const onPinion = (byPinion?.limit ?? Infinity) - pair.x1 < pair.x2 - (byRing?.limit ?? -Infinity);
  const cure = onPinion ? byPinion : byRing;
  if (!cure) return incurable(pair, "x2");
  return { code: "ringInterference", ...cure, details: { ...cure.details, bound: onPinion ? "x1 ≥" : "x2 ≤" } };
}

function incurable(pair: GearPair, shift: "x1" | "x2"): Finding {
  return { code: "incurableInterference", quantity: shift, value: pair[shift], details: { z1: pair.z1, z2: pair.z2 } };
}

/** The nearest shift, in hundredths, at which the teeth clear. */
interface Cure {
  readonly quantity: "x1" | "x2";
  readonly value: number;
  readonly limit: number;
  readonly details: { readonly z1: number; readonly z2: number };
}

function cureBy(
  pair: GearPair,
  shift: "x1" | "x2",
  direction: 1 | -1,
  clears: (geometry: PairGeometry) => boolean,
): Cure | undefined {
  const cures = (hundredths: number): boolean => {
    try {
      return clears(pairGeometry({ ...pair, [shift]: (direction * hundredths) / 100 }));
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  };
  const details = { z1: pair.z1, z2: pair.z2 };
  const start = Math.floor(direction * pair[shift] * 100);
  for (let coarse = start + 10; coarse <= LARGEST_SHIFT * 100; coarse += 10) {
    if (!cures(coarse)) continue;
    let least = coarse;
    while (least > start && cures(least - 1)) least--;
    return { quantity: shift, value: pair[shift], limit: (direction * least) / 100, details };
  }
  return undefined;
}
