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
  viscosityExtrapolated:
    "The oil reaches {value} °C. Above {limit} °C its viscosity must be measured, not estimated (ISO 6336-1), so the film is uncertain. Cool the oil, or lower the power.",
  evenSharingCoarse:
    "At `grade` = {value} a tooth's tip carries more than the even share that is taken here. Use `sharing=iso`.",
  evenSharingUnrelieved: "Wear, film and scuffing are for unrelieved teeth here. Use `sharing=iso` to count `relief`.",
  isoSharingUncovered:
    "ISO's load sharing has no curve for a contact ratio of {value} at this overlap, so the teeth share evenly, and `relief` is not counted.",
  reliefPastAdequate:
    "`relief` = {value} µm is well over the teeth's deflection, {limit} µm, where ISO's load sharing ends. One pair then carries for longer than is taken here: check it with `GEAR_MESH`.",
  frictionOutOfRange:
    "Friction is estimated for {lowest:m/s}–{highest:m/s} m/s, and this pair runs at {value:m/s} m/s. Give `friction` if you know it.",
  oilTooHot:
    "Even with no load the teeth are at {value} °C, over the {limit} °C that keeps `margin_min`. Cool the oil, or use one of a higher `fzg` stage.",
  filmAdvice:
    "λ = {value} is under {limit}: the flanks touch through the film, as in most slow gears, and will wear. Less power hardly helps. Finish them to `Ra` = {Ra:down} µm, or use a cooler or thicker oil (`oil_needed`).",
  oilLoadNominal:
    "Film and scuffing leave out the dynamic and face load factors. With them the pair allows only {limit:kW:down} kW. Use `oil_load=rated`.",
  oilLoadUnrated: "The rating has no load factors for this pair, so film and scuffing take `KA` alone. Give `KH`.",
  overPowerLimit: "`power` = {value:kW} kW is over the {limit:kW:down} kW that the lowest limit allows. See `governs`.",
});
