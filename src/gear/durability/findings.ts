import { findings } from "../../finding-words.js";

/** What can be wrong with a pair's wear, oil film or scuffing. */
export const DURABILITY_FINDINGS = findings({
  wornPastLimit:
    "Wear reaches the allowed {allowedDepth} mm after {limit:h:down} h, before `hours` = {value:h}. Even out the sliding with `x1` and `x2`, or widen the face.",
  abrasiveOutOfRange:
    "`abrasive` = {value} % is outside the {lowest}–{highest} % for which the law was found. Calibrate it with `measured`.",
  oilThickensWithHeat:
    "`nu100` = {value} mm²/s must be under the viscosity at 40 °C, {limit}. Check the oil's data sheet.",
  scuffs:
    "The contact reaches {value} °C and the oil scuffs at {limit} °C. Use an oil of a higher `fzg` stage, a smaller module or smoother flanks.",
  lowScuffingMargin:
    "The margin against scuffing is {value} K, under {limit} K. Cool the oil, or use one of a higher `fzg` stage.",
  thinFilm:
    "λ = {value} is under {limit}: the flanks touch through the film, and will wear. Use a thicker or cooler oil, or a lower `Ra`.",
  teethTooHot:
    "The teeth would run at {value} °C. No gear oil lasts above {limit} °C, and the film is overstated there. Lower the power.",
  frictionOutOfRange:
    "Friction is estimated for {lowest:m/s}–{highest:m/s} m/s, and this pair runs at {value:m/s} m/s. Give `friction` if you know it.",
  oilTooHot:
    "Even with no load the teeth are at {value} °C, over the {limit} °C that keeps `margin_min`. Cool the oil, or use one of a higher `fzg` stage.",
  overPowerLimit: "`power` = {value:kW} kW is over the {limit:kW:down} kW that the lowest limit allows. See `governs`.",
});
