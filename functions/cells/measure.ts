import type { Text } from "../language.js";
import type { UnitSymbol } from "./unit-table.js";
import { fromSolver, toSolver, type Unit, unitOf } from "./units.js";

/** What an input and an output have in common. One declaration serves a name that is both. */
export interface Measure<Name extends string = string> {
  /** As formulas spell it. Part of the public contract. */
  readonly name: Name;
  /** As a drawing writes it, with `_` before a subscript: "σ_H". */
  readonly symbol?: string;
  /** The unit of a plain number in a cell. */
  readonly unit?: UnitSymbol;
  /** Set where the solver takes a standard's own unit, such as µm, in place of N, mm, s and radians. */
  readonly solverUnit?: UnitSymbol;
  readonly label: Text;
  /** What it is to an American, where that is more than its unit's usual counterpart: see `us-units.ts`. */
  readonly inUs?: Partial<Pick<Measure, "symbol" | "unit" | "label">> | undefined;
  /** What someone who has read the label still needs to know. */
  readonly help?: Text;
  /** For an output that some designs lack: the input that would give it a value, as in "helix ≠ 0". */
  readonly needs?: string | Text;
}

/** A value in the given unit, by default the measure's own, as the solver takes it. */
export function solverValue(measure: Measure, value: number, unit: Unit = unitOf(measure.unit)): number {
  if (measure.solverUnit === undefined) return toSolver(value, unit);
  return measure.solverUnit === unit.symbol ? value : fromSolver(toSolver(value, unit), unitOf(measure.solverUnit));
}

/** A value from the solver, in the given unit or by default in the measure's own. */
export function sheetValue(measure: Measure, value: number, unit: Unit = unitOf(measure.unit)): number {
  if (measure.solverUnit === undefined) return fromSolver(value, unit);
  return measure.solverUnit === unit.symbol ? value : fromSolver(toSolver(value, unitOf(measure.solverUnit)), unit);
}

/** "pmax [MPa]": a column's header, in the form in which `what` asks for it. */
export function headerOf({ name, unit }: Measure): string {
  return unit ? `${name} [${unit}]` : name;
}
