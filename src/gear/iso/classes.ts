import type { IsoQuality } from "./case.js";

/** The groups for running in, life and notch sensitivity. Pearlitic nodular iron counts as `tempered`. */
export type SteelFamily = "normalised" | "tempered" | "cased" | "nitrided" | "nitrocarburised" | "iron";

/** A stress number A·x + B in MPa, and the range of hardness x over which it is tabulated. */
export type StrengthLine = readonly [A: number, B: number, lowest: number, highest: number];

export interface SteelClass {
  /** The standard's abbreviation. */
  readonly name: string;
  readonly family: SteelFamily;
  /** That of its lines: HV unless set. */
  readonly scale?: "HB";
  /** MPa for each HB (unconfirmed), where the yield strength sets the notch sensitivity. */
  readonly yieldPerHB?: number;
  readonly contact: Readonly<Record<IsoQuality, StrengthLine>>;
  readonly bending: Readonly<Record<IsoQuality, StrengthLine>>;
  /** The hardness past which a line stays level, if that is within its range. */
  readonly levelFrom?: number;
}

type Row = readonly [A: number, B: number, lowest?: number, highest?: number];

function lines(lowest: number, highest: number, ML: Row, MQ: Row, ME: Row): Record<IsoQuality, StrengthLine> {
  const line = ([A, B, from = lowest, to = highest]: Row): StrengthLine => [A, B, from, to];
  return { ML: line(ML), MQ: line(MQ), ME: line(ME) };
}

const NODULAR = {
  scale: "HB",
  contact: lines(175, 300, [1.434, 211], [1.434, 211], [1.5, 250, 200]),
  bending: lines(175, 300, [0.35, 119], [0.35, 119], [0.38, 134, 200]),
} as const;

/** ISO 6336-5:2016, table 1. */
const CLASSES = {
  normalised: {
    name: "St",
    family: "normalised",
    scale: "HB",
    yieldPerHB: 1.9,
    contact: lines(110, 210, [1, 190], [1, 190], [1.52, 250]),
    bending: lines(110, 210, [0.455, 69], [0.455, 69], [0.386, 147]),
  },
  normalisedCast: {
    name: "St (cast)",
    family: "normalised",
    scale: "HB",
    yieldPerHB: 1.9,
    contact: lines(140, 210, [0.986, 131], [0.986, 131], [1.143, 237]),
    bending: lines(140, 210, [0.313, 62], [0.313, 62], [0.254, 137]),
  },
  carbon: {
    name: "V (carbon)",
    family: "tempered",
    yieldPerHB: 2.6,
    contact: lines(135, 210, [0.963, 283], [0.925, 360], [0.838, 432]),
    bending: lines(115, 215, [0.25, 108], [0.24, 163], [0.283, 202]),
  },
  alloy: {
    name: "V (alloy)",
    family: "tempered",
    yieldPerHB: 2.6,
    contact: lines(200, 360, [1.313, 188], [1.313, 373], [2.213, 260, 200, 390]),
    bending: lines(200, 360, [0.423, 104], [0.425, 187], [0.358, 231, 200, 390]),
  },
  carbonCast: {
    name: "V (cast carbon)",
    family: "tempered",
    yieldPerHB: 2.6,
    contact: lines(130, 215, [0.831, 300], [0.831, 300], [0.951, 345]),
    bending: lines(130, 215, [0.224, 117], [0.224, 117], [0.286, 167]),
  },
  alloyCast: {
    name: "V (cast alloy)",
    family: "tempered",
    yieldPerHB: 2.6,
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
  grey: {
    name: "GG",
    family: "iron",
    scale: "HB",
    contact: lines(150, 240, [1.033, 132], [1.033, 132], [1.465, 122, 175, 275]),
    bending: lines(150, 240, [0.256, 8], [0.256, 8], [0.2, 53, 175, 275]),
  },
  ferritic: { name: "GGG (ferritic)", family: "iron", ...NODULAR },
  pearlitic: { name: "GGG (pearlitic)", family: "tempered", yieldPerHB: 1.9, ...NODULAR },
} as const satisfies Record<string, SteelClass>;

const { carburised, nitriding } = CLASSES;

/** The table's classes, and those whose root it credits with more or less than the rest of their kind. */
export const ISO_CLASSES = {
  ...CLASSES,
  /** A core of 30 HRC or more. */
  hardCore: { ...carburised, bending: { ...carburised.bending, MQ: [0, 500, 660, 800] } },
  /** A core of 25 HRC or more, in a steel that has 28 HRC at 12 mm in the Jominy test. */
  deepHardening: { ...carburised, bending: { ...carburised.bending, MQ: [0, 461, 660, 800] } },
  /** A core under 25 HRC meets no quality but ML. */
  softCore: { ...carburised, bending: lines(600, 800, [0, 312], [0, 312], [0, 312]) },
  /** Figure 14, note 2. It has no ME. */
  aluminium: { ...nitriding, bending: lines(650, 900, [0, 250], [0, 340], [0, 340]) },
} as const satisfies Record<string, SteelClass>;
