import type { MachineElement } from "../../element.js";
import { PLANETARY_GEOMETRY } from "./planetary-geometry.js";
import { PLANETARY_RATING } from "./planetary-rating.js";
import { PLANETARY_TEETH } from "./planetary-teeth.js";
import { PLANETARY_SETS, PLANETARY_TABLE } from "./table/family.js";

export const PLANETARY: MachineElement = {
  functions: [PLANETARY_GEOMETRY, PLANETARY_RATING, PLANETARY_TEETH, PLANETARY_TABLE],
  tables: [PLANETARY_SETS],
};
