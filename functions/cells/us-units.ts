import type { Measure } from "./measure.js";
import type { UnitSymbol } from "./unit-table.js";
import { fromSolver, toSolver, unitOf } from "./units.js";

// A cell's plain number is always metric. These show it in the units of an American office.

export const US_UNITS: Readonly<Partial<Record<UnitSymbol, UnitSymbol>>> = {
  mm: "in",
  µm: "thou",
  N: "lbf",
  "N·m": "lbf·in",
  "N/mm": "lbf/in",
  kW: "hp",
  MPa: "psi",
  "m/s": "ft/min",
  "°C": "°F",
};

type Measured = Pick<Measure, "unit" | "inUs">;

/** The same measure under its American unit, and name if it has another. One that has no such unit is unchanged. */
export function usMeasure<Kind extends Measured>(measure: Kind): Kind {
  const unit = measure.unit && US_UNITS[measure.unit];
  return unit ? { ...measure, unit, ...measure.inUs, inUs: undefined } : measure;
}

/** A figure in the measure's own unit, in its American one. A diametral pitch is a module's reciprocal. */
export function usValue(measure: Measured, value: number): number {
  const [own, us] = [unitOf(measure.unit), unitOf(usMeasure(measure).unit)];
  if (own === us) return value;
  const inSolver = toSolver(value, own);
  // So that 50.8 mm is 2 in, and not a hair under.
  return Number(fromSolver(own.kind === us.kind ? inSolver : 1 / inSolver, us).toPrecision(12));
}
