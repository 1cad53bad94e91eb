import type { GostEdition } from "../../../../src/gear/gost/contact-stress.js";
import { gostRating, type GostRating } from "../../../../src/gear/gost/rating.js";
import { editionWarnings, gostWarnings } from "../../../../src/gear/gost/scope.js";
import { namedFunction } from "../../../cells/named-function.js";
import { text } from "../../../language.js";
import { oilOption } from "../durability/oil.js";
import { xE } from "../iso/conditions.js";
import { edition, GEAR_OPTIONS } from "../loaded-pair.js";
import { ffa, RATED_PAIR } from "../rating/options.js";
import { VARYING_LOAD_OPTIONS } from "../spectrum/duty.js";
import { spectrum } from "../spectrum/spectrum.js";
import { GOST_OPTIONS, toGostCase } from "./conditions.js";
import { GOST_OUTPUTS } from "./outputs.js";

interface GostResult {
  readonly rating: GostRating;
  readonly edition: GostEdition;
}

export const GOST_RATING = namedFunction({
  name: "GOST_RATING",
  summary: text(
    "Rates an external steel gear pair for contact and bending fatigue to GOST 21354-87. Any factor can be given as an option.",
  ),
  parameters: [...RATED_PAIR, spectrum],
  options: [...GOST_OPTIONS, ...VARYING_LOAD_OPTIONS, edition],
  ignoredOptions: [...GEAR_OPTIONS, ...ffa.options, ...xE.options, oilOption],
  example: [
    "verdict; sigma_H; sigma_HP",
    ...[32, 64, 5, 16.25, 60, "1970 Nm", 1500, 1000],
    ...["25ХГМ nitrocarburised 58 HRC", "40Х induction-hardened 50 HRC", 0, 0, "grade=7"],
  ],
  solve: (input): GostResult => ({ rating: gostRating(toGostCase(input)), edition: input.edition }),
  outputs: GOST_OUTPUTS.map((each) => ({ ...each, get: ({ rating }: GostResult) => each.get(rating) })),
  warnings: (result) => [...editionWarnings(result.edition), ...gostWarnings(result.rating)],
});
