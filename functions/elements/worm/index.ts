import type { MachineElement } from "../../element.js";
import { WORM_PAIRS, WORM_TABLE } from "./table.js";
import { WORM_GEOMETRY } from "./worm-geometry.js";
import { WORM_RATING } from "./worm-rating.js";

export const WORM_GEARS: MachineElement = { functions: [WORM_GEOMETRY, WORM_RATING, WORM_TABLE], tables: [WORM_PAIRS] };
