import { Refusal } from "../../findings.js";
import { gearOf } from "../geometry.js";
import { USUAL_CONDITIONS } from "../rating/conditions.js";
import { isSurfaceHardened } from "../rating/material.js";
import { type GostCase, type GostConditions, type GostGear, gostGearOf, runsIn } from "./case.js";
import { factorsOf } from "./method.js";

export interface GostAllowedContact {
  readonly sigmaHlim: number;
  readonly NHlim: number;
  readonly ZN: number;
  readonly Zv: number;
  readonly ZX: number;
  readonly SH: number;
  readonly sigmaHP: number;
}

/** Beyond this diameter the size factors' straight lines head for zero. */
const LARGEST_DIAMETER = 4000;

/** σHlim, MPa: table 12. */
export function contactLimit({ material, sigmaHlim }: GostGear): number {
  if (sigmaHlim !== undefined) return sigmaHlim;
  switch (material.treatment) {
    case "normalised":
    case "improved":
      return 2 * material.HB + 70;
    case "through-hardened":
    case "induction-hardened":
      return 17 * material.HRC + 200;
    case "carburised":
    case "nitrocarburised":
      return 23 * material.HRC;
    case "nitrided":
      return 1050;
  }
}

export function withinSize(diameter: number, factor: string): number {
  if (diameter <= LARGEST_DIAMETER) return diameter;
  const details = { factor };
  throw new Refusal({
    code: "gostGearTooLarge",
    quantity: "module",
    value: diameter,
    limit: LARGEST_DIAMETER,
    details,
  });
}

/** The least and the most that ZN can be. Only the verification formula lets it fall under 1. */
export const lifeFactorRange = (conditions: GostConditions, { material }: GostGear): readonly [number, number] => [
  factorsOf(conditions) === "formula" ? 0.75 : 1,
  isSurfaceHardened(material) ? 1.8 : 2.6,
];

function contactLifeFactor(NHlim: number, cycles: number, [least, most]: readonly [number, number]): number {
  if (cycles > NHlim) return Math.max(least, (NHlim / cycles) ** (1 / 20));
  return Math.min(most, (NHlim / cycles) ** (1 / 6));
}

/** The Ra, µm, past which ZR is 0.95 and 0.9. */
export const ROUGHNESS_STEPS = [1.25, 2.5] as const;

export const rougherFlank = ({ pinion, wheel }: GostConditions): number =>
  Math.max(pinion.Ra ?? USUAL_CONDITIONS.Ra, wheel.Ra ?? USUAL_CONDITIONS.Ra);

/** ZR, from the rougher flank's Ra. */
export const gostRoughnessFactor = (Ra: number): number =>
  Ra <= ROUGHNESS_STEPS[0] ? 1 : Ra <= ROUGHNESS_STEPS[1] ? 0.95 : 0.9;

/** σHP of one gear, for so many cycles at the rated load and a pitch-line speed: table 11. `ofPair` is ZR·ZL. */
export function allowedContact(
  { geometry, conditions }: GostCase,
  which: 1 | 2,
  cycles: number,
  v: number,
  ofPair: number,
): GostAllowedContact {
  const gear = gostGearOf(conditions, which);
  const diameter = 2 * gearOf(geometry, which).r;
  const sigmaHlim = contactLimit(gear);
  const NHlim = gear.NHlim ?? Math.min(30 * gear.material.HB ** 2.4, 1.2e8);
  const ZN = gear.ZN ?? contactLifeFactor(NHlim, cycles, lifeFactorRange(conditions, gear));
  const Zv = gear.Zv ?? Math.max(1, runsIn(gear) ? 0.85 * v ** 0.1 : 0.925 * v ** 0.05);
  const ZX = gear.ZX ?? (diameter <= 700 ? 1 : Math.sqrt(1.07 - 1e-4 * withinSize(diameter, "ZX")));
  const SH = gear.SH ?? (isSurfaceHardened(gear.material) ? 1.2 : 1.1);
  const sigmaHP = gear.sigmaHP ?? (sigmaHlim * ZN * Zv * ZX * ofPair) / SH;
  return { sigmaHlim, NHlim, ZN, Zv, ZX, SH, sigmaHP };
}

/** Along a helical tooth's slanting contact line, the stronger gear makes up for the weaker. */
export function pairAllowedContact(first: number, second: number, helical: boolean): number {
  const weaker = Math.min(first, second);
  return helical ? Math.min(1.25 * weaker, Math.max(weaker, 0.45 * (first + second))) : weaker;
}
