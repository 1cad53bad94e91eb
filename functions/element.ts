import type { WorksheetFunction } from "./cells/declaration.js";
import type { Family } from "./tables/family.js";

/** What a machine element adds to this layer. */
export interface MachineElement {
  /** In the order in which the manual lists them. */
  readonly functions: readonly WorksheetFunction[];
  /** How someone's table of such designs is read. */
  readonly tables?: readonly Family[];
}
