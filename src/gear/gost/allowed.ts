import { Refusal } from "../../findings.js";
import { isSurfaceHardened, type Material, type Treatment } from "../rating/material.js";
import { type GostConditions, type GostGear, runsIn } from "./case.js";

export interface GostAllowedContact {
  readonly sigmaHlim: number;
  readonly NHlim: number;
  readonly ZN: number;
  readonly Zv: number;
  readonly ZX: number;
  readonly SH: number;
  readonly sigmaHP: number;
}

export interface GostAllowedBending {
  readonly sigmaFlim: number;
  /** The exponent of the fatigue curve. */
  readonly qF: number;
  readonly YN: number;
  readonly YR: number;
  readonly YX: number;
  readonly YZ: number;
  readonly YA: number;
  readonly SF: number;
  readonly sigmaFP: number;
}

/** How one gear runs. */
export interface GostService {
  readonly diameter: number;
  readonly cycles: number;
  readonly v: number;
}

/** σFlim, MPa (tables 14 to 17), where it depends on the steel and the process more than on the hardness. */
export const GOST_BENDING_LIMITS: Readonly<Partial<Record<Treatment, readonly [safe: number, best: number]>>> = {
  "through-hardened": [460, 580],
  "induction-hardened": [390, 870],
  carburised: [680, 950],
  nitrocarburised: [750, 1000],
};

export const BLANK_FACTORS = { forged: 1, rolled: 0.9, cast: 0.8 };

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

function bendingLimit({ treatment, HB, core }: Material): number {
  return GOST_BENDING_LIMITS[treatment]?.[0] ?? (treatment === "nitrided" ? 290 + 12 * core.HRC : 1.75 * HB);
}

function withinSize(diameter: number, factor: string): number {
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

function contactLifeFactor(NHlim: number, cycles: number, surfaceHardened: boolean): number {
  if (cycles > NHlim) return Math.max(0.75, (NHlim / cycles) ** (1 / 20));
  return Math.min(surfaceHardened ? 1.8 : 2.6, (NHlim / cycles) ** (1 / 6));
}

/** ZR, from the rougher flank's Ra. */
export const gostRoughnessFactor = (Ra: number): number => (Ra <= 1.25 ? 1 : Ra <= 2.5 ? 0.95 : 0.9);

/** σHP of one gear: table 11. `ofPair` is ZR·ZL. */
export function allowedContact(gear: GostGear, service: GostService, ofPair: number): GostAllowedContact {
  const { diameter, cycles, v } = service;
  const surfaceHardened = isSurfaceHardened(gear.material);
  const sigmaHlim = contactLimit(gear);
  const NHlim = gear.NHlim ?? Math.min(30 * gear.material.HB ** 2.4, 1.2e8);
  const ZN = gear.ZN ?? contactLifeFactor(NHlim, cycles, surfaceHardened);
  const Zv = gear.Zv ?? Math.max(1, runsIn(gear) ? 0.85 * v ** 0.1 : 0.925 * v ** 0.05);
  const ZX = gear.ZX ?? (diameter <= 700 ? 1 : Math.sqrt(1.07 - 1e-4 * withinSize(diameter, "ZX")));
  const SH = gear.SH ?? (surfaceHardened ? 1.2 : 1.1);
  const sigmaHP = gear.sigmaHP ?? (sigmaHlim * ZN * Zv * ZX * ofPair) / SH;
  return { sigmaHlim, NHlim, ZN, Zv, ZX, SH, sigmaHP };
}

/** Along a helical tooth's slanting contact line, the stronger gear makes up for the weaker. */
export function pairAllowedContact(first: number, second: number, helical: boolean): number {
  const weaker = Math.min(first, second);
  return helical ? Math.min(1.25 * weaker, Math.max(weaker, 0.45 * (first + second))) : weaker;
}

/** σFP of one gear: table 13, items 9 to 14. */
export function allowedBending(
  gear: GostGear,
  { diameter, cycles }: GostService,
  { reversing, groundRoot }: GostConditions,
  Ydelta: number,
): GostAllowedBending {
  const { material } = gear;
  const { treatment } = material;
  const sigmaFlim = gear.sigmaFlim ?? bendingLimit(material);
  const ungroundCase = isSurfaceHardened(material) && treatment !== "induction-hardened" && !groundRoot;
  const qF = ungroundCase ? 9 : 6;
  const YN = gear.YN ?? (cycles >= 4e6 ? 1 : Math.min(ungroundCase ? 2.5 : 4, (4e6 / cycles) ** (1 / qF)));
  const YR = gear.YR ?? 1;
  const YX = gear.YX ?? 1.05 - 0.000125 * withinSize(diameter, "YX");
  const YZ = gear.YZ ?? BLANK_FACTORS[material.blank];
  const YA = gear.YA ?? (!reversing ? 1 : treatment === "nitrided" ? 0.9 : runsIn(gear) ? 0.65 : 0.75);
  const SF = gear.SF ?? (treatment === "nitrocarburised" ? 1.55 : 1.7);
  const sigmaFP = gear.sigmaFP ?? (sigmaFlim * YN * Ydelta * YR * YX * YZ * YA) / SF;
  return { sigmaFlim, qF, YN, YR, YX, YZ, YA, SF, sigmaFP };
}
