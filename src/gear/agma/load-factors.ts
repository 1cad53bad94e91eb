import { Refusal } from "../../findings.js";
import type { PairGeometry } from "../geometry.js";
import { gearOf } from "../geometry.js";
import type { AgmaConditions, AgmaUnit } from "./case.js";

// The dynamic, face load and rim factors of AGMA 2101. Speeds are in m/s.

/** Its curves of Kv run from the first class to the second. */
export const AGMA_CLASSES = { finest: 6, coarsest: 12 };

const FEET_PER_MINUTE = 196.85;

function dynamicCurve(given: number): { Av: number; B: number; C: number } {
  const Av = Math.max(given, AGMA_CLASSES.finest);
  const B = 0.25 * (Av - 5) ** 0.667;
  return { Av, B, C: 50 + 56 * (1 - B) };
}

/** Where the curve of Kv ends for a class. */
export function agmaFastest(given: number): number {
  const { Av, C } = dynamicCurve(given);
  return (C + 14 - Av) ** 2 / FEET_PER_MINUTE;
}

export function agmaDynamicFactor({ Kv, Av }: AgmaConditions, v: number): number {
  if (Kv !== undefined) return Kv;
  if (Av > AGMA_CLASSES.coarsest) throw new Refusal({ code: "agmaTooCoarse", quantity: "Av", value: Av });
  const limit = agmaFastest(Av);
  if (v > limit) throw new Refusal({ code: "agmaTooFast", quantity: "speed", value: v, limit });
  const { B, C } = dynamicCurve(Av);
  return (1 + Math.sqrt(FEET_PER_MINUTE * v) / C) ** B;
}

/** The mesh alignment factor Cma is a + b·width − c·width², with the width in mm. */
export const ALIGNMENT_CURVES: Readonly<Record<AgmaUnit, Readonly<Record<"a" | "b" | "c", number>>>> = {
  open: { a: 0.247, b: 0.657e-3, c: 1.186e-7 },
  commercial: { a: 0.127, b: 0.622e-3, c: 1.69e-7 },
  precision: { a: 0.0675, b: 0.504e-3, c: 1.44e-7 },
  extra_precision: { a: 0.038, b: 0.402e-3, c: 1.27e-7 },
};

/** The empirical KH holds up to this b/dw1, and under this width in mm. */
export const WIDEST_FACE = { aspect: 2, width: 1020 };

export type AgmaFaceLoad = Readonly<Record<"Cpf" | "Cma" | "KH", number>>;

function proportionFactor(b: number, dw1: number): number {
  const aspect = Math.max(0.05, b / (10 * dw1));
  if (b <= 25) return aspect - 0.025;
  return b <= 432 ? aspect - 0.0375 + 0.000492 * b : aspect - 0.1109 + 0.000815 * b - 3.53e-7 * b ** 2;
}

/** `b` is the width of one half of a herringbone. */
export function agmaFaceLoad(conditions: AgmaConditions, b: number, dw1: number): AgmaFaceLoad {
  const { KH, supports, gearbox, leadModification: lead } = conditions;
  const curve = ALIGNMENT_CURVES[gearbox];
  const [Cpf, Cma] = [proportionFactor(b, dw1), curve.a + curve.b * b - curve.c * b ** 2];
  if (KH !== undefined) return { Cpf, Cma, KH };
  if (supports === "overhung") throw new Refusal({ code: "agmaOverhung", quantity: "KH" });
  if (b > WIDEST_FACE.aspect * dw1 || b >= WIDEST_FACE.width) {
    const limit = Math.min(WIDEST_FACE.aspect * dw1, WIDEST_FACE.width);
    throw new Refusal({ code: "agmaFaceTooWide", quantity: "width", value: b, limit });
  }
  const Cmc = lead === "crowned" || lead === "corrected" || lead === "corrected_crowned" ? 0.8 : 1;
  const Cpm = supports === "asymmetric" ? 1.1 : 1;
  const Ce = lead === "adjusted" ? 0.8 : 1;
  return { Cpf, Cma, KH: 1 + Cmc * (Cpf * Cpm + Cma * Ce) };
}

/** A rim's thickness over the tooth's depth: the standard's curve ends at the first, and is doubtful under the second. */
export const BACKUP_RATIO = { least: 0.5, doubtful: 0.75 };

export function backupRatio(geometry: PairGeometry, gear: 1 | 2, rim: number): number {
  const { ra, rf } = gearOf(geometry, gear);
  return rim / (ra - rf);
}

export function agmaRimFactor(geometry: PairGeometry, gear: 1 | 2, rim: number | undefined): number {
  if (rim === undefined) return 1;
  const ratio = backupRatio(geometry, gear, rim);
  if (ratio > BACKUP_RATIO.least) return ratio < 1.2 ? 1.6 * Math.log(2.242 / ratio) : 1;
  const limit = (BACKUP_RATIO.least * rim) / ratio;
  throw new Refusal({ code: "agmaRimTooThin", quantity: `rim${gear}`, value: rim, limit });
}
