import { type Finding, Refusal } from "../../findings.js";
import { gearOf, type PairGeometry } from "../geometry.js";
import { STANDARD_RACK } from "../pair.js";
import type { GostAccuracy } from "./accuracy.js";
import { asDrawn, bandOf, type BandTable, cellAt, lastBand } from "./band-table.js";
import * as TABLES from "./gost-tables.js";
import { type Deviations, mapDeviations } from "./thinning.js";

/** GOST 1643-81's deviations of each gauge, in µm. A ring's rack shift and spans have the opposite sign. */
export interface GostDeviations {
  readonly rack: Deviations;
  readonly span: Deviations;
  readonly meanSpan: Deviations;
  readonly chord: Deviations;
  readonly warnings: readonly Finding[];
}

/** Fr. It refuses whatever the tables don't cover. */
export function gostRunout(geometry: PairGeometry, gear: 1 | 2, accuracy: GostAccuracy): number {
  const { kinematic, smoothness, mating } = accuracy;
  const { module, rack } = geometry.pair;
  if (!TABLES.KINEMATIC_GRADES.includes(kinematic))
    throw new Refusal({ code: "gostKinematicGrade", quantity: "accuracy", value: kinematic });
  const coarsest = TABLES.COARSEST_GRADE[mating];
  if (smoothness > coarsest)
    throw new Refusal({
      code: "gostMatingTooTight",
      quantity: "accuracy",
      value: smoothness,
      limit: coarsest,
      details: { mating },
    });
  if (Math.abs(rack.alpha - STANDARD_RACK.alpha) > 1e-9)
    throw new Refusal({ code: "gostToleranceRack", quantity: "alpha", value: rack.alpha });

  const outside = (size: string, quantity: string, value: number, limit: number): Refusal =>
    new Refusal({ code: "outsideGostTolerances", quantity, value, limit, details: { size, least: 1 } });
  const d = asDrawn(2 * gearOf(geometry, gear).r);
  const table = TABLES.RUNOUT.find(({ diameter }) => d <= diameter);
  if (!table) throw outside("d", `z${gear}`, d, lastBand(TABLES.LEAST_RACK_SHIFT));
  if (module < 1 || module > lastBand(table)) throw outside("m", "module", module, lastBand(table));
  return cellAt(table, module, kinematic);
}

/** The least deviation goes by the smoothness grade, and the tolerance by the runout. */
export function gostDeviations(
  geometry: PairGeometry,
  gear: 1 | 2,
  accuracy: GostAccuracy,
  runout: number,
): GostDeviations {
  const { z, r } = gearOf(geometry, gear);
  const d = asDrawn(2 * r);
  const column = TABLES.matingColumn(accuracy.mating, accuracy.smoothness);
  const field = (least: BandTable<string>, tolerance: BandTable<TABLES.ToleranceType>, more = 0): Deviations => {
    const upper = -cellAt(least, d, column) - more;
    return { upper, lower: upper - cellAt(tolerance, runout, accuracy.tolerance) };
  };
  const outward = (deviations: Deviations): Deviations => mapDeviations(deviations, (each) => Math.sign(z) * each);
  const meanTerm = TABLES.MEAN_SPAN_TERM[TABLES.RUNOUT_BANDS.findIndex((limit) => runout <= limit)];

  const warnings: Finding[] = z < 0 ? [{ code: "gostRingMirrored" }] : [];
  if (
    TABLES.DOUBTFUL_SPANS.some(([band, key]) => band === bandOf(TABLES.LEAST_SPAN_DEVIATION.bands, d) && key === column)
  )
    warnings.push({ code: "gostDoubtfulSpan", details: { gear } });
  if (
    TABLES.DOUBTFUL_CHORDS.some(
      ([band, key]) => band === bandOf(TABLES.RUNOUT_BANDS, runout) && key === accuracy.tolerance,
    )
  )
    warnings.push({ code: "gostDoubtfulChord", details: { gear } });
  return {
    rack: outward(field(TABLES.LEAST_RACK_SHIFT, TABLES.RACK_SHIFT_TOLERANCE)),
    span: outward(field(TABLES.LEAST_SPAN_DEVIATION, TABLES.SPAN_TOLERANCE)),
    meanSpan: outward(field(TABLES.LEAST_SPAN_DEVIATION, TABLES.MEAN_SPAN_TOLERANCE, meanTerm)),
    chord: field(TABLES.LEAST_CHORD_DEVIATION, TABLES.CHORD_TOLERANCE),
    warnings,
  };
}

/** jn min: the finest column of the rack's shift, entered with the centre distance. From memory, and unconfirmed. */
export function guaranteedBacklash({ aw }: PairGeometry, { mating }: GostAccuracy): number | undefined {
  if (asDrawn(aw) > lastBand(TABLES.LEAST_RACK_SHIFT)) return undefined;
  return mating === "H"
    ? 0
    : cellAt(TABLES.LEAST_RACK_SHIFT, asDrawn(aw), TABLES.matingColumn(mating, TABLES.FINEST_COLUMN));
}
