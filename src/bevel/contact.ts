import { Refusal } from "../findings.js";
import type { IsoFigures } from "../gear/iso/case.js";
import type { BevelCase } from "./case.js";
import { type VirtualPair, virtualPair } from "./virtual-pair.js";

// How the teeth share the load, whatever it is: ISO 10300-1 annex A, and the factors of parts 2 and 3 that follow.

/** `lm` is the middle line of contact, and `rho` the reduced radius of curvature across it. */
export interface BevelContact extends IsoFigures<
  "epsBeta" | "epsGamma" | "lm" | "rho" | "ZMB" | "ZLS" | "Yeps" | "YBS"
> {
  readonly virtual: VirtualPair;
}

/** Of the load's fall from the middle of the zone of action to its edge. That for high crowning is unconfirmed. */
export const CROWNING_EXPONENTS = { low: 3, high: 1.5 } as const;

/** Past this length of a tooth over its depth, YBS's fitted curves run away. The bound is ours. */
export const LONGEST_BEVEL_TOOTH = 15;

function requireMesh({ pinion, wheel, epsAlpha }: VirtualPair, epsBeta: number): void {
  for (const gear of [1, 2] as const) {
    const own = gear === 1 ? pinion : wheel;
    if (own.tipThickness <= 0) throw new Refusal({ code: "bevelPointed", quantity: "x1", details: { gear } });
    if ((gear === 1 ? wheel : pinion).tipPath >= own.basePath)
      throw new Refusal({ code: "bevelInterference", quantity: "x1", details: { gear } });
  }
  if (epsAlpha >= 2 || epsAlpha <= (epsBeta < 1 ? 1 : 0))
    throw new Refusal({ code: "bevelContactRatio", quantity: "ha", value: epsAlpha });
}

/** YBS: a spiral tooth's line of contact loads only a part of its root. */
function spiralFactor({ pair: { spiral, width }, pinion }: BevelCase["geometry"], carrying: number): number {
  if (spiral === 0) return 1;
  const k = width / ((pinion.ham + pinion.hfm) * Math.cos(spiral));
  if (k > LONGEST_BEVEL_TOOTH) throw new Refusal({ code: "bevelLongTeeth", quantity: "width", value: k });
  const a1 = -0.0182 * k * k + 0.4736 * k - 0.32;
  const a2 = -0.0032 * k * k + 0.0526 * k + 0.712;
  const a3 = -0.005 * k * k + 0.085 * k + 0.54;
  return 1 + (Math.max(0, a1) / a3) * (carrying / width - 1.05 * a2) ** 2;
}

export function bevelContact({ geometry, conditions: given }: BevelCase): BevelContact {
  const { width, spiral, alpha } = geometry.pair;
  const virtual = virtualPair(geometry);
  const { alphaT, betaB, pitch, path, epsAlpha, pinion, wheel } = virtual;
  const be = given.pattern_width * width;
  const epsBeta = (be * Math.sin(spiral)) / (Math.PI * geometry.mn);
  requireMesh(virtual, epsBeta);
  const overlap = Math.min(1, epsBeta);

  // A line of contact is placed by `f`, its distance from the middle of the zone of action in the transverse section.
  const slope = Math.tan(betaB);
  const reach = (path + be * slope) / 2;
  const along = (rise: number): number => Math.min(be, Math.max(0, rise / slope + be / 2));
  const outward = (f: number): number => Math.min(1, Math.abs(f) / reach);
  function lengthAt(f: number): number {
    const whole = spiral === 0 ? be : (along(f + path / 2) - along(f - path / 2)) / Math.cos(betaB);
    return whole * (1 - Math.sqrt(1 - outward(f) ** 2) * (1 - Math.sqrt(given.pattern_width)));
  }
  const loadAt = (f: number): number => lengthAt(f) * (1 - outward(f) ** CROWNING_EXPONENTS[given.profile_crowning]);
  const middle = -pitch * (1 - epsAlpha / 2) * (1 - overlap);
  const lm = lengthAt(middle);
  const onMiddle = loadAt(middle);

  const F1 = 2 + (epsAlpha - 2) * overlap;
  const rolls =
    (pinion.tipRoll - (F1 * Math.PI) / pinion.zv) * (wheel.tipRoll - ((2 * epsAlpha - F1) * Math.PI) / wheel.zv);
  const inclination = Math.atan(Math.tan(spiral) * Math.sin(alpha));
  const inProfile = (Math.sin(alpha) * pinion.dv * wheel.dv) / (2 * (pinion.dv + wheel.dv));
  return {
    virtual,
    epsBeta,
    epsGamma: epsAlpha + epsBeta,
    lm,
    rho: inProfile * (Math.cos(inclination) / Math.cos(spiral)) ** 2,
    ZMB: given.ZMB ?? Math.tan(alphaT) / Math.sqrt(rolls),
    ZLS: given.ZLS ?? Math.sqrt(onMiddle / (loadAt(middle - pitch) + onMiddle + loadAt(middle + pitch))),
    Yeps: given.Yeps ?? 0.25 + 0.75 / epsAlpha - overlap * (0.75 / epsAlpha - 0.375),
    YBS: given.YBS ?? spiralFactor(geometry, lm * Math.cos(betaB)),
  };
}
