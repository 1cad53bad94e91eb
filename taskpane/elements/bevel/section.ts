import type { BevelGear, BevelGeometry } from "../../../src/bevel/geometry.js";
import type { Point } from "../../charts/chart.js";

// A gear's axial section, with its apex at the origin and its axis along x.

/** So far from the apex along the pitch cone, and so far above that cone. */
export const onCone = ({ delta }: BevelGear, along: number, above = 0): Point => ({
  x: along * Math.cos(delta) - above * Math.sin(delta),
  y: along * Math.sin(delta) + above * Math.cos(delta),
});

export const mirrored = (points: readonly Point[]): Point[] => points.map(({ x, y }) => ({ x, y: -y }));

export interface GearSection {
  /** Above the axis: the root and the tip at the toe, then the tip and the root at the heel. */
  readonly tooth: readonly [Point, Point, Point, Point];
  /** The whole of it, up to the roots. Its back and its bore are the designer's, so it ends a tooth's depth under them. */
  readonly body: readonly Point[];
}

export function gearSection({ Re, pair: { width } }: BevelGeometry, gear: BevelGear): GearSection {
  const { hae, hfe, thetaA, thetaF, delta } = gear;
  const toe = Re - width;
  const tooth = [
    onCone(gear, toe, width * Math.tan(thetaF) - hfe),
    onCone(gear, toe, hae - width * Math.tan(thetaA)),
    onCone(gear, Re, hae),
    onCone(gear, Re, -hfe),
  ] as const;
  const rim = Math.min(hae + hfe, tooth[3].y / (2 * Math.cos(delta)));
  const half = [tooth[0], tooth[3], onCone(gear, Re, -hfe - rim)];
  return { tooth, body: [...half, ...mirrored(half).reverse(), tooth[0]] };
}

/** Both teeth of a section, as closed outlines. */
export const teethOf = ({ tooth }: GearSection): Point[][] => [[...tooth, tooth[0]], mirrored([...tooth, tooth[0]])];
