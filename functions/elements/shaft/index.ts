import type { MachineElement } from "../../element.js";

export const SHAFT: MachineElement = { functions: [] };
