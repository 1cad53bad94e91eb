import type { DurabilityCode } from "../../src/gear/durability/codes.js";
import { type Text, text } from "../language.js";

export const DURABILITY_MESSAGES: Record<DurabilityCode, Text> = {
  wornPastLimit: text(
    "Wear reaches the allowed {allowedDepth} mm after {limit:h:down} h, before hours = {value:h}. Even out the sliding with x1 and x2, or widen the face.",
  ),
  abrasiveOutOfRange: text(
    "abrasive = {value} % is outside the {lowest}–{highest} % for which the law was found. Calibrate it with measured.",
  ),
  oilThickensWithHeat: text(
    "nu100 = {value} mm²/s must be under the viscosity at 40 °C, {limit}. Check the oil's data sheet.",
  ),
  scuffs: text(
    "The contact reaches {value} °C and the oil scuffs at {limit} °C. Use an oil of a higher fzg stage, a smaller module or smoother flanks.",
  ),
  lowScuffingMargin: text(
    "The margin against scuffing is {value} K, under {limit} K. Cool the oil, or use one of a higher fzg stage.",
  ),
  thinFilm: text(
    "λ = {value} is under {limit}: the flanks touch through the film, and will wear. Use a thicker or cooler oil, or a lower Ra.",
  ),
  teethTooHot: text(
    "The teeth would run at {value} °C. No gear oil lasts above {limit} °C, and the film is overstated there. Lower the power.",
  ),
  frictionOutOfRange: text(
    "Friction is estimated for {lowest:m/s}–{highest:m/s} m/s, and this pair runs at {value:m/s} m/s. Give friction if you know it.",
  ),
  oilTooHot: text(
    "Even with no load the teeth are at {value} °C, over the {limit} °C that keeps margin_min. Cool the oil, or use one of a higher fzg stage.",
  ),
  overPowerLimit: text(
    "power = {value:kW} kW is over the {limit:kW:down} kW that the lowest limit allows. governs names that limit.",
  ),
};

/** What is said about wear inputs that don't go together. */
export const WEAR_INPUT_MESSAGES = {
  noCoefficient: text(
    'coefficient is blank, and no value suits every gear. Give one, or a measured depth in options: "measured=0.05; measured_hours=2000".',
  ),
  coefficientTwice: text("coefficient and measured each set the wear coefficient. Leave one of them blank."),
};
