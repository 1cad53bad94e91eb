import { Refusal } from "../findings.js";
import { DEGREE } from "../numerics/angles.js";
import { interpolateTable } from "../numerics/interpolate.js";
import type { RadialBearing } from "./bearing.js";

// The factors of the equivalent loads: ISO 281 (GOST 18855-2013, table 3) and ISO 76 (GOST 18854-94).

/** For the ball bearings whose contact angle grows with the axial load: e and Y against f0·Fa/C0. */
export const SHALLOW_FACTORS = {
  0: {
    X: 0.56,
    load: [0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89],
    e: [0.19, 0.22, 0.26, 0.28, 0.3, 0.34, 0.38, 0.42, 0.44],
    Y: [2.3, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1],
  },
  12: {
    X: 0.45,
    load: [0.176, 0.353, 0.706, 1.042, 1.412, 2.116, 3.528, 5.29, 7.056],
    e: [0.33, 0.35, 0.39, 0.41, 0.43, 0.46, 0.51, 0.55, 0.55],
    Y: [1.72, 1.62, 1.43, 1.34, 1.28, 1.19, 1.07, 1.01, 1],
  },
  15: {
    X: 0.44,
    load: [0.178, 0.357, 0.714, 1.07, 1.43, 2.14, 3.57, 5.35, 7.14],
    e: [0.38, 0.4, 0.43, 0.46, 0.47, 0.5, 0.55, 0.56, 0.56],
    Y: [1.47, 1.4, 1.3, 1.23, 1.19, 1.12, 1.02, 1, 1],
  },
} as const;

/** For steeper ball bearings, against the contact angle in degrees. */
export const STEEP_FACTORS = {
  angle: [25, 26, 30, 35, 36, 40],
  e: [0.68, 0.73, 0.8, 0.95, 0.95, 1.14],
  X: [0.41, 0.4, 0.39, 0.37, 0.37, 0.35],
  Y: [0.87, 0.83, 0.76, 0.66, 0.66, 0.57],
} as const;

export const STATIC_FACTORS = {
  angle: [12, 15, 25, 26, 30, 35, 36, 40],
  Y0: [0.47, 0.46, 0.38, 0.37, 0.33, 0.29, 0.28, 0.26],
} as const;

/** Two opposed 40° bearings. `lightY` holds up to e. */
export const PAIRED_FACTORS = { X: 0.57, Y: 0.93, lightY: 0.55 } as const;

/** Where the maker gives none. Unconfirmed: the catalogue's values lie around it. */
export const USUAL_F0 = 14;

/** In degrees, without what the conversion from radians leaves. */
const angleOf = ({ contactAngle = NaN }: RadialBearing): number => Math.round((contactAngle / DEGREE) * 1e9) / 1e9;

type ShallowTable = (typeof SHALLOW_FACTORS)[keyof typeof SHALLOW_FACTORS];

export function shallowTable(bearing: RadialBearing): ShallowTable | undefined {
  if (bearing.type === "deep_groove") return SHALLOW_FACTORS[0];
  const angle = angleOf(bearing);
  return bearing.type === "angular" && (angle === 12 || angle === 15) ? SHALLOW_FACTORS[angle] : undefined;
}

/** Whether e or Y is read against f0·Fa/C0. */
export const readsShallowTable = (bearing: RadialBearing): boolean =>
  shallowTable(bearing) !== undefined && (bearing.e === undefined || bearing.Y === undefined);

/** f0·Fa/C0. */
export function relativeAxialLoad({ f0 = USUAL_F0, C0 }: RadialBearing, axial: number): number {
  if (axial === 0) return 0;
  if (C0 === undefined) throw new Refusal({ code: "needsStaticRating", quantity: "C0" });
  return (f0 * axial) / C0;
}

/** Refuses a bearing for which the standards have no factors. */
export function checkBearing(bearing: RadialBearing): void {
  const { type, e, X, Y, paired, bore = 0, outer = Infinity } = bearing;
  const angle = angleOf(bearing);
  if (outer <= bore) throw new Refusal({ code: "outerUnderBore", quantity: "outer", value: outer, limit: bore });
  if (paired && (type !== "angular" || angle !== 40)) throw new Refusal({ code: "notPairable", quantity: "paired" });
  if (type === "tapered" && (e ?? Y ?? bearing.contactAngle) === undefined)
    throw new Refusal({ code: "needsTaperFactors", quantity: "e" });
  const isTabulated = angle === 12 || angle === 15 || (angle >= 25 && angle <= 40);
  if (type === "angular" && !isTabulated && (Number.isNaN(angle) || !e || !X || !Y))
    throw new Refusal({ code: "needsContactAngle", quantity: "contact_angle" });
  if (type === "angular" && readsShallowTable(bearing) && bearing.C0 === undefined)
    throw new Refusal({ code: "needsStaticRating", quantity: "C0" });
}

/** Over an axial load of e·Fr, P = X·Fr + Y·Fa. */
export interface AxialFactors {
  readonly e: number;
  readonly X: number;
  readonly Y: number;
}

/** A cylindrical roller bearing has none. */
export function axialFactors(bearing: RadialBearing, axial: number): AxialFactors | undefined {
  const { type, e, X, Y } = bearing;
  if (type === "cylindrical") return undefined;
  if (type === "tapered") {
    // e = 1.5·tan α and Y = 0.4·cot α, so each gives the other.
    const limit = e ?? (Y ? 0.6 / Y : 1.5 * Math.tan(bearing.contactAngle ?? NaN));
    return { e: limit, X: X ?? 0.4, Y: Y ?? 0.6 / limit };
  }
  const table = shallowTable(bearing);
  if (table) {
    const at = (column: readonly number[]): number =>
      interpolateTable(relativeAxialLoad(bearing, axial), table.load, column);
    return { e: e ?? at(table.e), X: X ?? table.X, Y: Y ?? at(table.Y) };
  }
  const at = (column: readonly number[]): number => interpolateTable(angleOf(bearing), STEEP_FACTORS.angle, column);
  const own = bearing.paired ? PAIRED_FACTORS : { X: at(STEEP_FACTORS.X), Y: at(STEEP_FACTORS.Y) };
  return { e: e ?? at(STEEP_FACTORS.e), X: X ?? own.X, Y: Y ?? own.Y };
}

/** P0 = max(Fr, X0·Fr + Y0·Fa). */
export function staticFactors(bearing: RadialBearing): { readonly X0: number; readonly Y0: number } {
  const { type, Y0 } = bearing;
  if (type === "cylindrical") return { X0: 1, Y0: 0 };
  if (type === "deep_groove") return { X0: 0.6, Y0: Y0 ?? 0.5 };
  if (type === "tapered") return { X0: 0.5, Y0: Y0 ?? 0.55 * (axialFactors(bearing, 0)?.Y ?? NaN) };
  const rows = bearing.paired ? 2 : 1;
  return {
    X0: 0.5 * rows,
    Y0: Y0 ?? rows * interpolateTable(angleOf(bearing), STATIC_FACTORS.angle, STATIC_FACTORS.Y0),
  };
}
