import type { MachineElement } from "../../element.js";
import { BEVEL_GEOMETRY } from "./bevel-geometry.js";
import { BEVEL_RATING } from "./bevel-rating.js";
import { BEVEL_PAIRS, BEVEL_TABLE } from "./table.js";

export const BEVEL_GEARS: MachineElement = {
  functions: [BEVEL_GEOMETRY, BEVEL_RATING, BEVEL_TABLE],
  tables: [BEVEL_PAIRS],
};
