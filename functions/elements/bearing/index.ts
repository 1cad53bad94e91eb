import type { MachineElement } from "../../element.js";
import { BEARING_BALLS } from "./bearing-balls.js";
import { BEARING_CONTACT } from "./bearing-contact.js";
import { BEARING_DATA } from "./bearing-data.js";
import { BEARING_FATIGUE } from "./bearing-fatigue.js";
import { BEARING_FIT } from "./bearing-fit.js";
import { BEARING_LIFE } from "./bearing-life.js";
import { BEARING_RATING } from "./bearing-rating.js";
import { BEARING_RELIABILITY } from "./bearing-reliability.js";
import { BEARING_SLIP } from "./bearing-slip.js";
import { BEARING_WEAR } from "./bearing-wear.js";
import { BEARING_TABLE, BEARINGS } from "./table.js";
import { WEAR_RELIABILITY } from "./wear-reliability.js";

export const BEARING: MachineElement = {
  functions: [
    BEARING_WEAR,
    BEARING_RELIABILITY,
    BEARING_LIFE,
    BEARING_RATING,
    BEARING_DATA,
    BEARING_CONTACT,
    BEARING_BALLS,
    BEARING_SLIP,
    BEARING_FIT,
    BEARING_FATIGUE,
    WEAR_RELIABILITY,
    BEARING_TABLE,
  ],
  tables: [BEARINGS],
};
