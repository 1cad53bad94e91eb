import type { Finding } from "../../../src/findings.js";
import { inducedThrust } from "../../../src/radial-bearing/pair.js";
import { rateRadialBearing } from "../../../src/radial-bearing/rating.js";
import { namedFunction } from "../../cells/named-function.js";
import { output } from "../../cells/output.js";
import { optional } from "../../cells/quantity.js";
import { text } from "../../language.js";
import { verdictOf } from "../gear/rating/measures.js";
import { describeBearing } from "./described.js";
import { bearingQuantity } from "./designation.js";
import { DUTY_OPTIONS, toBearingDuty, wantedHours } from "./duty.js";
import { BEARING_FIGURES, paired } from "./figures.js";
import { axial, inducedRule, radial, speed } from "./loads.js";
import { bearingVerdict, RATED_OUTPUTS, type RatedBearing, ratedWarnings } from "./outputs.js";
import { bearingSpectrum } from "./spectrum.js";

/** A thrust that was rounded from the induced one is as good. */
export const NEAR_INDUCED = 0.97;

export const RADIAL_BEARING = namedFunction({
  name: "RADIAL_BEARING",
  summary: text(
    "Life and static safety of a radial ball or roller bearing, to ISO 281 and ISO 76 (GOST 18855 and 18854).",
  ),
  parameters: [bearingQuantity("bearing", text("Bearing")), radial, axial, speed, bearingSpectrum],
  options: [optional(wantedHours), ...BEARING_FIGURES, paired, ...DUTY_OPTIONS, inducedRule],
  example: ["P; L10h", "6208", 2500, 1000, 900],
  solve(input): RatedBearing {
    const described = describeBearing(input.bearing, input);
    const rating = rateRadialBearing(
      described.bearing,
      { radial: input.radial, axial: input.axial },
      toBearingDuty(input),
    );
    return { ...described, rating, induced: inducedThrust(described.bearing, input.radial, input.induced_rule) };
  },
  outputs: [
    ...RATED_OUTPUTS,
    output(bearingVerdict, ({ rating }: RatedBearing) => rating.duty.wantedLife && verdictOf(rating.passes)),
  ],
  warnings(rated) {
    const isUnheld = Math.abs(rated.rating.load.axial) < NEAR_INDUCED * rated.induced;
    const unheld: Finding[] = isUnheld ? [{ code: "underInducedThrust", quantity: "axial", limit: rated.induced }] : [];
    return [...ratedWarnings(rated), ...unheld];
  },
});
