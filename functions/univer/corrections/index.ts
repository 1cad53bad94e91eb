import type { BaseFunction } from "@univerjs/engine-formula";
import "./chosen-values.js";
import { Comparison } from "./comparison.js";
import { Linest } from "./linest.js";
import "./own-ranges.js";
import { byPosition } from "./positions.js";
import "./sorted-lookups.js";

// Where Univer's engine gives another result than Excel. It has no hook for most of these, so importing this module
// replaces private methods. test/functions/univer/excel-rules.test.ts shows whether a new version still needs each.

export type Executor = new (name: string) => BaseFunction;

/** These take the place of the engine's functions of the same names. */
export const CORRECTED_FUNCTIONS: readonly [Executor, string][] = [
  [Comparison, "COMPARE"],
  [Linest, "LINEST"],
  ...["ROW", "ROWS", "COLUMN", "COLUMNS"].map((name): [Executor, string] => [byPosition(name), name]),
];
