import type { MachineElement } from "../../element.js";
import { KEY_CHECK } from "./key-check.js";
import { SHAFT_CHECK, SHAFT_SECTIONS } from "./shaft-check.js";
import { SHAFT_DIAGRAM } from "./shaft-diagram.js";

export const SHAFT: MachineElement = { functions: [SHAFT_CHECK, SHAFT_SECTIONS, SHAFT_DIAGRAM, KEY_CHECK] };
