import type { Cell } from "../cells/cell.js";
import type { Measure } from "../cells/measure.js";
import type { Quantity } from "../cells/quantity.js";
import type { UnitKind } from "../cells/unit-table.js";
import type { Text } from "../language.js";

/** The other inputs of the same design, in the solver's units. */
export type Design = (name: string) => number;

export type End = "input" | "output";

/** How a column for something is headed. */
export interface Wording {
  /** With spaces between. Their case only breaks a tie. A gear's number may follow any of them. */
  readonly symbols?: string;
  /** Those of its symbols that as often mean something else, so that one alone is only a hint. */
  readonly vague?: string;
  /** The meanings that make up its name, with `|` between alternatives: "helix|helix angle". */
  readonly words?: string;
  /** The meanings that may also stand in its header. */
  readonly allows?: string;
  /** The gears whose number its header may bear; 0 stands for none. By default, any. */
  readonly gears?: readonly (0 | 1 | 2)[];
  /** A unit of its kind names it alone, as "kW" does the power. */
  readonly knownByUnit?: true;
}

/** What a column can be for: an input as it stands, or something from which an input follows. */
export interface Role extends Wording {
  /** As `options` and the mapping spell it. */
  readonly name: string;
  readonly measure: Measure;
  /** The inputs that it supplies. Of two roles for one input, the earlier in the family's list is used. */
  readonly targets: readonly string[];
  /** Reads its cells, unless the input's own quantity does. */
  readonly quantity?: Quantity;
  /** The input's value from the cell's. */
  derive?(value: unknown, design: Design): unknown;
  /** The input itself reads its cell, once that bears its unit, as the power reads "250 N·m". */
  readonly needsOnlyItsUnit?: true;
  /** What `derive` gives as someone would type it, where that is more than a number. */
  typed?(value: never): Cell;
  /** Units of these kinds suit it too. */
  readonly otherKinds?: readonly UnitKind[];
  /** How it combines with the input's other columns, if they don't compete: the smaller, or one text. */
  readonly joins?: "least" | "text";
  /** Tables usually hold it as a result, so it's an input only where it is required or is asked for by name. */
  readonly usuallyResult?: true;
  /** A cell that can't be read does no harm in a row that gives this other input. */
  readonly excusedBy?: string;
  /** In a list of parts, the member that it is about, from 1, where `gears` doesn't say. */
  readonly member?: number;
  /** Stated once for a train of stages, it holds at this end only. */
  readonly end?: End;
  /** What is assumed of a header that names no gear. */
  readonly doubtWithoutGear?: Text;
  /** Mends a cell's text that the quantity itself wouldn't read. */
  tidy?(written: string, header: string): string;
}

/** A role for a quantity that is taken as it stands. */
export function direct(quantity: Measure, wording: Partial<Role>): Role {
  return { name: quantity.name, measure: quantity, targets: [quantity.name], ...wording };
}

/** A role for a quantity from which the `target` input follows. */
export function derived<Value>(
  quantity: Quantity<string, Value>,
  target: Measure,
  wording: Partial<Role>,
  derive?: (value: Value, design: Design) => unknown,
): Role {
  return {
    name: quantity.name,
    measure: quantity,
    quantity,
    targets: [target.name],
    ...wording,
    ...(derive && { derive }),
  };
}
