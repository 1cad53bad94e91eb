import { ratedStresses } from "../design/stresses.js";
import type { RatingStandard } from "../rating/standard.js";
import type { GostConditions } from "./case.js";
import { GOST_FASTEST } from "./dynamics.js";
import { widestAspect } from "./face-load.js";
import {
  gostBendingMargin,
  gostContactMargin,
  gostMargin,
  type GostRating,
  gostRating,
  gostWeakerGear,
} from "./rating.js";
import { gostWarnings } from "./scope.js";

export function gostStandard(conditions: GostConditions): RatingStandard<GostRating> {
  return {
    name: "gost",
    materials: [conditions.pinion.material, conditions.wheel.material],
    widest: widestAspect(conditions),
    fastest: GOST_FASTEST,
    assess(geometry, load) {
      const rating = gostRating({ geometry, load, conditions });
      return {
        standard: "gost",
        rating,
        stresses: ratedStresses(rating),
        contactMargin: gostContactMargin(rating),
        bendingMargin: gostBendingMargin(gostWeakerGear(rating)),
        margin: gostMargin(rating),
        warnings: () => gostWarnings(rating),
      };
    },
  };
}
