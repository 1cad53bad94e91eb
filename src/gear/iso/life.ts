import { raised } from "../../numerics/powers.js";
import type { SteelFamily } from "./classes.js";

type LifePoint = readonly [cycles: number, factor: number];

/** A straight line on log axes, from a point of the curve to the cycles of the next. */
interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly factor: number;
  readonly next: number;
  readonly slope: number;
}

/** The life factor against load cycles. It is level past both ends. */
export interface LifeCurve {
  readonly staticFactor: number;
  readonly stretches: readonly Stretch[];
}

/** Every curve falls to 0.85 at 10¹⁰ cycles: the standard's choice for critical service. */
const LAST_POINT: LifePoint = [1e10, 0.85];

function curve(staticFactor: number, staticCycles: number, referenceCycles: number, ...knees: LifePoint[]): LifeCurve {
  const points: LifePoint[] = [[staticCycles, staticFactor], ...knees, [referenceCycles, 1]];
  const stretches = points.map(([from, factor], i) => {
    const [to, next] = points[i + 1] ?? LAST_POINT;
    return { from, to, factor, next, slope: Math.log(next / factor) / Math.log(to / from) };
  });
  return { staticFactor, stretches };
}

const NO_PITTING = curve(1.6, 1e5, 5e7);
const LIMITED_PITTING = curve(1.6, 6e5, 1e9, [1e7, 1.3]);
const NITRIDED_FLANK = curve(1.3, 1e5, 2e6);
const NITROCARBURISED_FLANK = curve(1.1, 1e5, 2e6);

/** ISO 6336-2, table 5. */
export function flankLifeCurve(family: SteelFamily, limitedPitting: boolean): LifeCurve {
  if (family === "nitrided" || family === "iron") return NITRIDED_FLANK;
  if (family === "nitrocarburised") return NITROCARBURISED_FLANK;
  return limitedPitting ? LIMITED_PITTING : NO_PITTING;
}

/** ISO 6336-3, table 3. */
export const ROOT_LIFE_CURVES: Readonly<Record<SteelFamily, LifeCurve>> = {
  normalised: curve(2.5, 1e4, 3e6),
  tempered: curve(2.5, 1e4, 3e6),
  cased: curve(2.5, 1e3, 3e6),
  nitrided: curve(1.6, 1e3, 3e6),
  nitrocarburised: curve(1.1, 1e3, 3e6),
  iron: curve(1.6, 1e3, 3e6),
};

export function lifeFactor({ stretches }: LifeCurve, cycles: number): number {
  for (const { from, to, factor, slope } of stretches) {
    if (cycles < to) return cycles <= from ? factor : factor * raised(cycles / from, slope);
  }
  return LAST_POINT[1];
}

/** How far a life factor lies from the static strength, 0, to the endurance limit, 1, on a log scale. */
export function enduranceShare({ staticFactor }: LifeCurve, factor: number): number {
  return factor <= 1 ? 1 : 1 - Math.log(factor) / Math.log(staticFactor);
}

/** The standard joins the static and the reference strength on log axes, so each of their factors goes the same way. */
export function atLife(staticValue: number, referenceValue: number, share: number): number {
  return share === 1 ? referenceValue : staticValue * (referenceValue / staticValue) ** share;
}
