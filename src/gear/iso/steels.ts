import type { Material, SteelKind } from "../rating/material.js";
import type { IsoGear, IsoQuality } from "./case.js";

/** The steels of ISO 6336-5 fall into these groups for running in, life and notch sensitivity. */
export type SteelFamily = "normalised" | "tempered" | "cased" | "nitrided" | "nitrocarburised";

/** A stress number A·x + B in MPa, and the range of hardness x over which it is tabulated. */
type Line = readonly [A: number, B: number, lowest: number, highest: number];

export interface SteelClass {
  /** The standard's abbreviation. */
  readonly name: string;
  readonly family: SteelFamily;
  readonly contact: Readonly<Record<IsoQuality, Line>>;
  readonly bending: Readonly<Record<IsoQuality, Line>>;
  /** The hardness past which a line stays level, if that is within its range. */
  readonly levelFrom?: number;
}

type Row = readonly [A: number, B: number, lowest?: number, highest?: number];

function lines(lowest: number, highest: number, ML: Row, MQ: Row, ME: Row): Record<IsoQuality, Line> {
  const line = ([A, B, from = lowest, to = highest]: Row): Line => [A, B, from, to];
  return { ML: line(ML), MQ: line(MQ), ME: line(ME) };
}

/** ISO 6336-5:2016, table 1. Normalised steels go by HB, and the others by HV. */
const CLASSES = {
  normalised: {
    name: "St",
    family: "normalised",
    contact: lines(110, 210, [1, 190], [1, 190], [1.52, 250]),
    bending: lines(110, 210, [0.455, 69], [0.455, 69], [0.386, 147]),
  },
  normalisedCast: {
    name: "St (cast)",
    family: "normalised",
    contact: lines(140, 210, [0.986, 131], [0.986, 131], [1.143, 237]),
    bending: lines(140, 210, [0.313, 62], [0.313, 62], [0.254, 137]),
  },
  carbon: {
    name: "V (carbon)",
    family: "tempered",
    contact: lines(135, 210, [0.963, 283], [0.925, 360], [0.838, 432]),
    bending: lines(115, 215, [0.25, 108], [0.24, 163], [0.283, 202]),
  },
  alloy: {
    name: "V (alloy)",
    family: "tempered",
    contact: lines(200, 360, [1.313, 188], [1.313, 373], [2.213, 260, 200, 390]),
    bending: lines(200, 360, [0.423, 104], [0.425, 187], [0.358, 231, 200, 390]),
  },
  carbonCast: {
    name: "V (cast carbon)",
    family: "tempered",
    contact: lines(130, 215, [0.831, 300], [0.831, 300], [0.951, 345]),
    bending: lines(130, 215, [0.224, 117], [0.224, 117], [0.286, 167]),
  },
  alloyCast: {
    name: "V (cast alloy)",
    family: "tempered",
    contact: lines(200, 360, [1.276, 298], [1.276, 298], [1.35, 356]),
    bending: lines(200, 360, [0.364, 161], [0.364, 161], [0.356, 186]),
  },
  carburised: {
    name: "Eh",
    family: "cased",
    contact: lines(660, 800, [0, 1300, 600], [0, 1500], [0, 1650]),
    bending: lines(660, 800, [0, 312, 600], [0, 425], [0, 525]),
  },
  induction: {
    name: "IF",
    family: "cased",
    contact: lines(500, 615, [0.74, 602, 485], [0.541, 882], [0.505, 1013]),
    bending: lines(500, 615, [0.305, 76, 485], [0.138, 290, 500, 570], [0.271, 237]),
  },
  nitriding: {
    name: "NT",
    family: "nitrided",
    contact: lines(650, 900, [0, 1125], [0, 1250], [0, 1450]),
    bending: lines(650, 900, [0, 270], [0, 420], [0, 468]),
  },
  nitrided: {
    name: "NV (nitrided)",
    family: "nitrided",
    contact: lines(450, 650, [0, 788], [0, 998], [0, 1217]),
    bending: lines(450, 650, [0, 258], [0, 363], [0, 432]),
  },
  nitrocarburised: {
    name: "NV (nitrocarburised)",
    family: "nitrocarburised",
    contact: lines(300, 650, [0, 650], [1.167, 425], [1.167, 425]),
    bending: lines(300, 650, [0, 224], [0.653, 94], [0.653, 94]),
    levelFrom: 450,
  },
} as const satisfies Record<string, SteelClass>;

/** MQ's root strength when the core is known to be 30 HRC or harder. */
const HARD_CORE: SteelClass = {
  ...CLASSES.carburised,
  bending: { ...CLASSES.carburised.bending, MQ: [0, 500, 660, 800] },
};

export const ISO_CLASSES: Readonly<Record<string, SteelClass>> = { ...CLASSES, hardCore: HARD_CORE };

/** HV. The tables stop here for carbon steel, and for nitriding any but a nitriding steel. */
const HARDEST_CARBON = 215;
const HARDEST_PLAIN_NITRIDED = 650;

/** A steel that nobody named is taken for the plainest kind whose table reaches its hardness. */
export function ratedKind({ treatment, steel, HV, assumed }: Material): SteelKind {
  if (!assumed.steel) return steel;
  if (treatment === "nitrided" && HV > HARDEST_PLAIN_NITRIDED) return "nitriding";
  const isTempered = treatment === "improved" || treatment === "through-hardened";
  return isTempered && HV > HARDEST_CARBON ? "alloy" : steel;
}

function steelClass(material: Material): SteelClass {
  const { treatment, blank, HV, core, assumed } = material;
  const steel = ratedKind(material);
  const cast = blank === "cast";
  switch (treatment) {
    case "normalised":
      return cast ? CLASSES.normalisedCast : CLASSES.normalised;
    case "improved":
    case "through-hardened":
      if (steel !== "carbon") return cast ? CLASSES.alloyCast : CLASSES.alloy;
      return cast ? CLASSES.carbonCast : CLASSES.carbon;
    case "induction-hardened":
      return CLASSES.induction;
    case "nitrided":
      return steel === "nitriding" ? CLASSES.nitriding : CLASSES.nitrided;
    case "nitrocarburised":
    case "carburised":
      // ISO's nitrocarburising is not quenched. Only GOST's, a quenched case, gets harder than that one can.
      if (treatment === "nitrocarburised" && HV <= HARDEST_PLAIN_NITRIDED) return CLASSES.nitrocarburised;
      return !assumed.core && core.HRC >= 30 ? HARD_CORE : CLASSES.carburised;
  }
}

/** Conversion tables differ by this much: 58 HRC must still meet a range that starts at 660 HV. */
export const HARDNESS_SCATTER = 0.03;

/** No credit is given above the range. Below it, the strength falls in proportion to the hardness (unconfirmed). */
function stressNumber([A, B, lowest, highest]: Line, hardness: number, levelFrom = Infinity): number {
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

/** MPa for each HB (unconfirmed). */
const YIELD_PER_HB: Partial<Record<SteelFamily, number>> = { normalised: 1.9, tempered: 2.6 };

export function isoSteel(gear: IsoGear, quality: IsoQuality): IsoSteel {
  const { material } = gear;
  const found = steelClass(material);
  const hardness = found.family === "normalised" ? material.HB : material.HV;
  const yieldPerHB = YIELD_PER_HB[found.family];
  return {
    class: found,
    hardness,
    sigmaHlim: gear.sigmaHlim ?? stressNumber(found.contact[quality], hardness, found.levelFrom),
    sigmaFlim: gear.sigmaFlim ?? stressNumber(found.bending[quality], hardness, found.levelFrom),
    yieldStrength: yieldPerHB && (gear.yieldStrength ?? yieldPerHB * material.HB),
  };
}

export const hasHardCase = (steel: IsoSteel): boolean =>
  steel.class.family !== "normalised" && steel.class.family !== "tempered";
