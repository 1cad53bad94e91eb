// What an allowance on the tooth's thickness does to the gear and to its gauges. Deviations are in µm.

import { type Gear, gearOf, type PairGeometry } from "../geometry.js";
import { sizeOverPins } from "../inspection.js";

/** Signed deviations from a nominal size. */
export interface Deviations {
  readonly upper: number;
  readonly lower: number;
}

export const MICRONS_PER_MM = 1000;

/** The two ends of a field, after a change that may turn it over. */
export function mapDeviations({ upper, lower }: Deviations, change: (deviation: number) => number): Deviations {
  const ends = [change(upper), change(lower)];
  return { upper: Math.max(...ends), lower: Math.min(...ends) };
}

/** xE, the shift at which the tool cuts a tooth with this allowance. */
export function generatingShift({ pair }: PairGeometry, { x }: Gear, allowance: number): number {
  return x + allowance / MICRONS_PER_MM / (2 * pair.module * Math.tan(pair.rack.alpha));
}

/** The gear as it is cut: the tool goes deeper, so the root follows it, and the tip stays. */
export function thinnedGear(geometry: PairGeometry, gear: Gear, allowance: number): Gear {
  const x = generatingShift(geometry, gear, allowance);
  return { ...gear, x, rf: gear.rf + (x - gear.x) * geometry.pair.module };
}

/** A ring's span is over its spaces, and grows. */
export function spanDeviations({ pair }: PairGeometry, { z }: Gear, allowances: Deviations): Deviations {
  return mapDeviations(allowances, (allowance) => Math.sign(z) * allowance * Math.cos(pair.rack.alpha));
}

/** Those of the size over pins of a diameter, which is calculated again for each end of the field. */
export function pinDeviations(geometry: PairGeometry, gear: 1 | 2, allowances: Deviations, pin?: number): Deviations {
  const nominal = sizeOverPins(geometry, gear, pin);
  return mapDeviations(allowances, (allowance) => {
    const cut = thinnedGear(geometry, gearOf(geometry, gear), allowance);
    const { size } = sizeOverPins({ ...geometry, [gear === 1 ? "pinion" : "wheel"]: cut }, gear, nominal.gauge);
    return MICRONS_PER_MM * (size - nominal.size);
  });
}
