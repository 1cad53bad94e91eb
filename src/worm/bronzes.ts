import type { MethodStep } from "../steps.js";

// The wheel's bronzes, with the strengths of Chernavsky's handbook, MPa. They rest on one transcription.

export const CASTINGS = ["sand", "chill", "centrifugal"] as const;
export type Casting = (typeof CASTINGS)[number];

export type Alloy = "CuSn10P" | "CuSn10Ni" | "CuSn5Zn5Pb5" | "CuAl9Fe3" | "CuAl10Fe4Ni4";

export interface Bronze {
  readonly alloy: Alloy;
  readonly casting: Casting;
  readonly isCastingAssumed?: boolean | undefined;
}

/** Against a worm under 45 HRC, and against a harder one. */
type BySofterAndHarder = readonly [soft: number, hard: number];

interface Strengths {
  readonly oneWay: BySofterAndHarder;
  readonly reversing: BySofterAndHarder;
  /** Aluminium bronze has none: it is limited by scuffing. */
  readonly contact?: BySofterAndHarder;
}

export const HARD_WORM = 45;
export const HARD_WORM_STEP: MethodStep = { figure: "HRC1", at: HARD_WORM, within: 1, result: "sigma_FP" };

/** A casting with no row of its own takes the one before it, which is weaker. */
const STRENGTHS: Readonly<Record<Alloy, readonly [Strengths, ...Strengths[]]>> = {
  CuSn10P: [
    { oneWay: [45, 55], reversing: [30, 40], contact: [135, 168] },
    { oneWay: [57, 71], reversing: [41, 51], contact: [186, 221] },
  ],
  // The handbook has it centrifugally cast only. Otherwise it is taken as the plain tin bronze.
  CuSn10Ni: [
    { oneWay: [45, 55], reversing: [30, 40], contact: [135, 168] },
    { oneWay: [57, 71], reversing: [41, 51], contact: [186, 221] },
    { oneWay: [64, 80], reversing: [45, 56], contact: [206, 246] },
  ],
  CuSn5Zn5Pb5: [
    { oneWay: [35, 45], reversing: [25, 32], contact: [111, 133] },
    { oneWay: [45, 53], reversing: [32, 38], contact: [132, 159] },
  ],
  CuAl9Fe3: [
    { oneWay: [81, 98], reversing: [63, 75] },
    { oneWay: [85, 108], reversing: [69, 83] },
  ],
  CuAl10Fe4Ni4: [{ oneWay: [101, 130], reversing: [81, 98] }],
};

export const ALLOYS = Object.keys(STRENGTHS) as Alloy[];

export function bronzeStrengths({ alloy, casting }: Bronze): Strengths {
  const rows = STRENGTHS[alloy];
  return rows[Math.min(CASTINGS.indexOf(casting), rows.length - 1)] ?? rows[0];
}

/** The contact stress that an aluminium bronze bears without scuffing, at these sliding speeds, m/s. */
export const SCUFFING_SPEEDS = [0.5, 1, 2, 3, 4, 6, 8];
export const SCUFFING_LIMITS: Readonly<Partial<Record<Alloy, readonly number[]>>> = {
  CuAl9Fe3: [182, 179, 173, 167, 161, 150, 138],
  CuAl10Fe4Ni4: [196, 192, 187, 181, 175, 164, 152],
};

export const isAluminiumBronze = ({ alloy }: Bronze): boolean => alloy in SCUFFING_LIMITS;
