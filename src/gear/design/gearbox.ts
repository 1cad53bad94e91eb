import type { Finding } from "../../findings.js";
import { GEARBOX_WIDTH_TO_CENTRE } from "../rules/widths.js";
import { SLACK } from "./teeth.js";

export type Vehicle = "car" | "truck";

/** First figures for a vehicle's three-shaft gearbox. Lengths are in mm. */
export interface GearboxEstimate {
  /** In mm/∛(N·m). */
  readonly ka: number;
  readonly centre: number;
  /** From the two ends of ka's usual range. */
  readonly centreRange: readonly [number, number];
  /** A truck's from its series, while that lasts; otherwise the next whole millimetre. */
  readonly adoptedCentre: number;
  readonly widthRange: readonly [number, number];
  readonly warnings: readonly Finding[];
}

const PRACTICE = {
  car: { ka: [8.9, 9.3], centres: [65, 80] },
  truck: { ka: [8.6, 9.6], centres: [85, 160] },
} as const;

export const TRUCK_CENTRES = [85, 105, 125, 140, 160];

/** aw = ka·∛T, for the highest torque on the output shaft, N·mm. */
export function gearboxEstimate(torque: number, vehicle: Vehicle, givenKa?: number): GearboxEstimate {
  const [lowKa, highKa] = PRACTICE[vehicle].ka;
  const [least, most] = PRACTICE[vehicle].centres;
  const root = Math.cbrt(torque / 1000);
  const ka = givenKa ?? (lowKa + highKa) / 2;
  const centre = ka * root;
  const ofSeries = vehicle === "truck" ? TRUCK_CENTRES.find((each) => each >= (givenKa ?? lowKa) * root) : undefined;
  const adoptedCentre = ofSeries ?? Math.ceil(centre - SLACK);
  const usual = adoptedCentre <= most && highKa * root >= least;
  return {
    ka,
    centre,
    centreRange: [lowKa * root, highKa * root],
    adoptedCentre,
    widthRange: [GEARBOX_WIDTH_TO_CENTRE[0] * adoptedCentre, GEARBOX_WIDTH_TO_CENTRE[1] * adoptedCentre],
    warnings: usual
      ? []
      : [{ code: "gearboxOffSeries", quantity: "output_torque", value: centre, details: { least, most } }],
  };
}
