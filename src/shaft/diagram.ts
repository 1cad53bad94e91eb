import { pointOf } from "./beam.js";
import { type BentShaft, highestMoment, type ShaftCase, TRACE, worstAt } from "./statics.js";

export interface ShaftDiagramPoint {
  readonly at: number;
  readonly diameter: number;
  /** In the xz and yz planes, in the case with the highest moment, without the couplings. */
  readonly momentX: number;
  readonly momentY: number;
  /** These are the worst of every case, with the couplings. */
  readonly moment: number;
  readonly torque: number;
  readonly deflection: number;
  readonly slope: number;
}

/** Both sides of every node, and about so many points between them. */
export function shaftDiagram(bent: BentShaft, points: number): ShaftDiagramPoint[] {
  const peak = (each: ShaftCase): number => highestMoment({ ...bent, cases: [each] });
  const { x, y } = bent.cases.reduce((worst, each) => (peak(each) > peak(worst) * (1 + 1e-9) ? each : worst));
  const length = bent.spans.at(-1)?.to ?? NaN;
  const rows = bent.spans.flatMap(({ from, to, step, torque }, span) => {
    const parts = Math.max(1, Math.round((points * (to - from)) / length));
    return Array.from({ length: parts + 1 }, (_, part) => {
      const into = ((to - from) * part) / parts;
      return {
        at: part === parts ? to : from + into,
        diameter: bent.shaft.steps[step]?.diameter ?? NaN,
        momentX: pointOf(x, span, into).moment,
        momentY: pointOf(y, span, into).moment,
        moment: worstAt(bent, "moment", span, into),
        torque,
        deflection: worstAt(bent, "deflection", span, into),
        slope: worstAt(bent, "slope", span, into),
      };
    });
  });
  for (const figure of ["momentX", "momentY", "moment", "torque", "deflection", "slope"] as const) {
    const like = figure === "momentX" || figure === "momentY" ? "moment" : figure;
    const trace = TRACE * rows.reduce((highest, row) => Math.max(highest, row[like]), 0);
    for (const row of rows) if (Math.abs(row[figure]) < trace) row[figure] = 0;
  }
  return rows;
}

/** So many points find the top of a span's curve within a thousandth. */
const SAMPLES = 32;

export function largestDeflection(bent: BentShaft): number {
  let largest = 0;
  for (const [span, { from, to }] of bent.spans.entries())
    for (let part = 0; part <= SAMPLES; part++)
      largest = Math.max(largest, worstAt(bent, "deflection", span, ((to - from) * part) / SAMPLES));
  return largest;
}
