import { inverseInvolute, involute } from "../../numerics/involute.js";
import { findRoot } from "../../numerics/roots.js";
import type { Rack } from "../pair.js";

// The critical section of a tooth root, to ISO 6336-3 clause 6. Lengths are in normal modules, on the
// virtual spur gear of zn teeth. A shape that the tool can't cut gives NaN.

export interface RootSection {
  /** sFn, the tooth's thickness there. */
  readonly chord: number;
  /** ρF, the fillet's radius of curvature there. */
  readonly fillet: number;
  /** From the gear's axis along the tooth's centre line; negative in a ring. */
  readonly height: number;
}

/** The shaper cutter of a ring, as a virtual spur gear. */
export interface ShaperCutter {
  readonly teeth: number;
  readonly shift: number;
}

const SIXTY_DEGREES = Math.PI / 3;

/**
 * An external gear cut by a hob or a rack: the section where the fillets' tangents are at 30° to the tooth.
 * `protuberance` is spr, the undercut that the tool's protuberance leaves after grinding.
 */
export function hobbedSection(
  { alpha, addendum, clearance, rootRadius }: Rack,
  zn: number,
  x: number,
  protuberance = 0,
): RootSection {
  const dedendum = addendum + clearance;
  const E =
    Math.PI / 4 - dedendum * Math.tan(alpha) + (protuberance - (1 - Math.sin(alpha)) * rootRadius) / Math.cos(alpha);
  const G = rootRadius - dedendum + x;
  const H = (2 / zn) * (Math.PI / 2 - E) - SIXTY_DEGREES;
  const slope = (2 * G) / zn;
  let theta = -H;
  let correction = 1;
  for (let step = 0; step < 30 && Math.abs(correction) > 1e-7; step++) {
    const tangent = Math.tan(theta);
    correction = (theta - slope * tangent + H) / (1 - slope * (1 + tangent * tangent));
    theta -= correction;
  }
  const cosTheta = Math.abs(correction) > 1e-7 ? NaN : Math.cos(theta);
  const offset = G / cosTheta - rootRadius;
  return {
    chord: zn * Math.sin(SIXTY_DEGREES - theta) + Math.sqrt(3) * offset,
    fillet: rootRadius + (2 * G * G) / (cosTheta * (zn * cosTheta * cosTheta - 2 * G)),
    height: (zn * Math.cos(SIXTY_DEGREES - theta) + offset) / 2,
  };
}

/** A ring (zn < 0) cut by a shaper: the section where the fillets' tangents are at 60° to the tooth. */
export function shapedSection(rack: Rack, zn: number, x: number, { teeth, shift }: ShaperCutter): RootSection {
  const { alpha } = rack;
  const cuttingInvolute = involute(alpha) + (2 * (shift + x) * Math.tan(alpha)) / (teeth + zn);
  const spread = Math.cos(alpha) / Math.cos(cuttingInvolute > 0 ? inverseInvolute(cuttingInvolute) : NaN);
  const ringPitch = (zn / 2) * spread;
  const cutterPitch = (teeth / 2) * spread;

  // M is the centre of the rounding on the cutter's tip. A tip too narrow for the rack's radius is fully rounded.
  const cutterBase = (teeth / 2) * Math.cos(alpha);
  const cutterTip = teeth / 2 + rack.addendum + rack.clearance + shift;
  const angleOfM = (radius: number): number =>
    (Math.PI / 2 + 2 * shift * Math.tan(alpha)) / teeth -
    radius / cutterBase +
    involute(alpha) -
    involute(Math.acos(cutterBase / (cutterTip - radius)));
  const fullRound = (): number => (angleOfM(0) > 0 ? findRoot(angleOfM, 0, rack.rootRadius, 1e-7) : NaN);
  const tipRadius = angleOfM(rack.rootRadius) >= 0 ? rack.rootRadius : fullRound();
  const radiusOfM = cutterTip - tipRadius;
  const halfAngle = angleOfM(tipRadius);

  // ψ is between the cutting normal, which passes through M and the pitch point, and the pitch tangent.
  const startPsi = Math.PI / zn + SIXTY_DEGREES;
  const ratio = teeth / zn;
  const reach = cutterPitch / radiusOfM;
  let psi = startPsi;
  let correction = 1;
  for (let step = 0; step < 30 && Math.abs(correction) > 1e-9; step++) {
    const cosine = reach * Math.cos(psi);
    const residual = psi - Math.acos(cosine) + halfAngle + (psi - startPsi) / ratio;
    correction = residual / (1 + 1 / ratio - (reach * Math.sin(psi)) / Math.sqrt(1 - cosine * cosine));
    psi -= correction;
  }
  if (Math.abs(correction) > 1e-9) psi = NaN;
  const pitchPointToM = Math.sqrt(radiusOfM ** 2 - (cutterPitch * Math.cos(psi)) ** 2) - cutterPitch * Math.sin(psi);
  const relativePitch = (cutterPitch * ringPitch) / (cutterPitch + ringPitch);
  const toFillet = pitchPointToM + tipRadius;
  return {
    chord: 2 * (ringPitch * Math.sin(psi - SIXTY_DEGREES) - toFillet * Math.cos(SIXTY_DEGREES)),
    fillet: tipRadius + pitchPointToM ** 2 / (relativePitch * Math.sin(psi) + pitchPointToM),
    height: ringPitch * Math.cos(psi - SIXTY_DEGREES) - toFillet * Math.sin(SIXTY_DEGREES),
  };
}
