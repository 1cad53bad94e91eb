import type { Working } from "../../../working/equation.js";
import { PLANETARY_GEOMETRY } from "../planetary-geometry.js";
import { PLANETARY_RATING } from "../planetary-rating.js";
import { GEOMETRY } from "./geometry.js";
import { RATING_SECTIONS } from "./rating.js";

export const PLANETARY_WORKINGS: readonly Working[] = [
  { calls: PLANETARY_GEOMETRY, sections: [GEOMETRY] },
  { calls: PLANETARY_RATING, sections: RATING_SECTIONS },
];
