import type { MachineElement } from "../../element.js";
import { BEARING_PAIR } from "./bearing-pair.js";
import { BEARING_SELECT } from "./bearing-select.js";
import { RADIAL_BEARING } from "./radial-bearing.js";

export const RADIAL_BEARINGS: MachineElement = { functions: [RADIAL_BEARING, BEARING_PAIR, BEARING_SELECT] };
