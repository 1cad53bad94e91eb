import { type Finding, Refusal } from "../findings.js";

// A cylindrical worm and its wheel, with shafts at 90°: GOST 19650.

/** An Archimedean worm, ZA, has its pressure angle in the axial section. The others have it in the normal one. */
export type WormForm = "ZA" | "ZN" | "ZI";

export interface WormPair {
  /** The worm's starts, and the wheel's teeth. */
  readonly z1: number;
  readonly z2: number;
  /** Axial. */
  readonly module: number;
  /** The worm's reference diameter over the module. */
  readonly q: number;
  /** It changes only the wheel. */
  readonly x: number;
  readonly form: WormForm;
  readonly alpha: number;
  /** In modules. */
  readonly clearance: number;
  readonly ground: boolean;
}

export interface WormGeometry {
  readonly pair: WormPair;
  readonly u: number;
  readonly aw: number;
  /** The lead angle on the reference cylinder, and on the working one. */
  readonly gamma: number;
  readonly gammaW: number;
  readonly alphaN: number;
  readonly d1: number;
  readonly dw1: number;
  readonly da1: number;
  readonly df1: number;
  readonly d2: number;
  /** At the throat. */
  readonly da2: number;
  readonly df2: number;
}

export function wormGeometry(pair: WormPair): WormGeometry {
  const { z1, z2, module, q, x, form, alpha, clearance } = pair;
  const dedendum = 1 + clearance;
  if (q <= 2 * dedendum) throw new Refusal({ code: "wormNoCore", quantity: "q", value: q, limit: 2 * dedendum });
  const gamma = Math.atan(z1 / q);
  return {
    pair,
    u: z2 / z1,
    aw: (module * (q + z2 + 2 * x)) / 2,
    gamma,
    gammaW: Math.atan(z1 / (q + 2 * x)),
    alphaN: form === "ZA" ? Math.atan(Math.tan(alpha) * Math.cos(gamma)) : alpha,
    d1: module * q,
    dw1: module * (q + 2 * x),
    da1: module * (q + 2),
    df1: module * (q - 2 * dedendum),
    d2: module * z2,
    da2: module * (z2 + 2 + 2 * x),
    df2: module * (z2 - 2 * dedendum + 2 * x),
  };
}

/** The most that the wheel may measure across its rim's corners. */
export const wormWheelOutside = ({ da2, pair }: WormGeometry): number => da2 + (6 * pair.module) / (pair.z1 + 2);

export const wormWheelWidest = ({ da1, pair }: WormGeometry): number => (pair.z1 < 4 ? 0.75 : 0.67) * da1;

/** The longest of the handbook's rows on each side of no shift. A grinding wheel spoils both ends, so it needs more. */
export function wormThreadLength({ pair: { z1, z2, module, x, ground } }: WormGeometry): number {
  const [few, many] = x > 0 ? [12 + 0.1 * z2, 13 + 0.1 * z2] : [11 + 0.06 * z2, 12.5 + 0.09 * z2];
  const runOut = module < 10 ? 25 : module <= 16 ? 35 : 50;
  return module * (z1 > 2 ? many : few) + (ground ? runOut : 0);
}

export function wormGeometryWarnings({ pair: { z2, q } }: WormGeometry): Finding[] {
  const warnings: Finding[] = [];
  if (z2 < 28 || z2 > 80) warnings.push({ code: "wormWheelTeeth", quantity: "z2", value: z2 });
  if (q < z2 / 4) warnings.push({ code: "wormSlender", quantity: "q", value: q, limit: z2 / 4 });
  return warnings;
}
