import type { Material, SteelKind } from "../rating/material.js";
import type { IsoGear, IsoQuality } from "./case.js";
import { ISO_CLASSES, type SteelClass, type StrengthLine } from "./classes.js";

/** HV. The tables stop here for carbon steel, and for nitriding any but a nitriding steel. */
export const HARDEST_CARBON = 215;
export const HARDEST_PLAIN_NITRIDED = 650;

/** A steel that nobody named is taken for the plainest kind whose table reaches its hardness. */
export function ratedKind({ treatment, steel, HV, assumed }: Material): SteelKind {
  if (!assumed.steel) return steel;
  if (treatment === "nitrided" && HV > HARDEST_PLAIN_NITRIDED) return "nitriding";
  const isTempered = treatment === "improved" || treatment === "through-hardened";
  return isTempered && HV > HARDEST_CARBON ? "alloy" : steel;
}

/** HRC. A carburised core needs the first for any quality but ML, and the second for MQ's best line. */
export const CORE_HRC = { least: 25, hard: 30 };

/** HRC at 12 mm from the quenched end of a Jominy bar. */
export const DEEP_HARDENING = 28;

function carburisedClass({ core, assumed }: Material, jominy = 0): SteelClass {
  if (core.HRC < CORE_HRC.least) return ISO_CLASSES.softCore;
  if (!assumed.core && core.HRC >= CORE_HRC.hard) return ISO_CLASSES.hardCore;
  return jominy >= DEEP_HARDENING ? ISO_CLASSES.deepHardening : ISO_CLASSES.carburised;
}

function steelClass({ material, jominy }: IsoGear): SteelClass {
  const { treatment, blank, HV, iron } = material;
  if (iron) return ISO_CLASSES[iron];
  const steel = ratedKind(material);
  const cast = blank === "cast";
  switch (treatment) {
    case "normalised":
      return cast ? ISO_CLASSES.normalisedCast : ISO_CLASSES.normalised;
    case "improved":
    case "through-hardened":
      if (steel !== "carbon") return cast ? ISO_CLASSES.alloyCast : ISO_CLASSES.alloy;
      return cast ? ISO_CLASSES.carbonCast : ISO_CLASSES.carbon;
    case "induction-hardened":
      return ISO_CLASSES.induction;
    case "nitrided":
      if (steel !== "nitriding") return ISO_CLASSES.nitrided;
      return material.aluminium ? ISO_CLASSES.aluminium : ISO_CLASSES.nitriding;
    case "nitrocarburised":
    case "carburised":
      // ISO's nitrocarburising is not quenched. Only GOST's, a quenched case, gets harder than that one can.
      if (treatment === "nitrocarburised" && HV <= HARDEST_PLAIN_NITRIDED) return ISO_CLASSES.nitrocarburised;
      return carburisedClass(material, jominy);
  }
}

/** Conversion tables differ by this much: 58 HRC must still meet a range that starts at 660 HV. */
export const HARDNESS_SCATTER = 0.03;

/** No credit is given above the range. Below it, the strength falls in proportion to the hardness (unconfirmed). */
export function stressNumber([A, B, lowest, highest]: StrengthLine, hardness: number, levelFrom = Infinity): number {
  const least = lowest * (1 - HARDNESS_SCATTER);
  return hardness < least ? ((A * least + B) * hardness) / least : A * Math.min(hardness, highest, levelFrom) + B;
}

export interface IsoSteel {
  readonly class: SteelClass;
  /** On the scale of the class's table. */
  readonly hardness: number;
  readonly sigmaHlim: number;
  readonly sigmaFlim: number;
  /** Of a steel with no hard case; it sets the notch sensitivity. */
  readonly yieldStrength: number | undefined;
}

export function isoSteel(gear: IsoGear, quality: IsoQuality): IsoSteel {
  const { material } = gear;
  const found = steelClass(gear);
  const { scale, yieldPerHB } = found;
  const hardness = scale === "HB" ? material.HB : material.HV;
  return {
    class: found,
    hardness,
    sigmaHlim: gear.sigmaHlim ?? stressNumber(found.contact[quality], hardness, found.levelFrom),
    sigmaFlim: gear.sigmaFlim ?? stressNumber(found.bending[quality], hardness, found.levelFrom),
    yieldStrength: yieldPerHB && (gear.yieldStrength ?? yieldPerHB * material.HB),
  };
}

export const hasHardCase = ({ class: { family } }: IsoSteel): boolean =>
  family === "cased" || family === "nitrided" || family === "nitrocarburised";
