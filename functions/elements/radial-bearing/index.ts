import type { MachineElement } from "../../element.js";

export const RADIAL_BEARINGS: MachineElement = { functions: [] };
