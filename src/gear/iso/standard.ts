import type { RatingStandard } from "../rating/standard.js";
import type { IsoCase } from "./case.js";
import { isoBendingMargin, isoContactMargin, isoMargin, isoRating } from "./duty.js";
import type { IsoRating } from "./rating.js";
import { isoWarnings } from "./warnings.js";

export function isoStandard(given: Pick<IsoCase, "pinion" | "wheel" | "conditions">): RatingStandard<IsoRating> {
  return {
    name: "iso",
    materials: [given.pinion.material, given.wheel.material],
    widest: Infinity,
    fastest: Infinity,
    assess(geometry, load) {
      const rating = isoRating({
        geometry,
        ...load,
        pinion: given.pinion,
        wheel: given.wheel,
        conditions: given.conditions,
      });
      const { pinion, wheel } = rating;
      return {
        standard: "iso",
        rating,
        stresses: {
          contact: {
            actual: Math.max(pinion.flank.sigmaH, wheel.flank.sigmaH),
            allowed: Math.min(pinion.flank.sigmaHP, wheel.flank.sigmaHP),
          },
          bending1: { actual: pinion.root.sigmaF, allowed: pinion.root.sigmaFP },
          bending2: { actual: wheel.root.sigmaF, allowed: wheel.root.sigmaFP },
        },
        contactMargin: isoContactMargin(rating),
        bendingMargin: isoBendingMargin(rating),
        margin: isoMargin(rating),
        warnings: () => isoWarnings(rating),
      };
    },
  };
}
