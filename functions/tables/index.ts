import type { WorksheetFunction } from "../cells/declaration.js";
import { text } from "../language.js";
import { BEARINGS } from "./bearings.js";
import { GEARS } from "./gears.js";
import { wholeTableFunction } from "./whole-table-function.js";

const GEAR_TABLE = wholeTableFunction(GEARS, {
  summary: text(
    "Results for every gear pair of an existing table, lined up with it. Its own headers and units are read; a prefix picks a method, as in iso.sigma_H.",
  ),
  example: [
    "pmax; sigma_H",
    [
      ["z1", "z2", "Module", "Helix", "Width", "kW", "rpm"],
      [23, 88, 10, 24.517, 100, 670, 800],
    ],
  ],
});

const BEARING_TABLE = wholeTableFunction(BEARINGS, {
  summary: text(
    "Results for every thrust ball bearing of an existing table, lined up with it. Its own headers and units are read; a prefix picks a method, as in fatigue.C.",
  ),
  example: [
    "wear",
    [
      ["Load, kgf", "Balls", "Ball diameter", "rpm", "Hours"],
      [180, 12, 7.14, 1000, 1000],
    ],
  ],
});

export const TABLE_FUNCTIONS: readonly WorksheetFunction[] = [GEAR_TABLE, BEARING_TABLE];

export const FAMILIES = [GEARS, BEARINGS] as const;
