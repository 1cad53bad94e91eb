import type { MachineElement } from "../../element.js";
import { GEARBOX_CHECK } from "./gearbox-check.js";
import { GEARBOX_DESIGN } from "./gearbox-design.js";
import { GEARBOX_GEARS, GEARBOX_PARTS, GEARBOX_SHAFTS } from "./gearbox-lists.js";

export const GEARBOX: MachineElement = {
  functions: [GEARBOX_DESIGN, GEARBOX_CHECK, GEARBOX_GEARS, GEARBOX_SHAFTS, GEARBOX_PARTS],
};
