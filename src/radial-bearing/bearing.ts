export const RADIAL_BEARING_TYPES = ["deep_groove", "angular", "tapered", "cylindrical"] as const;

export type RadialBearingType = (typeof RADIAL_BEARING_TYPES)[number];

/** A single-row radial bearing. A factor that is left out is ISO 281's, or ISO 76's. */
export interface RadialBearing {
  readonly type: RadialBearingType;
  /** The dynamic and static load ratings of one bearing. */
  readonly C: number;
  readonly C0?: number | undefined;
  readonly contactAngle?: number | undefined;
  readonly f0?: number | undefined;
  readonly e?: number | undefined;
  /** These two hold for an axial load over e·Fr. */
  readonly X?: number | undefined;
  readonly Y?: number | undefined;
  readonly Y0?: number | undefined;
  /** The fatigue load limit. */
  readonly Cu?: number | undefined;
  readonly bore?: number | undefined;
  readonly outer?: number | undefined;
  readonly width?: number | undefined;
  /** Where the reaction acts, from the outer ring's back face. */
  readonly loadCentre?: number | undefined;
  /** Two 40° bearings side by side, opposed, that act as one. */
  readonly paired?: boolean | undefined;
}

export const hasRollers = ({ type }: Pick<RadialBearing, "type">): boolean =>
  type === "tapered" || type === "cylindrical";

/** p in L10 = (C/P)^p. */
export const lifeExponent = (bearing: Pick<RadialBearing, "type">): number => (hasRollers(bearing) ? 10 / 3 : 3);

/** Whether it takes thrust one way only, and so needs another bearing to oppose it. */
export const isOneWay = ({ type, paired }: RadialBearing): boolean =>
  type === "tapered" || (type === "angular" && !paired);

export const meanDiameter = ({ bore, outer }: RadialBearing): number | undefined =>
  bore === undefined || outer === undefined ? undefined : (bore + outer) / 2;
