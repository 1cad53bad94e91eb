import type { MachineElement } from "../element.js";
import type { Working } from "../working/equation.js";
import { BEARING } from "./bearing/index.js";
import { BEARING_WORKINGS } from "./bearing/working.js";
import { BEVEL_GEARS } from "./bevel/index.js";
import { BEVEL_WORKINGS } from "./bevel/working.js";
import { ECCENTRIC } from "./eccentric/index.js";
import { ECCENTRIC_WORKINGS } from "./eccentric/working.js";
import { GEAR } from "./gear/index.js";
import { GEAR_WORKINGS } from "./gear/working/index.js";
import { GEARBOX } from "./gearbox/index.js";
import { GEARBOX_WORKINGS } from "./gearbox/working.js";
import { PLANETARY } from "./planetary/index.js";
import { PLANETARY_WORKINGS } from "./planetary/working/index.js";
import { RADIAL_BEARINGS } from "./radial-bearing/index.js";
import { RADIAL_BEARING_WORKINGS } from "./radial-bearing/working.js";
import { SHAFT } from "./shaft/index.js";
import { SHAFT_WORKINGS } from "./shaft/working.js";
import { WORM_GEARS } from "./worm/index.js";
import { WORM_WORKINGS } from "./worm/working.js";

/** The list of machine elements in this layer. */
export const ELEMENTS: readonly MachineElement[] = [
  GEAR,
  GEARBOX,
  PLANETARY,
  BEVEL_GEARS,
  WORM_GEARS,
  SHAFT,
  RADIAL_BEARINGS,
  BEARING,
  ECCENTRIC,
];

/** Their workings stand apart, so that the script that answers cells can leave them out. */
export const WORKINGS: readonly (readonly Working[])[] = [
  GEAR_WORKINGS,
  GEARBOX_WORKINGS,
  SHAFT_WORKINGS,
  RADIAL_BEARING_WORKINGS,
  BEVEL_WORKINGS,
  WORM_WORKINGS,
  BEARING_WORKINGS,
  ECCENTRIC_WORKINGS,
  PLANETARY_WORKINGS,
];
