import { gostVirtualTeeth } from "../dimensions.js";
import { type Gear, gearOf, type PairGeometry } from "../geometry.js";
import { isSurfaceHardened, type Material, type Treatment } from "../rating/material.js";
import { isOver } from "../rules/rule.js";
import { type GostCase, type GostGear, gostGearOf, runsIn } from "./case.js";
import { withinSize } from "./flank-strength.js";
import { factorsOf } from "./method.js";

// The allowed bending stress: table 13, items 9 to 14, and tables 14 to 17.

export interface GostAllowedBending {
  /** Of the steel and its treatment, before the factors below. */
  readonly sigmaFlim: number;
  /** The exponent of the fatigue curve. */
  readonly qF: number;
  readonly YN: number;
  readonly Ydelta: number;
  readonly YR: number;
  readonly YX: number;
  readonly YT: number;
  readonly YZ: number;
  readonly Yg: number;
  readonly YA: number;
  readonly SF: number;
  readonly sigmaFP: number;
}

/** σFlim, MPa, where it depends on the steel and the process more than on the hardness. */
export const GOST_BENDING_LIMITS: Readonly<Partial<Record<Treatment, readonly [safe: number, best: number]>>> = {
  "through-hardened": [460, 580],
  "induction-hardened": [390, 870],
  carburised: [680, 950],
  nitrocarburised: [750, 1000],
};

export const BLANK_FACTORS = { forged: 1, rolled: 0.9, cast: 0.8 };

/**
 * Yg in the rows of those safe ends, by whether the grinding is sure to leave no burns, cracks or sharp step. The
 * standard has none for a nitrided root, which takes the carburised one's lower figure.
 */
export const GRINDING_FACTORS: Readonly<Record<Treatment, { readonly assured: number; readonly plain: number }>> = {
  normalised: { assured: 1.1, plain: 1.1 },
  improved: { assured: 1.1, plain: 1.1 },
  "through-hardened": { assured: 1, plain: 0.8 },
  "induction-hardened": { assured: 1, plain: 0.8 },
  carburised: { assured: 0.8, plain: 0.7 },
  nitrocarburised: { assured: 0.75, plain: 0.5625 },
  nitrided: { assured: 0.7, plain: 0.7 },
};

/** The cores, HRC, for which σFlim is given. */
export const CORES = { quenchedCase: [30, 45], nitrided: [24, 40] } as const;

/** The cycles at the root's endurance limit. */
export const NF_LIM = 4e6;

/** Past this fillet radius, mm, Yδ has other formulas. */
export const WIDE_FILLET = 7;

/** Normalised or improved. */
export const isTempered = ({ treatment }: Material): boolean => treatment === "normalised" || treatment === "improved";

export const hasQuenchedCase = ({ treatment }: Material): boolean =>
  treatment === "carburised" || treatment === "nitrocarburised";

export const hasUnfitCore = (material: Material): boolean =>
  hasQuenchedCase(material) && isOutside(material.core.HRC, CORES.quenchedCase);

export const isOutside = (value: number, [least, most]: readonly [number, number]): boolean =>
  isOver(least, value) || isOver(value, most);

function bendingLimit({ treatment, HB, core }: Material): number {
  if (treatment === "nitrided") return 290 + 12 * Math.min(core.HRC, CORES.nitrided[1]);
  return GOST_BENDING_LIMITS[treatment]?.[0] ?? 1.75 * HB;
}

/** σт under any case, MPa. The default is an industrial program's (unconfirmed). */
export const gostYield = ({ material, yieldStrength }: GostGear): number => yieldStrength ?? 2.5 * material.core.HB;

/** qF. An induction-hardened gear's root is taken as unhardened. */
export function fatigueExponent({ material }: GostGear, groundRoot: boolean): 6 | 9 {
  return isSurfaceHardened(material) && material.treatment !== "induction-hardened" && !groundRoot ? 9 : 6;
}

export const highestYN = (qF: number): number => (qF === 9 ? 2.5 : 4);

/** At the critical section, mm: figure 12's fit for the standard rack. Its fall with the shift is that of a hobbed fillet. */
export function filletRadius(geometry: PairGeometry, gear: Gear): number {
  return geometry.pair.module * (0.417 + (4.32 * (1 - gear.x / 0.87) ** 2) / gostVirtualTeeth(geometry, gear));
}

/** Whether the standard has a formula of its own for this steel's wide fillet. */
export const hasWideFilletFormula = ({ treatment }: Material): boolean =>
  treatment !== "through-hardened" && treatment !== "nitrided";

/** Yδ: item 12. */
function gradientFactor(gear: GostGear, module: number, radius: number): number {
  if (radius <= WIDE_FILLET || !hasWideFilletFormula(gear.material)) return 1.082 - 0.172 * Math.log10(module);
  const gradient = (2.3 / radius) ** 0.55;
  if (hasQuenchedCase(gear.material)) return 0.84 * (1 + gradient * 10 ** -0.72);
  return (1 - 0.07 * Math.log10(module)) * (1 + gradient * 10 ** (-0.47 - gostYield(gear) / 875));
}

/** YA under a fully reversed load: item 10. Its 0.75 is given from 45 HRC, and is taken here from 350 HV. */
function reversedFactor(gear: GostGear): number {
  if (gear.material.treatment === "nitrided") return 0.9;
  return isTempered(gear.material) || runsIn(gear) ? 0.65 : 0.75;
}

/** σFP of one gear, for so many cycles at the rated load. */
export function allowedBending({ geometry, conditions }: GostCase, which: 1 | 2, cycles: number): GostAllowedBending {
  const gear = gostGearOf(conditions, which);
  const shape = gearOf(geometry, which);
  const { material } = gear;
  const { treatment } = material;
  const isHandbook = factorsOf(conditions) === "handbook";
  const sigmaFlim = gear.sigmaFlim ?? bendingLimit(material);
  const qF = fatigueExponent(gear, conditions.groundRoot);
  const YN = gear.YN ?? (cycles >= NF_LIM ? 1 : Math.min(highestYN(qF), (NF_LIM / cycles) ** (1 / qF)));
  const Ydelta =
    gear.Ydelta ??
    conditions.given.Ydelta ??
    (isHandbook ? 1 : gradientFactor(gear, geometry.pair.module, filletRadius(geometry, shape)));
  const YR = gear.YR ?? 1;
  const YX = gear.YX ?? (isHandbook ? 1 : 1.05 - 0.000125 * withinSize(2 * shape.r, "YX"));
  const YT = gear.YT ?? (hasUnfitCore(material) ? 0.75 : 1);
  const YZ = gear.YZ ?? BLANK_FACTORS[material.blank];
  const grinding = conditions.assuredGrinding ? "assured" : "plain";
  const Yg = gear.Yg ?? (conditions.groundRoot ? GRINDING_FACTORS[treatment][grinding] : 1);
  const YA = gear.YA ?? (conditions.reversing ? reversedFactor(gear) : 1);
  const SF = gear.SF ?? (treatment === "nitrocarburised" ? 1.55 : 1.7);
  const sigmaFP = gear.sigmaFP ?? (sigmaFlim * YT * YZ * Yg * YA * YN * Ydelta * YR * YX) / SF;
  return { sigmaFlim, qF, YN, Ydelta, YR, YX, YT, YZ, Yg, YA, SF, sigmaFP };
}
