import { Refusal } from "../findings.js";
import { TURN } from "../numerics/angles.js";
import { hasRollers, meanDiameter, type RadialBearing } from "./bearing.js";

// The life modification factor aISO of ISO 281:2007 (GOST 18855-2013), clause 9.

/** The low end of the standard's range of eC, for a mean diameter under 100 mm and from it on. */
export const CONTAMINATION = {
  high: { small: 0.6, large: 0.8 },
  normal: { small: 0.5, large: 0.6 },
  slight: { small: 0.3, large: 0.4 },
  typical: { small: 0.1, large: 0.2 },
  severe: { small: 0, large: 0 },
} as const;

export type Cleanliness = keyof typeof CONTAMINATION;

export interface BearingLubrication {
  /** At the working temperature, mm²/s. */
  readonly viscosity?: number | undefined;
  /** In place of the viscosity. */
  readonly kappa?: number | undefined;
  readonly cleanliness?: Cleanliness | undefined;
  /** In place of the cleanliness. */
  readonly eC?: number | undefined;
}

export interface LifeModification {
  /** ν1, mm²/s. Absent where κ is given. */
  readonly ratedViscosity: number | undefined;
  readonly kappa: number;
  readonly eC: number;
  readonly Cu: number;
  readonly aISO: number;
}

export const LEAST_KAPPA = 0.1;

/** ν1, mm²/s. */
export function ratedViscosity(speed: number, diameter: number): number {
  const rpm = (60 * speed) / TURN;
  return (rpm < 1000 ? 45_000 * rpm ** -0.83 : 4500 / Math.sqrt(rpm)) / Math.sqrt(diameter);
}

/** The balls' exponent of size is unconfirmed: the standard's copy shows 0.3, and 0.5 is the safer. */
function fatigueLoadLimit(roller: boolean, C0: number, diameter: number): number {
  const size = Math.min(1, 100 / diameter);
  return roller ? (C0 / 8.2) * size ** 0.3 : (C0 / 22) * Math.sqrt(size);
}

/** `load` is eC·Cu/P. */
export function lifeModificationFactor(roller: boolean, viscosityRatio: number, load: number): number {
  const [kappa, x] = [Math.min(4, viscosityRatio), Math.min(5, load)];
  const film = kappa ** (kappa < 0.4 ? 0.054381 : kappa < 1 ? 0.19087 : 0.071739);
  const relief = roller
    ? Math.max(0, 1.5859 - (kappa < 0.4 ? 1.3993 : 1.2348) / film) * x ** 0.4
    : Math.max(0, 2.5671 - (kappa < 0.4 ? 2.2649 : 1.9987) / film) ** 0.83 * Math.cbrt(x);
  return relief >= 1 ? 50 : Math.min(50, 0.1 * (1 - relief) ** (roller ? -9.185 : -9.3));
}

/** `C0` is that of the whole support. */
export function lifeModification(
  bearing: RadialBearing,
  given: BearingLubrication,
  { C0, P, speed }: { readonly C0: number | undefined; readonly P: number; readonly speed: number },
): LifeModification {
  function diameter(): number {
    const mean = meanDiameter(bearing);
    if (mean === undefined) throw new Refusal({ code: "needsBearingSize", quantity: "bore" });
    return mean;
  }
  const roller = hasRollers(bearing);
  const rated = given.kappa === undefined ? ratedViscosity(speed, diameter()) : undefined;
  const kappa = given.kappa ?? (given.viscosity ?? NaN) / (rated ?? NaN);
  if (kappa < LEAST_KAPPA) throw new Refusal({ code: "oilTooThin", quantity: "oil", value: kappa, limit: LEAST_KAPPA });
  if ((bearing.Cu ?? C0) === undefined) throw new Refusal({ code: "needsStaticRating", quantity: "C0" });
  const eC = given.eC ?? CONTAMINATION[given.cleanliness ?? "typical"][diameter() < 100 ? "small" : "large"];
  const Cu = bearing.Cu ?? fatigueLoadLimit(roller, C0 ?? NaN, diameter());
  return {
    ratedViscosity: rated,
    kappa,
    eC,
    Cu,
    aISO: lifeModificationFactor(roller, kappa, P > 0 ? (eC * Cu) / P : 0),
  };
}
