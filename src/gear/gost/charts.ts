import { Refusal } from "../../findings.js";
import type { GostConditions } from "./case.js";
import { bothHard, schemeOf } from "./method.js";

// GOST 21354-87's design charts of the face load factors, as an industrial program fits them (second-hand).

/** K = 1 + p·ψ + q·ψ², up to the `widest` ψ = b/d1 that the curve is drawn for. */
export interface FaceChart {
  readonly pH: number;
  readonly qH: number;
  readonly pF: number;
  readonly qF: number;
  readonly widest: number;
}

const curve = (pH: number, qH: number, pF: number, qF: number, widest: number): FaceChart => ({
  pH,
  qH,
  pF,
  qF,
  widest,
});

/** For schemes 1 to 7. */
export const FACE_CHARTS = {
  soft: [
    curve(0.33, 0.3, 0.5184, 0.893, 0.8),
    curve(0.217, 0.167, 0.35, 0.437, 0.8),
    curve(0.098, 0.0521, 0.241, 0.08, 1.6),
    curve(0.05, 0.05, 0.2, 0.02, 1.6),
    curve(0.0433, 0.0333, 0.041, 0.12, 1.6),
    curve(0.0153, 0.0347, 0.015, 0.075, 1.6),
    curve(0.00586, 0.0246, 0.033, 0.04, 1.6),
  ],
  hard: [
    curve(0.78, 0.83, 1.233, 1.333, 0.4),
    curve(0.417, 0.583, 0.89, 0.524, 0.6),
    curve(0.267, 0.111, 0.428, 0.148, 1.2),
    curve(0.167, 0.111, 0.133, 0.264, 1.4),
    curve(0.113, 0.077, 0.067, 0.222, 1.4),
    curve(0.0388, 0.0812, 0.02, 0.2, 1.6),
    curve(0.0304, 0.0396, 0.035, 0.075, 1.6),
  ],
} as const;

export function faceChart(conditions: GostConditions): FaceChart {
  const scheme = schemeOf(conditions);
  const chart = FACE_CHARTS[bothHard(conditions) ? "hard" : "soft"][scheme - 1];
  if (!chart) throw new Refusal({ code: "gostNoSuchScheme", quantity: "scheme", value: scheme });
  return chart;
}

/** KHβ and KFβ at a ψ that is on the chart. With KHβ given, KFβ exceeds 1 in the chart's proportion to it. */
export function chartFaceFactors(
  { pH, qH, pF, qF }: FaceChart,
  psi: number,
  KHbeta = 1 + pH * psi + qH * psi ** 2,
): { readonly KHbeta: number; readonly KFbeta: number } {
  return { KHbeta, KFbeta: 1 + ((KHbeta - 1) * (pF + qF * psi)) / (pH + qH * psi) };
}
