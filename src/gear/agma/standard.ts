import type { Stress } from "../design/stresses.js";
import type { RatingStandard } from "../rating/standard.js";
import type { AgmaCase } from "./case.js";
import { agmaGearOf, agmaMargin, agmaRating, type AgmaRating, leastSafety, marginAt } from "./duty.js";
import type { AgmaPlace } from "./life.js";
import { agmaFastest, WIDEST_FACE } from "./load-factors.js";
import type { AgmaStresses } from "./rating.js";
import { agmaWarnings } from "./warnings.js";

/** A flank's or a root's stress, beside the one that its least safety factor allows. */
export function agmaStress(rated: AgmaCase, stresses: AgmaStresses, gear: 1 | 2, place: AgmaPlace): Stress {
  const { stress, safety } = agmaGearOf(stresses, gear)[place];
  return { actual: stress, allowed: (stress * safety) / leastSafety(rated, place) };
}

export function agmaStandard(given: Pick<AgmaCase, "pinion" | "wheel" | "conditions">): RatingStandard<AgmaRating> {
  const { KH, Kv, Av } = given.conditions;
  return {
    name: "agma",
    materials: [given.pinion.material, given.wheel.material],
    widest: KH === undefined ? WIDEST_FACE.aspect : Infinity,
    fastest: Kv === undefined ? agmaFastest(Av) : Infinity,
    assess(geometry, load) {
      const rated = { geometry, ...load, ...given };
      const rating = agmaRating(rated);
      const weakerFlank = rating.pinion.flank.safety <= rating.wheel.flank.safety ? 1 : 2;
      return {
        standard: "agma",
        rating,
        stresses: {
          contact: agmaStress(rated, rating, weakerFlank, "flank"),
          bending1: agmaStress(rated, rating, 1, "root"),
          bending2: agmaStress(rated, rating, 2, "root"),
        },
        contactMargin: marginAt(rated, rating, "flank"),
        bendingMargin: marginAt(rated, rating, "root"),
        margin: agmaMargin(rating),
        warnings: () => agmaWarnings(rating),
      };
    },
  };
}
