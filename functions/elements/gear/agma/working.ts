import type { Working } from "../../../working/equation.js";
import { RATED_PAIR_SECTIONS } from "../rating/working.js";
import { underVaryingLoad } from "../spectrum/working.js";
import { NOMINAL_LOAD } from "../working/contact.js";
import { AGMA_RATING } from "./agma-rating.js";
import { AGMA_DUTY } from "./working-duty.js";
import { AGMA_BENDING_GEOMETRY, AGMA_CONTACT_GEOMETRY } from "./working-geometry.js";
import { AGMA_STRESSES } from "./working-load.js";
import { AGMA_STRENGTH } from "./working-strength.js";
import { AGMA_STEELS } from "./working-steels.js";

/** AGMA has a force and a speed of its own, so only the torque is taken from the nominal load. */
const PAIR_AND_TORQUE = underVaryingLoad(RATED_PAIR_SECTIONS).filter(({ title }) => title !== NOMINAL_LOAD.title);

export const AGMA_WORKING: Working = {
  calls: AGMA_RATING,
  sections: [
    ...PAIR_AND_TORQUE,
    AGMA_CONTACT_GEOMETRY,
    AGMA_BENDING_GEOMETRY,
    AGMA_STRESSES,
    AGMA_STEELS,
    AGMA_STRENGTH,
    AGMA_DUTY,
  ],
};
