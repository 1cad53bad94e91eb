import { Refusal } from "../../findings.js";
import { DEGREE } from "../../numerics/angles.js";
import { raised } from "../../numerics/powers.js";
import type { PairGeometry } from "../geometry.js";
import { GEAR_STEEL } from "../pair.js";
import type { IsoGear } from "./case.js";

/** Under this load, N/mm, the flanks don't bed in fully and the teeth act softer. */
export const FULL_LINE_LOAD = 100;

/** CR, (87): a gear whose rim stands on a thin web gives way more than a solid disc. */
export function blankFactor({ pair }: PairGeometry, { web, rim }: IsoGear, gear: 1 | 2): number {
  if (web === undefined) return 1;
  if (rim === undefined) throw new Refusal({ code: "isoWebWithoutRim", quantity: `rim${gear}`, details: { gear } });
  const share = Math.min(1.2, Math.max(0.2, web / pair.width));
  return 1 + Math.log(share) / (5 * Math.exp(Math.max(1, rim / pair.module) / 5));
}

/** The series is fitted with the smaller gear first or, of two gears alike in that, the one with the larger shift. */
export const isWheelFirst = ({ z1, z2, x1, x2 }: PairGeometry["pair"]): boolean => z2 > 0 && (z1 - z2 || x2 - x1) > 0;

/** CM, between the theory for solid discs and what is measured. */
const MEASURED_OVER_THEORY = 0.8;

/**
 * Single-pair stiffness c′ of solid gears, N/(mm·µm), to ISO 6336-1 clause 9, method B: (82) to (90).
 * `lineLoad` is KA·Ft/b; `E1` and `E2` are the gears' moduli.
 */
export function isoSingleStiffness(
  { pair, pinion, wheel, beta, betaB }: PairGeometry,
  lineLoad: number,
  E1: number,
  E2: number,
): number {
  // A ring counts as a rack.
  const swapped = isWheelFirst(pair);
  const x1 = swapped ? pair.x2 : pair.x1;
  const x2 = swapped ? pair.x1 : pair.x2;
  const cosBeta = Math.cos(beta);
  const realPerVirtual = cosBeta * Math.cos(betaB) ** 2;
  const perZn1 = realPerVirtual / (swapped ? pair.z2 : pair.z1);
  const perZn2 = pair.z2 < 0 ? 0 : realPerVirtual / (swapped ? pair.z1 : pair.z2);
  const flexibility =
    0.04723 +
    (0.15551 - 0.11654 * x1) * perZn1 +
    (0.25791 - 0.24188 * x2) * perZn2 +
    (0.00529 * x1 - 0.00635) * x1 +
    (0.00182 * x2 - 0.00193) * x2;
  const dedendum = (pinion.rack.addendum + pinion.rack.clearance + wheel.rack.addendum + wheel.rack.clearance) / 2;
  const CB = (1 + 0.5 * (1.2 - dedendum)) * (1 - 0.02 * (20 - pair.rack.alpha / DEGREE));
  const material = (2 * E1 * E2) / ((E1 + E2) * GEAR_STEEL.E);
  const bedding = lineLoad < FULL_LINE_LOAD ? raised(lineLoad / FULL_LINE_LOAD, 0.25) : 1;
  return (MEASURED_OVER_THEORY * CB * cosBeta * material * bedding) / flexibility;
}
