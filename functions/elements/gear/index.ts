import type { MachineElement } from "../../element.js";
import { GEAR_TOLERANCES } from "./accuracy/gear-tolerances.js";
import { AGMA_RATING } from "./agma/agma-rating.js";
import { GEAR_ESTIMATE } from "./design/gear-estimate.js";
import { GEAR_SIZE } from "./design/gear-size.js";
import { GEAR_SMOOTH } from "./design/gear-smooth.js";
import { GEAR_STAGES } from "./design/gear-stages.js";
import { GEAR_DRAWING } from "./drawing/gear-drawing.js";
import { GEAR_LIMITS, GEAR_LIMITS_CURVE } from "./durability/gear-limits.js";
import { GEAR_SCUFFING, GEAR_SCUFFING_PATH } from "./durability/gear-scuffing.js";
import { GEAR_WEAR, GEAR_WEAR_PATH } from "./durability/gear-wear.js";
import { GEAR_CONTACT } from "./gear-contact.js";
import { GEAR_GEOMETRY } from "./gear-geometry.js";
import { GEAR_PATH } from "./gear-path.js";
import { GEAR_PMAX } from "./gear-pmax.js";
import { GEAR_PRESSURE } from "./gear-pressure.js";
import { GEAR_SHIFT } from "./gear-shift.js";
import { GOST_SIGMAH } from "./gost-sigmah.js";
import { GOST_RATING } from "./gost/gost-rating.js";
import { GEAR_IDENTIFY } from "./identify/gear-identify.js";
import { ISO_RATING } from "./iso/iso-rating.js";
import { GEAR_MESH } from "./mesh/gear-mesh.js";
import { GEAR_CHECK } from "./rules/gear-check.js";
import { GEAR_TABLE, GEARS } from "./table/family.js";

export const GEAR: MachineElement = {
  // prettier-ignore
  functions: [
    GEAR_PMAX, GEAR_PRESSURE, GEAR_CONTACT, GEAR_PATH, GEAR_GEOMETRY, GEAR_SHIFT, GOST_SIGMAH,
    GOST_RATING, ISO_RATING, GEAR_CHECK, GEAR_SMOOTH, GEAR_ESTIMATE, GEAR_SIZE, GEAR_STAGES, GEAR_MESH,
    GEAR_WEAR, GEAR_WEAR_PATH, GEAR_SCUFFING, GEAR_SCUFFING_PATH, GEAR_LIMITS, GEAR_LIMITS_CURVE, GEAR_TABLE,
    GEAR_TOLERANCES, GEAR_DRAWING, GEAR_IDENTIFY, AGMA_RATING,
  ],
  tables: [GEARS],
};
